#include "solver/math/reduce/scaling.hpp"

#include <algorithm>

#include "solver/math/graph/components.hpp"

namespace belitskii {

std::vector<Position> forest_arcs(int n, const std::vector<Position>& arcs) {
  const std::vector<bool> closes = closes_cycle(n, arcs);
  std::vector<Position> forest;
  for (std::size_t k = 0; k < arcs.size(); k++) {
    if (!closes[k]) forest.push_back(arcs[k]);
  }
  return forest;
}

Matrix forest_scaling(const Matrix& a, const std::vector<Entry>& wanted) {
  Matrix d(a.field(), a.size());
  for (int root = 1; root <= a.size(); root++) {
    if (!d(root, root).is_zero()) continue;
    d(root, root) = a.field().one();
    for (bool grown = true; grown;) {
      grown = false;
      for (const auto& [at, weight] : wanted) {
        Element& tail = d(at.i, at.i);
        Element& head = d(at.j, at.j);
        if (tail.is_zero() == head.is_zero()) continue;
        if (head.is_zero()) {
          head = tail * a[at] / weight;
        } else {
          tail = head * weight / a[at];
        }
        grown = true;
      }
    }
  }
  return d;
}

Matrix normalizing_scaling(const Matrix& a, const Space& space) {
  std::vector<Entry> ones;
  for (const Position at : forest_arcs(a.size(), space.arcs(a, a.size()))) ones.push_back({at, a.field().one()});
  return forest_scaling(a, ones);
}

std::vector<Step> closed_walk(int n, const std::vector<Position>& forest, Position arc) {
  std::vector<Position> arcs = forest;
  arcs.push_back(arc);
  const std::vector<int> path = cycles(n, arcs).back();
  std::vector<Step> walk = {{arc, true}};
  for (std::size_t k = path.size() - 1; k > 0; k--) {
    const bool forward = std::find(forest.begin(), forest.end(), Position{path[k], path[k - 1]}) != forest.end();
    walk.push_back({forward ? Position{path[k], path[k - 1]} : Position{path[k - 1], path[k]}, forward});
  }
  return walk;
}

Element walk_product(const Matrix& a, const std::vector<Step>& walk) {
  Element product = a.field().one();
  for (const auto& [at, forward] : walk) product *= forward ? a[at] : a[at].inverse();
  return product;
}

}  // namespace belitskii
