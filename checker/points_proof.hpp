// Reads a POINTS, for `claim count` or `claim orbits`. Its parameters have the names of those of a WALK.
#pragma once

#include "decisions.hpp"
#include "rules/points.hpp"

namespace checker {

class PointsProof : public Decisions {
 protected:
  // `expected` says in a message why a POINTS must come.
  PointsProof(Reader& in, const char* expected) : Decisions(in), expected_(expected) {}
  ~PointsProof() = default;

  // Reads a STEP that only this claim has, and says whether there was one.
  virtual bool further_step() { return false; }

  // Its value is added to `points_`.
  void points() {
    rules::points(ring_, s_.facts, [&] {
      steps();
      if (in_.accept("split")) {
        limit::facts.check(s_.facts.size() + 1);
        split([&] { points(); });
      } else if (in_.accept("except")) {
        except();
      } else if (in_.accept("absurd")) {
        absurd();
        in_.end_line();
      } else {
        torus();
      }
    });
  }

  rules::PointSum points_{ring_, s_.facts};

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

  void except() {
    limit::nesting.check(++depth_);
    enforce("except", points_.except(notation_.parse(in_.take()), [&](bool first) {
      if (first) in_.end_line();  // only now, so that a missing fact is found on this line
      points();
    }));
    --depth_;
  }

  void torus() {
    if (!in_.accept("torus")) in_.unexpected(expected_, "points");
    unsigned p = 0;
    if (!in_.at_end_of_line()) {
      p = in_.number();
      enforce("torus", rules::prime(p));
    }
    enforce("torus", points_.torus(p));
    in_.end_line();
  }

  const char* expected_;
};

}  // namespace checker
