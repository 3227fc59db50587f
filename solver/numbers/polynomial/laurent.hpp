// Integer polynomials in q and 1/q, on FLINT. A count holds millions of them, so they are dense, with one word for each
// small coefficient, and are changed in place.
#pragma once

#include "solver/numbers/polynomial/polynomial.hpp"

// Last, because FLINT's macros leak.
#include <flint/fmpz_poly.h>

namespace belitskii {

class Laurent {
 public:
  Laurent() { fmpz_poly_init(&coefficients_); }
  static Laurent power_of_q(long exponent, const mpz_class& coefficient = 1);
  // From a polynomial in t = q - 1, the variable 0.
  static Laurent from_t(const Polynomial& p);

  Laurent(const Laurent& other);
  Laurent(Laurent&& other) noexcept;
  Laurent& operator=(Laurent other) noexcept;
  ~Laurent() { fmpz_poly_clear(&coefficients_); }

  bool is_zero() const { return length() == 0; }
  // The least exponent, and how many follow from it on.
  long lowest() const { return lowest_; }
  long length() const { return coefficients_.length; }
  // It must have no negative exponent.
  Polynomial in_t() const;
  // Its value at this q, as an integer over the least power of q.
  Laurent at(const mpz_class& q) const;

  Laurent& operator+=(const Laurent& other);
  // Adds times * x * y.
  void add_product(const mpz_class& times, const Laurent& x, const Laurent& y);
  friend Laurent operator*(const Laurent& x, const Laurent& y);
  void multiply_by_power_of_q(long exponent);

  bool operator==(const Laurent& other) const;
  std::size_t hash() const;

 private:
  void add_multiple(const fmpz* times, long shift, const Laurent& other);
  void drop_low_zeros();

  long lowest_ = 0;
  fmpz_poly_struct coefficients_;  // of q^lowest_ first, which is not zero
};

}  // namespace belitskii
