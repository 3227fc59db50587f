#include "solver/numbers/cases/groebner.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>
#include <tuple>

#include "solver/base/error.hpp"

namespace belitskii {
namespace {

// In operations on terms, not in seconds, so that the output is the same on every machine.
constexpr long kGroebnerBudget = 20'000'000;

bool divides(const Monomial& a, const Monomial& b) {
  return std::equal(a.begin(), a.end(), b.begin(), std::less_equal());
}

Monomial quotient(Monomial a, const Monomial& b) {
  for (std::size_t v = 0; v < a.size(); v++) a[v] = static_cast<std::uint16_t>(a[v] - b[v]);
  return a;
}

Monomial least_multiple(Monomial a, const Monomial& b) {
  for (std::size_t v = 0; v < a.size(); v++) a[v] = std::max(a[v], b[v]);
  return a;
}

}  // namespace

Ideal::Ideal(const std::vector<Polynomial>& generators, bool with_cofactors)
    : generators_(with_cofactors ? generators.size() : 0) {
  for (std::size_t k = 0; k < generators.size(); k++) {
    Division division{generators[k], std::vector<Polynomial>(generators_)};
    if (with_cofactors) division.cofactors[k] = -1;
    insert(division);
  }
  std::set<std::tuple<int, std::size_t, std::size_t>> pairs;  // lowest degree first
  for (std::size_t paired = 0; least_integer() != 1;) {
    for (; paired < basis_.size(); paired++) {
      for (std::size_t k = 0; k < paired; k++) {
        const Monomial both = least_multiple(basis_[k].monomial, basis_[paired].monomial);
        pairs.emplace(std::accumulate(both.begin(), both.end(), 0), paired, k);
      }
    }
    if (pairs.empty()) break;
    const auto [degree, first, second] = pairs.extract(pairs.begin()).value();
    combine(Element(basis_[first]), Element(basis_[second]));  // copies, since the basis grows
  }
}

void Ideal::subtract(Division& from, const Polynomial& multiplier, const Element& element) {
  from.remainder -= multiplier * element.division.remainder;
  long terms = 20 + from.remainder.length();
  for (std::size_t k = 0; k < generators_; k++) {
    from.cofactors[k] -= multiplier * element.division.cofactors[k];
    terms += from.cofactors[k].length();
  }
  work_ += terms * static_cast<long>(std::max<std::size_t>(1, mpz_size(multiplier.coefficient(0).get_mpz_t())));
  if (work_ > kGroebnerBudget) throw LimitError("the conditions are too hard: a Groebner basis went past its budget");
}

void Ideal::reduce(Division& division) {
  for (int term = 0; term < division.remainder.length();) {
    const Monomial monomial = division.remainder.monomial(term);
    const mpz_class coefficient = division.remainder.coefficient(term);
    work_ += 4 + static_cast<long>(basis_.size() / 4);
    const auto divisor = std::find_if(basis_.begin(), basis_.end(), [&](const Element& g) {
      return divides(g.monomial, monomial) && abs(g.coefficient) <= abs(coefficient);
    });
    if (divisor == basis_.end()) {
      term++;
      continue;
    }
    subtract(division, Polynomial(coefficient / divisor->coefficient, quotient(monomial, divisor->monomial)), *divisor);
  }
}

void Ideal::insert(Division division) {
  reduce(division);
  if (division.remainder.is_zero()) return;
  basis_.push_back({division, division.remainder.monomial(0), division.remainder.coefficient(0)});
}

void Ideal::combine(const Element& f, const Element& g) {
  const Monomial both = least_multiple(f.monomial, g.monomial);
  const auto insert_sum = [&](const mpz_class& of_f, const mpz_class& of_g) {
    Division sum{0, std::vector<Polynomial>(generators_)};
    subtract(sum, Polynomial(of_f, quotient(both, f.monomial)), f);
    subtract(sum, Polynomial(of_g, quotient(both, g.monomial)), g);
    insert(sum);
  };
  mpz_class common;
  mpz_class s;
  mpz_class t;
  mpz_gcdext(common.get_mpz_t(), s.get_mpz_t(), t.get_mpz_t(), f.coefficient.get_mpz_t(), g.coefficient.get_mpz_t());
  if (common != abs(f.coefficient) && common != abs(g.coefficient)) insert_sum(s, t);
  const bool coprime = quotient(both, f.monomial) == g.monomial && common == 1;
  if (!coprime) insert_sum(g.coefficient / common, -f.coefficient / common);
}

Ideal::Division Ideal::divide(const Polynomial& dividend) {
  Division division{dividend, std::vector<Polynomial>(generators_)};
  reduce(division);
  return division;
}

mpz_class Ideal::least_integer() const {
  mpz_class least = 0;
  for (const Element& element : basis_) {
    if (!element.division.remainder.is_constant()) continue;
    if (least == 0 || abs(element.coefficient) < least) least = abs(element.coefficient);
  }
  return least;
}

}  // namespace belitskii
