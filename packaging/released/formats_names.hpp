#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/text/matrices/page.hpp"

namespace belitskii::formats {

using belitskii::consume;
using belitskii::consume_line;
using belitskii::consume_while;
using belitskii::contains;
using belitskii::first_line;
using belitskii::is_name_character;
using belitskii::is_one_of;
using belitskii::is_space;
using belitskii::located;
using belitskii::lower_case;
using belitskii::skip_space;
using belitskii::starts_with_any;
using belitskii::stripped;

inline std::string sage_modulus(Field field) { return fmt::format("modulus=[{}]", fmt::join(field.modulus(), ", ")); }

}  // namespace belitskii::formats
