// "States": a Lie algebra on e_0 to e_m, held as the terms of its brackets, and the vectors that a line names.
#pragma once

#include "coefficient.hpp"

namespace checker::rules {

// [e_a, e_b] has the term c * e_k.
struct Bracket {
  unsigned a, b, k;
  Coefficient c;

  static_assert(limit::dimension.most < 1 << 16);
  // Ascends with (a, b, k).
  std::uint64_t triple() const { return std::uint64_t{a} << 32 | b << 16 | k; }
  bool has_input(unsigned v) const { return a == v || b == v; }
  bool has(unsigned v) const { return has_input(v) || k == v; }
  unsigned other_input(unsigned v) const { return a == v ? b : a; }
};

using Brackets = std::vector<Bracket>;

struct Algebra {
  unsigned m = 0;
  Brackets terms = {};  // each has a < b and c != 0, and their triples ascend strictly
};

inline Fault fault_at(Why why, const Bracket& term) { return {.why = why, .numbers = {term.a, term.b, term.k}}; }
inline Fault fault_at(Why why, unsigned vector) { return {.why = why, .numbers = {vector}}; }

// Sorts the terms, adds those with one triple, and deletes the zeros. The first `sorted` are in order already.
inline void collect(Ring& ring, Brackets& terms, std::size_t sorted = 0) {
  if (terms.size() == sorted) return;
  const auto before = [](const Bracket& s, const Bracket& t) { return s.triple() < t.triple(); };
  const auto rest = terms.begin() + static_cast<std::ptrdiff_t>(sorted);
  ring.work.sort(terms.size() - sorted);
  std::sort(rest, terms.end(), before);
  std::inplace_merge(terms.begin(), rest, terms.end(), before);
  for (std::size_t i = 1; i < terms.size(); ++i) {
    if (terms[i - 1].triple() != terms[i].triple()) continue;
    terms[i].c = plus(ring, std::exchange(terms[i - 1].c, 0), terms[i].c);
  }
  std::erase_if(terms, [](const Bracket& term) { return term.c.is(0); });
}

// The inputs of the new terms may be in either order, or equal.
inline void add_terms(Ring& ring, Algebra& g, Brackets added) {
  const std::size_t sorted = g.terms.size();
  g.terms.reserve(sorted + added.size());
  for (Bracket& term : added) {
    if (term.a > term.b) term = {term.b, term.a, term.k, times(ring, term.c, -1)};
    if (term.a != term.b) g.terms.push_back(std::move(term));
  }
  collect(ring, g.terms, sorted);
  limit::state.check(g.terms.size());
}

// The coefficient of e_k in the bracket of e_v, which is an input, with the other input.
inline Coefficient with_first(Ring& ring, const Bracket& term, unsigned v) {
  return term.a == v ? term.c : times(ring, term.c, -1);
}

// `least` is 0 where the rule allows e_0.
inline Fault in_basis(const Algebra& g, unsigned vector, unsigned least = 1) {
  if (vector < least || vector > g.m) return {.why = Why::no_such_vector, .numbers = {least, g.m}};
  return {};
}

struct Multiple {
  unsigned vector;
  Coefficient factor;
  bool has_denominator = false;  // as it is written
};

using Multiples = std::span<const Multiple>;

// For each vector, its multiple in a line, or null.
using Named = std::vector<const Multiple*>;

inline Fault name_vectors(const Algebra& g, Multiples multiples, unsigned least, Named& named) {
  named.assign(g.m + 1, nullptr);
  for (const Multiple& multiple : multiples) {
    if (Fault fault = in_basis(g, multiple.vector, least)) return fault;
    if (named[multiple.vector] != nullptr) return fault_at(Why::vector_repeated, multiple.vector);
    named[multiple.vector] = &multiple;
  }
  return {};
}

}  // namespace checker::rules
