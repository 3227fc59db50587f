// A file whose first line is a whole JSON matrix is read a line at a time, so that memory does not grow with it and a
// program at the other end of a pipe gets each answer before it sends the next matrix.
#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <deque>
#include <utility>

#include "solver/base/files.hpp"
#include "solver/text/matrices/page.hpp"
#include "solver/text/matrices/read.hpp"

namespace belitskii {
namespace formats {

class LineSource {
 public:
  explicit LineSource(const std::string& path)
      : name_(input_name(path)),
        owned_(path != "-"),
        file_(owned_ ? open(path.c_str(), O_RDONLY | O_CLOEXEC) : STDIN_FILENO) {
    if (file_ < 0) fail();
  }
  ~LineSource() {
    if (owned_) close(file_);
  }
  LineSource(const LineSource&) = delete;
  LineSource& operator=(const LineSource&) = delete;

  const std::string& name() const { return name_; }
  // Read from the file, and not yet taken.
  std::string_view waiting() const { return std::string_view(bytes_).substr(taken_); }

  // The line that starts this far into what is waiting, with its ending. Empty at the end.
  std::string_view line_at(std::size_t start) {
    for (std::size_t searched = start;;) {
      const std::size_t end = waiting().find('\n', searched);
      searched = waiting().size();
      if (end != std::string_view::npos) return waiting().substr(start, end + 1 - start);
      if (!read_more()) return waiting().substr(start);
    }
  }

  std::string take_line() {
    std::string line(line_at(0));
    taken_ += line.size();
    return line;
  }

  // Reads on while the writer keeps up. True if that reaches the end.
  bool ends_soon() {
    constexpr std::size_t kMaxBytes = 1 << 20;
    constexpr int kMilliseconds = 100;
    for (int reads = 0; reads < 100 && !ended_ && waiting().size() < kMaxBytes; reads++) {
      if (pollfd ready{file_, POLLIN, 0}; poll(&ready, 1, reads < 3 ? kMilliseconds : 0) <= 0) break;
      read_more();
    }
    return ended_;
  }

  bool read_more() {
    if (ended_) return false;
    bytes_.erase(0, std::exchange(taken_, 0));
    std::array<char, 1 << 16> block;
    ssize_t count = 0;
    while ((count = read(file_, block.data(), block.size())) < 0 && errno == EINTR) {
    }
    ended_ = count <= 0 || bytes_.size() > kMaxInputBytes;
    if (count < 0) fail();
    if (bytes_.size() > kMaxInputBytes) {
      bytes_.clear();
      throw LimitError(fmt::format("{}: larger than the limit of {} MiB", name_, kMaxInputBytes >> 20));
    }
    bytes_.append(block.data(), static_cast<std::size_t>(count));
    return !ended_;
  }

 private:
  [[noreturn]] void fail() const { throw InputError(fmt::format("{}: cannot read: {}", name_, std::strerror(errno))); }

  std::string name_;
  bool owned_;
  int file_;
  std::string bytes_;
  std::size_t taken_ = 0;
  bool ended_ = false;
};

}  // namespace formats

namespace {

using formats::LineSource;

bool is_json_line(std::string_view bytes) {
  const std::optional<std::string_view> inside = formats::inside_brackets(bytes);
  if (!inside || contains(bytes, "\r") || contains(bytes, {"\0", 1})) return false;
  if (bytes[0] == '{') return inside->starts_with('"') && !contains(*inside, "\"cases\"");
  return inside->starts_with('[') && !skip_space(inside->substr(1)).starts_with('[');
}

formats::Remarks remarks_in(std::string_view line) {
  formats::Remarks remarks;
  if (!line.empty() && !starts_with_any(line, {"[", "{", "\xEF\xBB\xBF"})) remarks.read_prose(line);
  return remarks;
}

// Whether a line that is no matrix mentions a ring.
bool names_ring(std::string_view line) { return !remarks_in(line).mentions().empty(); }

bool is_comment_line(std::string_view line) { return starts_with_any(line, {"#", "//"}); }

}  // namespace

struct MatrixStream::State {
  explicit State(const std::string& path) : file(path) {}

  formats::LineSource file;
  std::size_t line = 0;
  std::deque<WrittenMatrix> parsed;
  std::string pending;  // the next line of JSON Lines, not yet decoded
  std::string heading;  // the last comment that named a ring, if a matrix has yet to follow it
  std::string ring;     // the same, once one has
  bool too_late = false;
  std::string unread;  // the warning about the first comment that is more than a title
  bool warned = false;
  std::map<std::string, std::pair<std::size_t, std::string>> comment_with;  // a name, with its line

