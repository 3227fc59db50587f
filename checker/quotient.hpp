// Arithmetic in Z[z]/(p, m). The case m = z is a prime field, and p = 0 serves a number field.
#pragma once

#include "polynomial.hpp"
#include "work.hpp"

namespace checker {

static_assert(__GNU_MP_RELEASE >= 60200, "from 6.2, GMP tests primes by Baillie-PSW, which is exact below 2^64");

inline bool is_prime(const mpz_class& p) { return mpz_probab_prime_p(p.get_mpz_t(), 25) != 0; }
inline std::size_t bits(const mpz_class& c) { return mpz_sizeinbase(c.get_mpz_t(), 2); }

// The coefficients of 1, z, z^2, ...
using Element = std::vector<mpz_class>;

// The terms must ascend, and differ only in z.
inline Element element_of(std::span<const Term> terms) {
  Element element(terms.empty() ? 0 : terms.back().monomial.z + 1);
  for (const Term& term : terms) element[term.monomial.z] = term.coefficient.mpz();
  return element;
}

class Quotient {
 public:
  // Nothing can be reduced unless m is monic.
  Quotient(mpz_class p, Element m) : p_(std::move(p)), m_(std::move(m)) { trim(m_, p_); }

  const mpz_class& characteristic() const { return p_; }
  std::size_t degree() const { return m_.empty() ? 0 : m_.size() - 1; }
  bool monic() const { return !m_.empty() && m_.back() == 1; }

  // The remainder modulo m, trimmed.
  Element reduce(Element a) const {
    while (a.size() > degree()) lower(a);
    trim(a, p_);
    return a;
  }
  // The same, counted. With p = 0 the coefficients can grow at every step.
  Element reduce(Element a, Work& work) const {
    for (work.spend(a.size()); a.size() > degree(); lower(a)) {
      limit::bits.check(bits(a.back()));
      work.spend(p_ != 0 ? degree() : degree() * mpz_size(a.back().get_mpz_t()) + words(m_));
    }
    return reduce(std::move(a));
  }

  Element power(const Element& a, const mpz_class& exponent) const {
    Element result{1};
    for (std::size_t bit = bits(exponent); bit-- > 0;) {
      result = multiply(result, result);
      if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) result = multiply(result, a);
    }
    return result;
  }

  // Whether a and m have no common factor over Q. Since m is monic, such a factor would remain modulo every prime.
  // Without one, only the primes that divide the resultant show one, and Hadamard's bound says how many there can be.
  bool coprime(const Element& a, Work& work) const {
    mpz_class prime = (mpz_class(1) << 61) - 1;
    for (std::size_t tries = 1 + degree() * (norm_bits(a) + norm_bits(m_)) / 60; tries > 0; --tries) {
      work.spend(words(a) + words(m_) + 8 * degree() * a.size());
      if (coprime_modulo(prime, m_, a)) return true;
      work.spend(1000);
      mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
    }
    return false;
  }

 private:
  // To coefficients from 0 to p - 1, unless p = 0, of which the last is not 0.
  static void trim(Element& a, const mpz_class& p) {
    for (mpz_class& c : a) {
      if (p != 0) mpz_mod(c.get_mpz_t(), c.get_mpz_t(), p.get_mpz_t());
    }
    while (!a.empty() && a.back() == 0) a.pop_back();
  }

  static std::size_t words(const Element& a) {
    std::size_t count = 0;
    for (const mpz_class& c : a) count += 1 + bits(c) / 64;
    return count;
  }

  static std::size_t norm_bits(const Element& a) {
    mpz_class norm = 0;
    for (const mpz_class& c : a) norm += abs(c);
    return bits(norm);
  }

  // Euclid's algorithm.
  static bool coprime_modulo(const mpz_class& prime, Element a, Element b) {
    for (trim(b, prime); !b.empty(); std::swap(a, b)) {
      mpz_class inverse;
      mpz_invert(inverse.get_mpz_t(), b.back().get_mpz_t(), prime.get_mpz_t());
      Element monic = b;
      for (mpz_class& c : monic) c *= inverse;
      a = Quotient(prime, std::move(monic)).reduce(std::move(a));
    }
    return a.size() == 1;
  }

  // Subtracts the multiple of m that takes away the highest power.
  void lower(Element& a) const {
    if (p_ != 0) a.back() %= p_;
    for (std::size_t i = 0, k = degree(); i < k; ++i) {
      mpz_submul(a[a.size() - 1 - k + i].get_mpz_t(), a.back().get_mpz_t(), m_[i].get_mpz_t());
    }
    a.pop_back();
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

  mpz_class p_;
  Element m_;
};

}  // namespace checker
