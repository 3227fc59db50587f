// Z3's answers against a walk over the whole group, on right and wrong rows alike. An encoding that said unsat too
// readily would pass every correct table, and only a comparison like this one shows it.
#include <gtest/gtest.h>

#include <array>
#include <cstring>
#include <random>
#include <set>

#include "proofs/smt/examine.hpp"
#include "proofs/smt/solve.hpp"
#include "proofs/smt/table.hpp"
#include "tests/support/shell.hpp"

namespace smt {
namespace {

constexpr int kLargest = 6;

struct Grid {
  std::array<std::array<int, kLargest + 1>, kLargest + 1> entries{};

  int& operator()(int i, int j) { return entries[static_cast<std::size_t>(i)][static_cast<std::size_t>(j)]; }
  int operator()(int i, int j) const { return entries[static_cast<std::size_t>(i)][static_cast<std::size_t>(j)]; }
  bool operator==(const Grid& other) const = default;
  // Any order will do, and this one is quick even in an unoptimized build.
  bool operator<(const Grid& other) const { return std::memcmp(&entries, &other.entries, sizeof entries) < 0; }
};

// A space and its poset, worked out apart from the program's.
struct Shape {
  int n = 0;
  std::string space;
  std::string poset;  // in single digits, or empty for the chain
  Grid relations;
  std::set<Position> positions;

  explicit Shape(int size, std::string word = "nilpotent", std::string list = "")
      : n(size), space(std::move(word)), poset(std::move(list)) {
    for (std::size_t at = 0; at + 2 < poset.size(); at += 4) relations(poset[at] - '0', poset[at + 2] - '0') = 1;
    for (int i = n; i >= 1; --i) {
      for (int j = i + 1; j <= n; ++j) {
        if (poset.empty()) relations(i, j) = 1;
        for (int k = i + 1; k < j; ++k) relations(i, j) |= relations(i, k) & relations(k, j);
      }
    }
    for (int i = 1; i <= n; ++i) {
      for (int j = 1; j <= n; ++j) {
        if (space == "square" || (space == "dual" ? relations(j, i) : relations(i, j)) != 0) positions.insert({i, j});
      }
    }
  }

  // Takes the arcs each behind a |.
  Row row(const std::string& arcs, const std::string& conditions = "") const {
    const std::string size = std::to_string(n);
    return read_row(size + "x" + size + ": " + (arcs.empty() ? "-" : arcs.substr(1)) + conditions,
                    {read_space_kind(space), poset.empty() ? Poset() : Poset(poset)});
  }
};

std::string listed_arc(Position e) { return "|" + std::to_string(e.i) + "," + std::to_string(e.j); }

std::string random_condition(const std::string& names, std::mt19937& random) {
  if (names.empty() || random() % 2 == 0) return "";
  std::string text = std::string(" where ") + names.front() + "*" + names.back() + "-";
  text += std::to_string(random() % 5);
  return text + (random() % 2 == 0 ? "=0" : "!=0");
}

// Sparse rows are mostly canonical, and dense ones mostly not.
Row random_listed_row(const Shape& shape, std::size_t most_parameters, std::mt19937& random) {
  const std::size_t density = 1 + random() % 3;
  std::string arcs;
  std::string names;
  for (const Position e : shape.positions) {
    if (random() % 4 >= density) continue;
    arcs += listed_arc(e);
    if (names.size() == most_parameters || random() % 3 != 0) continue;
    names += static_cast<char>('a' + names.size());
    arcs += {'=', names.back()};
  }
  return shape.row(arcs, random_condition(names, random));
}

std::string random_row(int n, std::mt19937& random) {
  std::vector<std::string> chains;
  std::string arcs;
  std::string names;
  const char end = static_cast<char>('1' + n);
  for (char i = '1'; i < end; ++i) {
    const std::size_t chain = random() % std::min<std::size_t>(chains.size() + 1, 3);
    if (chain == chains.size()) chains.emplace_back();
    for (char j = static_cast<char>(i + 1); !chains[chain].empty() && j < end; ++j) {
      if (random() % 2 == 0) continue;
      arcs += {'|', chains[chain].back(), j};
      if (names.size() == 2 || random() % 2 == 0) continue;
      names += static_cast<char>('a' + names.size());
      arcs += {'=', names.back()};
    }
    chains[chain] += i;
  }
  std::string row;
  for (const std::string& chain : chains) row += "|" + chain;
  row = row.substr(1) + ": " + (arcs.empty() ? "-" : arcs.substr(1));
  return row + random_condition(names, random);
}

// Steps the digits through all values from `least` to p - 1, and returns false after the last.
bool advance(const std::vector<int*>& digits, int least, int p) {
  for (int* digit : digits) {
    if (++*digit < p) return true;
    *digit = least;
  }
  return false;
}

std::set<Grid> members_of(const Row& row, int p) {
  Grid a{};
  std::vector<int*> parameters;
  for (const auto& [e, weight] : row.arcs) {
    a(e.i, e.j) = 1;
    if (weight) parameters.push_back(&a(e.i, e.j));
  }
  const auto holds = [&](const Condition& condition) {
    const long value = condition.polynomial.evaluate([](const mpq_class& c) { return c.get_num().get_si(); },
                                                     [&](std::size_t k) { return *parameters[k]; });
    return (value % p == 0) == condition.zero;
  };
  std::set<Grid> members;
  do {
    if (std::all_of(row.conditions.begin(), row.conditions.end(), holds)) members.insert(a);
  } while (advance(parameters, 1, p));
  return members;
}

// Closes {a} under conjugation by the generators I + t·E_kl, which are diagonal for k = l. Entries outside the space
// are dropped only at the end, as in the definition.
std::set<Grid> orbit_of(const Grid& a, const Shape& shape, int p, bool with_diagonal) {
  const int n = shape.n;
  std::set<Grid> orbit = {a};
  for (std::vector<Grid> open = {a}; !open.empty();) {
    const Grid from = open.back();
    open.pop_back();
    for (int k = 1; k <= n; ++k) {
      for (int l = with_diagonal ? k : k + 1; l <= n; ++l) {
        if (k != l && shape.relations(k, l) == 0) continue;
        // 2 generates the units modulo 3 and 5, and its inverse is 1 + (p - 1) / 2.
        const int inverse = k == l ? (p - 1) / 2 : p - 1;
        Grid c = from;
        for (int j = 1; j <= n; ++j) c(k, j) = (c(k, j) + c(l, j)) % p;
        for (int i = 1; i <= n; ++i) c(i, l) = (c(i, l) + inverse * c(i, k)) % p;
        if (orbit.insert(c).second) open.push_back(c);
      }
    }
  }
  std::set<Grid> within;
  for (const Grid& c : orbit) {
    Grid kept;
    for (const auto [i, j] : shape.positions) kept(i, j) = c(i, j);
    within.insert(kept);
  }
  return within;
}

struct Truth {
  bool members = false;
  bool similar = false;
  std::set<Position> movable;

