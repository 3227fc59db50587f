// The numbers of orbits, from the averages of math/states.
#pragma once

#include "solver/math/count/orbits.hpp"

namespace belitskii {

OrbitCounts count_by_states(const CountRequest& request);

}  // namespace belitskii
