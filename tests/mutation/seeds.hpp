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
  kCounts,
  // That of version 3.
  kOrbits
};

const std::vector<Mutant>& seeds(Family family);
std::vector<Family> all_families();

// Runs a command that writes `seed`, which is a certificate or a directory with a table.
Mutant written_by(const std::string& command);
std::vector<Mutant> orbits_seeds();

}  // namespace mutation
