#include "solver/math/points/points.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/base/stop.hpp"
#include "solver/math/points/changes.hpp"
#include "solver/math/points/writer.hpp"
#include "solver/numbers/cases/ring.hpp"
#include "solver/numbers/field/symbolic_matrix.hpp"
#include "solver/numbers/polynomial/primes.hpp"

namespace belitskii {
namespace {

std::vector<int> variables_in(const Conditions& conditions) {
  std::vector<Polynomial> polynomials;
  for (const Condition& condition : conditions) polynomials.push_back(condition.polynomial);
  return variables_of(polynomials);
}

// So that equal systems look equal: with variables from 0, in the order that makes them least if there are few.
Conditions in_one_spelling(const Conditions& conditions) {
  constexpr std::size_t kMaxPermuted = 4;
  std::vector<int> variables = variables_in(conditions);
  std::optional<Conditions> least;
  do {
    std::vector<Polynomial> renaming(kMaxVariables);
    int next = 0;
    for (const int v : variables) renaming[ix(v)] = Polynomial::variable(next++);
    Conditions renamed;
    for (const auto& [p, zero] : conditions) renamed.push_back({p.substitute(renaming).positive(), zero});
    std::ranges::sort(renamed);
    if (!least || renamed < *least) least = renamed;
  } while (variables.size() <= kMaxPermuted && std::ranges::next_permutation(variables).found);
  return *least;
}

long try_all_values(const Conditions& conditions, const Field& field) {
  constexpr long kMaxTrials = 10'000'000;
  const std::size_t variables = variables_in(conditions).size();
  const mpz_class trials = integer_power(field.order() - 1, variables);
  if (trials > kMaxTrials) {
    throw LimitError(
        fmt::format("the count cannot be derived: it needs the solutions of {} in {}, and the limit is {} trials",
                    to_string(conditions), field.name(), kMaxTrials));
  }
  long solutions = 0;
  for (mpz_class trial = 0; trial < trials; ++trial) {
    stop_if_asked();
    solutions += meets(conditions, numbered_units(trial, variables, field), field) ? 1 : 0;
  }
  return solutions;
}

// If one equation makes another's leading coefficient vanish, that other one loses its leading term.
bool shorten_an_equation(Conditions& conditions) {
  for (auto& [p, zero] : conditions) {
    for (const int v : zero ? p.variables() : std::vector<int>{}) {
      const Polynomial leading = p.coefficient_of(v, p.degree_in(v));
      const auto divides = [&](const Condition& other) { return other.zero && leading.divided_by(other.polynomial); };
      if (std::ranges::none_of(conditions, divides)) continue;
      p -= leading * Polynomial::variable(v).pow(p.degree_in(v));
      return true;
    }
  }
  return false;
}

// The factors of an equation modulo the prime, without those that the conditions keep from vanishing. Nothing, if it is
// irreducible there, or too large to factor.
std::optional<std::vector<Polynomial>> factors_modulo(const mpz_class& prime, const Polynomial& equation,
                                                      const Conditions& conditions) try {
  symbolic::Ring ring(Field::finite(prime), variables_in(conditions).back() + 1);
  std::vector<Polynomial> factors = ring.factors(equation);
  if (factors.size() == 1 && factors[0].degree() == equation.degree()) return std::nullopt;
  std::erase_if(factors, [&](const Polynomial& factor) {
    const auto excludes = [&](const Condition& other) {
      return !other.zero && ring.normal(other.polynomial) == factor;
    };
    return factor.length() == 1 || std::ranges::any_of(conditions, excludes);
  });
  return factors;
} catch (const LimitError&) {
  return std::nullopt;
}

// One system on the way, whose number of solutions goes into the sum with a sign.
class PointsTask {
 public:
  PointsTask(PointCount& sum, const Cell& given, int variables, bool may_change, std::optional<PointsWriter> proof)
      : sum_(sum), given_(given), may_change_(may_change), variables_(variables), proof_(std::move(proof)) {}

