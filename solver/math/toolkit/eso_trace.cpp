#include "solver/math/toolkit/eso_trace.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/math/toolkit/coset_facts.hpp"

namespace belitskii {
namespace {

// O_pq reaches only row p after column q, and column q above row p.
std::vector<ArcChange> apply_and_compare(const Eso& eso, Matrix& a) {
  const auto [p, q] = eso.at;
  if (p < 1 || p >= q || q > a.size()) {
    throw InputError(fmt::format("an ESO at ({},{}) is not above the diagonal, for n = {}", p, q, a.size()));
  }
  std::vector<ArcChange> changes;
  for (int j = q + 1; j <= a.size(); j++) changes.push_back({{p, j}, a(p, j), {}});
  for (int i = p - 1; i >= 1; i--) changes.push_back({{i, q}, a(i, q), {}});
  apply_eso(eso, a);
  for (ArcChange& change : changes) change.after = a[change.at];
  std::erase_if(changes, [](const ArcChange& change) { return change.before == change.after; });
  return changes;
}

}  // namespace

EsoTrace trace_esos(const Matrix& a, const std::vector<Eso>& esos) {
  if (!a.is_strictly_upper_triangular()) throw InputError("the matrix must be strictly upper triangular");
  const CosetFacts coset = coset_facts(a);
  const Matrix& q = coset.factors.subpermutation;
  EsoTrace trace{Partition(q.size(), q.arcs()), reduce(a), {}, a, {}};
  for (const Eso& eso : esos) {
    EsoStep& step = trace.steps.emplace_back();
    step.eso = eso;
    step.stabilizes = eso.coefficient.is_zero() || std::ranges::binary_search(coset.stabilizing, eso.at);
    step.changes = apply_and_compare(eso, trace.result);
    step.in_coset = in_right_coset(trace.result, q);
  }
  // Up to its first removable arc, a matrix has the arcs of its canonical form.
  for (const Position arc : trace.result.arcs()) {
    if (!trace.reduction.canonical[arc].is_zero()) continue;
    trace.removable = arc;
    break;
  }
  return trace;
}

}  // namespace belitskii
