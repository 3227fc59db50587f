#include "reader.hpp"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <utility>

namespace checker {

Reader::Reader(std::istream& stream, std::string_view name) : stream_(stream), name_(printable(name)) { start(); }

Reader::Reader(const std::string& path)
    : file_(std::make_unique<std::ifstream>(path, std::ios::binary)), stream_(*file_), name_(printable(path)) {
  if (!stream_) fail(unusable, "file", std::string("cannot be opened: ") + std::strerror(errno), name_);
  start();
}

void Reader::start() {
  locate([&] {
    read_block();
    if (unread_.starts_with("\xEF\xBB\xBF")) unread_.remove_prefix(3);
    next_line();
  });
  if (token_ == first_token) hash_.reset();
}

// Adds to the unread bytes, and says whether there were more.
bool Reader::read_block() {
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
bool Reader::read_line() {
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

void Reader::next_line() {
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

std::string Reader::take_rest() {
  std::string rest(take());
  while (!at_end_of_line()) rest.append(" ").append(take());
  return rest;
}

void Reader::unexpected(std::string_view expected, std::string_view rule) const {
  const std::string end = at_end_of_file() ? "the end of the file" : "the end of the line";
  reject(rule, "expected " + std::string(expected) + ", found " + (at_end_of_line() ? end : quote(token_)));
}

}  // namespace checker
