// Belitskii's algorithm as the paper states it, to compare with. It shares only the arithmetic with the product: at
// each position it solves a dense linear system from nothing, and conjugates the whole matrix.
#pragma once

#include <vector>

#include "solver/math/reduce/reduce.hpp"

namespace plain {

using belitskii::Element;
using belitskii::Group;
using belitskii::Matrix;

int rank(const Matrix& a);

Matrix canonical_form(Matrix a, Group group);

// The rank of X -> XA - AX on the group's Lie algebra.
int orbit_dimension(const Matrix& a, Group group);

}  // namespace plain
