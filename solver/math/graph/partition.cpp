#include "solver/math/graph/partition.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"

namespace belitskii {

Partition::Partition(int n, const std::vector<Position>& chain_arcs) {
  if (n < 0) throw InputError("a partition's size cannot be negative");
  successor_ = predecessor_ = std::vector<int>(ix(n));
  for (const auto [i, j] : chain_arcs) {
    if (i < 1 || i >= j || j > n || successor(i) != 0 || predecessor(j) != 0) {
      throw InputError(fmt::format("with the arc ({},{}), the rows' first entries do not form a subpermutation", i, j));
    }
    successor_[ix(i - 1)] = j;
    predecessor_[ix(j - 1)] = i;
  }
}

Partition Partition::none(int n) {
  Partition alone(n, {});
  alone.has_chains_ = false;
  return alone;
}

std::vector<std::vector<int>> Partition::chains() const {
  std::vector<std::vector<int>> chains;
  for (int tail = 1; tail <= size(); tail++) {
    if (predecessor(tail) != 0) continue;
    chains.emplace_back();
    for (int v = tail; v != 0; v = successor(v)) chains.back().push_back(v);
  }
  return chains;
}

std::vector<Position> Partition::chain_arcs() const {
  std::vector<Position> arcs;
  for (int i = size(); i >= 1; i--) {
    if (successor(i) != 0) arcs.push_back({i, successor(i)});
  }
  return arcs;
}

bool Partition::listed_before(const Partition& other) const {
  const auto chains = std::ranges::count(successor_, 0);
  if (const auto others = std::ranges::count(other.successor_, 0); chains != others) return chains < others;
  for (int tail = 1; tail <= size(); tail++) {
    for (int v = predecessor(tail) == 0 ? tail : 0; v != 0; v = successor(v)) {
      if (successor(v) != other.successor(v)) return successor(v) < other.successor(v);
    }
  }
  return false;
}

}  // namespace belitskii
