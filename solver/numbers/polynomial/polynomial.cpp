// Every operation in FLINT costs in proportion to the number of variables in the ring, used or not. So there are two
// rings, and a polynomial lives in the narrow one whenever its variables fit.
#include "solver/numbers/polynomial/polynomial.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <set>
#include <unordered_map>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/numbers/polynomial/primes.hpp"

// Last, because FLINT's macros leak.
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/mpoly.h>

#include "solver/numbers/polynomial/flint_integer.hpp"

namespace belitskii {
namespace {

using Ring = const fmpz_mpoly_ctx_struct*;
using Exponents = std::array<ulong, kMaxVariables>;

constexpr int kNarrowVariables = 15;  // with the degree, two words of exponents

struct FlintRing {
  explicit FlintRing(slong variables) { fmpz_mpoly_ctx_init(context, variables, ORD_DEGLEX); }
  fmpz_mpoly_ctx_t context;
};

Ring ring_for(int last_variable) {
  static const FlintRing narrow(kNarrowVariables);
  static const FlintRing wide(kMaxVariables);
  return last_variable < kNarrowVariables ? narrow.context : wide.context;
}

int width(Ring ring) { return static_cast<int>(ring->minfo->nvars); }

struct FlintThread {
  ~FlintThread() { flint_cleanup(); }
};

void require_computed(int succeeded) {
  if (succeeded == 0) throw LimitError("a polynomial is too large to compute with");
}

}  // namespace

struct Polynomial::Value {
  explicit Value(Ring home) : ring(home) { fmpz_mpoly_init(terms, ring); }
  // A copy in another ring, with variable from[k] as to[k]. Both lists ascend, so the terms stay in order.
  Value(Ring home, const Value& other, const std::vector<int>& from, const std::vector<int>& to) : Value(home) {
    Exponents before{};
    Exponents after{};
    for (slong term = 0; term < other.terms->length; term++) {
      fmpz_mpoly_get_term_exp_ui(before.data(), other.terms, term, other.ring);
      for (std::size_t k = 0; k < from.size(); k++) after[ix(to[k])] = before[ix(from[k])];
      fmpz_mpoly_push_term_fmpz_ui(terms, other.terms->coeffs + term, after.data(), ring);
    }
  }
  Value(Ring home, const Value& other) : Value(home, other, other.variables(), other.variables()) {}
  ~Value() { fmpz_mpoly_clear(terms, ring); }
  Value(const Value&) = delete;
  Value& operator=(const Value&) = delete;

  std::vector<int> variables() const {
    std::array<int, kMaxVariables> used{};
    fmpz_mpoly_used_vars(used.data(), terms, ring);
    std::vector<int> variables;
    for (int v = 0; v < width(ring); v++) {
      if (used[ix(v)] != 0) variables.push_back(v);
    }
    return variables;
  }

  // Calls use(p's terms, q's terms, ring) with both in one ring.
  template <class Use>
  static auto together(const Value& p, const Value& q, Use use) {
    if (p.ring == q.ring) return use(p.terms, q.terms, p.ring);
    if (width(p.ring) > width(q.ring)) return use(p.terms, Value(p.ring, q).terms, p.ring);
    return use(Value(q.ring, p).terms, q.terms, q.ring);
  }

  // The result of compute(result, ring).
  template <class Compute>
  static Polynomial computed(Ring ring, Compute compute) {
    thread_local const FlintThread cleanup;
    auto value = std::make_shared<Value>(ring);
    compute(value->terms, ring);
    if (value->terms->length == 0) return {};
    if (width(ring) > kNarrowVariables) {
      if (const std::vector<int> used = value->variables(); used.empty() || used.back() < kNarrowVariables) {
        value = std::make_shared<Value>(ring_for(0), *value);
      }
    }
    Exponents leading;
    fmpz_mpoly_get_term_exp_ui(leading.data(), value->terms, 0, value->ring);
    const ulong degree = std::accumulate(leading.begin(), leading.begin() + width(value->ring), ulong{0});
    require_computed(degree <= std::numeric_limits<Monomial::value_type>::max() ? 1 : 0);
    value->degree = static_cast<int>(degree);
    return Polynomial(std::move(value));
  }

