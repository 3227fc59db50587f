#include "solver/math/graph/group.hpp"

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"

namespace belitskii {

Group parse_group(std::string_view letter) {
  for (const Group group : {Group::kB, Group::kU, Group::kD}) {
    if (letter == to_string(group)) return group;
  }
  throw InputError(fmt::format("{} is not a group: write B, U or D", in_quotes(letter)));
}

std::string_view to_string(Group group) { return group == Group::kB ? "B" : group == Group::kU ? "U" : "D"; }

}  // namespace belitskii
