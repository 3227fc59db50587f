// Polynomials over Q in numbered variables: the conditions of a row, and the numbers in a model.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <map>
#include <vector>

namespace smt {

class Polynomial {
 public:
  using Monomial = std::vector<std::size_t>;  // its variables, sorted, with repeats

  Polynomial() = default;
  explicit Polynomial(const mpq_class& constant) { add({}, constant); }
  static Polynomial variable(std::size_t index);

  const std::map<Monomial, mpq_class>& terms() const { return terms_; }
  std::size_t degree() const;
  mpq_class constant_term() const;

  Polynomial& operator+=(const Polynomial& other);
  friend Polynomial operator+(Polynomial left, const Polynomial& right) { return left += right; }
  friend Polynomial operator-(const Polynomial& left, const Polynomial& right);
  friend Polynomial operator*(const Polynomial& left, const Polynomial& right);
  bool operator==(const Polynomial& other) const = default;

  // The value in any ring with + and *. `constant` maps a coefficient into the ring, and `value` a variable.
  template <class Constant, class Value>
  auto evaluate(const Constant& constant, const Value& value) const {
    auto sum = constant(mpq_class(0));
    for (const auto& [monomial, coefficient] : terms_) {
      auto product = constant(coefficient);
      for (const std::size_t index : monomial) product = product * value(index);
      sum = sum + product;
    }
    return sum;
  }

 private:
  void add(const Monomial& monomial, const mpq_class& coefficient);

  std::map<Monomial, mpq_class> terms_;  // no coefficient is zero
};

}  // namespace smt
