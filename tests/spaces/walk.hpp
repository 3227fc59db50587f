// Every orbit of a space over a small prime field, found by applying the group's generators, with no theory.
#pragma once

#include <gmock/gmock.h>

#include <random>
#include <vector>

#include "solver/library/belitskii.hpp"
#include "tests/support/shell.hpp"

namespace spaces {

using namespace belitskii;

inline constexpr std::array kKinds{Space::Kind::kNilpotent, Space::Kind::kDual, Space::Kind::kSquare};

// A matrix is a number in base p, whose highest digit is its first position. So the least of an orbit is canonical.
class OrbitWalk {
 public:
  OrbitWalk(const Space& space, int n, int p, Group group);

  int matrices() const { return static_cast<int>(least_.size()); }
  int least(int matrix) const { return least_[ix(matrix)]; }
  // Each orbit's least matrix, with its size.
  std::map<int, int> orbits() const;

  Matrix matrix(int number) const;
  int number(const Matrix& a) const;

 private:
  int conjugated(int number, Position at, int value) const;

  int n_;
  int p_;
  std::vector<Position> order_;
  std::vector<int> least_;
};

// Each pair is a relation with this chance.
Poset random_poset(int n, int percent, std::mt19937& random);

// With small entries, of which this share is zero.
Matrix random_member(const Space& space, int n, Field field, int percent, std::mt19937& random);
// G A G^-1 for a random G of the group, without the entries that the space drops.
Matrix random_conjugate(const Matrix& a, const Space& space, Group group, std::mt19937& random);
Matrix projected(Matrix a, const Space& space);

// The checker's verdict on all of them, in one run.
void expect_verified(const std::vector<std::string>& certificates);

}  // namespace spaces