  void pass_over(std::string_view comment, const formats::Remarks& remarks, std::size_t at) {
    constexpr std::size_t kMaxNames = 1000;  // so that memory stays flat
    constexpr std::size_t kMaxQuoted = 200;
    if (unread.empty() && !remarks.passed_over().unread().empty())
      unread = formats::place(file.name(), at) + ": " + formats::unread_warning(comment);
    for (const auto& [name, text] : remarks.passed_over().by_name()) {
      if (comment_with.size() < kMaxNames) comment_with.try_emplace(name, at, comment.substr(0, kMaxQuoted));
    }
  }

  // Only one matrix of a file carries the warning about the field.
  WrittenMatrix with_warnings(WrittenMatrix matrix) {
    for (const std::string& name : matrix.names) {
      const auto found = comment_with.find(formats::without_underscores(name));
      if (found == comment_with.end()) continue;
      const auto& [at, comment] = found->second;
      matrix.doubts[name] = formats::place(file.name(), at) + ": " + formats::symbol_warning(comment, name);
    }
    if (matrix.unread.empty() && matrix.over_q.empty()) matrix.unread = unread;
    if (warned) matrix.unread.clear();
    warned = warned || field_in_doubt("", {&matrix}) != nullptr;
    return matrix;
  }
};

MatrixStream::MatrixStream(const std::string& path) : state_(std::make_unique<State>(path)) {
  LineSource& file = state_->file;
  std::string_view first;
  for (std::size_t start = 0; first.empty() && !(first = file.line_at(start)).empty(); first = trim(first)) {
    start += first.size();
    consume(first, "\xEF\xBB\xBF");
  }
  // A short text that names its ring after its first matrix is not a stream.
  if (is_json_line(first) && !(file.ends_soon() && std::ranges::any_of(split(file.waiting(), '\n'), [](auto line) {
                                 return names_ring(trim(line));
                               }))) {
    // Nor does a comment that has arrived already come too late for a warning.
    std::size_t line = 0;
    for (const std::string_view text : split(file.waiting(), '\n')) {
      line++;
      if (is_comment_line(trim(text))) state_->pass_over(trim(text), remarks_in(trim(text)), line);
    }
    return;
  }
  while (file.read_more()) {
  }
  const std::string text = located([&] { return file.name(); }, [&] { return decode_text(file.waiting()); });
  std::ranges::move(parse_matrices(text, file.name()), std::back_inserter(state_->parsed));
  while (!file.take_line().empty()) {
  }
}

MatrixStream::~MatrixStream() = default;

bool MatrixStream::has_next() {
  State& state = *state_;
  while (state.pending.empty() && state.parsed.empty() && !state.too_late) {
    const std::string bytes = state.file.take_line();
    std::string_view line = bytes;
    consume(line, "\xEF\xBB\xBF");
    line = trim(line);
    if (bytes.empty()) return state.too_late = !state.heading.empty();
    state.line++;
    if (!is_comment_line(line)) {
      state.pending = line;
    } else if (const formats::Remarks remarks = remarks_in(line); !remarks.mentions().empty()) {
      state.heading += fmt::format(" # {}", line);
    } else {
      state.pass_over(line, remarks, state.line);
    }
  }
  return true;
}

WrittenMatrix MatrixStream::next() {
  State& state = *state_;
  const std::string& source = state.file.name();
  if (!has_next()) throw InputError(source + ": there are no more matrices");
  if (!state.parsed.empty()) {
    WrittenMatrix matrix = std::move(state.parsed.front());
    state.parsed.pop_front();
    return state.with_warnings(std::move(matrix));
  }
  const auto where = [&] { return formats::place(source, state.line); };
  if (!state.heading.empty()) state.ring = std::exchange(state.heading, "");
  if (std::exchange(state.too_late, false)) {
    throw InputError(
        fmt::format("{}: {} comes too late for the matrices of a stream, which were read without it; name "
                    "the field before them, or use --field",
                    where(), in_quotes(state.ring.substr(3))));
  }
  const std::string bytes = std::exchange(state.pending, "") + state.ring;
  std::optional<WrittenMatrix> matrix =
      parse_matrix_line(located(where, [&] { return decode_text(bytes); }), source, state.line);
  if (!matrix) throw InputError(where() + ": there is no matrix");
  return state.with_warnings(std::move(*matrix));
}

}  // namespace belitskii
