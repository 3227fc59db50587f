// Components, forests and cycles of a matrix's graph on the vertices 1 to n, ignoring directions. On Boost.Graph.
#pragma once

#include <vector>

#include "solver/base/position.hpp"

namespace belitskii {

// The vertex sets of the indecomposable summands (Theorem 4.1), each ascending, sorted by their least vertex.
std::vector<std::vector<int>> components(int n, const std::vector<Position>& arcs);

// For each arc, whether the arcs before it in the list connect its ends. For arcs in Belitskii's order, these are the
// places of the parameters (Theorem 4.4), and the rest are the forest arcs.
std::vector<bool> closes_cycle(int n, const std::vector<Position>& arcs);

// For each arc (i,j) that closes a cycle, the vertices from i to j along the forest arcs. Empty for a forest arc.
std::vector<std::vector<int>> cycles(int n, const std::vector<Position>& arcs);

}  // namespace belitskii
