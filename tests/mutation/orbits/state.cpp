#include "tests/mutation/orbits/state.hpp"

#include <algorithm>

#include "tests/mutation/judge/field.hpp"

namespace mutation {
namespace {

using judge::totals_field;

struct Multiple {
  int place;  // in its line, from 0
  int factor;
};

std::map<int, Multiple> multiples_in(const judge::Words& line, std::size_t from) {
  std::map<int, Multiple> all;
  for (std::size_t k = from; k < line.size(); k++) {
    const std::size_t digits = line[k].find_last_not_of("0123456789") + 1;
    const std::string factor = line[k].substr(0, digits);
    all[judge::number(line[k].substr(digits))] = {static_cast<int>(k - from),
                                                  generic_value(digits < 2 ? "(" + factor + "1)" : factor)};
  }
  return all;
}

State scaled(State state, const std::map<int, Multiple>& named) {
  const auto factor = [&](int v) { return named.contains(v) ? named.at(v).factor : 1; };
  const judge::Field& f = totals_field();
  for (auto& [at, c] : state.terms)
    c = f.times(f.times(c, f.inverse(factor(at[2]))), f.times(factor(at[0]), factor(at[1])));
  return state;
}

State without(State state, int v) {
  std::erase_if(state.terms, [v](const auto& term) { return std::ranges::count(term.first, v) > 0; });
  return state;
}

State with_multiple_added(State state, int i, int j, int c) {
  const judge::Field& f = totals_field();
  for (const auto& [at, old] : std::map(state.terms)) {
    if (at[0] == j || at[1] == j) state.add({at[0] == j ? i : at[0], at[1] == j ? i : at[1], at[2]}, f.times(old, c));
  }
  for (const auto& [at, old] : std::map(state.terms)) {
    if (at[2] == i) state.add({at[0], at[1], j}, f.minus(f.times(old, c)));
  }
  return state;
}

std::vector<State> branches(const State& state, int z, bool weighted) {
  State zero = state;
  std::erase_if(zero.terms, [z](const auto& term) { return term.first[2] == z; });
  State other = zero;
  const int c = weighted ? 1 : generic_value({'(', static_cast<char>('a' + other.parameters++), ')'});
  for (const auto& [at, old] : state.terms) {
    if (at[2] == z) other.add({at[0], at[1], 0}, totals_field().times(old, c));
  }
  return {zero, other};
}

// A term that has other vectors besides stays in the rest.
std::vector<State> part_and_rest(const State& state, const std::map<int, Multiple>& named) {
  State part;
  State rest = state;
  for (const auto& [at, c] : scaled(state, named).terms) {
    if (!std::ranges::all_of(at, [&](int v) { return named.contains(v); })) continue;
    part.add({named.at(at[0]).place, named.at(at[1]).place, named.at(at[2]).place}, c);
    rest.terms.erase(at);
  }
  return {part, rest};
}

}  // namespace

int generic_value(const std::string& fraction) {
  static const judge::Values point{{"a", 1009}, {"b", 7919}, {"c", 30011}, {"d", 20873}};
  judge::well_formed(fraction.starts_with('(') && fraction.ends_with(')'));
  const judge::Words sides = judge::split(fraction.substr(1, fraction.size() - 2), ")/(");
  const judge::Field& f = totals_field();
  return f.times(f.value(sides[0], point), sides.size() > 1 ? f.inverse(f.value(sides[1], point)) : 1);
}

void State::add(judge::Triple at, int c) {
  if (at[0] > at[1]) return add({at[1], at[0], at[2]}, totals_field().minus(c));
  if (at[0] == at[1]) return;
  int& sum = terms[at];
  sum = totals_field().plus(sum, c);
  if (sum == 0) terms.erase(at);
}

bool State::has_input(int v) const {
  return std::ranges::any_of(terms, [v](const auto& term) { return term.first[0] == v || term.first[1] == v; });
}

bool State::has_output(int v) const {
  return std::ranges::any_of(terms, [v](const auto& term) { return term.first[2] == v; });
}

std::vector<State> State::after(const judge::Words& line) const {
  const auto word = [&](std::size_t k) {
    judge::well_formed(k < line.size());
    return line[k];
  };
  const auto number = [&](std::size_t k) { return judge::number(word(k)); };
  const std::string rule = word(0);
  if (rule == "torus" || rule == "absurd") return {};
  if (rule == "add") return {with_multiple_added(*this, number(1), number(2), generic_value(word(3)))};
  if (rule == "scale") return {scaled(*this, multiples_in(line, 1))};
  if (rule == "pair") return {without(*this, number(2))};
  if (rule == "absorb") return {without(without(*this, number(1)), number(2))};
  if (rule == "part") return part_and_rest(*this, multiples_in(line, word(1) == "as" ? 3 : 1));
  if (rule == "recall") return {part_and_rest(*this, multiples_in(line, 2))[1]};
  if (rule == "branch") return branches(*this, number(1), line.size() > 2);
  std::vector<State> next(rule == "split" || rule == "except" ? 2 : 1, *this);
  if (rule == "split") {
    next[0].facts[word(1)] = true;
    next[1].facts[word(1)] = false;
  } else if (rule == "except") {
    next[0].facts.erase(word(1));
    next[1].facts[word(1)] = true;
  } else if (rule == "put") {
    next[0].terms.erase({number(1), number(2), number(3)});
    next[0].add({number(1), number(2), number(3)}, generic_value(word(4)));
  } else if (rule == "solve" || rule == "drop") {
    next[0].facts.erase(word(2));
    if (rule == "solve") next[0].parameters--;
  } else {
    judge::well_formed(rule == "zero" || rule == "nonzero" || rule == "change");
  }
  return next;
}

}  // namespace mutation
