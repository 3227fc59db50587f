// The WALK of a table or a count, over the tree of canonical matrices. The checker chooses each next position itself,
// so a proof cannot leave out a branch. The undecided entries of A are held as zeros.
#pragma once

#include "graph.hpp"
#include "reasons.hpp"
#include "scope.hpp"

namespace checker::rules {

// In a plain scope. Arcs are set in order, so the front of a row is its first nonzero entry.
inline bool covered(const Matrix& a, Position e) {
  for (const unsigned k : a.column(e.j)) {
    if (k > e.i && a.row(k).front() == e.j) return true;
  }
  return false;
}

// With a SPACE.
inline bool fixed(const Space& space, const Matrix& a, Position e) {
  for (const unsigned l : a.column(e.j)) {
    if (space.relation(e.i, l)) return false;
  }
  for (const unsigned k : a.row(e.i)) {
    if (space.relation(k, e.j)) return false;
  }
  return true;
}

// The next three say whether deciding e, the first undecided position, would put A outside. It is not outside yet.

// For a zero, in a `connected` scope with a SPACE. `later` is the graph of the positions after e.
inline bool disconnects(const Components& arcs, const Components& later, Position e) {
  return !arcs.connected(e.i, e.j) && !later.connected(e.i, e.j) && arcs.with(later).count() > 1;
}

// For a zero, in a plain `connected` scope. A component's least vertex is never covered, so none is stranded before
// the first row. There, only the component of e's column can be.
inline bool strands(const Matrix& a, const Components& arcs, Position e) {
  if (e.i != 1 || arcs.connected(1, e.j)) return false;
  for (unsigned j = e.j + 1; j <= a.size(); ++j) {
    if (arcs.connected(e.j, j) && !covered(a, {1, j})) return false;
  }
  return true;
}

inline bool leaves_partition(const Matrix& a, const Chains& chains, Position e, bool arc) {
  return chains[e.i] == e.j ? !arc : arc && a.row(e.i).empty();
}

// In a count no position is fixed.
enum class Fixed { with_a_space, none };

// The proof is asked for four things:
//   decision(e, leaf)  the `split` lines of a DECISION, and to call `leaf` with their facts wherever a REASON is due;
//   reason(e, goal)    that REASON, once it holds;
//   below(e, walk)     to call `walk` once, now that e is an arc;
//   yield(f)           to yield A, which has f forest arcs.
template <typename Proof>
class Walk {
 public:
  Walk(State& s, const Scope& scope, Fixed fixed, Proof& proof)
      : s_(s), scope_(scope), has_fixed_(fixed == Fixed::with_a_space && !s.space.plain()), proof_(proof) {
    for (std::size_t t = positions_.size(); t-- > 0;) {
      from_[t] = from_[t + 1];
      from_[t].add(positions_[t]);
      if (positions_[t].i > scope.n - scope.cut) ++cut_;
    }
  }

  void run() {
    if (!outside_at_start()) walk({0, 1}, Components(scope_.n));
  }

 private:
  struct Decided {
    std::size_t count;  // of positions
    std::uint64_t h;    // the shard's hash
  };

  Decided after(Decided d, bool arc) const { return {d.count + 1, d.count < cut_ ? next_hash(d.h, arc) : d.h}; }

  bool outside_at_start() const {
    if (scope_.connected && from_[0].count() > 1) return true;
    return scope_.shard != 0 && cut_ == 0 && !in_shard(scope_, 1);
  }

  // Once the next position is decided to be an arc or a zero.
  bool outside(Decided d, const Components& arcs, bool arc) const {
    const Position e = positions_[d.count];
    if (scope_.connected && !arc) {
      if (s_.space.plain() ? strands(s_.a, arcs, e) : disconnects(arcs, from_[d.count + 1], e)) return true;
    }
    if (!scope_.chains.empty() && leaves_partition(s_.a, scope_.chains, e, arc)) return true;
    return d.count + 1 == cut_ && !in_shard(scope_, after(d, arc).h);
  }

  // WALK, for an A that is not outside. Each turn of the loop is steps 3 and 4, and then step 1 of the next WALK.
  void walk(Decided d, const Components& arcs) {
    for (; d.count < positions_.size(); d = after(d, false)) {
      const Position e = positions_[d.count];
      if (!(s_.space.plain() && covered(s_.a, e)) && !outside(d, arcs, true)) {
        if (has_fixed_ && fixed(s_.space, s_.a, e)) {
          walk_with_arc(d, arcs);
        } else {
          proof_.decision(e, [&] {
            if (proof_.reason(e, Goal::kept_or_removable).keeps()) walk_with_arc(d, arcs);
          });
        }
      }
      if (outside(d, arcs, false)) return;
    }
    proof_.yield(scope_.n - arcs.count());
  }

  // A forest arc gets the weight 1, and an arc that closes a cycle a new parameter.
  void walk_with_arc(Decided d, Components arcs) {
    const Position e = positions_[d.count];
    const bool forest_arc = arcs.add(e);
    s_.a.set(e, forest_arc ? one : s_.ring.new_variable());
    proof_.below(e, [&] { walk(after(d, true), arcs); });
    s_.a.unset(e);
    if (!forest_arc) --s_.ring.variables;
  }

  State& s_;
  const Scope& scope_;
  const bool has_fixed_;
  Proof& proof_;
  const std::vector<Position> positions_ = s_.space.positions();
  std::vector<Components> from_{positions_.size() + 1, Components(scope_.n)};  // of the positions from each one on
  std::size_t cut_ = 0;                                                        // how many positions choose the shard
};

}  // namespace checker::rules
