// A cell is the set of values, in all fields at once, that meet some conditions.
//
// Solving the linear equations answers nearly every question. Only what is left goes to a Groebner basis over the
// integers, which decides everything but is far slower.
#pragma once

#include <optional>

#include "solver/numbers/cases/groebner.hpp"
#include "solver/numbers/cases/solved.hpp"
#include "solver/numbers/cases/tree.hpp"
#include "solver/numbers/polynomial/condition.hpp"

namespace belitskii {

// Undecided means that a Groebner basis went past its budget.
enum class Members { kNone, kSome, kUndecided };

class Cell {
 public:
  Cell() = default;
  // The budget is that of each Groebner basis, in the subcells too.
  explicit Cell(const Conditions& conditions, long budget = kGroebnerBudget);

  Cell with(const Condition& condition) const;
  Cell with_all(const Conditions& conditions) const;
  const Conditions& conditions() const { return conditions_; }

  // Whether some field has values that meet the conditions.
  Members members() const;

  // Why there are none. Each nonzero factor is a condition's polynomial, a parameter or 1. Empty if there are members;
  // throws LimitError if there are none and the identity is past the budget.
  std::optional<Identity> refutation() const;

  Vanishing vanishing(const Polynomial& p) const;

  // Whether all its equations are solved, in every characteristic. A question is then one about factors.
  bool is_solved() const { return !system_.impossible() && system_.unsolved().empty() && system_.prime() == 0; }
  const SolvedSystem& system() const { return system_; }

  // For p whose vanishing depends: a simple polynomial whose vanishing depends too, and where it vanishes p does.
  // Splitting on it again and again settles p.
  Polynomial splitter(const Polynomial& p) const;

  // The least positive integer that the conditions force to be zero, or one with the same prime factors: the members
  // lie in just those characteristics. 1 if there are no members, and 0 if there are some in characteristic zero. Empty
  // if undecided.
  std::optional<mpz_class> characteristic() const;

 private:
  Conditions conditions_;
  SolvedSystem system_;
  long budget_ = kGroebnerBudget;
};

}  // namespace belitskii
