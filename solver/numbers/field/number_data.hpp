// What is kept for each number field. Like arithmetic.hpp, this brings in FLINT's macros.
#pragma once

#include <map>
#include <vector>

#include "solver/numbers/field/arithmetic.hpp"
#include "solver/numbers/field/number_field.hpp"

#include <flint/fmpq_poly.h>

namespace belitskii {

struct RationalPolynomial {
  fmpq_poly_t raw;

  RationalPolynomial() { fmpq_poly_init(raw); }
  // In variable 0, over an integer.
  explicit RationalPolynomial(const Fraction& x);
  RationalPolynomial(const RationalPolynomial&) = delete;
  RationalPolynomial& operator=(const RationalPolynomial&) = delete;
  ~RationalPolynomial() { fmpq_poly_clear(raw); }

  Fraction fraction() const;
};

struct NumberField {
  FieldData data;
  nf_t numbers;
  Polynomial minimal;
  Polynomial written;               // if it has no surds
  std::vector<Surd> surds;          // each outside the field of those before it
  std::vector<Element> generators;  // their values, or z

  // The user's basis is the products of the generators' powers, with the first generator's changing fastest.
  std::vector<int> degrees;  // of each generator over those before it
  // Row k is the primitive element's k-th power in that basis, over the denominator.
  std::vector<std::vector<mpz_class>> powers;
  mpz_class denominator;

  Field field() const { return Representation::field(&data); }
  std::vector<int> exponents(int basis_element) const;
};

// Fills in the powers and their denominator, from the rest.
void find_powers(NumberField& field);

}  // namespace belitskii
