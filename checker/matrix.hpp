// The matrix that reasons are about, as lists of the nonzero entries in each row and column. It refers to its
// polynomials and does not own them, so that the walk of a table adds and removes an arc at almost no cost.
#pragma once

#include "polynomial.hpp"
#include "tokens.hpp"

namespace checker {

class Matrix {
 public:
  struct Entry {
    unsigned index;  // its column in a row, its row in a column
    const Polynomial* value;
  };

  explicit Matrix(unsigned n) : n_(n), rows_(n + 1), columns_(n + 1) {}

  unsigned size() const { return n_; }
  const std::vector<Entry>& row(unsigned i) const { return rows_[i]; }
  const std::vector<Entry>& column(unsigned j) const { return columns_[j]; }

  // Null at a zero.
  const Polynomial* at(Position p) const {
    for (const Entry& entry : rows_[p.i]) {
      if (entry.index == p.j) return entry.value;
    }
    return nullptr;
  }

  void push(Position p, const Polynomial& value) {
    rows_[p.i].push_back({p.j, &value});
    columns_[p.j].push_back({p.i, &value});
  }
  // Undoes the last push, which was at p.
  void pop(Position p) {
    rows_[p.i].pop_back();
    columns_[p.j].pop_back();
  }

  // In Belitskii's order.
  std::vector<Position> positions() const {
    std::vector<Position> list;
    for (unsigned i = n_; i >= 1; --i) {
      for (unsigned j = i + 1; j <= n_; ++j) list.push_back({i, j});
    }
    return list;
  }

 private:
  unsigned n_;
  std::vector<std::vector<Entry>> rows_, columns_;
};

}  // namespace checker
