// True certificates to start from: some of certs/, and some that the solver writes now.
#pragma once

#include "tests/mutation/mutant.hpp"

namespace mutation {

enum class Family { kTables, kForms, kRefutations, kMatrices };

const std::vector<Mutant>& seeds(Family family);

}  // namespace mutation
