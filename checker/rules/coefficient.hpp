// "States": a coefficient, which is a fraction N/D of integer polynomials.
#pragma once

#include "facts.hpp"

namespace checker::rules {

// Held as a long exactly when D is 1 and N is a constant that fits, so the usual coefficient needs no allocation.
class Coefficient {
 public:
  Coefficient(long value = 0) : small_(value) {}
  // As it is written: nothing is cancelled.
  Coefficient(Polynomial n, Polynomial d) {
    if (d != one || has_variables(n) || (!n.empty() && !n[0].coefficient.is_small())) {
      parts_ = std::make_shared<const Parts>(Parts{std::move(n), std::move(d)});
    } else if (!n.empty()) {
      small_ = n[0].coefficient.small();
    }
  }

  bool is_small() const { return !parts_; }
  long small() const { return small_; }
  bool is(long value) const { return is_small() && small_ == value; }
  bool is_sign() const { return is(1) || is(-1); }
  bool has_parameter() const { return parts_ && (has_variables(parts_->n) || has_variables(parts_->d)); }

  Polynomial n() const { return parts_ ? parts_->n : small_ == 0 ? zero : constant(small_); }
  const Polynomial& d() const { return parts_ ? parts_->d : one; }

 private:
  struct Parts {
    Polynomial n, d;
  };

  long small_ = 0;
  std::shared_ptr<const Parts> parts_;
};

// Divides by the greatest common term. Its sign makes D end in a positive term, so a rational number has one form.
// D is the zero polynomial only under facts that have no solution.
inline Coefficient cancelled(Ring& ring, Polynomial n, Polynomial d) {
  if (n.empty()) return 0;
  if (d == one) return {std::move(n), std::move(d)};
  mpz_class content = 0;
  Monomial common = n[0].monomial;
  for (const Polynomial* p : {&n, &d}) {
    for (const Term& term : *p) {
      const std::size_t words = term.coefficient.words(), log = std::bit_width(words);
      ring.work.spend(words * log * log + term.monomial.exponents.size());
      content = gcd(content, term.coefficient.mpz());
      common = gcd(common, term.monomial);
    }
  }
  if ((d.empty() ? n : d).back().coefficient < 0) content = -content;
  // This keeps the order of the monomials.
  for (Polynomial* p : {&n, &d}) {
    for (Term& term : *p) term = {Integer(term.coefficient.mpz() / content), term.monomial / common};
  }
  return {std::move(n), std::move(d)};
}

// Apart, so that the usual case of `times` is inlined.
[[gnu::noinline]] inline Coefficient times_in_full(Ring& ring, const Coefficient& x, const Coefficient& y) {
  return cancelled(ring, ring.product(x.n(), y.n()), ring.product(x.d(), y.d()));
}

inline Coefficient times(Ring& ring, const Coefficient& x, const Coefficient& y) {
  long product = 0;
  if (x.is_small() && y.is_small() && !__builtin_mul_overflow(x.small(), y.small(), &product)) return product;
  return times_in_full(ring, x, y);
}

inline Coefficient over(Ring& ring, const Coefficient& x, const Coefficient& y) {
  return y.is_sign() ? times(ring, x, y) : times(ring, x, {y.d(), y.n()});
}

inline Coefficient plus(Ring& ring, const Coefficient& x, const Coefficient& y) {
  long small = 0;
  if (x.is_small() && y.is_small() && !__builtin_add_overflow(x.small(), y.small(), &small)) return small;
  Sum sum;
  ring.add(sum, 1, x.n(), y.d());
  ring.add(sum, 1, y.n(), x.d());
  return cancelled(ring, ring.value(sum), ring.product(x.d(), y.d()));
}

inline Fault nonzero_numerator(const Facts& facts, const Coefficient& c) {
  if (c.is_sign() || facts.known_nonzero(c.n())) return {};
  return {Why::numerator_may_vanish, {}, c.n()};
}

inline Fault nonzero_denominator(const Facts& facts, const Coefficient& c) {
  if (c.is_small() || facts.known_nonzero(c.d())) return {};
  return {Why::denominator_may_vanish, {}, c.d()};
}

inline Fault invertible(const Facts& facts, const Coefficient& c) {
  if (c.is_sign()) return {};
  if (Fault fault = nonzero_numerator(facts, c)) return fault;
  return nonzero_denominator(facts, c);
}

}  // namespace checker::rules
