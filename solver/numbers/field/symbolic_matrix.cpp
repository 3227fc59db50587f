#include "solver/numbers/field/symbolic_matrix.hpp"

namespace belitskii {
namespace {

Polynomial in_generator(const std::vector<Residue>& coefficients) {
  Polynomial sum;
  Monomial power{};
  for (const Residue coefficient : coefficients) {
    sum += Polynomial(mpz_class(coefficient), power);
    power[0]++;
  }
  return sum;
}

// What must come off these terms to leave their residues. By halves, so that a long polynomial takes n log n steps.
Polynomial excess(const Polynomial& p, int begin, int end, const mpz_class& prime, const mpz_class& half) {
  if (end - begin > 1) {
    const int middle = (begin + end) / 2;
    return excess(p, begin, middle, prime, half) + excess(p, middle, end, prime, half);
  }
  mpz_class multiple = p.coefficient(begin);
  multiple += half;
  multiple -= mpz_fdiv_ui(multiple.get_mpz_t(), prime.get_ui());
  return multiple == 0 ? Polynomial() : Polynomial(multiple, p.monomial(begin));
}

Polynomial residues(const Polynomial& p, const mpz_class& prime) {
  return p.is_zero() ? p : p - excess(p, 0, p.length(), prime, (prime - 1) / 2);
}

}  // namespace

Polynomial reduced(const Polynomial& p, Field field) {
  if (field.characteristic() == 0) return p;
  const mpz_class prime(field.characteristic());
  Polynomial rest = residues(p, prime);
  if (field.degree() == 1) return rest;
  for (int top = rest.degree_in(0); top >= field.degree(); top = rest.degree_in(0)) {
    const Polynomial shift = Polynomial::variable(0).pow(top - field.degree());
    rest = residues(rest - rest.coefficient_of(0, top) * shift * modulus_polynomial(field), prime);
  }
  return rest;
}

Polynomial to_polynomial(const Element& x) { return reduced(in_generator(x.coefficients()), x.field()); }

Polynomial modulus_polynomial(Field field) { return in_generator(field.modulus()); }

}  // namespace belitskii
