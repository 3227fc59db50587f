// A space with its poset, and the action of its group. With 0 < 1 < the other elements, the canonical matrix is the
// least of its orbit in Belitskii's order.
#pragma once

#include <set>

#include "tests/mutation/judge/field.hpp"
#include "tests/mutation/judge/row.hpp"

namespace judge {

// All n² entries, the bottom row first.
using Square = std::vector<int>;

// Takes the SPACE, if there is one, from the front of the words.
Words take_space(Words& words);

class Space {
 public:
  // Without words, that of a plain claim.
  Space(const Words& words, int n);

  int n() const { return n_; }
  std::size_t relations() const { return relations_.size(); }
  // In Belitskii's order.
  const std::vector<Arc>& positions() const { return positions_; }
  bool has(Arc e) const;
  std::size_t cell(int i, int j) const {
    return static_cast<std::size_t>((n_ - i) * n_) + static_cast<std::size_t>(j - 1);
  }
  // Whether a given matrix has entries only where it may.
  bool admits(const Square& a) const;
  bool is_connected(const Square& a) const;
  // Whether every orbit can be walked over the field with q elements.
  bool is_small(int q) const;

  // The group is B if it scales, and otherwise U. The first walks the orbit, and the second suits large fields.
  Square least_by_walking(const Square& a, const Field& field, bool scales) const;
  Square least_by_elimination(Square a, const Field& field, bool scales) const;
  // The least matrix of each orbit, in ascending order. Valid until the next call, and kept for the field's size.
  const std::vector<Square>& all_least(const Field& field, bool scales) const;

 private:
  template <typename Entries>
  Entries conjugated(Entries a, Arc at, int t, const Field& field) const;
  Square conjugated(const Square& a, const Square& x, int t, const Field& field) const;
  int commutator(const Square& x, const Square& a, Arc e, const Field& field) const;
  Square with_forest_of_ones(Square a, const Field& field) const;
  std::vector<std::string> orbit(const std::string& a, const Field& field, bool scales) const;

  int n_;
  std::string kind_ = "nilpotent";
  std::set<Arc> relations_;
  std::vector<Arc> covers_;  // the relations with nothing between, which generate U
  std::vector<Arc> positions_;
  std::vector<std::size_t> dropped_;
};

}  // namespace judge
