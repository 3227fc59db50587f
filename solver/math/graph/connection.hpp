// Whether a partly decided matrix can still get a connected graph, in a space whose rows have no chains.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "solver/math/graph/scope.hpp"

namespace belitskii {

using Vertices = std::uint64_t;  // bit v - 1 for vertex v
constexpr Vertices vertex_bit(int v) { return Vertices{1} << (v - 1); }

// Each vertex's component.
struct ComponentMasks : std::array<Vertices, kMaxTableSize + 1> {
  explicit ComponentMasks(int n) : array{} {
    for (int v = 1; v <= n; v++) (*this)[ix(v)] = vertex_bit(v);
  }

  void set(Vertices component) {
    for (Vertices rest = component; rest != 0; rest &= rest - 1) (*this)[ix(std::countr_zero(rest) + 1)] = component;
  }
};

class Connection {
 public:
  Connection(int n, const std::vector<Position>& order) : from_(order.size() + 1, ComponentMasks(n)) {
    for (std::size_t e = order.size(); e-- > 0;) {
      from_[e] = from_[e + 1];
      from_[e].set(from_[e][ix(order[e].i)] | from_[e][ix(order[e].j)]);
    }
  }

  // Whether the arcs so far and the positions from e on join the two vertices.
  bool joins(Position ends, int e, const ComponentMasks& decided) const {
    const ComponentMasks& undecided = from_[ix(e)];
    const Vertices goal = undecided[ix(ends.j)] | decided[ix(ends.j)];
    Vertices reached = undecided[ix(ends.i)] | decided[ix(ends.i)];
    for (Vertices seen = vertex_bit(ends.i); (reached & goal) == 0;) {
      if (reached == seen) return false;
      const int v = std::countr_zero(reached & ~seen) + 1;
      seen |= vertex_bit(v);
      reached |= decided[ix(v)] | undecided[ix(v)];
    }
    return true;
  }

 private:
  std::vector<ComponentMasks> from_;  // by position, of the graph of the positions from there on
};

}  // namespace belitskii
