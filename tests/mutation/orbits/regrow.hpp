// One wrong step changes every state after it. To finish such a proof, the forger needs a small prover of its own.
#pragma once

#include "tests/mutation/orbits/outline.hpp"

namespace mutation {

// Replaces the subproof that starts at this line by a new one, and repairs the totals. The new one starts with `step`,
// unless that is empty. Its other lines are mostly right.
void regrow(Mutant& mutant, std::size_t line, const Subproof& old, const std::string& step, Random& random);

// A line of words and then numbers.
std::string line_with(std::string words, const std::vector<int>& numbers);

}  // namespace mutation
