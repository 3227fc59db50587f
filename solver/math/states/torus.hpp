// The diagonal changes of basis that keep some coefficients as they are. Such a change is given by an integer weight
// for each vector, and each coefficient to be kept is a linear relation among the weights.
#pragma once

#include <initializer_list>
#include <optional>
#include <vector>

#include "solver/math/states/state.hpp"

namespace belitskii::states {

struct Weight {
  Vector vector;
  int weight;
};
// Those that are not zero.
using Weights = std::vector<Weight>;

// The lattice of all weights that meet the relations so far.
class Torus {
 public:
  explicit Torus(std::size_t vectors) : vectors_(vectors), weights_(vectors * vectors), met_(vectors) {}

  // Keeps only the weights on which the form is zero. If the lattice had weights on which it is 1, returns one such,
  // which is good until the next call.
  const Weights* restrict(std::initializer_list<Weight> form);

 private:
  int& at(std::size_t vector, std::size_t column) { return weights_[vector * vectors_ + column]; }
  std::optional<std::size_t> isolate();

  // A basis of the lattice is a column for each of `rank_` weights, and a unit vector for each vector not yet met.
  std::size_t vectors_;
  std::size_t rank_ = 0;
  std::vector<int> weights_;
  std::vector<char> met_;
  std::vector<int> values_;  // of the form, on each column
  Weights found_;
};

// Factors for the vectors, e_0 too, that make as many coefficients 1 as they can. The earlier terms go first, and the
// constants before all others.
std::vector<Scalar> normal_scaling(const State& state, const Place& place);

// Weights that show that each nonzero value of λ(z) gives the same average: the sum over a term's inputs depends on its
// output alone, and is greater by 1 for z than for e_0.
std::optional<Weights> weights_that_move(const State& state, Vector z);

}  // namespace belitskii::states
