// Division and factoring over a number field, which FLINT lacks in several variables. The polynomials have integer
// coefficients, so a quotient may need an integer denominator.
#pragma once

#include <optional>
#include <vector>

#include "solver/numbers/cases/ring.hpp"

namespace belitskii::symbolic {

class NumberRing {
 public:
  // The ring does the products, and counts the work.
  explicit NumberRing(Ring& ring) : ring_(ring) {}

  std::optional<Fraction> quotient(Polynomial p, const Polynomial& q);
  // The constant multiple whose leading coefficient is a positive integer, with no common factor.
  Polynomial normal(const Polynomial& p);
  // In lowest terms, with a denominator whose leading coefficient is a positive integer.
  Fraction fraction(const Polynomial& numerator, const Polynomial& denominator);
  std::vector<Polynomial> factors(const Polynomial& p);

 private:
  Fraction leading_inverse(Polynomial p);
  Polynomial divided(const Polynomial& p, const Polynomial& q) { return quotient(p, q).value().numerator; }
  // Of a polynomial that is squarefree, and has no content in the symbol v.
  void add_factors_by_norm(const Polynomial& p, int v, std::vector<Polynomial>& found);

  Ring& ring_;
};

}  // namespace belitskii::symbolic
