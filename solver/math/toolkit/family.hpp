// The indecomposable canonical forms with minimal polynomial x^3 and up to about n^2/18 parameters (Theorem 4.11).
//
// No ESO that stabilizes QU_n changes any of the construction's extra arcs, so every subset of them is canonical.
#pragma once

#include "solver/math/graph/row.hpp"

namespace belitskii {

constexpr int kMinFamilySize = 6;

// The most parameters that the construction reaches. For n = 1 mod 3 that is more than the theorem states. Throws
// InputError below kMinFamilySize, and LimitError past kMaxVertices.
int family_parameters(int n);

// The construction's forest arcs, and the first of its other arcs in Belitskii's order. Throws InputError unless
// `parameters` is from 0 to family_parameters(n). Past kMaxVariables parameters the row can be shown but not certified.
Row family(int n, int parameters);

}  // namespace belitskii
