// Sums over the set partitions of 1 to n.
#pragma once

#include <vector>

#include "solver/numbers/polynomial/polynomial.hpp"

namespace belitskii {

// Entry k - 1 is for size k.
using BySize = std::vector<Polynomial>;

// For each size, the sum of the product of the blocks' numbers. With `eigenvalues`, the blocks also get distinct
// nonzero ones, in t (t-1) ... ways.
BySize over_set_partitions(const BySize& blocks, bool eigenvalues);

}  // namespace belitskii
