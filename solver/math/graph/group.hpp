// The groups that act.
#pragma once

#include <string_view>

namespace belitskii {

// The invertible upper triangular matrices, the unitriangular ones, and the invertible diagonal ones.
enum class Group { kB, kU, kD };

// From "B", "U" or "D". Throws InputError.
Group parse_group(std::string_view letter);
std::string_view to_string(Group group);

}  // namespace belitskii
