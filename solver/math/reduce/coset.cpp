// From the bottom up, lower rows are subtracted from a row until it is zero or starts in a column of its own. That
// gives A = B R, and R = Q B' where B' has R's rows at the places where they start. So B = I for a matrix of Q U_n.
#include "solver/math/reduce/coset.hpp"

#include "solver/numbers/field/arithmetic.hpp"

namespace belitskii {

DoubleCoset double_coset(const Matrix& a) {
  require_own_field(a);
  const int n = a.size();
  const Matrix identity = Matrix::identity(a.field(), n);
  DoubleCoset coset{identity, Matrix(a.field(), n), identity};
  with_arithmetic(a.field(), [&](const auto& field) {
    DenseMatrix r(field, a);
    std::vector<int> row_starting_at(ix(n + 1));
    for (int i = n; i >= 1; i--) {
      for (int j = 1; j <= n; j++) {
        if (field.is_zero(r(i, j))) continue;
        if (const int k = row_starting_at[ix(j)]; k != 0) {
          const auto factor = field.product(r(i, j), field.inverse(r(k, j)));
          r.add_row(i, field.negative(factor), r, k, j);
          coset.left(i, k) = field.store(factor);
          continue;
        }
        row_starting_at[ix(j)] = i;
        coset.subpermutation(i, j) = a.field().one();
        for (int l = j; l <= n; l++) coset.right(j, l) = field.store(r(i, l));
        break;
      }
    }
  });
  return coset;
}

std::vector<Position> subpermutation_places(const Matrix& q) {
  std::vector<Position> places;
  for (int i = 1; i <= q.size(); i++) {
    for (int j = 1; j <= q.size(); j++) {
      if (!q(i, j).is_zero()) places.push_back({i, j});
    }
  }
  return places;
}

std::vector<std::vector<int>> rank_invariants(const DoubleCoset& coset) {
  const int n = coset.subpermutation.size();
  std::vector<std::vector<int>> ranks;
  std::vector<int> row(ix(n));
  for (int i = n; i >= 1; i--) {
    for (int j = 1, ones = 0; j <= n; j++) {
      if (!coset.subpermutation(i, j).is_zero()) ones++;
      row[ix(j - 1)] += ones;
    }
    ranks.push_back(row);
  }
  return ranks;
}

}  // namespace belitskii
