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

  // What `fill` needs to know of a part's terms.
  std::string code(const Algebra& part) { return std::string(packed(part.terms)); }

  void fill(unsigned k, const std::string& code, const Value& value) {
    const std::string_view rest = packed(value);
    std::string slot;
    slot.reserve(code.size() + rest.size());
    pages_[k / page_size][k % page_size].swap(slot.append(code).append(rest));
  }

  Fault recall(unsigned k, const Algebra& part, Value& value) {
    const std::string_view held = pages_[k / page_size][k % page_size];
    if (held.empty()) return {Why::slot_empty};
    const std::string_view terms = packed(part.terms);
    if (!held.starts_with(terms)) return {Why::other_part};
    work_.spend(held.size() - terms.size());
    value = Unpacker(held.substr(terms.size())).value();
    return {};
  }

 private:
  // The view lives until the next call.
  std::string_view packed(const auto& thing) {
    packer_.clear();
    packer_.pack(thing);
    work_.spend(packer_.bytes().size());
    return packer_.bytes();
  }

  Work& work_;
  Packer packer_;
  // A slot has the code of the terms and then that of the value, or nothing. Pages keep the tree small enough for the
  // cache.
  static constexpr unsigned page_size = 64;
  std::map<unsigned, std::array<std::string, page_size>> pages_;
};

}  // namespace checker::rules
