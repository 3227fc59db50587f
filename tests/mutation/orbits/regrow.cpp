#include "tests/mutation/orbits/regrow.hpp"

#include <algorithm>

#include "tests/mutation/judge/field.hpp"

namespace mutation {
namespace {

constexpr std::size_t kMostLines = 150;  // without Jacobi's identity, a proof need not end

// The first of these POLYs that is c or -c, or empty.
std::string up_to_sign(int c, const Words& polynomials) {
  for (const std::string& p : polynomials) {
    const int value = generic_value("(" + p + ")");
    if (c == value || c == judge::totals_field().minus(value)) return p;
  }
  return "";
}

// A FRACTION for -x/y, if there is a short one.
std::string minus_ratio(int x, int y) {
  const judge::Field& f = judge::totals_field();
  const Words factors{"1", "2", "a", "3", "b"};
  for (const std::string& d : factors) {
    const int wanted = f.times(f.times(x, f.inverse(y)), generic_value("(-" + d + ")"));
    const std::string n = up_to_sign(wanted, factors);
    if (!n.empty()) return judge::join({generic_value("(" + n + ")") == wanted ? "(" : "(-", n, ")/(", d, ")"}, "");
  }
  return "";
}

std::string points_step(const State& state) {
  for (const auto& [p, is_zero] : state.facts) {
    if (!is_zero) return "except " + p;
  }
  if (state.facts.empty()) return "torus";
  const std::string& p = state.facts.rbegin()->first;
  return (judge::is_number(p) ? "torus " : "solve a ") + p;
}

// If all the brackets of z are constants: the step that clears one of them, or pairs z by the last.
std::string step_on_row(const State& state, int z, Random& random) {
  std::vector<std::pair<int, int>> row;
  for (const auto& [at, c] : state.terms) {
    if (at[0] != z && at[1] != z) continue;
    if (at[2] != 0) return "";
    row.emplace_back(at[0] + at[1] - z, at[0] == z ? c : judge::totals_field().minus(c));
  }
  const auto [x, c] = row[0];
  if (row.size() > 1) {
    const std::string factor = minus_ratio(row[1].second, c);
    return factor.empty() ? "" : line_with("add", {row[1].first, x}) + " " + factor;
  }
  const std::string p = up_to_sign(c, {"2", "3", "a-1", "a+1"});
  if (!p.empty() && !state.facts.contains(p)) return "split " + p;
  return random.one_in(2) ? line_with("pair", {z, x}) : line_with("absorb", {z, x, 1});
}

// Empty if the prover is stuck.
std::string next_step(const State& state, Random& random) {
  if (state.terms.empty()) return points_step(state);
  for (const auto& [at, c] : state.terms) {
    for (const auto& [p, is_zero] : state.facts) {
      if (is_zero && !up_to_sign(c, {p}).empty()) return line_with("put", {at[0], at[1], at[2]}) + " (0)";
    }
  }
  for (const auto& [at, c] : state.terms) {
    for (const int z : {at[0], at[1]}) {
      if (std::string step = step_on_row(state, z, random); !step.empty()) return step;
    }
  }
  for (const auto& [at, c] : state.terms) {
    if (at[2] == 0 || state.has_input(at[2])) continue;
    const std::string branch = line_with("branch", {at[2]});
    if (!state.has_output(0)) return branch + " weights";
    return random.one_in(2) ? branch : line_with(branch + " weights", {at[random.below(2)]});
  }
  return "";
}

void grow(const State& state, std::string step, Words& lines, Random& random) {
  if (step.empty()) step = next_step(state, random);
  lines.push_back(step.empty() || lines.size() > kMostLines ? "torus" : step);
  for (const State& next : state.after(judge::words_of(lines.back()))) grow(next, "", lines, random);
}

}  // namespace

void regrow(Mutant& mutant, std::size_t line, const Subproof& old, const std::string& step, Random& random) {
  try {
    Words lines;
    grow(old.state, step, lines, random);
    splice(mutant.proof, line, old.end - line, lines);
    repair_totals(mutant);
  } catch (const judge::Truth) {  // an earlier alteration has spoiled a fact
    return;
  }
}

std::string line_with(std::string words, const std::vector<int>& numbers) {
  for (const int number : numbers) words += " " + std::to_string(number);
  return words;
}

}  // namespace mutation
