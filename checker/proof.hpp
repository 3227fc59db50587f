// What the proofs of all claims share: a matrix, the facts, and the rules about one position of the matrix.
#pragma once

#include "facts.hpp"
#include "matrix.hpp"

namespace checker {

// Which of `keep` and `remove` a reason may use: both, the first, the second, or either one alone.
enum class Goal { anything, kept, removable, kept_or_removable };

class Proof {
 protected:
  explicit Proof(Reader& in, unsigned n = 0) : in_(in), a_(n) {}

  // Takes the position that starts a line, which must be e.
  void start_line(Position e) {
    if (!starts_with_digit(in_.peek()) || parse_entry(in_.peek(), a_.size()) != e) {
      in_.unexpected(join("a line for the position ", e), "order");
    }
    in_.take();
  }

  // A REASON whose first line has been started. Says whether it keeps.
  bool reason(Position e, Goal goal) {
    keeps_ = removes_ = false;
    cases(e, goal);
    return keeps_;
  }

  // The line that ends a run of lemmas.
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
      facts_.identity("absurd");
      absurd_ = absurd_ || !facts_.inside_split();
    } else {
      in_.unexpected("a rule");
    }
    require(goal != Goal::kept_or_removable || !keeps_ || !removes_, "cases", "a decision both keeps and removes");
  }

  void cycle(Position e, const std::set<Position>& forest) {
    start_line(e);
    if (!in_.accept("cycle")) in_.unexpected("'cycle', since the arc closes one", "cycle");
    unsigned vertex = in_.number();
    require(vertex == e.i, "cycle", "the path does not start where the arc starts");
    for (std::set<unsigned> seen{vertex}; !in_.at_end_of_line();) {
      const unsigned next = in_.number();
      const Position step{std::min(vertex, next), std::max(vertex, next)};
      require(forest.contains(step) && step < e, "cycle", "a step is not a forest arc before this one");
      require(seen.insert(next).second, "cycle", "a vertex is repeated");
      vertex = next;
    }
    require(vertex == e.j, "cycle", "the path does not end where the arc ends");
    in_.end_line();
  }

  Reader& in_;
  Ring ring_{in_};
  Facts facts_{in_, ring_};
  Matrix a_;             // the matrix that reasons are about
  bool absurd_ = false;  // whether a reason has refuted the claim's own facts

 private:
  void cases(Position e, Goal goal) {
    if (!in_.accept("cases")) return facts_.with_lemmas([&] { start_line(e); }, [&] { conclusion(e, goal); });
    facts_.split([&] {
      start_line(e);
      cases(e, goal);
    });
  }

  // The sums are the entries of [X,A] up to e.
  void remove(Position e) {
    witness(e, "remove", [&](Position p, const Polynomial& x) {
      for (unsigned j = p.j; j <= a_.size() && !(e < Position{p.i, j}); ++j) add({p.i, j}, 1, x, a_[{p.j, j}]);
      for (unsigned i = p.i; !(e < Position{i, p.j}); --i) add({i, p.j}, -1, x, a_[{i, p.i}]);
    });
    const Polynomial change = ring_.value(sum(e));
    demand_zero_sums("remove", "[X,A] at ");
    facts_.demand(change, Is::nonzero, "remove", "[X,A] at ", e);
  }

  // The sum at (k,l) is the pairing of Y with [E_kl,A].
  void keep(Position e) {
    witness(e, "keep", [&](Position p, const Polynomial& y) {
      if (p == e) facts_.demand(y, Is::nonzero, "keep", "Y at ", e);
      for (unsigned l = p.i + 1; l <= p.j; ++l) add({p.i, l}, 1, y, a_[{l, p.j}]);
      for (unsigned k = p.i; k < p.j; ++k) add({k, p.j}, -1, y, a_[{p.i, k}]);
    });
    if (last_term_[a_.index(e)] != witnesses_) facts_.demand({}, Is::nonzero, "keep", "Y at ", e);
    demand_zero_sums("keep", "the change of Y under the ESO at ");
  }

  // Calls `visit` with the position and the coefficient of each TERM on the rest of the line.
  void witness(Position e, const char* rule, auto visit) {
    sums_.resize(a_.size() * a_.size());
    last_term_.resize(sums_.size());
    ++witnesses_;
    std::uint64_t terms = 0;
    do {
      std::string_view text = in_.take();
      const Polynomial* unit = skip(text, '+') ? &one : skip(text, '-') ? &minus_one : nullptr;
      const Polynomial parsed = unit != nullptr ? Polynomial() : ring_.parse(take_group(text));
      const Position p = parse_position(text, a_.size());
      require(!(e < p), rule, "a term lies after the position");
      require(std::exchange(last_term_[a_.index(p)], witnesses_) != witnesses_, rule,
              "two terms have the same position");
      visit(p, unit != nullptr ? *unit : parsed);
      ++terms;
    } while (!in_.at_end_of_line());
    ring_.scan(terms * 2 * a_.size());
  }

  Sum& sum(Position p) { return sums_[a_.index(p)]; }

  void add(Position p, long sign, const Polynomial& x, const Polynomial& entry) {
    if (entry.empty()) return;
    if (sum(p).terms.empty()) summed_.push_back(p);
    ring_.add(sum(p), sign, x, entry);
  }

  // Taking its value empties a sum, so this leaves them all empty for the next witness.
  void demand_zero_sums(const char* rule, const char* what) {
    for (const Position p : summed_) facts_.demand(ring_.value(sum(p)), Is::zero, rule, what, p);
    summed_.clear();
  }

  // These are members so that a witness costs its own length, and not the size of the matrix.
  std::vector<Sum> sums_;
  std::vector<Position> summed_;          // the positions of all sums that are not empty, and perhaps others
  std::vector<std::uint64_t> last_term_;  // for each position, the number of the last witness with a term there
  std::uint64_t witnesses_ = 0;
  bool keeps_ = false, removes_ = false;
};

}  // namespace checker
