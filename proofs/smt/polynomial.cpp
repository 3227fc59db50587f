#include "proofs/smt/polynomial.hpp"

#include <algorithm>

namespace smt {

Polynomial Polynomial::variable(std::size_t index) {
  Polynomial result;
  result.add({index}, 1);
  return result;
}

std::size_t Polynomial::degree() const {
  std::size_t degree = 0;
  for (const auto& term : terms_) degree = std::max(degree, term.first.size());
  return degree;
}

mpq_class Polynomial::constant_term() const {
  const auto term = terms_.find({});
  return term == terms_.end() ? mpq_class(0) : term->second;
}

void Polynomial::add(const Monomial& monomial, const mpq_class& coefficient) {
  if ((terms_[monomial] += coefficient) == 0) terms_.erase(monomial);
}

Polynomial& Polynomial::operator+=(const Polynomial& other) {
  for (const auto& [monomial, coefficient] : other.terms_) add(monomial, coefficient);
  return *this;
}

Polynomial operator-(const Polynomial& left, const Polynomial& right) { return left + Polynomial(-1) * right; }

Polynomial operator*(const Polynomial& left, const Polynomial& right) {
  Polynomial product;
  for (const auto& [first, x] : left.terms_) {
    for (const auto& [second, y] : right.terms_) {
      Polynomial::Monomial monomial(first.size() + second.size());
      std::merge(first.begin(), first.end(), second.begin(), second.end(), monomial.begin());
      product.add(monomial, x * y);
    }
  }
  return product;
}

}  // namespace smt
