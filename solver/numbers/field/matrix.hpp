// Square matrices over a field, with exact arithmetic. Rows and columns count from 1, as positions do.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/base/position.hpp"
#include "solver/numbers/field/field.hpp"

namespace belitskii {

constexpr int kMaxMatrixSize = 256;

// Throws LimitError past kMaxMatrixSize.
void require_matrix_size(std::size_t n);

struct Entry {
  Position at;
  Element value;

  bool operator==(const Entry&) const = default;
};

// Arithmetic on matrices of different fields or sizes throws std::invalid_argument.
class Matrix {
 public:
  // 0 x 0, over Q.
  Matrix() = default;
  // The zero matrix. Throws LimitError past kMaxMatrixSize.
  Matrix(Field field, int n);
  // From rows of integers, which must form a square.
  Matrix(Field field, const std::vector<std::vector<long>>& rows);
  static Matrix identity(Field field, int n);

  Field field() const { return field_; }
  int size() const { return n_; }

  // What is stored must be in the matrix's field.
  Element& operator()(int i, int j) { return entries_[ix((i - 1) * n_ + j - 1)]; }
  const Element& operator()(int i, int j) const { return entries_[ix((i - 1) * n_ + j - 1)]; }
  Element& operator[](Position at) { return (*this)(at.i, at.j); }
  const Element& operator[](Position at) const { return (*this)(at.i, at.j); }

  bool is_upper_triangular() const;
  bool is_strictly_upper_triangular() const;
  bool is_diagonal() const;
  // The positions of the nonzero entries above the diagonal, in Belitskii's order.
  std::vector<Position> arcs() const;

  // The matrix with only the diagonal entries.
  Matrix diagonal() const;
  Matrix transposed() const;
  // The principal submatrix on these vertices.
  Matrix submatrix(const std::vector<int>& vertices) const;
  // Empty if the matrix is singular.
  std::optional<Matrix> inverse() const;

  friend Matrix operator+(const Matrix& a, const Matrix& b);
  friend Matrix operator-(const Matrix& a, const Matrix& b);
  friend Matrix operator*(const Matrix& a, const Matrix& b);
  friend Matrix operator*(const Element& scalar, const Matrix& a);

  bool operator==(const Matrix&) const = default;

 private:
  Field field_;
  int n_ = 0;
  std::vector<Element> entries_;
};

// G^-1 A. Throws std::domain_error if G is singular.
Matrix left_quotient(const Matrix& g, const Matrix& a);

// G A G^-1. Throws std::domain_error if G is singular.
Matrix conjugate(const Matrix& g, const Matrix& a);

// Throws InputError if an entry that was stored is in another field.
void require_own_field(const Matrix& a);

// Throws InputError for that too, or naming the first entry below the diagonal, and saying so if the matrix is lower
// triangular.
void require_upper_triangular(const Matrix& a);

// The text of each entry, row by row.
std::vector<std::vector<std::string>> entry_texts(const Matrix& a);

// One line for each row, after the indent, with the columns aligned.
std::string to_string(const Matrix& a, std::string_view indent = "");

}  // namespace belitskii
