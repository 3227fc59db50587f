// Components, forests and cycles of a matrix's graph on the vertices 1 to n, ignoring directions.
#pragma once

#include <vector>

#include "solver/base/position.hpp"

namespace belitskii {

// One step of a closed walk: from i to j, or from j to i.
struct Step {
  Position at;
  bool forward = true;
};

// The components of a graph that grows. Each vertex holds its label, so a question takes one comparison; the graphs are
// too small for trees of links to pay.
class Components {
 public:
  explicit Components(int n);

  int of(int vertex) const { return label_[ix(vertex)]; }
  bool connects(Position arc) const { return of(arc.i) == of(arc.j); }
  // The head's component takes the tail's label; false if it has it already. Throws InputError unless both ends
  // are vertices.
  bool join(Position arc);

 private:
  std::vector<int> label_;
};

// The vertex sets of the indecomposable summands (Theorem 4.1), each ascending, sorted by their least vertex.
std::vector<std::vector<int>> components(int n, const std::vector<Position>& arcs);

// For each arc, whether the arcs before it in the list connect its ends. For arcs in Belitskii's order, these are the
// places of the parameters (Theorem 4.4), and the rest are the forest arcs.
std::vector<bool> closes_cycle(int n, const std::vector<Position>& arcs);

// For each arc (i,j) that closes a cycle, the vertices from i to j along the forest arcs. Empty for a forest arc.
// A loop has just its vertex.
std::vector<std::vector<int>> cycles(int n, const std::vector<Position>& arcs);

}  // namespace belitskii
