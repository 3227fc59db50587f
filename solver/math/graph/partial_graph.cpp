#include "solver/math/graph/partial_graph.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace belitskii {

PartialGraph::PartialGraph(const Scope& scope, int cut)
    : scope_(scope), plain_(scope.space.is_plain()), order_(scope.space.positions(scope.n)), component_(scope.n) {
  for (int v = 1; v <= scope.n; v++) tails_ |= vertex_bit(v);
  for (const auto [k, l] : belitskii_order(scope.n)) {
    if (!scope.space.precedes(k, l)) continue;
    later_[ix(k)] |= vertex_bit(l);
    earlier_[ix(l)] |= vertex_bit(k);
  }
  if (!plain_ && scope.connected) connection_.emplace(scope.n, order_);
  if (scope.shard) {
    cut_depth_ = static_cast<int>(std::ranges::count_if(order_, [&](Position at) { return at.i > scope.n - cut; }));
  }
}

Row PartialGraph::row(const Conditions& conditions) const {
  std::vector<Position> all;
  all.reserve(arcs_.size());
  for (const Arc& arc : arcs_) all.push_back(position(arc.e));
  Row type = graph_type(scope_.n, std::move(all), plain_);
  type.conditions = conditions;
  return type;
}

bool PartialGraph::starts_inside() const {
  if (scope_.shard && cut_depth_ == 0 && !in_shard(false)) return false;
  if (!connection_) return true;
  const ComponentMasks no_arcs(scope_.n);
  for (int v = 2; v <= scope_.n; v++) {
    if (!connection_->joins({1, v}, 0, no_arcs)) return false;
  }
  return true;
}

// A row's first arc must be its chain arc.
bool PartialGraph::fits_partition(int e, bool arc) const {
  const auto [i, j] = position(e);
  return successor(i) != 0 || arc == (j == scope_.partition->successor(i));
}

// The last position of the cut is being decided, so the graph does not have its arc yet.
bool PartialGraph::in_shard(bool last_is_arc) const {
  std::int64_t hash = 1;
  auto arc = arcs_.begin();
  for (int e = 0; e < cut_depth_; e++) {
    const bool listed = arc != arcs_.end() && arc->e == e;
    if (listed) ++arc;
    const bool is_arc = e + 1 == cut_depth_ ? last_is_arc : listed;
    hash = (hash * 48271 + (is_arc ? 1 : 0)) % 2147483647;
  }
  return hash % scope_.shard->count + 1 == scope_.shard->index;
}

}  // namespace belitskii
