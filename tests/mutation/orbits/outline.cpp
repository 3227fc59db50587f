#include "tests/mutation/orbits/outline.hpp"

#include <gmpxx.h>

namespace mutation {
namespace {

// At (p, j, e), the coefficient of y^j·q^e. It counts only in characteristic p, or in all if p is 0.
using Value = std::map<std::array<int, 3>, mpz_class>;

Value operator+(Value sum, const Value& other) {
  for (const auto& [at, c] : other) sum[at] += c;
  return sum;
}

Value operator*(const Value& left, const Value& right) {
  Value product;
  for (const auto& [x, c] : left) {
    for (const auto& [y, d] : right) {
      if (x[0] == y[0] || x[0] == 0 || y[0] == 0) product[{std::max(x[0], y[0]), x[1] + y[1], x[2] + y[2]}] += c * d;
    }
  }
  return product;
}

Value times_t(const Value& value) { return value * Value{{{0, 0, 1}, 1}, {{0, 0, 0}, -1}}; }

// The VALUE with these coefficients at the powers of q.
std::string spelled_in_t(const std::map<int, mpz_class>& in_q) {
  const int over = in_q.empty() ? 0 : std::max(0, -in_q.begin()->first);
  std::map<int, mpz_class> in_t;
  for (auto [e, c] : in_q) {
    for (int k = 0; k <= e + over; c = c * (e + over - k) / (k + 1), k++) in_t[k] += c;
  }
  std::string text = "0";
  for (const auto& [k, c] : in_t) text += (c < 0 ? "" : "+") + c.get_str() + "*t^" + std::to_string(k);
  return over == 0 ? text : text + " over " + std::to_string(over);
}

Words totals_lines(const Value& value, const judge::Algebra& algebra) {
  std::set<int> primes{0};
  for (const auto& [at, c] : value) primes.insert(at[0]);
  Words lines;
  for (const int p : primes) {
    if (algebra.excluded.contains(p)) continue;
    std::map<int, mpz_class> total;
    std::map<int, std::map<int, mpz_class>> by_rank;
    for (const auto& [at, c] : value) {
      if ((at[0] != 0 && at[0] != p) || c == 0) continue;
      total[at[2] + algebra.dimension] += c;
      if (algebra.by_dimension) by_rank[2 * at[1]][at[2] + algebra.dimension] += c;
    }
    if (p != 0) lines.push_back("characteristic " + std::to_string(p));
    lines.push_back("total " + spelled_in_t(total));
    for (const auto& [r, number] : by_rank)
      lines.push_back(judge::join({"dimension", std::to_string(r), spelled_in_t(number)}));
  }
  return lines;
}

struct Outline {
  const Words& lines;
  std::size_t next = 2;
  std::map<std::size_t, Subproof> subproofs = {};
  std::map<std::string, Value> slots = {};

  Words words_at(std::size_t k) const {
    judge::well_formed(k < lines.size());
    return judge::words_of(judge::join(judge::content(lines[k])));
  }

  // Returns the lines of the TOTALS.
  Words read_claim() {
    Words subject = words_at(1);
    splice(subject, 0, 2);
    const judge::Algebra algebra(subject, judge::content(judge::join(lines, "\n", 2)));
    State start;
    for (const auto& [at, c] : algebra.brackets) start.add(at, generic_value("(" + std::to_string(c) + ")"));
    if (subject[0] != "pattern") next += algebra.brackets.size();
    return totals_lines(read(start), algebra);
  }

  Value read(const State& state) {
    const std::size_t first = next++;
    const Words line = words_at(first);
    Value value = value_of(line, state.after(line), state.parameters);
    subproofs[first] = {state, next};
    return value;
  }

  Value value_of(const Words& line, const std::vector<State>& states, int parameters) {
    const std::string& rule = line[0];
    if (rule == "absurd") return {};
    if (rule == "torus") {
      Value points{{{line.size() > 1 ? judge::number(line[1]) : 0, 0, 0}, 1}};
      for (int k = 0; k < parameters; k++) points = times_t(points);
      return points;
    }
    if (rule == "recall" && line.size() > 1) {
      const Value part = slots[line[1]];  // before the rest refills the slot
      return part * read(states[0]);
    }
    Value first = read(states[0]);
    if (rule == "pair" || rule == "absorb") return first * Value{{{0, 1, -2}, 1}};
    if (states.size() == 1) return first;
    if (rule == "part" && line.size() > 2 && line[1] == "as") slots[line[2]] = first;
    const Value second = read(states[1]);
    if (rule == "part") return first * second;
    if (rule == "branch") return (first + (line.size() > 2 ? times_t(second) : second)) * Value{{{0, 0, -1}, 1}};
    return first + second * Value{{{0, 0, 0}, rule == "except" ? -1 : 1}};
  }
};

}  // namespace

std::map<std::size_t, Subproof> subproofs(const Mutant& mutant) {
  try {
    Outline outline{mutant.proof};
    outline.read_claim();
    return std::move(outline.subproofs);
  } catch (const judge::Truth) {
    return {};
  }
}

void repair_totals(Mutant& mutant) {
  try {
    Outline outline{mutant.proof};
    Words totals = outline.read_claim();
    totals.emplace_back("end");
    splice(mutant.proof, outline.next, mutant.proof.size(), totals);
  } catch (const judge::Truth) {
    return;
  }
}

}  // namespace mutation
