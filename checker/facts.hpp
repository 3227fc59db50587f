// The facts in force, and the rules that add to them. Only `split` and `with_lemmas` add facts in the middle of a
// proof, and each takes the part of the proof that may use them as a function, so none outlives its branch.
#pragma once

#include "ring.hpp"

namespace checker {

enum class Is { zero, nonzero };

class Facts {
 public:
  Facts(Reader& in, Ring& ring) : in_(in), ring_(ring) {}

  void assume(const Polynomial& p, Is kind) { facts_.push_back({p, ring_.product(minus_one, p), kind}); }

  bool known(const Polynomial& p, Is kind) const {
    return (kind == Is::zero ? p.empty() : ring_.unit(p)) || is_fact(p, kind);
  }
  // Rejects unless p is known to be of this kind. The message calls it `what`, at a position if one is given.
  [[gnu::always_inline]] void demand(const Polynomial& p, Is kind, const char* rule, const char* what,
                                     Position at = {}) const {
    if (!known(p, kind)) not_known(p, kind, rule, what, at);
  }

  // The rest of a `split` or `cases` line, then `part` with P = 0, then `part` with P != 0.
  template <typename Part>
  void split(Part part) {
    limit::nesting.check(++depth_);
    const std::string text(in_.take());
    const Polynomial p = ring_.parse(text);
    in_.end_line();
    const std::size_t length = conditions_.size();
    for (const Is kind : {Is::zero, Is::nonzero}) {
      conditions_.append(length == 0 ? "" : ", ").append(text).append(kind == Is::zero ? "=0" : "!=0");
      assume(p, kind);
      part();
      facts_.pop_back();
      conditions_.resize(length);
    }
    --depth_;
  }
  // Those of the open splits, as a row spells them.
  const std::string& conditions() const { return conditions_; }

  // A run of lemmas, then `last_line` with their facts. `start_line` reads whatever starts each line after the first.
  template <typename Start, typename Last>
  void with_lemmas(Start start_line, Last last_line) {
    std::size_t count = 0;
    for (; in_.peek() == "zero" || in_.peek() == "nonzero"; start_line()) {
      limit::lemmas.check(++count);
      lemma(in_.take() == "zero" ? Is::zero : Is::nonzero);
      in_.end_line();
    }
    last_line();
    in_.end_line();
    for (; count > 0; --count) facts_.pop_back();
  }

  void absurd() { identity("absurd"); }

 private:
  struct Fact {
    Polynomial p, minus_p;
    Is kind;
  };

  bool is_fact(const Polynomial& p, Is kind) const {
    return std::any_of(facts_.rbegin(), facts_.rend(),
                       [&](const Fact& fact) { return fact.kind == kind && (fact.p == p || fact.minus_p == p); });
  }

  [[noreturn]] void not_known(const Polynomial& p, Is kind, const char* rule, const char* what, Position at) const {
    reject(rule, what + (at.i == 0 ? "" : " at " + at.text()) + " is " + ring_.print(p) + ", which is not known " +
                     (kind == Is::zero ? "zero" : "nonzero"));
  }

  // The rules `zero` and `nonzero`: the opposite fact is absurd.
  void lemma(Is kind) {
    assume(ring_.parse(in_.take()), kind == Is::zero ? Is::nonzero : Is::zero);
    in_.expect("by");
    identity(kind == Is::zero ? "zero" : "nonzero");
    facts_.back().kind = kind;
  }

  // h1 * h2 * ... = q1 * g1 + q2 * g2 + ..., with each h nonzero and each g zero.
  void identity(const char* rule) {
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

  Reader& in_;
  Ring& ring_;
  std::vector<Fact> facts_;
  std::string conditions_;
  std::size_t depth_ = 0;
};

}  // namespace checker
