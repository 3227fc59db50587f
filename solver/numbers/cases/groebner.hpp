// Ideals over the integers, which answer for every characteristic at once.
#pragma once

#include <vector>

#include "solver/numbers/cases/buchberger.hpp"

namespace belitskii {

// In operations on terms, not in seconds, so that the output is the same on every machine.
constexpr long kGroebnerBudget = 20'000'000;

class Ideal {
 public:
  // dividend = remainder + the sum of cofactors[k] * generators[k].
  struct Division {
    Polynomial remainder;
    std::vector<Polynomial> cofactors = {};
  };

  // This and divide() throw LimitError once their work together passes the budget.
  explicit Ideal(const std::vector<Polynomial>& generators, bool with_cofactors = false, long budget = kGroebnerBudget);

  // The remainder is zero exactly for members of the ideal.
  Division divide(const Polynomial& dividend);

  // The least positive integer in the ideal, or 0.
  mpz_class least_integer() const { return basis_.least_integer(); }

 private:
  GroebnerBasis basis_;
};

}  // namespace belitskii
