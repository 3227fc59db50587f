// Matrices whose entries are rational functions of symbols, over any of our fields.
#pragma once

#include <vector>

#include "solver/base/position.hpp"
#include "solver/numbers/field/field.hpp"
#include "solver/numbers/polynomial/condition.hpp"

namespace belitskii {

struct Fraction {
  Polynomial numerator;
  Polynomial denominator = 1;

  bool is_zero() const { return numerator.is_zero(); }
  bool operator==(const Fraction&) const = default;
};

// Over GF(p^k), variable 0 is the generator z, and over a number field its primitive element. The other variables are
// the symbols.
constexpr int first_symbol(int field_degree) { return field_degree > 1 ? 1 : 0; }

// The one spelling of a polynomial over the field: modulo p, with coefficients of least absolute value, and modulo the
// generator's equation. Over Q it is p itself.
Polynomial reduced(const Polynomial& p, Field field);
// The same, for any monic modulus in variable 0, or for none if that is 0.
Polynomial reduced(const Polynomial& p, const mpz_class& prime, const Polynomial& modulus);

// With one value for each variable.
Element value_at(const Polynomial& p, const std::vector<Element>& values, Field field);
bool meets(const Conditions& conditions, const std::vector<Element>& values, Field field);
// The lists of `count` nonzero elements of a finite field, numbered from 0.
std::vector<Element> numbered_units(mpz_class number, std::size_t count, Field field);

// An element of a finite field, as a polynomial in the generator.
Polynomial to_polynomial(const Element& x);

// The generator's minimal polynomial.
Polynomial modulus_polynomial(Field field);

// Rows and columns count from 1.
struct SymbolicMatrix {
  Field field;
  Names names;  // of the variables
  int size = 0;
  std::vector<Fraction> entries;  // row by row, each polynomial reduced
  Conditions assumptions = {};    // a graph type's "where"

  Fraction& operator()(int i, int j) { return entries[ix((i - 1) * size + j - 1)]; }
  const Fraction& operator()(int i, int j) const { return entries[ix((i - 1) * size + j - 1)]; }
  Fraction& operator[](Position at) { return (*this)(at.i, at.j); }
  const Fraction& operator[](Position at) const { return (*this)(at.i, at.j); }
};

}  // namespace belitskii
