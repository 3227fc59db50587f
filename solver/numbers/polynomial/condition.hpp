// Conditions on parameters, and the identities that show a list of them to be impossible.
#pragma once

#include <compare>
#include <string>
#include <vector>

#include "solver/numbers/polynomial/notation.hpp"
#include "solver/numbers/polynomial/polynomial.hpp"

namespace belitskii {

// polynomial = 0, or polynomial != 0.
struct Condition {
  Polynomial polynomial;
  bool zero = true;

  Condition negated() const { return {polynomial, !zero}; }
  bool operator==(const Condition&) const = default;
  std::strong_ordering operator<=>(const Condition&) const = default;
};

// All of them at once.
using Conditions = std::vector<Condition>;

// "a+1=0, b-1!=0"
inline std::string to_string(const Conditions& conditions, const Names& names = standard_names()) {
  std::string text;
  for (const Condition& condition : conditions) {
    text += (text.empty() ? "" : ", ") + to_string(condition.polynomial, names) + (condition.zero ? "=0" : "!=0");
  }
  return text;
}

// A product of polynomials that must be nonzero equals a combination of polynomials that must be zero.
struct Identity {
  struct Multiple {
    Polynomial cofactor;
    Polynomial equation;
  };
  std::vector<Polynomial> nonzero;
  std::vector<Multiple> zero;
};

// The fact holds, because the identity refutes its negation.
struct Lemma {
  Condition fact;
  Identity identity;
};

}  // namespace belitskii
