// A square matrix of polynomials, and its graph.
#pragma once

#include <numeric>
#include <set>

#include "polynomial.hpp"
#include "tokens.hpp"

namespace checker {

// The components of a graph that is built arc by arc.
class Components {
 public:
  explicit Components(unsigned n) : label_(n + 1) { std::iota(label_.begin(), label_.end(), 0); }

  bool connected(unsigned i, unsigned j) const { return label_[i] == label_[j]; }

  // Says whether e is a forest arc.
  bool add(Position e) {
    const unsigned from = label_[e.i];
    const unsigned to = label_[e.j];
    if (from != to) std::replace(label_.begin(), label_.end(), from, to);
    return from != to;
  }

 private:
  std::vector<unsigned> label_;
};

class Matrix {
 public:
  explicit Matrix(unsigned n = 0) : n_(n), entries_(n * n) {}

  unsigned size() const { return n_; }
  unsigned index(Position p) const { return (p.i - 1) * n_ + p.j - 1; }
  Polynomial& operator[](Position p) { return entries_[index(p)]; }
  const Polynomial& operator[](Position p) const { return entries_[index(p)]; }
  bool is_arc(Position p) const { return !(*this)[p].empty(); }

  // In Belitskii's order.
  std::vector<Position> positions() const {
    std::vector<Position> list;
    for (unsigned i = n_; i >= 1; --i) {
      for (unsigned j = i + 1; j <= n_; ++j) list.push_back({i, j});
    }
    return list;
  }

  std::set<Position> forest_arcs() const {
    std::set<Position> forest;
    Components components(n_);
    for (const Position e : positions()) {
      if (is_arc(e) && components.add(e)) forest.insert(e);
    }
    return forest;
  }

 private:
  unsigned n_;
  std::vector<Polynomial> entries_;
};

}  // namespace checker
