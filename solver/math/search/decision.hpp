// Case analysis on the forms that elimination by units could not settle.
//
// They make a small dense matrix. Elimination goes on there with any pivot that cannot vanish in the cell, and splits
// the cell when there is none. That first tree has splits that do not matter, so it is then rebuilt with the splits
// that change the outcome on top. Only those become a row's conditions.
#pragma once

#include <vector>

#include "solver/numbers/cases/cell_tree.hpp"

namespace belitskii::search {

// A reason's own cases. At a kept leaf the answer is the combination of the rows that vanishes. At a removable one it
// is values for the columns at which only the last row does not.
using Witnesses = CaseTree<std::vector<Scalar>, Scalar>;

struct Outcome {
  static constexpr int kKept = 0;
  static constexpr int kRemovable = 1;

  int value = kKept;  // or a rank
  Witnesses witnesses = {std::vector<Scalar>{}};
};

// Its splits change the outcome, and those of a Witnesses do not: they are the format's `split` and `cases`.
using Decision = CaseTree<Outcome, Scalar>;

using SmallMatrix = std::vector<std::vector<Scalar>>;

// Whether the last row is a combination of the others (kKept) or not (kRemovable).
Decision decide_span(const SmallMatrix& matrix, CellNode& cell, Scalars& scalars);

Decision decide_rank(const SmallMatrix& matrix, CellNode& cell, Scalars& scalars);

}  // namespace belitskii::search
