// The parts of a certificate, named as in docs/certificates.md, and their text.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/numbers/cases/cell.hpp"
#include "solver/base/position.hpp"

namespace belitskii {

// One term of an X or a Y.
struct Term {
  Position at;
  Polynomial coefficient;
};
using Witness = std::vector<Term>;

// The fact holds, because the identity refutes its negation.
struct Lemma {
  Condition fact;
  Identity identity;
};

struct Reason {
  enum class Rule { kKeep, kRemove, kAbsurd, kCases };

  Rule rule = Rule::kKeep;
  std::vector<Lemma> lemmas = {};
  Witness witness = {};               // keep, remove
  Identity identity = {};             // absurd
  Polynomial split = {};              // cases
  std::vector<Reason> branches = {};  // cases: where it is zero, and where it is not

  // Whether some line has this rule.
  bool uses(Rule wanted) const;
};

// The lemma that makes the fact known in the cell, or nothing if a checker knows it already. The fact must hold there.
std::optional<Lemma> lemma_for(const Condition& fact, const Cell& cell);

// The version line, our signature and "claim CLAIM".
std::string certificate_head(std::string_view claim);

// "1,7"
std::string label(Position at);
std::string to_string(const Witness& witness, const Names& names);
std::string to_string(const Identity& identity, const Names& names);
// "nonzero P by IDENTITY", without a position or a line ending.
std::string to_string(const Lemma& lemma, const Names& names);
// Whole lines, each starting with the position.
std::string reason_lines(Position at, const Reason& reason, const Names& names);
std::string cycle_line(Position at, const std::vector<int>& vertices);

}  // namespace belitskii