  bool answers(const Query& query) const {
    if (query.question == Question::arc) return movable.contains(query.e);
    return query.question == Question::similar ? similar : members;
  }
};

Truth walk(const Row& row, const Shape& shape, int p) {
  const std::set<Grid> members = members_of(row, p);
  Truth truth;
  truth.members = !members.empty();
  for (const Grid& a : members) {
    for (const Grid& c : orbit_of(a, shape, p, false)) {
      std::set<Position> changed;
      for (const auto [i, j] : shape.positions) {
        if (c(i, j) != a(i, j)) changed.insert({i, j});
      }
      if (!changed.empty()) truth.movable.insert(*changed.begin());
    }
    if (members.size() == 1 || truth.similar) continue;
    for (const Grid& c : orbit_of(a, shape, p, true)) truth.similar |= c != a && members.contains(c);
  }
  return truth;
}

TEST(Oracle, RandomRowsOverPrimeFields) {
  std::mt19937 random(4);
  Solver solver(0);
  std::set<std::pair<Question, bool>> seen;
  for (const auto& [n, p] : {std::pair{6, 2}, {5, 3}, {4, 5}}) {
    for (int round = 0; round < 60 * support::multiplier(); ++round) {
      const Row row = read_row(random_row(n, random));
      const Truth truth = walk(row, Shape(n), p);
      for (const Query& query : queries_of(row, {Field::Kind::prime, static_cast<unsigned>(p)})) {
        const bool expected = truth.answers(query);
        seen.emplace(query.question, expected);
        EXPECT_EQ(solver.answer(row, query).kind, expected ? Answer::Kind::sat : Answer::Kind::unsat)
            << row.text << " over GF(" << p << ") at " << query.e.i << "," << query.e.j;
      }
    }
  }
  EXPECT_EQ(seen.size(), 6U) << "each question must meet both answers";
}

// A matrix of zeros and ones as small as this has the same removable arcs in every characteristic.
TEST(Oracle, RandomMatricesOverTheRealAndComplexNumbers) {
  std::mt19937 random(5);
  Solver solver(0);
  std::set<bool> seen;
  for (int round = 0; round < 150 * support::multiplier(); ++round) {
    const Row row = read_row(random_row(5, random));
    if (!row.parameters.empty()) continue;
    const Truth truth = walk(row, Shape(5), 3);
    for (const Field& field : read_fields("R,C")) {
      for (const Query& query : queries_of(row, field)) {
        const bool expected = truth.movable.contains(query.e);
        seen.insert(expected);
        EXPECT_EQ(solver.answer(row, query).kind, expected ? Answer::Kind::sat : Answer::Kind::unsat) << row.text;
      }
    }
  }
  EXPECT_EQ(seen.size(), 2U);
}

// Each query and each control must get the walk's answer. Returns whether the walk faults the row.
bool compare_with_walk(Solver& solver, const Row& row, const Truth& truth, const Field& field,
                       std::set<std::pair<Question, bool>>& seen) {
  SCOPED_TRACE(row.text + " over " + field.name() + " in " + row.space.name());
  const auto kind = [](bool sat) { return sat ? Answer::Kind::sat : Answer::Kind::unsat; };
  bool faulted = false;
  for (const Query& query : queries_of(row, field)) {
    const bool about_members = query.question == Question::members;
    const bool expected = truth.answers(query);
    seen.emplace(query.question, expected);
    faulted = faulted || (expected && !about_members);
    EXPECT_EQ(solver.answer(row, query).kind, kind(expected)) << "at " << query.e.i << "," << query.e.j;
    if (expected) continue;
    EXPECT_EQ(solver.answer(row, control_of(query)).kind, kind(about_members || truth.members));
  }
  return faulted;
}

TEST(Oracle, RandomRowsInEachSpace) {
  std::mt19937 random(6);
  Solver solver(0);
  // In each poset the closure matters, or some vertices are unrelated.
  const std::vector<std::vector<std::pair<Shape, int>>> groups = {
      {{Shape(4, "nilpotent"), 3}, {Shape(3, "nilpotent"), 5}},
      {{Shape(4, "nilpotent", "1<3,2<3,3<4"), 5}, {Shape(5, "nilpotent", "1<2,1<3,2<4,3<4,3<5"), 3}},
      {{Shape(4, "dual"), 3}, {Shape(3, "dual"), 5}},
      {{Shape(4, "dual", "1<3,2<3,3<4"), 3}, {Shape(4, "dual", "1<2,1<3,2<4"), 3}},
      {{Shape(3, "square"), 3}, {Shape(2, "square"), 5}},
      {{Shape(4, "square", "1<2,2<4"), 3}, {Shape(3, "square", "1<3,2<3"), 5}, {Shape(2, "square", "-"), 3}},
  };
  for (const auto& group : groups) {
    std::set<std::pair<Question, bool>> seen;
    std::set<bool> faulted;
    for (const auto& [shape, p] : group) {
      for (int round = 0; round < 35 * support::multiplier(); ++round) {
        const Row row = random_listed_row(shape, 2, random);
        const Truth truth = walk(row, shape, p);
        const bool bad = compare_with_walk(solver, row, truth, {Field::Kind::prime, static_cast<unsigned>(p)}, seen);
        if (truth.members && row.arcs.size() > 1) faulted.insert(bad);
      }
    }
    SCOPED_TRACE(group[0].first.space + " " + group[0].first.poset);
    EXPECT_EQ(seen.size(), 6U) << "each question must meet both answers";
    EXPECT_EQ(faulted.size(), 2U) << "there must be good rows and bad ones";
  }
}

// The equations have at most three unknowns, and the coefficients 0, 1 and -1. No minor is then as large as 5, so GF(5)
// has the same removable arcs as R and C.
TEST(Oracle, MatricesInEachSpaceOverTheRealAndComplexNumbers) {
  std::mt19937 random(7);
  Solver solver(0);
  for (const Shape& shape : {Shape(3, "nilpotent"), Shape(4, "nilpotent", "1<2,2<4"), Shape(3, "dual"),
                             Shape(4, "dual", "1<3,3<4"), Shape(3, "square"), Shape(3, "square", "1<2,1<3")}) {
    std::set<std::pair<Question, bool>> seen;
    for (int round = 0; round < 15 * support::multiplier(); ++round) {
      const Row row = random_listed_row(shape, 0, random);
      const Truth truth = walk(row, shape, 5);
      for (const Field& field : read_fields("R,C")) compare_with_walk(solver, row, truth, field, seen);
    }
    EXPECT_EQ(seen.size(), 2U) << shape.space << " " << shape.poset;
  }
}

// Over GF(2) each matrix is a row, and the canonical one of an orbit is the first to have a zero where two differ.
TEST(Oracle, ExactlyTheLeastMatrixOfEachOrbitPasses) {
  Solver solver(0);
  for (const Shape& shape : {Shape(4, "nilpotent"), Shape(4, "nilpotent", "1<3,2<3,3<4"), Shape(4, "dual"),
                             Shape(4, "dual", "1<3,2<3,3<4"), Shape(2, "square"), Shape(3, "square", "1<3,2<3")}) {
    const auto spelling = [&](const Grid& c) {
      std::string digits;
      for (const auto [i, j] : shape.positions) digits += std::to_string(c(i, j));
      return digits;
    };
    Grid a;
    std::vector<int*> entries;
    entries.reserve(shape.positions.size());
    for (const auto [i, j] : shape.positions) entries.push_back(&a(i, j));
    do {
      std::string arcs;
      for (const Position e : shape.positions) arcs += a(e.i, e.j) == 0 ? "" : listed_arc(e);
      bool least = true;
      for (const Grid& c : orbit_of(a, shape, 2, false)) least = least && spelling(a) <= spelling(c);
      const Row row = shape.row(arcs);
      const auto ask = [&](const Query& query) { return solver.answer(row, query); };
      EXPECT_EQ(examine(row, {Field::Kind::prime, 2}, ask).verdict, least ? Verdict::passed : Verdict::refuted)
          << row.text << " in " << row.space.name();
    } while (advance(entries, 0, 2));
  }
}

}  // namespace
}  // namespace smt
