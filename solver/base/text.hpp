// Users' text, as editors and spreadsheets save it.
#pragma once

#include <string>
#include <string_view>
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

// Throws InputError unless the text is a whole number from `least` on, and LimitError past `limit`.
int whole_number(std::string_view name, std::string_view digits, int least, int limit);

// A letter, then letters, digits and underscores: what certificates allow for a parameter or a symbol.
bool is_name(std::string_view text);

}  // namespace belitskii
