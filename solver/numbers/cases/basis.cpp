#include "solver/numbers/cases/basis.hpp"

#include <algorithm>

namespace belitskii::symbolic {
namespace {

class FieldCoefficients : public Coefficients {
 public:
  explicit FieldCoefficients(Ring& ring) : ring_(ring) {}

  bool is_field() const override { return true; }
  Polynomial image(const Polynomial& p) override { return ring_.bounded(p); }

  // Monic over a finite field, and without a common factor over Q.
  void normalize(Division& division) override {
    const mpz_class prime(ring_.field().characteristic());
    mpz_class unit = content(division.remainder);
    if (prime != 0) mpz_invert(unit.get_mpz_t(), division.remainder.coefficient(0).get_mpz_t(), prime.get_mpz_t());
    for (const Polynomial& cofactor : division.cofactors) unit = prime != 0 ? unit : gcd(unit, content(cofactor));
    const auto change = [&](Polynomial& p) {
      p = prime != 0 ? ring_.bounded(p * Polynomial(unit)) : ring_.quotient(p, Polynomial(unit)).value_or(p);
    };
    change(division.remainder);
    std::ranges::for_each(division.cofactors, change);
  }

  void count_search(std::size_t elements) override { ring_.charge(10 + static_cast<long>(elements)); }
  // The ring has counted the terms.
  void count_step(const Polynomial& /*multiplier*/, const Division& /*result*/) override {}

 private:
  Ring& ring_;
};

}  // namespace

Basis::Basis(Ring& ring, bool tracking)
    : ring_(&ring), basis_(std::make_shared<FieldCoefficients>(ring), tracking, modulus_polynomial(ring.field())) {}

// The codimension is the fewest variables that meet all the leading monomials.
bool Basis::within_codimension(int bound, std::vector<std::size_t>& chosen) const {
  const auto& elements = basis_.elements();
  ring_->charge(10 + static_cast<long>(elements.size()));
  const auto missed = std::ranges::find_if(elements, [&](const GroebnerBasis::Element& e) {
    return std::ranges::none_of(chosen, [&](std::size_t v) { return e.lead[v] != 0; });
  });
  if (missed == elements.end()) return true;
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
  return !basis_.is_everything() && within_codimension(bound, chosen);
}

// If each polynomial cuts the dimension down, a largest component has points where none vanishes. One that does not is
// given an inverse, by Rabinowitsch's trick, which removes the components on which it vanishes. Inverting them all
// would be simpler, and far slower.
std::optional<std::vector<Polynomial>> Basis::covering(std::vector<Polynomial> polynomials) const {
  Basis rest = *this;
  rest.basis_.stop_tracking();
  std::ranges::sort(polynomials);
  std::vector<Polynomial> inverted;
  while (!rest.basis_.is_everything()) {
    int codimension = 0;
    while (!rest.within_codimension(codimension)) codimension++;
    const auto found = std::ranges::find_if(polynomials, [&](const Polynomial& p) {
      Basis cut = rest;
      ring_->charge(10 * static_cast<long>(cut.basis_.elements().size()));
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
