// A fact in many small lemmas, for when the Groebner basis for a single one is past its budget.
//
// One linear equation after another is solved, and each substitution and each factor gets its own lemma. Putting those
// together into one identity would multiply their sizes.
#pragma once

#include <vector>

#include "solver/numbers/polynomial/condition.hpp"

namespace belitskii {

// After them a checker knows the fact, which must follow from the conditions. Throws LimitError if what is left to a
// Groebner basis is still too hard.
std::vector<Lemma> lemma_chain(const Condition& fact, const Conditions& conditions);

}  // namespace belitskii
