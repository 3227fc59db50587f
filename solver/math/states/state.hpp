// A state is a nilpotent Lie algebra g with an alternating form ω. We hold the two as one algebra, with one more
// central vector e_0: ω(a,b) is the coefficient of e_0 in [a,b], and each functional has λ(e_0) = 1.
//
// A vector that is in no term does not change the average, so a state is no more than its terms.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/math/lie/algebra.hpp"
#include "solver/math/states/place.hpp"

namespace belitskii::states {

// The number of a basis vector.
using Vector = std::uint16_t;

// The term c e_k of [e_a, e_b]. We call a and b its inputs, and k its output.
struct Term {
  Vector a;
  Vector b;
  Vector k;
  Scalar c;

  bool has_input(Vector v) const { return a == v || b == v; }
  bool has(Vector v) const { return has_input(v) || k == v; }
  std::uint64_t triple() const { return (std::uint64_t{a} << 32) | (std::uint64_t{b} << 16) | k; }
};

struct State {
  Vector vectors = 1;            // each is numbered below this
  std::vector<Term> terms = {};  // ascending, with a < b and c != 0

  // Restores that order, and adds up like terms.
  void collect(const Place& place);
  // Whether brackets lead from one vector to the other. They never lead back, and so some vector is always central.
  bool leads(Vector from, Vector to) const;
};

State state_of(const LieAlgebra& algebra, const Place& place);

// The terms in lists, one for each vector.
class TermLists {
 public:
  // Each term under both inputs, and turned so that `a` is the list's own vector.
  static TermLists by_input(const State& state, const Place& place);
  static TermLists by_output(const State& state);

  std::span<const Term> operator[](Vector v) const {
    return {terms_.data() + starts_[v], terms_.data() + starts_[v + 1]};
  }

 private:
  std::vector<Term> terms_;
  std::vector<std::uint32_t> starts_;
};

// The parts that no term links, other than through e_0. They keep their vectors' numbers.
std::vector<State> parts(const State& state);

}  // namespace belitskii::states
