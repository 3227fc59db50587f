#include "solver/numbers/cases/buchberger.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "solver/base/stop.hpp"

namespace belitskii {
namespace {

bool divides(const Monomial& a, const Monomial& b) { return std::ranges::equal(a, b, std::less_equal()); }

Monomial quotient(Monomial a, const Monomial& b) {
  for (std::size_t v = 0; v < a.size(); v++) a[v] = static_cast<std::uint16_t>(a[v] - b[v]);
  return a;
}

Monomial least_multiple(Monomial a, const Monomial& b) {
  for (std::size_t v = 0; v < a.size(); v++) a[v] = std::max(a[v], b[v]);
  return a;
}

}  // namespace

GroebnerBasis::GroebnerBasis(std::shared_ptr<Coefficients> domain, bool tracking, const Polynomial& relation)
    : domain_(std::move(domain)), tracking_(tracking) {
  if (!relation.is_zero()) elements_.push_back({{relation}, relation.monomial(0), 1});
}

void GroebnerBasis::add(const std::vector<Polynomial>& generators) {
  for (const Polynomial& generator : generators) {
    generators_.push_back(generator);
    Division zero{generator, std::vector<Polynomial>(tracking_ ? generators_.size() : 0)};
    if (tracking_) zero.cofactors.back() = -1;
    insert(std::move(zero));
  }
  while (!pairs_.empty() && !is_everything()) {
    stop_if_asked();
    const auto [degree, later, earlier] = pairs_.extract(pairs_.begin()).value();
    combine(later, earlier);
  }
}

Division GroebnerBasis::divide(const Polynomial& dividend) const {
  Division division{dividend, std::vector<Polynomial>(tracking_ ? generators_.size() : 0)};
  reduce(division);
  return division;
}

void GroebnerBasis::stop_tracking() {
  tracking_ = false;
  for (Element& element : elements_) element.zero.cofactors.clear();
}

mpz_class GroebnerBasis::least_integer() const {
  mpz_class least = 0;
  for (const Element& element : elements_) {
    if (!element.zero.remainder.is_constant()) continue;
    if (least == 0 || abs(element.coefficient) < least) least = abs(element.coefficient);
  }
  return least;
}

// Nothing is inserted after a unit.
bool GroebnerBasis::is_everything() const {
  return !elements_.empty() && elements_.back().zero.remainder.is_constant() &&
         (domain_->is_field() || abs(elements_.back().coefficient) == 1);
}

GroebnerBasis::Pair GroebnerBasis::pair(std::size_t first, std::size_t second) const {
  const Monomial both = least_multiple(elements_[first].lead, elements_[second].lead);
  return {std::accumulate(both.begin(), both.end(), 0), std::max(first, second), std::min(first, second)};
}

void GroebnerBasis::add_multiple(Division& to, const Polynomial& multiplier, const Element& element) const {
  to.remainder = domain_->image(to.remainder + multiplier * element.zero.remainder);
  for (std::size_t k = 0; k < element.zero.cofactors.size(); k++) {
    if (element.zero.cofactors[k].is_zero()) continue;
    to.cofactors[k] = domain_->image(to.cofactors[k] + multiplier * element.zero.cofactors[k]);
  }
  domain_->count_step(multiplier, to);
}

// Over a field the latest elements are the most reduced. Over the integers the earliest have the least cofactors.
const GroebnerBasis::Element* GroebnerBasis::divisor_of(const Monomial& monomial, const mpz_class& coefficient) const {
  domain_->count_search(elements_.size());
  const bool field = domain_->is_field();
  for (std::size_t k = 0; k < elements_.size(); k++) {
    const Element& element = elements_[field ? elements_.size() - 1 - k : k];
    if (divides(element.lead, monomial) && (field || abs(element.coefficient) <= abs(coefficient))) return &element;
  }
  return nullptr;
}

void GroebnerBasis::reduce(Division& division) const {
  for (int term = 0; term < division.remainder.length();) {
    const Monomial monomial = division.remainder.monomial(term);
    mpz_class coefficient = division.remainder.coefficient(term);
    const Element* divisor = divisor_of(monomial, coefficient);
    if (divisor == nullptr) {
      term++;
      continue;
    }
    // Over Q there are no fractions, so the dividend is scaled. Over a finite field the divisor is monic.
    if (domain_->is_field() && coefficient % divisor->coefficient != 0) {
      const mpz_class scale = abs(divisor->coefficient) / gcd(coefficient, divisor->coefficient);
      coefficient *= scale;
      division.scale *= Polynomial(scale);
      division.remainder = domain_->image(division.remainder * Polynomial(scale));
      for (Polynomial& cofactor : division.cofactors) {
        if (!cofactor.is_zero()) cofactor = domain_->image(cofactor * Polynomial(scale));
      }
    }
    add_multiple(division, Polynomial(-coefficient / divisor->coefficient, quotient(monomial, divisor->lead)),
                 *divisor);
  }
}

void GroebnerBasis::insert(Division zero) {
  reduce(zero);
  if (zero.remainder.is_zero()) return;
  domain_->normalize(zero);
  elements_.push_back({zero, zero.remainder.monomial(0), zero.remainder.coefficient(0)});
  for (std::size_t k = 0; k + 1 < elements_.size(); k++) pairs_.insert(pair(k, elements_.size() - 1));
}

// Buchberger's chain criterion, which looks at the monomials alone, and so needs a field.
bool GroebnerBasis::follows_from_others(std::size_t first, std::size_t second) const {
  const Monomial both = least_multiple(elements_[first].lead, elements_[second].lead);
  domain_->count_search(2 * elements_.size());
  for (std::size_t k = 0; k < elements_.size(); k++) {
    if (k == first || k == second || !divides(elements_[k].lead, both)) continue;
    if (!pairs_.contains(pair(k, first)) && !pairs_.contains(pair(k, second))) return true;
  }
  return false;
}

// By number, since an insertion moves the elements.
void GroebnerBasis::combine(std::size_t later, std::size_t earlier) {
  const Monomial both = least_multiple(elements_[later].lead, elements_[earlier].lead);
  const auto insert_sum = [&](const mpz_class& of_later, const mpz_class& of_earlier) {
    Division sum{0, std::vector<Polynomial>(tracking_ ? generators_.size() : 0)};
    add_multiple(sum, Polynomial(of_later, quotient(both, elements_[later].lead)), elements_[later]);
    add_multiple(sum, Polynomial(of_earlier, quotient(both, elements_[earlier].lead)), elements_[earlier]);
    insert(std::move(sum));
  };
  const mpz_class f = elements_[later].coefficient;
  const mpz_class g = elements_[earlier].coefficient;
  mpz_class common;
  mpz_class s;
  mpz_class t;
  mpz_gcdext(common.get_mpz_t(), s.get_mpz_t(), t.get_mpz_t(), f.get_mpz_t(), g.get_mpz_t());
  const bool field = domain_->is_field();
  if (!field && common != abs(f) && common != abs(g)) insert_sum(s, t);
  const bool coprime = quotient(both, elements_[later].lead) == elements_[earlier].lead && (field || common == 1);
  if (!coprime && !(field && follows_from_others(later, earlier))) insert_sum(g / common, -f / common);
}

}  // namespace belitskii