  // Starts again from these conditions, in the variables that are not solved for.
  void solve(const Conditions& conditions) const {
    PointsTask next = *this;
    next.variables_ -= system_.eliminated();
    next.system_ = cell_of(conditions).system();
    next.step();
  }

 private:
  void step() {
    stop_if_asked();
    if (system_.impossible()) return absurd();
    Conditions rest = unsolved();
    if (rest.empty() || steps_left_-- == 0) return finish(rest);
    if (const std::optional<Polynomial> p = system_.helpful_split()) return split(*p);
    if (shorten_an_equation(rest)) return restate(rest);
    for (auto& [p, zero] : rest) {
      const auto factors =
          zero && !p.is_constant() && system_.prime() != 0 ? factors_modulo(system_.prime(), p, rest) : std::nullopt;
      if (!factors) continue;
      if (factors->empty()) return absurd();
      if (factors->size() > 1) return split(factors->front());
      p = factors->front();
      return restate(rest);
    }
    if (const auto change = may_change_ ? helpful_change(system_.unsolved()) : std::nullopt)
      return apply(*change, rest);
    if (!rest.back().zero) return except(rest);
    if (rest.size() > 1 && cell_of(rest).members() == Members::kNone) return absurd();
    finish(rest);
  }

  // The equations, and then the inequations, with the simplest last.
  Conditions unsolved() const {
    Conditions rest;
    for (const Polynomial& p : system_.unsolved()) rest.push_back({p, true});
    for (const Polynomial& p : system_.nonzero()) {
      if (!given_.system().nonzero().contains(p)) rest.push_back({p, false});
    }
    std::reverse(rest.begin() + std::ssize(system_.unsolved()), rest.end());
    return rest;
  }

  Cell cell_of(const Conditions& conditions) const {
    return given_.with({Polynomial(system_.prime()), true}).with_all(conditions);
  }

  void restate(const Conditions& rest) {
    if (proof_) proof_->simplify(system_, rest);
    solve(rest);
  }

  void absurd() {
    if (proof_) proof_->absurd();
  }

  void split(const Polynomial& p) {
    if (proof_) proof_->split(p);
    for (const bool zero : {true, false}) {
      PointsTask side = *this;
      side.system_.add({p, zero});
      if (proof_) side.proof_ = proof_->with({p, zero});
      side.step();
    }
  }

  void apply(const VariableChange& change, const Conditions& rest) {
    for (const Polynomial& p : change.needs()) {
      const Polynomial reduced = system_.reduced(p);
      if (reduced.is_zero()) return give_up_changes();
      for (const Polynomial& factor : system_.doubtful_factors(reduced)) {
        if (std::ranges::find(rest, Condition{factor, true}) != rest.end()) return give_up_changes();
        return split(factor);
      }
    }
    if (proof_) {
      proof_->simplify(system_, rest);
      proof_->change(change);
    }
    solve(change.applied(rest));
  }

  void give_up_changes() {
    may_change_ = false;
    step();
  }

  void except(Conditions rest) {
    const Condition equation = rest.back().negated();
    if (proof_) {
      proof_->simplify(system_, rest);
      proof_->except(equation.polynomial);
    }
    rest.pop_back();
    solve(rest);
    rest.push_back(equation);
    sign_ = -sign_;
    if (proof_) proof_ = proof_->with(equation);
    solve(rest);
  }

  void finish(const Conditions& rest) {
    if (proof_) {
      require_certifiable(rest);
      proof_->simplify(system_, rest);
      proof_->torus(system_.prime());
    }
    const int untouched = variables_ - system_.eliminated() - static_cast<int>(variables_in(rest).size());
    sum_.add({system_.prime(), in_one_spelling(rest)}, sign_ * Polynomial::variable(0).pow(untouched));
  }

