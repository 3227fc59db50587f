// The facts in force, and the rules that add to them. Only `split` and `with_lemmas` add facts in the middle of a
// proof, and each takes the part of the proof that may use them as a function, so none outlives its branch.
#pragma once

#include <array>
#include <set>

#include "ring.hpp"
#include "scope.hpp"

namespace checker {

enum class Is { zero, nonzero };

class Facts {
 public:
  Facts(Reader& in, Ring& ring) : in_(in), ring_(ring) {}

  void assume(const Polynomial& p, Is kind) {
    Set& facts = kind == Is::zero ? zero_ : nonzero_;
    added_.push_back({&facts, {facts.insert(p), facts.insert(ring_.product(minus_one, p))}});
  }

  // Those of a row: the text after " where ".
  void assume_conditions(std::string_view text) {
    for (std::string_view condition : pieces(text, ", ", limit::conditions)) {
      require(condition.ends_with("=0"), "row", "a condition is not POLY=0 or POLY!=0");
      const bool nonzero = condition.ends_with("!=0");
      condition.remove_suffix(nonzero ? 3 : 2);
      assume_condition(ring_.parse(condition), nonzero ? Is::nonzero : Is::zero);
    }
  }
  // Whether the opposite of a condition in force is known. Only notes depend on this.
  bool evidently_empty() const { return evidently_empty_; }
  bool inside_split() const { return depth_ > 0; }

  bool known(const Polynomial& p, Is kind) const {
    if (obvious(p, kind)) return true;
    for (const Term& term : p) ring_.spend(term.coefficient.words());
    return is_fact(p, kind);
  }
  // Rejects unless p is known to be of this kind. The message calls it `what`.
  void demand(const Polynomial& p, Is kind, const char* rule, const auto&... what) const {
    if (!known(p, kind)) reject(rule, what..., " is ", ring_.print(p), ", which is not known ", word(kind));
  }

  // The rest of a `split` or `cases` line, then `part` with P = 0, then `part` with P != 0.
  void split(auto part) {
    limit::nesting.check(++depth_);
    const std::string text(in_.take());
    const Polynomial p = ring_.parse(text);
    in_.end_line();
    const std::size_t length = conditions_.size();
    const bool was_empty = evidently_empty_;
    for (const Is kind : {Is::zero, Is::nonzero}) {
      conditions_.append(length == 0 ? "" : ", ").append(text).append(kind == Is::zero ? "=0" : "!=0");
      assume_condition(p, kind);
      part();
      drop_last();
      evidently_empty_ = was_empty;
      conditions_.resize(length);
    }
    --depth_;
  }
  // Those of the open splits, as a row spells them after `start`. Each row or case repeats them, which counts as work.
  std::string conditions(const char* start) const {
    ring_.spend(conditions_.size());
    return conditions_.empty() ? "" : start + conditions_;
  }

  // A run of lemmas, then `last_line` with their facts. `start_line` reads whatever starts each line after the first.
  void with_lemmas(auto start_line, auto last_line) {
    std::size_t count = 0;
    for (; in_.peek() == "zero" || in_.peek() == "nonzero"; start_line()) {
      limit::lemmas.check(++count);
      lemma(in_.take() == "zero" ? Is::zero : Is::nonzero);
      in_.end_line();
    }
    last_line();
    in_.end_line();
    for (; count > 0; --count) drop_last();
  }

  // h1 * h2 * ... = q1 * g1 + q2 * g2 + ..., with each h nonzero and each g zero.
  void identity(const char* rule) {
    Polynomial left = one;
    std::size_t factors = 0;
    for (std::string_view text = in_.take(); !text.empty();) {
      limit::factors.check(++factors);
      const Polynomial h = ring_.parse(take_group(text));
      demand(h, Is::nonzero, rule, "a factor on the left");
      left = ring_.product(left, h);
    }
    in_.expect("=");
    Sum difference{std::move(left)};
    std::size_t pairs = 0;
    do {
      limit::pairs.check(++pairs);
      std::string_view text = in_.take();
      const Polynomial q = ring_.parse(take_group(text));
      const Polynomial g = ring_.parse(whole(text, take_group));
      demand(g, Is::zero, rule, "the second factor of a pair");
      ring_.add(difference, -1, q, g);
    } while (in_.accept("+"));
    const Polynomial rest = ring_.value(difference);
    if (!rest.empty()) reject(rule, "the sides of the identity differ by ", ring_.print(rest));
  }

 private:
  using Set = std::multiset<Polynomial>;
  struct Added {
    Set* facts;
    std::array<Set::iterator, 2> places;  // of P and -P
  };

  static const char* word(Is kind) { return kind == Is::zero ? "zero" : "nonzero"; }
  static Is opposite(Is kind) { return kind == Is::zero ? Is::nonzero : Is::zero; }

  bool obvious(const Polynomial& p, Is kind) const { return kind == Is::zero ? p.empty() : ring_.unit(p); }
  bool is_fact(const Polynomial& p, Is kind) const { return (kind == Is::zero ? zero_ : nonzero_).contains(p); }

  // Of two conditions that clash, the later one finds the other. The search costs no more than `assume` pays.
  void assume_condition(const Polynomial& p, Is kind) {
    evidently_empty_ = evidently_empty_ || obvious(p, opposite(kind)) || is_fact(p, opposite(kind));
    assume(p, kind);
  }

  void drop_last() {
    for (const auto place : added_.back().places) added_.back().facts->erase(place);
    added_.pop_back();
  }

  // The rules `zero` and `nonzero`: the opposite fact is absurd.
  void lemma(Is kind) {
    const Polynomial p = ring_.parse(in_.take());
    in_.expect("by");
    assume(p, opposite(kind));
    identity(word(kind));
    drop_last();
    assume(p, kind);
  }

  Reader& in_;
  Ring& ring_;
  Set zero_, nonzero_;
  std::vector<Added> added_;  // in order
  std::string conditions_;
  std::size_t depth_ = 0;
  bool evidently_empty_ = false;
};

}  // namespace checker
