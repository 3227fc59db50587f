// Turns a query into a formula. The equations are the entries of UA = CU as they stand: solving any of them here would
// make the answer depend on this program's linear algebra, when the point is to depend on someone else's.
#pragma once

#include <z3++.h>

#include <map>
#include <vector>

#include "proofs/smt/query.hpp"

namespace smt {

// The terms that stand for one element: a real, a pair of reals, or a bit-vector below p.
using Parts = std::vector<z3::expr>;

struct Formula {
  std::vector<z3::expr> unknowns;
  std::vector<z3::expr> assertions;
  bool linear = true;
  // Where a model is read. A parameter that the query does not involve has no parts.
  std::vector<Parts> values;
  std::vector<Parts> other_values;
  std::map<Position, Parts> conjugator;
};

// The unknowns are named after positions, so no text of the user's reaches the formula.
Formula encode(z3::context& context, const Row& row, const Query& query);

}  // namespace smt
