// The canonical forms [A1 Q12; 0 A2] of Theorem 2.7, which join chain heads of A1 to chain tails of A2.
//
// The joins can close new cycles, and then forest arcs of A1 become parameters (Remark 2.8). With those weights the top
// left block is only D_n-similar to a member of the first family, whose parameters are the products round its cycles.
// So that family's conditions carry over to those products, and not to the arcs' own weights.
//
// They suffice: an X that removes an arc of A1 or A2 from the whole restricts to one that removes it from the block,
// and the joins are chain arcs. They need not be necessary, since the joins constrain X.
#pragma once

#include <vector>

#include "solver/math/graph/row.hpp"

namespace belitskii {

constexpr int kMaxCombinations = 20000;

struct Combination {
  Row row;                      // with the standard parameters, and the conditions of both forms
  std::vector<Position> joins;  // the entries of Q12, as arcs of the row
  bool indecomposable = false;
  // Where the row's graph type is canonical, whatever the two forms' conditions: disjoint lists of conditions, or one
  // empty list for all values. It can be more than the theorem promises.
  std::vector<Conditions> canonical_where;

  bool canonical_for_all_values() const { return canonical_where.size() == 1 && canonical_where[0].empty(); }
};

// One for each Q12, zero included: the indecomposable ones first, and each kind sorted by listed_before. Throws
// InputError unless both rows are canonical, with their parameters in place. Throws LimitError past kMaxCombinations,
// kMaxVertices or kMaxVariables.
std::vector<Combination> combine(const Row& first, const Row& second);

}  // namespace belitskii