  // The result of operation(result, p, q, ring).
  template <class Operation>
  static Polynomial combined(const Polynomial& p, const Polynomial& q, Operation operation) {
    return together(*p.value_, *q.value_, [&](auto* a, auto* b, Ring ring) {
      return computed(ring, [&](auto* result, Ring) { operation(result, a, b, ring); });
    });
  }

  // For a polynomial whose terms have no common factor. If it is Ax + B, any proper factor divides both A and B, so
  // neither is a single term.
  bool is_plainly_irreducible() const {
    std::array<slong, kMaxVariables> uses{};
    Exponents exponents;
    for (slong term = 0; term < terms->length; term++) {
      fmpz_mpoly_get_term_exp_ui(exponents.data(), terms, term, ring);
      for (std::size_t v = 0; v < ix(width(ring)); v++)
        uses[v] += exponents[v] > 1 ? terms->length : slong(exponents[v]);
    }
    return std::any_of(uses.begin(), uses.begin() + width(ring),
                       [&](slong k) { return k == 1 || k == terms->length - 1; });
  }

  // For such a polynomial too. Factoring is slow enough to deserve a ring of just its
  // variables.
  std::vector<Factor> primitive_factors() const {
    const std::vector<int> used = variables();
    std::vector<int> packed(used.size());
    std::iota(packed.begin(), packed.end(), 0);
    const FlintRing small(std::ssize(used));
    Value moved(small.context, *this, used, packed);
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, moved.ring);
    // FLINT 2.9's default, fmpz_mpoly_factor, aborts on some valid inputs.
    const int succeeded = fmpz_mpoly_factor_zassenhaus(found, moved.terms, moved.ring);
    std::vector<Factor> factors;
    for (slong k = 0; succeeded != 0 && k < found->num; k++) {
      fmpz_mpoly_swap(moved.terms, found->poly + k, moved.ring);
      const Polynomial base =
          computed(ring, [&](auto* r, Ring) { fmpz_mpoly_swap(r, Value(ring, moved, packed, used).terms, ring); });
      factors.push_back({base.positive(), static_cast<int>(fmpz_get_si(found->exp + k))});
    }
    fmpz_mpoly_factor_clear(found, moved.ring);
    require_computed(succeeded);
    return factors;
  }

  Ring ring;
  fmpz_mpoly_t terms;
  int degree = -1;
};

Polynomial::Polynomial() {
  static const Value zero(ring_for(0));
  value_ = {std::shared_ptr<const Value>(), &zero};  // uncounted, so that threads do not contend for it
}

Polynomial::Polynomial(long constant) : Polynomial() {
  const auto make = [](long value) {
    return Value::computed(ring_for(0), [&](auto* r, Ring ring) { fmpz_mpoly_set_si(r, value, ring); });
  };
  if (constant == 1) {
    static const Polynomial one = make(1);
    value_ = {std::shared_ptr<const Value>(), one.value_.get()};
  } else if (constant != 0) {
    *this = make(constant);
  }
}

Polynomial::Polynomial(const mpz_class& constant) : Polynomial(constant, Monomial{}) {}

Polynomial::Polynomial(const mpz_class& coefficient, const Monomial& monomial) : Polynomial() {
  if (coefficient == 0) return;
  const bool narrow = std::reduce(monomial.begin() + kNarrowVariables, monomial.end(), 0) == 0;
  *this = Value::computed(ring_for(narrow ? 0 : kMaxVariables), [&](auto* r, Ring ring) {
    Exponents exponents;
    std::copy_n(monomial.begin(), width(ring), exponents.begin());
    const FlintInteger value(coefficient);
    fmpz_mpoly_push_term_fmpz_ui(r, &value.value, exponents.data(), ring);
  });
}

