// A shard's share of a count as JSON, and the sum of all the shares.
#pragma once

#include <string>
#include <vector>

#include "solver/math/count/orbits.hpp"

namespace belitskii {

// What was asked, and the terms.
std::string share_json(const CountRequest& request, const CountTerms& terms);

struct AddedCounts {
  CountRequest request;
  OrbitCounts counts;
};

AddedCounts add_counts(const std::vector<std::string>& paths);

}  // namespace belitskii
