// The finite field GF(p)[z]/(m). The prime field is the case m = z. Constructing one proves that it is a field.
#pragma once

#include "polynomial.hpp"

namespace checker {

static_assert(__GNU_MP_RELEASE >= 60200, "from 6.2, GMP tests primes by Baillie-PSW, which is exact below 2^64");

class FiniteField {
 public:
  using Element = std::vector<mpz_class>;  // the coefficients of 1, z, z^2, ...

  explicit FiniteField(const mpz_class& p) : p_(p), m_{0, 1} {
    limit::prime_bits.check(mpz_sizeinbase(p.get_mpz_t(), 2));
    require(is_prime(p), "field", "the characteristic is not a prime");
  }

  // m must be a polynomial in z alone.
  FiniteField(const mpz_class& p, const Polynomial& m) : FiniteField(p) {
    m_.assign(limit::degree.most + 1, 0);
    for (const Term& term : m) m_[term.monomial.z] = term.coefficient.mpz();
    trim(m_);
    require(m_.size() > 2, "field", "the modulus has degree less than 2");
    limit::field_degree.check(degree());
    require(m_.back() == 1, "field", "the modulus is not monic");
    require(irreducible(), "field", "the modulus is not irreducible");
  }

  std::size_t degree() const { return m_.size() - 1; }

  // The remainder modulo m, trimmed.
  Element reduce(Element a) const {
    for (const std::size_t k = degree(); a.size() > k; a.pop_back()) {
      a.back() %= p_;
      for (std::size_t i = 0; i < k; ++i) {
        mpz_submul(a[a.size() - 1 - k + i].get_mpz_t(), a.back().get_mpz_t(), m_[i].get_mpz_t());
      }
    }
    trim(a);
    return a;
  }

 private:
  static bool is_prime(const mpz_class& p) { return mpz_probab_prime_p(p.get_mpz_t(), 25) != 0; }

  // To coefficients from 0 to p - 1, of which the last is not 0.
  void trim(Element& a) const {
    for (mpz_class& c : a) mpz_mod(c.get_mpz_t(), c.get_mpz_t(), p_.get_mpz_t());
    while (!a.empty() && a.back() == 0) a.pop_back();
  }

  Element multiply(const Element& a, const Element& b) const {
    Element product(a.size() + b.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (std::size_t j = 0; j < b.size(); ++j) {
        mpz_addmul(product[i + j].get_mpz_t(), a[i].get_mpz_t(), b[j].get_mpz_t());
      }
    }
    return reduce(std::move(product));
  }

  Element power(const Element& a, const mpz_class& exponent) const {
    Element result{1};
    for (std::size_t bit = mpz_sizeinbase(exponent.get_mpz_t(), 2); bit-- > 0;) {
      result = multiply(result, result);
      if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) result = multiply(result, a);
    }
    return result;
  }

  // Rabin's test.
  bool irreducible() const {
    const std::size_t k = degree();
    const Element z{0, 1};
    mpz_class q;
    mpz_pow_ui(q.get_mpz_t(), p_.get_mpz_t(), k);
    Element frobenius = z;  // z^(p^d)
    for (std::size_t d = 1; d <= k; ++d) {
      frobenius = power(frobenius, p_);
      if (k % d != 0 || !is_prime(k / d)) continue;
      Element difference = frobenius;
      difference.resize(k);
      difference[1] -= 1;
      if (power(difference, q - 1) != Element{1}) return false;
    }
    return frobenius == z;
  }

  mpz_class p_;
  Element m_;
};

}  // namespace checker