Polynomial Polynomial::variable(int index) {
  if (index >= kMaxVariables)
    throw LimitError("the limit is " + std::to_string(kMaxVariables) + " parameters or symbols");
  return Value::computed(ring_for(index), [&](auto* r, Ring ring) { fmpz_mpoly_gen(r, index, ring); });
}

Polynomial Polynomial::univariate(const std::vector<unsigned long>& coefficients) {
  return Value::computed(ring_for(0), [&](auto* r, Ring ring) {
    Exponents exponents{};
    for (exponents[0] = coefficients.size(); exponents[0]-- > 0;) {
      if (coefficients[exponents[0]] != 0)
        fmpz_mpoly_push_term_ui_ui(r, coefficients[exponents[0]], exponents.data(), ring);
    }
  });
}

int Polynomial::length() const { return static_cast<int>(value_->terms->length); }

mpz_class Polynomial::coefficient(int term) const { return to_mpz(value_->terms->coeffs + term); }

Monomial Polynomial::monomial(int term) const {
  Exponents exponents;
  fmpz_mpoly_get_term_exp_ui(exponents.data(), value_->terms, term, value_->ring);
  Monomial monomial{};
  std::copy_n(exponents.begin(), width(value_->ring), monomial.begin());
  return monomial;
}

bool Polynomial::is_signed_monomial() const { return length() == 1 && fmpz_is_pm1(value_->terms->coeffs) != 0; }

bool Polynomial::is_one() const { return degree() == 0 && fmpz_is_one(value_->terms->coeffs) != 0; }

int Polynomial::degree() const { return value_->degree; }

int Polynomial::degree_in(int variable) const {
  if (variable >= width(value_->ring) || is_constant()) return is_zero() ? -1 : 0;
  return static_cast<int>(fmpz_mpoly_degree_si(value_->terms, variable, value_->ring));
}

std::vector<int> Polynomial::variables() const { return value_->variables(); }

Polynomial Polynomial::coefficient_of(int variable, int power) const {
  if (variable >= width(value_->ring)) return power == 0 ? *this : Polynomial();
  const slong which = variable;
  const ulong exponent = ix(power);
  return Value::computed(value_->ring, [&](auto* r, Ring ring) {
    fmpz_mpoly_get_coeff_vars_ui(r, value_->terms, &which, &exponent, 1, ring);
  });
}

Monomial Polynomial::common_monomial() const {
  Monomial common = is_zero() ? Monomial{} : monomial(0);
  for (int term = 1; term < length(); term++) {
    std::ranges::transform(common, monomial(term), common.begin(), [](auto a, auto b) { return std::min(a, b); });
  }
  return common;
}

Polynomial Polynomial::operator-() const {
  return Value::computed(value_->ring, [&](auto* r, Ring ring) { fmpz_mpoly_neg(r, value_->terms, ring); });
}

Polynomial operator+(const Polynomial& p, const Polynomial& q) {
  return p.is_zero() ? q : q.is_zero() ? p : Polynomial::Value::combined(p, q, fmpz_mpoly_add);
}

Polynomial operator-(const Polynomial& p, const Polynomial& q) {
  return q.is_zero() ? p : Polynomial::Value::combined(p, q, fmpz_mpoly_sub);
}

Polynomial operator*(const Polynomial& p, const Polynomial& q) {
  if (p.is_zero() || q.is_one()) return p;
  if (q.is_zero() || p.is_one()) return q;
  // fmpz_mpoly_mul first weighs dense methods, which never pay here.
  return Polynomial::Value::combined(p, q, fmpz_mpoly_mul_johnson);
}

Polynomial Polynomial::pow(int exponent) const {
  return Value::computed(value_->ring, [&](auto* r, Ring ring) {
    require_computed(fmpz_mpoly_pow_ui(r, value_->terms, ix(exponent), ring));
  });
}

std::optional<Polynomial> Polynomial::divided_by(const Polynomial& divisor) const {
  if (divisor.is_one()) return *this;
  if (divisor.is_zero() || (!is_zero() && divisor.degree() > degree())) return std::nullopt;
  int exact = 0;
  Polynomial quotient = Value::combined(
      *this, divisor, [&](auto... operands) { exact = fmpz_mpoly_divides_monagan_pearce(operands...); });
  return exact != 0 ? std::optional(quotient) : std::nullopt;
}

