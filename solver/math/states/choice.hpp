// Which step to take. No choice here changes a result, but they decide how many states there are.
#pragma once

#include <optional>
#include <vector>

#include "solver/math/states/steps.hpp"
#include "solver/math/states/torus.hpp"

namespace belitskii::states {

// A term ω(z,x), for a vector z that is central in g.
struct Pivot {
  Vector z;
  Vector x;
  Scalar c;
  std::vector<Addition> clearing = {};  // after these, z is in no other term of ω
};

// One whose coefficient cannot vanish, if there is any. Otherwise its `clearing` is not set.
std::optional<Pivot> choose_pivot(const State& state, const Place& place);

// An addition that leaves fewer terms. Sparse states fall into parts sooner, and are recognised more often.
std::optional<Addition> thinning_addition(const State& state, const Place& place);

struct Branching {
  Vector z;
  std::optional<Weights> weights;  // if all nonzero values of λ(z) give the same
};

// What to prefer in a branch. Each is measured on the side λ(z) = 1, after the pairs that follow from it.
enum class Preference { kSmallOmega, kFewTerms, kLeastOmega, kManyPairs, kFewBrackets };
constexpr int kPreferences = 5;

// A central vector that is some term's output. The state must have no pivot.
Branching choose_branching(const State& state, Preference preference, const Place& place);

}  // namespace belitskii::states
