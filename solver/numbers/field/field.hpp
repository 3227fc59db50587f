// A field chosen at run time, Q, GF(p^k) or a number field, and its elements. Both are immutable values: copies are
// cheap, and threads may share them.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace belitskii {

// A residue modulo p. It is std::uint64_t on Linux; on macOS that is another type, which GMP's classes do not take.
using Residue = unsigned long;
static_assert(sizeof(Residue) == sizeof(std::uint64_t));

constexpr int kMaxFieldDegree = 64;

// The name of the generator of GF(p^k), and of Q[z]/(m).
constexpr std::string_view kGenerator = "z";

class Element;
struct FieldData;

class Field {
 public:
  // The rationals.
  Field();
  // GF(order). Throws InputError unless the order is a prime power p^k, and LimitError unless p < 2^64 and k <= 64.
  static Field finite(const mpz_class& order);
  // The released name of parse_field, for users' programs alone: see library/released.cpp.
  static Field parse(std::string_view text);

  // "Q", "GF(7)", "GF(9)", and "GF(2^40)" for an extension with more than a million elements.
  std::string name() const;
  // Other than Q.
  bool is_number_field() const { return characteristic() == 0 && degree() > 1; }
  // Whether its elements are written in z.
  bool has_generator() const;
  // 0 for Q.
  Residue characteristic() const;
  // 1 for Q and GF(p).
  int degree() const;
  // 0 for Q.
  mpz_class order() const;
  // The coefficients of the generator's minimal polynomial, from the constant to the leading 1. Empty unless it is
  // GF(p^k).
  std::vector<Residue> modulus() const;
  // "z^2+2*z+2"
  std::string modulus_text() const;
  // Whether that is the Conway polynomial, which GAP, Magma and Sage use too. True for GF(p).
  bool is_conway() const;

  Element zero() const;
  Element one() const;
  Element integer(const mpz_class& value) const;
  // Throws InputError if the denominator is zero in the field.
  Element fraction(const mpz_class& numerator, const mpz_class& denominator) const;
  // The sum of coefficients[i] * z^i. Throws InputError if it needs a z that the field lacks.
  Element polynomial(const std::vector<mpz_class>& coefficients) const;
  // In a finite field, the polynomial whose coefficients are the number's digits in base p.
  Element numbered(mpz_class number) const;
  // z. Throws InputError if the field has none.
  Element generator() const;
  // GAP's Z(p^d), where d is the subfield's degree: for d = 1 the least primitive root modulo p. Throws InputError if
  // there is no such subfield, and LimitError if d > 1 and the Conway polynomial is not known.
  Element primitive_root(int subfield_degree) const;

  bool operator==(const Field&) const = default;

 private:
  friend struct Representation;
  explicit Field(const FieldData* data) : data_(data) {}

  const FieldData* data_;  // one for each field, never freed
};

// Arithmetic on elements of two different fields throws std::invalid_argument, and division by zero std::domain_error.
class Element {
 public:
  // The zero of Q.
  Element() = default;

  Field field() const { return field_; }
  bool is_zero() const { return residue_ == 0 && !boxed_; }
  bool is_one() const;

  // The value of a rational number, and the residue from 0 to p-1 in a finite field's prime field. Throws
  // std::domain_error otherwise.
  mpq_class rational() const;
  // In a finite field, the residues that multiply z^0, z^1 and so on, without trailing zeros.
  std::vector<Residue> coefficients() const;

  Element operator-() const;
  friend Element operator+(const Element& x, const Element& y);
  friend Element operator-(const Element& x, const Element& y);
  friend Element operator*(const Element& x, const Element& y);
  friend Element operator/(const Element& x, const Element& y) { return x * y.inverse(); }
  Element& operator+=(const Element& x) { return *this = *this + x; }
  Element& operator-=(const Element& x) { return *this = *this - x; }
  Element& operator*=(const Element& x) { return *this = *this * x; }
  Element& operator/=(const Element& x) { return *this = *this / x; }
  Element inverse() const;
  // The exponent may be negative. Over Q the caller must bound it.
  Element pow(const mpz_class& exponent) const;

  bool operator==(const Element& other) const;

 private:
  friend struct Representation;

  Field field_;
  Residue residue_ = 0;                // over GF(p)
  std::shared_ptr<const void> boxed_;  // FLINT's value over the other fields, or null for zero
};

// Without spaces: "-2/3" over Q, "0" to "p-1" over GF(p), "2*z^2+z+1" over GF(p^k), and "(1+sqrt(5))/2".
std::string to_string(const Element& x);

}  // namespace belitskii
