// The conditions of a row.
#pragma once

#include "notation.hpp"
#include "rules/facts.hpp"

namespace checker {

// What stands between a row's arcs and its conditions.
constexpr std::string_view where_word = " where ";

// Of a row's spelling.
inline bool has_parameters(std::string_view row) { return row.find('=') < row.find(where_word); }
inline bool has_conditions(std::string_view row) { return row.find(where_word) != std::string_view::npos; }

// Takes the text after that word. Says whether the row is evidently empty: of two conditions that clash, the later one
// finds the other.
inline bool assume_conditions(std::string_view text, const Notation& notation, rules::Facts& facts) {
  bool empty = false;
  for (std::string_view condition : pieces(text, ", ", limit::conditions)) {
    require(condition.ends_with("=0"), "row", "a condition is not POLY=0 or POLY!=0");
    const rules::Is kind = condition.ends_with("!=0") ? rules::Is::nonzero : rules::Is::zero;
    condition.remove_suffix(kind == rules::Is::nonzero ? 3 : 2);
    const Polynomial p = notation.parse(condition);
    empty = empty || facts.refute(p, kind);
    facts.assume(p, kind);
  }
  return empty;
}

}  // namespace checker
