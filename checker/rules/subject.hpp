// "What is claimed": the algebra of a `pattern`, and the tests of one whose brackets are written out.
#pragma once

#include "algebra.hpp"
#include "space.hpp"

namespace checker::rules {

// The space is the nilpotent one of a poset on 1 to n.
inline Algebra pattern(Ring& ring, const Space& space, unsigned n) {
  Algebra g;
  std::vector<std::vector<unsigned>> vector(n + 1, std::vector<unsigned>(n + 1));
  const std::vector<Position> relations = space.positions();
  for (const auto& [i, j] : relations) vector[i][j] = ++g.m;
  Brackets terms;
  for (const auto& [i, j] : relations) {
    for (unsigned k = j + 1; k <= n; ++k) {
      if (space.relation(j, k)) terms.push_back({vector[i][j], vector[j][k], vector[i][k], 1});
    }
  }
  add_terms(ring, g, std::move(terms));
  return g;
}

inline Fault bracket(Algebra& g, const Bracket& term) {
  for (const unsigned vector : {term.a, term.b, term.k}) {
    if (Fault fault = in_basis(g, vector)) return fault;
  }
  if (term.a >= term.b) return {Why::inputs_descend};
  if (term.c.is(0)) return {Why::zero_bracket};
  if (!g.terms.empty() && g.terms.back().triple() >= term.triple()) return {Why::triples_descend};
  g.terms.push_back(term);
  return {};
}

inline std::vector<Brackets> by_output(const Algebra& g) {
  std::vector<Brackets> lists(g.m + 1);
  for (const Bracket& term : g.terms) lists[term.k].push_back(term);
  return lists;
}

// For a < b < c, each coefficient of [[a,b],c] - [[a,c],b] + [[b,c],a] is zero. One output is summed at a time.
inline Fault jacobi(Ring& ring, const Algebra& g) {
  const std::vector<Brackets> with_output = by_output(g);
  for (const Brackets& outer_terms : with_output) {
    Brackets sums;  // under the triples (a, b, c)
    for (const Bracket& outer : outer_terms) {
      for (const unsigned v : {outer.a, outer.b}) {
        const unsigned x = outer.other_input(v);
        ring.work.spend(with_output[v].size());
        for (const auto& [a, b, k, c] : with_output[v]) {
          const Coefficient product = times(ring, c, with_first(ring, outer, v));  // in [[a,b],x]
          if (x < a) sums.push_back({x, a, b, product});
          if (a < x && x < b) sums.push_back({a, x, b, times(ring, product, -1)});
          if (b < x) sums.push_back({a, b, x, product});
        }
      }
    }
    collect(ring, sums);
    if (!sums.empty()) return fault_at(Why::not_jacobi, sums[0]);
  }
  return {};
}

// Takes away vectors that no edge leaves. Only a cycle can stop that.
inline Fault nilpotent(const Algebra& g) {
  const std::vector<Brackets> with_output = by_output(g);
  std::vector<unsigned> edges_from(g.m + 1), taken;
  for (const Bracket& term : g.terms) {
    for (const unsigned v : {term.a, term.b}) ++edges_from[v];
  }
  for (unsigned v = 1; v <= g.m; ++v) {
    if (edges_from[v] == 0) taken.push_back(v);
  }
  for (std::size_t i = 0; i < taken.size(); ++i) {
    for (const Bracket& term : with_output[taken[i]]) {
      for (const unsigned v : {term.a, term.b}) {
        if (--edges_from[v] == 0) taken.push_back(v);
      }
    }
  }
  if (taken.size() != g.m) return {Why::not_nilpotent};
  return {};
}

}  // namespace checker::rules
