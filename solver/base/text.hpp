// Users' text, as editors and spreadsheets save it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace belitskii {

// Turns UTF-16 into UTF-8, drops byte-order marks, ends lines with LF alone, and replaces Unicode's minus signs and
// spaces by ASCII's. Throws InputError if the bytes are not text.
std::string decode_text(std::string_view bytes);

std::string_view trim(std::string_view text);

// The pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

// The text in quotes, cut short and without control characters, for a message.
std::string in_quotes(std::string_view text);

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

constexpr bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f'; }
constexpr bool is_name_character(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

// Removes the prefix, if it is there.
bool consume(std::string_view& text, std::string_view prefix);

template <class Test>
std::string_view consume_while(std::string_view& text, Test test) {
  const std::string_view run(text.begin(), std::find_if_not(text.begin(), text.end(), test));
  text.remove_prefix(run.size());
  return run;
}

// Removes the first line and its ending, and returns the line.
std::string_view consume_line(std::string_view& text);
std::string_view first_line(std::string_view text);

// Unlike `trim`, these return a piece of the text even if it is empty, so that it still has a line.
std::string_view skip_space(std::string_view text);
std::string_view skip_blanks(std::string_view text);  // on its line
std::string_view stripped(std::string_view text);

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> prefixes);
bool is_one_of(std::string_view text, std::initializer_list<std::string_view> words);
bool contains(std::string_view text, std::string_view part);
std::string lower_case(std::string_view text);

// Such as a spreadsheet's #N/A, which must not be taken for a comment.
bool starts_with_error_cell(std::string_view line);

// One or more.
bool is_digits(std::string_view text);

// "1 row", "482 rows"
std::string count_of(std::uint64_t count, std::string_view noun);

// The text of each item, with the separator between.
template <class Range, class Function>
std::string joined_text(const Range& items, std::string_view separator, Function text_of) {
  std::string text;
  bool first = true;
  for (const auto& item : items) text.append(std::exchange(first, false) ? "" : separator) += text_of(item);
  return text;
}

// Each row on a line of its own between `open` and `close`, with the columns aligned on the right.
std::vector<std::string> aligned_rows(const std::vector<std::vector<std::string>>& rows, std::string_view open,
                                      std::string_view between, std::string_view close);

// Throws InputError unless the text is a whole number from `least` on, and LimitError past `limit`.
int whole_number(std::string_view name, std::string_view digits, int least, int limit);

// A letter, then letters, digits and underscores: what certificates allow for a parameter or a symbol.
bool is_name(std::string_view text);

}  // namespace belitskii
