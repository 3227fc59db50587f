// `pair` and `absorb`, each of which takes 2 from the rank.
#pragma once

#include "algebra.hpp"

namespace checker::rules {

// [z,x] is a nonzero multiple of e_0, and z commutes with the other vectors.
inline Fault paired(const Facts& facts, const Algebra& g, unsigned z, unsigned x) {
  if (Fault fault = in_basis(g, z)) return fault;
  if (Fault fault = in_basis(g, x)) return fault;
  const Bracket* only = nullptr;
  for (const Bracket& term : g.terms) {
    if (!term.has_input(z)) continue;
    if (term.other_input(z) != x || term.k != 0) return fault_at(Why::other_bracket, term);
    only = &term;
  }
  if (only == nullptr) return fault_at(Why::no_bracket, z);
  return nonzero_numerator(facts, only->c);
}

inline Fault pair(const Facts& facts, Algebra& g, unsigned z, unsigned x) {
  if (Fault fault = paired(facts, g, z, x)) return fault;
  std::erase_if(g.terms, [&](const Bracket& term) { return term.has(x); });
  return {};
}

// A linear map, up to multiples of e_0, which is central. The entry (v, a, 0, c) says that the image of e_a has
// c * e_v. The entries are sorted.
using LinearMap = Brackets;

// The entries for the shares of e_v.
inline std::span<const Bracket> row(const LinearMap& map, unsigned v) {
  auto first = std::partition_point(map.begin(), map.end(), [&](const Bracket& entry) { return entry.a < v; });
  auto last = first;
  while (last != map.end() && last->a == v) ++last;
  return {first, last};
}

inline LinearMap ad(Ring& ring, const Algebra& g, unsigned x) {
  LinearMap map;
  for (const Bracket& term : g.terms) {
    if (term.has_input(x) && term.k != 0) map.push_back({term.k, term.other_input(x), 0, with_first(ring, term, x)});
  }
  collect(ring, map);
  return map;
}

// `outer` after `inner`.
inline LinearMap composite(Ring& ring, const LinearMap& outer, const LinearMap& inner) {
  LinearMap map;
  for (const Bracket& second : outer) {
    const auto firsts = row(inner, second.b);
    ring.work.spend(1 + firsts.size());
    for (const Bracket& first : firsts) map.push_back({second.a, first.b, 0, times(ring, first.c, second.c)});
  }
  collect(ring, map);
  return map;
}

// [left(a), right(b)] = 0 for all basis vectors a and b, in either order.
inline Fault images_commute(Ring& ring, const Algebra& g, const LinearMap& left, const LinearMap& right) {
  if (left.empty() || right.empty()) return {};
  std::bitset<limit::dimension.most + 1> in_left, in_right;  // most rows are empty, and need no search
  for (const Bracket& entry : left) in_left[entry.a] = true;
  for (const Bracket& entry : right) in_right[entry.a] = true;
  Brackets sums;
  for (const Bracket& term : g.terms) {
    for (const unsigned v : {term.a, term.b}) {
      if (!in_left[v] || !in_right[term.other_input(v)]) continue;
      const auto lefts = row(left, v), rights = row(right, term.other_input(v));
      ring.work.spend(lefts.size() * rights.size());
      for (const Bracket& l : lefts) {
        const Coefficient c = times(ring, l.c, with_first(ring, term, v));
        for (const Bracket& r : rights) sums.push_back({l.b, r.b, term.k, times(ring, c, r.c)});
      }
    }
  }
  collect(ring, sums);
  if (!sums.empty()) return fault_at(Why::images_do_not_commute, sums[0]);
  return {};
}

inline Fault absorb(Ring& ring, const Facts& facts, Algebra& g, unsigned z, unsigned x, unsigned s) {
  if (Fault fault = paired(facts, g, z, x)) return fault;
  if (s < 1 || s > 6) return {Why::order_out_of_range};
  for (const unsigned p : {2U, 3U, 5U}) {
    if (p <= s && !facts.known_nonzero(constant(p))) return {Why::prime_may_vanish, {}, constant(p)};
  }
  std::array<LinearMap, 7> power{{{}, ad(ring, g, x)}};
  for (unsigned i = 2; i <= s; ++i) power[i] = composite(ring, power[1], power[i - 1]);
  for (unsigned i = 1; i <= s; ++i) {
    if (Fault fault = images_commute(ring, g, power[i], power[s + 1 - i])) return fault;
  }
  std::erase_if(g.terms, [&](const Bracket& term) { return term.has(x) || term.has(z); });
  return {};
}

}  // namespace checker::rules
