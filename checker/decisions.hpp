// Reads the decisions of a WALK, for a table or a count.
#pragma once

#include "proof.hpp"
#include "rules/walk.hpp"
#include "scope_text.hpp"

namespace checker {

class Decisions : public Proof {
 public:
  void decision(Position e, const auto& leaf) {
    turn_to(e);
    if (in_.accept("split")) return split([&] { decision(e, leaf); });
    leaf();
  }

  void below(Position, const auto& walk) {
    ring_.work.scan(s_.a.size() * s_.a.size());  // for the walk, and to spell its row
    walk();
  }

 protected:
  explicit Decisions(Reader& in) : Proof(in) {
    for (char letter = 'a'; letter <= 'z'; ++letter) notation_.name_variable({&letter, 1});
    for (unsigned k = 27; k <= limit::names.most; ++k) notation_.name_variable("p" + std::to_string(k));
  }

  // `claim` is this object, as the class that takes the rows.
  template <typename Claim>
  void walk(const Scope& scope, rules::Fixed fixed, Claim& claim) {
    s_.space = make_space(scope.space, scope.n);
    s_.a = Matrix(scope.n);
    rules::Walk<Claim>(s_, scope, fixed, claim).run();
  }
};

}  // namespace checker
