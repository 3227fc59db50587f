// The numbers of orbits, from the averages of math/states.
#pragma once

#include "solver/math/count/orbits.hpp"

namespace belitskii {

OrbitCounts count_by_states(const CountRequest& request);

// For a pattern group. It takes a count over F_2 to tell.
bool walk_is_in_reach(const CountRequest& request);

}  // namespace belitskii
