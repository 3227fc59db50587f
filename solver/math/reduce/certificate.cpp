// `claim reduction` and `claim comparison` for matrices without symbols, which need one case and no lemma. The format
// has no fractions, so over Q each matrix and each witness is multiplied by its common denominator.
#include "solver/math/reduce/certificate.hpp"

#include <stdexcept>

#include "solver/math/certificate/writer.hpp"
#include "solver/math/reduce/witness.hpp"
#include "solver/numbers/field/number_field.hpp"

namespace belitskii {
namespace {

// Over a finite field it stays 1.
class CommonDenominator {
 public:
  void include(const Element& x) {
    if (x.field().characteristic() == 0 && !x.is_zero()) value_ = lcm(value_, denominator_of(x));
  }

  Polynomial times(const Element& x) const {
    if (x.is_zero()) return 0;
    if (x.field().characteristic() != 0) return Polynomial::univariate(x.coefficients());
    return numerator_over(x, value_);
  }

 private:
  mpz_class value_ = 1;
};

Cleared cleared(const Matrix& a) {
  CommonDenominator denominator;
  for (int k = 0; k < a.size() * a.size(); k++) denominator.include(a(k / a.size() + 1, k % a.size() + 1));
  Cleared whole{a.size(), {}, denominator.times(a.field().one())};
  for (int k = 0; k < a.size() * a.size(); k++)
    whole.entries.push_back(denominator.times(a(k / a.size() + 1, k % a.size() + 1)));
  return whole;
}

Reason keep_reason(const Verdict& verdict) {
  if (!verdict.kept) throw std::invalid_argument("the form has a removable arc");
  CommonDenominator denominator;
  for (const Entry& term : verdict.witness) denominator.include(term.value);
  Reason reason;
  for (const auto& [at, value] : verdict.witness) {
    const bool minus_one = value.field().characteristic() > 2 && (-value).is_one();
    reason.witness.push_back({at, minus_one ? -1 : denominator.times(value)});
  }
  return reason;
}

CertificateWriter start(Group group, Field field, const std::vector<Cleared>& matrices, const Space& space) {
  return {group, field, field.degree() > 1 ? Names{generator_name(field, {})} : Names{}, matrices, space};
}

void write_form(CertificateWriter& out, const Reduction& reduction) {
  out.form(cleared(reduction.canonical));
  out.conjugator(cleared(reduction.conjugator));
  const std::vector<Position> arcs = reduction.space.arcs(reduction.canonical, reduction.canonical.size());
  const std::vector<std::vector<int>> paths = cycles(reduction.canonical.size(), arcs);
  const std::vector<Verdict> reasons = verdicts(reduction.canonical, arcs, reduction.space);
  for (std::size_t k = 0; k < arcs.size(); k++) {
    out.reason(arcs[k], keep_reason(reasons[k]));
    if (reduction.group == Group::kB) out.cycle(arcs[k], paths[k]);
  }
}

}  // namespace

std::string certificate(const Reduction& reduction) {
  CertificateWriter out = start(reduction.group, reduction.input.field(), {cleared(reduction.input)}, reduction.space);
  out.open_case();
  write_form(out, reduction);
  return out.finish();
}

std::string certificate(const Comparison& comparison) {
  CertificateWriter out = start(comparison.group, comparison.first.field(),
                                {cleared(comparison.first), cleared(comparison.second)}, comparison.space);
  out.open_case(comparison.similar());
  if (comparison.conjugator) out.conjugator(cleared(*comparison.conjugator));
  if (!comparison.separation) return out.finish();
  const Separation& separation = *comparison.separation;
  if (comparison.group != Group::kD) {
    for (const Reduction& reduction : comparison.reductions) write_form(out, reduction);
    out.differ(separation.position);
  } else if (separation.kind == Separation::Kind::kSupport) {
    out.support(separation.position);
  } else {
    // A diagonal entry is the product round a loop.
    out.product(separation.walk.empty() ? std::vector<Step>{{separation.position}} : separation.walk);
  }
  return out.finish();
}

}  // namespace belitskii
