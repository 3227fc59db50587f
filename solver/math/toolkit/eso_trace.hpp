// A sequence of ESOs on a weighted graph, step by step, as in Example 3.5.
#pragma once

#include <optional>
#include <vector>

#include "solver/math/graph/partition.hpp"
#include "solver/math/reduce/eso.hpp"
#include "solver/math/reduce/reduce.hpp"

namespace belitskii {

// A weight of zero means that there is no arc.
struct ArcChange {
  Position at;
  Element before;
  Element after;
};

struct EsoStep {
  Eso eso;
  bool stabilizes = false;         // whether it maps QU_n to itself (Theorem 2.14)
  std::vector<ArcChange> changes;  // in Belitskii's order
  bool in_coset = false;           // whether the matrix after it is in QU_n
};

struct EsoTrace {
  Partition partition;  // of the double coset's Q, which no ESO changes
  Reduction reduction;  // of the matrix at the start
  std::vector<EsoStep> steps;
  Matrix result;
  // The result's first arc that more ESOs can remove. If there is none, it is D_n-similar to the canonical form.
  std::optional<Position> removable;
};

// Applies the first ESO first. Throws InputError unless A is in N_n and each ESO's position is above its diagonal.
EsoTrace trace_esos(const Matrix& a, const std::vector<Eso>& esos);

}  // namespace belitskii
