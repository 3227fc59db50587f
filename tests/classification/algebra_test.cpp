// Polynomials, ideals and cells.
#include <gmock/gmock.h>

#include <random>

#include "solver/base/error.hpp"
#include "solver/math/certificate/proof.hpp"
#include "solver/math/points/points.hpp"
#include "solver/numbers/cases/cell.hpp"
#include "solver/numbers/cases/groebner.hpp"
#include "solver/numbers/cases/lemmas.hpp"
#include "solver/numbers/polynomial/primes.hpp"
#include "solver/text/notation/evaluate.hpp"
#include "solver/text/notation/markup.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/oracle/oracle.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

Conditions conditions(const std::string& text) { return parse_conditions(text, standard_names()); }

Polynomial random_polynomial(std::mt19937& random, const std::vector<int>& variables) {
  Polynomial p;
  for (auto terms = 1 + random() % 3; terms > 0; terms--) {
    Polynomial term = random() % 4 == 0 ? static_cast<long>(random() % 7) - 3 : random() % 2 == 0 ? 1 : -1;
    for (auto degree = random() % 3; degree > 0; degree--)
      term *= Polynomial::variable(variables[random() % variables.size()]);
    p += term;
  }
  return p;
}

TEST(Primes, AreFoundUpTo128Bits) {
  const mpz_class p("2305843009213693951");
  const mpz_class q("18446744073709551557");
  using Primes = std::map<mpz_class, int>;
  EXPECT_EQ(prime_factors(-p * q), (Primes{{p, 1}, {q, 1}}));
  EXPECT_EQ(prime_factors(p * p * 12), (Primes{{2, 2}, {3, 1}, {p, 2}}));
  EXPECT_EQ(prime_factors(q * 10007 * 10009), (Primes{{10007, 1}, {10009, 1}, {q, 1}}));
  EXPECT_EQ(prime_factors(p * p * q), (Primes{{p * p * q, 1}}));
  EXPECT_EQ(prime_factors(1), Primes{});
}

TEST(Polynomial, IsWrittenExpandedAndReadBack) {
  EXPECT_EQ(to_string(parse_polynomial("(a+1)^2 - 2a*b")), "a^2-2*a*b+2*a+1");
  EXPECT_EQ(to_string(parse_polynomial("-a^2")), "-a^2");
  EXPECT_EQ(to_string(parse_polynomial("010*p27 - p27")), "9*p27");
  EXPECT_EQ(to_latex(parse_polynomial("p27^2*a-3")), "ap_{27}^{2}-3");
  for (const char* bad : {"", "a+", "a b)", "(a", "a^", "a^-1", "a/2", "1.5", "ab", "1 2"}) {
    EXPECT_THROW(parse_polynomial(bad), InputError) << bad;
  }
  for (const std::string& huge :
       std::vector<std::string>{"a^101", "(a+b+c+d+e)^50", "((9^99)^99)^99", std::string(99, '(')}) {
    EXPECT_THROW(parse_polynomial(huge), LimitError) << huge;
  }
}

TEST(Polynomial, ObeysTheRingLawsAcrossBothRings) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 300 * support::multiplier(); trial++) {
    const Polynomial p = random_polynomial(random, {0, 1, 14});
    const Polynomial q = random_polynomial(random, {1, 15, 127});
    const Polynomial r = random_polynomial(random, {0, 14, 15});
    EXPECT_EQ((p + q) * r, r * q + p * r);
    EXPECT_EQ((p + q - q).hash(), p.hash());
    EXPECT_EQ(p + q - q, p);
    EXPECT_EQ(parse_polynomial(to_string(p * q)), p * q);
    Polynomial product = (p * q * r).is_zero() ? 0 : 1;
    for (const auto& [base, exponent] : (p * q * r).factors()) product *= base.pow(exponent);
    EXPECT_EQ(product, (p * q * r).positive());
  }
}

TEST(Polynomial, FactorsTheInputOnWhichFlintsDefaultAborts) {
  const std::string text =
      support::lines_of(support::read_file(support::source_path("tests/data/flint-abort.txt"))).back();
  const Polynomial p = parse_polynomial(text, {"x1", "x2", "x3", "x4"});
  Polynomial product = 1;
  for (const auto& [base, exponent] : p.factors()) product *= base.pow(exponent);
  EXPECT_GE(p.factors().size(), 2U);
  EXPECT_EQ(product, p.positive());
}

