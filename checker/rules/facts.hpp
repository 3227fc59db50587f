// "Facts": what is known zero or nonzero, and the rules that add to it.
#pragma once

#include "../ring.hpp"
#include "fault.hpp"

namespace checker::rules {

enum class Is { zero, nonzero };

inline Is opposite(Is kind) { return kind == Is::zero ? Is::nonzero : Is::zero; }

// Whether p is known nonzero without any fact.
inline bool unit(Ring& ring, const Polynomial& p) {
  for (const long prime : ring.excluded) {
    if (p.size() == 1 && !has_variables(p) && (p[0].coefficient == prime || p[0].coefficient == -prime)) return true;
  }
  if (!ring.over_field) return p.size() == 1 && (p[0].coefficient == 1 || p[0].coefficient == -1);
  return !p.empty() && !has_variables(p) && ring.coprime_to_modulus(p);
}

struct Fact {
  Polynomial p;
  Is kind;
};

class Facts {
 public:
  explicit Facts(Ring& ring) : ring_(ring), zero_(ring), nonzero_(ring) {}

  bool known_zero(const Polynomial& p) const { return p.empty() || zero_.has_up_to_sign(p); }
  bool known_nonzero(const Polynomial& p) const { return unit(ring_, p) || nonzero_.has_up_to_sign(p); }
  // Whether a condition is evidently false. Only notes depend on this.
  bool refute(const Polynomial& p, Is kind) const { return kind == Is::zero ? known_nonzero(p) : known_zero(p); }

  void assume(const Polynomial& p, Is kind) { (kind == Is::zero ? zero_ : nonzero_).push(p); }

  struct Mark {
    std::size_t zeros, nonzeros;
  };
  Mark mark() const { return {zero_.size(), nonzero_.size()}; }
  void drop_since(Mark mark) {
    zero_.pop_to(mark.zeros);
    nonzero_.pop_to(mark.nonzeros);
  }

  // Runs a part of the proof, and drops the facts that it adds.
  void within(auto part) {
    const Mark before = mark();
    part();
    drop_since(before);
  }

  std::size_t size() const { return zero_.size() + nonzero_.size(); }

  std::vector<Fact> list() const {
    std::vector<Fact> facts;
    facts.reserve(size());
    for (std::size_t k = 0; k < zero_.size(); ++k) facts.push_back({zero_[k], Is::zero});
    for (std::size_t k = 0; k < nonzero_.size(); ++k) facts.push_back({nonzero_[k], Is::nonzero});
    return facts;
  }

  // Replaces all facts. Those from before a mark must be put back before it is used.
  void assign(const std::vector<Fact>& facts) {
    drop_since({0, 0});
    for (const auto& [p, kind] : facts) assume(p, kind);
  }

 private:
  Ring& ring_;
  SignedStack zero_, nonzero_;
};

// Also `cases`.
void split(Facts& facts, const Polynomial& p, auto part) {
  for (const Is kind : {Is::zero, Is::nonzero}) {
    facts.within([&] {
      facts.assume(p, kind);
      part(kind);
    });
  }
}

// h1 * h2 * ... = q1 * g1 + q2 * g2 + ...
struct Identity {
  std::vector<Polynomial> factors;
  std::vector<std::pair<Polynomial, Polynomial>> pairs;
};

inline Fault absurd(Ring& ring, const Facts& facts, const Identity& identity) {
  Polynomial left = one;
  for (const Polynomial& h : identity.factors) {
    if (!facts.known_nonzero(h)) return {Why::left_factor, {}, h};
    left = ring.product(left, h);
  }
  Sum difference{std::move(left)};
  for (const auto& [q, g] : identity.pairs) {
    if (!facts.known_zero(g)) return {Why::second_factor, {}, g};
    ring.add(difference, -1, q, g);
  }
  const Polynomial rest = ring.value(difference);
  if (!rest.empty()) return {Why::sides_differ, {}, rest};
  return {};
}

// Whether the identity of a lemma that holds needs only these facts, so that they have no solution. Only notes depend
// on this.
inline bool refutes(const Facts& facts, const Identity& identity) {
  return std::ranges::all_of(identity.factors, [&](const auto& h) { return facts.known_nonzero(h); }) &&
         std::ranges::all_of(identity.pairs, [&](const auto& pair) { return facts.known_zero(pair.second); });
}

// `zero` and `nonzero`: the opposite is absurd, so this becomes a fact.
inline Fault lemma(Ring& ring, Facts& facts, const Polynomial& p, Is kind, const Identity& identity) {
  Fault fault;
  facts.within([&] {
    facts.assume(p, opposite(kind));
    fault = absurd(ring, facts, identity);
  });
  if (!fault) facts.assume(p, kind);
  return fault;
}

}  // namespace checker::rules
