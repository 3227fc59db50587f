// Ideals over the ring's one field. Over the integers, coefficients grow so fast on users' polynomials, which are
// denser than the search's, that an Ideal soon passes its budget. Over GF(p^k) the generator is one more variable.
#pragma once

#include <optional>
#include <vector>

#include "solver/numbers/cases/buchberger.hpp"
#include "solver/numbers/cases/ring.hpp"

namespace belitskii::symbolic {

class Basis {
 public:
  // With `tracking`, division reports the cofactors of the equations.
  Basis(Ring& ring, bool tracking);

  void add(const Polynomial& equation) { basis_.add({equation}); }
  const std::vector<Polynomial>& equations() const { return basis_.generators(); }
  Division divide(const Polynomial& dividend) const { return basis_.divide(dividend); }

  // Some of the polynomials, of which one vanishes at each solution. Nothing if there is a solution where none does.
  std::optional<std::vector<Polynomial>> covering(std::vector<Polynomial> polynomials) const;

 private:
  bool within_codimension(int bound, std::vector<std::size_t>& chosen) const;
  bool within_codimension(int bound) const;

  Ring* ring_;
  GroebnerBasis basis_;
};

}  // namespace belitskii::symbolic
