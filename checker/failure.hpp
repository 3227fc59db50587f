// Every check that fails throws its Verdict, and nothing recovers from one. The limits are those of the format.
#pragma once

#include <cstdint>
#include <sstream>

#include "checker.hpp"

namespace checker {

std::string join(const auto&... parts) {
  std::ostringstream text;
  text.exceptions(std::ios::badbit);  // or a lack of memory would cut a statement short
  (text << ... << parts);
  return text.str();
}

[[noreturn, gnu::cold, gnu::noinline]] void fail(Status status, const std::string& where, const char* rule,
                                                 const auto&... reason) {
  throw Verdict{status, rule, join(reason...), where};
}

// These two leave the place to Reader::locate.
[[noreturn, gnu::cold]] void reject(const char* rule, const auto&... reason) { fail(rejected, "", rule, reason...); }
void require(bool holds, const char* rule, const auto&... reason) {
  if (!holds) reject(rule, reason...);
}

inline std::string escape(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return {'\\', 'x', "0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
}

// A file's name in a verdict. Only ASCII is shown, since other characters can look like the closing quote.
inline std::string quote_path(std::string_view path) {
  std::string result = "\"";
  for (const char c : path) result += c < ' ' || c > '~' || c == '"' || c == '\\' ? escape(c) : std::string(1, c);
  return result + "\"";
}

// For a message. Escapes control characters, so that a file's name cannot forge or hide a line of the output. In UTF-8,
// the further controls, line separators and changes of direction start with the byte C2 or E2.
inline std::string printable(std::string_view text, bool ascii_only = false) {
  ascii_only = ascii_only || text.find_first_of("\xC2\xE2") != std::string_view::npos;
  std::string result;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ' || byte == 127 || (ascii_only && byte > 127)) {
      result += escape(c);
    } else {
      result += c;
    }
  }
  return result;
}

// The start of some input, in quotes, for a message.
inline std::string quote(std::string_view text) {
  constexpr std::size_t shown = 200;
  return "'" + printable(text.substr(0, shown), true) + (text.size() > shown ? "...'" : "'");
}

struct Limit {
  std::uint64_t most;
  const char* what;

  // `allowed` is what the length of the input has bought on top.
  void check(std::uint64_t value, std::uint64_t allowed = 0) const {
    if (value > most + allowed) fail(past_limit, "", "limit", "more than ", most, " ", what);
  }
};

namespace limit {
constexpr Limit table_size{64, "vertices in a table or a count"};
constexpr Limit size{256, "vertices"};
constexpr Limit names{128, "parameters or symbols"};
constexpr Limit nesting{200, "split, cases and except lines open at once"};
constexpr Limit primes{100, "primes in a count"};
constexpr Limit conditions{10'000, "conditions in a row"};
constexpr Limit lemmas{10'000, "lemmas in a run"};
constexpr Limit facts{10'000, "facts in a count of points"};
constexpr Limit factors{10'000, "factors in an identity"};
constexpr Limit pairs{10'000, "pairs in an identity"};
constexpr Limit steps{10'000, "steps in a product"};
constexpr Limit degree{1'000, "as an exponent or a degree"};
constexpr Limit terms{100'000, "terms in a polynomial"};
constexpr Limit multiplication{10'000'000, "pairs of terms in a multiplication"};
constexpr Limit digits{100'000, "digits in a number"};
constexpr Limit bits{4'000'000, "bits in a computed number"};
constexpr Limit prime_bits{64, "bits in the characteristic"};
constexpr Limit field_degree{64, "as the degree of a field"};
constexpr Limit shards{1'000'000, "shards"};
constexpr Limit roots{256, "positive roots"};
constexpr Limit dimension{2'048, "as the dimension of an algebra"};
constexpr Limit brackets{100'000, "brackets"};
constexpr Limit state{1'000'000, "terms in a state"};
constexpr Limit integer{1'000'000'000, "as the absolute value of a weight, or of a bracket's coefficient"};
constexpr Limit slot{1'000'000'000, "as the number of a slot"};
constexpr Limit open_lines{5'000, "branch, part and split lines open at once"};
constexpr Limit value_degree{10'000, "as an exponent or a degree in a total"};
constexpr Limit over{10'000, "as the exponent after 'over'"};
constexpr Limit rank{10'000, "as the dimension of an orbit"};
constexpr Limit power{100'000'000, "as an exponent in a computed value"};
constexpr Limit line{1 << 26, "bytes in a line"};
constexpr Limit line_work{100'000'000, "units of work for one line"};
constexpr Limit work{30'000'000, "units of work, beyond those allowed for the length of the certificate"};
constexpr std::uint64_t work_per_byte = 200;
constexpr std::uint64_t free_disk = std::uint64_t{16} << 20;
constexpr std::uint64_t disk_per_byte = 4;
constexpr std::uint64_t free_memory = std::uint64_t{256} << 20;
constexpr std::uint64_t memory_per_byte = 200;
constexpr std::uint64_t memory = std::uint64_t{8} << 30;
}  // namespace limit

}  // namespace checker
