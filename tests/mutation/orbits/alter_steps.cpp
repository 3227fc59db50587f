// Each puts in one step that is likely to be wrong, and finishes the proof and its totals as if it were right.
#include "tests/mutation/orbits/alterations.hpp"
#include "tests/mutation/orbits/regrow.hpp"

namespace mutation {
namespace {

// Gives the step in place of a line, or nothing if it does not apply there.
using Forge = std::string (*)(const State& state, const Words& line, Random& random);

auto forging(Forge forge) {
  return [=](Mutant& m, Random& random) {
    const std::map<std::size_t, Subproof> all = subproofs(m);
    std::vector<std::pair<std::size_t, std::string>> steps;
    for (const auto& [k, subproof] : all) {
      if (subproof.state.terms.empty()) continue;
      const std::string step = forge(subproof.state, judge::words_of(judge::content(m.proof[k])[0]), random);
      if (!step.empty()) steps.emplace_back(k, step);
    }
    if (steps.empty()) return;
    const auto& [k, step] = random.pick(steps);
    regrow(m, k, all.at(k), step, random);
  };
}

// Its inputs are in either order.
judge::Triple some_term(const State& state, Random& random) {
  judge::Triple at = std::next(state.terms.begin(), static_cast<int>(random.below(state.terms.size())))->first;
  if (random.one_in(2)) std::swap(at[0], at[1]);
  return at;
}

std::string some_fraction(const State& state, Random& random) {
  return random.word(state.parameters > 0 ? "(a) (1)/(a) (a-1) (1)/(a-1) (1)/(a+1) (1)"
                                          : "(0) (1) (-1) (2) (1)/(2) (1)/(3) (2)/(2) (1)/(0) (0)/(0)");
}

// Unless z is in a bracket, the two rules leave the same terms.
std::string absorb_for_pair(const State& state, const Words& line, Random& /*random*/) {
  if (line[0] != "pair" || !state.has_output(judge::number(line[1]))) return "";
  return judge::join({"absorb", line[1], line[2], "1"});
}

std::string other_degree(const State& state, const Words& line, Random& random) {
  const bool applies = random.one_in(8) ? line[0] == "absorb" : !absorb_for_pair(state, line, random).empty();
  return applies ? judge::join({"absorb", line[1], line[2], random.word("0 0 0 1 2 2 2 7")}) : "";
}

std::string weights_for_parameter(const State& state, const Words& line, Random& random) {
  if (line[0] != "branch" || line.size() > 2) return "";
  const std::string step = "branch " + line[1] + " weights";
  return random.one_in(3) ? step : line_with(step, {some_term(state, random)[0]});
}

std::string recall_for_part(const State& /*state*/, const Words& line, Random& random) {
  if (line[0] != "part" && line[0] != "recall") return "";
  const std::size_t first = line[0] == "recall" ? 2 : line[1] == "as" ? 3 : 1;
  return "recall " + random.word("1 1 2 3") + " " + judge::join(line, " ", first);
}

std::string some_pair(const State& state, const Words& /*line*/, Random& random) {
  const auto [z, x, k] = some_term(state, random);
  if (k != 0 && !random.one_in(4)) return "";
  const int other = random.one_in(4) ? some_term(state, random)[0] : x;
  return random.one_in(2) ? line_with("pair", {z, other}) : line_with("absorb", {z, other, 1});
}

std::string some_branch(const State& state, const Words& /*line*/, Random& random) {
  const auto [a, b, z] = some_term(state, random);
  const std::string step = line_with("branch", {z});
  return random.one_in(3)
             ? step
             : step + " weights " + (random.one_in(4) ? some_fraction(state, random) : "") + std::to_string(a);
}

std::string some_part(const State& state, const Words& /*line*/, Random& random) {
  std::set<int> vectors{0};
  for (int terms = random.between(1, 3); terms > 0; terms--) {
    for (const int v : some_term(state, random)) vectors.insert(v);
  }
  return line_with("part", {vectors.begin(), vectors.end()});
}

std::string some_put(const State& state, const Words& /*line*/, Random& random) {
  const auto [a, b, k] = some_term(state, random);
  return line_with("put", {std::min(a, b), std::max(a, b), k}) + " " + some_fraction(state, random);
}

std::string some_add(const State& state, const Words& /*line*/, Random& random) {
  const judge::Triple first = some_term(state, random);
  const judge::Triple second = some_term(state, random);
  const std::string step = line_with("add", {random.pick(first), random.pick(second)});
  return step + " " + some_fraction(state, random);
}

std::string some_scale(const State& state, const Words& /*line*/, Random& random) {
  const judge::Triple at = some_term(state, random);
  const std::string factor = some_fraction(state, random);
  return "scale " + factor + std::to_string(random.pick(at));
}

// What is left has lost the fact that its steps need.
void keep_one_side(Mutant& m, Random& random) {
  const std::map<std::size_t, Subproof> all = subproofs(m);
  if (all.empty()) return;
  const auto& [k, subproof] = *std::next(all.begin(), static_cast<int>(random.below(all.size())));
  if (!m.proof[k].starts_with("split ")) return;
  const std::size_t middle = all.at(k + 1).end;
  const bool first = random.one_in(2);
  if (first) splice(m.proof, middle, subproof.end - middle);
  splice(m.proof, k, first ? 1 : middle - k);
  repair_totals(m);
}

// The N, the D or the determinant may vanish. The lines after each take out the facts that it adds.
void forge_change(Mutant& m, Random& random) {
  const std::string rest = ";drop nonzero 1 by (1) = (1)(1);except a+1;torus;solve a a+1;torus";
  const Words changes{"(a-1)" + rest, "(1)/(a-1);drop nonzero a by (a) = (1)(a)" + rest, "(a)/(a);absurd (0) = (1)(0)"};
  for (const auto& [k, subproof] : subproofs(m)) {
    if (m.proof[k] != "torus" || subproof.state.parameters != 1 || random.one_in(2)) continue;
    splice(m.proof, k, 1, judge::split("change a " + random.pick(changes), ";"));
    return repair_totals(m);
  }
}

}  // namespace

std::vector<Alteration> alterations_of_steps() {
  std::vector<Alteration> all{{"change forged", forge_change},
                              {"parameter made weights", forging(weights_for_parameter)},
                              {"part recalled", forging(recall_for_part)},
                              {"branch forged", forging(some_branch)},
                              {"part forged", forging(some_part)},
                              {"put forged", forging(some_put)},
                              {"add forged", forging(some_add)},
                              {"scale forged", forging(some_scale)},
                              {"one side kept", keep_one_side}};
  all.insert(all.end(), 2, {"pair forged", forging(some_pair)});
  all.insert(all.end(), 3, {"degree changed", forging(other_degree)});
  all.insert(all.end(), 2, {"pair made absorb", forging(absorb_for_pair)});
  return all;
}

}  // namespace mutation
