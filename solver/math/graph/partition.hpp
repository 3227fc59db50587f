// A partition of 1 to n into chains, which is a subpermutation in N_n (Lemma 3.1).
#pragma once

#include <compare>
#include <vector>

#include "solver/base/position.hpp"

namespace belitskii {

constexpr int kMaxVertices = 256;

class Partition {
 public:
  Partition() = default;
  // The chains that these arcs form. Throws InputError if two arcs share a tail or a head.
  Partition(int n, const std::vector<Position>& chain_arcs);

  // Outside the plain space a row has no chains, and all its arcs are extra. Each vertex then stands alone here.
  static Partition none(int n);

  bool has_chains() const { return has_chains_; }
  int size() const { return static_cast<int>(successor_.size()); }
  // The paper's i+ and j-. They are 0 for a chain's head, its last vertex, and for its tail, its first.
  int successor(int i) const { return successor_[ix(i - 1)]; }
  int predecessor(int j) const { return predecessor_[ix(j - 1)]; }

  // Sorted by their least vertex.
  std::vector<std::vector<int>> chains() const;
  // In Belitskii's order.
  std::vector<Position> chain_arcs() const;

  // Fewer chains first, and then as their lists of chains compare. The sizes must agree.
  bool listed_before(const Partition& other) const;

  bool operator==(const Partition&) const = default;

 private:
  std::vector<int> successor_;
  std::vector<int> predecessor_;
  bool has_chains_ = true;
};

}  // namespace belitskii
