#include "solver/math/count/points.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/base/stop.hpp"
#include "solver/numbers/field/symbolic_matrix.hpp"
#include "solver/numbers/polynomial/primes.hpp"

namespace belitskii {
namespace {

std::vector<int> variables_in(const Conditions& conditions) {
  std::vector<Polynomial> polynomials;
  for (const Condition& condition : conditions) polynomials.push_back(condition.polynomial);
  return variables_of(polynomials);
}

// So that equal systems look equal.
Conditions with_variables_from_zero(Conditions conditions) {
  std::vector<Polynomial> renaming(kMaxVariables);
  int next = 0;
  for (const int v : variables_in(conditions)) renaming[ix(v)] = Polynomial::variable(next++);
  for (Condition& condition : conditions) condition.polynomial = condition.polynomial.substitute(renaming);
  std::sort(conditions.begin(), conditions.end());
  return conditions;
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

}  // namespace

PointCount::PointCount(const Conditions& conditions, int variables) { add_solutions(conditions, variables, {}); }

std::string points_proof(const Conditions& conditions) {
  std::string text;
  PointCount().add_solutions(conditions, kMaxVariables, PointsWriter(conditions, text));
  return text;
}

void PointCount::add_solutions(const Conditions& conditions, int variables, std::optional<PointsWriter> proof) {
  constexpr int kMaxSteps = 40;
  SolvedSystem system;
  for (const Condition& condition : conditions) system.add(condition);
  add_solutions(system, variables, 1, kMaxSteps, std::move(proof));
}

void PointCount::add_solutions(const SolvedSystem& system, int variables, int sign, int steps_left,
                               std::optional<PointsWriter> proof) {
  stop_if_asked();
  const auto proof_with = [&](const Condition& condition) {
    return proof ? std::optional(proof->with(condition)) : std::nullopt;
  };
  if (system.impossible()) {
    if (proof) proof->absurd();
    return;
  }
  const int free = variables - system.eliminated();
  if (const std::optional<Polynomial> split = steps_left > 0 ? system.helpful_split() : std::nullopt) {
    if (proof) proof->split(*split);
    for (const bool zero : {true, false}) {
      SolvedSystem side = system;
      side.add({*split, zero});
      add_solutions(side, variables, sign, steps_left - 1, proof_with({*split, zero}));
    }
    return;
  }
  Conditions rest;
  for (const Polynomial& p : system.unsolved()) rest.push_back({p, true});
  for (const Polynomial& p : system.nonzero()) rest.push_back({p, false});
  if (system.unsolved().empty() && !rest.empty() && steps_left > 0) {
    if (proof) {
      proof->simplify(system, rest);
      proof->except(rest[0].polynomial);
    }
    SolvedSystem wider;
    wider.add({Polynomial(system.prime()), true});
    for (std::size_t k = 1; k < rest.size(); k++) wider.add(rest[k]);
    add_solutions(wider, free, sign, steps_left - 1, proof);
    wider.add(rest[0].negated());
    add_solutions(wider, free, -sign, steps_left - 1, proof_with(rest[0].negated()));
    return;
  }
  if (proof) {
    if (!rest.empty()) {
      throw LimitError("the count cannot be certified: it needs the number of solutions of " + to_string(rest));
    }
    proof->simplify(system, rest);
    proof->torus(system.prime());
  }
  const int untouched = free - static_cast<int>(variables_in(rest).size());
  add(System{system.prime(), with_variables_from_zero(rest)}, sign * Polynomial::variable(0).pow(untouched));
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
  Polynomial sum;
  for (const auto& [system, polynomial] : terms_) {
    if (system.prime != 0 && system.prime != prime) continue;
    if (!system.unsolved.empty()) {
      throw LimitError(
          fmt::format("the count cannot be derived as a polynomial: it needs the number of solutions of {}; try --q",
                      to_string(system.unsolved)));
    }
    sum += polynomial;
  }
  return sum;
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
