// The canonical form of an upper triangular matrix with any diagonal, or of a matrix of another space.
#pragma once

#include <functional>
#include <string_view>

#include "solver/math/graph/group.hpp"
#include "solver/math/graph/space.hpp"
#include "solver/numbers/field/matrix.hpp"

namespace belitskii {

bool in_group(const Matrix& g, Group group);

// conjugator * input = canonical * conjugator, in the dual space at its positions.
struct Reduction {
  Group group = Group::kB;
  Matrix input;
  Matrix canonical;
  Matrix conjugator;
  int orbit_dimension = 0;  // under the group
  Space space = {};
};

// Under B or U. Throws InputError unless the matrix is upper triangular.
Reduction reduce(const Matrix& a, Group group = Group::kB);
// `progress` gets the estimated fraction done.
Reduction reduce(const Matrix& a, Group group, const Space& space, const std::function<void(double)>& progress = {});

// Throws InputError, naming an entry, unless the space allows the matrix.
void require_in_space(const Matrix& a, const Space& space);

}  // namespace belitskii