Polynomial gcd(const Polynomial& p, const Polynomial& q) {
  return Polynomial::Value::combined(p, q, [](auto... operands) { require_computed(fmpz_mpoly_gcd(operands...)); });
}

Polynomial resultant(const Polynomial& p, const Polynomial& q, int variable) {
  return Polynomial::Value::combined(p, q, [variable](auto* r, const auto* a, const auto* b, Ring ring) {
    require_computed(fmpz_mpoly_resultant(r, a, b, variable, ring));
  });
}

mpz_class content(const Polynomial& p) {
  mpz_class common = 0;
  for (int term = 0; term < p.length() && common != 1; term++) common = gcd(common, p.coefficient(term));
  return common;
}

Polynomial Polynomial::positive() const { return !is_zero() && fmpz_sgn(value_->terms->coeffs) < 0 ? -*this : *this; }

Polynomial residues(const Polynomial& p, const mpz_class& prime) {
  const FlintInteger modulus(prime);
  return Polynomial::Value::computed(p.value_->ring, [&](auto* r, Ring ring) {
    fmpz_mpoly_set(r, p.value_->terms, ring);
    for (slong term = 0; term < r->length; term++) fmpz_smod(r->coeffs + term, r->coeffs + term, &modulus.value);
    fmpz_mpoly_combine_like_terms(r, ring);  // which drops the zeros
  });
}

std::vector<int> variables_of(const std::vector<Polynomial>& polynomials) {
  std::set<int> all;
  for (const Polynomial& p : polynomials) std::ranges::copy(p.variables(), std::inserter(all, all.end()));
  return {all.begin(), all.end()};
}

std::vector<Factor> Polynomial::factors() const {
  std::vector<Factor> factors;
  if (is_zero()) return factors;
  const Polynomial content =
      Value::computed(value_->ring, [&](auto* r, Ring ring) { fmpz_mpoly_term_content(r, value_->terms, ring); });
  for (const auto& [prime, exponent] : prime_factors(content.coefficient(0))) {
    factors.push_back({Polynomial(prime), exponent});
  }
  for (const int v : content.variables()) factors.push_back({variable(v), content.degree_in(v)});
  if (length() > 1) {
    // The same few polynomials come up again and again.
    constexpr std::size_t kMaxRemembered = 50000;
    thread_local std::unordered_map<Polynomial, std::vector<Factor>, PolynomialHash> remembered;
    if (remembered.size() > kMaxRemembered) remembered.clear();
    const Polynomial rest = divided_by(content).value().positive();
    if (rest.value_->is_plainly_irreducible()) {
      factors.push_back({rest});
    } else {
      auto found = remembered.find(rest);
      if (found == remembered.end()) found = remembered.emplace(rest, rest.value_->primitive_factors()).first;
      factors.insert(factors.end(), found->second.begin(), found->second.end());
    }
  }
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
  return value_->ring == other.value_->ring && fmpz_mpoly_equal(value_->terms, other.value_->terms, value_->ring) != 0;
}

std::strong_ordering Polynomial::operator<=>(const Polynomial& other) const {
  if (degree() != other.degree()) return degree() <=> other.degree();
  if (length() != other.length()) return length() <=> other.length();
  return Value::together(*value_, *other.value_, fmpz_mpoly_cmp) <=> 0;
}

std::size_t Polynomial::hash() const {
  std::size_t hash = 0;
  Exponents exponents;
  for (int term = 0; term < length(); term++) {
    hash = hash * 1000003 + fmpz_fdiv_ui(value_->terms->coeffs + term, 1000000007);
    fmpz_mpoly_get_term_exp_ui(exponents.data(), value_->terms, term, value_->ring);
    for (int v = 0; v < width(value_->ring); v++) hash = hash * 31 + exponents[ix(v)];
  }
  return hash;
}

}  // namespace belitskii
