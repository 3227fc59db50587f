// Conditions with their linear equations solved. Nearly every equation that the search meets is linear in some
// variable, with a coefficient that cannot vanish. Solving for those leaves an open set, where every question is one
// about factors.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "solver/numbers/polynomial/condition.hpp"

namespace belitskii {

// The variables are parameters, so none is zero.
class SolvedSystem {
 public:
  void add(const Condition& condition);

  // p in the free variables, times something that cannot vanish.
  Polynomial reduced(Polynomial p) const;
  // The factors of a reduced polynomial that are not plainly nonzero.
  std::vector<Polynomial> doubtful_factors(const Polynomial& p) const;

  // The conditions contradict each other, and the rest means nothing. If false they may still do so.
  bool impossible() const { return impossible_; }
  // The characteristic, if a condition fixes it, or else 0.
  const mpz_class& prime() const { return prime_; }
  // How many variables are solved for, the equations that could not be solved, and the factors that are not zero.
  int eliminated() const { return static_cast<int>(substitutions_.size()); }
  const std::vector<Polynomial>& unsolved() const { return unsolved_; }
  const std::set<Polynomial>& nonzero() const { return nonzero_; }

  // A factor of an unsolved equation, or of a linear coefficient in one. Splitting on it brings the equation nearer to
  // being solved.
  std::optional<Polynomial> helpful_split() const;

 private:
  struct Substitution {
    int variable;
    Polynomial numerator;
    Polynomial denominator;
  };

  void add_equation(const Polynomial& p);
  bool solve(const Polynomial& equation);
  void restate(bool nonzero_too);

  bool impossible_ = false;
  mpz_class prime_ = 0;
  std::vector<Substitution> substitutions_;
  std::vector<Polynomial> unsolved_;
  std::set<Polynomial> nonzero_;
};

}  // namespace belitskii
