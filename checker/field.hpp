// The finite field GF(p)[z]/(m). The prime field is the case m = z. Constructing one proves that it is a field.
#pragma once

#include "polynomial.hpp"

namespace checker {

static_assert(__GNU_MP_RELEASE >= 60200, "from 6.2, GMP tests primes by Baillie-PSW, which is exact below 2^64");

class FiniteField {
 public:
  explicit FiniteField(const mpz_class& p) : p_(p), m_{0, 1} {
    limit::prime_bits.check(mpz_sizeinbase(p.get_mpz_t(), 2));
    require(mpz_probab_prime_p(p.get_mpz_t(), 25) != 0, "field", "the characteristic is not a prime");
  }

  // m must be a polynomial in z alone.
  FiniteField(const mpz_class& p, const Polynomial& m) : FiniteField(p) {
    m_.assign(limit::degree.most + 1, 0);
    for (const Term& term : m) m_[term.monomial.z] = (term.coefficient.mpz() % p + p) % p;
    while (!m_.empty() && m_.back() == 0) m_.pop_back();
    require(m_.size() > 2, "field", "the modulus has degree less than 2");
    limit::field_degree.check(m_.size() - 1);
    require(m_.back() == 1, "field", "the modulus is not monic");
    require(irreducible(), "field", "the modulus is not irreducible");
  }

  // To the form with coefficients from 1 to p - 1 and exponents of z below the degree of m.
  void reduce(Polynomial& polynomial) const {
    Polynomial result;
    // The terms that differ only in z are neighbours, and together give one element of the field.
    for (auto term = polynomial.begin(); term != polynomial.end();) {
      const Monomial& first = term->monomial;
      Element element;
      for (; term != polynomial.end() && term->monomial.primes == first.primes; ++term) {
        element.resize(term->monomial.z + 1);
        element.back() = term->coefficient.mpz();
      }
      reduce(element);
      for (unsigned z = 0; z < element.size(); ++z) {
        if (element[z] != 0) result.push_back({Integer(element[z]), {first.primes, z, first.degree - first.z + z}});
      }
      limit::terms.check(result.size());
    }
    polynomial = std::move(result);
  }

 private:
  using Element = std::vector<mpz_class>;  // the coefficients of 1, z, z^2, ...

  // Leaves exactly k coefficients.
  void reduce(Element& a) const {
    const std::size_t k = m_.size() - 1;
    for (; a.size() > k; a.pop_back()) {
      a.back() %= p_;
      for (std::size_t i = 0; i < k; ++i) {
        mpz_submul(a[a.size() - 1 - k + i].get_mpz_t(), a.back().get_mpz_t(), m_[i].get_mpz_t());
      }
    }
    a.resize(k);
    for (mpz_class& c : a) mpz_mod(c.get_mpz_t(), c.get_mpz_t(), p_.get_mpz_t());
  }

  Element multiply(const Element& a, const Element& b) const {
    Element product(a.size() + b.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (std::size_t j = 0; j < b.size(); ++j) {
        mpz_addmul(product[i + j].get_mpz_t(), a[i].get_mpz_t(), b[j].get_mpz_t());
      }
    }
    reduce(product);
    return product;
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
    const std::size_t k = m_.size() - 1;
    Element unit(k);
    Element z(k);
    unit[0] = z[1] = 1;
    mpz_class q;
    mpz_pow_ui(q.get_mpz_t(), p_.get_mpz_t(), k);
    Element frobenius = z;  // z^(p^d)
    for (std::size_t d = 1; d <= k; ++d) {
      frobenius = power(frobenius, p_);
      if (k % d != 0 || mpz_probab_prime_p(mpz_class(k / d).get_mpz_t(), 25) == 0) continue;
      Element difference = frobenius;
      difference[1] -= 1;
      if (power(difference, q - 1) != unit) return false;
    }
    return frobenius == z;
  }

  mpz_class p_;
  Element m_;
};

}  // namespace checker
