// Square matrices of polynomials, and their arithmetic.
#pragma once

#include "position.hpp"
#include "ring.hpp"

namespace checker {

class Matrix {
 public:
  explicit Matrix(unsigned n = 0) : n_(n), entries_(n * n), rows_(n + 1), columns_(n + 1) {}

  unsigned size() const { return n_; }
  unsigned index(Position p) const { return (p.i - 1) * n_ + p.j - 1; }
  const Polynomial& operator[](Position p) const { return entries_[index(p)]; }
  bool is_arc(Position p) const { return !(*this)[p].empty(); }
  // The j, or the i, for which the entry at (i,j) is not the zero polynomial, in the order in which they were set.
  const std::vector<unsigned>& row(unsigned i) const { return rows_[i]; }
  const std::vector<unsigned>& column(unsigned j) const { return columns_[j]; }

  // The entry must be zero so far.
  void set(Position p, Polynomial value) {
    if (value.empty()) return;
    entries_[index(p)] = std::move(value);
    rows_[p.i].push_back(p.j);
    columns_[p.j].push_back(p.i);
  }
  // The entry must be the last that was set.
  void unset(Position p) {
    entries_[index(p)].clear();
    rows_[p.i].pop_back();
    columns_[p.j].pop_back();
  }

 private:
  unsigned n_;
  std::vector<Polynomial> entries_;
  std::vector<std::vector<unsigned>> rows_, columns_;
};

// scalar * left * right
struct MatrixProduct {
  const Polynomial& scalar;
  const Matrix& left;
  const Matrix& right;
};

// An entry of x - y. Each counts as a line of its own.
inline Polynomial difference_at(Ring& ring, Position p, const MatrixProduct& x, const MatrixProduct& y) {
  const auto entry = [&](const Matrix& left, const Matrix& right) {
    Sum sum;
    ring.work.scan(left.size());
    for (const unsigned k : left.row(p.i)) {
      if (right.is_arc({k, p.j})) ring.add(sum, 1, left[{p.i, k}], right[{k, p.j}]);
    }
    return ring.value(sum);
  };
  ring.work.count_as_new_line();
  return ring.difference(x.scalar, entry(x.left, x.right), y.scalar, entry(y.left, y.right));
}

struct Entry {
  Position at;
  Polynomial value;
};

// A matrix as a list of some entries. The others are zero.
using Sparse = std::span<const Entry>;

inline const Polynomial& entry_at(Sparse entries, Position p) {
  const auto entry = std::find_if(entries.begin(), entries.end(), [&](const Entry& e) { return e.at == p; });
  return entry == entries.end() ? zero : entry->value;
}

// A matrix of sums. It is used again and again, so that a witness costs its own length, and not the matrix's size.
class Sums {
 public:
  explicit Sums(Ring& ring) : ring_(ring) {}

  // Adds sign * x * (the entry of a at `from`) to the sum at `to`.
  void add(Position to, long sign, const Polynomial& x, const Matrix& a, Position from) {
    const unsigned index = a.index(to);
    if (index >= sums_.size()) sums_.resize(index + 1);
    if (sums_[index].terms.empty()) used_.emplace_back(to, index);
    ring_.add(sums_[index], sign, x, a[from]);
  }

  // The sums that are not the zero polynomial, until the next call. All sums start again from zero.
  Sparse take() {
    values_.clear();
    for (const auto& [at, index] : used_) {
      Polynomial value = ring_.value(sums_[index]);
      if (!value.empty()) values_.push_back({at, std::move(value)});
    }
    used_.clear();
    return values_;
  }

 private:
  Ring& ring_;
  std::vector<Sum> sums_;
  std::vector<std::pair<Position, unsigned>> used_;  // all sums that are not empty, and perhaps others
  std::vector<Entry> values_;
};

}  // namespace checker
