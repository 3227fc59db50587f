// Two released headers gave this name to different limits. A program that includes both gets the first.
#pragma once

#include "solver/text/explain/explain.hpp"

#ifndef BELITSKII_RELEASED_MAX_CASES
#define BELITSKII_RELEASED_MAX_CASES
namespace belitskii {
constexpr std::int64_t kMaxCases = kMaxExplainedCases;
}
#endif
