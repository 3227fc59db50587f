// The count of work, so that a short certificate cannot ask for a long computation. The units are:
// - multiplying two terms, or two factors of a written one: the 64-bit words of both coefficients, plus one for every
//   four names up to the last one used; with the zero polynomial, 1
// - adding to a coefficient, or looking up a fact: the words of the coefficient, or of all its coefficients
// - passing over t entries of a matrix: 1 + t/32, where t is n for an entry of a matrix product, 2n for a term of a
//   witness, and n^2 for an arc of the WALK
// - sorting t terms: (t log2 t)/4
// - reducing an element: one for each power of z, and for each from z^k up, k more in GF(p^k), or in a number field k
//   times the words of its coefficient, plus the words of m
// - testing that an element of a number field is nonzero, for each prime tried: the words of both polynomials, plus 8k
//   for each power of z, and 1,000 more if that prime fails
// - repeating the open conditions in a row or a case: their bytes
// - taking out a fact, or ending a POINTS: those of multiplying each fact that is then in force by -1
// - a line that finds a state with t terms and m vectors: t + 1 + m/32; in Jacobi's identity and the test of `absorb`,
//   one for each product
// - cancelling a fraction: for each term, w (log2 w)^2 for the w words of its coefficient, plus its names
// - adding, moving or copying a value: one for each coefficient, and the words of those that are not machine words
// - rewriting a total in q: for each subtraction, the words of the larger number
// - filling or recalling a slot: its bytes
// Adding up the shares of a cover counts as one more file, with the tokens of the whole run, and each share as a line.
// Testing that a modulus is irreducible is not counted: it happens once, and takes a few seconds at most.
#pragma once

#include <bit>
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
  void sort(std::uint64_t terms) { spend(terms * static_cast<std::uint64_t>(std::bit_width(terms)) / 4); }
  void count_as_new_line() { line_work_ = 0; }
  // Allows as much more work as tokens of this length would.
  void allow(std::uint64_t bytes) { extra_bytes_ += bytes; }

 private:
  const Progress& read_;
  std::uint64_t work_ = 0, line_work_ = 0, line_ = 0, extra_bytes_ = 0;
};

}  // namespace checker
