// Proves `claim reduction` and `claim comparison` with symbols. The format has no fractions, so each matrix and
// each witness is multiplied by its common denominator. Each polynomial that a checker will want to know gets a lemma.
#pragma once

#include <string>
#include <utility>

#include "solver/math/certificate/writer.hpp"
#include "solver/math/symbolic/answers.hpp"
#include "solver/math/symbolic/reducer.hpp"

namespace belitskii::symbolic {

// No factor of a denominator is lost, even if it cancels.
Cleared cleared(Ring& ring, const SymbolicMatrix& a);

class Writer {
 public:
  // A reduction has one matrix, and a comparison two.
  Writer(Ring& ring, Group group, const std::vector<const SymbolicMatrix*>& matrices, const Space& space = {});

  void split(const Polynomial& p) { out_.split(p); }

  template <class Answer>
  void cases(const Tree<Answer>& tree, Region& region) {
    const auto write = [&](const Answer& answer, Region& part) {
      write_case(answer, part);
      const std::size_t before = std::exchange(charged_, out_.bytes());
      ring_.charge(static_cast<long>(charged_ - before));
    };
    walk_cases(
        tree, region, [&](const Polynomial& p) { split(p); }, write);
  }

  std::string finished() { return out_.finish(); }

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

  void conjugator(Region& region, const SymbolicMatrix& g, const Cleared& from, const Cleared& to, Conditions facts);
  Reason keep_reason(Region& region, const Sparse& y, const Cleared& c);
  Cleared form(Region& region, const SymbolicForm& form, const Cleared& input);
  void product(Region& region, const std::vector<Step>& walk);
  void write_case(const SymbolicForm& answer, Region& region);
  void write_case(const SymbolicVerdict& verdict, Region& region);
  void write_case(const Difference& difference, Region& region);
  void write_case(const Support& support, Region& region);

  Ring& ring_;
  Group group_;
  Space space_;
  std::vector<const SymbolicMatrix*> matrices_;
  std::vector<Cleared> inputs_;
  CertificateWriter out_;
  std::size_t charged_ = 0;  // bytes
};

}  // namespace belitskii::symbolic
