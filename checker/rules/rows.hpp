// `claim canonical` and `claim noncanonical`. Each weight of a row is 1 or a parameter.
#pragma once

#include "graph.hpp"
#include "reasons.hpp"
#include "scope.hpp"

namespace checker::rules {

// The next arc that a row lists, after the one at `last`.
inline Fault listed_arc(const Space& space, const Chains& chains, Position last, Position e) {
  if (space.plain() && (chains[e.i] == 0 || chains[e.i] >= e.j)) return {Why::left_of_chain};
  if (!space.has(e)) return {Why::arc_off_space, e};
  if (!(last < e)) return {space.plain() ? Why::extra_arcs_descend : Why::arcs_descend};
  return {};
}

// `proof` is asked for each REASON and CYCLE, and returns only if it holds.
Fault canonical(const State& s, const Forest& forest, auto& proof) {
  for (const Position e : s.space.positions()) {
    const bool closes_cycle = s.a.is_arc(e) && !forest.contains(e);
    proof.turn_to(e);
    if (closes_cycle && s.a[e] == one) return {Why::lacks_parameter, e};
    if (forest.contains(e) && s.a[e] != one) return {Why::has_parameter, e};
    proof.reason(e, s.a.is_arc(e) ? Goal::kept : Goal::anything);
    if (closes_cycle) proof.cycle(e, forest);
  }
  return {};
}

// The position that a refutation chooses. Then it has `scale`, or the reason below.
inline Fault noncanonical(const State& s, Position e) {
  if (!s.a.is_arc(e)) return {Why::not_an_arc};
  return {};
}

inline Reason refutation(State& s, Position e) { return {s, e, Goal::removable}; }

inline Fault scale(const State& s, const Forest& forest, Position e) {
  if (!forest.contains(e)) return {Why::closes_cycle};
  const Polynomial excess = s.ring.difference(s.a[e], one);
  if (!s.facts.known_nonzero(excess)) return {Why::weight_one, e, excess};
  return {};
}

}  // namespace checker::rules
