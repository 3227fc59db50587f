// Undoes what editors and word processors do to a text file.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace smt {

// The lines of UTF-8 or UTF-16 text, with typographic spaces and signs replaced by their ASCII spellings.
std::vector<std::string> plain_lines(std::string bytes);

std::string_view trim(std::string_view text);
// The trimmed pieces between the separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
// The value of a run of digits, capped far above every limit, or 0 for any other text.
int positive_of(std::string_view text);
// The two positive numbers in a text such as `2,3`, or two zeros.
std::pair<int, int> positive_pair(std::string_view text, char separator);
// The text in quotes for a message: shortened, and with unprintable bytes escaped.
std::string cite(std::string_view text);

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_name_part(char c) { return is_letter(c) || is_digit(c) || c == '_'; }
inline bool is_printable(char c) { return c >= ' ' && c <= '~'; }

}  // namespace smt
