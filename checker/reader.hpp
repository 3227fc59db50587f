// Lines and tokens of a file. There is always a current line: its tokens are taken and checked, and only then is
// it ended, so a failure names the line at fault. No test for stray bytes is needed outside comments, since every token
// must fit the grammar and every row of a table must equal one that the checker spells.
#pragma once

#include <istream>

#include "file.hpp"
#include "memory.hpp"
#include "notes.hpp"
#include "sha256.hpp"
#include "tokens.hpp"
#include "work.hpp"

namespace checker {

constexpr std::string_view first_token = "belitskii-certificate";

class Reader {
 public:
  // Opens the file with this name, unless a stream is given.
  explicit Reader(const std::string& name, std::istream* stream = nullptr, bool regular_only = false)
      : stream_(stream != nullptr ? stream : &from_file_), path_(name), name_(printable(name)) {
    if (stream == nullptr) file_.open(name, regular_only);
    locate([&] { next_line(); });
    hashing_ = token_ != first_token;
  }
  Reader(const Reader&) = delete;

  unsigned version = 2;  // of the format. Only a certificate states one.

  const std::string& path() const { return path_; }
  const std::string& name() const { return name_; }  // for a message
  std::uint64_t line_number() const { return progress_.line; }
  std::uint64_t previous_line_number() const { return previous_line_number_; }
  std::string where() const { return join(name_, ":", progress_.line); }
  const Progress& progress() const { return progress_; }
  // Of the whole file, once it has been read. A file that starts as a certificate is not hashed.
  std::string sha256() { return hash_.finish(); }

  void note_empty(std::uint64_t line, std::string_view what) {
    empty_.add(line, quote_path(path_), ":", line, ": no values meet the conditions of ", what);
  }
  std::string notes() const { return empty_.lines(path_) + controls_.lines(path_); }

  // Waits for the end of the stream that was given, and goes on from a copy of what was left.
  void await_end() {
    TemporaryFile copy;
    std::array<char, 8192> piece;
    while (stream_->good()) {
      const std::streamsize length = stream_->read(piece.data(), piece.size()).gcount();
      copy.write(piece.data(), static_cast<std::size_t>(length));
    }
    if (stream_->bad()) fail(unusable, name_, "file", "cannot be read");
    file_.open(copy);
    stream_ = &from_file_;
  }

  // Runs a check, and gives its failure the current line unless it names a place already.
  template <typename Check>
  std::invoke_result_t<Check> locate(Check check) {
    try {
      return check();
    } catch (Verdict& failure) {
      if (failure.where.empty()) failure.where = where();
      throw;
    } catch (const std::bad_alloc& error) {
      throw memory_failure(error, where());
    }
  }

  // The current line without its comment and trailing blanks. Views of it live until the next line is read.
  std::string_view line() const { return line_; }
  bool at_end_of_file() const { return line_.empty(); }
  bool at_end_of_line() const { return token_.empty(); }

  // Tokens count towards the limits even if the line is used whole.
  void skip_tokens() {
    while (!at_end_of_line()) next_token();
  }

  void next_line() {
    skip_tokens();
    previous_line_number_ = progress_.line;
    do {
      read_line();
      if (const std::size_t start = line_.find('#'); start != std::string_view::npos) drop_comment(start);
      while (!line_.empty() && is_blank(line_.back())) line_.remove_suffix(1);
    } while (line_.empty() && !buffer_.empty());
    rest_ = line_;
    next_token();
  }

  void end_line() {
    if (!at_end_of_line()) unexpected("the end of the line");
    next_line();
  }

  std::string_view peek() const { return token_; }
  std::string_view take() {
    if (at_end_of_line()) unexpected("more on the line");
    const std::string_view token = token_;
    next_token();
    return token;
  }
  bool accept(std::string_view word) { return token_ == word && !take().empty(); }
  void expect(std::string_view word, const char* rule = "grammar") {
    if (!accept(word)) unexpected(quote(word), rule);
  }
  unsigned number() { return whole(take(), take_number); }
  // The remaining tokens, joined by single spaces.
  std::string take_rest() {
    std::string rest(take());
    while (!at_end_of_line()) rest.append(" ").append(take());
    return rest;
  }

  [[noreturn]] void unexpected(std::string_view expected, const char* rule = "grammar") const {
    const std::string end = at_end_of_file() ? "the end of the file" : "the end of the line";
    reject(rule, "expected ", expected, ", found ", at_end_of_line() ? end : quote(token_));
  }

 private:
  static bool is_blank(char c) { return c == ' ' || c == '\t'; }

  void next_token() {
    take_while(rest_, [](char c) { return is_blank(c); });
    token_ = take_while(rest_, [](char c) { return !is_blank(c); });
    progress_.bytes += token_.size();
    memory.token_bytes += token_.size();
  }

  void drop_comment(std::size_t start) {
    const std::string_view comment = line_.substr(start);
    require(comment.find('\r') == std::string_view::npos, "text", "a CR that does not end a line");
    if (has_control(comment))
      controls_.add(progress_.line, quote_path(path_), ":", progress_.line, ": a comment has a control character");
    line_ = line_.substr(0, start);
  }

  // The first bytes of the file may lie in two lines.
  void check_encoding() {
    using namespace std::string_view_literals;
    start_ += buffer_.substr(0, 4 - start_.size());
    const bool marked = start_.starts_with("\xFF\xFE") || start_.starts_with("\xFE\xFF");
    if (!marked && start_.find('\0') >= 2) return;
    const bool wide = start_.starts_with("\0\0"sv) || (start_.size() == 4 && start_.ends_with("\0\0"sv));
    fail(unusable, name_ + ":1", "text", "the file looks like ", wide ? "UTF-32" : "UTF-16", "; save it as UTF-8");
  }

  // Sets buffer_ to the next line, which is empty only if the file has ended, and line_ to it without its ending.
  void read_line() {
    ++progress_.line;
    // In pieces, since std::getline would not stop at the limit. After a full piece, the state is failbit alone.
    std::array<char, 4096> piece;
    for (buffer_.clear(); buffer_.size() <= limit::line.most + piece.size(); stream_->clear()) {
      const auto length = static_cast<std::size_t>(stream_->getline(piece.data(), piece.size()).gcount());
      if (stream_->bad() || (length == 0 && !stream_->eof())) fail(unusable, name_, "file", "cannot be read");
      buffer_.append(piece.data(), length);
      if (stream_->good()) buffer_.back() = '\n';  // getline counts it, and does not store it
      if (stream_->rdstate() != std::ios::failbit) break;
    }
    if (start_.size() < 4) check_encoding();
    if (hashing_) hash_.add(buffer_);
    line_ = buffer_;
    if (progress_.line == 1 && line_.starts_with("\xEF\xBB\xBF")) line_.remove_prefix(3);
    if (line_.ends_with('\n')) line_.remove_suffix(line_.ends_with("\r\n") ? 2 : 1);
    limit::line.check(line_.size());
  }

  File file_;
  std::istream from_file_{&file_};
  std::istream* stream_;
  std::string path_, name_, buffer_, start_;
  std::string_view line_, token_, rest_;
  Progress progress_;
  std::uint64_t previous_line_number_ = 0;
  Notes empty_{"empty"}, controls_{"control"};
  Sha256 hash_;
  bool hashing_ = true;
};

}  // namespace checker
