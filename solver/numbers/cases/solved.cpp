#include "solver/numbers/cases/solved.hpp"

#include <algorithm>
#include <utility>

namespace belitskii {

Polynomial SolvedSystem::reduced(Polynomial p) const {
  for (const auto& [variable, numerator, denominator] : substitutions_)
    p = p.substitute(variable, numerator, denominator);
  if (prime_ == 0) return p;
  Polynomial residue;
  for (int term = 0; term < p.length(); term++) {
    mpz_class coefficient = (p.coefficient(term) % prime_ + prime_) % prime_;
    if (2 * coefficient > prime_) coefficient -= prime_;
    residue += Polynomial(coefficient, p.monomial(term));
  }
  return residue;
}

std::vector<Polynomial> SolvedSystem::doubtful_factors(const Polynomial& p) const {
  std::vector<Polynomial> doubtful;
  if (p.is_signed_monomial()) return doubtful;
  for (const Factor& factor : p.factors()) {
    const Polynomial& f = factor.base;
    const bool plain = f.is_constant() ? prime_ != 0 : f.length() == 1;
    if (!plain && !nonzero_.contains(f)) doubtful.push_back(f);
  }
  return doubtful;
}

void SolvedSystem::add(const Condition& condition) {
  if (impossible_) return;
  const Polynomial p = reduced(condition.polynomial);
  if (p.is_zero()) {
    impossible_ = !condition.zero;
  } else if (condition.zero) {
    add_equation(p);
  } else if (const std::vector<Polynomial> factors = doubtful_factors(p); !factors.empty()) {
    nonzero_.insert(factors.begin(), factors.end());
    restate(false);
  }
}

void SolvedSystem::add_equation(const Polynomial& p) {
  Polynomial equation = 1;
  for (const Polynomial& factor : doubtful_factors(p)) equation *= factor;
  if (equation == 1) {
    impossible_ = true;
  } else if (equation.is_constant() && mpz_probab_prime_p(equation.coefficient(0).get_mpz_t(), 30) != 0) {
    prime_ = equation.coefficient(0);
    restate(true);
  } else if (!solve(equation) && std::find(unsolved_.begin(), unsolved_.end(), equation) == unsolved_.end()) {
    unsolved_.push_back(equation);
  }
}

// Solves for the variable with the simplest coefficient, and of those the last.
bool SolvedSystem::solve(const Polynomial& equation) {
  std::optional<Substitution> best;
  for (const int variable : equation.variables()) {
    if (equation.degree_in(variable) != 1) continue;
    const Polynomial coefficient = equation.coefficient_of(variable, 1);
    if (best && coefficient.length() > best->denominator.length()) continue;
    if (reduced(coefficient).is_zero() || !doubtful_factors(reduced(coefficient)).empty()) continue;
    best = {variable, -equation.coefficient_of(variable, 0), coefficient};
  }
  if (!best) return false;
  substitutions_.push_back(*best);
  nonzero_.insert(Polynomial::variable(best->variable));
  restate(true);
  return true;
}

// Adds the conditions again, in the light of a new one.
void SolvedSystem::restate(bool nonzero_too) {
  const std::vector<Polynomial> equations = std::exchange(unsolved_, {});
  if (nonzero_too) {
    for (const Polynomial& p : std::exchange(nonzero_, {})) add({p, false});
  }
  for (const Polynomial& p : equations) add({p, true});
}

std::optional<Polynomial> SolvedSystem::helpful_split() const {
  for (const Polynomial& equation : unsolved_) {
    if (const std::vector<Polynomial> factors = doubtful_factors(equation); factors.size() > 1) return factors[0];
  }
  std::optional<Polynomial> best;
  for (const Polynomial& equation : unsolved_) {
    for (const int variable : equation.variables()) {
      if (equation.degree_in(variable) != 1) continue;
      for (const Polynomial& factor : doubtful_factors(reduced(equation.coefficient_of(variable, 1)))) {
        const bool stated = std::find(unsolved_.begin(), unsolved_.end(), factor) != unsolved_.end();
        if (!stated && (!best || factor < *best)) best = factor;
      }
    }
  }
  return best;
}

}  // namespace belitskii
