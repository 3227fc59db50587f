#include "solver/math/graph/components.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <numeric>

#include "solver/base/error.hpp"

namespace belitskii {
namespace {

// Vertex v is Boost's v - 1.
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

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
  Graph forest(ix(n));
  std::vector<std::size_t> toward_head(ix(n));
  for (std::size_t k = 0; k < arcs.size(); k++) {
    const auto [i, j] = arcs[k];
    if (!closes[k]) {
      boost::add_edge(ix(i - 1), ix(j - 1), forest);
      continue;
    }
    const auto recorder = boost::record_predecessors(toward_head.data(), boost::on_tree_edge());
    boost::breadth_first_search(forest, ix(j - 1), boost::visitor(boost::make_bfs_visitor(recorder)));
    for (int v = i; v != j; v = static_cast<int>(toward_head[ix(v - 1)]) + 1) paths[k].push_back(v);
    paths[k].push_back(j);
  }
  return paths;
}

}  // namespace belitskii
