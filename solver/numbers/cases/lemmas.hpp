// The lemmas that make a fact known to a checker.
//
// One lemma from a Groebner basis nearly always does. Where that basis is past its budget, a chain takes over: one
// linear equation after another is solved, and each substitution and each factor gets its own lemma. Putting those
// together into one identity would multiply their sizes.
#pragma once

#include <optional>
#include <vector>

#include "solver/numbers/cases/cell.hpp"

namespace belitskii {

// The lemma that makes the fact known in the cell, or nothing if a checker knows it already. The fact must hold there.
std::optional<Lemma> lemma_for(const Condition& fact, const Cell& cell);

struct LemmaChain {
  std::vector<Lemma> lemmas = {};        // after them a checker knows the fact
  std::optional<Polynomial> split = {};  // instead, if the chain is stuck: on each side of this it gets further
};

// The fact must follow from the conditions. Throws LimitError if what is left is too hard, and no split helps.
LemmaChain lemma_chain(const Condition& fact, const Conditions& conditions);

// By the first of those two ways that gets through.
LemmaChain lemmas_for(const Condition& fact, const Cell& cell);

}  // namespace belitskii
