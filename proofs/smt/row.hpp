// A row of a table: a family of matrices in a space.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "proofs/smt/polynomial.hpp"
#include "proofs/smt/space.hpp"

namespace smt {

struct Position {
  int i = 0;
  int j = 0;

  // Belitskii's order: the bottom row first, and each row from left to right.
  bool operator<(const Position& other) const { return i != other.i ? i > other.i : j < other.j; }
  bool operator==(const Position& other) const = default;
};

// The index of an arc's parameter, or nothing for the weight 1.
using Weight = std::optional<std::size_t>;

struct Condition {
  Polynomial polynomial;  // has integer coefficients; its variables are the parameters' indices
  bool zero = true;       // POLY=0 or POLY!=0
};

struct Row {
  std::size_t line = 0;
  std::string text;  // as written, in printable ASCII
  int n = 0;
  Space space;
  std::map<Position, Weight> arcs;
  std::vector<std::string> parameters;  // in the order of their arcs
  std::vector<Condition> conditions;
};

}  // namespace smt
