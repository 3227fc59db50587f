// Lines and tokens of a file, read in blocks. There is always a current line: a rule takes its tokens, checks them and
// only then ends the line, so a failure names the line at fault. No test for stray bytes is needed outside comments,
// since every token must fit the grammar and every row of a table must equal one that the checker spells.
#pragma once

#include <cerrno>
#include <cstring>
#include <fstream>
#include <istream>
#include <memory>
#include <optional>
#include <utility>

#include "sha256.hpp"
#include "tokens.hpp"

namespace checker {

constexpr std::string_view first_token = "belitskii-certificate";

class Reader {
 public:
  Reader(std::istream& stream, std::string_view name) : stream_(stream), name_(printable(name)) { start(); }

  explicit Reader(const std::string& path)
      : file_(std::make_unique<std::ifstream>(path, std::ios::binary)), stream_(*file_), name_(printable(path)) {
    if (!stream_) fail(unusable, "file", std::string("cannot be opened: ") + std::strerror(errno), name_);
    start();
  }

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

  void next_line() {
    previous_line_number_ = line_number_;
    while (read_line()) {
      limit::line.check(line_.size());
      if (const std::size_t comment = line_.find('#'); comment != std::string_view::npos) {
        require(line_.find('\r', comment) == std::string_view::npos, "text", "a CR that does not end a line");
        line_ = line_.substr(0, comment);
      }
      while (!line_.empty() && is_blank(line_.back())) line_.remove_suffix(1);
      if (!line_.empty()) break;
    }
    find_token(line_.data());
  }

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
  [[gnu::always_inline]] bool accept(std::string_view word) { return token_ == word && !take().empty(); }
  void expect(std::string_view word) {
    if (!accept(word)) unexpected(quote(word));
  }
  // The remaining tokens, joined by single spaces.
  std::string take_rest() {
    std::string rest(take());
    while (!at_end_of_line()) rest.append(" ").append(take());
    return rest;
  }

  [[noreturn]] void unexpected(std::string_view expected, std::string_view rule = "grammar") const {
    const std::string end = at_end_of_file() ? "the end of the file" : "the end of the line";
    reject(rule, "expected " + std::string(expected) + ", found " + (at_end_of_line() ? end : quote(token_)));
  }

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

  void start() {
    locate([&] {
      read_block();
      if (unread_.starts_with("\xEF\xBB\xBF")) unread_.remove_prefix(3);
      next_line();
    });
    if (token_ == first_token) hash_.reset();
  }

  // Adds to the unread bytes, and says whether there were more.
  bool read_block() {
    const std::size_t kept = unread_.size();
    if (kept > 0) std::memmove(buffer_.data(), unread_.data(), kept);
    buffer_.resize(std::max({buffer_.size(), 2 * kept, std::size_t{1} << 16}));
    stream_.read(&buffer_[kept], static_cast<std::streamsize>(buffer_.size() - kept));
    if (stream_.bad() || (stream_.fail() && !stream_.eof())) fail(unusable, "file", "cannot be read", name_);
    unread_ = {buffer_.data(), kept + static_cast<std::size_t>(stream_.gcount())};
    if (hash_) hash_->update(unread_.substr(kept));
    return unread_.size() > kept;
  }

  // Sets line_ to the next line without its ending, or to nothing if the file has ended.
  bool read_line() {
    ++line_number_;
    std::size_t end = 0;
    while ((end = unread_.find('\n')) == std::string_view::npos) {
      if (unread_.size() > limit::line.most + 1 || !read_block()) {
        line_ = std::exchange(unread_, {});
        return !line_.empty();
      }
    }
    line_ = unread_.substr(0, end);
    unread_.remove_prefix(end + 1);
    if (line_.ends_with('\r')) line_.remove_suffix(1);
    return true;
  }

  std::unique_ptr<std::istream> file_;
  std::istream& stream_;
  std::string name_;
  std::optional<Sha256> hash_{std::in_place};
  std::string buffer_;
  std::string_view unread_, line_, token_;
  std::uint64_t line_number_ = 0;
  std::uint64_t previous_line_number_ = 0;
};

}  // namespace checker
