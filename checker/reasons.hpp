// Reasons: the proofs that one position of a matrix is kept or removable.
#pragma once

#include "facts.hpp"
#include "matrix.hpp"

namespace checker {

// What a reason is meant to show, which says which of `keep` and `remove` it may use.
enum class Goal { anything, kept, removable, kept_or_removable };

class Reasons {
 public:
  Reasons(Reader& in, Ring& ring, Facts& facts, const Matrix& a)
      : in_(in), ring_(ring), facts_(facts), a_(a), cells_((a.size() + 1) * (a.size() + 1)) {}

  // Takes the position that starts a line, which must be e.
  void start_line(Position e) {
    const std::string_view token = in_.peek();
    if (token.empty() || !is_digit(token[0]) || parse_entry(token, a_.size()) != e) {
      in_.unexpected("a line for the position " + e.text(), "order");
    }
    in_.take();
  }

  // A REASON whose first line has been started. Says whether it keeps.
  bool reason(Position e, Goal goal) {
    keeps_ = removes_ = false;
    cases(e, goal);
    return keeps_;
  }

  // The line that ends a run of lemmas, for a caller that has read the run itself.
  void conclusion(Position e, Goal goal) {
    if (in_.accept("remove")) {
      require(goal != Goal::kept, "remove", "this arc must be kept");
      removes_ = true;
      remove(e);
    } else if (in_.accept("keep")) {
      require(goal != Goal::removable, "keep", "this arc must be removed");
      keeps_ = true;
      keep(e);
    } else if (in_.accept("absurd")) {
      facts_.absurd();
    } else {
      in_.unexpected("a rule");
    }
    require(goal != Goal::kept_or_removable || !keeps_ || !removes_, "cases", "a decision both keeps and removes");
  }

 private:
  struct Cell {
    Sum sum;
    std::uint64_t summed = 0;   // the last witness that added to the sum
    std::uint64_t written = 0;  // the last witness with a term here
  };

  void cases(Position e, Goal goal) {
    if (in_.accept("cases")) {
      facts_.split([&] {
        start_line(e);
        cases(e, goal);
      });
    } else {
      facts_.with_lemmas([&] { start_line(e); }, [&] { conclusion(e, goal); });
    }
  }

  // The sums are the entries of [X,A] up to e.
  void remove(Position e) {
    read_witness(e, "remove", [&](Position p, const Polynomial& x) {
      for (const auto& [j, entry] : a_.row(p.j)) {
        if (!e.before({p.i, j})) sum({p.i, j}).add(1, x, *entry);
      }
      for (const auto& [i, entry] : a_.column(p.i)) {
        if (!e.before({i, p.j})) sum({i, p.j}).add(-1, x, *entry);
      }
    });
    for (const Position p : summed_) {
      if (p != e) facts_.demand(ring_.value(cell(p).sum), Is::zero, "remove", "[X,A]", p);
    }
    facts_.demand(ring_.value(sum(e)), Is::nonzero, "remove", "[X,A]", e);
  }

  // The sum at (k,l) is the pairing of Y with [E_kl,A].
  void keep(Position e) {
    read_witness(e, "keep", [&](Position p, const Polynomial& y) {
      if (p == e) facts_.demand(y, Is::nonzero, "keep", "Y", e);
      for (const auto& [l, entry] : a_.column(p.j)) {
        if (l > p.i) sum({p.i, l}).add(1, y, *entry);
      }
      for (const auto& [k, entry] : a_.row(p.i)) {
        if (k < p.j) sum({k, p.j}).add(-1, y, *entry);
      }
    });
    if (cell(e).written != witness_) facts_.demand({}, Is::nonzero, "keep", "Y", e);
    for (const Position p : summed_) {
      facts_.demand(ring_.value(cell(p).sum), Is::zero, "keep", "the change of Y under the ESO", p);
    }
  }

  // Sets all sums to zero, and calls `visit` with the position and the coefficient of each TERM.
  template <typename Visit>
  void read_witness(Position e, const char* rule, Visit visit) {
    ++witness_;
    summed_.clear();
    do {
      std::string_view text = in_.take();
      const Polynomial& coefficient = skip(text, '+')   ? one
                                      : skip(text, '-') ? minus_one
                                                        : ring_.parse(take_group(text));
      const Position p = parse_position(text, a_.size());
      require(!e.before(p), rule, "a term lies after the position");
      require(cell(p).written != witness_, rule, "two terms have the same position");
      cell(p).written = witness_;
      visit(p, coefficient);
    } while (!in_.at_end_of_line());
  }

  Cell& cell(Position p) { return cells_[p.i * (a_.size() + 1) + p.j]; }

  [[gnu::always_inline]] Sum& sum(Position p) {
    Cell& c = cell(p);
    if (c.summed != witness_) {
      c.summed = witness_;
      c.sum.clear();
      summed_.push_back(p);
    }
    return c.sum;
  }

  Reader& in_;
  Ring& ring_;
  Facts& facts_;
  const Matrix& a_;
  std::vector<Cell> cells_;
  std::vector<Position> summed_;  // the sums of the current witness; all others are zero
  std::uint64_t witness_ = 0;
  bool keeps_ = false, removes_ = false;
};

}  // namespace checker