TEST(Ideal, FindsTheIntegerThatTwoPolynomialsForce) {
  EXPECT_EQ(Ideal({parse_polynomial("a^2+1"), parse_polynomial("a^2+a+3")}).least_integer(), 5);
  EXPECT_EQ(Ideal({parse_polynomial("2*a+1"), parse_polynomial("3*b")}).least_integer(), 0);
  EXPECT_EQ(Ideal({6, 10, 15}).least_integer(), 1);
}

TEST(Cell, KnowsInWhichCharacteristicsItHasMembers) {
  const std::vector<std::pair<std::string, int>> cases{{"a+1=0", 0},
                                                       {"a=0", 1},
                                                       {"a+1=0, a-1=0", 2},
                                                       {"a+1=0, a-1=0, 2!=0", 1},
                                                       {"6=0, a-2=0", 3},
                                                       {"a^2+1=0", 0},
                                                       {"a^2+1=0, a^2+a+3=0", 5},
                                                       {"a^2-b^2=0, a-b!=0, a+b!=0", 1},
                                                       {"a^2+1=0, 2=0, a+1!=0", 1},
                                                       {"a^2+b^2=0, a^3+b^3=0", 2},
                                                       {"a*b+b+c+1=0, a+1=0, c+1!=0", 1},
                                                       {"0!=0", 1}};
  for (const auto& [text, characteristic] : cases) {
    const mpz_class found = Cell(conditions(text)).characteristic().value();
    Polynomial radical = found == 0 ? 0 : 1;
    for (const Factor& factor : Polynomial(found).factors()) radical *= factor.base;
    EXPECT_EQ(radical, characteristic) << text;
  }
}

void expect_refutes(const Identity& identity, const Conditions& all) {
  Polynomial difference = 1;
  for (const Polynomial& factor : identity.nonzero) {
    EXPECT_TRUE(factor.is_signed_monomial() || std::ranges::count(all, Condition{factor, false}) > 0);
    difference *= factor;
  }
  for (const auto& [cofactor, equation] : identity.zero) {
    EXPECT_TRUE(equation.is_zero() || std::ranges::count(all, Condition{equation, true}) > 0);
    difference -= cofactor * equation;
  }
  EXPECT_TRUE(difference.is_zero());
}

// Checks each lemma as a checker would, and that the fact is known at the end.
void expect_chain_proves(const Condition& fact, Conditions facts) {
  const auto with_negatives = [](Conditions all) {
    for (const Condition& condition : Conditions(all)) all.push_back({-condition.polynomial, condition.zero});
    return all;
  };
  const LemmaChain chain = lemma_chain(fact, facts);
  if (chain.split) {
    for (const bool zero : {true, false}) {
      Conditions side = facts;
      side.push_back({*chain.split, zero});
      expect_chain_proves(fact, side);
    }
    return;
  }
  for (const Lemma& lemma : chain.lemmas) {
    facts.push_back(lemma.fact.negated());
    expect_refutes(lemma.identity, with_negatives(facts));
    facts.back() = lemma.fact;
  }
  EXPECT_FALSE(lemma_for(fact, Cell(facts)));
}

// It comes up at n = 14.
TEST(LemmaChain, GetsThroughWhereAGroebnerBasisIsPastItsBudget) {
  Conditions all = conditions(
      "a*c-b-1=0, a+b+1!=0, b*e*g-b*f-d=0, a*b*e*f*h+b*e^2*h+a*b*f+b*e*h+a*d+b*e=0, e*h+h+1=0, a*f*h+f*h-1=0, -a"
      "^3*c*d*e^2*g^2*h+2*a^3*c*d*e*f*g*h-a^3*d^2*e*g^2*h+a^2*b*c*e^2*g^2*h+a^2*b*d*e^2*g^2*h-a^3*c*d*f^2*h+a^3*"
      "d^2*f*g*h-2*a^2*b*c*e*f*g*h-2*a^2*b*d*e*f*g*h+2*a^2*b*d*e*g^2*h+a^2*d*e^2*g^2*h-a*b^2*e^2*g^2*h+a^2*b*c*f"
      "^2*h+a^2*b*d*f^2*h-2*a^2*b*d*f*g*h+2*a^2*c*d*e*g*h-a^2*c*e*f*g*h-a^2*d^2*e*g*h-a^2*d*e*f*g*h+a^2*d*e*g^2*"
      "h+2*a*b^2*e*f*g*h-a*b^2*e*g^2*h-a*b*e^2*g^2*h-2*a^2*c*d*f*h-a^2*c*e*g^2+a^2*c*f^2*h+a^2*d^2*f*h+a^2*d^2*g"
      "*h+a^2*d*e*g^2-a^2*d*f*g*h-a*b^2*f^2*h+a*b^2*f*g*h-2*a*b*c*e*g*h+2*a*b*e*f*g*h-a*b*e*g^2*h-a*c*e^2*g*h+a*"
      "d*e^2*g*h+a^2*c*f*g-a^2*d*f*g+2*a*b*c*f*h-2*a*b*d*g*h-a*b*f^2*h+a*b*f*g*h+a*c*e*f*h-a*c*e*g*h-a*d*e*f*h+b"
      "^2*e*g*h-a*c*d*h-a*c*e*g+2*a*c*f*h+a*d^2*h+a*d*e*g-a*d*f*h-a*d*g*h-b^2*f*h+b^2*g*h+b*e*g*h+a*c*f+a*c*g-a*"
      "d*f-a*d*g+b*c*h-b*d*h-b*f*h+b*g*h+c*e*h-d*e*h+c*h-d*h+c-d=0");
  EXPECT_THROW(Cell(all).refutation(), LimitError);
  const Condition fact = all.back().negated();
  all.pop_back();
  expect_chain_proves(fact, all);
}

