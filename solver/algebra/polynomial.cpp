#include "solver/algebra/polynomial.hpp"

#include <algorithm>
#include <limits>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"

// Last, because FLINT's macros leak.
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

namespace belitskii {
namespace {

struct FlintContext {
  FlintContext() { fmpz_mpoly_ctx_init(context, kMaxVariables, ORD_DEGLEX); }
  fmpz_mpoly_ctx_t context;
};

struct FlintThread {
  ~FlintThread() { flint_cleanup(); }
};

const fmpz_mpoly_ctx_struct* ring() {
  static const FlintContext shared;
  return shared.context;
}

struct FlintInteger {
  explicit FlintInteger(const mpz_class& integer) { fmpz_set_mpz(&value, integer.get_mpz_t()); }
  ~FlintInteger() { fmpz_clear(&value); }
  fmpz value = 0;
};

mpz_class to_mpz(const fmpz* integer) {
  mpz_class result;
  fmpz_get_mpz(result.get_mpz_t(), integer);
  return result;
}

void require_computed(int succeeded) {
  if (succeeded == 0) throw LimitError("a polynomial is too large to compute with");
}

void add_prime_factors(const fmpz* constant, std::vector<Factor>& factors) {
  fmpz_factor_t primes;
  fmpz_factor_init(primes);
  // Users' constants may be beyond any factoring. A composite factor only makes a case split coarser.
  if (fmpz_bits(constant) <= 128) {
    fmpz_factor(primes, constant);
    for (slong k = 0; k < primes->num; k++) {
      factors.push_back({Polynomial(to_mpz(primes->p + k)), static_cast<int>(primes->exp[k])});
    }
  } else {
    factors.push_back({Polynomial(to_mpz(constant)).positive(), 1});
  }
  fmpz_factor_clear(primes);
}

}  // namespace

struct Polynomial::Value {
  Value() { fmpz_mpoly_init(terms, ring()); }
  ~Value() { fmpz_mpoly_clear(terms, ring()); }
  Value(const Value&) = delete;
  Value& operator=(const Value&) = delete;

