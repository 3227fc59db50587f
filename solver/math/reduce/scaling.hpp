// Diagonal similarity (Theorem 2.9). A spanning forest of the graph can be given any nonzero weights, and that decides
// the weights of all other arcs. Here an arc is any position off the diagonal.
#pragma once

#include <vector>

#include "solver/math/graph/components.hpp"
#include "solver/math/graph/space.hpp"
#include "solver/numbers/field/matrix.hpp"

namespace belitskii {

// Those that do not close a cycle with the ones before them.
std::vector<Position> forest_arcs(int n, const std::vector<Position>& arcs);

// The diagonal D for which D A D^-1 has these nonzero entries. They must stand on a forest of A's arcs. D is 1 at the
// least vertex of each tree.
Matrix forest_scaling(const Matrix& a, const std::vector<Entry>& wanted);

// The D for which D A D^-1 has 1 at A's forest arcs in the space.
Matrix normalizing_scaling(const Matrix& a, const Space& space = {});

// Along the arc, and back through the forest, which must connect its ends.
std::vector<Step> closed_walk(int n, const std::vector<Position>& forest, Position arc);

// The product of the weights, inverted at the backward steps. Diagonal similarity preserves it.
Element walk_product(const Matrix& a, const std::vector<Step>& walk);

}  // namespace belitskii
