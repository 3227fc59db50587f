// The output: each finding as it is made, then a summary by field.
#pragma once

#include <array>
#include <cstddef>
#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

#include "proofs/smt/examine.hpp"

namespace smt {

// The query in words, as in "the arc (1,7) can be moved".
std::string wording(const Query& query);

class Report {
 public:
  Report(std::ostream& out, const std::vector<Field>& fields) : out_(out), fields_(fields), tallies_(fields.size()) {}

  // Takes one examination for each field.
  void add(const Row& row, const std::vector<Examination>& examinations);
  // Prints the summary, and returns the exit status.
  int finish() const;

 private:
  struct Tally {
    std::array<std::size_t, 4> rows{};  // by verdict
    std::size_t queries = 0;
  };

  std::ostream& out_;
  std::vector<Field> fields_;
  std::vector<Tally> tallies_;
  std::vector<std::pair<std::string, std::size_t>> spaces_;  // their names and numbers of rows, as they first came
  bool all_plain_ = true;
  std::size_t rows_ = 0;
  std::size_t refuted_ = 0;
  std::size_t undecided_ = 0;
  std::size_t always_empty_ = 0;
  bool printed_ = false;
};

}  // namespace smt
