// Exact arithmetic with the irrational numbers in Z3's real models. A number is a polynomial in *roots*, each given by
// an integer polynomial and an interval on which it changes sign. Only the test for zero needs more than ring
// operations, and a lower bound on nonzero values decides it, so no factoring or common number field is needed.
#pragma once

#include <gmpxx.h>

#include <vector>

#include "proofs/smt/polynomial.hpp"

namespace smt {

struct Root {
  std::vector<mpz_class> coefficients;  // of x^0, x^1, ...
  mpq_class low;
  mpq_class high;

  bool operator==(const Root& other) const = default;
};

class Roots {
 public:
  // The root as a number. Throws std::runtime_error unless its polynomial changes sign on its interval.
  Polynomial add(const Root& root);
  // Throws std::runtime_error if the test would need an absurd precision.
  bool is_zero(const Polynomial& number) const;
  const std::vector<Root>& list() const { return roots_; }

 private:
  std::vector<Root> roots_;
  // The intervals only shrink, so all tests hold for one root even if an interval began with several.
  mutable std::vector<Root> narrowed_;
};

}  // namespace smt
