// Lifting over Q, against the direct reduction.
#include "solver/math/reduce/lifting.hpp"

#include "solver/math/reduce/unitriangular.hpp"
#include "solver/text/matrices/read.hpp"
#include "tests/reduce/generators.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

void expect_lifted_as_direct(const Matrix& a) {
  UnitriangularReducer reducer(RationalArithmetic(a.field()), a);
  for (int i = a.size() - 1; i >= 1; i--) reducer.settle_row(i);
  const Reduction direct = reducer.reduction(a);
  const Reduction lifted = lifted_reduction(a, {}, ulong{1} << 60);
  EXPECT_EQ(lifted.canonical, direct.canonical) << a;
  EXPECT_EQ(lifted.conjugator, direct.conjugator) << a;
  EXPECT_EQ(lifted.orbit_dimension, direct.orbit_dimension) << a;
}

TEST(Lifting, GivesTheDirectAnswer) {
  samples::Sampler sampler(Field(), 7);
  for (const int n : {2, 5, 12, 30}) {
    expect_lifted_as_direct(sampler.dense(n));
    expect_lifted_as_direct(sampler.conjugated(sampler.sparse(n, n)));
    Matrix a = Field().fraction(3, 7) * sampler.sparse(n, 4 * n);
    expect_lifted_as_direct(a);
    for (int i = 1; i <= n; i++) a(i, i) = Field().integer(i % 3);
    expect_lifted_as_direct(a);
  }
}

// Modulo the first primes that it tries, these matrices have other forms.
TEST(Lifting, GetsPastUnluckyPrimes) {
  const ulong first = n_nextprime(ulong{1} << 60, 1);
  const Element unlucky = Field().integer(mpz_class(first) * n_nextprime(first, 1));
  Matrix a(Field(), {{0, 1, 1, 5}, {0, 0, 1, 2}, {0, 0, 0, 1}, {0, 0, 0, 0}});
  for (const Position at : {Position{2, 3}, Position{3, 4}, Position{2, 2}}) {
    a[at] = unlucky;
    expect_lifted_as_direct(a);
  }
}

// Each try at the fractions reports its progress, and an unlucky prime takes dozens of tries.
TEST(Lifting, DoesNotStartWithPrimesThatAMatrixCanForesee) {
  const Matrix a = to_matrix(read_matrix_file(support::source_path("tests/data/faults/unlucky-prime.json")), Field());
  int tries = 0;
  double last = 1;
  const Reduction lifted =
      lifted_reduction(a, [&](double fraction) { tries += fraction <= std::exchange(last, fraction) ? 1 : 0; });
  EXPECT_EQ(lifted.conjugator * a, lifted.canonical * lifted.conjugator);
  EXPECT_LT(tries, 30);
}

TEST(Lifting, ReportsProgress) {
  std::vector<double> seen;
  const Matrix a = samples::Sampler(Field(), 1).dense(60);
  const Reduction reduction = reduce(a, Group::kB, {}, [&](double fraction) { seen.push_back(fraction); });
  EXPECT_EQ(reduction.conjugator * a, reduction.canonical * reduction.conjugator);
  EXPECT_GT(seen.back(), 0.9);
  EXPECT_LE(*std::ranges::max_element(seen), 1);
}

}  // namespace
}  // namespace belitskii
