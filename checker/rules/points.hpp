// A POINTS: how many values of the parameters meet the facts. The lemmas, `split` and `absurd` are those of facts.hpp.
#pragma once

#include "count.hpp"
#include "facts.hpp"

namespace checker::rules {

// Whether a line may name the variable x: it has come into scope, and `solve` has not taken it out.
inline bool in_scope(const Ring& ring, std::size_t x) { return x < ring.variables && !ring.solved[x]; }

// Runs one POINTS, and undoes what its steps change.
void points(Ring& ring, Facts& facts, auto part) {
  const std::vector<Fact> before = facts.list();
  const auto solved = ring.solved;
  part();
  facts.assign(before);
  ring.solved = solved;
}

inline Fault take_out(Ring& ring, Facts& facts, const Polynomial& p, Is kind) {
  const Polynomial negative = ring.product(minus_one, p);
  std::vector<Fact> list = facts.list();
  if (std::erase_if(list, [&](const Fact& f) { return f.kind == kind && (f.p == p || f.p == negative); }) == 0)
    return {kind == Is::zero ? Why::no_equation : Why::no_inequation, {}, p};
  facts.assign(list);
  return {};
}

// The other facts imply this one.
inline Fault drop(Ring& ring, Facts& facts, const Polynomial& p, Is kind, const Identity& identity) {
  Fault fault = take_out(ring, facts, p, kind);
  if (!fault) facts.within([&] { fault = lemma(ring, facts, p, kind, identity); });
  return fault;
}

// x = -E/D, for a parameter x in scope.
inline Fault solve(Ring& ring, Facts& facts, std::size_t x, const Polynomial& p) {
  if (Fault fault = take_out(ring, facts, p, Is::zero)) return fault;
  if (degree_in(p, x) > 1) return {Why::not_linear};
  for (const Fact& fact : facts.list()) {
    if (degree_in(fact.p, x) > 0) return {Why::in_other_fact, {}, fact.p};
  }
  const Polynomial d = ring.coefficient(p, x, 1);
  const Polynomial e = ring.coefficient(p, x, 0);
  if (!facts.known_nonzero(d)) return {Why::d_may_vanish, {}, d};
  if (!facts.known_nonzero(e)) return {Why::e_may_vanish, {}, e};
  ring.solved.set(x);
  return {};
}

// bottom^k * G(top/bottom), where G has the degree k in x, by Horner's rule.
inline Polynomial substitute(Ring& ring, const Polynomial& g, std::size_t x, const Polynomial& top,
                             const Polynomial& bottom) {
  unsigned k = degree_in(g, x);
  Polynomial result = ring.coefficient(g, x, k), power = one;
  while (k-- > 0) {
    ring.work.spend(g.size());
    power = ring.product(power, bottom);
    Sum sum;
    ring.add(sum, 1, result, top);
    ring.add(sum, 1, ring.coefficient(g, x, k), power);
    result = ring.value(sum);
  }
  return result;
}

// The new x is N/D = (A*x + B)/(C*x + E), for a parameter x in scope.
inline Fault change(Ring& ring, Facts& facts, std::size_t x, const Polynomial& n, const Polynomial& d) {
  if (degree_in(n, x) > 1 || degree_in(d, x) > 1) return {Why::not_linear};
  const Polynomial a = ring.coefficient(n, x, 1), b = ring.coefficient(n, x, 0);
  const Polynomial c = ring.coefficient(d, x, 1), e = ring.coefficient(d, x, 0);
  const Polynomial determinant = ring.difference(a, e, b, c);
  if (!facts.known_nonzero(n)) return {Why::numerator_may_vanish, {}, n};
  if (!facts.known_nonzero(d)) return {Why::denominator_may_vanish, {}, d};
  if (!facts.known_nonzero(determinant)) return {Why::determinant_may_vanish, {}, determinant};
  const Polynomial variable{Term{1, Monomial::power(x, 1)}};
  const Polynomial top = ring.difference(e, variable, b, one), bottom = ring.difference(a, one, c, variable);
  std::vector<Fact> list = facts.list();
  for (Fact& fact : list) fact.p = substitute(ring, fact.p, x, top, bottom);
  for (const Polynomial* p : {&determinant, &top, &bottom}) list.push_back({*p, Is::nonzero});
  facts.assign(list);
  return {};
}

// The rules that give a POINTS its value, and a row its weight. Each `torus` adds its term to one sum.
class PointSum {
 public:
  PointSum(Ring& ring, Facts& facts) : ring_(ring), facts_(facts) {}

  // A row's weight is t^f times its number of points. Between decisions the only facts are its conditions, and if
  // there are any, `count_points` checks a POINTS.
  void add_row(unsigned forest_arcs, auto count_points) {
    forest_arcs_ = forest_arcs;
    facts_.size() == 0 ? add_torus(0) : count_points();
  }

  // `part` checks a POINTS, and is told whether it is the first.
  Fault except(const Polynomial& p, auto part) {
    if (Fault fault = take_out(ring_, facts_, p, Is::nonzero)) return fault;
    part(true);
    facts_.assume(p, Is::zero);
    sign_ = -sign_;
    part(false);
    sign_ = -sign_;
    return {};
  }

  // `prime` is 0 if the line has none.
  Fault torus(unsigned prime) {
    if (prime != 0) {
      if (Fault fault = take_out(ring_, facts_, constant(prime), Is::zero)) return fault;
    }
    if (facts_.size() != 0) return {Why::fact_left, {}, facts_.list().front().p};
    add_torus(prime);
    return {};
  }

  // Of all that has been counted since the last call.
  Count take_sum() { return std::exchange(tally_, {}).sum(ring_); }

 private:
  void add_torus(unsigned prime) { tally_.add(sign_, forest_arcs_ + ring_.variables - ring_.solved.count(), prime); }

  Ring& ring_;
  Facts& facts_;
  Tally tally_;
  long sign_ = 1;
  unsigned forest_arcs_ = 0;  // of the row whose points are counted, if there is one
};

}  // namespace checker::rules
