// Recognising a state that was met before, in other coordinates.
//
// Colour refinement puts the basis in order, and a scaling makes a spanning set of the coefficients 1. That is not
// quite canonical, so now and then a state is solved twice. But no two are ever confused, as the key spells out every
// term.
#pragma once

#include <string>
#include <vector>

#include "solver/math/states/state.hpp"

namespace belitskii::states {

struct NormalForm {
  State state;
  // Its e_j is factors[j] times the given state's vector sources[j].
  std::vector<Vector> sources;
  std::vector<Scalar> factors;
  std::string key;
};

// All the coefficients must be constants.
NormalForm normal_form(const State& state, const Place& everywhere);

}  // namespace belitskii::states
