// Fields as users name them.
#pragma once

#include <string_view>

#include "solver/numbers/field/field.hpp"

namespace belitskii {

// "Q", "GF(7)", "GF(9)" or "GF(3^2)", and spellings such as "QQ", "gf7" and "F_7"; or a number field, such as
// "Q(sqrt(2),i)" or "Q[z]/(z^3-2)". Throws InputError or LimitError.
Field parse_field(std::string_view text);

}  // namespace belitskii
