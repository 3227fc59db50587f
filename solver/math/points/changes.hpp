// Changes of one variable that bring equations nearer to being linear, or to one spelling.
//
// For example a^2 b^2 + a - 1 is linear in no variable, but it is linear in a once ab is the new b.
#pragma once

#include <optional>
#include <vector>

#include "solver/numbers/polynomial/condition.hpp"

namespace belitskii {

// The new variable is numerator / denominator, and takes the name of the old one. Each has degree at most 1 in that.
struct VariableChange {
  int variable;
  Polynomial numerator;
  Polynomial denominator;

  // It is a bijection where none of these vanishes: the two parts, and their determinant.
  std::vector<Polynomial> needs() const;
  // The same conditions in the new variable, and three inequations that say that it comes from an old one.
  Conditions applied(const Conditions& conditions) const;
};

// The change that makes the equations simplest, if any makes them simpler.
std::optional<VariableChange> helpful_change(const std::vector<Polynomial>& equations);

}  // namespace belitskii
