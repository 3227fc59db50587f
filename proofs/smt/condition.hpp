// Reads one condition of a row, such as `a+1=0` or `(a+1)*b != 2`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "proofs/smt/row.hpp"

namespace smt {

// Throws Unusable or PastLimit.
Condition read_condition(std::string_view text, const std::vector<std::string>& parameters);

}  // namespace smt
