// The forest arcs of a matrix, added in Belitskii's order, and the rule `cycle`.
#pragma once

#include <numeric>
#include <set>

#include "reasons.hpp"

namespace checker {

class Forest {
 public:
  explicit Forest(unsigned n) : component_(n + 1) { std::iota(component_.begin(), component_.end(), 0); }

  // Takes the next arc, and says whether it is a forest arc.
  bool add(Position e) {
    const unsigned from = component_[e.i];
    const unsigned to = component_[e.j];
    if (from == to) return false;
    std::replace(component_.begin(), component_.end(), from, to);
    arcs_.insert({{e.i, e.j}, {e.j, e.i}});
    return true;
  }

  // The CYCLE line of e.
  void cycle(Reader& in, Reasons& reasons, Position e) const {
    reasons.start_line(e);
    if (!in.accept("cycle")) in.unexpected("'cycle', since the arc closes one", "cycle");
    unsigned vertex = whole(in.take(), take_number);
    require(vertex == e.i, "cycle", "the path does not start where the arc starts");
    for (std::set<unsigned> seen{vertex}; !in.at_end_of_line();) {
      const unsigned next = whole(in.take(), take_number);
      require(arcs_.contains({vertex, next}), "cycle", "a step is not a forest arc before this one");
      require(seen.insert(next).second, "cycle", "a vertex is repeated");
      vertex = next;
    }
    require(vertex == e.j, "cycle", "the path does not end where the arc ends");
    in.end_line();
  }

 private:
  std::vector<unsigned> component_;
  std::set<std::pair<unsigned, unsigned>> arcs_;  // in both directions
};

}  // namespace checker
