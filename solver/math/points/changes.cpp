#include "solver/math/points/changes.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <tuple>

#include "solver/base/stop.hpp"

namespace belitskii {
namespace {

// The old variable, as a fraction in the new one.
VariableChange inverse(const VariableChange& change) {
  const auto& [x, top, under] = change;
  const Polynomial v = Polynomial::variable(x);
  return {x, under.coefficient_of(x, 0) * v - top.coefficient_of(x, 0),
          top.coefficient_of(x, 1) - under.coefficient_of(x, 1) * v};
}

Polynomial determinant(const VariableChange& change) {
  const auto& [x, top, under] = change;
  return top.coefficient_of(x, 1) * under.coefficient_of(x, 0) - top.coefficient_of(x, 0) * under.coefficient_of(x, 1);
}

// Less is simpler. The last part only chooses among spellings.
auto intricacy(const std::vector<Polynomial>& equations) {
  int least_degree = std::numeric_limits<int>::max();
  int degrees = 0;
  int terms = 0;
  mpz_class height = 0;
  for (const Polynomial& p : equations) {
    for (const int v : p.variables()) {
      least_degree = std::min(least_degree, p.degree_in(v));
      degrees += p.degree_in(v);
    }
    terms += p.length();
    for (int k = 0; k < p.length(); k++) height += abs(p.coefficient(k));
  }
  return std::tuple(least_degree, degrees, terms, height, equations);
}

// Without the factors that the change keeps from vanishing.
std::vector<Polynomial> changed_equations(const std::vector<Polynomial>& equations, const VariableChange& change) {
  const VariableChange back = inverse(change);
  const Polynomial nonzero = determinant(change) * back.numerator * back.denominator;
  std::vector<Polynomial> changed;
  for (const Polynomial& equation : equations) {
    Polynomial p = equation.substitute(change.variable, back.numerator, back.denominator);
    p = p.divided_by({1, p.common_monomial()}).value();
    for (Polynomial common = gcd(p, nonzero); !common.positive().is_one(); common = gcd(p, common)) {
      p = p.divided_by(common).value();
    }
    changed.push_back(p.positive());
  }
  return changed;
}

// The variables, and the factors of the first and last coefficient in each: those shape an equation's far ends.
std::set<Polynomial> building_blocks(const Polynomial& equation) {
  std::set<Polynomial> blocks;
  for (const int v : equation.variables()) {
    blocks.insert(Polynomial::variable(v));
    for (const int power : {0, equation.degree_in(v)}) {
      for (const Factor& factor : equation.coefficient_of(v, power).factors()) blocks.insert(factor.base);
    }
  }
  return blocks;
}

std::vector<VariableChange> candidate_changes(const Polynomial& equation) {
  std::vector<VariableChange> changes;
  const std::set<Polynomial> blocks = building_blocks(equation);
  for (const int x : equation.variables()) {
    const Polynomial v = Polynomial::variable(x);
    changes.push_back({x, -v, 1});
    changes.push_back({x, 1, v});
    for (const Polynomial& block : blocks) {
      if (block.degree_in(x) == 0) {
        changes.push_back({x, v * block, 1});
        changes.push_back({x, v, block});
      } else if (block.degree_in(x) == 1 && block != v) {
        changes.push_back({x, block, 1});
        changes.push_back({x, block, v});
      }
    }
    if (equation.degree_in(x) == 2) {  // completing the square
      changes.push_back({x, 2 * equation.coefficient_of(x, 2) * v + equation.coefficient_of(x, 1), 1});
    }
  }
  return changes;
}

}  // namespace

std::vector<Polynomial> VariableChange::needs() const { return {numerator, denominator, determinant(*this)}; }

Conditions VariableChange::applied(const Conditions& conditions) const {
  const VariableChange back = inverse(*this);
  Conditions changed{{determinant(*this), false}, {back.numerator, false}, {back.denominator, false}};
  for (const auto& [p, zero] : conditions)
    changed.push_back({p.substitute(variable, back.numerator, back.denominator), zero});
  return changed;
}

std::optional<VariableChange> helpful_change(const std::vector<Polynomial>& equations) {
  constexpr int kMaxTerms = 100;
  if (std::ranges::any_of(equations, [](const Polynomial& p) { return p.length() > kMaxTerms; })) return std::nullopt;
  std::optional<VariableChange> best;
  auto least = intricacy(equations);
  for (const Polynomial& equation : equations) {
    for (const VariableChange& change : candidate_changes(equation)) {
      stop_if_asked();
      auto after = intricacy(changed_equations(equations, change));
      if (after >= least) continue;
      least = std::move(after);
      best = change;
    }
  }
  return best;
}

}  // namespace belitskii
