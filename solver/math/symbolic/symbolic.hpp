// Reduction and comparison of matrices with symbols (docs/reduce.md). The symbols stand for any elements of any
// extension of the field at which the matrices are defined. The cases are disjoint, none is empty, and together they
// hold all such values. Past the limits in limits.hpp these throw LimitError.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/math/reduce/similar.hpp"
#include "solver/numbers/field/symbolic_matrix.hpp"

namespace belitskii {

// conjugator * input = canonical * conjugator. Each entry of the form at a position is 0, or vanishes nowhere.
struct SymbolicForm {
  SymbolicMatrix canonical;
  SymbolicMatrix conjugator;
  std::vector<Fraction> parameters = {};  // for each arc that closes a cycle, the product round it
};

// conjugator * first = second * conjugator, or else what separates them.
struct SymbolicVerdict {
  std::optional<SymbolicMatrix> conjugator = {};
  // Under B and U, where the canonical forms differ: on the diagonal, or else first in Belitskii's order. Under D, a
  // diagonal entry that differs, an entry that is zero in only one matrix, or the arc that closes the walk.
  Position position = {};
  std::vector<Step> walk = {};  // under D, if the products round it differ

  bool similar() const { return conjugator.has_value(); }
};

template <class Answer>
struct SymbolicCases {
  struct Case {
    Conditions conditions;
    Answer answer;
  };

  Group group = Group::kB;
  Field field;
  Names names;
  int size = 0;
  std::vector<Case> cases = {};  // the general ones first
  std::string certificate = {};  // if it was asked for
  Space space = {};
};

using SymbolicReduction = SymbolicCases<SymbolicForm>;
using SymbolicComparison = SymbolicCases<SymbolicVerdict>;

// Under B or U, of a matrix that the space allows.
SymbolicReduction reduce(const SymbolicMatrix& a, Group group, bool certify, const Space& space = {});

// The two must have the same field and names. Under B and U the space must allow them.
SymbolicComparison similar(const SymbolicMatrix& first, const SymbolicMatrix& second, Group group, bool certify,
                           const Space& space = {});

// Whether they are similar, if that is the same in all cases.
std::optional<bool> common_verdict(const SymbolicComparison& comparison);

}  // namespace belitskii
