// Where a row's matrices and their conjugators may have entries.
#pragma once

#include <array>
#include <bitset>
#include <memory>
#include <string>
#include <string_view>

namespace smt {

constexpr int kMaxSize = 64;

class Poset {
 public:
  Poset() = default;  // the chain, on any number of vertices
  // The transitive closure of a list such as `1<3,2<3`, or of `-`. Throws Unusable or PastLimit.
  explicit Poset(std::string_view list);

  bool precedes(int i, int j) const;
  bool precedes_or_is(int i, int j) const { return i == j || precedes(i, j); }
  // The largest vertex that the list names, or 0.
  int largest() const { return listed_ ? listed_->largest : 0; }
  // Whether both are posets on 1 to n, and the same one.
  bool agrees(const Poset& other, int n) const;
  // In words, with the shortest list that gives it.
  std::string name() const { return listed_ ? listed_->name : "the chain as its poset"; }

 private:
  using Vertices = std::bitset<kMaxSize + 1>;
  struct Listed {
    std::array<Vertices, kMaxSize + 1> above;
    int largest = 0;
    std::string name;
  };

  std::shared_ptr<const Listed> listed_;  // shared, since each row holds its poset
};

struct Space {
  // `plain` has the positions of `nilpotent` with the chain, but its rows are written with chains.
  enum class Kind { plain, nilpotent, dual, square };
  Kind kind = Kind::plain;
  Poset poset;

  bool plain() const { return kind == Kind::plain; }
  bool has_position(int i, int j) const;
  // As in "the space dual, with the poset 1<3,2<3".
  std::string name() const;
};

// Throws Unusable.
Space::Kind read_space_kind(std::string_view word);

}  // namespace smt
