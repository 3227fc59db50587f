// Any algebra, against a plain sum over all its functionals; and the points of systems, against trying all values.
#include <random>
#include <set>

#include "solver/math/points/points.hpp"
#include "tests/counting/figures.hpp"

namespace counting {
namespace {

int rank_of(std::vector<std::vector<Element>> rows) {
  std::size_t rank = 0;
  for (std::size_t column = 0; column < rows.size(); column++) {
    for (std::size_t i = rank; i < rows.size(); i++) {
      if (!rows[i][column].is_zero()) std::swap(rows[i], rows[rank]);
    }
    if (rows[rank][column].is_zero()) continue;
    for (std::size_t i = rank + 1; i < rows.size(); i++) {
      const Element factor = rows[i][column] / rows[rank][column];
      for (std::size_t j = column; j < rows.size() && !factor.is_zero(); j++) rows[i][j] -= factor * rows[rank][j];
    }
    if (++rank == rows.size()) break;
  }
  return static_cast<int>(rank);
}

// How many functionals have each rank, or nothing if they are too many to try.
std::map<int, Polynomial> plain_ranks(const LieAlgebra& algebra, Field field) {
  std::map<int, int> places;  // only the values at the brackets matter
  for (const BracketTerm& term : algebra.terms()) places.emplace(term.k, static_cast<int>(places.size()));
  const Polynomial q(field.order());
  const mpz_class trials = q.pow(static_cast<int>(places.size())).coefficient(0);
  std::map<int, Polynomial> ranks;
  for (mpz_class trial = 0; trial < trials && trials <= 1100; ++trial) {
    std::vector<Element> values;
    for (mpz_class rest = trial; values.size() < places.size(); rest /= field.order())
      values.push_back(field.numbered(rest % field.order()));
    std::vector form(ix(algebra.dimension()), std::vector(ix(algebra.dimension()), field.zero()));
    for (const auto& [a, b, k, c] : algebra.terms()) {
      form[ix(a - 1)][ix(b - 1)] += field.integer(c) * values[ix(places.at(k))];
      form[ix(b - 1)][ix(a - 1)] = -form[ix(a - 1)][ix(b - 1)];
    }
    ranks[rank_of(form)] += q.pow(algebra.dimension() - static_cast<int>(places.size()));
  }
  return ranks;
}

std::map<int, Polynomial> ranks_in(const OrbitCounts& counts, Field field) {
  const Polynomial q(field.order());
  const auto special = counts.special.find(field.characteristic());
  std::map<int, Polynomial> ranks;
  for (const auto& [rank, orbits] : (special == counts.special.end() ? counts.usual : special->second).dimensions) {
    const Polynomial functionals = (orbits.substitute({q - 1}) * q.pow(rank)).divided_by(q.pow(counts.over)).value();
    if (!functionals.is_zero()) ranks[rank] = functionals;
  }
  return ranks;
}

// Returns whether its numbers are polynomials that could be derived and proved.
bool expect_as_the_plain_sum(const LieAlgebra& algebra) {
  std::string certificate;
  CountRequest request{.threads = 1, .by_dimension = true};
  request.certificate = [&](std::string_view lines) { certificate += lines; };
  request.algebra = algebra;
  std::optional<OrbitCounts> general;
  try {
    general = count_orbits(request);
    const support::Outcome outcome = support::Shell().run("belitskii-check -", certificate);
    EXPECT_TRUE(outcome.verified()) << outcome.err << certificate;
  } catch (const LimitError& error) {
    EXPECT_THAT(error.what(), HasSubstr("number of solutions"));
  }
  request.certificate = {};
  for (const int q : {2, 3, 4, 5, 17, 32}) {
    request.field = Field::finite(q);
    const std::map<int, Polynomial> expected = plain_ranks(algebra, *request.field);
    if (expected.empty()) continue;
    EXPECT_EQ(ranks_in(count_orbits(request), *request.field), expected) << q << certificate;
    if (general) {
      EXPECT_EQ(ranks_in(*general, *request.field), expected) << q << certificate;
    }
  }
  return general.has_value();
}

// In the basis where e_i becomes e_i + c e_j.
std::vector<BracketTerm> with_addition(std::vector<BracketTerm> terms, int i, int j, long c) {
  for (const BracketTerm& term : std::vector(terms)) {
    if (term.a == j) terms.push_back({i, term.b, term.k, c * term.c});
    if (term.b == j) terms.push_back({term.a, i, term.k, c * term.c});
  }
  std::map<std::tuple<int, int, int>, long> sums;
  for (const auto& [a, b, k, d] : terms) {
    const long value = a < b ? d : a > b ? -d : 0;
    sums[{std::min(a, b), std::max(a, b), k}] += value;
    if (k == i) sums[{std::min(a, b), std::max(a, b), j}] -= c * value;
  }
  terms.clear();
  for (const auto& [triple, value] : sums) {
    if (value != 0) terms.push_back({std::get<0>(triple), std::get<1>(triple), std::get<2>(triple), value});
  }
  return terms;
}

TEST(Algebras, OfClassTwoAgreeWithThePlainSum) {
  std::mt19937 random(2);
  const int trials = 40 * support::multiplier();
  int derived = 0;
  for (int trial = 0; trial < trials; trial++) {
    const int generators = 4 + trial % 4;
    const int centre = 2 + trial % 3;
    std::vector<BracketTerm> terms;
    for (const Position at : belitskii_order(generators)) {
      const long c = std::vector<long>{1, -1, 1, 2, 3, 0, 0, 0, 0}[random() % 9];
      terms.push_back({at.i, at.j, generators + 1 + static_cast<int>(random() % ix(centre)), c});
    }
    derived += expect_as_the_plain_sum({generators + centre, terms}) ? 1 : 0;
  }
  EXPECT_GT(derived, trials / 2);
}

// Quotients of these in skew bases, in bad characteristics too, where `absorb` often fails.
TEST(Algebras, OfHigherClassAgreeWithThePlainSum) {
  std::vector<BracketTerm> witt;
  for (const Position at : belitskii_order(9)) witt.push_back({at.i, at.j, at.i + at.j, at.j - at.i});
  std::vector<std::vector<BracketTerm>> sources{witt};
  for (const char* type : {"A4", "B3", "C3", "D4", "G2", "F4"}) sources.push_back(LieAlgebra(parse_type(type)).terms());
  std::mt19937 random(3);
  const int trials = 35 * support::multiplier();
  int derived = 0;
  for (int trial = 0; trial < trials; trial++) {
    const int dimension = 6 + trial % 5;
    std::vector<BracketTerm> terms = sources[ix(trial) % sources.size()];
    std::erase_if(terms, [&](const BracketTerm& term) { return term.k > dimension; });
    for (int step = 0; step < trial % 4; step++) {
      const int i = 1 + static_cast<int>(random() % ix(dimension - 1));
      terms = with_addition(terms, i, i + 1 + static_cast<int>(random() % ix(dimension - i)), step == 0 ? 1 : -2);
    }
    derived += expect_as_the_plain_sum({dimension, terms}) ? 1 : 0;
  }
  EXPECT_GT(derived, trials / 2);
}

long solutions_by_trial(const Conditions& conditions, std::size_t variables, Field field) {
  long solutions = 0;
  const mpz_class trials = Polynomial(mpz_class(field.order() - 1)).pow(static_cast<int>(variables)).coefficient(0);
  for (mpz_class trial = 0; trial < trials; ++trial)
    solutions += meets(conditions, numbered_units(trial, variables, field), field) ? 1 : 0;
  return solutions;
}

TEST(Points, AreCountedAfterChangesOfVariables) {
  for (const std::string text : {"a^2*b^3+a*b^2*c+a*b*c+b*c+c^2=0", "a^2*b^2+a-1=0", "a^2*b^2+2*a*b^2+b^2+a=0",
                                 "c^2+1=0, b*c^2+c^2+b=0", "a*c+a-c=0, a*b+c=0", "2=0, a^2+1=0", "5=0, a^2+b^2=0"}) {
    const Conditions conditions = parse_conditions(text, standard_names());
    const PointCount count(conditions, 3);
    for (const int q : {2, 3, 4, 5, 7, 9}) {
      const Field field = Field::finite(q);
      EXPECT_EQ(count.polynomial(field.characteristic()).substitute({q - 1}), solutions_by_trial(conditions, 3, field))
          << text;
    }
  }
}

TEST(Points, OfEqualSystemsCancel) {
  const auto points = [](const std::string& text) { return PointCount(parse_conditions(text, standard_names()), 2); };
  for (const auto& [first, second] : std::vector<std::pair<std::string, std::string>>{
           {"a^2+1=0", "2*a^2-2*a+1=0"}, {"a^2+4=0", "b^2+1=0"}, {"a^3-a+b^2+b=0", "b^3-b+a^2+a=0"}}) {
    EXPECT_THROW(points(first).polynomial(0), LimitError);
    PointCount difference = points(first);
    difference.add(points(second), -1);
    EXPECT_EQ(difference.polynomial(0), 0) << first;
  }
}

}  // namespace
}  // namespace counting
