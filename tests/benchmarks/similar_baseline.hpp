// What a user would do without this product: solve XA = CX for an upper triangular X, with FLINT's dense null space.
#pragma once

#include "solver/numbers/field/matrix.hpp"

namespace benchmarks {

// For nilpotent matrices over Q or GF(p) with p > n.
bool similar_by_null_space(const belitskii::Matrix& a, const belitskii::Matrix& c);

}  // namespace benchmarks
