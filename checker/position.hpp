// A place in a matrix, counted from 1.
#pragma once

namespace checker {

struct Position {
  unsigned i = 0;
  unsigned j = 0;

  bool operator==(const Position&) const = default;
  bool operator<(Position other) const { return i > other.i || (i == other.i && j < other.j); }  // Belitskii's order
};

}  // namespace checker
