// Division and factoring over a finite field, where they differ from those over the integers. On FLINT.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/numbers/field/symbolic_matrix.hpp"

namespace belitskii::symbolic {

class FiniteRing {
 public:
  FiniteRing(Field field, int variables);
  ~FiniteRing();

  std::optional<Polynomial> quotient(const Polynomial& p, const Polynomial& q) const;
  Polynomial common_factor(const Polynomial& p, const Polynomial& q) const;
  // Hensel's lifting, which leaves only the contents to the call above.
  Polynomial common_factor_by_lifting(const Polynomial& p, const Polynomial& q) const;
  // The constant that makes p monic.
  Polynomial leading_inverse(const Polynomial& p) const;
  std::vector<Polynomial> factors(const Polynomial& p) const;

 private:
  struct Context;
  struct Value;

  std::unique_ptr<Context> context_;
};

}  // namespace belitskii::symbolic
