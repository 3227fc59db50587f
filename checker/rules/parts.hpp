// `part` and `recall`: taking a part out of a state, and the slots.
#pragma once

#include "basis.hpp"
#include "packing.hpp"

namespace checker::rules {

// Leaves the rest in g. There is at least one multiple.
inline Fault take_part(Ring& ring, const Facts& facts, Algebra& g, Multiples multiples, Algebra& part) {
  if (multiples[0].vector != 0) return {Why::first_not_zero};
  Named named;
  if (Fault fault = name_factors(facts, g, multiples, named)) return fault;
  const auto leaves = [&](const Bracket& t) { return named[t.a] || named[t.b] || (t.k != 0 && named[t.k]); };
  const auto renamed = [&](unsigned v) { return static_cast<unsigned>(named[v] - multiples.data()); };
  Brackets terms;
  terms.reserve(std::min(g.terms.size(), 4 * multiples.size()));
  for (const Bracket& term : g.terms) {
    if (!leaves(term)) continue;
    if (!named[term.a] || !named[term.b] || !named[term.k]) return fault_at(Why::term_straddles, term);
    terms.push_back({renamed(term.a), renamed(term.b), renamed(term.k), scaled(ring, term, named)});
    if (terms.back().c.has_parameter()) return fault_at(Why::part_has_parameter, term);
  }
  std::erase_if(g.terms, leaves);
  part = {static_cast<unsigned>(multiples.size() - 1)};
  add_terms(ring, part, std::move(terms));
  return {};
}

class Slots {
 public:
  explicit Slots(Work& work) : work_(work) {}

  // `terms` is the code of the part's terms.
  void fill(unsigned k, std::string terms, const Value& value) { slots_[k] = {std::move(terms), pack(work_, value)}; }

  Fault recall(unsigned k, const Algebra& part, Value& value) const {
    const auto slot = slots_.find(k);
    if (slot == slots_.end()) return {Why::slot_empty};
    if (slot->second.terms != pack(work_, part.terms)) return {Why::other_part};
    value = unpack(work_, slot->second.value);
    return {};
  }

 private:
  struct Slot {
    std::string terms, value;
  };

  Work& work_;
  std::map<unsigned, Slot> slots_;
};

}  // namespace checker::rules
