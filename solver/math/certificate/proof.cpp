#include "solver/math/certificate/proof.hpp"

#include <algorithm>

#include "solver/base/error.hpp"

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

}  // namespace belitskii
