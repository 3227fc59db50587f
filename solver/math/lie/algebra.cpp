#include "solver/math/lie/algebra.hpp"

#include <fmt/format.h>
#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <map>

#include "solver/base/error.hpp"
#include "solver/base/stop.hpp"

namespace belitskii {
namespace {

using Triple = std::array<int, 3>;

std::string triple_name(const BracketTerm& term) { return fmt::format("the triple {} {} {}", term.a, term.b, term.k); }

void require_in_range(const BracketTerm& term, int dimension) {
  if (std::min({term.a, term.b, term.k}) < 1 || std::max({term.a, term.b, term.k}) > dimension) {
    throw InputError(fmt::format("{} is outside the basis, which counts from 1 to {}", triple_name(term), dimension));
  }
  if (term.c < -kMaxStructureConstant || term.c > kMaxStructureConstant) {
    throw LimitError(fmt::format("{} has a constant past the limit of {}", triple_name(term), kMaxStructureConstant));
  }
  if (term.a == term.b && term.c != 0) {
    throw InputError(fmt::format("{0} has a constant, but [e_{1}, e_{1}] is zero", triple_name(term), term.a));
  }
}

std::vector<BracketTerm> each_term_once(const std::vector<BracketTerm>& given) {
  std::map<Triple, long> constants;
  for (const BracketTerm& term : given) {
    if (!constants.emplace(Triple{term.a, term.b, term.k}, term.c).second) {
      throw InputError(triple_name(term) + " is given twice");
    }
  }
  std::vector<BracketTerm> terms;
  for (const BracketTerm& term : given) {
    const auto mirror = constants.find({term.b, term.a, term.k});
    if (mirror != constants.end() && mirror->second != -term.c) {
      throw InputError(fmt::format("{0} has the constant {1}, so {2} {3} {4} must have {5}, and not {6}",
                                   triple_name(term), term.c, term.b, term.a, term.k, -term.c, mirror->second));
    }
    if (term.c == 0) continue;
    if (term.a < term.b) terms.push_back(term);
    if (term.a > term.b && mirror == constants.end()) terms.push_back({term.b, term.a, term.k, -term.c});
  }
  std::ranges::sort(terms);
  return terms;
}

// For each vector, the terms of its brackets, with that vector first.
using Brackets = std::vector<std::vector<BracketTerm>>;

Brackets by_first_vector(const std::vector<BracketTerm>& terms, int dimension) {
  Brackets brackets(ix(dimension) + 1);
  for (const BracketTerm& term : terms) {
    brackets[ix(term.a)].push_back(term);
    brackets[ix(term.b)].push_back({term.b, term.a, term.k, -term.c});
  }
  return brackets;
}

enum class Visit { kNotYet, kOpen, kDone };

void require_no_cycle(const Brackets& brackets, int from, std::vector<Visit>& visits) {
  if (visits[ix(from)] == Visit::kDone) return;
  visits[ix(from)] = Visit::kOpen;
  for (const BracketTerm& term : brackets[ix(from)]) {
    if (visits[ix(term.k)] == Visit::kOpen) {
      const BracketTerm ordered{std::min(term.a, term.b), std::max(term.a, term.b), term.k};
      throw InputError(
          fmt::format("the algebra is not nilpotent in its basis: brackets lead from e_{} back to itself, by {}",
                      term.k, triple_name(ordered)));
    }
    require_no_cycle(brackets, term.k, visits);
  }
  visits[ix(from)] = Visit::kDone;
}

void require_jacobi(const std::vector<BracketTerm>& terms, const Brackets& brackets) {
  constexpr std::size_t kMaxProducts = 10'000'000;
  std::size_t products = 0;
  for (const BracketTerm& inner : terms) products += brackets[ix(inner.k)].size();
  if (products > kMaxProducts) {
    throw LimitError(fmt::format("testing Jacobi's identity would take more than {} products", kMaxProducts));
  }
  std::map<std::pair<Triple, int>, mpz_class> sums;
  for (const BracketTerm& inner : terms) {
    stop_if_asked();
    for (const BracketTerm& outer : brackets[ix(inner.k)]) {
      if (outer.b == inner.a || outer.b == inner.b) continue;
      Triple triple{inner.a, inner.b, outer.b};
      std::ranges::sort(triple);
      const long sign = triple[1] == outer.b ? -1 : 1;
      sums[{triple, outer.k}] += sign * inner.c * outer.c;
    }
  }
  for (const auto& [place, sum] : sums) {
    if (sum == 0) continue;
    const auto [a, b, c] = place.first;
    throw InputError(
        fmt::format("Jacobi's identity fails for the triple {0} {1} {2}: [[e_{0},e_{1}],e_{2}] + "
                    "[[e_{1},e_{2}],e_{0}] + [[e_{2},e_{0}],e_{1}] has the term {3} e_{4}",
                    a, b, c, sum.get_str(), place.second));
  }
}

}  // namespace

LieAlgebra::LieAlgebra(int dimension, const std::vector<BracketTerm>& terms) : dimension_(dimension) {
  if (dimension < 0) throw InputError("an algebra's dimension cannot be negative");
  if (dimension > kMaxDimension) throw LimitError(fmt::format("the limit is {} dimensions", kMaxDimension));
  if (std::ssize(terms) > kMaxBracketTerms) throw LimitError(fmt::format("the limit is {} terms", kMaxBracketTerms));
  for (const BracketTerm& term : terms) require_in_range(term, dimension);
  terms_ = each_term_once(terms);
  const Brackets brackets = by_first_vector(terms_, dimension);
  std::vector visits(brackets.size(), Visit::kNotYet);
  for (int from = 1; from <= dimension; from++) require_no_cycle(brackets, from, visits);
  require_jacobi(terms_, brackets);
}

LieAlgebra::LieAlgebra(LieType type) : type_(type) {
  const RootSystem roots(type);
  dimension_ = roots.size();
  for (int a = 0; a < dimension_; a++) {
    for (int b = a + 1; b < dimension_; b++) {
      if (const std::optional<int> k = roots.sum(a, b)) terms_.push_back({a + 1, b + 1, *k + 1, roots.constant(a, b)});
    }
  }
}

LieAlgebra::LieAlgebra(int n, const std::optional<Poset>& poset) {
  const Space space{.poset = poset};
  const std::vector<Position> relations = space.positions(n);
  dimension_ = static_cast<int>(relations.size());
  const auto number = [&](Position at) {
    return static_cast<int>(std::ranges::lower_bound(relations, at) - relations.begin()) + 1;
  };
  // E_jk comes before E_ij, and their bracket is -E_ik.
  for (const auto [i, j] : relations) {
    for (int k = j + 1; k <= n; k++) {
      if (space.precedes(j, k)) terms_.push_back({number({j, k}), number({i, j}), number({i, k}), -1});
    }
  }
  std::ranges::sort(terms_);
}

}  // namespace belitskii
