// Laws that every reduction and comparison obeys, over Q and seven finite fields.
#include <map>
#include <set>

#include "solver/math/reduce/certificate.hpp"
#include "solver/math/reduce/route.hpp"
#include "solver/math/reduce/structure.hpp"
#include "solver/math/reduce/witness.hpp"
#include "tests/reduce/generators.hpp"
#include "tests/reduce/plain.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using samples::for_all;
using samples::Kind;
using samples::Sample;
using samples::Sampler;

constexpr int kCases = 2000;
constexpr int kSlowCases = 1000;
constexpr std::array kTriangularGroups = {Group::kB, Group::kU};

// A conjugate of the sample with one entry changed, which may or may not be similar to it.
Matrix neighbour(const Sample& sample, Sampler& sampler) {
  Matrix a = reduce(sample.matrix, Group::kU).canonical;
  const std::vector<Position> arcs = a.arcs();
  const int j = 1 + sampler.below(a.size());
  const bool at_arc = !arcs.empty() && sampler.below(2) == 0;
  a[at_arc ? arcs[ix(sampler.below(static_cast<int>(arcs.size())))] : Position{1 + sampler.below(j), j}] =
      sampler.element();
  return sampler.conjugated(a, Group::kU);
}

// Any square matrix, and a diagonal conjugate of it with at most one entry changed.
std::pair<Matrix, Matrix> square_pair(const Sample& sample, Sampler& sampler) {
  const int n = sample.plain.size();
  const Matrix a = sample.plain + sampler.sparse(n, n).transposed();
  Matrix b = sampler.conjugated(a, Group::kD);
  const int i = 1 + sampler.below(n);
  b(i, 1 + sampler.below(n)) *= sampler.element();
  return {a, b};
}

// Lemma 2.4
bool in_coset(const Matrix& a, const Matrix& q) {
  for (int i = 1; i <= a.size(); i++) {
    for (int j = 1; j <= a.size(); j++) {
      if (a(i, j) != q(i, j)) return false;
      if (!q(i, j).is_zero()) break;
    }
  }
  return true;
}

Matrix nilpotent_part(const Matrix& canonical) { return canonical - canonical.diagonal(); }

Matrix from_entries(const Matrix& like, const std::vector<Entry>& entries) {
  Matrix a(like.field(), like.size());
  for (const auto& [at, value] : entries) a[at] = value;
  return a;
}

TEST(Generators, ReachEachKindOfMatrixOverEachField) {
  std::map<std::string, int> reached;
  std::set<std::pair<std::string, Kind>> pairs;
  for_all(kSlowCases, [&](const Sample& sample) {
    const Matrix c = reduce(sample.matrix).canonical;
    const TypeWithValues graph = type_with_values(c);
    pairs.emplace(c.field().name(), sample.kind);
    reached["one Jordan block"] += c.size() > 4 && graph.type.partition.chains().size() == 1;
    reached["a sparse matrix"] += c.size() > 4 && std::ssize(sample.matrix.arcs()) <= c.size();
    reached["several summands"] += summands(c).size() > 2;
    reached["a parameter"] += !graph.parameters.empty();
    reached["two parameters"] += graph.parameters.size() > 1;
    reached["several eigenvalues"] += c(1, 1) != c(c.size(), c.size());
    if (sample.row == nullptr) return;
    const bool conditioned = !sample.row->conditions.empty() && c.field().characteristic() != 2;
    reached["a row in disguise"] += sample.matrix != sample.plain && samples::matches(c, *sample.row);
    reached["a special value"] += conditioned && samples::matches(c, *sample.row);
    reached["off the special value"] += conditioned && c.arcs() != sample.row->arcs();
  });
  EXPECT_EQ(pairs.size(), 8 * static_cast<std::size_t>(Kind::kCount));
  EXPECT_EQ(reached.size(), 9U);
  for (const auto& [what, count] : reached) EXPECT_GE(count, 10) << what;
}

TEST(Reduce, TheConjugatorConjugatesAndReducingTwiceChangesNothing) {
  for_all(kCases, [](const Sample& sample) {
    for (const Group group : kTriangularGroups) {
      const Reduction once = reduce(sample.matrix, group);
      RC_ASSERT(in_group(once.conjugator, group));
      RC_ASSERT(once.conjugator * sample.matrix == once.canonical * once.conjugator);
      const Reduction twice = reduce(once.canonical, group);
      RC_ASSERT(twice.canonical == once.canonical);
      RC_ASSERT(twice.conjugator == Matrix::identity(sample.matrix.field(), sample.matrix.size()));
    }
  });
}

