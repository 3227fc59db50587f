// Integer polynomials in numbered variables, on FLINT. Values are immutable, so copies are cheap and threads may share
// them.
#pragma once

#include <gmpxx.h>

#include <array>
#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace belitskii {

constexpr int kMaxVariables = 128;

// The exponent of each variable.
using Monomial = std::array<std::uint16_t, kMaxVariables>;

struct Factor;

class Polynomial {
 public:
  Polynomial();
  Polynomial(long constant);  // implicit, so that `p + 1` and `p == 0` read as they should
  explicit Polynomial(const mpz_class& constant);
  Polynomial(const mpz_class& coefficient, const Monomial& monomial);
  // Throws LimitError from kMaxVariables on.
  static Polynomial variable(int index);

  // In variable 0, from the constant up.
  static Polynomial univariate(const std::vector<unsigned long>& coefficients);

  // Terms are numbered from the leading one, by degree and then lexicographically.
  int length() const;
  mpz_class coefficient(int term) const;
  Monomial monomial(int term) const;

  bool is_zero() const { return length() == 0; }
  bool is_one() const;
  bool is_constant() const { return degree() <= 0; }
  // 1 or -1 times a monomial.
  bool is_signed_monomial() const;
  int degree() const;  // -1 for zero
  int degree_in(int variable) const;
  std::vector<int> variables() const;
  // The polynomial in the other variables that multiplies this power of the variable.
  Polynomial coefficient_of(int variable, int power) const;
  // The greatest monomial that divides every term.
  Monomial common_monomial() const;

  Polynomial operator-() const;
  friend Polynomial operator+(const Polynomial& p, const Polynomial& q);
  friend Polynomial operator-(const Polynomial& p, const Polynomial& q);
  friend Polynomial operator*(const Polynomial& p, const Polynomial& q);
  Polynomial& operator+=(const Polynomial& p) { return *this = *this + p; }
  Polynomial& operator-=(const Polynomial& p) { return *this = *this - p; }
  Polynomial& operator*=(const Polynomial& p) { return *this = *this * p; }
  Polynomial pow(int exponent) const;
  // The quotient, if the division is exact.
  std::optional<Polynomial> divided_by(const Polynomial& divisor) const;
  friend Polynomial gcd(const Polynomial& p, const Polynomial& q);
  friend Polynomial resultant(const Polynomial& p, const Polynomial& q, int variable);
  // This or its negative, whichever has a positive leading coefficient.
  Polynomial positive() const;
  friend Polynomial residues(const Polynomial& p, const mpz_class& prime);
  // The irreducible factors, primes included, each positive(), in ascending order. Zero has none. A large composite
  // constant may be left whole.
  std::vector<Factor> factors() const;

  // With variable k replaced by values[k]. Variables past the end of values stay.
  Polynomial substitute(const std::vector<Polynomial>& values) const;
  // The numerator of the value at variable = numerator / denominator: the value times denominator^degree_in(variable).
  Polynomial substitute(int variable, const Polynomial& numerator, const Polynomial& denominator) const;

  bool operator==(const Polynomial& other) const;
  // An arbitrary but fixed order, with lower degrees and fewer terms first.
  std::strong_ordering operator<=>(const Polynomial& other) const;
  std::size_t hash() const;

 private:
  struct Value;
  explicit Polynomial(std::shared_ptr<const Value> value) : value_(std::move(value)) {}

  std::shared_ptr<const Value> value_;
};

struct Factor {
  Polynomial base;
  int exponent = 1;
};

// With the coefficients modulo the prime, each of least absolute value.
Polynomial residues(const Polynomial& p, const mpz_class& prime);

// Those that occur in any of them, ascending.
std::vector<int> variables_of(const std::vector<Polynomial>& polynomials);

// The greatest common divisor of the coefficients.
mpz_class content(const Polynomial& p);

struct PolynomialHash {
  std::size_t operator()(const Polynomial& p) const { return p.hash(); }
};

}  // namespace belitskii
