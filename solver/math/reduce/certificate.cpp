// The text of `claim reduction` and `claim comparison` for matrices without symbols, which need one case and no lemma.
// The format has no fractions, so over Q each matrix and each witness is multiplied by its common denominator.
#include "solver/math/reduce/certificate.hpp"

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/math/certificate/proof.hpp"
#include "solver/math/graph/components.hpp"
#include "solver/math/reduce/witness.hpp"

namespace belitskii {
namespace {

// A checker's limits, from docs/certificates.md.
constexpr std::size_t kMaxCertifiedDigits = 100000;
constexpr std::size_t kMaxCertifiedLine = std::size_t{1} << 26;

// Over a finite field it stays 1.
class CommonDenominator {
 public:
  void include(const Element& x) {
    if (x.field().characteristic() == 0 && !x.is_zero()) value_ = lcm(value_, x.rational().get_den());
  }

  // The text of x times the denominator.
  std::string cleared(const Element& x) const {
    std::string text = to_string(value_ == 1 ? x : x * x.field().integer(value_));
    if (text.size() > kMaxCertifiedDigits) {
      throw LimitError(fmt::format(
          "the certificate needs a number of more than {} digits, which is the checker's limit", kMaxCertifiedDigits));
    }
    return text;
  }

 private:
  mpz_class value_ = 1;
};

class CertificateText {
 public:
  CertificateText(std::string_view claim, Group group, const Matrix& a) : text_(certificate_head(claim)) {
    const Field field = a.field();
    line(fmt::format("group {}", to_string(group)));
    line("field " + (field.characteristic() == 0 ? "Q" : std::to_string(field.characteristic())) +
         (field.degree() == 1 ? "" : fmt::format(" {} {}", kGenerator, field.modulus_text())));
    line(fmt::format("size {}", a.size()));
    matrix('A', a);
  }

  void line(const std::string& text) {
    if (text.size() >= kMaxCertifiedLine) {
      throw LimitError(fmt::format("the certificate needs a line of more than {} bytes, which is the checker's limit",
                                   kMaxCertifiedLine));
    }
    text_.append(text) += '\n';
  }

  // A conjugator G needs no `over`, since a scalar does not change a conjugation.
  void matrix(char name, const Matrix& a) {
    CommonDenominator denominator;
    for (int i = 1; i <= a.size(); i++) {
      for (int j = 1; j <= a.size(); j++) denominator.include(a(i, j));
    }
    const std::string over = denominator.cleared(a.field().one());
    line(fmt::format("matrix {}{}", name, name == 'G' || over == "1" ? "" : " over " + over));
    for (int i = 1; i <= a.size(); i++) {
      std::string row;
      for (int j = 1; j <= a.size(); j++) row += (j == 1 ? "" : " ") + denominator.cleared(a(i, j));
      line(row);
    }
  }

  void conjugator(const Matrix& g) {
    matrix('G', g);
    line("conjugate");
  }

  void form(const Reduction& reduction) {
    matrix('C', reduction.canonical);
    conjugator(reduction.conjugator);
    const std::vector<Position> arcs = reduction.canonical.arcs();
    const std::vector<std::vector<int>> paths = cycles(reduction.canonical.size(), arcs);
    const std::vector<Verdict> reasons = verdicts(reduction.canonical, arcs);
    for (std::size_t k = 0; k < arcs.size(); k++) {
      keep(reasons[k]);
      if (reduction.group == Group::kB && !paths[k].empty()) text_ += cycle_line(arcs[k], paths[k]);
    }
  }

  void scaling_invariant(const Separation& separation) {
    if (separation.kind == Separation::Kind::kSupport) return line("support " + label(separation.position));
    // A diagonal entry is the product round a loop.
    std::string steps = separation.walk.empty() ? " +" + label(separation.position) : "";
    for (const auto& [at, forward] : separation.walk) steps += (forward ? " +" : " -") + label(at);
    line("product" + steps);
  }

  std::string finished() {
    line("end");
    return std::move(text_);
  }

 private:
  void keep(const Verdict& verdict) {
    if (!verdict.kept) throw std::invalid_argument("the form has a removable arc");
    CommonDenominator denominator;
    for (const Entry& term : verdict.witness) denominator.include(term.value);
    std::string terms;
    for (const auto& [at, value] : verdict.witness) {
      const std::string coefficient = denominator.cleared(value);
      const bool minus_one = coefficient == "-1" || (value.field().characteristic() != 0 && (-value).is_one());
      terms += fmt::format(" {}{}", coefficient == "1" ? "+" : minus_one ? "-" : "(" + coefficient + ")", label(at));
    }
    line(label(verdict.at) + " keep" + terms);
  }

  std::string text_;
};

}  // namespace

std::string certificate(const Reduction& reduction) {
  CertificateText text("reduction", reduction.group, reduction.input);
  text.line("case");
  text.form(reduction);
  return text.finished();
}

std::string certificate(const Comparison& comparison) {
  CertificateText text("comparison", comparison.group, comparison.first);
  text.matrix('B', comparison.second);
  text.line(comparison.similar() ? "case similar" : "case dissimilar");
  if (comparison.conjugator) text.conjugator(*comparison.conjugator);
  if (comparison.separation && comparison.group == Group::kD) {
    text.scaling_invariant(*comparison.separation);
  } else if (comparison.separation) {
    for (const Reduction& reduction : comparison.reductions) text.form(reduction);
    text.line("differ " + label(comparison.separation->position));
  }
  return text.finished();
}

}  // namespace belitskii