  fmpz_mpoly_t terms;
  int degree = -1;
};

template <class Compute>
Polynomial Polynomial::computed(Compute compute) {
  thread_local const FlintThread cleanup;
  auto value = std::make_shared<Value>();
  compute(value->terms);
  const slong degree = fmpz_mpoly_total_degree_si(value->terms, ring());
  require_computed(degree <= std::numeric_limits<Monomial::value_type>::max() ? 1 : 0);
  value->degree = static_cast<int>(degree);
  return Polynomial(std::move(value));
}

Polynomial::Polynomial() {
  static const auto zero = std::make_shared<const Value>();
  value_ = {std::shared_ptr<const Value>(), zero.get()};  // uncounted, so that threads do not contend for it
}

Polynomial::Polynomial(long constant) : Polynomial() {
  if (constant != 0) *this = computed([&](auto* r) { fmpz_mpoly_set_si(r, constant, ring()); });
}

Polynomial::Polynomial(const mpz_class& constant) : Polynomial(constant, Monomial{}) {}

Polynomial::Polynomial(const mpz_class& coefficient, const Monomial& monomial)
    : Polynomial(computed([&](auto* r) {
        std::array<ulong, kMaxVariables> exponents{};
        std::copy(monomial.begin(), monomial.end(), exponents.begin());
        const FlintInteger value(coefficient);
        if (coefficient != 0) fmpz_mpoly_push_term_fmpz_ui(r, &value.value, exponents.data(), ring());
      })) {}

Polynomial Polynomial::variable(int index) {
  if (index >= kMaxVariables)
    throw LimitError("the limit is " + std::to_string(kMaxVariables) + " parameters or symbols");
  return computed([&](auto* r) { fmpz_mpoly_gen(r, index, ring()); });
}

int Polynomial::length() const { return static_cast<int>(value_->terms->length); }

mpz_class Polynomial::coefficient(int term) const { return to_mpz(value_->terms->coeffs + term); }

Monomial Polynomial::monomial(int term) const {
  std::array<ulong, kMaxVariables> exponents{};
  fmpz_mpoly_get_term_exp_ui(exponents.data(), value_->terms, term, ring());
  Monomial monomial{};
  std::copy(exponents.begin(), exponents.end(), monomial.begin());
  return monomial;
}

bool Polynomial::is_signed_monomial() const { return length() == 1 && fmpz_is_pm1(value_->terms->coeffs) != 0; }

int Polynomial::degree() const { return value_->degree; }

int Polynomial::degree_in(int variable) const {
  return static_cast<int>(fmpz_mpoly_degree_si(value_->terms, variable, ring()));
}

std::vector<int> Polynomial::variables() const {
  std::array<int, kMaxVariables> used{};
  fmpz_mpoly_used_vars(used.data(), value_->terms, ring());
  std::vector<int> variables;
  for (int v = 0; v < kMaxVariables; v++) {
    if (used[ix(v)] != 0) variables.push_back(v);
  }
  return variables;
}

Polynomial Polynomial::coefficient_of(int variable, int power) const {
  const slong which = variable;
  const ulong exponent = ix(power);
  return computed([&](auto* r) { fmpz_mpoly_get_coeff_vars_ui(r, value_->terms, &which, &exponent, 1, ring()); });
}

Monomial Polynomial::common_monomial() const {
  if (is_zero()) return {};
  return computed([&](auto* r) { fmpz_mpoly_term_content(r, value_->terms, ring()); }).monomial(0);
}

Polynomial Polynomial::operator-() const {
  return computed([&](auto* r) { fmpz_mpoly_neg(r, value_->terms, ring()); });
}

Polynomial operator+(const Polynomial& p, const Polynomial& q) {
  if (p.is_zero() || q.is_zero()) return p.is_zero() ? q : p;
  return Polynomial::computed([&](auto* r) { fmpz_mpoly_add(r, p.value_->terms, q.value_->terms, ring()); });
}

Polynomial operator-(const Polynomial& p, const Polynomial& q) {
  if (q.is_zero()) return p;
  return Polynomial::computed([&](auto* r) { fmpz_mpoly_sub(r, p.value_->terms, q.value_->terms, ring()); });
}

Polynomial operator*(const Polynomial& p, const Polynomial& q) {
  if (p.is_zero() || q.is_zero()) return {};
  // The general routine first measures all the variables, to see if a dense method would pay. Here it never does.
  return Polynomial::computed([&](auto* r) { fmpz_mpoly_mul_johnson(r, p.value_->terms, q.value_->terms, ring()); });
}

Polynomial Polynomial::pow(int exponent) const {
  return computed([&](auto* r) { require_computed(fmpz_mpoly_pow_ui(r, value_->terms, ix(exponent), ring())); });
}

std::optional<Polynomial> Polynomial::divided_by(const Polynomial& divisor) const {
  if (divisor.is_zero() || (!is_zero() && divisor.degree() > degree())) return std::nullopt;
  int exact = 0;
  Polynomial quotient = computed(
      [&](auto* r) { exact = fmpz_mpoly_divides_monagan_pearce(r, value_->terms, divisor.value_->terms, ring()); });
  return exact != 0 ? std::optional(quotient) : std::nullopt;
}

Polynomial gcd(const Polynomial& p, const Polynomial& q) {
  return Polynomial::computed(
      [&](auto* r) { require_computed(fmpz_mpoly_gcd(r, p.value_->terms, q.value_->terms, ring())); });
}

Polynomial Polynomial::positive() const { return !is_zero() && fmpz_sgn(value_->terms->coeffs) < 0 ? -*this : *this; }

std::vector<Factor> Polynomial::factors() const {
  std::vector<Factor> factors;
  if (is_zero()) return factors;
  fmpz_mpoly_factor_t found;
  fmpz_mpoly_factor_init(found, ring());
  // FLINT 2.9's default, fmpz_mpoly_factor, aborts on some valid inputs.
  const int succeeded = fmpz_mpoly_factor_zassenhaus(found, value_->terms, ring());
  for (slong k = 0; succeeded != 0 && k < found->num; k++) {
    const Polynomial base = computed([&](auto* r) { fmpz_mpoly_swap(r, found->poly + k, ring()); });
    factors.push_back({base.positive(), static_cast<int>(fmpz_get_si(found->exp + k))});
  }
  if (succeeded != 0) add_prime_factors(found->constant, factors);
  fmpz_mpoly_factor_clear(found, ring());
  require_computed(succeeded);
  std::sort(factors.begin(), factors.end(), [](const Factor& f, const Factor& g) { return f.base < g.base; });
  return factors;
}

Polynomial Polynomial::substitute(const std::vector<Polynomial>& values) const {
  Polynomial sum;
  for (int term = 0; term < length(); term++) {
    Monomial rest = monomial(term);
    Polynomial product = 1;
    for (std::size_t v = 0; v < std::min(values.size(), rest.size()); v++) {
      if (rest[v] != 0) product *= values[v].pow(std::exchange(rest[v], 0));
    }
    sum += product * Polynomial(coefficient(term), rest);
  }
  return sum;
}

Polynomial Polynomial::substitute(int variable, const Polynomial& numerator, const Polynomial& denominator) const {
  const int top = degree_in(variable);
  if (top <= 0) return *this;
  Polynomial sum = coefficient_of(variable, top);
  Polynomial scale = 1;
  for (int power = top - 1; power >= 0; power--) {
    scale *= denominator;
    sum = sum * numerator + coefficient_of(variable, power) * scale;
  }
  return sum;
}

bool Polynomial::operator==(const Polynomial& other) const {
  return value_ == other.value_ || fmpz_mpoly_equal(value_->terms, other.value_->terms, ring()) != 0;
}

std::strong_ordering Polynomial::operator<=>(const Polynomial& other) const {
  if (degree() != other.degree()) return degree() <=> other.degree();
  if (length() != other.length()) return length() <=> other.length();
  return fmpz_mpoly_cmp(value_->terms, other.value_->terms, ring()) <=> 0;
}

std::size_t Polynomial::hash() const {
  std::size_t hash = 0;
  for (int term = 0; term < length(); term++) {
    hash = hash * 1000003 + fmpz_fdiv_ui(value_->terms->coeffs + term, 1000000007);
    for (const std::uint16_t exponent : monomial(term)) hash = hash * 31 + exponent;
  }
  return hash;
}

}  // namespace belitskii
