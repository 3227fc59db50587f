// Integers on their way between GMP and FLINT.
#pragma once

#include <gmpxx.h>

// After GMP, which it needs for these calls.
#include <flint/fmpz.h>

namespace belitskii {

struct FlintInteger {
  explicit FlintInteger(const mpz_class& integer) { fmpz_set_mpz(&value, integer.get_mpz_t()); }
  ~FlintInteger() { fmpz_clear(&value); }
  FlintInteger(const FlintInteger&) = delete;
  FlintInteger& operator=(const FlintInteger&) = delete;

  fmpz value = 0;
};

inline mpz_class to_mpz(const fmpz* integer) {
  mpz_class result;
  fmpz_get_mpz(result.get_mpz_t(), integer);
  return result;
}

}  // namespace belitskii
