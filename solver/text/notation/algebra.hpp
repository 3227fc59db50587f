// A Lie algebra, as users write it.
#pragma once

#include <string>
#include <string_view>

#include "solver/math/lie/algebra.hpp"

namespace belitskii {

// The dimension on the first line, and then lines "a b k c", for a term c e_k of [e_a, e_b]. Commas, semicolons or tabs
// may separate the numbers, and # starts a comment. `source` names the text in messages.
LieAlgebra parse_algebra(std::string_view text, const std::string& source);

}  // namespace belitskii
