#include "solver/numbers/cases/lemmas.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"

namespace belitskii {
namespace {

// slope * variable = root
struct Solution {
  int variable;
  Polynomial slope;
  Polynomial equation;

  Polynomial root() const { return slope * Polynomial::variable(variable) - equation; }
  auto cost() const { return std::tuple(slope.length(), slope.degree(), equation.length()); }
};

class Chain {
 public:
  explicit Chain(const Conditions& conditions) { learn(conditions); }

  void prove(const Condition& fact) {
    if (fact.zero ? fact.polynomial.is_zero() : is_nonzero(fact.polynomial)) {
      if (!fact.zero) prove_nonzero(fact.polynomial);
      return;
    }
    if (impossible_) {
      lemmas.push_back({fact, {.nonzero = {0}, .zero = {{0, 0}}}});
      return;
    }
    const std::optional<Solution> solution = simplest_solution();
    if (!solution) {
      leave_to_groebner(fact);
      return;
    }
    eliminate(*solution);
    const Condition smaller = substituted(fact, *solution);
    prove(smaller);
    if (smaller != fact) connect(fact, smaller, *solution, false);
  }

  // The least factor that keeps an equation from being solved: one of several in it, or one of a slope.
  std::optional<Polynomial> obstacle() const {
    std::set<Polynomial> found;
    for (const Polynomial& equation : equations_) {
      std::vector<Polynomial> suspects{equation};
      for (const int v : equation.variables()) {
        if (equation.degree_in(v) == 1) suspects.push_back(equation.coefficient_of(v, 1));
      }
      for (const Polynomial& suspect : suspects) {
        for (const Factor& factor : suspect.factors()) {
          if (!is_known(factor.base) && !equations_.contains(factor.base)) found.insert(factor.base);
        }
      }
    }
    return found.empty() ? std::nullopt : std::optional(*found.begin());
  }

  std::vector<Lemma> lemmas;

 private:
  bool is_known(const Polynomial& factor) const { return factor.is_signed_monomial() || nonzero_.contains(factor); }
  bool is_nonzero(const Polynomial& p) const {
    return !p.is_zero() && std::ranges::all_of(p.factors(), [&](const Factor& f) { return is_known(f.base); });
  }

  // The fact, because p divides the product of these, which are known nonzero unless the fact holds.
  void divides(const Polynomial& p, std::vector<Polynomial> factors, const Condition& fact) {
    Polynomial product = 1;
    for (const Polynomial& factor : factors) product *= factor;
    lemmas.push_back({fact, {std::move(factors), {{product.divided_by(p).value(), p}}}});
  }

  void prove_nonzero(const Polynomial& p) {
    if (is_known(p.positive())) return;
    std::vector<Polynomial> factors;
    for (const auto& [base, exponent] : p.factors()) factors.insert(factors.end(), ix(exponent), base);
    divides(p, factors, {p, false});
  }

  // An inequation gives its factors, and an equation loses those that cannot vanish.
  void learn(const Conditions& conditions) {
    for (const auto& [p, zero] : conditions) {
      impossible_ = impossible_ || (!zero && p.is_zero());
      for (const Factor& factor : zero || p.is_zero() ? std::vector<Factor>{} : p.factors()) {
        if (is_known(factor.base)) continue;
        if (factor.base != p.positive()) divides(factor.base, {p}, {factor.base, false});
        nonzero_.insert(factor.base);
      }
    }
    for (const auto& [p, zero] : conditions) {
      if (!zero || p.is_zero()) continue;
      Polynomial doubtful = 1;
      int power = 1;
      std::vector<Polynomial> factors;
      for (const auto& [base, exponent] : p.factors()) {
        if (is_known(base)) {
          factors.insert(factors.end(), ix(exponent), base);
        } else {
          doubtful *= base;
          power = std::max(power, exponent);
        }
      }
      factors.insert(factors.end(), ix(power), doubtful);
      if (doubtful != p.positive()) divides(p, factors, {doubtful, true});
      equations_.insert(doubtful);
    }
  }

