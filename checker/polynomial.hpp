// Integer polynomials. Ring adds and multiplies them.
#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <memory>
#include <span>
#include <tuple>
#include <vector>

#include "failure.hpp"

namespace checker {

// Held by GMP exactly when it does not fit a long, so the usual coefficient needs no allocation.
class Integer {
 public:
  Integer(long value = 0) : small_(value) {}
  explicit Integer(const mpz_class& value) : small_(value.fits_slong_p() ? value.get_si() : 0) {
    limit::bits.check(mpz_sizeinbase(value.get_mpz_t(), 2));
    if (!value.fits_slong_p()) big_ = std::make_shared<const mpz_class>(value);
  }

  mpz_class mpz() const { return big_ ? *big_ : mpz_class(small_); }
  std::size_t words() const { return big_ ? mpz_size(big_->get_mpz_t()) : 1; }

  bool is_small() const { return !big_; }
  long small() const { return small_; }  // only if it is

  // Adds a * b if that can be done in machine words, and says whether it could.
  bool add_small_product(const Integer& a, const Integer& b) {
    long product = 0, sum = 0;
    if (big_ || a.big_ || b.big_ || __builtin_mul_overflow(a.small_, b.small_, &product) ||
        __builtin_add_overflow(small_, product, &sum))
      return false;
    small_ = sum;
    return true;
  }

  friend Integer operator+(const Integer& a, const Integer& b) {
    long sum = 0;
    if (a.big_ || b.big_ || __builtin_add_overflow(a.small_, b.small_, &sum)) return Integer(a.mpz() + b.mpz());
    return sum;
  }
  friend Integer operator*(const Integer& a, const Integer& b) {
    long product = 0;
    if (a.big_ || b.big_ || __builtin_mul_overflow(a.small_, b.small_, &product)) return Integer(a.mpz() * b.mpz());
    return product;
  }
  friend bool operator<(const Integer& a, const Integer& b) {
    if (a.big_) return b.big_ ? *a.big_ < *b.big_ : *a.big_ < b.small_;
    return b.big_ ? a.small_ < *b.big_ : a.small_ < b.small_;
  }
  friend bool operator==(const Integer& a, const Integer& b) {
    return a.big_ ? b.big_ && *a.big_ == *b.big_ : !b.big_ && a.small_ == b.small_;
  }

 private:
  long small_;
  std::shared_ptr<const mpz_class> big_;
};

inline std::uint64_t magnitude(long x) {
  return x < 0 ? -static_cast<std::uint64_t>(x) : static_cast<std::uint64_t>(x);
}

inline Integer binomial(unsigned long n, unsigned long k) {
  mpz_class value;
  mpz_bin_uiui(value.get_mpz_t(), n, k);
  return Integer(value);
}

struct Monomial {
  std::vector<std::uint16_t> exponents;  // of the names in order; the last is not 0
  unsigned z = 0;                        // the exponent of the field's generator
  unsigned degree = 0;                   // including z

  bool operator==(const Monomial&) const = default;
  bool operator<(const Monomial& other) const { return std::tie(exponents, z) < std::tie(other.exponents, other.z); }

  // The exponent must be within the limit on degrees.
  static Monomial power(std::size_t name, unsigned exponent) {
    Monomial result{std::vector<std::uint16_t>(exponent > 0 ? name : 0), 0, exponent};
    if (exponent > 0) result.exponents.push_back(static_cast<std::uint16_t>(exponent));
    return result;
  }

  unsigned exponent(std::size_t name) const { return name < exponents.size() ? exponents[name] : 0; }

  Monomial without(std::size_t name) const {
    Monomial result{exponents, z, degree - exponent(name)};
    if (name < exponents.size()) result.exponents[name] = 0;
    result.trim();
    return result;
  }

  // The caller holds the result against the limit on degrees.
  Monomial operator*(const Monomial& other) const {
    if (exponents.size() < other.exponents.size()) return other * *this;
    Monomial result{exponents, z + other.z, degree + other.degree};
    for (std::size_t k = 0; k < other.exponents.size(); ++k) result.exponents[k] += other.exponents[k];
    return result;
  }

  // These two are for monomials without z. The divisor must divide.
  Monomial operator/(const Monomial& divisor) const {
    Monomial result{exponents, 0, degree - divisor.degree};
    for (std::size_t k = 0; k < divisor.exponents.size(); ++k) result.exponents[k] -= divisor.exponents[k];
    result.trim();
    return result;
  }
  friend Monomial gcd(const Monomial& a, const Monomial& b) {
    Monomial result;
    for (std::size_t k = 0; k < std::min(a.exponents.size(), b.exponents.size()); ++k)
      result.degree += result.exponents.emplace_back(std::min(a.exponents[k], b.exponents[k]));
    result.trim();
    return result;
  }

  void trim() {
    while (!exponents.empty() && exponents.back() == 0) exponents.pop_back();
  }
};

struct Term {
  Integer coefficient;
  Monomial monomial;

  bool operator==(const Term&) const = default;
  bool operator<(const Term& t) const {
    return monomial == t.monomial ? coefficient < t.coefficient : monomial < t.monomial;
  }
};

// The monomials ascend and no coefficient is zero, so equal polynomials are equal vectors.
using Polynomial = std::vector<Term>;

// Whether a parameter or a symbol occurs. Such a term would come last.
inline bool has_variables(const Polynomial& p) { return !p.empty() && !p.back().monomial.exponents.empty(); }

inline unsigned degree_in(const Polynomial& p, std::size_t name) {
  unsigned degree = 0;
  for (const Term& term : p) degree = std::max(degree, term.monomial.exponent(name));
  return degree;
}

// c must not be 0.
inline Polynomial constant(const Integer& c) { return {Term{c, {}}}; }

inline const Polynomial zero;
inline const Polynomial one{Term{1, {}}};
inline const Polynomial minus_one{Term{-1, {}}};

}  // namespace checker
