// The pieces of a token. Each take_ function removes one from the front of its text, or rejects.
#pragma once

#include <algorithm>
#include <vector>

#include "failure.hpp"
#include "position.hpp"

namespace checker {

[[noreturn, gnu::cold, gnu::noinline]] inline void malformed(std::string_view expected, std::string_view found) {
  reject("grammar", "expected ", expected, ", found ", found.empty() ? "nothing" : quote(found));
}

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool starts_with_digit(std::string_view text) { return !text.empty() && is_digit(text[0]); }

inline bool skip(std::string_view& text, char c) {
  if (text.empty() || text[0] != c) return false;
  text.remove_prefix(1);
  return true;
}

inline std::string_view take_while(std::string_view& text, auto belongs) {
  std::size_t length = 0;
  while (length < text.size() && belongs(text[length])) ++length;
  const std::string_view taken(text.data(), length);
  text.remove_prefix(length);
  return taken;
}

inline std::string_view take_digits(std::string_view& text) {
  if (!starts_with_digit(text) || (text[0] == '0' && starts_with_digit(text.substr(1)))) malformed("a number", text);
  const std::string_view digits = take_while(text, [](char c) { return is_digit(c); });
  limit::digits.check(digits.size());
  return digits;
}

// Stands for every number from here up. It is past each limit, and ten times it still fits.
constexpr unsigned huge = 100'000'000;

inline unsigned take_number(std::string_view& text) {
  unsigned value = 0;
  for (const char digit : take_digits(text)) value = std::min(huge, 10 * value + static_cast<unsigned>(digit - '0'));
  return value;
}

inline std::string_view take_name(std::string_view& text) {
  if (text.empty() || !is_letter(text[0])) malformed("a name", text);
  return take_while(text, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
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
auto whole(std::string_view text, auto& take) {
  auto result = take(text);
  if (!text.empty()) malformed("the end of the token", text);
  return result;
}

// The pieces of the text between separators, empty ones too.
inline std::vector<std::string_view> pieces(std::string_view text, std::string_view separator, const Limit& limit) {
  std::vector<std::string_view> list;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    list.push_back(text.substr(0, end));
    limit.check(list.size() + 1);
    text.remove_prefix(end + separator.size());
  }
  list.push_back(text);
  return list;
}

inline std::ostream& operator<<(std::ostream& out, Position p) { return out << p.i << ',' << p.j; }

// Any entry of an n x n matrix. Most tokens of a table's proof pass through here, so it is compiled as one piece.
[[gnu::flatten]] inline Position parse_entry(std::string_view token, unsigned n) {
  std::string_view text = token;
  if (!starts_with_digit(text)) malformed("a position", token);
  const unsigned i = take_number(text);
  if (!skip(text, ',')) malformed("a position", token);
  const unsigned j = take_number(text);
  if (!text.empty()) malformed("a position", token);
  if (i < 1 || i > n || j < 1 || j > n) malformed("a position inside the matrix", token);
  return {i, j};
}

}  // namespace checker
