#include "solver/numbers/field/symbolic_matrix.hpp"

#include <algorithm>

#include "solver/numbers/field/number_field.hpp"

namespace belitskii {

Polynomial reduced(const Polynomial& p, const mpz_class& prime, const Polynomial& modulus) {
  const auto image = [&](const Polynomial& q) { return prime == 0 ? q : residues(q, prime); };
  Polynomial rest = image(p);
  for (int top = rest.degree_in(0); !modulus.is_zero() && top >= modulus.degree(); top = rest.degree_in(0)) {
    const Polynomial shift = Polynomial::variable(0).pow(top - modulus.degree());
    rest = image(rest - rest.coefficient_of(0, top) * shift * modulus);
  }
  return rest;
}

Polynomial reduced(const Polynomial& p, Field field) {
  if (field == Field()) return p;
  const bool high = field.degree() > 1 && p.degree_in(0) >= field.degree();
  return reduced(p, field.characteristic(), high ? modulus_polynomial(field) : 0);
}

Polynomial to_polynomial(const Element& x) { return reduced(Polynomial::univariate(x.coefficients()), x.field()); }

Polynomial modulus_polynomial(Field field) {
  return field.is_number_field() ? minimal_polynomial(field) : Polynomial::univariate(field.modulus());
}

Element value_at(const Polynomial& p, const std::vector<Element>& values, Field field) {
  Element sum = field.zero();
  for (int term = 0; term < p.length(); term++) {
    const Monomial exponents = p.monomial(term);
    Element product = field.integer(p.coefficient(term));
    for (std::size_t v = 0; v < values.size(); v++) product *= values[v].pow(exponents[v]);
    sum += product;
  }
  return sum;
}

bool meets(const Conditions& conditions, const std::vector<Element>& values, Field field) {
  return std::ranges::all_of(
      conditions, [&](const Condition& c) { return value_at(c.polynomial, values, field).is_zero() == c.zero; });
}

std::vector<Element> numbered_units(mpz_class number, std::size_t count, Field field) {
  const mpz_class units = field.order() - 1;
  std::vector<Element> values;
  for (; values.size() < count; number /= units) values.push_back(field.numbered(number % units + 1));
  return values;
}

}  // namespace belitskii