// So does this, where no slope is known nonzero after the first step.
TEST(LemmaChain, SplitsWhereItIsStuck) {
  const Conditions all = conditions(
      "a*e+b*c+c+d+e+1!=0, e*h+g!=0, d*h+f!=0, c*h+1!=0, c*h+d*h+e*h+f+g+1=0, b*c*f-b*d+f=0, b*c*f+b*c+b*e+f!=0, "
      "a*b*c*f*h+a*b*c*h-b^2*c*h+a*b*f+a*f*h+a*b-b^2-b*h=0");
  const Condition fact = conditions(
      "b*c*e*g*h^2+b*c*g^2*h-b*e^2*h^2+c*e*g*h^2+d*e*g*h^2-e^2*f*h^2-b*e*g*h+c*g^2*h+d*g^2*h-e^2*h^2-e*f*g*h+e*g*h^2"
      "-e*g*h+g^2*h!=0")[0];
  EXPECT_TRUE(lemma_chain(fact, all).split);
  expect_chain_proves(fact, all);
}

// An empty cell must come with a true identity, and the number of points must be what trying all values gives.
TEST(Cell, AgreesWithTryingAllValues) {
  std::mt19937 random(2);
  int empty = 0;
  for (int trial = 0; trial < 400 * support::multiplier(); trial++) {
    Conditions all;
    for (auto count = 1 + random() % 3; count > 0; count--)
      all.push_back({random_polynomial(random, {0, 1, 2}), random() % 3 != 0});
    SCOPED_TRACE(to_string(all));
    const std::optional<Identity> identity = Cell(all).refutation();
    for (const int p : {2, 3, 5}) {
      const std::size_t points = oracle::members("12345: 13=a|14=b|15=c where " + to_string(all), p).size();
      EXPECT_EQ(PointCount(all, 3).at(Field::finite(p)), points) << p;
      EXPECT_TRUE(points == 0 || Cell(all).characteristic().value() % p == 0) << p;
    }
    if (!identity) continue;
    empty++;
    expect_refutes(*identity, all);
    const Conditions others(all.begin(), all.end() - 1);
    if (Cell(others).members() == Members::kSome) expect_chain_proves(all.back().negated(), others);
  }
  EXPECT_GT(empty, 40);
}

TEST(PointCount, SaysWhenTheCharacteristicMattersOrThereIsNoPolynomial) {
  const Polynomial t = Polynomial::variable(0);
  const PointCount two_holes(conditions("a+1!=0, a-1!=0"), 2);
  EXPECT_THAT(two_holes.special_primes(), testing::ElementsAre(2));
  EXPECT_EQ(two_holes.polynomial(0), t * (t - 2));
  EXPECT_EQ(two_holes.polynomial(2), t * (t - 1));

  PointCount roots(conditions("a^2+1=0"), 1);
  EXPECT_THROW(roots.polynomial(0), LimitError);
  for (const auto& [q, count] : {std::pair(3, 0), {4, 1}, {5, 2}, {9, 2}})
    EXPECT_EQ(roots.at(Field::finite(q)), count) << q;
  roots.add(PointCount(conditions("a^2+1!=0"), 1), 1);
  EXPECT_EQ(roots.polynomial(0), t);
}

}  // namespace
}  // namespace belitskii
