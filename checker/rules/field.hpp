// The `field` line.
#pragma once

#include "../quotient.hpp"
#include "fault.hpp"

namespace checker::rules {

inline Fault characteristic(const mpz_class& p) {
  if (!is_prime(p)) return {Why::not_prime};
  return {};
}

// Rabin's test, for a monic modulus of degree k >= 2 over GF(p).
inline bool irreducible(const Quotient& field) {
  const mpz_class& p = field.characteristic();
  const std::size_t k = field.degree();
  const Element z{0, 1};
  mpz_class q;
  mpz_pow_ui(q.get_mpz_t(), p.get_mpz_t(), k);
  Element frobenius = z;  // z^(p^d)
  for (std::size_t d = 1; d <= k; ++d) {
    frobenius = field.power(frobenius, p);
    if (k % d != 0 || !is_prime(k / d)) continue;
    Element difference = frobenius;
    difference.resize(k);
    difference[1] -= 1;
    if (field.power(difference, q - 1) != Element{1}) return false;
  }
  return frobenius == z;
}

// That of a number field may be reducible, since `unit` accepts only what is nonzero at every root.
inline Fault modulus(const Quotient& field) {
  if (field.degree() < 2) return {Why::low_degree};
  if (!field.monic()) return {Why::not_monic};
  if (field.characteristic() != 0 && !irreducible(field)) return {Why::reducible};
  return {};
}

}  // namespace checker::rules
