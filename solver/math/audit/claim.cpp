#include "solver/math/audit/claim.hpp"

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/math/reduce/certificate.hpp"

namespace belitskii::audit {
namespace {

// In Belitskii's order, through all the entries of two different matrices.
Position first_difference(const Matrix& x, const Matrix& y) {
  for (int i = x.size(); i >= 1; i--) {
    for (int j = 1; j <= x.size(); j++) {
      if (x(i, j) != y(i, j)) return {i, j};
    }
  }
  return {};
}

std::string explain_separation(const Separation& separation, Group group) {
  const auto [i, j] = separation.position;
  return fmt::format(
      "The two matrices are not similar under {}_n. At ({},{}) {} {} for the matrix and {} for the claim.",
      to_string(group), i, j, i == j ? "the diagonal has" : "their canonical forms have", to_string(separation.first),
      to_string(separation.second));
}

std::string explain_noncanonical(const Matrix& claim, const Matrix& form) {
  const Position at = first_difference(claim, form);
  return fmt::format(
      "The claim is similar to the matrix, but not canonical. Its entry ({},{}) is {}, and {} keeps all earlier "
      "entries.",
      at.i, at.j, to_string(claim[at]),
      form[at].is_zero() ? "an ESO sequence that removes it" : "a diagonal scaling that makes it 1");
}

// Empty if it is right.
std::string explain_conjugator(const Matrix& g, const Matrix& a, const Matrix& claim, Group group) {
  if (!g.is_upper_triangular()) return "The conjugator is not upper triangular, so it is not in B_n.";
  if (!in_group(g, Group::kB)) return "The conjugator has a zero on its diagonal, so it is not invertible.";
  if (!in_group(g, group)) return "The conjugator's diagonal is not all 1, so it is not in U_n.";
  const Matrix left = g * a;
  const Matrix right = claim * g;
  if (left == right) return "";
  const Position at = first_difference(left, right);
  return fmt::format("The conjugator G must give G A = C G, but at ({},{}) G A has {} and C G has {}.{}", at.i, at.j,
                     to_string(left[at]), to_string(right[at]),
                     a * g == g * claim ? " Its inverse is right: it gives A G = G C." : "");
}

void require_same_size(const Matrix& a, const Matrix& other, std::string_view what) {
  if (a.size() == other.size()) return;
  throw InputError(fmt::format("the matrix is {0} x {0}, but the {1} is {2} x {2}", a.size(), what, other.size()));
}

}  // namespace

ClaimAudit audit_claim(const Matrix& a, const Matrix& claim, const std::optional<Matrix>& conjugator) {
  return audit_claim(a, claim, conjugator, Group::kB);
}

ClaimAudit audit_claim(const Matrix& a, const Matrix& claim, const std::optional<Matrix>& conjugator, Group group) {
  if (group == Group::kD) throw InputError("canonical forms are defined under B and U, not under D");
  require_same_size(a, claim, "claim");
  if (conjugator) require_same_size(a, *conjugator, "conjugator");
  const Comparison comparison = similar(a, claim, group);
  ClaimAudit audit{comparison.reductions.at(0), conjugator.has_value()};
  const auto report = [&](Kind kind, std::string explanation) {
    audit.findings.push_back({kind, 0, "", std::move(explanation)});
    audit.findings.back().evidence = {{"comparison", [comparison] { return certificate(comparison); }}};
  };
  if (comparison.separation) {
    report(Kind::kNotSimilar, explain_separation(*comparison.separation, group));
    return audit;
  }
  if (claim != audit.truth.canonical) {
    report(Kind::kNotCanonical, explain_noncanonical(claim, audit.truth.canonical));
    audit.findings.back().evidence.push_back(proves_form(claim, group));
  }
  const std::string fault = conjugator ? explain_conjugator(*conjugator, a, claim, group) : "";
  if (!fault.empty()) report(Kind::kWrongConjugator, fault);
  return audit;
}

}  // namespace belitskii::audit
