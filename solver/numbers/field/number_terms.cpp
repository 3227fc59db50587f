// A number field's elements, between the primitive element that we compute with and the terms that users write.
#include <fmt/format.h>

#include <algorithm>

#include "solver/base/text.hpp"
#include "solver/numbers/field/number_data.hpp"

#include <flint/fmpq_mat.h>
#include <flint/fmpz_mat.h>

namespace belitskii {
namespace {

const NumberField& terms_of(Field field) { return *Representation::data(field).terms; }

mpz_class integer_of(const fmpz* integer) {
  mpz_class value;
  fmpz_get_mpz(value.get_mpz_t(), integer);
  return value;
}

// A product of real square roots is one root.
std::string basis_text(const NumberField& field, int element, const SurdSpelling& spelling) {
  if (field.surds.empty()) return element == 1 ? std::string(kGenerator) : fmt::format("{}^{}", kGenerator, element);
  const std::vector<int> exponents = field.exponents(element);
  Surd root{1, 2};
  std::vector<std::string> factors;
  for (std::size_t k = 0; k < exponents.size(); k++) {
    const Surd& surd = field.surds[k];
    if (exponents[k] == 1 && surd.order == 2 && surd.base > 0) {
      root.base *= surd.base;
    } else if (exponents[k] > 0) {
      factors.push_back(spelling(surd, exponents[k]));
    }
  }
  if (root.base != 1) factors.insert(factors.begin(), spelling(root, 1));
  return joined_text(factors, "*", std::identity());
}

// For each element of the user's basis, the polynomial in the symbols that multiplies it, times the field's
// denominator.
std::vector<Polynomial> coordinates(const Polynomial& p, const NumberField& field) {
  std::vector<Polynomial> all(field.powers.size());
  for (int power = 0; power <= p.degree_in(0); power++) {
    const Polynomial coefficient = p.coefficient_of(0, power);
    for (std::size_t b = 0; b < all.size() && !coefficient.is_zero(); b++)
      all[b] += coefficient * Polynomial(field.powers.at(ix(power))[b]);
  }
  return all;
}

// Whether there is one of these signs after the start, outside all brackets.
bool has_outer(std::string_view text, std::string_view signs) {
  int depth = 0;
  for (const char c : text.substr(text.starts_with('-') && signs.size() == 2 ? 1 : 0)) {
    depth += contains("([{", {&c, 1}) ? 1 : contains(")]}", {&c, 1}) ? -1 : 0;
    if (depth == 0 && contains(signs, {&c, 1})) return true;
  }
  return false;
}

}  // namespace

RationalPolynomial::RationalPolynomial(const Fraction& x) : RationalPolynomial() {
  RationalValue value;
  for (int term = 0; term < x.numerator.length(); term++) {
    const mpq_class coefficient = mpq_class(x.numerator.coefficient(term)) / x.denominator.coefficient(0);
    fmpq_set_mpq(value.raw, coefficient.get_mpq_t());
    fmpq_poly_set_coeff_fmpq(raw, x.numerator.monomial(term)[0], value.raw);
  }
}

Fraction RationalPolynomial::fraction() const {
  Fraction x{0, Polynomial(integer_of(raw->den))};
  for (Monomial power{}; power[0] < raw->length; power[0]++)
    x.numerator += Polynomial(integer_of(raw->coeffs + power[0]), power);
  return x;
}

std::vector<int> NumberField::exponents(int basis_element) const {
  std::vector<int> all;
  for (const int degree : degrees) all.push_back(std::exchange(basis_element, basis_element / degree) % degree);
  return all;
}

void find_powers(NumberField& field) {
  const int degree = field.minimal.degree();
  fmpq_mat_t basis;
  fmpq_mat_init(basis, degree, degree);
  for (int b = 0; b < degree; b++) {
    Element product = field.field().one();
    const std::vector<int> exponents = field.exponents(b);
    for (std::size_t k = 0; k < exponents.size(); k++) product *= field.generators[k].pow(exponents[k]);
    const RationalPolynomial value(to_fraction(product));
    for (int k = 0; k < degree; k++) fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(basis, b, k), value.raw, k);
  }
  fmpq_mat_inv(basis, basis);
  field.denominator = 1;
  for (int k = 0; k < degree * degree; k++)
    field.denominator = lcm(field.denominator, integer_of(fmpq_mat_entry_den(basis, k / degree, k % degree)));
  field.powers.resize(ix(degree));
  for (int k = 0; k < degree * degree; k++) {
    const fmpq* entry = fmpq_mat_entry(basis, k / degree, k % degree);
    field.powers[ix(k / degree)].emplace_back(integer_of(&entry->num) * field.denominator / integer_of(&entry->den));
  }
  fmpq_mat_clear(basis);
}

