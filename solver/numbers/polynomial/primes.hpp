// Powers and factors of integers.
#pragma once

#include <gmpxx.h>

#include <map>

namespace belitskii {

inline mpz_class integer_power(const mpz_class& base, unsigned long exponent) {
  mpz_class power;
  mpz_pow_ui(power.get_mpz_t(), base.get_mpz_t(), exponent);
  return power;
}

// The primes that divide a nonzero integer, with their exponents. Users' constants may be beyond any factoring, so one
// of more than 128 bits is left whole. A composite factor only makes a case split coarser.
std::map<mpz_class, int> prime_factors(const mpz_class& number);

}  // namespace belitskii
