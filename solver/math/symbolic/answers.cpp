#include "solver/math/symbolic/answers.hpp"

#include <algorithm>

#include "solver/math/symbolic/reducer.hpp"

namespace belitskii::symbolic {
namespace {

Polynomial difference(Region& region, const Fraction& x, const Fraction& y) {
  return region.ring().subtract(x, y).numerator;
}

// A diagonal entry that differs. One that differs everywhere saves splitting on the others.
std::optional<Position> diagonal_difference(Region& region, const SymbolicMatrix& a, const SymbolicMatrix& b) {
  for (const bool splitting : {false, true}) {
    for (int i = a.size; i >= 1; i--) {
      const Polynomial gap = difference(region, a(i, i), b(i, i));
      if (splitting ? !region.is_zero(gap) : region.never_zero(gap)) return Position{i, i};
    }
  }
  return std::nullopt;
}

// G with H G = F, for upper triangular F and H.
SymbolicMatrix left_quotient(Region& region, const SymbolicMatrix& h, const SymbolicMatrix& f) {
  Ring& ring = region.ring();
  SymbolicMatrix g = f;
  for (int i = g.size; i >= 1; i--) {
    for (int j = i; j <= g.size; j++) {
      for (int k = i + 1; k <= j; k++) g(i, j) = ring.subtract(g(i, j), ring.multiply(h(i, k), g(k, j)));
      g(i, j) = region.remainder(ring.divide(g(i, j), h(i, i)));
    }
  }
  return g;
}

// The two are reduced side by side, so nothing after their first difference causes a split.
SymbolicVerdict triangular_verdict(Region& region, const SymbolicMatrix& a, const SymbolicMatrix& b, Group group,
                                   const Space& space) {
  Reducer first(region, a, group, space);
  Reducer second(region, b, group, space);
  for (const Position e : space.positions(a.size)) {
    const Fraction x = first.settle(e);
    if (!region.is_zero(difference(region, x, second.settle(e)))) return {.position = e};
  }
  return {left_quotient(region, second.conjugator(), first.conjugator())};
}

// Theorem 2.9: the weights on a spanning forest leave one conjugator to try.
SymbolicVerdict diagonal_verdict(Region& region, const SymbolicMatrix& a, const SymbolicMatrix& b) {
  std::vector<Position> positions;
  for (int i = a.size; i >= 1; i--) {
    for (int j = 1; j <= a.size; j++) {
      if (i != j && !(a(i, j).is_zero() && b(i, j).is_zero())) positions.push_back({i, j});
    }
  }
  // What is known without a split comes first.
  std::stable_partition(positions.begin(), positions.end(), [&](Position at) {
    return region.vanishing(a[at].numerator) != Vanishing::kDepends &&
           region.vanishing(b[at].numerator) != Vanishing::kDepends;
  });
  region.ring().charge(static_cast<long>(a.entries.size()));
  Scaling scaling(region, a.size);
  std::vector<Position> forest;
  for (const Position at : positions) {
    if (scaling.connects(at)) {
      if (region.is_zero(difference(region, scaling.applied(at, a[at]), b[at]))) continue;
      return {.position = at, .walk = closed_walk(a.size, forest, at)};
    }
    const bool zero = region.is_zero(a[at].numerator);
    if (zero != region.is_zero(b[at].numerator)) return {.position = at};
    if (zero) continue;
    scaling.join(at, a[at], b[at]);
    forest.push_back(at);
  }
  SymbolicMatrix d = identity_like(a);
  for (int i = 1; i <= a.size; i++) d(i, i) = scaling.factor(i);
  return {d};
}

bool equal_on(Region& region, const SymbolicMatrix& a, const SymbolicMatrix& b) {
  return std::ranges::equal(a.entries, b.entries, [&](const Fraction& x, const Fraction& y) {
    return x == y || region.always_zero(difference(region, x, y));
  });
}

}  // namespace

std::vector<Position> arcs_of(const SymbolicMatrix& a) { return Space{}.arcs(a, a.size); }

SymbolicForm form_on(Region& region, const SymbolicMatrix& a, Group group, const Space& space) {
  Reducer reducer(region, a, group, space);
  SymbolicMatrix canonical = identity_like(a);
  for (int i = 1; i <= a.size; i++) canonical(i, i) = space.is_upper() ? region.simplified(a(i, i)) : Fraction{};
  Scaling scaling(region, a.size);
  std::vector<Fraction> parameters;
  for (const Position e : space.positions(a.size)) {
    const Fraction x = reducer.settle(e);
    if (region.is_zero(x.numerator)) continue;
    canonical[e] = x;
    if (scaling.connects(e)) {
      parameters.push_back(scaling.applied(e, x));
    } else {
      scaling.join(e, x, {1});
    }
  }
  return {canonical, reducer.conjugator(), parameters};
}

Tree<SymbolicForm> reduction_tree(Region& region, const SymbolicMatrix& a, Group group, const Space& space) {
  const auto serves = [&](const SymbolicForm& form, const SymbolicForm& right, Region& part) {
    return space.arcs(form.canonical, a.size) == space.arcs(right.canonical, a.size) &&
           is_defined(part, form.canonical) && equal_on(part, form.canonical, right.canonical) &&
           conjugates(part, form.conjugator, a, form.canonical, space);
  };
  return explore(
      region, [&](Region& part) { return form_on(part, a, group, space); }, serves);
}

Tree<SymbolicVerdict> comparison_tree(Region& region, const SymbolicMatrix& a, const SymbolicMatrix& b, Group group,
                                      const Space& space) {
  const auto verdict_on = [&](Region& part) -> SymbolicVerdict {
    if (equal_on(part, a, b)) return {identity_like(a)};
    if (const std::optional<Position> at = space.is_upper() ? diagonal_difference(part, a, b) : std::nullopt)
      return {.position = *at};
    return group == Group::kD ? diagonal_verdict(part, a, b) : triangular_verdict(part, a, b, group, space);
  };
  const auto serves = [&](const SymbolicVerdict& verdict, const SymbolicVerdict& right, Region& part) {
    if (verdict.conjugator) return right.similar() && conjugates(part, *verdict.conjugator, a, b, space);
    const auto same_step = [](const Step& s, const Step& t) { return s.at == t.at && s.forward == t.forward; };
    return !right.similar() && verdict.position == right.position &&
           std::ranges::equal(verdict.walk, right.walk, same_step);
  };
  return explore(region, verdict_on, serves);
}

}  // namespace belitskii::symbolic
