// True certificates to start from: some of certs/, and some that the solver writes now.
#pragma once

#include "tests/mutation/mutant.hpp"

namespace mutation {

enum class Family {
  kTables,
  kForms,
  kRefutations,
  kMatrices,
  // Those of version 2.
  kSpaceTables,
  kSpaceForms,
  kSpaceRefutations,
  kSpaceMatrices,
  kNumberFields,
  kCounts
};

const std::vector<Mutant>& seeds(Family family);
std::vector<Family> all_families();

}  // namespace mutation
