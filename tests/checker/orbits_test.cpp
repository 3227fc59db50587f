// `keep`, `remove` and `fixed` against the action of the group itself: over GF(2), for n = 3, in each space and poset.
#include <gtest/gtest.h>

#include "checker/rules/walk.hpp"

namespace checker::rules {
namespace {

// A 3 x 3 matrix over GF(2) has one bit for each entry.
unsigned bit_of(Position p) { return 1U << (3 * p.i + p.j - 4); }

unsigned times(unsigned x, unsigned y) {
  unsigned result = 0;
  for (unsigned t = 0; t < 27; ++t) {
    const unsigned i = t / 9 + 1, k = t / 3 % 3 + 1, j = t % 3 + 1;
    if ((x & bit_of({i, k})) != 0 && (y & bit_of({k, j})) != 0) result ^= bit_of({i, j});
  }
  return result;
}

// All matrices with entries only at these positions, each as bits and as terms.
std::vector<std::pair<unsigned, std::vector<Entry>>> matrices_on(const std::vector<Position>& positions) {
  std::vector<std::pair<unsigned, std::vector<Entry>>> list(1);
  for (const Position p : positions) {
    for (auto [entries, terms] : std::vector(list)) {
      terms.push_back({p, one});
      list.emplace_back(entries | bit_of(p), terms);
    }
  }
  return list;
}

void expect_rules_follow_the_group(const Space& space, const std::vector<Position>& relations) {
  const Progress nothing;
  const auto matrices = matrices_on(space.positions());
  const auto xs = matrices_on(relations);
  for (std::size_t k = 0; k<matrices.size(); k += matrices.size()> 8 ? 5U : 1U) {
    const auto& [a, entries] = matrices[k];
    Ring ring(nothing);
    ring.over_field = true;
    ring.quotient.emplace(2, Element{0, 1});
    State s{ring, space, Matrix(3)};
    for (const Entry& entry : entries) s.a.set(entry.at, one);
    unsigned up_to_e = 0;
    for (const Position e : space.positions()) {
      up_to_e |= bit_of(e);
      bool moves = false, removed = false, kept = false;
      for (const auto& [x, terms] : xs) {
        const unsigned u = x | bit_of({1, 1}) | bit_of({2, 2}) | bit_of({3, 3});
        const unsigned inverse = u ^ times(x, x);
        moves = moves || ((times(times(u, a), inverse) ^ a) & up_to_e) == bit_of(e);
        removed = removed || !remove(s, e, terms);
      }
      for (const auto& [y, terms] : matrices) kept = kept || ((y & ~up_to_e) == 0 && !keep(s, e, terms));
      ASSERT_EQ(removed, moves) << a << " at " << e.i << "," << e.j;
      ASSERT_EQ(kept, !moves) << a << " at " << e.i << "," << e.j;
      ASSERT_FALSE(moves && fixed(space, s.a, e)) << a << " at " << e.i << "," << e.j;
    }
  }
}

}  // namespace

TEST(Orbits, APositionHasAWitnessOfExactlyTheRightKind) {
  const Position a{1, 2}, b{2, 3}, c{1, 3};
  for (const auto& poset : std::vector<std::vector<Position>>{{}, {a}, {b}, {c}, {a, c}, {b, c}, {a, b, c}}) {
    for (const Kind kind : {Kind::nilpotent, Kind::dual, Kind::square})
      expect_rules_follow_the_group(Space(kind, 3, poset), poset);
  }
}

}  // namespace checker::rules
