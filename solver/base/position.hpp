// Positions above the diagonal, in Belitskii's order: the bottom row first, each row from left to right.
#pragma once

#include <compare>
#include <cstddef>
#include <vector>

namespace belitskii {

// Vertices and counts are ints, and containers want size_t.
constexpr std::size_t ix(int index) { return static_cast<std::size_t>(index); }

// Rows and columns count from 1.
struct Position {
  int i = 0;
  int j = 0;

  bool operator==(const Position&) const = default;
  std::strong_ordering operator<=>(const Position& other) const { return i != other.i ? other.i <=> i : j <=> other.j; }
};

constexpr int position_count(int n) { return n * (n - 1) / 2; }

// How many positions come before p.
constexpr int position_index(int n, Position p) { return position_count(n - p.i) + p.j - p.i - 1; }

inline std::vector<Position> belitskii_order(int n) {
  std::vector<Position> order;
  for (int i = n - 1; i >= 1; i--) {
    for (int j = i + 1; j <= n; j++) order.push_back({i, j});
  }
  return order;
}

}  // namespace belitskii
