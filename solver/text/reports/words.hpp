// What the reports in words share.
#pragma once

#include <fmt/format.h>

#include <string>
#include <vector>

#include "solver/math/graph/components.hpp"

namespace belitskii {

inline std::string pair_text(Position at) { return fmt::format("({},{})", at.i, at.j); }

// "c(1,3) / c(2,3) / c(1,2)"
inline std::string walk_text(const std::vector<Step>& walk) {
  std::string text;
  for (const auto& [at, forward] : walk) text += (text.empty() ? "c" : forward ? " * c" : " / c") + pair_text(at);
  return text;
}

}  // namespace belitskii
