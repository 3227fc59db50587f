// The pieces of a token. Each take_ function removes one from the front of its text, or rejects.
#pragma once

#include <algorithm>

#include "failure.hpp"

namespace checker {

[[noreturn]] inline void malformed(std::string_view expected, std::string_view found) {
  reject("grammar", "expected " + std::string(expected) + ", found " + (found.empty() ? "nothing" : quote(found)));
}

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

inline bool skip(std::string_view& text, char c) {
  if (text.empty() || text[0] != c) return false;
  text.remove_prefix(1);
  return true;
}

// Stands for every number from here up. It is past each limit, and ten times it still fits.
constexpr unsigned huge = 100'000'000;

[[gnu::always_inline]] inline unsigned take_number(std::string_view& text) {
  unsigned value = 0;
  std::size_t length = 0;
  for (; length < text.size() && is_digit(text[length]); ++length) {
    value = std::min(huge, 10 * value + static_cast<unsigned>(text[length] - '0'));
  }
  if (length == 0 || (length > 1 && text[0] == '0')) malformed("a number", text);
  limit::digits.check(length);
  text.remove_prefix(length);
  return value;
}

inline std::string_view take_name(std::string_view& text) {
  if (text.empty() || !is_letter(text[0])) malformed("a name", text);
  std::size_t length = 1;
  while (length < text.size() && (is_letter(text[length]) || is_digit(text[length]) || text[length] == '_')) ++length;
  const std::string_view name = text.substr(0, length);
  text.remove_prefix(length);
  return name;
}

// "(" POLY ")", of which the POLY is returned.
inline std::string_view take_group(std::string_view& text) {
  const std::size_t close = text.find(')');
  if (close == std::string_view::npos || text[0] != '(') malformed("a polynomial in parentheses", text);
  const std::string_view inside = text.substr(1, close - 1);
  text.remove_prefix(close + 1);
  return inside;
}

// Applies a take_ function that must use up the text.
template <typename Take>
auto whole(std::string_view text, Take& take) {
  auto result = take(text);
  if (!text.empty()) malformed("the end of the token", text);
  return result;
}

struct Position {
  unsigned i = 0;
  unsigned j = 0;

  bool operator==(const Position&) const = default;
  // Belitskii's order.
  bool before(Position other) const { return i > other.i || (i == other.i && j < other.j); }
  std::string text() const { return std::to_string(i) + "," + std::to_string(j); }
};

// Any entry of an n x n matrix.
[[gnu::always_inline]] inline Position parse_entry(std::string_view token, unsigned n) {
  std::string_view text = token;
  if (text.empty() || !is_digit(text[0])) malformed("a position", token);
  const unsigned i = take_number(text);
  if (!skip(text, ',')) malformed("a position", token);
  const unsigned j = take_number(text);
  if (!text.empty()) malformed("a position", token);
  if (i < 1 || i > n || j < 1 || j > n) malformed("a position inside the matrix", token);
  return {i, j};
}

inline Position parse_position(std::string_view token, unsigned n) {
  const Position p = parse_entry(token, n);
  if (p.i >= p.j) malformed("a position above the diagonal", token);
  return p;
}

}  // namespace checker
