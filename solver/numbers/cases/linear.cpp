#include "solver/numbers/cases/linear.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace belitskii {

void LinearSolver::add(const Condition& condition) {
  if (impossible_) return;
  const Polynomial p = reduced(condition.polynomial);
  const std::vector<Polynomial> factors = p.is_zero() ? std::vector<Polynomial>{} : doubtful_factors(p);
  if (factors.empty()) {
    impossible_ = p.is_zero() != condition.zero;
  } else if (!condition.zero) {
    nonzero_.insert(factors.begin(), factors.end());
    restate(false);
  } else {
    Polynomial equation = 1;
    for (const Polynomial& factor : factors) equation = times(equation, factor);
    if (absorb(equation) || solve(equation)) return restate(true);
    if (std::ranges::find(unsolved_, equation) == unsolved_.end()) unsolved_.push_back(equation);
  }
}

bool LinearSolver::solve(const Polynomial& equation) {
  std::optional<int> best;
  Polynomial simplest;
  for (const int variable : equation.variables()) {
    if (equation.degree_in(variable) != 1) continue;
    const Polynomial coefficient = equation.coefficient_of(variable, 1);
    if ((best && complexity(coefficient) > complexity(simplest)) || !may_solve_for(variable, coefficient)) continue;
    best = variable;
    simplest = coefficient;
  }
  if (best) record(*best, -equation.coefficient_of(*best, 0), simplest);
  return best.has_value();
}

// Adds the conditions again, in the light of a new one.
void LinearSolver::restate(bool nonzero_too) {
  const std::vector<Polynomial> equations = std::exchange(unsolved_, {});
  if (nonzero_too) {
    for (const Polynomial& p : std::exchange(nonzero_, {})) add({p, false});
  }
  for (const Polynomial& p : equations) add({p, true});
}

}  // namespace belitskii
