// The system is as small as it can be: an unknown for each entry on or above the diagonal, and an equation for each
// entry above it. Over a field with more than n elements, some solution is invertible unless a diagonal entry is zero
// in all of them.
#include "tests/benchmarks/similar_baseline.hpp"

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>

namespace benchmarks {
namespace {

using belitskii::Element;
using belitskii::Matrix;
using belitskii::position_count;

// The diagonal comes last.
int unknown(int n, int i, int j) { return i == j ? position_count(n) + i - 1 : belitskii::position_index(n, {i, j}); }

template <class Set>
void fill_system(const Matrix& a, const Matrix& c, Set set) {
  const int n = a.size();
  for (const auto [i, j] : belitskii::belitskii_order(n)) {
    for (int k = i; k < j; k++) set(unknown(n, i, j), unknown(n, i, k), a(k, j));
    for (int k = i + 1; k <= j; k++) set(unknown(n, i, j), unknown(n, k, j), -c(i, k));
  }
}

template <class IsZero>
bool has_invertible_solution(int n, slong nullity, IsZero is_zero) {
  for (int i = 1; i <= n; i++) {
    slong column = 0;
    while (column < nullity && is_zero(unknown(n, i, i), column)) column++;
    if (column == nullity) return false;
  }
  return true;
}

bool similar_modulo_prime(const Matrix& a, const Matrix& c) {
  const int equations = position_count(a.size());
  const int unknowns = equations + a.size();
  nmod_mat_t system;
  nmod_mat_t basis;
  nmod_mat_init(system, equations, unknowns, a.field().characteristic());
  nmod_mat_init(basis, unknowns, unknowns, a.field().characteristic());
  fill_system(a, c, [&](int row, int column, const Element& x) {
    if (!x.is_zero()) nmod_mat_entry(system, row, column) = x.coefficients()[0];
  });
  const bool similar = has_invertible_solution(a.size(), nmod_mat_nullspace(basis, system), [&](int row, slong column) {
    return nmod_mat_entry(basis, row, column) == 0;
  });
  nmod_mat_clear(system);
  nmod_mat_clear(basis);
  return similar;
}

bool similar_over_rationals(const Matrix& a, const Matrix& c) {
  const int equations = position_count(a.size());
  const int unknowns = equations + a.size();
  fmpq_mat_t fractions;
  fmpz_mat_t system;
  fmpz_mat_t basis;
  fmpq_mat_init(fractions, equations, unknowns);
  fmpz_mat_init(system, equations, unknowns);
  fmpz_mat_init(basis, unknowns, unknowns);
  fill_system(a, c, [&](int row, int column, const Element& x) {
    fmpq_set_mpq(fmpq_mat_entry(fractions, row, column), x.rational().get_mpq_t());
  });
  fmpq_mat_get_fmpz_mat_rowwise(system, nullptr, fractions);
  const bool similar = has_invertible_solution(a.size(), fmpz_mat_nullspace(basis, system), [&](int row, slong column) {
    return fmpz_is_zero(fmpz_mat_entry(basis, row, column)) != 0;
  });
  fmpq_mat_clear(fractions);
  fmpz_mat_clear(system);
  fmpz_mat_clear(basis);
  return similar;
}

}  // namespace

bool similar_by_null_space(const Matrix& a, const Matrix& c) {
  return a.field().characteristic() == 0 ? similar_over_rationals(a, c) : similar_modulo_prime(a, c);
}

}  // namespace benchmarks
