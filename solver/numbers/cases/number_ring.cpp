// Each algorithm takes a polynomial in its last symbol, with coefficients in the others, and recurses on those.
#include "solver/numbers/cases/number_ring.hpp"

#include <algorithm>

#include "solver/numbers/cases/euclid.hpp"
#include "solver/numbers/field/number_field.hpp"

namespace belitskii::symbolic {
namespace {

int last_symbol(const Polynomial& p) { return p.is_constant() ? 0 : p.variables().back(); }

Fraction without_common_integer(const Polynomial& above, const Polynomial& below) {
  const Polynomial common(mpz_class(gcd(content(above), content(below))));
  return {above.divided_by(common).value_or(0), below.divided_by(common).value_or(0)};
}

Polynomial derivative(const Polynomial& p, int variable) {
  Polynomial sum;
  for (int power = p.degree_in(variable); power > 0; power--)
    sum = sum * Polynomial::variable(variable) + power * p.coefficient_of(variable, power);
  return sum;
}

}  // namespace

Fraction NumberRing::leading_inverse(Polynomial p) {
  while (last_symbol(p) > 0) p = leading_in(p, last_symbol(p));
  ring_.charge(100L * p.length());
  return to_fraction(to_element({p}, ring_.field()).inverse());
}

std::optional<Fraction> NumberRing::quotient(Polynomial p, const Polynomial& q) {
  const int v = last_symbol(q);
  if (v == 0) {
    const Fraction inverse = leading_inverse(q);
    return without_common_integer(ring_.times(p, inverse.numerator), inverse.denominator);
  }
  // Throughout, the dividend times the denominator is the numerator times q, plus p.
  Fraction result;
  while (!p.is_zero()) {
    const int gap = p.degree_in(v) - q.degree_in(v);
    const std::optional<Fraction> step = gap < 0 ? std::nullopt : quotient(leading_in(p, v), leading_in(q, v));
    if (!step) return std::nullopt;
    const Polynomial term = step->numerator * Polynomial::variable(v).pow(gap);
    p = ring_.bounded(p * step->denominator - ring_.times(term, q));
    result = {result.numerator * step->denominator + term, result.denominator * step->denominator};
  }
  return without_common_integer(result.numerator, result.denominator);
}

Polynomial NumberRing::normal(const Polynomial& p) {
  return p.is_zero() ? p : without_common_integer(ring_.times(p, leading_inverse(p).numerator), 0).numerator;
}

Fraction NumberRing::fraction(const Polynomial& numerator, const Polynomial& denominator) {
  const Polynomial common = euclid(ring_, numerator, denominator);
  const Fraction above = quotient(numerator, common).value();
  const Fraction below = quotient(denominator, common).value();
  const Polynomial unit = leading_inverse(below.numerator).numerator;
  return without_common_integer(ring_.times(above.numerator * below.denominator, unit),
                                ring_.times(below.numerator * above.denominator, unit));
}

std::vector<Polynomial> NumberRing::factors(const Polynomial& p) {
  const int v = last_symbol(p);
  if (v == 0) return {};
  const Polynomial common = content_in(ring_, p, v);
  std::vector<Polynomial> found = factors(common);
  const Polynomial primitive = divided(p, common);
  const Polynomial squarefree = divided(primitive, euclid(ring_, primitive, derivative(primitive, v)));
  // What factors over Z has smaller norms.
  ring_.charge(1000L * squarefree.length() * squarefree.degree());
  for (const Factor& part : squarefree.factors()) {
    if (part.base.degree_in(v) > 0) add_factors_by_norm(part.base, v, found);
  }
  return found;
}

// Trager's algorithm: if a polynomial's norm is squarefree, the norm's factors over Q give its own. All but a few
// shifts of a squarefree polynomial by a multiple of the primitive element have such a norm.
void NumberRing::add_factors_by_norm(const Polynomial& p, int v, std::vector<Polynomial>& found) {
  if (p.degree_in(v) == 1) return found.push_back(normal(p));
  const auto shifted = [&](const Polynomial& f, long by) {
    return ring_.bounded(f.substitute(v, Polynomial::variable(v) + by * Polynomial::variable(0), 1));
  };
  const long degree = long{ring_.field().degree()} * p.degree();
  const long symbols = ring_.symbols_in(p);
  // Without a shift, the norm of a polynomial over Q is only its power.
  for (long shift = p.degree_in(0) == 0 ? 1 : 0;; shift++) {
    ring_.charge((symbols == 1 ? 50 : 1000 * symbols) * p.length() * degree * degree);
    const Polynomial norm = ring_.bounded(resultant(minimal_polynomial(ring_.field()), shifted(p, shift), 0));
    std::vector<Factor> over_q = norm.factors();
    std::erase_if(over_q, [](const Factor& factor) { return factor.base.is_constant(); });
    if (std::ranges::any_of(over_q, [](const Factor& factor) { return factor.exponent > 1; })) continue;
    for (const Factor& factor : over_q)
      found.push_back(over_q.size() == 1 ? normal(p) : euclid(ring_, p, shifted(factor.base, -shift)));
    return;
  }
}

}  // namespace belitskii::symbolic
