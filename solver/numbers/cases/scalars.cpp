#include "solver/numbers/cases/scalars.hpp"

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"

namespace belitskii {
namespace {

// The greatest one, without FLINT's general algorithm if the denominator is a monomial.
Polynomial common_divisor(const Polynomial& numerator, const Polynomial& denominator) {
  if (!denominator.is_signed_monomial()) return gcd(numerator, denominator).positive();
  Monomial shared = numerator.common_monomial();
  const Monomial under = denominator.monomial(0);
  for (std::size_t v = 0; v < shared.size(); v++) shared[v] = std::min(shared[v], under[v]);
  return {1, shared};
}

}  // namespace

Scalar Scalars::parameter(int index) {
  while (parameters_.size() <= ix(index))
    parameters_.push_back(of(Polynomial::variable(static_cast<int>(parameters_.size()))));
  return parameters_[ix(index)];
}

const std::string& Scalars::text(Scalar a) {
  std::string& text = texts_[a];
  if (text.empty()) text = to_string(numerator(a), names_);
  return text;
}

Scalar Scalars::find_core(Scalar a) {
  const Polynomial top = numerator(a);
  const Scalar core = of(top.divided_by({1, top.common_monomial()}).value().positive());
  stored_[ix(a - kSmall)].core = core;
  return core;
}

Scalar Scalars::remembered(Operation operation, Scalar a, Scalar b) {
  const std::uint64_t key =
      (static_cast<std::uint64_t>(a) << 32) + static_cast<std::uint64_t>(b) * 8 + static_cast<std::uint64_t>(operation);
  const std::uint64_t hash = (key ^ (key >> 29)) * 0x9E3779B97F4A7C15 >> 36;
  if (const Result& r = results_[hash & (results_.size() - 1)]; r.a == a && r.b == b && r.operation == operation)
    return r.value;
  const Scalar value = compute(operation, a, b);
  constexpr std::size_t kMaxResults = 1 << 18;
  if (results_.size() < std::min(64 * stored_.size(), kMaxResults)) results_.assign(2 * results_.size(), {});
  results_[hash & (results_.size() - 1)] = {operation, a, b, value};
  return value;
}

Scalar Scalars::compute(Operation operation, Scalar a, Scalar b) {
  const Polynomial top_a = numerator(a);
  const Polynomial top_b = numerator(b);
  const Polynomial under_a = numerator(denominator(a));
  const Polynomial under_b = numerator(denominator(b));
  constexpr long kMaxTermPairs = 1'000'000;
  constexpr int kMaxSumTerms = 100'000;
  // Denominators are nearly always monomials, so a sum costs only its terms.
  const bool too_large = operation == Operation::kAdd ? top_a.length() + top_b.length() > kMaxSumTerms
                                                      : long{top_a.length()} * top_b.length() > kMaxTermPairs;
  if (too_large) throw LimitError("the polynomials in the search are too large");
  if (operation == Operation::kAdd) return intern(top_a * under_b + top_b * under_a, under_a * under_b);
  if (operation == Operation::kMultiply) return intern(top_a * top_b, under_a * under_b);
  if (operation == Operation::kGcd) return intern(gcd(top_a, top_b), 1);
  if (!top_b.is_signed_monomial()) {
    if (const auto quotient = top_a.divided_by(top_b)) return intern(*quotient * under_b, under_a);
  }
  return intern(top_a * under_b, under_a * top_b);
}

Scalar Scalars::intern(const Polynomial& numerator, const Polynomial& denominator) {
  if (numerator.is_zero()) return 0;
  Fraction fraction{numerator, 1};
  if (!denominator.is_one()) {
    Polynomial common = common_divisor(numerator, denominator);
    if (denominator.coefficient(0) < 0) common = -common;
    fraction = {numerator.divided_by(common).value(), of(denominator.divided_by(common).value())};
  }
  if (fraction.second == 1 && fraction.first.is_constant() && abs(fraction.first.coefficient(0)) < kSmall) {
    return static_cast<Scalar>(fraction.first.coefficient(0).get_si());
  }
  const auto [found, added] = codes_.try_emplace(fraction, kSmall + static_cast<Scalar>(stored_.size()));
  if (added) stored_.push_back({fraction.first, 0, fraction.second, numerator.is_signed_monomial()});
  return found->second;
}

}  // namespace belitskii
