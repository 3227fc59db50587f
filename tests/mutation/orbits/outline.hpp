// The proof of a `claim orbits` as a tree, and the totals that it would give if each of its lines were right.
#pragma once

#include "tests/mutation/mutant.hpp"
#include "tests/mutation/orbits/state.hpp"

namespace mutation {

// A PROOF or a POINTS.
struct Subproof {
  State state;
  std::size_t end = 0;  // past its last line
};

// By their first lines. Empty if the proof is too spoiled to read.
std::map<std::size_t, Subproof> subproofs(const Mutant& mutant);

// Leaves such a proof as it is.
void repair_totals(Mutant& mutant);

}  // namespace mutation