std::string surd_text(const Surd& surd, int exponent) {
  if (!surd.name.empty()) return surd.name;
  if (surd.base == 0) return fmt::format("E({}){}", surd.order, exponent == 1 ? "" : fmt::format("^{}", exponent));
  const std::string base = surd.base.get_str();
  const mpq_class power = mpq_class(exponent) / surd.order;
  return power * 2 == 1 ? "sqrt(" + base + ")"
                        : fmt::format("{}^({})", is_digits(base) ? base : "(" + base + ")", power.get_str());
}

const std::vector<Surd>& surds_of(Field field) {
  static const std::vector<Surd> none;
  return field.is_number_field() ? terms_of(field).surds : none;
}

std::string number_field_name(Field field) {
  if (field.has_generator()) return fmt::format("Q[{}]/({})", kGenerator, field.modulus_text());
  return "Q(" + joined_text(surds_of(field), ",", [](const Surd& s) { return s.name.empty() ? surd_text(s) : "i"; }) +
         ")";
}

const Polynomial& minimal_polynomial(Field field) { return terms_of(field).minimal; }

const Polynomial& written_modulus(Field field) { return terms_of(field).written; }

Element to_element(const Fraction& x, Field field) {
  NumberValue value(terms_of(field).numbers);
  nf_elem_set_fmpq_poly(value.raw, RationalPolynomial(x).raw, value.field);
  return NumberArithmetic(field).store(std::move(value));
}

Fraction to_fraction(const Element& x) {
  if (x.is_zero()) return {};
  if (x.field().characteristic() != 0) return {to_polynomial(x)};
  if (!x.field().is_number_field()) return {Polynomial(x.rational().get_num()), Polynomial(x.rational().get_den())};
  const auto& value = Representation::boxed<NumberValue>(x);
  RationalPolynomial p;
  nf_elem_get_fmpq_poly(p.raw, value.raw, value.field);
  return p.fraction();
}

mpz_class denominator_of(const Element& x) {
  return x.field().is_number_field() ? to_fraction(x).denominator.coefficient(0) : x.rational().get_den();
}

Polynomial numerator_over(const Element& x, const mpz_class& denominator) {
  const auto [above, below] = to_fraction(x);
  return above * Polynomial(mpz_class(denominator / below.coefficient(0)));
}

std::string generator_name(Field field, const Names& symbols) {
  const bool scaled =
      field.is_number_field() && field.has_generator() && written_modulus(field) != minimal_polynomial(field);
  std::string name(scaled ? "w" : kGenerator);
  if (name == kGenerator && std::ranges::count(symbols, name) > 0) name = "w";
  while (std::ranges::count(symbols, name) > 0) name += "_";
  return name;
}

std::string legend(Field field, const std::string& name) {
  const NumberField& terms = terms_of(field);
  std::string text = "The field is " + field.name() + ".";
  const std::string primitive = quotient_text(in_users_terms({Polynomial::variable(0)}, {name}, field));
  if (primitive != name) text += fmt::format(" Here {} stands for {}.", name, primitive);
  for (std::size_t k = 0; terms.surds.size() > 1 && k < terms.surds.size(); k++) {
    const auto [above, below] = to_fraction(terms.generators[k]);
    text += fmt::format("\n{} is {}.", surd_text(terms.surds[k]),
                        quotient_text({to_string(above, {name}), to_string(below)}));
  }
  return text;
}

QuotientText in_users_terms(const Fraction& x, Names names, Field field, const SurdSpelling& spelling) {
  if (x.is_zero()) return {"0", "1"};
  const std::vector<Polynomial> above = coordinates(x.numerator, terms_of(field));
  const std::vector<Polynomial> below = coordinates(x.denominator, terms_of(field));
  mpz_class common = 0;
  for (std::size_t b = 0; b < above.size(); b++) common = gcd(common, gcd(content(above[b]), content(below[b])));
  const auto text_of = [&](const std::vector<Polynomial>& parts) {
    std::string text;
    for (std::size_t k = 0; k < parts.size(); k++) {
      // A polynomial in z has its highest power first.
      const std::size_t b = field.has_generator() ? parts.size() - 1 - k : k;
      if (parts[b].is_zero()) continue;
      if (b > 0) names[0] = basis_text(terms_of(field), static_cast<int>(b), spelling);
      const std::string part =
          to_string(parts[b].divided_by(Polynomial(common)).value_or(0) * (b > 0 ? Polynomial::variable(0) : 1), names);
      text += text.empty() || part[0] == '-' ? part : "+" + part;
    }
    return text;
  };
  return {text_of(above), text_of(below)};
}

std::string quotient_text(const QuotientText& x) {
  const auto& [above, below] = x;
  if (below == "1") return above;
  return fmt::format("{}/{}", has_outer(above, "+-") ? "(" + above + ")" : above,
                     has_outer(below, "+-*") ? "(" + below + ")" : below);
}

}  // namespace belitskii
