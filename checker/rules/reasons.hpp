// "Reasons": that one position is kept, or is removable.
#pragma once

#include "../matrix.hpp"
#include "facts.hpp"
#include "space.hpp"

namespace checker::rules {

// What the checker holds at each point of a proof.
struct State {
  Ring& ring;
  Space space = {};
  Matrix a{};
  Facts facts{ring};
  Sums sums{ring};  // all zero between rules
};

inline bool distinct_positions(const Matrix& a, Sparse terms) {
  if (terms.size() < 2) return true;
  std::vector<bool> seen(a.size() * a.size());
  for (const Entry& term : terms) {
    if (seen[a.index(term.at)]) return false;
    seen[a.index(term.at)] = true;
  }
  return true;
}

inline Fault remove(State& s, Position e, Sparse terms) {
  for (const Entry& term : terms) {
    if (!s.space.relation(term.at.i, term.at.j)) return {Why::term_off_relations, term.at};
    if (s.space.plain() && e < term.at) return {Why::term_after};
  }
  if (!distinct_positions(s.a, terms)) return {Why::term_repeated};

  const auto up_to_e = [&](Position p) { return !(e < p) && s.space.has(p); };
  for (const auto& [at, x] : terms) {
    const auto [k, l] = at;
    for (const unsigned j : s.a.row(l)) {
      if (up_to_e({k, j})) s.sums.add({k, j}, 1, x, s.a, {l, j});
    }
    for (const unsigned i : s.a.column(k)) {
      if (up_to_e({i, l})) s.sums.add({i, l}, -1, x, s.a, {i, k});
    }
  }
  const Sparse commutator = s.sums.take();

  for (const auto& [p, entry] : commutator) {
    if (p < e && !s.facts.known_zero(entry)) return {Why::changes_earlier, p, entry};
  }
  const Polynomial& change = entry_at(commutator, e);
  if (!s.facts.known_nonzero(change)) return {Why::no_change, e, change};
  return {};
}

inline Fault keep(State& s, Position e, Sparse terms) {
  for (const Entry& term : terms) {
    if (!s.space.has(term.at)) return {Why::term_off_space, term.at};
    if (e < term.at) return {Why::term_after};
  }
  if (!distinct_positions(s.a, terms)) return {Why::term_repeated};
  const Polynomial& y_e = entry_at(terms, e);
  if (!s.facts.known_nonzero(y_e)) return {Why::y_at_e, e, y_e};

  // The sum for the relation (k,l) is the pairing of Y with [E_kl,A].
  for (const auto& [at, y] : terms) {
    const auto [i, j] = at;
    for (const unsigned l : s.a.column(j)) {
      if (s.space.relation(i, l)) s.sums.add({i, l}, 1, y, s.a, {l, j});
    }
    for (const unsigned k : s.a.row(i)) {
      if (s.space.relation(k, j)) s.sums.add({k, j}, -1, y, s.a, {i, k});
    }
  }
  for (const auto& [relation, sum] : s.sums.take()) {
    if (!s.facts.known_zero(sum)) return {Why::y_changes, relation, sum};
  }
  return {};
}

// What a reason is to prove. The last is that of a decision.
enum class Goal { anything, kept, removable, kept_or_removable };

// The `keep` and `remove` lines of one REASON for the position e, in all its cases.
class Reason {
 public:
  Reason(State& s, Position e, Goal goal) : s_(s), e_(e), goal_(goal) {}

  Position position() const { return e_; }
  bool keeps() const { return keeps_; }

  Fault keep(Sparse terms) {
    if (goal_ == Goal::removable) return {Why::must_remove};
    keeps_ = true;
    return rules::keep(s_, e_, terms);
  }

  Fault remove(Sparse terms) {
    if (goal_ == Goal::kept) return {Why::must_keep};
    removes_ = true;
    return rules::remove(s_, e_, terms);
  }

  // Of the cases so far.
  Fault agree() const {
    if (goal_ == Goal::kept_or_removable && keeps_ && removes_) return {Why::keeps_and_removes};
    return {};
  }

 private:
  State& s_;
  const Position e_;
  const Goal goal_;
  bool keeps_ = false, removes_ = false;
};

}  // namespace checker::rules
