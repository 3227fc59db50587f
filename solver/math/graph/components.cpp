#include "solver/math/graph/components.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "solver/base/error.hpp"

namespace belitskii {
namespace {

// Each vertex's neighbours.
using Forest = std::vector<std::vector<int>>;

// The vertices on the way from one vertex to another of the same tree.
std::vector<int> path_in(const Forest& forest, int from, int to) {
  std::vector<int> toward_end(forest.size());
  std::vector<int> waiting{to};
  while (!waiting.empty()) {
    const int v = waiting.back();
    waiting.pop_back();
    for (const int next : forest[ix(v)]) {
      if (next == toward_end[ix(v)]) continue;
      toward_end[ix(next)] = v;
      waiting.push_back(next);
    }
  }
  std::vector<int> path{from};
  while (path.back() != to) path.push_back(toward_end[ix(path.back())]);
  return path;
}

}  // namespace

Components::Components(int n) : label_(ix(std::max(n, 0) + 1)) { std::iota(label_.begin(), label_.end(), 0); }

bool Components::join(Position arc) {
  if (std::min(arc.i, arc.j) < 1 || std::max(arc.i, arc.j) >= std::ssize(label_)) {
    throw InputError(fmt::format("the arc ({},{}) is outside the vertices 1 to {}", arc.i, arc.j, label_.size() - 1));
  }
  if (connects(arc)) return false;
  std::ranges::replace(label_, of(arc.j), of(arc.i));
  return true;
}

std::vector<std::vector<int>> components(int n, const std::vector<Position>& arcs) {
  Components graph(n);
  for (const Position arc : arcs) graph.join(arc);
  std::vector<std::vector<int>> sets(ix(std::max(n, 0)));
  for (int v = 1; v <= n; v++) sets[ix(graph.of(v) - 1)].push_back(v);
  std::erase(sets, std::vector<int>{});
  std::ranges::sort(sets);
  return sets;
}

std::vector<bool> closes_cycle(int n, const std::vector<Position>& arcs) {
  Components graph(n);
  std::vector<bool> closes;
  closes.reserve(arcs.size());
  for (const Position arc : arcs) closes.push_back(!graph.join(arc));
  return closes;
}

std::vector<std::vector<int>> cycles(int n, const std::vector<Position>& arcs) {
  const std::vector<bool> closes = closes_cycle(n, arcs);
  std::vector<std::vector<int>> paths(arcs.size());
  Forest forest(ix(n + 1));
  for (std::size_t k = 0; k < arcs.size(); k++) {
    const auto [i, j] = arcs[k];
    if (closes[k]) {
      paths[k] = path_in(forest, i, j);
    } else {
      forest[ix(i)].push_back(j);
      forest[ix(j)].push_back(i);
    }
  }
  return paths;
}

}  // namespace belitskii
