#include "solver/math/graph/scope.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/text/notation/rows.hpp"

namespace belitskii {

// Large enough to give each shard many pieces, and small enough that every shard can afford to walk the tree above it.
int Scope::cut() const { return std::clamp(n <= 10 ? n - 2 : n - 3, 1, 10); }

std::string to_string(const Scope& scope) {
  std::string text = fmt::format("{} {}", scope.n, scope.connected ? "connected" : "all");
  if (scope.shard) text += fmt::format(" shard {}/{} cut {}", scope.shard->index, scope.shard->count, scope.cut());
  if (scope.partition) text += " partition " + to_string(*scope.partition);
  return text;
}

std::string describe(const Scope& scope) {
  std::string text =
      fmt::format("{} canonical forms for n = {}", scope.connected ? "the indecomposable" : "all the", scope.n);
  if (scope.partition) text += " with the partition " + to_string(*scope.partition);
  if (scope.shard) text += fmt::format(" in shard {} of {}", scope.shard->index, scope.shard->count);
  return text;
}

}  // namespace belitskii
