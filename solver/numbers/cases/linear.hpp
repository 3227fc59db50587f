// Conditions with their linear equations solved. Nearly every equation that we meet is linear in some variable, with a
// coefficient that cannot vanish. Solving for those leaves an open set, where every question is one about factors.
//
// A subclass says how polynomials behave over its domain, and keeps the solutions in the form that it wants.
#pragma once

#include <set>
#include <vector>

#include "solver/numbers/polynomial/condition.hpp"

namespace belitskii {

class LinearSolver {
 public:
  void add(const Condition& condition);

  // The conditions contradict each other, and the rest means nothing. If false they may still do so.
  bool impossible() const { return impossible_; }
  // The equations that could not be solved, and the irreducible factors that are not zero.
  const std::vector<Polynomial>& unsolved() const { return unsolved_; }
  const std::set<Polynomial>& nonzero() const { return nonzero_; }

  // p in the free variables, times something that cannot vanish.
  virtual Polynomial reduced(Polynomial p) const = 0;
  // The factors of a reduced polynomial that are not plainly nonzero.
  virtual std::vector<Polynomial> doubtful_factors(const Polynomial& p) const = 0;

 protected:
  virtual ~LinearSolver() = default;

  virtual Polynomial times(const Polynomial& p, const Polynomial& q) const = 0;
  // The variable whose coefficient has the least complexity is solved for, and of those the last.
  virtual int complexity(const Polynomial& coefficient) const = 0;
  virtual bool may_solve_for(int variable, const Polynomial& coefficient) const = 0;
  virtual void record(int variable, const Polynomial& numerator, const Polynomial& denominator) = 0;
  // Whether the domain takes in a constant equation, as the integers do a prime.
  virtual bool absorb(const Polynomial& /*equation*/) { return false; }

  std::set<Polynomial> nonzero_;

 private:
  bool solve(const Polynomial& equation);
  void restate(bool nonzero_too);

  bool impossible_ = false;
  std::vector<Polynomial> unsolved_;
};

}  // namespace belitskii
