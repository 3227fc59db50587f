// The POINTS of `claim count`: how many values of a row's parameters meet its conditions. The lemmas, `split` and
// `absurd` are those of facts.hpp.
#pragma once

#include "facts.hpp"

namespace checker::rules {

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

// `part` checks a POINTS, whose value counts with the sign that it is given.
Fault except(Ring& ring, Facts& facts, const Polynomial& p, auto part) {
  if (Fault fault = take_out(ring, facts, p, Is::nonzero)) return fault;
  part(+1);
  facts.assume(p, Is::zero);
  part(-1);
  return {};
}

// `prime` is 0 if the line has none.
inline Fault torus(Ring& ring, Facts& facts, unsigned prime) {
  if (prime != 0) {
    if (Fault fault = take_out(ring, facts, constant(prime), Is::zero)) return fault;
  }
  if (facts.size() != 0) return {Why::fact_left, {}, facts.list().front().p};
  return {};
}

}  // namespace checker::rules
