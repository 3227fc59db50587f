// "Spaces and posets": the relations, and the positions of a matrix.
#pragma once

#include <bitset>
#include <vector>

#include "../failure.hpp"
#include "../position.hpp"

namespace checker::rules {

// `plain` is that of a claim without a SPACE. It has the positions of `nilpotent`.
enum class Kind { plain, nilpotent, dual, square };

// The pairs that generate the poset of a claim that names none.
inline std::vector<Position> chain(unsigned n) {
  std::vector<Position> pairs;
  for (unsigned i = 1; i < n; ++i) pairs.push_back({i, i + 1});
  return pairs;
}

class Space {
 public:
  Space() = default;
  // The poset is the transitive closure of the pairs, each of which has 1 <= i < j <= n.
  Space(Kind kind, unsigned n, const std::vector<Position>& pairs) : kind_(kind), n_(n), above_(n + 1) {
    for (const auto& [i, j] : pairs) above_[i][j] = true;
    for (unsigned i = n; i >= 1; --i) {
      for (unsigned j = i + 1; j <= n; ++j) {
        if (above_[i][j]) above_[i] |= above_[j];
      }
    }
  }

  Kind kind() const { return kind_; }
  bool plain() const { return kind_ == Kind::plain; }
  bool relation(unsigned k, unsigned l) const { return above_[k][l]; }

  bool has(Position p) const {
    return kind_ == Kind::square || (kind_ == Kind::dual ? relation(p.j, p.i) : relation(p.i, p.j));
  }

  // In Belitskii's order.
  std::vector<Position> positions() const {
    std::vector<Position> list;
    for (unsigned i = n_; i >= 1; --i) {
      for (unsigned j = 1; j <= n_; ++j) {
        if (has({i, j})) list.push_back({i, j});
      }
    }
    return list;
  }

 private:
  Kind kind_ = Kind::plain;
  unsigned n_ = 0;
  std::vector<std::bitset<limit::size.most + 1>> above_;
};

}  // namespace checker::rules
