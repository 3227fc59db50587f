// Reasons: the proofs that one position of a matrix is kept or removable.
#pragma once

#include "facts.hpp"
#include "matrix.hpp"

namespace checker {

// What a reason is meant to show, which says which of `keep` and `remove` it may use.
enum class Goal { anything, kept, removable, kept_or_removable };

class Reasons {
 public:
  Reasons(Reader& in, Ring& ring, Facts& facts, const Matrix& a);

  // Takes the position that starts a line, which must be e.
  void start_line(Position e);
  // A REASON whose first line has been started. Says whether it keeps.
  bool reason(Position e, Goal goal);
  // The line that ends a run of lemmas, for a caller that has read the run itself.
  void conclusion(Position e, Goal goal);

 private:
  struct Cell {
    Sum sum;
    std::uint64_t summed = 0;   // the last witness that added to the sum
    std::uint64_t written = 0;  // the last witness with a term here
  };

  void cases(Position e, Goal goal);
  void remove(Position e);
  void keep(Position e);
  template <typename Visit>
  void read_witness(Position e, const char* rule, Visit visit);
  Cell& cell(Position p) { return cells_[p.i * (a_.size() + 1) + p.j]; }
  Sum& sum(Position p);

  Reader& in_;
  Ring& ring_;
  Facts& facts_;
  const Matrix& a_;
  std::vector<Cell> cells_;
  std::vector<Position> summed_;  // the sums of the current witness; all others are zero
  std::uint64_t witness_ = 0;
  bool keeps_ = false, removes_ = false;
};

}  // namespace checker
