#include "solver/math/reduce/structure.hpp"

#include "solver/math/graph/components.hpp"
#include "solver/math/reduce/scaling.hpp"

namespace belitskii {

TypeWithValues type_with_values_in(const Space& space, const Matrix& canonical) {
  TypeWithValues graph{graph_type(canonical.size(), space.arcs(canonical, canonical.size()), space.is_plain()), {}};
  const Matrix d = normalizing_scaling(canonical, space);
  for (const auto& [at, name] : graph.type.extra) {
    if (!name.empty()) graph.parameters.push_back({name, d(at.i, at.i) * canonical[at] / d(at.j, at.j)});
  }
  return graph;
}

std::vector<Summand> summands_in(const Space& space, const Matrix& canonical) {
  // A summand's vertices are numbered anew, so the poset no longer fits it.
  const auto graph_of = [&](const Matrix& part) {
    return space.is_plain()
               ? type_with_values(part)
               : type_with_values_in({Space::Kind::kSquare}, space.is_upper() ? part - part.diagonal() : part);
  };
  std::vector<Summand> all;
  for (const std::vector<int>& vertices : components(canonical.size(), space.arcs(canonical, canonical.size()))) {
    all.push_back({vertices, canonical(vertices[0], vertices[0]), graph_of(canonical.submatrix(vertices))});
  }
  return all;
}

}  // namespace belitskii
