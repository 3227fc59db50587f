// The answer on one region, and the trees of answers. Each computation may throw Undecided.
#pragma once

#include "solver/math/symbolic/explore.hpp"
#include "solver/math/symbolic/symbolic.hpp"

namespace belitskii::symbolic {

SymbolicForm form_on(Region& region, const SymbolicMatrix& a, Group group, const Space& space = {});

Tree<SymbolicForm> reduction_tree(Region& region, const SymbolicMatrix& a, Group group, const Space& space = {});
Tree<SymbolicVerdict> comparison_tree(Region& region, const SymbolicMatrix& a, const SymbolicMatrix& b, Group group,
                                      const Space& space = {});

// The nonzero entries above the diagonal, in Belitskii's order.
std::vector<Position> arcs_of(const SymbolicMatrix& a);

}  // namespace belitskii::symbolic
