// A fact in many small lemmas, for when the Groebner basis for a single one is past its budget.
//
// One linear equation after another is solved, and each substitution and each factor gets its own lemma. Putting those
// together into one identity would multiply their sizes.
#pragma once

#include <optional>
#include <vector>

#include "solver/numbers/polynomial/condition.hpp"

namespace belitskii {

struct LemmaChain {
  std::vector<Lemma> lemmas;             // after them a checker knows the fact
  std::optional<Polynomial> split = {};  // instead, if the chain is stuck: on each side of this it gets further
};

// The fact must follow from the conditions. Throws LimitError if what is left is too hard, and no split helps.
LemmaChain lemma_chain(const Condition& fact, const Conditions& conditions);

}  // namespace belitskii
