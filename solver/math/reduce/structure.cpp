#include "solver/math/reduce/structure.hpp"

#include "solver/math/graph/components.hpp"
#include "solver/math/reduce/scaling.hpp"

namespace belitskii {

TypeWithValues type_with_values(const Matrix& canonical) {
  TypeWithValues graph{graph_type(canonical.size(), canonical.arcs()), {}};
  const Matrix d = normalizing_scaling(canonical);
  for (const auto& [at, name] : graph.type.extra) {
    if (!name.empty()) graph.parameters.push_back({name, d(at.i, at.i) * canonical[at] / d(at.j, at.j)});
  }
  return graph;
}

std::vector<Summand> summands(const Matrix& canonical) {
  std::vector<Summand> all;
  for (const std::vector<int>& vertices : components(canonical.size(), canonical.arcs())) {
    all.push_back({vertices, canonical(vertices[0], vertices[0]), type_with_values(canonical.submatrix(vertices))});
  }
  return all;
}

}  // namespace belitskii
