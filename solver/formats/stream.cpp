// A file whose first line is a whole JSON matrix is read a line at a time, so that memory does not grow with it and a
// program at the other end of a pipe gets each answer before it sends the next matrix.
#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <deque>
#include <utility>

#include "solver/base/files.hpp"
#include "solver/formats/page.hpp"
#include "solver/formats/read.hpp"

namespace belitskii {
namespace {

bool is_json_line(std::string_view bytes) {
  const std::optional<std::string_view> inside = formats::inside_brackets(bytes);
  if (!inside || formats::contains(bytes, "\r") || formats::contains(bytes, {"\0", 1})) return false;
  if (bytes[0] == '{') return inside->starts_with('"') && !formats::contains(*inside, "\"cases\"");
  return inside->starts_with('[') && !formats::skip_space(inside->substr(1)).starts_with('[');
}

}  // namespace

struct MatrixStream::State {
  std::string source;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> owned{nullptr, std::fclose};
  std::FILE* file = stdin;
  std::size_t line = 0;
  std::string pending;  // the next line of JSON Lines, not yet decoded
  std::deque<WrittenMatrix> parsed;
  std::string warning;  // for the next matrix of JSON Lines

  [[noreturn]] void fail() const { throw InputError(fmt::format("{}: cannot read: {}", source, std::strerror(errno))); }

  // Appends a line with its ending. False at the end of the file.
  bool read_line(std::string& bytes) {
    const std::size_t before = bytes.size();
    for (int c = 0; c != '\n' && file != nullptr;) {
      c = getc_unlocked(file);
      if (c != EOF) bytes += static_cast<char>(c);
      if (c != EOF && bytes.size() <= kMaxInputBytes) continue;
      const bool failed = std::ferror(file) != 0;
      file = nullptr;
      if (failed) fail();
      if (c != EOF) throw LimitError(fmt::format("{}: larger than the limit of {} MiB", source, kMaxInputBytes >> 20));
    }
    line++;
    return bytes.size() > before;
  }
};

MatrixStream::MatrixStream(const std::string& path) : state_(std::make_unique<State>()) {
  State& state = *state_;
  state.source = input_name(path);
  if (path != "-") {
    state.owned.reset(std::fopen(path.c_str(), "rb"));
    state.file = state.owned.get();
    if (state.file == nullptr) state.fail();
  }
  std::string bytes;
  std::size_t start = 0;
  std::string_view first;
  while (first.empty() && state.read_line(bytes)) {
    first = std::string_view(bytes).substr(std::exchange(start, bytes.size()));
    formats::consume(first, "\xEF\xBB\xBF");
    first = trim(first);
  }
  if (is_json_line(first)) {
    state.pending = first;
    return;
  }
  while (state.read_line(bytes)) {
  }
  const std::string text = formats::located([&] { return state.source; }, [&] { return decode_text(bytes); });
  std::ranges::move(parse_matrices(text, state.source), std::back_inserter(state.parsed));
}

MatrixStream::~MatrixStream() = default;

bool MatrixStream::has_next() {
  State& state = *state_;
  while (state.pending.empty() && state.parsed.empty()) {
    std::string bytes;
    if (!state.read_line(bytes)) return false;
    if (!formats::starts_with_any(trim(bytes), {"#", "//"})) {
      state.pending = trim(bytes);
    } else if (formats::contains(bytes, "GF(")) {
      state.warning = formats::place(state.source, state.line) +
                      ": in JSON Lines a comment does not choose the field; the key \"field\" or --field does";
    }
  }
  return true;
}

WrittenMatrix MatrixStream::next() {
  State& state = *state_;
  if (!has_next()) throw InputError(state.source + ": there are no more matrices");
  if (!state.parsed.empty()) {
    WrittenMatrix matrix = std::move(state.parsed.front());
    state.parsed.pop_front();
    return matrix;
  }
  const std::string bytes = std::exchange(state.pending, "");
  const auto where = [&] { return formats::place(state.source, state.line); };
  std::optional<WrittenMatrix> matrix =
      parse_matrix_line(formats::located(where, [&] { return decode_text(bytes); }), state.source, state.line);
  if (!matrix) throw InputError(where() + ": there is no matrix");
  if (!state.warning.empty()) matrix->warnings.push_back(std::exchange(state.warning, ""));
  return std::move(*matrix);
}

}  // namespace belitskii
