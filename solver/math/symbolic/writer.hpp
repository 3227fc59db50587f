// The text of `claim reduction` and `claim comparison` with symbols. The format has no fractions, so each matrix and
// each witness is multiplied by its common denominator. Each polynomial that a checker will want to know gets a lemma.
#pragma once

#include <string>

#include "solver/math/certificate/proof.hpp"
#include "solver/math/symbolic/answers.hpp"
#include "solver/math/symbolic/reducer.hpp"

namespace belitskii::symbolic {

// A matrix of polynomials over one denominator.
struct Cleared {
  int size = 0;
  std::vector<Polynomial> entries;
  Polynomial denominator = 1;

  const Polynomial& operator()(int i, int j) const { return entries[ix((i - 1) * size + j - 1)]; }
};

// No factor of a denominator is lost, even if it cancels.
Cleared cleared(Ring& ring, const SymbolicMatrix& a);

class Writer {
 public:
  // A reduction has one matrix, and a comparison two.
  Writer(Ring& ring, Group group, const std::vector<const SymbolicMatrix*>& matrices);

  void split(const Polynomial& p) { line("split " + to_string(p, names_)); }

  template <class Answer>
  void cases(const Tree<Answer>& tree, Region& region) {
    if (tree.answer) return write_case(*tree.answer, region);
    split(tree.split);
    for (const bool zero : {true, false}) cases(tree.side(zero), region.with({tree.split, zero}));
  }

  std::string finished();

 private:
  using Forms = std::pair<SymbolicForm, SymbolicForm>;
  // Two forms that differ at a position.
  struct Difference {
    Forms forms;
    Position at;
  };
  struct Support {
    Position at;
    bool first_zero;
  };

  void line(const std::string& text);
  void matrix(char name, const Cleared& a);

  void conclude(Region& region, const Conditions& facts, const std::string& rule);
  void conjugator(Region& region, const SymbolicMatrix& g, const Cleared& from, const Cleared& to, Conditions facts);
  Reason keep_reason(Region& region, const Tree<std::vector<Sparse>>& witnesses, std::size_t arc, const Cleared& c);
  Cleared form(Region& region, const SymbolicForm& form, const Cleared& input);
  void product(Region& region, const std::vector<Step>& walk);
  void write_case(const SymbolicForm& answer, Region& region);
  void write_case(const SymbolicVerdict& verdict, Region& region);
  void write_case(const Difference& difference, Region& region);
  void write_case(const Support& support, Region& region);

  Ring& ring_;
  Group group_;
  std::vector<const SymbolicMatrix*> matrices_;
  std::vector<Cleared> inputs_;
  Names names_;
  std::string text_;
};

}  // namespace belitskii::symbolic