  std::optional<Solution> simplest_solution() const {
    std::optional<Solution> best;
    for (const Polynomial& equation : equations_) {
      for (const int v : equation.variables()) {
        const Solution solution{v, equation.coefficient_of(v, 1), equation};
        if (equation.degree_in(v) != 1 || (best && best->cost() <= solution.cost())) continue;
        if (is_nonzero(solution.slope)) best = solution;
      }
    }
    return best;
  }

  static Condition substituted(const Condition& condition, const Solution& solution) {
    return {condition.polynomial.substitute(solution.variable, solution.root(), solution.slope), condition.zero};
  }

  // Modulo the equation, the smaller polynomial is the larger times a power of the slope. So either fact gives the
  // other.
  void connect(const Condition& larger, const Condition& smaller, const Solution& solution, bool to_smaller) {
    const int power = larger.polynomial.degree_in(solution.variable);
    const Polynomial scale = solution.slope.pow(power);
    const Polynomial excess = (scale * larger.polynomial - smaller.polynomial).divided_by(solution.equation).value();
    Identity identity{{smaller.polynomial}, {{scale, larger.polynomial}, {-excess, solution.equation}}};
    if (larger.zero != to_smaller) {
      identity = {std::vector(ix(power), solution.slope), {{1, smaller.polynomial}, {excess, solution.equation}}};
      identity.nonzero.push_back(larger.polynomial);
    }
    lemmas.push_back({to_smaller ? smaller : larger, identity});
  }

  Conditions known() const {
    Conditions all;
    for (const Polynomial& p : nonzero_) all.push_back({p, false});
    for (const Polynomial& p : equations_) all.push_back({p, true});
    return all;
  }

  void eliminate(const Solution& solution) {
    prove_nonzero(solution.slope);
    equations_.erase(solution.equation);
    Conditions all = known();
    all.push_back({Polynomial::variable(solution.variable), false});
    for (Condition& condition : all) {
      const Condition larger = std::exchange(condition, substituted(condition, solution));
      if (larger != condition) connect(larger, condition, solution, true);
    }
    nonzero_.clear();
    equations_.clear();
    learn(all);
  }

  void leave_to_groebner(const Condition& fact) {
    if (const std::optional<Lemma> last = lemma_for(fact, Cell(known()))) lemmas.push_back(*last);
  }

  std::set<Polynomial> nonzero_;  // irreducible
  std::set<Polynomial> equations_;
  bool impossible_ = false;  // 0 is known nonzero
};

}  // namespace

std::optional<Lemma> lemma_for(const Condition& fact, const Cell& cell) {
  const Polynomial& p = fact.polynomial;
  if (fact.zero ? p.is_zero() : p.is_signed_monomial()) return std::nullopt;
  for (const Condition& stated : cell.conditions()) {
    if (stated.zero == fact.zero && stated.polynomial.positive() == p.positive()) return std::nullopt;
  }
  const std::optional<Identity> identity = cell.with(fact.negated()).refutation();
  if (!identity) throw LimitError("the conditions are too hard: a fact that a step needs was not proved");
  return Lemma{fact, *identity};
}

LemmaChain lemma_chain(const Condition& fact, const Conditions& conditions) {
  constexpr std::size_t kMaxConditions = 24;  // each split adds one, so this ends them
  Chain chain(conditions);
  try {
    chain.prove(fact);
  } catch (const LimitError&) {
    const std::optional<Polynomial> split = chain.obstacle();
    if (!split || conditions.size() >= kMaxConditions) throw;
    return {.split = split};
  }
  return {std::move(chain.lemmas)};
}

LemmaChain lemmas_for(const Condition& fact, const Cell& cell) {
  try {
    LemmaChain chain;
    if (const std::optional<Lemma> lemma = lemma_for(fact, cell)) chain.lemmas.push_back(*lemma);
    return chain;
  } catch (const LimitError&) {
    return lemma_chain(fact, cell.conditions());
  }
}

}  // namespace belitskii
