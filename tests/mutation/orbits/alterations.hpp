// The alterations that only a `claim orbits` has.
#pragma once

#include "tests/mutation/alter.hpp"

namespace mutation {

std::vector<Alteration> alterations_of_steps();
std::vector<Alteration> alterations_of_statements();

}  // namespace mutation
