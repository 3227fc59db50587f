// The double coset B_n A B_n of any square matrix (Lemma 2.2).
#pragma once

#include <vector>

#include "solver/numbers/field/matrix.hpp"

namespace belitskii {

// A = left * subpermutation * right, the paper's B Q B'. Both factors are invertible and upper triangular.
struct DoubleCoset {
  Matrix left;
  Matrix subpermutation;
  Matrix right;
};

DoubleCoset double_coset(const Matrix& a);

// Where a subpermutation has its ones, from the top row down.
std::vector<Position> subpermutation_places(const Matrix& q);

// ranks[i-1][j-1] is r^{i,j}, the rank of the lower left i x j submatrix of each matrix in the coset.
std::vector<std::vector<int>> rank_invariants(const DoubleCoset& coset);

}  // namespace belitskii
