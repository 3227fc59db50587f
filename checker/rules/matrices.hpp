// `claim reduction` and `claim comparison`.
#pragma once

#include "graph.hpp"
#include "reasons.hpp"

namespace checker::rules {

enum class Group : char { B = 'B', U = 'U', D = 'D' };

// A MATRIX: the entries M', over d_M.
struct Fraction : Matrix {
  Polynomial denominator = one;
};

// D has no canonical forms here, and acts on all matrices.
inline Fault group_of_claim(Group group, bool comparison) {
  if (group == Group::D && !comparison) return {Why::reduction_under_d};
  return {};
}
inline Fault space_of_claim(Group group, const Space& space) {
  if (group == Group::D && !space.plain()) return {Why::space_under_d};
  return {};
}

// The shape test, for the entry at p of the matrix A, B, C or G.
inline Fault shape(const Space& space, Group group, char name, const Matrix& m, Position p) {
  const bool in_group = p.i == p.j || (group != Group::D && space.relation(p.i, p.j));
  const bool in_space = group == Group::D || space.has(p) || (p.i == p.j && space.kind() != Kind::dual);
  if (!m.is_arc(p) || (name == 'G' ? in_group : in_space)) return {};
  if (space.plain()) return {group == Group::D ? Why::not_diagonal : Why::not_triangular, p, {}, 0, {name}};
  return {name == 'G' ? Why::outside_group : Why::outside_space, p, {}, 0, {name}};
}

// That of A or B is assumed to be nonzero. A coefficient that is nonzero at every root of the modulus leaves values of
// the symbols for which it is, so the statement is about something.
inline Fault assume_denominator(State& s, const Polynomial& d) {
  if (d.empty()) return {Why::zero_denominator};
  for (auto start = d.begin(), end = start; start != d.end(); start = end) {
    while (end != d.end() && end->monomial.exponents == start->monomial.exponents) ++end;
    if (!s.ring.coprime_to_modulus({start, end})) continue;
    s.facts.assume(d, Is::nonzero);
    return {};
  }
  return {Why::denominator_at_root, {}, d};
}

// G M G^-1 = C.
inline Fault conjugate(const State& s, Group group, const Matrix& g, const Fraction& m, const Fraction& c) {
  if (!s.facts.known_nonzero(c.denominator)) return {Why::denominator, {}, c.denominator};
  for (unsigned i = 1; i <= g.size(); ++i) {
    if (!s.facts.known_nonzero(g[{i, i}])) return {Why::diagonal, {i, i}, g[{i, i}]};
    if (group == Group::U && g[{i, i}] != g[{1, 1}]) return {Why::diagonal_unequal};
    for (unsigned j = 1; j <= g.size(); ++j) {
      if (s.space.kind() == Kind::dual && !s.space.has({i, j})) continue;
      const Polynomial entry = difference_at(s.ring, {i, j}, {c.denominator, g, m}, {m.denominator, c, g});
      if (!s.facts.known_zero(entry)) return {Why::not_conjugate, {i, j}, entry};
    }
  }
  return {};
}

// What `conjugate` adds in a FORM: the graph of C is the same for all values of the symbols.
inline Fault form(const State& s, const Matrix& c) {
  for (const Position e : s.space.positions()) {
    if (c.is_arc(e) && !s.facts.known_nonzero(c[e])) return {Why::undecided_entry, e, c[e]};
  }
  return {};
}

// ARC*. `proof` is asked for each REASON and CYCLE, and returns only if it holds.
Fault arcs(State& s, Group group, const Fraction& c, auto& proof) {
  s.a = static_cast<const Matrix&>(c);
  const Forest forest = forest_arcs(s.space, c);
  for (const Position e : s.space.positions()) {
    if (!c.is_arc(e)) continue;
    proof.turn_to(e);
    if (group == Group::B && forest.contains(e) && c[e] != c.denominator) return {Why::forest_weight};
    proof.reason(e, Goal::kept);
    if (group == Group::B && !forest.contains(e)) proof.cycle(e, forest);
  }
  return {};
}

inline Fault differ(const State& s, const Fraction& c, const Fraction& e, Position p) {
  const Polynomial entry = s.ring.difference(e.denominator, c[p], c.denominator, e[p]);
  if (!s.facts.known_nonzero(entry)) return {Why::same_forms, p, entry};
  return {};
}

inline Fault support(const State& s, const Matrix& a, const Matrix& b, Position p) {
  if (s.facts.known_zero(a[p]) && s.facts.known_nonzero(b[p])) return {};
  if (s.facts.known_nonzero(a[p]) && s.facts.known_zero(b[p])) return {};
  return {Why::same_support};
}

// `+i,j` or `-i,j`.
struct Step {
  bool forward;
  Position at;

  unsigned start() const { return forward ? at.i : at.j; }
  unsigned end() const { return forward ? at.j : at.i; }
};

// There is at least one step.
inline Fault product(const State& s, const Fraction& a, const Fraction& b, const std::vector<Step>& steps) {
  Polynomial left = one;
  Polynomial right = one;
  unsigned vertex = steps.front().start();
  for (const Step& step : steps) {
    if (step.start() != vertex) return {Why::walk_broken};
    vertex = step.end();
    const Polynomial x = s.ring.product(b.denominator, a[step.at]);
    const Polynomial y = s.ring.product(a.denominator, b[step.at]);
    left = s.ring.product(left, step.forward ? x : y);
    right = s.ring.product(right, step.forward ? y : x);
  }
  if (vertex != steps.front().start()) return {Why::walk_open};
  const Polynomial difference = s.ring.difference(left, right);
  if (!s.facts.known_nonzero(difference)) return {Why::same_product, {}, difference};
  return {};
}

}  // namespace checker::rules
