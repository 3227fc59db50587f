#include "solver/numbers/cases/basis.hpp"

#include <algorithm>
#include <numeric>

namespace belitskii::symbolic {
namespace {

// The least monomial that makes `from` a multiple of `to`.
Monomial shortfall(const Monomial& from, const Monomial& to) {
  Monomial missing{};
  std::ranges::transform(to, from, missing.begin(),
                         [](int t, int f) { return static_cast<std::uint16_t>(std::max(t - f, 0)); });
  return missing;
}

bool is_multiple(const Monomial& multiple, const Monomial& of) {
  return std::ranges::equal(multiple, of, std::greater_equal());
}

Monomial lcm_of(const Monomial& a, const Monomial& b) {
  Monomial both{};
  std::ranges::transform(a, b, both.begin(), std::ranges::max);
  return both;
}

template <class Change>
void change_all(Division& division, Change change) {
  division.remainder = change(division.remainder);
  for (Polynomial& cofactor : division.cofactors) cofactor = change(cofactor);
}

}  // namespace

Basis::Basis(Ring& ring, bool tracking) : ring_(&ring), tracking_(tracking) {
  if (ring.field().degree() == 1) return;
  const Polynomial modulus = modulus_polynomial(ring.field());
  elements_.push_back({{modulus}, modulus.monomial(0)});
}

// Over a finite field the element is monic, so nothing is scaled.
void Basis::cancel(Division& from, int term, const Element& element) const {
  mpq_class ratio(from.remainder.coefficient(term), element.zero.remainder.coefficient(0));
  ratio.canonicalize();
  const Polynomial multiplier(-ratio.get_num(), shortfall(element.lead, from.remainder.monomial(term)));
  if (ratio.get_den() != 1) {
    const Polynomial scale(ratio.get_den());
    change_all(from, [&](const Polynomial& p) { return ring_->times(p, scale); });
    from.scale *= scale;
  }
  from.remainder = ring_->bounded(from.remainder + multiplier * element.zero.remainder);
  for (std::size_t k = 0; k < element.zero.cofactors.size(); k++) {
    if (element.zero.cofactors[k].is_zero()) continue;
    from.cofactors[k] = ring_->bounded(from.cofactors[k] + multiplier * element.zero.cofactors[k]);
  }
}

void Basis::reduce(Division& division) const {
  division.cofactors.resize(tracking_ ? equations_.size() : 0);
  for (int term = 0; term < division.remainder.length();) {
    const Monomial monomial = division.remainder.monomial(term);
    ring_->charge(10 + static_cast<long>(elements_.size()));
    // The latest elements are the most reduced.
    const auto divisor = std::find_if(elements_.rbegin(), elements_.rend(),
                                      [&](const Element& e) { return is_multiple(monomial, e.lead); });
    if (divisor == elements_.rend()) {
      term++;
    } else {
      cancel(division, term, *divisor);
    }
  }
}

Division Basis::divide(const Polynomial& dividend) const {
  Division division{dividend};
  reduce(division);
  return division;
}

std::tuple<int, std::size_t, std::size_t> Basis::pair(std::size_t first, std::size_t second) const {
  const Monomial both = lcm_of(elements_[first].lead, elements_[second].lead);
  return {std::accumulate(both.begin(), both.end(), 0), std::max(first, second), std::min(first, second)};
}

void Basis::insert(Division zero) {
  reduce(zero);
  if (zero.remainder.is_zero()) return;
  if (const mpz_class prime(ring_->field().characteristic()); prime != 0) {
    mpz_class inverse;
    mpz_invert(inverse.get_mpz_t(), zero.remainder.coefficient(0).get_mpz_t(), prime.get_mpz_t());
    change_all(zero, [&](const Polynomial& p) { return ring_->bounded(p * Polynomial(inverse)); });
  } else {
    mpz_class common = content(zero.remainder);
    for (const Polynomial& cofactor : zero.cofactors) common = gcd(common, content(cofactor));
    change_all(zero, [&](const Polynomial& p) { return ring_->quotient(p, Polynomial(common)).value_or(p); });
  }
  const Monomial lead = zero.remainder.monomial(0);
  elements_.push_back({std::move(zero), lead});
  ring_->charge(10 * static_cast<long>(elements_.size()));
  for (std::size_t k = 0; k + 1 < elements_.size(); k++) pairs_.insert(pair(k, elements_.size() - 1));
}

// Buchberger's two criteria.
bool Basis::is_redundant(std::size_t first, std::size_t second) const {
  if (shortfall(elements_[first].lead, elements_[second].lead) == elements_[second].lead) return true;
  const Monomial both = lcm_of(elements_[first].lead, elements_[second].lead);
  ring_->charge(2 * static_cast<long>(elements_.size()));
  for (std::size_t k = 0; k < elements_.size(); k++) {
    if (k == first || k == second || !is_multiple(both, elements_[k].lead)) continue;
    if (!pairs_.contains(pair(k, first)) && !pairs_.contains(pair(k, second))) return true;
  }
  return false;
}

bool Basis::is_everything() const { return !elements_.empty() && elements_.back().zero.remainder.is_constant(); }

void Basis::add(const Polynomial& equation) {
  equations_.push_back(equation);
  Division zero{equation, std::vector<Polynomial>(tracking_ ? equations_.size() : 0)};
  if (tracking_) zero.cofactors.back() = -1;
  insert(zero);
  while (!pairs_.empty() && !is_everything()) {
    const auto [degree, later, earlier] = *pairs_.begin();
    pairs_.erase(pairs_.begin());
    if (is_redundant(later, earlier)) continue;
    const Polynomial shift(1, shortfall(elements_[later].lead, elements_[earlier].lead));
    Division sum = elements_[later].zero;
    sum.cofactors.resize(zero.cofactors.size());
    change_all(sum, [&](const Polynomial& p) { return ring_->bounded(p * shift); });
    // The ring has divided by the generator's equation already.
    if (earlier != 0 || ring_->field().degree() == 1) cancel(sum, 0, elements_[earlier]);
    insert(std::move(sum));
  }
}

// The codimension is the fewest variables that meet all the leading monomials.
bool Basis::within_codimension(int bound, std::vector<std::size_t>& chosen) const {
  ring_->charge(10 + static_cast<long>(elements_.size()));
  const auto missed = std::ranges::find_if(elements_, [&](const Element& e) {
    return std::ranges::none_of(chosen, [&](std::size_t v) { return e.lead[v] != 0; });
  });
  if (missed == elements_.end()) return true;
  for (std::size_t v = 0; bound > 0 && v < missed->lead.size(); v++) {
    if (missed->lead[v] == 0) continue;
    chosen.push_back(v);
    if (within_codimension(bound - 1, chosen)) return true;
    chosen.pop_back();
  }
  return false;
}

bool Basis::within_codimension(int bound) const {
  std::vector<std::size_t> chosen;
  return !is_everything() && within_codimension(bound, chosen);
}

// If each polynomial cuts the dimension down, a largest component has points where none vanishes. One that does not is
// given an inverse, by Rabinowitsch's trick, which removes the components on which it vanishes. Inverting them all
// would be simpler, and far slower.
std::optional<std::vector<Polynomial>> Basis::covering(std::vector<Polynomial> polynomials) const {
  Basis rest = *this;
  rest.tracking_ = false;
  for (Element& element : rest.elements_) element.zero.cofactors.clear();
  std::ranges::sort(polynomials);
  std::vector<Polynomial> inverted;
  while (!rest.is_everything()) {
    int codimension = 0;
    while (!rest.within_codimension(codimension)) codimension++;
    const auto found = std::ranges::find_if(polynomials, [&](const Polynomial& p) {
      Basis cut = rest;
      ring_->charge(10 * static_cast<long>(cut.elements_.size()));
      cut.add(p);
      return cut.within_codimension(codimension);
    });
    if (found == polynomials.end()) return std::nullopt;
    if (rest.divide(*found).remainder.is_zero()) {
      rest.add(1);
    } else {
      rest.add(
          ring_->bounded(*found * Polynomial::variable(ring_->variables() + static_cast<int>(inverted.size())) - 1));
    }
    inverted.push_back(*found);
    polynomials.erase(found);
  }
  return inverted;
}

}  // namespace belitskii::symbolic
