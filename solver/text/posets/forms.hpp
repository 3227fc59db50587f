// The forms of a poset's text. Each reader takes a text without comments.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "solver/base/position.hpp"

namespace belitskii::posets {

// Whether a sign such as < or ≤ stands after a number.
bool has_relation_sign(std::string_view text);
// Chains, or else pairs.
std::vector<Position> read_list(std::string_view text);

// Whether a text with no relation sign could only be meant as a pattern.
bool looks_like_pattern(std::string_view text);
// Nothing for one number, or for two pairs, which look like a matrix too.
std::optional<std::vector<Position>> read_pattern(std::string_view text);

}  // namespace belitskii::posets
