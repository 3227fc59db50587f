// Under B_n and U_n an orbit holds one canonical matrix, so we compare the two forms. Under D_n the weights on a
// spanning forest leave one conjugator to try (Theorem 2.9).
#include "solver/math/reduce/similar.hpp"

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/math/reduce/witness.hpp"

namespace belitskii {
namespace {

std::optional<Separation> diagonal_separation(const Matrix& a, const Matrix& b) {
  for (int i = a.size(); i >= 1; i--) {
    if (a(i, i) != b(i, i)) return Separation{Separation::Kind::kDiagonal, {i, i}, a(i, i), b(i, i)};
  }
  return std::nullopt;
}

Separation cycle_separation(const Matrix& a, const Matrix& b, const std::vector<Position>& forest, Position at) {
  const std::vector<Step> walk = closed_walk(a.size(), forest, at);
  return {Separation::Kind::kCycle, at, walk_product(a, walk), walk_product(b, walk), {}, walk};
}

std::optional<Separation> form_separation(const Matrix& a, const Matrix& b, Group group, const Space& space) {
  for (const Position at : space.positions(a.size())) {
    if (a[at] == b[at]) continue;
    Separation separation{Separation::Kind::kEntry, at, a[at], b[at]};
    if (group == Group::kB && (a[at].is_zero() || b[at].is_zero())) {
      separation.kind = Separation::Kind::kSupport;
    } else if (group == Group::kB) {
      separation = cycle_separation(a, b, forest_arcs(a.size(), space.arcs(a, a.size())), at);
    }
    separation.keep = verdicts(a, {at}, space)[0].witness;
    return separation;
  }
  return std::nullopt;
}

void compare_forms(Comparison& comparison, const std::function<void(double)>& progress) {
  const auto half = [&](double before) -> std::function<void(double)> {
    if (!progress) return {};
    return [&progress, before](double fraction) { progress(before + fraction / 2); };
  };
  const Space& space = comparison.space;
  const Reduction first = reduce(comparison.first, comparison.group, space, half(0));
  const Reduction second = reduce(comparison.second, comparison.group, space, half(0.5));
  if (space.is_upper()) comparison.separation = diagonal_separation(first.canonical, second.canonical);
  if (!comparison.separation)
    comparison.separation = form_separation(first.canonical, second.canonical, first.group, space);
  if (!comparison.separation) comparison.conjugator = left_quotient(second.conjugator, first.conjugator);
  comparison.reductions = {first, second};
}

void compare_under_scaling(Comparison& comparison) {
  const Matrix& a = comparison.first;
  const Matrix& b = comparison.second;
  comparison.separation = diagonal_separation(a, b);
  if (comparison.separation) return;

  std::vector<Position> arcs;
  for (int i = a.size(); i >= 1; i--) {
    for (int j = 1; j <= a.size(); j++) {
      if (a(i, j).is_zero() != b(i, j).is_zero()) {
        comparison.separation = Separation{Separation::Kind::kSupport, {i, j}, a(i, j), b(i, j)};
        return;
      }
      if (i != j && !a(i, j).is_zero()) arcs.push_back({i, j});
    }
  }
  const std::vector<Position> forest = forest_arcs(a.size(), arcs);
  std::vector<Entry> wanted;
  wanted.reserve(forest.size());
  for (const Position at : forest) wanted.push_back({at, b[at]});
  const Matrix d = forest_scaling(a, wanted);
  for (const Position at : arcs) {
    if (d(at.i, at.i) * a[at] != b[at] * d(at.j, at.j)) {
      comparison.separation = cycle_separation(a, b, forest, at);
      return;
    }
  }
  comparison.conjugator = d;
}

}  // namespace

Comparison similar(const Matrix& first, const Matrix& second, Group group) {
  return similar(first, second, group, Space{});
}

void require_space_applies(const Space& space, Group group) {
  if (group != Group::kD || (space.kind != Space::Kind::kDual && !space.poset)) return;
  throw InputError("a space or a poset does not apply under the group D, which takes any square matrices");
}

Comparison similar(const Matrix& first, const Matrix& second, Group group, const Space& space,
                   const std::function<void(double)>& progress) {
  require_space_applies(space, group);
  require_own_field(first);
  require_own_field(second);
  if (first.size() != second.size()) {
    throw InputError(fmt::format("the matrices have different sizes, {} and {}", first.size(), second.size()));
  }
  if (first.field() != second.field()) {
    throw InputError(
        fmt::format("the matrices are over different fields, {} and {}", first.field().name(), second.field().name()));
  }
  Comparison comparison{group, first, second};
  if (group == Group::kD) {
    compare_under_scaling(comparison);
  } else {
    comparison.space = fitted(space, first.size());
    compare_forms(comparison, progress);
  }
  return comparison;
}

}  // namespace belitskii