TEST(Reduce, ConjugatesHaveTheSameForm) {
  for_all(kCases, [](const Sample& sample) {
    Sampler sampler = sample.sampler();
    for (const Group group : kTriangularGroups) {
      const Matrix other = sampler.conjugated(sample.matrix, group);
      RC_ASSERT(reduce(other, group).canonical == reduce(sample.matrix, group).canonical);
    }
  });
}

TEST(Reduce, AgreesWithThePlainAlgorithm) {
  for_all(kSlowCases, [](const Sample& sample) {
    for (const Group group : kTriangularGroups) {
      const Reduction reduction = reduce(sample.matrix, group);
      RC_ASSERT(reduction.canonical == plain::canonical_form(sample.matrix, group));
      RC_ASSERT(reduction.orbit_dimension == plain::orbit_dimension(sample.plain, group));
    }
  });
}

TEST(Reduce, EachSummandMatchesExactlyOneRow) {
  for_all(kCases, [](const Sample& sample) {
    const Matrix c = reduce(sample.matrix).canonical;
    if (sample.row != nullptr) RC_ASSERT((c == sample.plain) == samples::matches(sample.plain, *sample.row));
    for (const Summand& summand : summands(c)) {
      const Matrix block = c.submatrix(summand.vertices);
      RC_ASSERT(block.diagonal() == summand.eigenvalue * Matrix::identity(c.field(), block.size()));
      if (block.size() > samples::kLargestTable) continue;
      const Matrix shifted = nilpotent_part(block);
      const auto match = [&](const Row& row) { return samples::matches(shifted, row); };
      RC_ASSERT(std::ranges::count_if(samples::table(block.size()), match) == 1);
      RC_ASSERT(match(summand.graph.type));
    }
  });
}

TEST(Theorem2_5, TheFormLiesInTheCosetOfItsSubpermutation) {
  for_all(kCases, [](const Sample& sample) {
    if (!sample.matrix.is_strictly_upper_triangular()) return;
    RC_ASSERT(in_coset(reduce(sample.matrix).canonical, double_coset(sample.matrix).subpermutation));
  });
}

TEST(Theorem4_1, ParametersAreArcsLessVerticesPlusSummands) {
  for_all(kCases, [](const Sample& sample) {
    const Matrix c = reduce(sample.matrix).canonical;
    // The number of parameters is what scaling leaves of the arcs, which the orbits' dimensions tell too.
    const int scaled = plain::orbit_dimension(c, Group::kB) - plain::orbit_dimension(c, Group::kU);
    const auto parameters = std::ssize(type_with_values(c).parameters);
    RC_ASSERT(parameters == std::ssize(c.arcs()) - c.size() + std::ssize(summands(c)));
    RC_ASSERT(parameters == std::ssize(c.arcs()) - scaled);
  });
}

TEST(Theorem4_4, ParametersStandAtTheExtraArcsThatCloseCycles) {
  for_all(kCases, [](const Sample& sample) {
    const Matrix c = reduce(sample.matrix).canonical;
    const TypeWithValues graph = type_with_values(c);
    std::vector<std::size_t> component(ix(c.size() + 1));
    const auto chains = graph.type.partition.chains();
    for (std::size_t k = 0; k < chains.size(); k++) {
      for (const int v : chains[k]) component[ix(v)] = k;
    }
    std::vector<Element> marked;
    for (const auto& [at, name] : graph.type.extra) {
      const std::size_t tail = component[ix(at.i)];
      const std::size_t head = component[ix(at.j)];
      RC_ASSERT(name.empty() == (tail != head));
      RC_ASSERT(tail == head || c[at].is_one());
      if (tail == head) marked.push_back(c[at]);
      std::ranges::replace(component, tail, head);
    }
    RC_ASSERT(std::ranges::equal(marked, graph.parameters, {}, {}, &ParameterValue::value));
    const TypeWithValues unscaled = type_with_values(reduce(sample.matrix, Group::kU).canonical);
    RC_ASSERT(std::ranges::equal(marked, unscaled.parameters, {}, {}, &ParameterValue::value));
  });
}

TEST(Theorem4_8, ExtraArcsStandOnlyWhereItAllows) {
  for_all(kCases, [](const Sample& sample) {
    const Matrix n = nilpotent_part(reduce(sample.matrix).canonical);
    const Partition chains(n.size(), double_coset(n).subpermutation.arcs());
    for (const auto [i, j] : n.arcs()) {
      RC_ASSERT(chains.successor(i) != 0);
      if (j == chains.successor(i)) continue;
      RC_ASSERT(chains.successor(i) < j);
      RC_ASSERT(chains.successor(j) != 0);
      RC_ASSERT(chains.predecessor(j) < i);
    }
  });
}

