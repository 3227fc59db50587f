// Strong Groebner bases over the integers, which answer for every characteristic at once, with the cofactors that a
// certificate needs. FLINT 2.9 has Buchberger's algorithm only over the rationals, and without cofactors.
#pragma once

#include <vector>

#include "solver/numbers/polynomial/polynomial.hpp"

namespace belitskii {

class Ideal {
 public:
  // dividend = remainder + the sum of cofactors[k] * generators[k].
  struct Division {
    Polynomial remainder;
    std::vector<Polynomial> cofactors = {};
  };

  // This and divide() throw LimitError once their work together passes a fixed budget.
  explicit Ideal(const std::vector<Polynomial>& generators, bool with_cofactors = false);

  // The remainder is zero exactly for members of the ideal.
  Division divide(const Polynomial& dividend);

  // The least positive integer in the ideal, or 0.
  mpz_class least_integer() const;

 private:
  // A division of zero, so its remainder is in the ideal.
  struct Element {
    Division division;
    Monomial monomial;
    mpz_class coefficient;
  };

  void subtract(Division& from, const Polynomial& multiplier, const Element& element);
  void reduce(Division& division);
  void insert(Division division);
  void combine(const Element& f, const Element& g);

  std::size_t generators_;
  std::vector<Element> basis_;
  long work_ = 0;
};

}  // namespace belitskii
