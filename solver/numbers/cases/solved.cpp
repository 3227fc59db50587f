#include "solver/numbers/cases/solved.hpp"

#include <algorithm>

namespace belitskii {

Polynomial SolvedSystem::reduced(Polynomial p) const {
  for (const auto& [variable, numerator, denominator] : substitutions_)
    p = p.substitute(variable, numerator, denominator);
  return prime_ == 0 ? p : residues(p, prime_);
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

bool SolvedSystem::may_solve_for(int /*variable*/, const Polynomial& coefficient) const {
  const Polynomial rest = reduced(coefficient);
  return !rest.is_zero() && doubtful_factors(rest).empty();
}

void SolvedSystem::record(int variable, const Polynomial& numerator, const Polynomial& denominator) {
  substitutions_.push_back({variable, numerator, denominator});
  nonzero_.insert(Polynomial::variable(variable));
}

bool SolvedSystem::absorb(const Polynomial& equation) {
  if (!equation.is_constant() || mpz_probab_prime_p(equation.coefficient(0).get_mpz_t(), 30) == 0) return false;
  prime_ = equation.coefficient(0);
  return true;
}

std::optional<Polynomial> SolvedSystem::helpful_split() const {
  for (const Polynomial& equation : unsolved()) {
    if (const std::vector<Polynomial> factors = doubtful_factors(equation); factors.size() > 1) return factors[0];
  }
  std::optional<Polynomial> best;
  for (const Polynomial& equation : unsolved()) {
    for (const int variable : equation.variables()) {
      if (equation.degree_in(variable) != 1) continue;
      for (const Polynomial& factor : doubtful_factors(reduced(equation.coefficient_of(variable, 1)))) {
        const bool stated = std::ranges::find(unsolved(), factor) != unsolved().end();
        if (!stated && (!best || factor < *best)) best = factor;
      }
    }
  }
  return best;
}

}  // namespace belitskii
