#include "solver/math/graph/scope.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/math/graph/row.hpp"

namespace belitskii {
namespace {

constexpr long kMostForms = 1 << 19;

// The subsets of the ascending vertices in which none precedes another, or some number past kMostForms.
long count_antichains(const Space& space, std::vector<int> vertices) {
  long count = 1;
  while (!vertices.empty() && count <= kMostForms) {
    const int last = vertices.back();
    vertices.pop_back();
    std::vector<int> others = vertices;
    std::erase_if(others, [&](int v) { return space.precedes(v, last); });
    count += count_antichains(space, others);
  }
  return count;
}

}  // namespace

// Large enough to give each shard many pieces, and small enough that every shard can afford to walk the tree above it.
int Scope::cut() const {
  if (space.is_plain()) return std::clamp(n <= 10 ? n - 2 : n - 3, 1, 10);
  // An arc removes most of those in its row whose columns it precedes, so a row has about one form for each antichain.
  int rows = 0;
  for (long forms = 1; rows + 1 < n; rows++) {
    std::vector<int> columns;
    for (int j = 1; j <= n; j++) {
      if (space.holds({n - rows, j})) columns.push_back(j);
    }
    forms *= count_antichains(space, columns);
    if (forms > kMostForms) break;
  }
  return std::max(rows, 1);
}

void require_valid(const Scope& scope) {
  if (scope.n < 1) throw InputError(fmt::format("n must be at least 1, not {}", scope.n));
  if (scope.n > kMaxTableSize) throw LimitError(fmt::format("the limit for a table is n = {}", kMaxTableSize));
  if (scope.partition && scope.partition->size() != scope.n) {
    throw InputError(fmt::format("the partition has {} vertices, but n is {}", scope.partition->size(), scope.n));
  }
  fitted(scope.space, scope.n);
  if (scope.partition && !(scope.space.is_plain() && scope.partition->has_chains())) {
    throw InputError("a partition does not apply: only the rows of N_n, with no other space or poset, have chains");
  }
  const auto [index, count] = scope.shard.value_or(Shard{});
  if (index < 1 || index > count)
    throw InputError(fmt::format("a shard I/K needs I from 1 to K, not {}/{}", index, count));
  if (count > kMaxShards) throw LimitError(fmt::format("the limit is {} shards", kMaxShards));
}

Shard parse_shard(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, '/');
  if (parts.size() != 2) throw InputError("a shard must be I/K, such as 1/8, not " + in_quotes(text));
  const Shard shard{whole_number("a shard's I", parts[0], 1, kMaxShards),
                    whole_number("a shard's K", parts[1], 1, kMaxShards)};
  require_valid({.shard = shard});
  return shard;
}

std::string to_string(const Scope& scope) {
  std::string text = fmt::format("{} {}", scope.n, scope.connected ? "connected" : "all");
  if (scope.shard) text += fmt::format(" shard {}/{} cut {}", scope.shard->index, scope.shard->count, scope.cut());
  if (scope.partition) text += " partition " + to_string(*scope.partition);
  return scope.space.is_plain() ? text : text + " " + to_string(scope.space);
}

std::string describe(const Scope& scope) {
  std::string text =
      fmt::format("{} canonical forms for n = {}", scope.connected ? "the indecomposable" : "all the", scope.n);
  if (!scope.space.is_plain()) text += " in " + describe(scope.space);
  if (scope.partition) text += " with the partition " + to_string(*scope.partition);
  if (scope.shard) text += fmt::format(" in shard {} of {}", scope.shard->index, scope.shard->count);
  return text;
}

}  // namespace belitskii
