#include "solver/numbers/cases/cell.hpp"

#include <algorithm>

#include "solver/base/error.hpp"

namespace belitskii {
namespace {

// Rabinowitsch's trick: a spare variable is the inverse of everything that must not vanish.
mpz_class characteristic_by_groebner(const SolvedSystem& system, long budget) {
  std::vector<Polynomial> equations = system.unsolved();
  if (system.prime() != 0) equations.emplace_back(system.prime());
  std::vector<Polynomial> nonzero(system.nonzero().begin(), system.nonzero().end());
  for (const int v : variables_of(equations)) nonzero.push_back(Polynomial::variable(v));
  Ideal ideal(equations, false, budget);
  Polynomial product = 1;
  for (const Polynomial& p : nonzero) product = ideal.divide(product * p).remainder;
  equations.push_back(product);
  const std::vector<int> used = variables_of(equations);
  int spare = 0;
  while (std::ranges::binary_search(used, spare)) spare++;
  equations.back() = product * Polynomial::variable(spare) - 1;
  return Ideal(equations, false, budget).least_integer();
}

mpz_class characteristic_of(const SolvedSystem& system, int splits_left, long budget) {
  if (system.impossible()) return 1;
  if (system.unsolved().empty()) return system.prime();
  const Polynomial& first = system.unsolved()[0];
  // A hypersurface over Q that divides none of the nonzero factors has points outside them.
  if (system.prime() == 0 && system.unsolved().size() == 1 && !first.is_constant()) return 0;
  const std::optional<Polynomial> split = splits_left > 0 ? system.helpful_split() : std::nullopt;
  if (!split) return characteristic_by_groebner(system, budget);
  mpz_class both = 1;
  for (const bool zero : {false, true}) {
    SolvedSystem side = system;
    side.add({*split, zero});
    if (both != 0) both = lcm(both, characteristic_of(side, splits_left - 1, budget));
  }
  return both;
}

// A product of the candidates, with repeats, that lies in the ideal and has no factor to spare.
std::vector<Polynomial> product_in(Ideal& ideal, const std::vector<Polynomial>& candidates) {
  constexpr std::size_t kMaxPower = 64;
  std::vector<Polynomial> factors;
  for (Polynomial rest = ideal.divide(1).remainder; !rest.is_zero();) {
    if (factors.size() >= kMaxPower * candidates.size())
      throw LimitError("the conditions are too hard: no identity was found");
    factors.push_back(candidates[factors.size() % candidates.size()]);
    rest = ideal.divide(rest * factors.back()).remainder;
  }
  for (std::size_t spared = factors.size(); spared-- > 0;) {
    Polynomial rest = ideal.divide(1).remainder;
    for (std::size_t k = 0; k < factors.size(); k++) {
      if (k != spared) rest = ideal.divide(rest * factors[k]).remainder;
    }
    if (rest.is_zero()) factors.erase(factors.begin() + static_cast<std::ptrdiff_t>(spared));
  }
  return factors;
}

Identity identity_for(const Conditions& impossible) {
  std::vector<Polynomial> equations;
  std::vector<Polynomial> candidates;
  for (const Condition& condition : impossible)
    (condition.zero ? equations : candidates).push_back(condition.polynomial);
  for (const int v : variables_of(equations)) candidates.push_back(Polynomial::variable(v));
  Ideal plain(equations);
  Identity identity{product_in(plain, candidates), {}};
  Polynomial product = 1;
  for (const Polynomial& factor : identity.nonzero) product *= factor;
  const Ideal::Division division = Ideal(equations, true).divide(product);
  if (!division.remainder.is_zero()) throw LimitError("the conditions are too hard: no identity was found");
  if (identity.nonzero.empty()) identity.nonzero.emplace_back(1);
  for (std::size_t k = 0; k < equations.size(); k++) {
    if (!division.cofactors[k].is_zero()) identity.zero.push_back({division.cofactors[k], equations[k]});
  }
  if (identity.zero.empty()) identity.zero.push_back({0, 0});
  return identity;
}

}  // namespace

Cell::Cell(const Conditions& conditions, long budget) : conditions_(conditions), budget_(budget) {
  for (const Condition& condition : conditions) system_.add(condition);
}

Cell Cell::with(const Condition& condition) const { return with_all({condition}); }

Cell Cell::with_all(const Conditions& conditions) const {
  Cell cell = *this;
  for (const Condition& condition : conditions) {
    cell.conditions_.push_back(condition);
    cell.system_.add(condition);
  }
  return cell;
}

std::optional<mpz_class> Cell::characteristic() const {
  constexpr int kMaxSplits = 8;
  try {
    return characteristic_of(system_, kMaxSplits, budget_);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

Members Cell::members() const {
  const std::optional<mpz_class> forced = characteristic();
  return !forced ? Members::kUndecided : *forced == 1 ? Members::kNone : Members::kSome;
}

std::optional<Identity> Cell::refutation() const {
  if (members() != Members::kNone) return std::nullopt;
  // Fewer conditions make a smaller basis and a shorter identity. The last is the one that tipped the balance.
  Conditions needed = conditions_;
  for (std::size_t k = needed.size() - 1; k-- > 0;) {
    Conditions fewer = needed;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(k));
    if (Cell(fewer, budget_).members() == Members::kNone) needed = fewer;
  }
  return identity_for(needed);
}

Vanishing Cell::vanishing(const Polynomial& p) const {
  const Polynomial rest = system_.reduced(p);
  if (rest.is_zero() || system_.impossible()) return Vanishing::kEverywhere;
  if (system_.doubtful_factors(rest).empty()) return Vanishing::kNowhere;
  if (system_.unsolved().empty() && system_.prime() == 0) return Vanishing::kDepends;
  if (with({p, false}).members() == Members::kNone) return Vanishing::kEverywhere;
  return with({p, true}).members() == Members::kNone ? Vanishing::kNowhere : Vanishing::kDepends;
}

Polynomial Cell::splitter(const Polynomial& p) const {
  for (const Polynomial& factor : system_.doubtful_factors(system_.reduced(p))) {
    if (vanishing(factor) == Vanishing::kDepends) return factor;
  }
  return p.positive();
}

}  // namespace belitskii
