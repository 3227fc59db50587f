// The count of work, so that a short certificate cannot ask for a long computation.
#pragma once

#include <utility>

#include "failure.hpp"

namespace checker {

// How far a file has been read.
struct Progress {
  std::uint64_t line = 0;
  std::uint64_t bytes = 0;  // of its tokens
};

class Work {
 public:
  explicit Work(const Progress& read) : read_(read) {}

  // Counts for the current line and for the whole file.
  void spend(std::uint64_t units) {
    if (std::exchange(line_, read_.line) != read_.line) count_as_new_line();
    limit::line_work.check(line_work_ += units);
    limit::work.check(work_ += units, limit::work_per_byte * (read_.bytes + extra_bytes_));
  }
  // Counts a pass over entries of a matrix. It skips the zeros, which is far quicker than arithmetic.
  void scan(std::uint64_t entries) { spend(1 + entries / 32); }
  void count_as_new_line() { line_work_ = 0; }
  // Allows as much more work as tokens of this length would.
  void allow(std::uint64_t bytes) { extra_bytes_ += bytes; }

 private:
  const Progress& read_;
  std::uint64_t work_ = 0, line_work_ = 0, line_ = 0, extra_bytes_ = 0;
};

}  // namespace checker
