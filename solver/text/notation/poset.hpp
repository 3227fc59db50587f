// Posets as users write them.
#pragma once

#include <string>
#include <string_view>

#include "solver/math/graph/space.hpp"

namespace belitskii {

// "1<3, 2<3<4", with commas, semicolons or white space between, or "none". '#' starts a comment. If a line starts with
// "poset:", then lines with other labels and no relation are about something else, and are skipped.
Poset parse_poset(std::string_view text);

// The relations themselves, or else the path of a file that holds them.
Poset read_poset(const std::string& argument);

}  // namespace belitskii
