#include "solver/math/graph/components.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/pending/disjoint_sets.hpp>

namespace belitskii {
namespace {

// Vertex v is Boost's v - 1.
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

}  // namespace

std::vector<std::vector<int>> components(int n, const std::vector<Position>& arcs) {
  Graph graph(ix(n));
  for (const auto [i, j] : arcs) boost::add_edge(ix(i - 1), ix(j - 1), graph);
  std::vector<int> label(ix(n));
  std::vector<std::vector<int>> sets(ix(boost::connected_components(graph, label.data())));
  for (int v = 1; v <= n; v++) sets[ix(label[ix(v - 1)])].push_back(v);
  return sets;
}

std::vector<bool> closes_cycle(int n, const std::vector<Position>& arcs) {
  boost::disjoint_sets_with_storage<> sets(ix(n + 1));
  std::vector<bool> closes;
  for (const auto [i, j] : arcs) {
    closes.push_back(sets.find_set(ix(i)) == sets.find_set(ix(j)));
    sets.union_set(ix(i), ix(j));
  }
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
