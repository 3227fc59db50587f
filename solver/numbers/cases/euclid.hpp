// Euclid's algorithm in several symbols, over a finite field or a number field. The ring does each product and each
// division, so the work is counted, and can be stopped.
#pragma once

#include "solver/numbers/cases/ring.hpp"

namespace belitskii::symbolic {

Polynomial leading_in(const Polynomial& p, int variable);

// The common factor of p's coefficients, as a polynomial in that variable, and of `common`.
Polynomial content_in(Ring& ring, const Polynomial& p, int variable, Polynomial common = {});

// The greatest common factor, made normal.
Polynomial euclid(Ring& ring, const Polynomial& p, const Polynomial& q);

}  // namespace belitskii::symbolic
