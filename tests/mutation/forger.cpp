#include "tests/mutation/forger.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>

#include "tests/mutation/judge/row.hpp"
#include "tests/mutation/orbits/regrow.hpp"

namespace mutation {
namespace {

constexpr int kPatches = 12;   // kept, in one forgery
constexpr int kTries = 24;     // for each of them
constexpr int kRegrowths = 4;  // the same, for `claim orbits`
constexpr int kDraws = 10000;  // of a seed that an alteration applies to

bool is_position(const std::string& word) {
  return word.size() == 3 && word[1] == ',' && '1' <= std::min(word[0], word[2]) && std::max(word[0], word[2]) <= '9';
}

// Counted from 0.
std::size_t line_of(const checker::Verdict& verdict) {
  const std::size_t colon = verdict.where.find(':');
  return colon == std::string::npos ? 0 : std::max<std::size_t>(std::stoul(verdict.where.substr(colon + 1)), 1) - 1;
}

// The first thing that the complaint quotes: a row, or a polynomial.
std::string quoted_in(const checker::Verdict& verdict) {
  const Words pieces = judge::split(verdict.reason, "'");
  return pieces.size() >= 3 ? pieces[1] : "";
}

// The true CYCLE line of an arc of the claim's row, which chance would seldom hit. Empty if there is none.
std::string cycle_line(const std::string& claim, const std::string& e) {
  try {
    judge::Row row = judge::Row::parse(row_of_claim(claim));
    for (const judge::Arc arc : row.closing_cycles()) row.arcs.erase(arc);
    std::map<int, std::string> paths{{e[0] - '0', e + " cycle " + e[0]}};
    for (int round = 0; round < row.n; round++) {
      for (const auto& [arc, name] : row.arcs) {
        for (const auto& [from, to] : {std::pair(arc.i, arc.j), std::pair(arc.j, arc.i)}) {
          if (paths.contains(from)) paths.emplace(to, paths[from] + " " + std::to_string(to));
        }
      }
    }
    return paths[e[2] - '0'];
  } catch (const judge::Truth) {
    return "";
  }
}

bool is_wrong_total(const checker::Verdict& verdict) { return verdict.reason.starts_with("the total less the number"); }

bool is_fact_left(const checker::Verdict& verdict) { return verdict.reason.ends_with(" is left"); }

// The first POLY less the second.
std::string less(std::string p, const std::string& q) {
  if (!q.starts_with('-')) p += '-';
  for (const char c : q) p += c == '+' ? '-' : c == '-' ? '+' : c;
  return p;
}

// Corrects the line for the complaint's characteristic, which it adds if need be. The TOTAL is well formed.
void correct_total(Words& proof, const checker::Verdict& verdict) {
  const bool general = verdict.reason.ends_with('\'');
  const int p = general ? 0 : std::stoi(verdict.reason.substr(verdict.reason.rfind(' ')));
  std::map<int, std::string> totals;
  std::size_t end = line_of(verdict);
  for (; end < proof.size(); end++) {
    const Words words = judge::words_of(judge::join(judge::content(proof[end])));
    if (words.empty() || words[0] != "total") break;
    totals[words.size() == 4 ? std::stoi(words[3]) : 0] = words.at(1);
  }
  totals.emplace(p, totals[0]);
  totals[p] = less(totals[p], quoted_in(verdict));
  Words lines;
  for (const auto& [prime, total] : totals)
    lines.push_back("total " + total + (prime == 0 ? "" : " in " + std::to_string(prime)));
  splice(proof, line_of(verdict), end - line_of(verdict), lines);
}

}  // namespace

checker::Verdict check(const Mutant& mutant) {
  std::istringstream proof(mutant.proof_text());
  std::istringstream table(mutant.table_text().value_or(""));
  std::ostringstream statement;
  return checker::check_streams(proof, mutant.table ? &table : nullptr, statement);
}

Forger::Forger(Family family, unsigned seed)
    : family_(family), seeds_(seeds(family)), alterations_(alterations(family)), random_(seed) {
  const auto learn = [&](const std::string& line) {
    Words& known = steps_[line.substr(0, 3)];
    if (std::find(known.begin(), known.end(), line) == known.end()) known.push_back(line);
  };
  for (const Mutant& mutant : seeds_) {
    for (const std::string& line : mutant.proof) {
      if (!is_position(line.substr(0, 3))) continue;
      learn(line);
      // An invariant is also offered for its other positions, where it looks ahead.
      for (const std::string& word : judge::words_of(line)) {
        if (line.substr(3, 6) == " keep " && is_position(word.substr(1))) learn(word.substr(1) + line.substr(3));
      }
    }
  }
}

Forgery Forger::next() {
  const Alteration& alteration = random_.pick(alterations_);
  Mutant mutant;
  bool changed = false;
  for (int draws = 0; !changed; draws++) {
    if (draws == kDraws) throw std::logic_error("no seed allows '" + alteration.name + "'");
    const Mutant& seed = random_.pick(seeds_);
    mutant = seed;
    const Alteration& other = random_.pick(alterations_);
    if (!alteration.alone && !other.alone && random_.one_in(5)) other.apply(mutant, random_);
    const Mutant before = mutant;
    alteration.apply(mutant, random_);
    changed = mutant != before && mutant != seed;
  }
  Forgery forgery{alteration.name, attempt(mutant), {}};
  forgery.patched = forgery.altered;
  for (int patch = 0; patch < kPatches && forgery.patched.verdict.status == checker::rejected; patch++) {
    std::optional<Attempt> further = further_than(forgery.patched);
    if (!further) break;
    forgery.patched = std::move(*further);
  }
  return forgery;
}

Attempt Forger::attempt(Mutant mutant) {
  checker::Verdict verdict = check(mutant);
  verdicts_[verdict.rule]++;
  return {std::move(mutant), std::move(verdict)};
}

// Makes the table whatever the checker says that the proof yields.
Attempt Forger::with_table_following(Attempt last) {
  for (int row = 0; row < 20 && last.verdict.rule == "table" && last.mutant.table; row++) {
    Words& table = *last.mutant.table;
    if (last.verdict.where.starts_with("proof")) {
      table.push_back(quoted_in(last.verdict));
    } else {
      splice(table, std::min(line_of(last.verdict), table.size()), 1);
    }
    last = attempt(std::move(last.mutant));
  }
  return last;
}

// Makes the TOTAL whatever the checker says that the proof gives.
Attempt Forger::with_total_following(Attempt last) {
  for (int prime = 0; prime < 5 && is_wrong_total(last.verdict); prime++) {
    correct_total(last.mutant.proof, last.verdict);
    last = attempt(std::move(last.mutant));
  }
  return last;
}

// What might stand in place of a `torus` at which a fact about p is left.
Words Forger::steps_without(const std::string& p, const Mutant& mutant) {
  switch (random_.below(8)) {
    case 0:
    case 1:
      return {"except " + p, "torus", "torus"};
    case 2:
    case 3:
      return {"drop " + random_.word("zero nonzero") + " " + p + " by " + false_identity(p, mutant), "torus"};
    case 4:
      return {random_.one_in(2) ? "absurd " + false_identity(p, mutant) : "torus " + random_.word("2 3")};
    default:
      return judge::is_number(p) ? Words{"torus " + p} : Words{"solve " + random_.word("a b c") + " " + p, "torus"};
  }
}

// Repairs the totals, or else puts a false lemma before the faulty line, or proves its state anew.
std::optional<Attempt> Forger::further_in_orbits(const Attempt& last) {
  const std::size_t line = line_of(last.verdict);
  const std::map<std::size_t, Subproof> all = subproofs(last.mutant);
  const auto faulty = all.find(line);
  for (int tries = 0; tries < (faulty == all.end() ? 1 : kRegrowths); tries++) {
    Mutant mutant = last.mutant;
    if (const std::string p = quoted_in(last.verdict); faulty != all.end() && tries == 0 && !p.empty()) {
      const std::string kind = random_.word("zero nonzero");
      splice(mutant.proof, line, 0, {judge::join({kind, p, "by", false_identity(p, mutant)})});
    } else if (faulty != all.end()) {
      regrow(mutant, line, faulty->second, "", random_);
    } else {
      repair_totals(mutant);
    }
    if (mutant == last.mutant) continue;
    Attempt next = attempt(std::move(mutant));
    if (next.verdict.status == checker::verified || line_of(next.verdict) > line + 1) return next;
  }
  return {};
}

std::optional<Attempt> Forger::further_than(const Attempt& last) {
  if (family_ == Family::kOrbits) return further_in_orbits(last);
  if (is_wrong_total(last.verdict)) {
    Attempt followed = with_total_following(last);
    return is_wrong_total(followed.verdict) ? std::nullopt : std::optional(std::move(followed));
  }
  if (last.verdict.rule == "table") {
    Attempt followed = with_table_following(last);
    return followed.verdict.rule == "table" ? std::nullopt : std::optional(std::move(followed));
  }
  if (!last.verdict.where.starts_with("proof") || last.mutant.proof.empty()) return {};
  const std::size_t line = std::min(line_of(last.verdict), last.mutant.proof.size() - 1);
  if (line < 2) return {};
  for (int tries = 0; tries < kTries; tries++) {
    Attempt next = attempt(patched(last, line));
    if (next.verdict.status == checker::verified || next.verdict.rule == "table") return next;
    const std::size_t reached = line_of(next.verdict);
    if (reached > line && is_fact_left(last.verdict)) return next;
    // Otherwise, lines that are merely put in front of the fault are no progress.
    if (reached > line && reached + last.mutant.proof.size() >= line + next.mutant.proof.size()) return next;
  }
  return {};
}

// Each of these is wrong in just one way, unless the facts happen to make it right.
std::string Forger::false_identity(const std::string& p, const Mutant& mutant) {
  const std::string q = random_.one_in(2) ? p : some_polynomial(mutant, random_);
  const Words identities{
      "(" + q + ") = (1)(" + q + ")", "(0) = (1)(0)", "(1) = (1)(0)", "(1)(0) = (0)(0)", "(1) = (0)(0) + (1)(1)",
      "(" + q + ") = (0)(" + q + ")"};
  return random_.pick(identities);
}

// A line that might settle e, or if there is no position, one that might tell two matrices apart.
std::string Forger::step_at(const std::string& e, const Mutant& mutant) {
  const auto position = [](int i, int j) { return std::to_string(i) + "," + std::to_string(j); };
  if (e.empty()) {
    const int i = random_.between(1, 3);
    const int j = random_.between(1, 3);
    const std::string at = position(i, j);
    const Words lines{"differ " + at,
                      "support " + at,
                      "product +" + at,
                      "product +" + at + " +" + position(j, i),
                      "product +" + at + " -" + position(j, i),
                      "product +" + position(i, i) + " +" + position(j, i)};
    return random_.pick(lines);
  }
  const int i = e[0] - '0';
  const int j = e[2] - '0';
  // On and below the diagonal, the relations that act on e lie outside i to j.
  const int k = i < j ? random_.between(i, j) : random_.between(1, i + 1);
  const std::string near = random_.one_in(2) ? position(i, k) : position(k, j + (random_.one_in(3) ? 1 : 0));
  const std::string coefficient = random_.one_in(3) ? "(" + some_polynomial(mutant, random_) + ")" : "+";
  const Words& known = steps_[e];
  switch (random_.below(8)) {
    case 0:
      return e + " keep " + coefficient + e;
    case 1:
      return e + " keep +" +
             (random_.one_in(2) ? near : e + random_.word("+ -").insert(0, " ") + (random_.one_in(3) ? e : near));
    case 2:
    case 3:
      return e + " remove " + coefficient + near;
    case 4:
      return e + (random_.one_in(2) ? " scale" : " cycle " + std::to_string(i) + " " + std::to_string(j));
    default:
      return known.empty() ? e + " keep +" + e : random_.pick(known);
  }
}

Mutant Forger::patched(const Attempt& last, std::size_t line) {
  Mutant mutant = last.mutant;
  Words& proof = mutant.proof;
  const std::string& reason = last.verdict.reason;
  if (is_fact_left(last.verdict)) {
    splice(proof, line, 1, steps_without(quoted_in(last.verdict), mutant));
    return mutant;
  }
  if (last.verdict.rule == "points") {
    splice(proof, line, 0, {"torus"});
    return mutant;
  }
  const bool out_of_order = last.verdict.rule == "order";
  const std::size_t wanted = reason.find("position ");
  std::string e = out_of_order && wanted != std::string::npos ? reason.substr(wanted + 9, 3) : proof[line].substr(0, 3);
  if (!is_position(e)) e.clear();
  if (!e.empty() && (out_of_order || last.verdict.rule == "cycle") && random_.one_in(3)) {
    if (const std::string cycle = cycle_line(proof[1], e); !cycle.empty()) {
      splice(proof, line, out_of_order ? 0 : 1, {cycle});
      return mutant;
    }
  }
  if (out_of_order || last.verdict.rule == "end" || last.verdict.rule == "total") {
    if (random_.one_in(2)) {
      splice(proof, line, 0, {step_at(e, mutant)});
    } else {
      splice(proof, line, 1 + random_.below(random_.one_in(2) ? 2 : 8));
    }
    return mutant;
  }
  const std::string start = e.empty() ? "" : e + " ";
  const bool unknown = reason.find("not known") != std::string::npos && !quoted_in(last.verdict).empty();
  const std::string p = unknown ? quoted_in(last.verdict) : some_polynomial(mutant, random_);
  const std::string kind = reason.ends_with("nonzero") ? "nonzero " : "zero ";
  switch (random_.below(10)) {
    case 0:
    case 1:
      splice(proof, line, 0, {start + kind + p + " by " + false_identity(p, mutant)});
      break;
    case 2:
      proof[line] = start + "absurd " + false_identity(p, mutant);
      break;
    case 3:
      splice(proof, line, 0, {start + random_.word("cases cases split") + " " + p, proof[line]});
      break;
    case 4:
      alter_word(mutant, line, random_);
      break;
    case 5:
      splice(proof, line, 1);
      break;
    default:
      if (e.empty() && proof[1].starts_with("claim count")) {
        splice(proof, line, 1, random_.one_in(2) ? Words{"torus"} : steps_without(p, mutant));
      } else if (proof[line] == "conjugate" || (e.empty() && random_.one_in(2))) {
        alter_matrix(mutant, line, random_);
      } else {
        proof[line] = step_at(e, mutant);
      }
  }
  return mutant;
}

}  // namespace mutation
