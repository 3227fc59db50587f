// The graph of a matrix: forest arcs, and arcs that close a cycle.
#pragma once

#include <numeric>

#include "../matrix.hpp"
#include "fault.hpp"
#include "space.hpp"

namespace checker::rules {

// The components of a graph that is built arc by arc.
class Components {
 public:
  explicit Components(unsigned n) : n_(n), count_(n) { std::iota(root_.begin(), root_.begin() + n + 1, 0); }

  unsigned count() const { return count_; }
  bool connected(unsigned i, unsigned j) const { return root_[i] == root_[j]; }

  // Says whether e is a forest arc.
  bool add(Position e) {
    const std::uint16_t from = root_[e.i];
    const std::uint16_t to = root_[e.j];
    if (from == to) return false;
    std::replace(root_.begin(), root_.begin() + n_ + 1, from, to);
    --count_;
    return true;
  }

  // Those of the union of the two graphs.
  Components with(Components other) const {
    for (unsigned v = 1; v <= n_; ++v) other.add({v, root_[v]});
    return other;
  }

 private:
  unsigned n_, count_;
  std::array<std::uint16_t, limit::size.most + 1> root_{};  // a vertex that stands for the component
};

using Forest = std::set<Position>;

inline Forest forest_arcs(const Space& space, const Matrix& a) {
  Forest forest;
  Components components(a.size());
  for (const Position e : space.positions()) {
    if (a.is_arc(e) && components.add(e)) forest.insert(e);
  }
  return forest;
}

inline Fault cycle(const Forest& forest, Position e, const std::vector<unsigned>& path) {
  const auto earlier_forest_arc = [&](Position p) { return forest.contains(p) && p < e; };
  if (path.empty() || path.front() != e.i) return {Why::path_start};
  std::set<unsigned> seen{path.front()};
  for (std::size_t k = 1; k < path.size(); ++k) {
    const unsigned u = path[k - 1];
    const unsigned v = path[k];
    if (!earlier_forest_arc({u, v}) && !earlier_forest_arc({v, u})) return {Why::path_step};
    if (!seen.insert(v).second) return {Why::path_repeats};
  }
  if (path.back() != e.j) return {Why::path_end};
  return {};
}

}  // namespace checker::rules
