// The ranks of the alternating forms λ([a,b]), one functional λ at a time.
#pragma once

#include "tests/mutation/judge/algebra.hpp"
#include "tests/mutation/judge/field.hpp"

namespace judge {

// By rank, the number of functionals, in totals_field(). Empty if there are too many to try.
const std::map<int, int>& functionals_by_rank(const Algebra& algebra, const Field& field);

}  // namespace judge
