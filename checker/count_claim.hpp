// Reads `claim count`: its walks, the POINTS of each row with conditions, and its TOTAL.
#pragma once

#include "count_text.hpp"
#include "decisions.hpp"
#include "rules/points.hpp"

namespace checker {

class CountClaim : public Decisions {
 public:
  explicit CountClaim(Reader& in) : Decisions(in) {}

  // From the SCOPE on. Returns the statement in words, with the receipt of a shard.
  std::string check() {
    share_.scope = read_scope(in_);
    enforce("scope", rules::countable(share_.scope));
    in_.end_line();
    std::vector<Count> sums;
    for (const Scope& scope : rules::walks(share_.scope)) {
      walk(scope, rules::Fixed::none, *this);
      sums.push_back(std::exchange(tally_, {}).sum(ring_));
    }
    const CountText text(ring_);
    const std::string where = in_.where();
    share_.total = text.read_total(in_, /*one_line=*/false);
    checker::enforce("total", rules::total(ring_, rules::number(ring_, sums), share_.total), text.notation(), where);
    return text.statement(share_.scope, share_.total) + (share_.scope.shard == 0 ? "" : text.receipt(share_));
  }

  const Share& share() const { return share_; }

  // Between decisions, the only facts are the row's conditions.
  void yield(unsigned forest_arcs) {
    forest_arcs_ = forest_arcs;
    s_.facts.size() == 0 ? add_torus(1, 0) : points(1);
  }

 private:
  void add_torus(long sign, unsigned p) { tally_.add(sign, forest_arcs_ + ring_.variables - ring_.solved.count(), p); }

  // Its value counts with this sign.
  void points(long sign) {
    rules::points(ring_, s_.facts, [&] {
      steps();
      if (in_.accept("split")) {
        limit::facts.check(s_.facts.size() + 1);
        split([&] { points(sign); });
      } else if (in_.accept("except")) {
        except(sign);
      } else if (in_.accept("absurd")) {
        absurd();
        in_.end_line();
      } else {
        torus(sign);
      }
    });
  }

  void steps() {
    while (true) {
      if (at_lemma()) {
        limit::facts.check(s_.facts.size() + 1);
        lemma();
      } else if (in_.accept("drop")) {
        if (!at_lemma()) in_.unexpected("'zero' or 'nonzero'");
        lemma(rules::drop, "drop");
      } else if (in_.accept("solve")) {
        const std::size_t x = notation_.variable(whole(in_.take(), take_name));
        enforce("solve", rules::solve(ring_, s_.facts, x, notation_.parse(in_.take())));
        in_.end_line();
      } else {
        return;
      }
    }
  }

  void except(long sign) {
    limit::nesting.check(++depth_);
    enforce("except", rules::except(ring_, s_.facts, notation_.parse(in_.take()), [&](long part) {
              if (part > 0) in_.end_line();  // only now, so that a missing fact is found on this line
              points(sign * part);
            }));
    --depth_;
  }

  void torus(long sign) {
    if (!in_.accept("torus")) in_.unexpected("a line that counts the points of a row with conditions", "points");
    unsigned p = 0;
    if (!in_.at_end_of_line()) {
      p = in_.number();
      enforce("torus", rules::prime(p));
    }
    enforce("torus", rules::torus(ring_, s_.facts, p));
    add_torus(sign, p);
    in_.end_line();
  }

  Share share_{{}, {}, in_.name()};
  rules::Tally tally_;
  unsigned forest_arcs_ = 0;  // of the row whose points are counted
};

}  // namespace checker
