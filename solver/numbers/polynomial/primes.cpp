// FLINT's fmpz_factor would be simpler, but its sieve writes a file in the current directory, and crashes if it cannot.
// Elliptic curves need no file, and find factors of up to 64 bits within a second or two.
#include "solver/numbers/polynomial/primes.hpp"

#include <optional>

// Last, because FLINT's macros leak.
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

namespace belitskii {
namespace {

// Of an odd composite. The seed is fixed, so the outcome is the same in every run.
std::optional<mpz_class> proper_factor(const mpz_class& number) {
  for (unsigned long exponent = 2; exponent < 128; exponent++) {
    if (mpz_class root; mpz_root(root.get_mpz_t(), number.get_mpz_t(), exponent) != 0) return root;
  }
  flint_rand_t random;
  flint_rand_init(random);
  fmpz whole = 0;
  fmpz found = 0;
  fmpz_set_mpz(&whole, number.get_mpz_t());
  std::optional<mpz_class> factor;
  for (ulong bound = 50; !factor && bound < 30'000; bound += bound / 8) {
    if (fmpz_factor_ecm(&found, 2 + bound / 400, bound, 100 * bound, random, &whole) == 0) continue;
    if (fmpz_cmp_ui(&found, 1) <= 0 || fmpz_cmp(&found, &whole) >= 0 || fmpz_divisible(&whole, &found) == 0) continue;
    fmpz_get_mpz(factor.emplace().get_mpz_t(), &found);
  }
  fmpz_clear(&whole);
  fmpz_clear(&found);
  flint_rand_clear(random);
  return factor;
}

void add_factors(const mpz_class& number, std::map<mpz_class, int>& primes) {
  if (number.fits_ulong_p()) {
    n_factor_t found;
    n_factor_init(&found);
    if (number > 1) n_factor(&found, number.get_ui(), 1);
    for (int k = 0; k < found.num; k++) primes[found.p[k]] += found.exp[k];
    return;
  }
  std::optional<mpz_class> factor;
  for (unsigned long small = 2; !factor && small < 10'000; small++) {
    if (mpz_divisible_ui_p(number.get_mpz_t(), small) != 0) factor = small;
  }
  if (!factor && mpz_probab_prime_p(number.get_mpz_t(), 30) == 0) factor = proper_factor(number);
  if (!factor) {
    primes[number]++;
    return;
  }
  add_factors(*factor, primes);
  add_factors(number / *factor, primes);
}

}  // namespace

std::map<mpz_class, int> prime_factors(const mpz_class& number) {
  if (mpz_sizeinbase(number.get_mpz_t(), 2) > 128) return {{abs(number), 1}};
  std::map<mpz_class, int> primes;
  add_factors(abs(number), primes);
  return primes;
}

}  // namespace belitskii
