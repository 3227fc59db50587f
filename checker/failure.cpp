#include "failure.hpp"

namespace checker {
namespace {

std::string escape(std::string_view text, bool ascii_only) {
  std::string result;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ' || byte == 127 || (ascii_only && byte > 127)) {
      result += {'\\', 'x', "0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
    } else {
      result += c;
    }
  }
  return result;
}

}  // namespace

void fail(Status status, std::string_view rule, std::string_view reason, std::string_view where) {
  throw Verdict{status, std::string(rule), std::string(reason), std::string(where)};
}

void reject(std::string_view rule, std::string_view reason, std::string_view where) {
  fail(rejected, rule, reason, where);
}

void Limit::refuse() const { fail(past_limit, "limit", "more than " + std::to_string(most) + " " + what); }

std::string printable(std::string_view text) { return escape(text, false); }

std::string quote(std::string_view text) {
  constexpr std::size_t shown = 200;
  return "'" + escape(text.substr(0, shown), true) + (text.size() > shown ? "...'" : "'");
}

}  // namespace checker
