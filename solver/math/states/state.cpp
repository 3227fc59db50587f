#include "solver/math/states/state.hpp"

#include <algorithm>
#include <numeric>

namespace belitskii::states {

void State::collect(const Place& place) {
  for (Term& term : terms) {
    if (term.a > term.b) term = {term.b, term.a, term.k, place.negate(term.c)};
  }
  std::ranges::sort(terms, [](const Term& x, const Term& y) { return x.triple() < y.triple(); });
  std::size_t kept = 0;
  for (const Term& term : terms) {
    if (kept > 0 && terms[kept - 1].triple() == term.triple()) {
      terms[kept - 1].c = place.add(terms[kept - 1].c, term.c);
    } else {
      terms[kept++] = term;
    }
  }
  terms.resize(kept);
  std::erase_if(terms, [](const Term& term) { return term.c == 0 || term.a == term.b; });
}

bool State::leads(Vector from, Vector to) const {
  std::vector<char> reached(vectors);
  reached[from] = 1;
  for (bool grown = true; grown && reached[to] == 0;) {
    grown = false;
    for (const Term& term : terms) {
      if (reached[term.k] != 0 || (reached[term.a] | reached[term.b]) == 0) continue;
      reached[term.k] = 1;
      grown = true;
    }
  }
  return reached[to] != 0;
}

State state_of(const LieAlgebra& algebra, const Place& place) {
  State state{static_cast<Vector>(algebra.dimension() + 1)};
  for (const auto& [a, b, k, c] : algebra.terms()) {
    state.terms.push_back({static_cast<Vector>(a), static_cast<Vector>(b), static_cast<Vector>(k), place.integer(c)});
  }
  state.collect(place);
  return state;
}

// Both sort by counting. Each list is filled from its end, which leaves its start behind.
TermLists TermLists::by_input(const State& state, const Place& place) {
  TermLists lists;
  lists.starts_.resize(state.vectors + 1U);
  for (const Term& term : state.terms) {
    lists.starts_[term.a]++;
    lists.starts_[term.b]++;
  }
  std::partial_sum(lists.starts_.begin(), lists.starts_.end(), lists.starts_.begin());
  lists.terms_.resize(2 * state.terms.size());
  for (const Term& term : state.terms) {
    lists.terms_[--lists.starts_[term.a]] = term;
    lists.terms_[--lists.starts_[term.b]] = {term.b, term.a, term.k, place.negate(term.c)};
  }
  return lists;
}

TermLists TermLists::by_output(const State& state) {
  TermLists lists;
  lists.starts_.resize(state.vectors + 1U);
  for (const Term& term : state.terms) lists.starts_[term.k]++;
  std::partial_sum(lists.starts_.begin(), lists.starts_.end(), lists.starts_.begin());
  lists.terms_.resize(state.terms.size());
  for (const Term& term : state.terms) lists.terms_[--lists.starts_[term.k]] = term;
  return lists;
}

std::vector<State> parts(const State& state) {
  std::vector<Vector> leaders(state.vectors);
  std::iota(leaders.begin(), leaders.end(), Vector{0});
  const auto leader = [&](Vector v) {
    while (leaders[v] != v) v = leaders[v] = leaders[leaders[v]];
    return v;
  };
  for (const Term& term : state.terms) {
    const Vector first = leader(term.a);
    leaders[leader(term.b)] = first;
    if (term.k != 0) leaders[leader(term.k)] = first;
  }
  std::vector<State> all;
  std::vector<std::size_t> numbers(state.vectors);  // of each leader's part, from 1
  for (const Term& term : state.terms) {
    std::size_t& number = numbers[leader(term.a)];
    if (number == 0) {
      all.push_back({state.vectors});
      number = all.size();
    }
    all[number - 1].terms.push_back(term);
  }
  return all;
}

}  // namespace belitskii::states
