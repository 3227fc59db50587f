// Elementary similarity operations (Section 2.3).
#pragma once

#include <vector>

#include "solver/numbers/field/matrix.hpp"

namespace belitskii {

// O_{p,q}^t, for p < q: conjugation by I + t E_pq. It adds t times row q to row p, and then subtracts t times column p
// from column q.
struct Eso {
  Position at;
  Element coefficient;
};

// In place, on any square matrix.
void apply_eso(const Eso& eso, Matrix& a);

// The ESOs, in the order of application, that together conjugate by the unitriangular U. They are in Belitskii's
// order, as in Theorem 2.14.
std::vector<Eso> eso_sequence(const Matrix& u);

}  // namespace belitskii
