// `branch`: its checks, and the states of its two proofs.
#pragma once

#include "algebra.hpp"

namespace checker::rules {

inline Fault central(const Algebra& g, unsigned z) {
  if (Fault fault = in_basis(g, z)) return fault;
  for (const Bracket& term : g.terms) {
    if (term.has_input(z)) return fault_at(Why::not_central, term);
  }
  return {};
}

// For a vector z of the basis.
inline Fault weights(const Algebra& g, unsigned z, Multiples multiples) {
  Named named;
  if (Fault fault = name_vectors(g, multiples, 1, named)) return fault;
  for (const auto& [vector, factor, has_denominator] : multiples) {
    if (has_denominator || factor.has_parameter()) return fault_at(Why::weight_not_integer, vector);
    limit::integer.check(factor.is_small() ? magnitude(factor.small()) : UINT64_MAX);
  }
  const auto weight = [&](unsigned v) { return named[v] == nullptr ? 0 : named[v]->factor.small(); };
  std::vector<std::optional<long>> of_output(g.m + 1);
  for (const Bracket& term : g.terms) {
    const long sum = weight(term.a) + weight(term.b);
    if (of_output[term.k].value_or(sum) != sum) return fault_at(Why::weights_differ, term.k);
    of_output[term.k] = sum;
  }
  if (of_output[z] && of_output[0] && *of_output[z] != *of_output[0] + 1)
    return {.why = Why::weight_step, .numbers = {*of_output[z], *of_output[0]}};
  return {};
}

// The quotient by z - c * e_0.
inline Algebra quotient(Ring& ring, Algebra g, unsigned z, const Coefficient& c) {
  Brackets constants;
  for (const Bracket& term : g.terms) {
    if (term.k == z && !c.is(0)) constants.push_back({term.a, term.b, 0, times(ring, term.c, c)});
  }
  std::erase_if(g.terms, [&](const Bracket& term) { return term.k == z; });
  add_terms(ring, g, std::move(constants));
  return g;
}

}  // namespace checker::rules
