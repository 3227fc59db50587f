// Elements: making them, computing with them, and their text.
#include <fmt/format.h>

#include <stdexcept>

#include "solver/base/error.hpp"
#include "solver/numbers/field/arithmetic.hpp"
#include "solver/numbers/field/field.hpp"
#include "solver/numbers/field/number_field.hpp"
#include "solver/numbers/polynomial/notation.hpp"

namespace belitskii {
namespace {

Field common_field(const Element& x, const Element& y) {
  if (x.field() != y.field()) throw std::invalid_argument("the elements are in different fields");
  return x.field();
}

Element rational_element(const mpq_class& value) {
  RationalValue x;
  fmpq_set_mpq(x.raw, value.get_mpq_t());
  return RationalArithmetic(Field()).store(std::move(x));
}

std::string generator_polynomial_text(const std::vector<Residue>& coefficients) {
  static const Names generator{std::string(kGenerator)};
  return coefficients.size() == 1 ? std::to_string(coefficients[0])
                                  : to_string(Polynomial::univariate(coefficients), generator);
}

}  // namespace

std::string Field::modulus_text() const {
  return is_number_field() ? to_string(written_modulus(*this), {std::string(kGenerator)})
                           : generator_polynomial_text(modulus());
}

Element Field::zero() const { return Representation::element(*this, 0); }

Element Field::one() const {
  return with_arithmetic(*this, [](const auto& field) { return field.store(field.one()); });
}

Element Field::integer(const mpz_class& value) const {
  if (is_number_field()) return to_element({Polynomial(value)}, *this);
  if (characteristic() == 0) return rational_element(value);
  const ulong residue = mpz_fdiv_ui(value.get_mpz_t(), characteristic());
  if (degree() == 1) return Representation::element(*this, residue);
  ExtensionValue x(data_->prime);
  nmod_poly_set_coeff_ui(x.raw, 0, residue);
  return ExtensionArithmetic(*this).store(std::move(x));
}

Element Field::fraction(const mpz_class& numerator, const mpz_class& denominator) const {
  const Element divisor = integer(denominator);
  if (divisor.is_zero())
    throw InputError(fmt::format("the denominator {} is zero in {}", denominator.get_str(), name()));
  return integer(numerator) / divisor;
}

Element Field::polynomial(const std::vector<mpz_class>& coefficients) const {
  Element value = zero();
  for (auto coefficient = coefficients.rbegin(); coefficient != coefficients.rend(); ++coefficient) {
    if (!value.is_zero()) value *= generator();
    value += integer(*coefficient);
  }
  return value;
}

Element Field::numbered(mpz_class number) const {
  std::vector<mpz_class> digits;
  for (; characteristic() != 0 && number > 0; number /= characteristic())
    digits.emplace_back(number % characteristic());
  return polynomial(digits);
}

Element Field::generator() const {
  if (!has_generator()) throw InputError(fmt::format("{} has no generator {}", name(), kGenerator));
  if (is_number_field())
    return to_element({Polynomial::variable(0), Polynomial(written_modulus(*this).coefficient(0))}, *this);
  ExtensionValue z(data_->prime);
  nmod_poly_set_coeff_ui(z.raw, 1, 1);
  return ExtensionArithmetic(*this).store(std::move(z));
}

bool Element::is_one() const {
  return with_arithmetic(field_, [&](const auto& field) { return field.equal(field.load(*this), field.one()); });
}

mpq_class Element::rational() const {
  mpq_class value;
  if (is_zero()) return value;
  if (field_.is_number_field()) {
    const auto [above, below] = to_fraction(*this);
    if (!above.is_constant()) throw std::domain_error("the element is not rational");
    return {above.coefficient(0), below.coefficient(0)};
  }
  if (field_.characteristic() == 0) {
    fmpq_get_mpq(value.get_mpq_t(), Representation::boxed<RationalValue>(*this).raw);
    return value;
  }
  const std::vector<Residue> residues = coefficients();
  if (residues.size() > 1) throw std::domain_error("the element is not in the prime field");
  return residues[0];
}

std::vector<Residue> Element::coefficients() const {
  if (field_.characteristic() == 0) throw std::domain_error("a rational number has no residues");
  if (is_zero()) return {};
  if (field_.degree() == 1) return {residue_};
  const nmod_poly_struct* value = Representation::boxed<ExtensionValue>(*this).raw;
  return {value->coeffs, value->coeffs + value->length};
}

Element Element::operator-() const {
  return with_arithmetic(field_, [&](const auto& field) { return field.store(field.negative(field.load(*this))); });
}

Element operator+(const Element& x, const Element& y) {
  return with_arithmetic(common_field(x, y),
                         [&](const auto& field) { return field.store(field.sum(field.load(x), field.load(y))); });
}

Element operator-(const Element& x, const Element& y) { return x + -y; }

Element operator*(const Element& x, const Element& y) {
  return with_arithmetic(common_field(x, y),
                         [&](const auto& field) { return field.store(field.product(field.load(x), field.load(y))); });
}

Element Element::inverse() const {
  if (is_zero()) throw std::domain_error("division by zero");
  return with_arithmetic(field_, [&](const auto& field) { return field.store(field.inverse(field.load(*this))); });
}

Element Element::pow(const mpz_class& exponent) const {
  const Element base = exponent < 0 ? inverse() : *this;
  const mpz_class count = abs(exponent);
  Element power = field_.one();
  for (std::size_t bit = mpz_sizeinbase(count.get_mpz_t(), 2); bit-- > 0;) {
    power *= power;
    if (mpz_tstbit(count.get_mpz_t(), bit) != 0) power *= base;
  }
  return power;
}

bool Element::operator==(const Element& other) const {
  return field_ == other.field_ &&
         with_arithmetic(field_, [&](const auto& field) { return field.equal(field.load(*this), field.load(other)); });
}

std::string to_string(const Element& x) {
  if (x.is_zero()) return "0";
  if (x.field().is_number_field()) return quotient_text(in_users_terms(to_fraction(x), {""}, x.field()));
  return x.field().characteristic() == 0 ? x.rational().get_str() : generator_polynomial_text(x.coefficients());
}

}  // namespace belitskii
