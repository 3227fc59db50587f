// Naming a field and building it. Each is built once and kept, so that a Field is only a pointer.
#include "solver/numbers/field/field.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "solver/base/error.hpp"
#include "solver/numbers/field/arithmetic.hpp"
#include "solver/numbers/field/number_field.hpp"
#include "solver/numbers/polynomial/primes.hpp"

#include <flint/nmod_poly_factor.h>

namespace belitskii {
namespace {

constexpr std::size_t kMaxOrderBits = 64 * kMaxFieldDegree;

[[noreturn]] void refuse_large_field() {
  throw LimitError(fmt::format("the field is too large: GF(p^k) needs p < 2^64 and k <= {}", kMaxFieldDegree));
}

// The first irreducible polynomial with coefficients below 2, or else below 3, and so on: the same in every run.
void find_modulus(ExtensionValue& modulus, int degree) {
  for (ulong base = 2;; base++) {
    nmod_poly_zero(modulus.raw);
    nmod_poly_set_coeff_ui(modulus.raw, degree, 1);
    for (int place = 0; place < degree;) {
      if (nmod_poly_is_irreducible(modulus.raw) != 0) return;
      for (place = 0; place < degree; place++) {
        const ulong digit = (nmod_poly_get_coeff_ui(modulus.raw, place) + 1) % base;
        nmod_poly_set_coeff_ui(modulus.raw, place, digit);
        if (digit != 0) break;
      }
    }
  }
}

// False if FLINT does not know the Conway polynomial. Each version documents another function for this.
bool init_conway(fq_nmod_ctx_t context, Residue p, int degree) {
#if __FLINT_RELEASE >= 30100
  return _fq_nmod_ctx_init_conway_ui(context, p, degree, kGenerator.data()) != 0;
#else
  fmpz_t prime;
  fmpz_init_set_ui(prime, p);
  const bool known = _fq_nmod_ctx_init_conway(context, prime, degree, kGenerator.data()) != 0;
  fmpz_clear(prime);
  return known;
#endif
}

const FieldData* finite_field_data(Residue p, int degree) {
  static std::mutex mutex;
  static auto& known = *new std::map<std::pair<Residue, int>, FieldData>;
  const std::lock_guard lock(mutex);
  const auto [entry, added] = known.try_emplace({p, degree});
  FieldData& data = entry->second;
  if (!added) return &data;
  nmod_init(&data.prime, p);
  data.degree = degree;
  if (degree == 1) return &data;

  data.conway = init_conway(data.extension, p, degree);
  if (!data.conway) {
    ExtensionValue modulus(data.prime);
    find_modulus(modulus, degree);
    fq_nmod_ctx_init_modulus(data.extension, modulus.raw, kGenerator.data());
  }
  return &data;
}

Residue least_primitive_root(nmod_t prime) {
  n_factor_t factors;
  n_factor_init(&factors);
  if (prime.n > 2) n_factor(&factors, prime.n - 1, 1);
  for (ulong root = 1;; root++) {
    const auto order_is_short = [&](ulong r) { return nmod_pow_ui(root, (prime.n - 1) / r, prime) == 1; };
    if (std::none_of(factors.p, factors.p + factors.num, order_is_short)) return root;
  }
}

}  // namespace

Field::Field() {
  static constexpr FieldData kRationals;
  data_ = &kRationals;
}

Field Field::finite(const mpz_class& order) {
  if (mpz_sizeinbase(order.get_mpz_t(), 2) > kMaxOrderBits) refuse_large_field();
  mpz_class p = order;
  unsigned long degree = 1;
  for (unsigned long k = 2; p > 1 && k < mpz_sizeinbase(p.get_mpz_t(), 2); k++) {
    for (mpz_class root; mpz_root(root.get_mpz_t(), p.get_mpz_t(), k) != 0; degree *= k) p = root;
  }
  if (p < 2 || mpz_probab_prime_p(p.get_mpz_t(), 25) == 0) {
    throw InputError(fmt::format("there is no field with {0} elements: {0} is not a prime power", order.get_str()));
  }
  if (!p.fits_ulong_p() || degree > kMaxFieldDegree) refuse_large_field();
  return Field(finite_field_data(p.get_ui(), static_cast<int>(degree)));
}

std::string Field::name() const {
  if (characteristic() == 0) return is_number_field() ? number_field_name(*this) : "Q";
  if (degree() > 1 && order() > 1000000) return fmt::format("GF({}^{})", characteristic(), degree());
  return fmt::format("GF({})", order().get_str());
}

Residue Field::characteristic() const { return data_->prime.n; }

bool Field::has_generator() const { return degree() > 1 && surds_of(*this).empty(); }

int Field::degree() const { return data_->degree; }

mpz_class Field::order() const { return integer_power(characteristic(), ix(degree())); }

std::vector<Residue> Field::modulus() const {
  if (degree() == 1 || is_number_field()) return {};
  const nmod_poly_struct* modulus = data_->extension->modulus;
  return {modulus->coeffs, modulus->coeffs + modulus->length};
}

bool Field::is_conway() const { return data_->conway; }

Element Field::primitive_root(int subfield_degree) const {
  if (characteristic() == 0 || subfield_degree < 1 || degree() % subfield_degree != 0) {
    throw InputError(fmt::format("{} has no finite subfield of degree {}", name(), subfield_degree));
  }
  if (subfield_degree == 1) return integer(least_primitive_root(data_->prime));
  if (!is_conway()) throw LimitError(fmt::format("the Conway polynomial of {} is not known to FLINT", name()));
  return generator().pow((order() - 1) / (integer_power(characteristic(), ix(subfield_degree)) - 1));
}

}  // namespace belitskii
