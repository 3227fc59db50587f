// "Changes of basis": `add`, `scale` and `put`.
#pragma once

#include "algebra.hpp"

namespace checker::rules {

// e_i becomes e_i + c * e_j.
inline Fault add(Ring& ring, const Facts& facts, Algebra& g, unsigned i, unsigned j, const Coefficient& c) {
  if (Fault fault = in_basis(g, i)) return fault;
  if (Fault fault = in_basis(g, j, 0)) return fault;
  if (i == j) return fault_at(Why::vector_repeated, i);
  if (Fault fault = nonzero_denominator(facts, c)) return fault;
  Brackets inputs, outputs;
  for (const auto& [a, b, k, old] : g.terms) {
    if (a == j || b == j) inputs.push_back({a == j ? i : a, b == j ? i : b, k, times(ring, old, c)});
  }
  add_terms(ring, g, std::move(inputs));
  for (const auto& [a, b, k, old] : g.terms) {
    if (k == i) outputs.push_back({a, b, j, times(ring, times(ring, old, c), -1)});
  }
  add_terms(ring, g, std::move(outputs));
  return {};
}

// The checks of `scale`, which `part` and `recall` share.
inline Fault name_factors(const Facts& facts, const Algebra& g, Multiples multiples, Named& named) {
  if (Fault fault = name_vectors(g, multiples, 0, named)) return fault;
  for (const Multiple& multiple : multiples) {
    if (Fault fault = invertible(facts, multiple.factor)) return fault;
  }
  return {};
}

inline Coefficient scaled(Ring& ring, const Bracket& term, const Named& named) {
  Coefficient c = term.c;
  if (named[term.a] != nullptr) c = times(ring, c, named[term.a]->factor);
  if (named[term.b] != nullptr) c = times(ring, c, named[term.b]->factor);
  if (named[term.k] != nullptr) c = over(ring, c, named[term.k]->factor);
  return c;
}

inline Fault scale(Ring& ring, const Facts& facts, Algebra& g, Multiples multiples) {
  Named named;
  if (Fault fault = name_factors(facts, g, multiples, named)) return fault;
  for (Bracket& term : g.terms) term.c = scaled(ring, term, named);
  std::erase_if(g.terms, [](const Bracket& term) { return term.c.is(0); });  // 0 != 0 can be a fact
  return {};
}

inline Fault put(Ring& ring, const Facts& facts, Algebra& g, const Bracket& given) {
  const auto term = std::find_if(g.terms.begin(), g.terms.end(),
                                 [&](const Bracket& t) { return t.a == given.a && t.b == given.b && t.k == given.k; });
  if (term == g.terms.end()) return {Why::no_such_term};
  if (Fault fault = nonzero_denominator(facts, given.c)) return fault;
  const Polynomial difference = ring.difference(term->c.n(), given.c.d(), given.c.n(), term->c.d());
  if (!facts.known_zero(difference)) return {Why::other_coefficient, {}, difference};
  term->c = cancelled(ring, given.c.n(), given.c.d());
  if (term->c.is(0)) g.terms.erase(term);
  return {};
}

}  // namespace checker::rules
