// The canonical form of an upper triangular matrix with any diagonal.
#pragma once

#include <functional>
#include <string_view>

#include "solver/math/graph/group.hpp"
#include "solver/numbers/field/matrix.hpp"

namespace belitskii {

bool in_group(const Matrix& g, Group group);

// conjugator * input = canonical * conjugator
struct Reduction {
  Group group = Group::kB;
  Matrix input;
  Matrix canonical;
  Matrix conjugator;
  int orbit_dimension = 0;  // under the group
};

// Under B or U. Throws InputError unless the matrix is upper triangular.
Reduction reduce(const Matrix& a, Group group = Group::kB);
// `progress` gets the estimated fraction done.
Reduction reduce(const Matrix& a, Group group, const std::function<void(double)>& progress);

}  // namespace belitskii
