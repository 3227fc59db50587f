#include "proofs/smt/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "proofs/smt/errors.hpp"

namespace smt {
namespace {

// Surrogates are converted singly. The result is not valid UTF-8 there, but no row can hold such a character.
std::string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) throw Unusable("the UTF-16 text stops in the middle of a character");
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    const unsigned high = static_cast<unsigned char>(bytes[big_endian ? at : at + 1]);
    const unsigned unit = high << 8 | static_cast<unsigned char>(bytes[big_endian ? at + 1 : at]);
    if (unit < 0x80) {
      text += static_cast<char>(unit);
      continue;
    }
    if (unit < 0x800) {
      text += static_cast<char>(0xC0 | unit >> 6);
    } else {
      text += static_cast<char>(0xE0 | unit >> 12);
      text += static_cast<char>(0x80 | (unit >> 6 & 0x3F));
    }
    text += static_cast<char>(0x80 | (unit & 0x3F));
  }
  return text;
}

constexpr std::array<std::pair<std::string_view, std::string_view>, 17> kSpellings = {{
    {"\r\n", "\n"},
    {"\r", "\n"},
    {"\f", "\n"},
    {"\u0085", "\n"},
    {"\u2028", "\n"},
    {"\u2029", "\n"},
    {"\t", " "},
    {"\u00A0", " "},
    {"\u2009", " "},
    {"\u202F", " "},
    {"\uFEFF", ""},
    {"\u200B", ""},
    {"\u2212", "-"},
    {"\u2013", "-"},
    {"\u2014", "-"},
    {"\u2205", "-"},  // the empty set, which the paper writes for no extra arcs
    {"\u2260", "!="},
}};

}  // namespace

std::vector<std::string> plain_lines(std::string bytes) {
  const bool big_endian = bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == '\0');
  const bool little_endian = bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[1] == '\0');
  if (big_endian || little_endian) bytes = from_utf16(bytes, big_endian);
  if (bytes.find('\0') != std::string::npos) throw Unusable("this is not UTF-8 or UTF-16 text");

  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    const auto spelling = is_printable(rest[0])
                              ? kSpellings.end()
                              : std::find_if(kSpellings.begin(), kSpellings.end(),
                                             [&](const auto& s) { return rest.starts_with(s.first); });
    const bool replaced = spelling != kSpellings.end();
    text += replaced ? spelling->second : rest.substr(0, 1);
    rest.remove_prefix(replaced ? spelling->first.size() : 1);
  }
  const std::vector<std::string_view> lines = split(text, '\n');
  return {lines.begin(), lines.end()};
}

std::string_view trim(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find(separator);
    pieces.push_back(trim(text.substr(0, end)));
  }
  return pieces;
}

int positive_of(std::string_view text) {
  int value = 0;
  for (const char c : text) {
    if (!is_digit(c)) return 0;
    value = std::min(10 * value + (c - '0'), 100'000'000);
  }
  return value;
}

std::pair<int, int> positive_pair(std::string_view text, char separator) {
  const std::vector<std::string_view> sides = split(text, separator);
  if (sides.size() != 2 || positive_of(sides[0]) == 0 || positive_of(sides[1]) == 0) return {0, 0};
  return {positive_of(sides[0]), positive_of(sides[1])};
}

std::string cite(std::string_view text) {
  constexpr std::size_t kShown = 60;
  std::string shown;
  for (const char c : text.substr(0, kShown)) {
    shown += is_printable(c) ? std::string(1, c) : fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
  }
  return fmt::format("'{}{}'", shown, text.size() > kShown ? "..." : "");
}

}  // namespace smt
