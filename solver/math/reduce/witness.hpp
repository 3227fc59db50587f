// Why a position of a matrix is kept or removable, as in docs/certificates.md.
#pragma once

#include <vector>

#include "solver/math/graph/space.hpp"
#include "solver/numbers/field/matrix.hpp"

namespace belitskii {

struct Verdict {
  Position at;
  bool kept = false;
  // In Belitskii's order. If the position e is kept, this is a Y with Y_e = 1. If not, it is an X with [X,A]_e = 1.
  std::vector<Entry> witness;
};

// One for each of the positions, which must be in Belitskii's order. The matrix need not be canonical, but the time is
// far less if it is.
std::vector<Verdict> verdicts(const Matrix& a, const std::vector<Position>& positions, const Space& space = {});

}  // namespace belitskii
