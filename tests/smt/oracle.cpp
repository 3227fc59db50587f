// Z3's answers against a walk over the whole group, on right and wrong rows alike. An encoding that said unsat too
// readily would pass every correct table, and only a comparison like this one shows it.
#include <gtest/gtest.h>

#include <array>
#include <random>
#include <set>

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
  bool operator<(const Grid& other) const { return entries < other.entries; }
};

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
  if (names.empty() || random() % 2 == 0) return row;
  row += std::string(" where ") + names.front() + "*" + names.back() + "-";
  row += std::to_string(random() % 5);
  return row + (random() % 2 == 0 ? "=0" : "!=0");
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

// Closes {a} under conjugation by the generators I + t·E_kl, which are diagonal for k = l.
std::set<Grid> orbit_of(const Grid& a, int n, int p, bool with_diagonal) {
  std::set<Grid> orbit = {a};
  for (std::vector<Grid> open = {a}; !open.empty();) {
    const Grid from = open.back();
    open.pop_back();
    for (int k = 1; k <= n; ++k) {
      for (int l = with_diagonal ? k : k + 1; l <= n; ++l) {
        // 2 generates the units modulo 3 and 5, and its inverse is 1 + (p - 1) / 2.
        const int inverse = k == l ? (p - 1) / 2 : p - 1;
        Grid c = from;
        for (int j = 1; j <= n; ++j) c(k, j) = (c(k, j) + c(l, j)) % p;
        for (int i = 1; i <= n; ++i) c(i, l) = (c(i, l) + inverse * c(i, k)) % p;
        if (orbit.insert(c).second) open.push_back(c);
      }
    }
  }
  return orbit;
}

struct Truth {
  bool members = false;
  bool similar = false;
  std::set<Position> movable;
};

Truth walk(const Row& row, int p) {
  const std::set<Grid> members = members_of(row, p);
  Truth truth;
  truth.members = !members.empty();
  for (const Grid& a : members) {
    for (const Grid& c : orbit_of(a, row.n, p, false)) {
      std::set<Position> changed;
      for (int i = 1; i <= row.n; ++i) {
        for (int j = i + 1; j <= row.n; ++j) {
          if (c(i, j) != a(i, j)) changed.insert({i, j});
        }
      }
      if (!changed.empty()) truth.movable.insert(*changed.begin());
    }
    if (members.size() == 1 || truth.similar) continue;
    for (const Grid& c : orbit_of(a, row.n, p, true)) truth.similar |= c != a && members.contains(c);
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
      const Truth truth = walk(row, p);
      for (const Query& query : queries_of(row, {Field::Kind::prime, static_cast<unsigned>(p)})) {
        const bool expected = query.question == Question::arc       ? truth.movable.contains(query.e)
                              : query.question == Question::similar ? truth.similar
                                                                    : truth.members;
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
    const Truth truth = walk(row, 3);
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

}  // namespace
}  // namespace smt
