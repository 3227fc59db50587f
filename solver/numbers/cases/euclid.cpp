#include "solver/numbers/cases/euclid.hpp"

#include <algorithm>
#include <utility>

namespace belitskii::symbolic {
namespace {

// The lesser degree bounds the number of divisions, and with none or one of them the coefficients stay small.
int cheapest_symbol(const Ring& ring, const Polynomial& p, const Polynomial& q) {
  std::vector<int> symbols = variables_of({p, q});
  std::erase_if(symbols, [&](int v) { return !ring.is_symbol(v); });
  return std::ranges::min(symbols, {}, [&](int v) { return std::min(p.degree_in(v), q.degree_in(v)); });
}

Polynomial pseudo_remainder(Ring& ring, Polynomial p, const Polynomial& q, int variable) {
  while (!p.is_zero() && p.degree_in(variable) >= q.degree_in(variable)) {
    const int gap = p.degree_in(variable) - q.degree_in(variable);
    const Polynomial term = leading_in(p, variable) * Polynomial::variable(variable).pow(gap);
    p = ring.bounded(ring.times(p, leading_in(q, variable)) - ring.times(term, q));
  }
  return p;
}

}  // namespace

Polynomial leading_in(const Polynomial& p, int variable) { return p.coefficient_of(variable, p.degree_in(variable)); }

Polynomial content_in(Ring& ring, const Polynomial& p, int variable, Polynomial common) {
  for (int power = p.degree_in(variable); power >= 0 && common != 1; power--)
    common = ring.common_factor(common, p.coefficient_of(variable, power));
  return common;
}

// As polynomials in one symbol, with each remainder divided by its content.
Polynomial euclid(Ring& ring, const Polynomial& p, const Polynomial& q) {
  if (p.is_zero() || q.is_zero()) return ring.normal(p + q);
  if (ring.symbols_in(p) == 0 || ring.symbols_in(q) == 0) return 1;
  const int v = cheapest_symbol(ring, p, q);
  if (p.degree_in(v) < q.degree_in(v)) return euclid(ring, q, p);
  if (q.degree_in(v) == 0) return content_in(ring, p, v, q);
  const Polynomial in_p = content_in(ring, p, v);
  const Polynomial in_q = content_in(ring, q, v);
  Polynomial larger = ring.quotient(p, in_p).value();
  Polynomial smaller = ring.quotient(q, in_q).value();
  while (smaller.degree_in(v) > 0) {
    const Polynomial rest = pseudo_remainder(ring, larger, smaller, v);
    if (rest.is_zero()) break;
    larger = std::exchange(smaller, ring.normal(ring.quotient(rest, content_in(ring, rest, v)).value()));
  }
  return ring.normal(ring.times(smaller, ring.common_factor(in_p, in_q)));
}

}  // namespace belitskii::symbolic
