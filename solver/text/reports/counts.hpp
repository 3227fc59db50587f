// The numbers of orbits, in words and as one line of JSON (docs/classify.md).
#pragma once

#include <string>

#include "solver/math/count/orbits.hpp"

namespace belitskii {

std::string count_text(const CountRequest& request, const OrbitCounts& counts);
std::string count_json(const CountRequest& request, const OrbitCounts& counts);

}  // namespace belitskii
