// One function for each step. docs/count-certificates.md proves what each does to the average.
#pragma once

#include <optional>
#include <vector>

#include "solver/math/states/state.hpp"

namespace belitskii::states {

// e_i becomes e_i + c e_j. The average stays.
struct Addition {
  Vector i;
  Vector j;
  Scalar c;
};
void add(State& state, const Addition& addition, const Place& place);

// Each e_v becomes factors[v] e_v. The average stays.
void scale(State& state, const std::vector<Scalar>& factors, const Place& place);

// The vector sources[j] becomes e_j. The average stays, if they are all that are in some term.
State renamed(const State& state, const std::vector<Vector>& sources, const Place& place);

// The state that λ(z) = value leaves, for a vector z that is no term's input.
State quotient(const State& state, Vector z, Scalar value, const Place& place);

// For a vector z that is the input of one term alone, ω(z,x) != 0. The two add 2 to every rank, and x goes. Then z is
// no term's input.
void pair(State& state, Vector x);

// Whether z can go too, with λ(z) = 0. It can if the exponential of t ad x is an automorphism, since that moves λ(z) to
// any value. Returns the least degree at which that series can be cut off, if the characteristic allows it.
std::optional<int> absorbing_degree(const State& state, Vector x, const Place& place);
void absorb(State& state, Vector z, Vector x);

}  // namespace belitskii::states
