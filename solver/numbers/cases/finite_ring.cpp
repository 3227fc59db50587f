#include "solver/numbers/cases/finite_ring.hpp"

#include <algorithm>

#include "solver/base/error.hpp"

// Last, because FLINT's macros leak.
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/nmod_poly.h>

namespace belitskii::symbolic {

struct FiniteRing::Context {
  Context(Field over, int variables)
      : field(over), first(first_symbol(over.degree())), symbols(std::max(variables - first, 1)) {
    nmod_poly_t modulus;
    nmod_poly_init(modulus, field.characteristic());
    // GF(p) is the extension by a root of z.
    const std::vector<Residue> coefficients = field.degree() > 1 ? field.modulus() : std::vector<Residue>{0, 1};
    for (std::size_t k = 0; k < coefficients.size(); k++)
      nmod_poly_set_coeff_ui(modulus, static_cast<slong>(k), coefficients[k]);
    fq_nmod_ctx_t extension;
    fq_nmod_ctx_init_modulus(extension, modulus, "z");
    fq_nmod_mpoly_ctx_init(ring, symbols, ORD_DEGLEX, extension);
    fq_nmod_ctx_clear(extension);
    nmod_poly_clear(modulus);
    fq_nmod_init(scratch, ring->fqctx);
  }
  ~Context() {
    fq_nmod_clear(scratch, ring->fqctx);
    fq_nmod_mpoly_ctx_clear(ring);
  }
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  // The scratch value times the monomial in the symbols.
  Polynomial scratch_times(Monomial monomial) const {
    Polynomial sum;
    for (slong power = 0; power < scratch->length; power++) {
      if (first == 1) monomial[0] = static_cast<std::uint16_t>(power);
      sum += Polynomial(mpz_class(scratch->coeffs[power]), monomial);
    }
    return sum;
  }

  // By halves, so that a long polynomial takes n log n steps.
  Polynomial terms(const fq_nmod_mpoly_struct* p, slong begin, slong end) {
    if (begin == end) return {};
    if (end - begin > 1) return terms(p, begin, (begin + end) / 2) + terms(p, (begin + end) / 2, end);
    std::vector<ulong> exponents(ix(symbols));
    fq_nmod_mpoly_get_term_exp_ui(exponents.data(), p, begin, ring);
    fq_nmod_mpoly_get_term_coeff_fq_nmod(scratch, p, begin, ring);
    Monomial monomial{};
    std::ranges::transform(exponents, monomial.begin() + first, [](ulong e) { return static_cast<std::uint16_t>(e); });
    return scratch_times(monomial);
  }

  Polynomial polynomial(const fq_nmod_mpoly_struct* p) { return reduced(terms(p, 0, p->length), field); }

  Field field;
  int first;
  int symbols;
  fq_nmod_mpoly_ctx_t ring;
  fq_nmod_t scratch;
};

struct FiniteRing::Value {
  explicit Value(Context& owner, const Polynomial& p = {}) : context(owner) {
    fq_nmod_mpoly_init(terms, context.ring);
    for (int term = 0; term < p.length(); term++) {
      const Monomial monomial = p.monomial(term);
      const std::vector<ulong> exponents(monomial.begin() + context.first,
                                         monomial.begin() + context.first + context.symbols);
      fq_nmod_zero(context.scratch, context.ring->fqctx);
      nmod_poly_set_coeff_ui(context.scratch, context.first == 1 ? monomial[0] : 0,
                             mpz_fdiv_ui(p.coefficient(term).get_mpz_t(), context.field.characteristic()));
      fq_nmod_mpoly_push_term_fq_nmod_ui(terms, context.scratch, exponents.data(), context.ring);
    }
    fq_nmod_mpoly_sort_terms(terms, context.ring);
    fq_nmod_mpoly_combine_like_terms(terms, context.ring);
  }
  ~Value() { fq_nmod_mpoly_clear(terms, context.ring); }
  Value(const Value&) = delete;
  Value& operator=(const Value&) = delete;

  Context& context;
  fq_nmod_mpoly_t terms;
};

FiniteRing::FiniteRing(Field field, int variables) : context_(std::make_unique<Context>(field, variables)) {}

FiniteRing::~FiniteRing() = default;

std::optional<Polynomial> FiniteRing::quotient(const Polynomial& p, const Polynomial& q) const {
  Value result(*context_);
  if (fq_nmod_mpoly_divides(result.terms, Value(*context_, p).terms, Value(*context_, q).terms, context_->ring) == 0) {
    return std::nullopt;
  }
  return context_->polynomial(result.terms);
}

Polynomial FiniteRing::common_factor(const Polynomial& p, const Polynomial& q) const {
  Value result(*context_);
  if (fq_nmod_mpoly_gcd(result.terms, Value(*context_, p).terms, Value(*context_, q).terms, context_->ring) == 0) {
    throw LimitError("a polynomial is too large to compute with");
  }
  return context_->polynomial(result.terms);
}

Polynomial FiniteRing::common_factor_by_lifting(const Polynomial& p, const Polynomial& q) const {
  Value result(*context_);
  const Value first(*context_, p);
  const Value second(*context_, q);
  const bool lifted = fq_nmod_mpoly_gcd_hensel(result.terms, first.terms, second.terms, context_->ring) != 0;
  return lifted ? context_->polynomial(result.terms) : common_factor(p, q);
}

Polynomial FiniteRing::leading_inverse(const Polynomial& p) const {
  if (context_->first == 0 && p.coefficient(0) == 1) return 1;
  const Value value(*context_, p);
  fq_nmod_mpoly_get_term_coeff_fq_nmod(context_->scratch, value.terms, 0, context_->ring);
  fq_nmod_inv(context_->scratch, context_->scratch, context_->ring->fqctx);
  return reduced(context_->scratch_times({}), context_->field);
}

std::vector<Polynomial> FiniteRing::factors(const Polynomial& p) const {
  fq_nmod_mpoly_factor_t found;
  fq_nmod_mpoly_factor_init(found, context_->ring);
  const bool succeeded = fq_nmod_mpoly_factor(found, Value(*context_, p).terms, context_->ring) != 0;
  std::vector<Polynomial> factors;
  for (slong k = 0; succeeded && k < found->num; k++) factors.push_back(context_->polynomial(found->poly + k));
  fq_nmod_mpoly_factor_clear(found, context_->ring);
  if (!succeeded) throw LimitError("a polynomial is too large to factor");
  return factors;
}

}  // namespace belitskii::symbolic
