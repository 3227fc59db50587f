// The one spelling of identities and lemmas.
#pragma once

#include <string>

#include "solver/numbers/polynomial/condition.hpp"

namespace belitskii {

// "(h1)(h2) = (q1)(g1) + (q2)(g2)"
std::string to_string(const Identity& identity, const Names& names);
// "nonzero P by IDENTITY", without a position or a line ending.
std::string to_string(const Lemma& lemma, const Names& names);

}  // namespace belitskii
