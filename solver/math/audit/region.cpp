#include "solver/math/audit/region.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <span>

#include "solver/base/error.hpp"

namespace belitskii::audit {
namespace {

// Where there is no rational member to go by.
constexpr int kMaxPrimeTried = 50;

[[noreturn]] void give_up() { throw LimitError("its conditions are past the budget for Groebner bases"); }

// Looks for a rational member of a cell. It is a member modulo every prime too, except those that divide the result.
class PointSearch {
 public:
  std::optional<mpz_class> bad_primes(const Conditions& conditions) {
    mpz_class product = 1;
    std::optional<int> variable;
    for (const auto& [p, zero] : conditions) {
      if (!p.is_constant()) {
        if (!variable) variable = p.variables()[0];
      } else if (p.is_zero() != zero) {
        return std::nullopt;
      } else if (!zero) {
        product *= p.coefficient(0);
      }
    }
    if (!variable) return product;
    for (const auto& [numerator, denominator] : values(conditions, *variable)) {
      if (budget_ == 0) break;
      budget_--;
      Conditions rest{{numerator * denominator, false}};
      for (const auto& [p, zero] : conditions) rest.push_back({p.substitute(*variable, numerator, denominator), zero});
      if (auto found = bad_primes(rest)) return found;
    }
    return std::nullopt;
  }

 private:
  using Ratio = std::pair<Polynomial, Polynomial>;

  // The rational roots of an equation in this variable alone, or else a few small integers.
  static std::vector<Ratio> values(const Conditions& conditions, int variable) {
    for (const auto& [p, zero] : conditions) {
      if (!zero || p.variables() != std::vector{variable}) continue;
      std::vector<Ratio> roots;
      for (const Factor& f : p.factors()) {
        if (f.base.degree() != 1) continue;
        roots.emplace_back(-f.base.coefficient_of(variable, 0), f.base.coefficient_of(variable, 1));
      }
      return roots;
    }
    return {{1, 1}, {-1, 1}, {2, 1}, {-2, 1}, {3, 1}, {-3, 1}};
  }

  int budget_ = 1000;
};

// False if the number could not be factored completely.
bool add_prime_factors(const mpz_class& number, std::set<mpz_class>& primes) {
  bool complete = true;
  for (const Factor& factor : Polynomial(number).factors()) {
    const mpz_class p = factor.base.coefficient(0);
    const bool prime = mpz_probab_prime_p(p.get_mpz_t(), 30) != 0;
    if (prime) primes.insert(p);
    complete = complete && prime;
  }
  return complete;
}

// A place for a case tree. It has members.
struct Part {
  Conditions conditions;
  Fields fields;

  Part with(const Polynomial& p, bool zero) const { return {both(conditions, {{p, zero}}), fields}; }
  Vanishing vanishing(const Polynomial& p) const {
    if (!has_members(with(p, false).conditions, fields)) return Vanishing::kEverywhere;
    return has_members(with(p, true).conditions, fields) ? Vanishing::kDepends : Vanishing::kNowhere;
  }
};

// Whether all the conditions hold, with one case for each that may be the first to fail.
CaseTree<bool> membership(std::span<const Condition> conditions) {
  if (conditions.empty()) return {true};
  CaseTree<bool> tree{.split = conditions[0].polynomial, .sides = {{false}, {false}}};
  tree.sides[conditions[0].zero ? 0 : 1] = membership(conditions.subspan(1));
  return tree;
}

}  // namespace

Conditions both(Conditions first, const Conditions& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

bool has_members(const Conditions& conditions, Fields fields) {
  if (conditions.empty()) return true;
  if (conditions.size() > kMaxComparedConditions) {
    throw LimitError(fmt::format("the limit is {} conditions compared at once", kMaxComparedConditions));
  }
  const std::optional<mpz_class> characteristic = Cell(conditions).characteristic();
  if (!characteristic) give_up();
  return fields == Fields::kAll ? characteristic.value() != 1 : characteristic.value() == 0;
}

Region subtract(Region region, const Region& taken, Fields fields) {
  std::erase_if(region, [&](const Conditions& cell) { return !has_members(cell, fields); });
  for (const Conditions& hole : taken) {
    Region rest;
    for (Conditions& cell : region) {
      if (!has_members(both(cell, hole), fields)) {
        rest.push_back(std::move(cell));
        continue;
      }
      const std::ptrdiff_t start = std::ssize(rest);
      all_cases(membership(hole), Part{cell, fields}, [&](bool inside, const Part& part) {
        if (!inside) rest.push_back(part.conditions);
        return true;
      });
      std::ranges::sort(rest.begin() + start, rest.end(), {}, &Conditions::size);
    }
    if (rest.size() > kMaxRegionCells) {
      throw LimitError(fmt::format("comparing its conditions takes more than {} cases", kMaxRegionCells));
    }
    region = std::move(rest);
  }
  return region;
}

Conditions simplified(Conditions conditions) {
  for (std::size_t k = conditions.size(); k-- > 0;) {
    Conditions against = conditions;
    against[k] = against[k].negated();
    if (!has_members(against)) conditions.erase(conditions.begin() + static_cast<std::ptrdiff_t>(k));
  }
  for (Condition& condition : conditions) condition.polynomial = condition.polynomial.positive();
  return conditions;
}

Characteristics where_empty(const Region& region) {
  mpz_class torsion = 1;  // 0 if there are members in characteristic zero
  std::optional<mpz_class> suspects;
  for (const Conditions& cell : region) {
    const std::optional<mpz_class> characteristic = Cell(cell).characteristic();
    if (!characteristic) give_up();
    torsion *= *characteristic;
    if (*characteristic == 0 && !suspects) suspects = PointSearch().bad_primes(cell);
  }
  std::set<mpz_class> primes;
  if (torsion != 0) {
    if (!add_prime_factors(torsion, primes)) return {.exact = false};
    return {{primes.begin(), primes.end()}, true};
  }
  const bool complete = add_prime_factors(suspects.value_or(mpz_class::primorial(kMaxPrimeTried)), primes);
  std::erase_if(primes, [&](const mpz_class& p) {
    return std::ranges::any_of(region,
                               [&](const Conditions& cell) { return has_members(both(cell, {{Polynomial(p)}})); });
  });
  return {{primes.begin(), primes.end()}, false, complete && suspects};
}

}  // namespace belitskii::audit
