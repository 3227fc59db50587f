// Whole certificates about concrete matrices. They throw LimitError if a number is too long for a checker.
#pragma once

#include <string>

#include "solver/math/reduce/similar.hpp"

namespace belitskii {

// A `claim reduction`.
std::string certificate(const Reduction& reduction);

// A `claim comparison`.
std::string certificate(const Comparison& comparison);

}  // namespace belitskii
