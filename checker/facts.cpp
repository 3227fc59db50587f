#include "facts.hpp"

namespace checker {

void Facts::assume(const Polynomial& p, Is kind) { facts_.push_back({p, ring_.product(minus_one, p), kind}); }

bool Facts::is_fact(const Polynomial& p, Is kind) const {
  return std::any_of(facts_.rbegin(), facts_.rend(),
                     [&](const Fact& fact) { return fact.kind == kind && (fact.p == p || fact.minus_p == p); });
}

void Facts::not_known(const Polynomial& p, Is kind, const char* rule, const char* what, Position at) const {
  reject(rule, what + (at.i == 0 ? "" : " at " + at.text()) + " is " + ring_.print(p) + ", which is not known " +
                   (kind == Is::zero ? "zero" : "nonzero"));
}

// The rules `zero` and `nonzero`: the opposite fact is absurd.
void Facts::lemma(Is kind) {
  assume(ring_.parse(in_.take()), kind == Is::zero ? Is::nonzero : Is::zero);
  in_.expect("by");
  identity(kind == Is::zero ? "zero" : "nonzero");
  facts_.back().kind = kind;
}

// h1 * h2 * ... = q1 * g1 + q2 * g2 + ..., with each h nonzero and each g zero.
void Facts::identity(const char* rule) {
  Polynomial left = one;
  std::size_t count = 0;
  for (std::string_view text = in_.take(); !text.empty();) {
    limit::factors.check(++count);
    const Polynomial& h = ring_.parse(take_group(text));
    demand(h, Is::nonzero, rule, "a factor on the left");
    left = ring_.product(left, h);
  }
  in_.expect("=");
  Sum difference;
  difference.add(1, left, one);
  count = 0;
  do {
    limit::pairs.check(++count);
    std::string_view text = in_.take();
    const Polynomial q = ring_.parse(take_group(text));
    const Polynomial& g = ring_.parse(whole(text, take_group));
    demand(g, Is::zero, rule, "the second factor of a pair");
    difference.add(-1, q, g);
  } while (in_.accept("+"));
  const Polynomial& rest = ring_.value(difference);
  if (!rest.empty()) reject(rule, "the sides of the identity differ by " + ring_.print(rest));
}

}  // namespace checker
