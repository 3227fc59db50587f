#include "solver/base/text.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <utility>

#include "solver/base/error.hpp"

namespace belitskii {
namespace {

// Without a mark, UTF-16 shows by the zero byte in its first character.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with(std::string_view("\xFF\xFE\0\0", 4))) return "UTF-32LE";
  if (bytes.starts_with(std::string_view("\0\0\xFE\xFF", 4))) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (bytes.size() < 2 || (bytes[0] == 0) == (bytes[1] == 0)) return nullptr;
  return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

std::string to_utf8(std::string bytes, const char* encoding) {
  std::string text(2 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv_t converter = iconv_open("UTF-8", encoding);
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  if (unread != 0) throw InputError(std::string("the file starts as ") + encoding + " text, but is not valid as that");
  text.resize(text.size() - room);
  return text;
}

constexpr std::array<std::pair<std::string_view, std::string_view>, 14> kSpellings{{{"\r\n", "\n"},
                                                                                    {"\r", "\n"},
                                                                                    {"\uFEFF", ""},
                                                                                    {"\u200B", ""},
                                                                                    {"\u2212", "-"},
                                                                                    {"\u2010", "-"},
                                                                                    {"\u2011", "-"},
                                                                                    {"\u2013", "-"},
                                                                                    {"\u2223", "|"},
                                                                                    {"\uFF0C", ","},
                                                                                    {"\u00A0", " "},
                                                                                    {"\u2009", " "},
                                                                                    {"\u202F", " "},
                                                                                    {"\u3000", " "}}};

}  // namespace

std::string decode_text(std::string_view bytes) {
  std::string converted;
  if (const char* encoding = wide_encoding(bytes)) bytes = converted = to_utf8(std::string(bytes), encoding);
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    if (bytes[0] == 0) throw InputError("this is not a text file: it holds a zero byte");
    const bool plain = bytes[0] != '\r' && static_cast<unsigned char>(bytes[0]) < 0x80;
    const auto* spelling =
        plain ? kSpellings.end()
              : std::find_if(kSpellings.begin(), kSpellings.end(), [&](auto& s) { return bytes.starts_with(s.first); });
    text += spelling == kSpellings.end() ? bytes.substr(0, 1) : spelling->second;
    bytes.remove_prefix(spelling == kSpellings.end() ? 1 : spelling->first.size());
  }
  return text;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view kBlank = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kBlank);
  return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(kBlank) + 1 - first);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    pieces.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  pieces.push_back(text);
  return pieces;
}

std::string in_quotes(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 60);
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) length--;  // keep UTF-8 whole
  std::string shown(text.substr(0, length));
  std::replace_if(
      shown.begin(), shown.end(), [](unsigned char c) { return c < 0x20 || c == 0x7F; }, ' ');
  return "'" + shown + (length < text.size() ? "...'" : "'");
}

bool consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::string_view first_line(std::string_view text) { return text.substr(0, text.find('\n')); }

std::string_view consume_line(std::string_view& text) {
  const std::string_view line = first_line(text);
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

std::string_view skip_space(std::string_view text) {
  consume_while(text, is_space);
  return text;
}

std::string_view stripped(std::string_view text) {
  text = skip_space(text);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> prefixes) {
  return std::ranges::any_of(prefixes, [&](std::string_view prefix) { return text.starts_with(prefix); });
}

bool starts_with_error_cell(std::string_view line) {
  line = stripped(line);
  if (starts_with_any(line, {"#N/A", "#DIV/0", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"})) return true;
  // A cell that is too narrow shows ###.
  return !consume_while(line, [](char c) { return c == '#'; }).empty() && starts_with_any(line, {",", ";"});
}

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, text) != words.end();
}

bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string_view skip_blanks(std::string_view text) {
  consume_while(text, [](char c) { return c == ' ' || c == '\t'; });
  return text;
}

bool is_digits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

std::string count_of(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::vector<std::string> aligned_rows(const std::vector<std::vector<std::string>>& rows, std::string_view open,
                                      std::string_view between, std::string_view close) {
  std::vector<std::size_t> widths(rows.size());
  for (const auto& row : rows) {
    for (std::size_t j = 0; j < row.size(); j++) widths[j] = std::max(widths[j], row[j].size());
  }
  std::vector<std::string> lines;
  for (const auto& row : rows) {
    std::string& line = lines.emplace_back(open);
    for (std::size_t j = 0; j < row.size(); j++) {
      line.append(j == 0 ? "" : between).append(widths[j] - row[j].size(), ' ') += row[j];
    }
    line += close;
  }
  return lines;
}

int whole_number(std::string_view name, std::string_view digits, int least, int limit) {
  long value = 0;
  const bool numeric = is_digits(digits);
  for (const char c : numeric ? digits : "") value = std::min(value * 10 + (c - '0'), 1L << 40);
  if (!numeric || value < least) {
    throw InputError(fmt::format("{} must be a whole number, at least {}, not {}", name, least, in_quotes(digits)));
  }
  if (value > limit) throw LimitError(fmt::format("{} is {}, past the limit of {}", name, in_quotes(digits), limit));
  return static_cast<int>(value);
}

bool is_name(std::string_view text) {
  return !text.empty() && is_letter(text[0]) &&
         std::all_of(text.begin(), text.end(), [](char c) { return is_letter(c) || is_digit(c) || c == '_'; });
}

}  // namespace belitskii
