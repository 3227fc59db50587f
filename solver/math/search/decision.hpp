// Case analysis on the forms that elimination by units could not settle.
//
// They make a small dense matrix. Elimination goes on there with any pivot that cannot vanish in the cell, and splits
// the cell when there is none. That first tree has splits that do not matter, so it is then rebuilt with the splits
// that change the outcome on top. Only those become a row's conditions.
#pragma once

#include <memory>
#include <vector>

#include "solver/math/search/cell_tree.hpp"

namespace belitskii::search {

struct Decision {
  static constexpr int kMixed = -1;
  static constexpr int kKept = 0;
  static constexpr int kRemovable = 1;

  int outcome = kMixed;  // what all the leaves below agree on: kKept or kRemovable, or a rank
  CellNode* cell = nullptr;

  Scalar split = 0;
  std::unique_ptr<Decision> zero = {};  // both empty at a leaf
  std::unique_ptr<Decision> nonzero = {};

  // At a kept leaf, the combination of the rows that vanishes. At a removable one, values for the columns at which only
  // the last row does not.
  std::vector<Scalar> witness = {};

  // Calls visit on each highest node that is not mixed.
  template <class Visit>
  void for_each_outcome(const Visit& visit) const {
    if (outcome != kMixed) return visit(*this);
    zero->for_each_outcome(visit);
    nonzero->for_each_outcome(visit);
  }
};

using SmallMatrix = std::vector<std::vector<Scalar>>;

// Whether the last row is a combination of the others (kKept) or not (kRemovable).
std::unique_ptr<Decision> decide_span(const SmallMatrix& matrix, CellNode& cell, Scalars& scalars);

std::unique_ptr<Decision> decide_rank(const SmallMatrix& matrix, CellNode& cell, Scalars& scalars);

}  // namespace belitskii::search