// Section 5.4: a matrix whose every eigenvalue meets the condition is similar to Jordan blocks, interleaved.
void expect_jordan_blocks_where(const std::function<bool(const Matrix& shifted)>& condition) {
  int nilpotent = 0;
  int others = 0;
  for_all(2 * kCases, [&](const Sample& sample) {
    const Matrix& a = sample.matrix;
    for (int i = 1; i <= a.size(); i++) {
      if (!condition(a - a(i, i) * Matrix::identity(a.field(), a.size()))) return;
    }
    const Matrix n = nilpotent_part(reduce(a).canonical);
    RC_ASSERT(n == double_coset(n).subpermutation);
    if (a.size() >= 4 && n.arcs().size() >= 2) (a.is_strictly_upper_triangular() ? nilpotent : others)++;
  });
  EXPECT_GE(nilpotent, 10);
  EXPECT_GE(others, 10);
}

TEST(Thijsse, NonderogatoryMatricesHaveJordanForms) {
  expect_jordan_blocks_where([](const Matrix& m) { return plain::rank(m) == m.size() - 1; });
}

TEST(Thijsse, MatricesWithBlocksOfSizeAtMostTwoHaveJordanForms) {
  expect_jordan_blocks_where([](const Matrix& m) { return plain::rank(m * m) == plain::rank(m * m * m); });
}

TEST(Lemma2_2, FactorsAnySquareMatrix) {
  for_all(kSlowCases, [](const Sample& sample) {
    Sampler sampler = sample.sampler();
    const Matrix a = square_pair(sample, sampler).first;
    const DoubleCoset coset = double_coset(a);
    RC_ASSERT(coset.left * coset.subpermutation * coset.right == a);
    RC_ASSERT(in_group(coset.left, Group::kB) && in_group(coset.right, Group::kB));
    RC_ASSERT(std::ssize(subpermutation_places(coset.subpermutation)) == plain::rank(a));
    const int rows = 1 + sampler.below(a.size());
    const int columns = 1 + sampler.below(a.size());
    Matrix corner(a.field(), a.size());
    for (int i = a.size() - rows + 1; i <= a.size(); i++) {
      for (int j = 1; j <= columns; j++) corner(i, j) = a(i, j);
    }
    RC_ASSERT(rank_invariants(coset)[ix(rows - 1)][ix(columns - 1)] == plain::rank(corner));
  });
}

TEST(Route, EachStepIsTheConjugationThatItShows) {
  for_all(kCases, [](const Sample& sample) {
    const Route route = paper_route(sample.matrix);
    const Matrix diagonal = sample.matrix.diagonal();
    const Matrix& q = route.coset.subpermutation;
    Matrix a = sample.matrix;
    const auto take = [&](const RouteStep& step) {
      Matrix g = Matrix::identity(a.field(), a.size());
      g[step.eso.at] = step.eso.coefficient;
      const Matrix before = std::exchange(a, conjugate(g, a));
      RC_ASSERT((a - before).arcs().size() == step.removed.size() + step.created.size() + step.reweighted.size());
      for (const Position at : step.removed) RC_ASSERT(!before[at].is_zero() && a[at].is_zero());
      for (const Position at : step.created) RC_ASSERT(before[at].is_zero() && !a[at].is_zero());
      for (const Position at : step.reweighted) RC_ASSERT(before[at] != a[at] && !(before[at] * a[at]).is_zero());
    };
    for (const RouteStep& step : route.separating) take(step);
    RC_ASSERT(a == route.separated);
    RC_ASSERT(a * diagonal == diagonal * a);

    RC_ASSERT(a == diagonal + route.coset.left * q * route.coset.right);
    RC_ASSERT(in_group(route.d, Group::kD) && in_group(route.u, Group::kU) && in_group(route.d_prime, Group::kD));
    RC_ASSERT(route.coset.right * route.coset.left == route.d * route.u);
    RC_ASSERT(conjugate(route.d_prime, q * route.d) == q);
    a = conjugate(route.d_prime, left_quotient(route.coset.left, a) * route.coset.left);
    RC_ASSERT(a == route.in_coset);
    RC_ASSERT(in_coset(a - diagonal, q));

    for (const RouteStep& step : route.stabilizing) {
      take(step);
      RC_ASSERT(in_coset(a - diagonal, q));
    }
    RC_ASSERT(a == route.simplified);
    RC_ASSERT(in_group(route.scaling, Group::kD));
    RC_ASSERT(conjugate(route.scaling, a) == route.canonical);
    RC_ASSERT(route.canonical == reduce(sample.matrix).canonical);
  });
}

