// Lines and tokens of a file, read in blocks. There is always a current line: a rule takes its tokens, checks them and
// only then ends the line, so a failure names the line at fault. No test for stray bytes is needed outside comments,
// since every token must fit the grammar and every row of a table must equal one that the checker spells.
#pragma once

#include <istream>
#include <memory>
#include <optional>

#include "sha256.hpp"
#include "tokens.hpp"

namespace checker {

class Reader {
 public:
  Reader(std::istream& stream, std::string_view name);
  explicit Reader(const std::string& path);

  const std::string& name() const { return name_; }
  std::uint64_t line_number() const { return line_number_; }
  std::uint64_t previous_line_number() const { return previous_line_number_; }
  std::string where() const { return name_ + ":" + std::to_string(line_number_); }

  // Runs a check, and gives its failure the current line unless it names a place already.
  template <typename Check>
  auto locate(Check check) {
    try {
      return check();
    } catch (Verdict& failure) {
      if (failure.where.empty()) failure.where = where();
      throw;
    }
  }

  // The current line without its comment and trailing blanks. Views of it live until the next line is read.
  std::string_view line() const { return line_; }
  bool at_end_of_file() const { return line_.empty(); }
  void next_line();
  void end_line() {
    if (!at_end_of_line()) unexpected("the end of the line");
    next_line();
  }

  bool at_end_of_line() const { return token_.empty(); }
  std::string_view peek() const { return token_; }
  std::string_view take() {
    if (at_end_of_line()) unexpected("more on the line");
    const std::string_view token = token_;
    find_token(token.data() + token.size());
    return token;
  }
  bool accept(std::string_view word) { return token_ == word && !take().empty(); }
  void expect(std::string_view word) {
    if (!accept(word)) unexpected(quote(word));
  }
  // The remaining tokens, joined by single spaces.
  std::string take_rest();
  [[noreturn]] void unexpected(std::string_view expected, std::string_view rule = "grammar") const;

  // Of the whole file, once it has been read. A file that starts as a certificate is not hashed.
  std::string sha256() { return hash_.value().finish(); }

 private:
  static bool is_blank(char c) { return c == ' ' || c == '\t'; }
  void find_token(const char* start) {
    const char* const end = line_.data() + line_.size();
    while (start != end && is_blank(*start)) ++start;
    const char* stop = start;
    while (stop != end && !is_blank(*stop)) ++stop;
    token_ = {start, stop};
  }
  void start();
  bool read_block();
  bool read_line();

  std::unique_ptr<std::istream> file_;
  std::istream& stream_;
  std::string name_;
  std::optional<Sha256> hash_{std::in_place};
  std::string buffer_;
  std::string_view unread_, line_, token_;
  std::uint64_t line_number_ = 0;
  std::uint64_t previous_line_number_ = 0;
};

constexpr std::string_view first_token = "belitskii-certificate";

}  // namespace checker
