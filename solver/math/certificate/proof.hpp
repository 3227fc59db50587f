// The parts of a certificate, named as in docs/certificates.md. writer.hpp and reader.hpp have their text.
#pragma once

#include <optional>
#include <vector>

#include "solver/base/position.hpp"
#include "solver/math/graph/group.hpp"
#include "solver/math/graph/space.hpp"
#include "solver/numbers/cases/lemmas.hpp"

namespace belitskii {

// A checker's limits.
constexpr std::size_t kMaxCertificateDigits = 100000;
constexpr std::size_t kMaxCertificateLine = std::size_t{1} << 26;

// One term of an X or a Y.
struct Term {
  Position at;
  Polynomial coefficient;
};
using Witness = std::vector<Term>;

struct Reason {
  enum class Rule { kKeep, kRemove, kAbsurd, kCases };

  Rule rule = Rule::kKeep;
  std::vector<Lemma> lemmas = {};
  Witness witness = {};               // keep, remove
  Identity identity = {};             // absurd
  Polynomial split = {};              // cases
  std::vector<Reason> branches = {};  // cases: where it is zero, and where it is not

  // Whether some line has this rule.
  bool uses(Rule wanted) const;
};

// A case tree as one reason, whose splits are `cases`. polynomial_of(split) and reason_of(answer, part) give its
// pieces.
template <class Tree, class Place, class PolynomialOf, class ReasonOf>
Reason reason_by_cases(const Tree& tree, Place& place, const PolynomialOf& polynomial_of, const ReasonOf& reason_of) {
  if (tree.answer) return reason_of(*tree.answer, place);
  Reason cases{.rule = Reason::Rule::kCases, .split = polynomial_of(tree.split)};
  for (const bool zero : {true, false}) {
    cases.branches.push_back(reason_by_cases(tree.side(zero), place.with(tree.split, zero), polynomial_of, reason_of));
  }
  return cases;
}

// A matrix of polynomials over one denominator.
struct Cleared {
  int size = 0;
  std::vector<Polynomial> entries;
  Polynomial denominator = 1;

  const Polynomial& operator()(int i, int j) const { return entries[ix((i - 1) * size + j - 1)]; }
};

// What a claim about given matrices says before them.
struct Header {
  Group group = Group::kB;
  mpz_class prime = 0;     // 0 for Q
  Polynomial modulus = 0;  // of an extension, in variable 0
  int size = 0;
  Names names = {};  // the generator, if there is one, and then the symbols
  Space space = {};

  Names symbols() const { return {names.begin() + (modulus.is_zero() ? 0 : 1), names.end()}; }
};

}  // namespace belitskii
