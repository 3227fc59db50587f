// Reads a POINTS, for `claim count` or `claim orbits`. Its parameters have the names of those of a WALK.
#pragma once

#include "decisions.hpp"
#include "rules/count.hpp"
#include "rules/points.hpp"

namespace checker {

class PointsProof : public Decisions {
 protected:
  // `expected` says in a message why a POINTS must come.
  PointsProof(Reader& in, const char* expected) : Decisions(in), expected_(expected) {}
  ~PointsProof() = default;

  // Reads a STEP that only this claim has, and says whether there was one.
  virtual bool further_step() { return false; }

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

  // Counts the value of a `torus`, in the characteristic p, or for p = 0 in all.
  void add_torus(long sign, unsigned p) { tally_.add(sign, forest_arcs_ + rules::parameters(ring_), p); }
  // Of all that has been counted since the last call.
  rules::Count take_sum() { return std::exchange(tally_, {}).sum(ring_); }

  unsigned forest_arcs_ = 0;  // of the row whose points are counted, if there is one

 private:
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
      } else if (!further_step()) {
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
    if (!in_.accept("torus")) in_.unexpected(expected_, "points");
    unsigned p = 0;
    if (!in_.at_end_of_line()) {
      p = in_.number();
      enforce("torus", rules::prime(p));
    }
    enforce("torus", rules::torus(ring_, s_.facts, p));
    add_torus(sign, p);
    in_.end_line();
  }

  const char* expected_;
  rules::Tally tally_;
};

}  // namespace checker
