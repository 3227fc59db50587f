// The finite field GF(p)[z]/(m). The prime field is the case m = z. Constructing one proves that it is a field.
#pragma once

#include "polynomial.hpp"

namespace checker {

class FiniteField {
 public:
  explicit FiniteField(const mpz_class& p);
  // m must be a polynomial in z alone.
  FiniteField(const mpz_class& p, const Polynomial& m);

  // To the form with coefficients from 1 to p - 1 and exponents of z below the degree of m.
  void reduce(Polynomial& polynomial) const;

 private:
  using Element = std::vector<mpz_class>;  // the coefficients of 1, z, z^2, ...

  void reduce(Element& a) const;
  Element multiply(const Element& a, const Element& b) const;
  Element power(const Element& a, const mpz_class& exponent) const;
  bool irreducible() const;

  mpz_class p_;
  Element m_;
};

}  // namespace checker
