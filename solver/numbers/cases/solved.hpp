// Linear equations solved over the integers, in parameters, which are never zero.
#pragma once

#include <optional>

#include "solver/numbers/cases/linear.hpp"

namespace belitskii {

class SolvedSystem : public LinearSolver {
 public:
  // Neither part has the variables that were solved for before.
  struct Substitution {
    int variable;
    Polynomial numerator;
    Polynomial denominator;
  };

  Polynomial reduced(Polynomial p) const override;
  std::vector<Polynomial> doubtful_factors(const Polynomial& p) const override;

  // The characteristic, if a condition fixes it, or else 0.
  const mpz_class& prime() const { return prime_; }
  // How many variables are solved for.
  int eliminated() const { return static_cast<int>(substitutions_.size()); }
  const std::vector<Substitution>& substitutions() const { return substitutions_; }

  // A factor of an unsolved equation, or of a linear coefficient in one. Splitting on it brings the equation nearer to
  // being solved.
  std::optional<Polynomial> helpful_split() const;

 private:
  Polynomial times(const Polynomial& p, const Polynomial& q) const override { return p * q; }
  int complexity(const Polynomial& coefficient) const override { return coefficient.length(); }
  bool may_solve_for(int variable, const Polynomial& coefficient) const override;
  void record(int variable, const Polynomial& numerator, const Polynomial& denominator) override;
  bool absorb(const Polynomial& equation) override;

  mpz_class prime_ = 0;
  std::vector<Substitution> substitutions_;
};

}  // namespace belitskii
