// Each algorithm takes a polynomial in its last symbol, with coefficients in the others, and recurses on those.
#include "solver/numbers/cases/number_ring.hpp"

#include <algorithm>

#include "solver/numbers/field/number_field.hpp"

namespace belitskii::symbolic {
namespace {

int last_symbol(const Polynomial& p) { return p.is_constant() ? 0 : p.variables().back(); }

Polynomial leading_in(const Polynomial& p, int variable) { return p.coefficient_of(variable, p.degree_in(variable)); }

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

Polynomial NumberRing::content_in(const Polynomial& p, int variable) {
  Polynomial common;
  for (int power = p.degree_in(variable); power >= 0 && common != 1; power--)
    common = common_factor(common, p.coefficient_of(variable, power));
  return common;
}

Polynomial NumberRing::pseudo_remainder(Polynomial p, const Polynomial& q, int variable) {
  for (int gap = 0; !p.is_zero() && (gap = p.degree_in(variable) - q.degree_in(variable)) >= 0;) {
    const Polynomial term = leading_in(p, variable) * Polynomial::variable(variable).pow(gap);
    p = ring_.bounded(ring_.times(p, leading_in(q, variable)) - ring_.times(term, q));
  }
  return p;
}

// Euclid's algorithm, with each remainder divided by its content.
Polynomial NumberRing::common_factor(const Polynomial& p, const Polynomial& q) {
  if (p.is_zero() || q.is_zero()) return normal(p + q);
  if (last_symbol(p) == 0 || last_symbol(q) == 0) return 1;
  const int v = std::max(last_symbol(p), last_symbol(q));
  const Polynomial in_p = content_in(p, v);
  const Polynomial in_q = content_in(q, v);
  Polynomial larger = divided(p, in_p);
  for (Polynomial smaller = divided(q, in_q); !smaller.is_zero();) {
    const Polynomial rest = smaller.degree_in(v) == 0 ? 0 : pseudo_remainder(larger, smaller, v);
    larger = std::exchange(smaller, rest.is_zero() ? rest : normal(divided(rest, content_in(rest, v))));
  }
  return normal(ring_.times(larger, common_factor(in_p, in_q)));
}

Fraction NumberRing::fraction(const Polynomial& numerator, const Polynomial& denominator) {
  const Polynomial common = common_factor(numerator, denominator);
  const Fraction above = quotient(numerator, common).value();
  const Fraction below = quotient(denominator, common).value();
  const Polynomial unit = leading_inverse(below.numerator).numerator;
  return without_common_integer(ring_.times(above.numerator * below.denominator, unit),
                                ring_.times(below.numerator * above.denominator, unit));
}

// Trager's algorithm: if a polynomial's norm is squarefree, the norm's factors over Q give its own. All but a few
// shifts of a squarefree polynomial by a multiple of the primitive element have such a norm.
std::vector<Polynomial> NumberRing::factors(const Polynomial& p) {
  const int v = last_symbol(p);
  if (v == 0) return {};
  const Polynomial common = content_in(p, v);
  std::vector<Polynomial> found = factors(common);
  const Polynomial primitive = divided(p, common);
  const Polynomial rest = divided(primitive, common_factor(primitive, derivative(primitive, v)));
  const auto shifted = [&](const Polynomial& f, long by) {
    return ring_.bounded(f.substitute(v, Polynomial::variable(v) + by * Polynomial::variable(0), 1));
  };
  for (long shift = 0;; shift++) {
    const long degree = long{ring_.field().degree()} * rest.degree();
    ring_.charge(1000 * rest.length() * degree * degree * ring_.symbols_in(rest));
    const Polynomial norm = ring_.bounded(resultant(minimal_polynomial(ring_.field()), shifted(rest, shift), 0));
    std::vector<Factor> over_q = norm.factors();
    std::erase_if(over_q, [](const Factor& factor) { return factor.base.is_constant(); });
    if (std::ranges::any_of(over_q, [](const Factor& factor) { return factor.exponent > 1; })) continue;
    for (const Factor& factor : over_q)
      found.push_back(over_q.size() == 1 ? normal(rest) : common_factor(rest, shifted(factor.base, -shift)));
    return found;
  }
}

}  // namespace belitskii::symbolic
