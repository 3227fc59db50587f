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
    if (!in_.accept("split")) return leaf();
    split([&] {
      const std::uint64_t line = in_.line_number(), rows_before = table_rows_;
      const bool was_empty = evidently_empty_;  // then its rows have a note already
      decision(e, leaf);
      if (evidently_empty_ && !was_empty && table_rows_ > rows_before) in_.note_empty(line, conditions("a row with "));
    });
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

  std::uint64_t table_rows_ = 0;  // yielded so far. Only notes depend on this.
};

}  // namespace checker