TEST(Verdicts, MeetTheirDefinitionsAtEachPositionOfAnyMatrix) {
  for_all(kSlowCases, [](const Sample& sample) {
    const Matrix& a = sample.matrix;
    const std::vector<Position> order = belitskii_order(a.size());
    const std::vector<Verdict> all = verdicts(a, order);
    RC_ASSERT(std::ranges::equal(all, order, {}, &Verdict::at));
    for (const auto& [e, kept, witness] : all) {
      RC_ASSERT(witness.back().at <= e);
      const Matrix w = from_entries(a, witness);
      if (kept) {
        RC_ASSERT(w[e].is_one());
        RC_ASSERT((w * a.transposed() - a.transposed() * w).arcs().empty());
      } else {
        const Matrix commutator = w * a - a * w;
        RC_ASSERT(commutator[e].is_one() && commutator.arcs()[0] == e);
      }
    }
  });
}

void assert_sound(const Comparison& comparison) {
  RC_ASSERT(comparison.conjugator.has_value() != comparison.separation.has_value());
  if (const auto& g = comparison.conjugator) {
    RC_ASSERT(in_group(*g, comparison.group));
    RC_ASSERT(*g * comparison.first == comparison.second * *g);
  }
  if (const auto& separation = comparison.separation) RC_ASSERT(separation->first != separation->second);
}

TEST(Similar, FindsAConjugatorForConjugates) {
  for_all(kCases, [](const Sample& sample) {
    Sampler sampler = sample.sampler();
    for (const Group group : {Group::kB, Group::kU, Group::kD}) {
      const Matrix a = group == Group::kD ? square_pair(sample, sampler).first : sample.matrix;
      const Comparison comparison = similar(a, sampler.conjugated(a, group), group);
      RC_ASSERT(comparison.similar());
      assert_sound(comparison);
    }
  });
}

TEST(Similar, SeparatesWhereTheFormsFirstDiffer) {
  for_all(kCases, [](const Sample& sample) {
    Sampler sampler = sample.sampler();
    for (const Group group : kTriangularGroups) {
      const Comparison comparison = similar(sample.matrix, neighbour(sample, sampler), group);
      assert_sound(comparison);
      if (!comparison.separation) continue;
      const Separation& separation = *comparison.separation;
      const Matrix first = reduce(comparison.first, group).canonical;
      const Matrix second = reduce(comparison.second, group).canonical;
      RC_ASSERT(separation.first == first[separation.position] && separation.second == second[separation.position]);
      if (first.diagonal() != second.diagonal()) continue;
      RC_ASSERT(separation.position == (first - second).arcs()[0]);
      const Matrix y = from_entries(first, separation.keep);
      RC_ASSERT(y[separation.position].is_one());
      RC_ASSERT((y * second.transposed() - second.transposed() * y).arcs().empty());
    }
  });
}

TEST(Certificates, TheCheckerAcceptsEveryOne) {
  const support::Shell shell;
  int written = 0;
  std::set<std::string> answers;
  const auto save = [&](const std::string& text) { shell.write(std::to_string(written++) + ".cert", text); };
  for_all(kSlowCases, [&](const Sample& sample) {
    Sampler sampler = sample.sampler();
    for (const Group group : {Group::kB, Group::kU, Group::kD}) {
      if (group != Group::kD) save(certificate(reduce(sample.matrix, group)));
      const auto [a, b] =
          group == Group::kD ? square_pair(sample, sampler) : std::pair(sample.matrix, neighbour(sample, sampler));
      const Comparison comparison = similar(a, b, group);
      assert_sound(comparison);
      save(certificate(comparison));
      const int answer = comparison.separation ? static_cast<int>(comparison.separation->kind) : -1;
      answers.insert(std::string(to_string(group)) + std::to_string(answer));
    }
  });
  const support::Outcome outcome = shell.run("belitskii-check .");
  EXPECT_TRUE(outcome.verified()) << outcome.err;
  // "Yes" under each group, and three kinds of invariant under B and D, and two under U.
  EXPECT_EQ(answers.size(), 11U);
}

}  // namespace
}  // namespace belitskii