  PointCount& sum_;
  const Cell& given_;
  bool may_change_;
  SolvedSystem system_;
  int variables_;
  int sign_ = 1;
  int steps_left_ = 40;
  std::optional<PointsWriter> proof_;
};

}  // namespace

PointCount::PointCount(const Conditions& conditions, int variables) : PointCount(conditions, variables, {}, nullptr) {}

PointCount::PointCount(const Conditions& conditions, int variables, const Cell& given, std::string* proof) {
  const auto writer = proof != nullptr ? std::optional(PointsWriter(conditions, given, *proof)) : std::nullopt;
  PointsTask(*this, given, variables, true, writer).solve(conditions);
}

std::optional<PointCount::System> side_by_side(const PointCount::System& x, const PointCount::System& y) {
  if (x.prime != 0 && y.prime != 0 && x.prime != y.prime) return std::nullopt;
  const auto& [first, second] = std::minmax(x.unsolved, y.unsolved);
  PointCount::System both{x.prime != 0 ? x.prime : y.prime, second};
  if (first.empty()) return both;
  std::vector<Polynomial> renaming;
  const auto used = static_cast<int>(variables_in(second).size());
  for (const int v : variables_in(first)) renaming.push_back(Polynomial::variable(used + v));
  for (const auto& [p, zero] : first) both.unsolved.push_back({p.substitute(renaming), zero});
  std::ranges::sort(both.unsolved);
  return both;
}

void require_certifiable(const Conditions& unsolved) {
  if (unsolved.empty()) return;
  throw LimitError("the count cannot be certified: it needs the number of solutions of " + to_string(unsolved));
}

std::string points_proof(const Conditions& conditions) {
  std::string text;
  PointCount sum;
  const Cell given;
  PointsTask(sum, given, kMaxVariables, false, PointsWriter(conditions, given, text)).solve(conditions);
  return text;
}

void PointCount::add(const System& system, const Polynomial& factor) {
  Polynomial& sum = terms_[system];
  sum += factor;
  if (sum.is_zero()) terms_.erase(system);
}

void PointCount::add(const PointCount& other, const Polynomial& factor) {
  for (const auto& [system, polynomial] : other.terms_) add(system, polynomial * factor);
}

std::set<mpz_class> PointCount::special_primes() const {
  std::set<mpz_class> primes;
  for (const auto& [system, polynomial] : terms_) {
    if (system.prime != 0) primes.insert(system.prime);
  }
  return primes;
}

Polynomial PointCount::polynomial(const mpz_class& prime) const {
  constexpr std::size_t kMaxShown = 10;
  Polynomial sum;
  std::vector<std::string> unsolved;
  for (const auto& [system, polynomial] : terms_) {
    if (system.prime != 0 && system.prime != prime) continue;
    if (system.unsolved.empty()) {
      sum += polynomial;
    } else {
      const std::string where = system.prime == 0 ? "" : " in characteristic " + system.prime.get_str();
      unsolved.push_back(
          fmt::format("{}{}, times {}", to_string(system.unsolved), where, to_string(polynomial, {"t"})));
    }
  }
  if (unsolved.empty()) return sum;
  const std::size_t shown = std::min(unsolved.size(), kMaxShown);
  throw LimitError(fmt::format(
      "the count cannot be derived as a polynomial in t = q-1: it needs the number of solutions of {}{}; try --q",
      fmt::join(unsolved.begin(), unsolved.begin() + static_cast<std::ptrdiff_t>(shown), "; and of "),
      shown < unsolved.size() ? fmt::format("; and of {} more", unsolved.size() - shown) : ""));
}

mpz_class PointCount::at(const Field& field) const {
  Polynomial sum;
  for (const auto& [system, polynomial] : terms_) {
    if (system.prime == 0 || system.prime == field.characteristic())
      sum += polynomial * try_all_values(system.unsolved, field);
  }
  const Polynomial value = sum.substitute({Polynomial(mpz_class(field.order() - 1))});
  return value.is_zero() ? mpz_class(0) : value.coefficient(0);
}

}  // namespace belitskii
