#include "solver/math/certificate/proof.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"

namespace belitskii {

bool Reason::uses(Rule wanted) const {
  return rule == wanted ||
         std::any_of(branches.begin(), branches.end(), [&](const Reason& r) { return r.uses(wanted); });
}

std::optional<Lemma> lemma_for(const Condition& fact, const Cell& cell) {
  const Polynomial& p = fact.polynomial;
  if (fact.zero ? p.is_zero() : p.is_signed_monomial()) return std::nullopt;
  for (const Condition& stated : cell.conditions()) {
    if (stated.zero == fact.zero && stated.polynomial.positive() == p.positive()) return std::nullopt;
  }
  const std::optional<Identity> identity = cell.with(fact.negated()).refutation();
  if (!identity) throw LimitError("the conditions are too hard: a fact that a step needs was not proved");
  return Lemma{fact, *identity};
}

std::string certificate_head(std::string_view claim) {
  return fmt::format("belitskii-certificate 1\n# {}. Verify it with belitskii-check.\nclaim {}\n", kSignature, claim);
}

std::string label(Position at) { return fmt::format("{},{}", at.i, at.j); }

std::string to_string(const Witness& witness, const Names& names) {
  std::string text;
  for (const auto& [at, coefficient] : witness) {
    if (!text.empty()) text += ' ';
    text += (coefficient == 1 ? "+" : coefficient == -1 ? "-" : "(" + to_string(coefficient, names) + ")") + label(at);
  }
  return text;
}

std::string to_string(const Identity& identity, const Names& names) {
  std::string text;
  for (const Polynomial& factor : identity.nonzero) text += "(" + to_string(factor, names) + ")";
  const char* joint = " = ";
  for (const auto& [cofactor, equation] : identity.zero) {
    text +=
        fmt::format("{}({})({})", std::exchange(joint, " + "), to_string(cofactor, names), to_string(equation, names));
  }
  return text;
}

std::string to_string(const Lemma& lemma, const Names& names) {
  return fmt::format("{} {} by {}", lemma.fact.zero ? "zero" : "nonzero", to_string(lemma.fact.polynomial, names),
                     to_string(lemma.identity, names));
}

std::string reason_lines(Position at, const Reason& reason, const Names& names) {
  std::string text;
  const auto line = [&](const std::string& body) { text += label(at) + " " + body + "\n"; };
  for (const Lemma& lemma : reason.lemmas) line(to_string(lemma, names));
  switch (reason.rule) {
    case Reason::Rule::kKeep:
      line("keep " + to_string(reason.witness, names));
      break;
    case Reason::Rule::kRemove:
      line("remove " + to_string(reason.witness, names));
      break;
    case Reason::Rule::kAbsurd:
      line("absurd " + to_string(reason.identity, names));
      break;
    case Reason::Rule::kCases:
      line("cases " + to_string(reason.split, names));
      for (const Reason& branch : reason.branches) text += reason_lines(at, branch, names);
  }
  return text;
}

std::string cycle_line(Position at, const std::vector<int>& vertices) {
  return fmt::format("{} cycle {}\n", label(at), fmt::join(vertices, " "));
}

}  // namespace belitskii
