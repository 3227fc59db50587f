// Counting without listing.
//
// Let g be a nilpotent Lie algebra over F_q. A functional λ gives the alternating form B_λ(a,b) = λ([a,b]), whose rank
// is the dimension of λ's coadjoint orbit. So the number of orbits is the sum of q^-rank(B_λ) over all λ. For a pattern
// group that is the number of conjugacy classes too. We find the *average* of q^-rank(B_λ), and never visit an orbit.
//
// Take a central vector z, and branch on the value c of λ(z). What is left is the algebra g/z, with a constant form ω
// that is added to each B_λ. The two are a *state* (state.hpp). Three things make the states small (steps.hpp):
//
// - If a central vector z has ω(z,x) != 0, then z and x add 2 to every rank, and x goes. Mostly z goes too.
// - If a scaling takes c to 1, then one branch serves for all c != 0. Otherwise c becomes a parameter (place.hpp).
// - A state that falls into parts has the product of their averages.
//
// For example, U_3 has [x,y] = z. With λ(z) = 0 nothing is left, and the average is 1. With λ(z) = 1 we have ω(x,y) =
// 1, so the two pair off, and it is q^-2. There are q^3 functionals, and so q^3 (1 + (q-1) q^-2) / q = q^2 + q - 1
// classes.
//
// The gain is that the same part turns up all over the tree, in other coordinates. Each part without parameters is
// recognised (recognise.hpp), and solved once (memory.hpp). choice.hpp decides which step to take, and proof.hpp writes
// the steps down. algorithm.cpp is the recursion, and is the file to read next.
#pragma once

#include <atomic>
#include <memory>

#include "solver/math/lie/algebra.hpp"
#include "solver/math/states/memory.hpp"

namespace belitskii::states {

struct Question {
  Fields fields;
  bool by_rank = false;
  bool proving = false;
  // A small ω keeps the states of U_n alike. Few terms need fewer parameters, which matters more for the other types
  // and posets.
  Preference preference = Preference::kFewTerms;
};

// One thread's search. Several may work on one algebra at once: each turns away from the branch that another has taken,
// and finds that one's results in the memory.
class Counter {
 public:
  // It calls `check` at each new state, which may throw to end the search.
  Counter(const Question& question, Memory& memory, std::function<void()> check);

  Solved count(const LieAlgebra& algebra);

 private:
  // What the states between two remembered ones have in common.
  struct Context {
    Place place;
    Proof* proof;
    int* trouble;  // the greatest among the parts
    Preference preference;
    bool backwards = false;  // the last side of each branch goes first
  };

  Average count(State state, Context context);
  std::optional<Scalar> simplify(State& state, int& pairs, Context& context);
  Average split(const State& state, Scalar polynomial, const Context& context);
  Average product_of_parts(const State& state, const Context& context);
  Average branch(const State& state, const Context& context);
  Solved recall_or_solve(const NormalForm& form, const Place& everywhere);
  Solved solve(const State& state, const Place& everywhere, bool backwards);
  Solved attempt(const State& state, const Place& everywhere, Preference preference, bool backwards);

  const Question& question_;
  Memory& memory_;
  std::function<void()> check_;
  std::shared_ptr<Numbers> numbers_;
  std::uint64_t effort_ = 0;
};

}  // namespace belitskii::states
