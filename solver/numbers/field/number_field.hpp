// Number fields, on Antic and Calcium. Each is computed with as Q(w), for one algebraic integer w, its *primitive
// element*, and is shown in the terms that its user chose.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "solver/numbers/field/symbolic_matrix.hpp"

namespace belitskii {

constexpr int kMaxNumberFieldDegree = 32;
constexpr int kMaxRootOrder = 1000;
constexpr int kMaxRadicandDigits = 50;

// A complex number: the principal root base^(1/order), or, if the base is 0, GAP's E(order) = exp(2 pi i / order).
struct Surd {
  mpq_class base = 0;
  int order = 1;
  std::string name = {};  // "i" or "I", for the square root of -1

  static Surd imaginary(std::string name) { return {-1, 2, std::move(name)}; }
};

// The power of a surd, as an entry: "sqrt(2)", "2^(2/3)", "E(5)^2" or "I".
std::string surd_text(const Surd& surd, int exponent = 1);

// The least field that holds them all, which may be Q. Each that those before it give already is left out. Throws
// LimitError past the limits above.
Field number_field(const std::vector<Surd>& surds);
// Q[z]/(modulus), with z as variable 0. Throws InputError unless the modulus is irreducible, of degree 2 or more.
Field number_field(const Polynomial& modulus);
// The least field that holds two of characteristic 0, if both lie in C or they are equal.
std::optional<Field> compositum(Field first, Field second);

// Empty for any field that is not made of surds.
const std::vector<Surd>& surds_of(Field field);
// Nothing if the field lacks it.
std::optional<Element> value_in(Field field, const Surd& surd);

// These five are for number fields alone.
std::string number_field_name(Field field);
// Of the primitive element. It is monic.
const Polynomial& minimal_polynomial(Field field);
// Of z, if the field has that generator.
const Polynomial& written_modulus(Field field);
// From a polynomial in the primitive element, over an integer.
Element to_element(const Fraction& x, Field field);
// What the primitive element is, and what the user's terms are in it.
std::string legend(Field field, const std::string& name);

// In characteristic 0: the least denominator, and the polynomial in the primitive element that stands over any multiple
// of it.
mpz_class denominator_of(const Element& x);
Polynomial numerator_over(const Element& x, const mpz_class& denominator);
// In any field.
Fraction to_fraction(const Element& x);

// A name for variable 0 that is none of the symbols. It is z, unless the user's z means something else.
std::string generator_name(Field field, const Names& symbols);

using SurdSpelling = std::function<std::string(const Surd&, int)>;
using QuotientText = std::pair<std::string, std::string>;

// The numerator and the denominator, without the primitive element.
QuotientText in_users_terms(const Fraction& x, Names names, Field field, const SurdSpelling& spelling = surd_text);
// "(a+1)/(2*b)"
std::string quotient_text(const QuotientText& x);

}  // namespace belitskii
