#include <gmock/gmock.h>

#include <array>
#include <map>
#include <random>
#include <set>

#include "solver/base/error.hpp"
#include "solver/math/toolkit/coset_facts.hpp"
#include "solver/math/toolkit/eso_trace.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/support/shell.hpp"
#include "tests/toolkit/members.hpp"

namespace belitskii {
namespace {

// All of them, nilpotent or not.
std::vector<Matrix> all_subpermutations(Field field, int n) {
  std::vector<Matrix> all{Matrix(field, n)};
  for (int i = 1; i <= n; i++) {
    for (std::size_t k = 0, count = all.size(); k < count; k++) {
      for (int j = 1; j <= n; j++) {
        bool free = true;
        for (int above = 1; above < i; above++) free = free && all[k](above, j).is_zero();
        if (free) all.emplace_back(all[k])(i, j) = field.one();
      }
    }
  }
  return all;
}

std::vector<Matrix> unitriangular_group(Field field, int n) {
  std::vector<Matrix> group{Matrix::identity(field, n)};
  for (const Position at : belitskii_order(n)) {
    for (std::size_t k = 0, count = group.size(); k < count; k++) {
      for (long t = 1; t < field.order(); t++) group.emplace_back(group[k])[at] = field.integer(t);
    }
  }
  return group;
}

Matrix by_definition(const Eso& eso, const Matrix& a) {
  Matrix g = Matrix::identity(a.field(), a.size());
  g[eso.at] = eso.coefficient;
  return conjugate(g, a);
}

// Each entry is zero with probability 1/2 or more, so that ranks vary.
Matrix sparse_matrix(Field field, int n, bool nilpotent, std::mt19937& random) {
  Matrix a(field, n);
  for (int i = 1; i <= n; i++) {
    for (int j = nilpotent ? i + 1 : 1; j <= n; j++) a(i, j) = field.integer(random() % 2 == 0 ? 0 : random() % 5);
  }
  return a;
}

int lower_left_rank(Matrix a, int rows, int columns) {
  int rank = 0;
  for (int i = a.size() - rows + 1; i <= a.size(); i++) {
    int pivot = 1;
    while (pivot <= columns && a(i, pivot).is_zero()) pivot++;
    if (pivot > columns) continue;
    rank++;
    for (int below = i + 1; below <= a.size(); below++) {
      const Element factor = a(below, pivot) / a(i, pivot);
      for (int j = 1; j <= columns; j++) a(below, j) -= factor * a(i, j);
    }
  }
  return rank;
}

// QU_n is listed in full, and each ESO is applied to each member.
TEST(Coset, TheStabilizingEsosAreThoseOfTheDefinition) {
  for (const auto& [order, n, count] : {std::array{2, 4, 209}, std::array{3, 3, 34}}) {
    const Field field = Field::finite(order);
    const std::vector<Matrix> group = unitriangular_group(field, n);
    const std::vector<Matrix> subpermutations = all_subpermutations(field, n);
    ASSERT_EQ(subpermutations.size(), ix(count));
    for (const Matrix& q : subpermutations) {
      std::map<std::string, Matrix> coset;
      for (const Matrix& u : group) coset.emplace(to_string(q * u), q * u);
      const std::vector<Position> stabilizing = coset_facts(q).stabilizing;
      for (const auto& [text, a] : coset) {
        for (const Position at : belitskii_order(n)) {
          const Matrix image = by_definition({at, -field.one()}, a);
          const bool stays = coset.contains(to_string(image));
          ASSERT_EQ(std::ranges::binary_search(stabilizing, at), stays) << text << to_string(at, n);
          ASSERT_EQ(in_right_coset(image, q), stays) << to_string(image);
        }
      }
    }
  }
}

TEST(Coset, RanksAndFactorsAreThoseOfTheDefinition) {
  std::mt19937 random(22);
  for (int trial = 0; trial < 300 * support::multiplier(); trial++) {
    const Field field = trial % 3 == 0 ? Field() : Field::finite(trial % 3 + 1);
    const int n = 1 + trial % 7;
    const Matrix a = sparse_matrix(field, n, trial % 2 == 0, random);
    SCOPED_TRACE(to_string(a));
    const CosetFacts facts = coset_facts(a);
    const auto& [left, q, right] = facts.factors;
    ASSERT_EQ(left * q * right, a);
    ASSERT_TRUE(in_group(left, Group::kB) && in_group(right, Group::kB));
    ASSERT_EQ(facts.partition.has_value(), a.is_strictly_upper_triangular());
    const auto r = [&](int i, int j) { return lower_left_rank(a, i, j); };
    for (int i = 1; i <= n; i++) {
      for (int j = 1; j <= n; j++) {
        ASSERT_EQ(facts.ranks[ix(i - 1)][ix(j - 1)], r(i, j));
        ASSERT_EQ(q(n - i + 1, j), field.integer(r(i, j) - r(i - 1, j) - r(i, j - 1) + r(i - 1, j - 1)));
      }
    }
  }
}

TEST(EsoTrace, StepsAreConjugations) {
  std::mt19937 random(35);
  const Field field = Field::finite(5);
  const std::vector<Partition> partitions = members::all_partitions(7);
  const std::vector<Position> order = belitskii_order(7);
  std::set<std::pair<bool, bool>> seen;
  for (int trial = 0; trial < 500 * support::multiplier(); trial++) {
    const Partition& partition = partitions[random() % partitions.size()];
    const Matrix q = members::member({partition, {}, {}}, {}, field);
    Matrix a = q * (Matrix::identity(field, 7) + sparse_matrix(field, 7, true, random));
    std::vector<Eso> esos(3);
    for (Eso& eso : esos) eso = {order[random() % order.size()], field.integer(random() % 5)};
    const EsoTrace trace = trace_esos(a, esos);
    ASSERT_EQ(trace.partition, partition);
    for (const EsoStep& step : trace.steps) {
      const Matrix next = by_definition(step.eso, a);
      std::vector<Position> changed;
      for (const auto& [at, before, after] : step.changes) {
        changed.push_back(at);
        ASSERT_TRUE(before == a[at] && after == next[at]);
      }
      ASSERT_EQ(changed, (next - a).arcs());
      ASSERT_EQ(step.in_coset, in_right_coset(next, q));
      ASSERT_EQ(step.stabilizes, in_right_coset(by_definition(step.eso, q), q));
      seen.emplace(step.stabilizes, step.in_coset);
      a = next;
    }
    ASSERT_EQ(trace.result, a);
    const std::vector<Position> moved = (reduce(a, Group::kU).canonical - a).arcs();
    ASSERT_EQ(trace.removable, moved.empty() ? std::nullopt : std::optional(moved.front()));
  }
  EXPECT_GE(seen.size(), 3U);
}

TEST(EsoTrace, RefusesWhatIsNotAnEsoOnANilpotentMatrix) {
  const Field field;
  EXPECT_THROW(trace_esos(Matrix::identity(field, 2), {}), InputError);
  EXPECT_THROW(trace_esos(Matrix(field, 2), {{{2, 1}, field.one()}}), InputError);
  EXPECT_THROW(trace_esos(Matrix(field, 2), {{{1, 3}, field.one()}}), InputError);
}

}  // namespace
}  // namespace belitskii
