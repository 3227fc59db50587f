// What the reports in words share.
#pragma once

#include <fmt/format.h>

#include <string>
#include <vector>

#include "solver/math/graph/components.hpp"
#include "solver/math/graph/group.hpp"
#include "solver/math/graph/space.hpp"
#include "solver/numbers/field/field.hpp"

namespace belitskii {

inline std::string pair_text(Position at) { return fmt::format("({},{})", at.i, at.j); }

// "under B_4 over Q", or "in the dual space under B_4 over Q"
inline std::string setting_text(Group group, Field field, int n, const Space& space) {
  return fmt::format("{}under {}_{} over {}", space.is_plain() ? "" : "in " + describe(space) + " ", to_string(group),
                     space.poset ? "P" : std::to_string(n), field.name());
}

// The equation that a conjugator G meets.
inline std::string conjugation_text(std::string_view from, std::string_view to, const Space& space) {
  return fmt::format("Conjugator G, with G {} G^-1 = {}{}", from, to,
                     space.kind == Space::Kind::kDual ? " at the space's positions" : "");
}

// "c(1,3) / c(2,3) / c(1,2)"
inline std::string walk_text(const std::vector<Step>& walk) {
  std::string text;
  for (const auto& [at, forward] : walk) text += (text.empty() ? "c" : forward ? " * c" : " / c") + pair_text(at);
  return text;
}

}  // namespace belitskii
