// The canonical form of an upper triangular matrix with any diagonal.
#pragma once

#include <string_view>

#include "solver/numbers/field/matrix.hpp"

namespace belitskii {

// The invertible upper triangular matrices, the unitriangular ones, and the invertible diagonal ones.
enum class Group { kB, kU, kD };

// From "B", "U" or "D". Throws InputError.
Group parse_group(std::string_view letter);
std::string_view to_string(Group group);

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

}  // namespace belitskii
