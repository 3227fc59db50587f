// The identity that shows a cell to be empty.
//
// A Groebner basis gives the shortest. Where that is past its budget, one linear equation is solved first, and the
// identity for the smaller system is lifted back.
#include <algorithm>
#include <map>
#include <tuple>

#include "solver/base/error.hpp"
#include "solver/numbers/cases/cell.hpp"
#include "solver/numbers/cases/groebner.hpp"

namespace belitskii {
namespace {

constexpr const char* kNoIdentity = "the conditions are too hard: no identity was found";

Polynomial product_of(const std::vector<Polynomial>& factors) {
  Polynomial product = 1;
  for (const Polynomial& factor : factors) product *= factor;
  return product;
}

// A product of the candidates, with repeats, that lies in the ideal and has no factor to spare.
std::vector<Polynomial> product_in(Ideal& ideal, const std::vector<Polynomial>& candidates) {
  constexpr std::size_t kMaxPower = 64;
  std::vector<Polynomial> factors;
  for (Polynomial rest = ideal.divide(1).remainder; !rest.is_zero();) {
    if (factors.size() >= kMaxPower * candidates.size()) throw LimitError(kNoIdentity);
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

Identity by_groebner(const Conditions& impossible) {
  std::vector<Polynomial> equations;
  std::vector<Polynomial> candidates;
  for (const Condition& condition : impossible)
    (condition.zero ? equations : candidates).push_back(condition.polynomial);
  for (const int v : variables_of(equations)) candidates.push_back(Polynomial::variable(v));
  Ideal plain(equations);
  Identity identity{product_in(plain, candidates), {}};
  const Ideal::Division division = Ideal(equations, true).divide(product_of(identity.nonzero));
  if (!division.remainder.is_zero()) throw LimitError(kNoIdentity);
  if (identity.nonzero.empty()) identity.nonzero.emplace_back(1);
  for (std::size_t k = 0; k < equations.size(); k++) {
    if (!division.cofactors[k].is_zero()) identity.zero.push_back({division.cofactors[k], equations[k]});
  }
  if (identity.zero.empty()) identity.zero.push_back({0, 0});
  return identity;
}

// slope * variable + rest = 0
struct Linear {
  int variable;
  Polynomial slope;
  Polynomial equation;
};

// The simplest, and if possible one whose slope the inequations alone keep from vanishing.
std::optional<Linear> linear_equation(const Conditions& conditions) {
  SolvedSystem open;
  for (const Condition& condition : conditions) {
    if (!condition.zero) open.add(condition);
  }
  const auto cost = [&](const Linear& linear) {
    return std::tuple(open.doubtful_factors(linear.slope).size(), linear.slope.length(), linear.equation.length());
  };
  std::optional<Linear> best;
  for (const auto& [p, zero] : conditions) {
    for (const int v : zero ? p.variables() : std::vector<int>{}) {
      const Linear linear{v, p.coefficient_of(v, 1), p};
      if (p.degree_in(v) != 1 || std::ranges::count(conditions, Condition{linear.slope, true}) > 0) continue;
      if (!best || cost(linear) < cost(*best)) best = linear;
    }
  }
  return best;
}

Identity refute(Conditions impossible, int steps_left);

// An identity whose left side has `power` more factors, each the slope.
struct Lifted {
  Identity identity;
  int power = 0;
};

// Modulo the equation, substituting in p multiplies it by a power of the slope.
Lifted where_solvable(const Conditions& conditions, const Linear& linear, int steps_left) {
  const auto& [variable, slope, equation] = linear;
  const Polynomial x = Polynomial::variable(variable);
  const Polynomial root = slope * x - equation;
  Conditions smaller{{slope, false}, {root, false}};
  std::map<Condition, std::pair<Polynomial, int>> origin{{smaller[0], {1, 1}}, {smaller[1], {x, 1}}};
  for (const auto& [p, zero] : conditions) {
    smaller.push_back({p.substitute(variable, root, slope), zero});
    origin.try_emplace(smaller.back(), p, std::max(p.degree_in(variable), 0));
  }
  const auto origin_of = [&](const Condition& condition) {
    return origin.try_emplace(condition, condition.polynomial, 0).first->second;
  };
  const Identity found = refute(smaller, steps_left);
  Lifted lifted;
  for (const Polynomial& factor : found.nonzero) {
    const auto [p, power] = origin_of({factor, false});
    lifted.identity.nonzero.push_back(p);
    lifted.power += power;
  }
  Polynomial rest = product_of(lifted.identity.nonzero) * slope.pow(lifted.power);
  for (const auto& [cofactor, smaller_equation] : found.zero) {
    const auto [p, power] = origin_of({smaller_equation, true});
    rest -= lifted.identity.zero.emplace_back(Identity::Multiple{cofactor * slope.pow(power), p}).cofactor * p;
  }
  lifted.identity.zero.push_back({rest.divided_by(equation).value(), equation});
  return lifted;
}

// With S and T in the ideal, H = S + r * slope and P * slope^m = T give H^m P = W P S + r^m T, where W S is
// H^m - (r * slope)^m.
Identity by_solving(const Conditions& conditions, const Linear& linear, int steps_left) {
  Conditions flat = conditions;
  flat.push_back({linear.slope, true});
  const Identity otherwise = refute(flat, steps_left);
  const auto [solvable, m] = where_solvable(conditions, linear, steps_left);
  Polynomial r;
  for (const auto& [cofactor, equation] : otherwise.zero) r += equation == linear.slope ? cofactor : 0;
  Identity both{solvable.nonzero, {}};
  const Polynomial h = product_of(otherwise.nonzero);
  Polynomial w;
  for (int k = 0; k < m; k++) {
    w = w * h + (r * linear.slope).pow(k);
    both.nonzero.insert(both.nonzero.end(), otherwise.nonzero.begin(), otherwise.nonzero.end());
  }
  std::map<Polynomial, Polynomial> cofactors;
  for (const auto& [cofactor, equation] : otherwise.zero) {
    if (equation != linear.slope) cofactors[equation] += w * product_of(solvable.nonzero) * cofactor;
  }
  for (const auto& [cofactor, equation] : solvable.zero) cofactors[equation] += r.pow(m) * cofactor;
  constexpr int kMaxTerms = 50000;
  for (const auto& [equation, cofactor] : cofactors) {
    if (cofactor.length() > kMaxTerms) throw LimitError(kNoIdentity);
    both.zero.push_back({cofactor, equation});
  }
  return both;
}

// Fewer conditions make a smaller basis and a shorter identity. The last is the one that tipped the balance.
Identity refute(Conditions impossible, int steps_left) {
  for (std::size_t k = impossible.size() - 1; k-- > 0;) {
    Conditions fewer = impossible;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(k));
    if (Cell(fewer).members() == Members::kNone) impossible = fewer;
  }
  try {
    return by_groebner(impossible);
  } catch (const LimitError&) {
    const std::optional<Linear> linear = linear_equation(impossible);
    if (!linear || steps_left == 0) throw;
    return by_solving(impossible, *linear, steps_left - 1);
  }
}

}  // namespace

std::optional<Identity> Cell::refutation() const {
  constexpr int kMaxSteps = 4;
  if (members() != Members::kNone) return std::nullopt;
  return refute(conditions_, kMaxSteps);
}

}  // namespace belitskii
