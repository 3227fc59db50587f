// Known answers: the paper's examples, whole orbits over tiny fields, and large matrices.
#include <map>

#include "solver/math/reduce/certificate.hpp"
#include "solver/math/reduce/route.hpp"
#include "solver/math/reduce/structure.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/reduce/generators.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

Matrix with_weights(int n, const std::vector<std::array<int, 3>>& weights) {
  Matrix a(Field(), n);
  for (const auto& [i, j, weight] : weights) a(i, j) = Field().integer(weight);
  return a;
}

TEST(Example2_3, SameDoubleCosetAndJordanFormButNotSimilar) {
  const Matrix b = with_weights(5, {{1, 2, 1}, {2, 5, 1}, {3, 4, 1}});
  const Matrix a = b + with_weights(5, {{1, 3, 1}});
  EXPECT_EQ(double_coset(a).subpermutation, b);
  EXPECT_EQ(double_coset(b).subpermutation, b);
  const Comparison comparison = similar(a, b);
  EXPECT_FALSE(comparison.similar());
  EXPECT_EQ(comparison.separation.value_or(Separation{}).position, (Position{1, 3}));
  EXPECT_EQ(reduce(a).canonical, a);
  EXPECT_EQ(reduce(b).canonical, b);
}

TEST(Example3_5, ComesOutAsInThePaper) {
  const Matrix q = with_weights(7, {{1, 2, 1}, {2, 4, 1}, {3, 7, 1}, {5, 6, 1}});
  const Matrix e25 = with_weights(7, {{2, 5, 1}});
  Matrix a = q + with_weights(7, {{2, 5, -1}, {1, 4, 3}, {1, 5, -2}, {1, 7, 1}});
  const Route route = paper_route(a);
  EXPECT_EQ(route.coset.subpermutation, q);
  EXPECT_EQ(route.in_coset, a);
  EXPECT_EQ(route.simplified, q - e25);
  EXPECT_EQ(reduce(a).canonical, q + e25);
  EXPECT_EQ(to_string(type_with_values(route.canonical).type), "124|37|56: 25");

  for (const auto& [i, j, t] : std::vector<std::array<int, 3>>{{2, 4, 3}, {2, 5, -2}, {4, 6, -2}, {2, 7, 1}}) {
    apply_eso({{i, j}, Field().integer(t)}, a);
  }
  EXPECT_EQ(a, q - e25);
}

TEST(Section5_4, EntriesBetweenUnequalEigenvaluesAreNotJustErased) {
  EXPECT_EQ(reduce(Matrix(Field(), {{0, 1, 0}, {0, 1, 1}, {0, 0, 0}})).canonical,
            Matrix(Field(), {{0, 0, 1}, {0, 1, 0}, {0, 0, 0}}));
}

// Every way to fill these positions of the base, over a prime field.
std::vector<Matrix> fillings(const Matrix& base, const std::vector<Position>& positions) {
  std::vector<Matrix> all = {base};
  for (const Position at : positions) {
    for (Matrix a : std::exchange(all, {})) {
      for (std::uint64_t value = 0; value < base.field().characteristic(); value++) {
        a[at] = base.field().integer(value);
        all.push_back(a);
      }
    }
  }
  return all;
}

// With 0 < 1 < the rest, the definition makes the canonical matrix the least of its orbit.
TEST(Reduce, GivesTheLeastMatrixOfEachOrbitOverTinyFields) {
  for (const auto& [p, n] : {std::pair(2, 4), std::pair(3, 3)}) {
    std::vector<Position> positions = belitskii_order(n);
    for (int i = 1; i <= n; i++) positions.push_back({i, i});
    const auto key = [&](const Matrix& a) {
      std::string digits;
      for (const Position at : positions) digits += to_string(a[at]);
      return digits;
    };
    const std::vector<Matrix> all = fillings(Matrix(Field::finite(p), n), positions);
    for (const Group group : {Group::kB, Group::kU}) {
      std::vector<Matrix> members = all;
      std::erase_if(members, [&](const Matrix& g) { return !in_group(g, group); });
      for (const Matrix& a : all) {
        std::string least = key(a);
        for (const Matrix& g : members) least = std::min(least, key(conjugate(g, a)));
        ASSERT_EQ(key(reduce(a, group).canonical), least) << a;
      }
    }
  }
}

TEST(Theorem4_11, TheFamilyKeepsItsGraphAndIsCertified) {
  const support::Shell shell;
  for (const auto& [field, n, parameters] : {std::tuple("Q", 30, 36U), std::tuple("GF(65537)", 99, 496U)}) {
    samples::Sampler sampler(Field::parse(field), 1);
    const Matrix a = sampler.family(n);
    const Reduction reduction = reduce(sampler.conjugated(a));
    EXPECT_EQ(reduction.canonical.arcs(), a.arcs());
    EXPECT_EQ(type_with_values(reduction.canonical).parameters.size(), parameters);
    EXPECT_TRUE(shell.run("belitskii-check -", certificate(reduction)).verified());
  }
}

TEST(Reduce, AnElementOfU13IsNotConjugateToItsInverse) {
  const Field field = Field::finite(2);
  const std::string type = "1 2 3 4 10 11 12 13|5 6 7 8 9: 7 10|2 5";
  const Matrix one = Matrix::identity(field, 13);
  Matrix g = one;
  for (const Position at : parse_row(type).arcs()) g[at] = field.one();
  const Comparison comparison = similar(g, g.inverse().value(), Group::kU);
  EXPECT_FALSE(comparison.similar());
  EXPECT_EQ(comparison.reductions[0].canonical, g);
  g(1, 5) = field.one();
  EXPECT_EQ(comparison.reductions[1].canonical, g);
  EXPECT_TRUE(support::Shell().run("belitskii-check -", certificate(comparison)).verified());
}

// These fill the centralizer's basis in, which small matrices never do.
TEST(Reduce, LargeSparseMatricesAreCertified) {
  const support::Shell shell;
  for (const auto& [field, n] : {std::pair("Q", 30), std::pair("GF(2)", 70), std::pair("GF(27)", 30),
                                 std::pair("GF(18446744073709551557)", 60), std::pair("GF(1000003^3)", 20)}) {
    samples::Sampler sampler(Field::parse(field), 2);
    const Matrix a = sampler.sparse(n, 5 * n);
    const Reduction reduction = reduce(sampler.conjugated(a));
    EXPECT_EQ(reduction.canonical, reduce(a).canonical);
    EXPECT_TRUE(shell.run("belitskii-check -", certificate(reduction)).verified()) << field;
  }
}

// An arbitrary choice of conjugator at each row gives thousands of digits here.
TEST(Reduce, RationalConjugatorsDoNotSwell) {
  samples::Sampler sampler(Field(), 1);
  const Matrix a = sampler.conjugated(sampler.sparse(40, 320));
  for (const auto& row : entry_texts(reduce(a).conjugator)) {
    for (const std::string& entry : row) ASSERT_LT(entry.size(), 500U);
  }
}

}  // namespace
}  // namespace belitskii
