// Products and inverses skip zeros, because nearly every matrix here is triangular or sparse.
#include "solver/numbers/field/matrix.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <stdexcept>

#include "solver/base/error.hpp"
#include "solver/base/stop.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/field/arithmetic.hpp"

namespace belitskii {
namespace {

void require_alike(const Matrix& a, const Matrix& b) {
  if (a.field() != b.field() || a.size() != b.size())
    throw std::invalid_argument("the matrices differ in field or size");
}

template <class Function>
Matrix entrywise(const Matrix& like, Function entry) {
  Matrix result(like.field(), like.size());
  for (int i = 1; i <= like.size(); i++) {
    for (int j = 1; j <= like.size(); j++) result(i, j) = entry(i, j);
  }
  return result;
}

std::optional<Position> first_below_diagonal(const Matrix& a) {
  for (int i = 2; i <= a.size(); i++) {
    for (int j = 1; j < i; j++) {
      if (!a(i, j).is_zero()) return Position{i, j};
    }
  }
  return std::nullopt;
}

// A^-1 B, by Gaussian elimination on A and B side by side.
template <class Arithmetic>
std::optional<Matrix> solution(const Arithmetic& field, const Matrix& left, const Matrix& right) {
  const int n = left.size();
  DenseMatrix a(field, left);
  DenseMatrix b(field, right);
  const auto add_row = [&](int i, const typename Arithmetic::Value& factor, int k) {
    a.add_row(i, factor, a, k);
    b.add_row(i, factor, b, k);
  };
  for (int k = 1; k <= n; k++) {
    for (int i = k + 1; field.is_zero(a(k, k)); i++) {
      if (i > n) return std::nullopt;
      if (!field.is_zero(a(i, k))) add_row(k, field.one(), i);
    }
    const auto scale = field.inverse(a(k, k));
    for (int j = 1; j <= n; j++) {
      a(k, j) = field.product(scale, a(k, j));
      b(k, j) = field.product(scale, b(k, j));
    }
    for (int i = k + 1; i <= n; i++) add_row(i, field.negative(a(i, k)), k);
  }
  for (int k = n; k >= 1; k--) {
    for (int i = 1; i < k; i++) b.add_row(i, field.negative(a(i, k)), b, k);
  }
  return b.stored();
}

}  // namespace

void require_matrix_size(std::size_t n) {
  if (n > kMaxMatrixSize)
    throw LimitError(fmt::format("the matrix has size {}, and the limit is {}", n, kMaxMatrixSize));
}

Matrix::Matrix(Field field, int n) : field_(field), n_(n) {
  if (n < 0) throw InputError("a matrix's size cannot be negative");
  require_matrix_size(ix(n));
  entries_.assign(ix(n * n), field.zero());
}

Matrix::Matrix(Field field, const std::vector<std::vector<long>>& rows) : Matrix(field, static_cast<int>(rows.size())) {
  for (int i = 1; i <= n_; i++) {
    const std::vector<long>& row = rows[ix(i - 1)];
    if (row.size() != rows.size()) throw std::invalid_argument("the rows do not form a square");
    for (int j = 1; j <= n_; j++) (*this)(i, j) = field.integer(row[ix(j - 1)]);
  }
}

Matrix Matrix::identity(Field field, int n) {
  Matrix identity(field, n);
  for (int i = 1; i <= n; i++) identity(i, i) = field.one();
  return identity;
}

bool Matrix::is_upper_triangular() const { return !first_below_diagonal(*this); }

bool Matrix::is_strictly_upper_triangular() const {
  for (int i = 1; i <= n_; i++) {
    if (!(*this)(i, i).is_zero()) return false;
  }
  return is_upper_triangular();
}

bool Matrix::is_diagonal() const { return is_upper_triangular() && arcs().empty(); }

std::vector<Position> Matrix::arcs() const {
  std::vector<Position> arcs = belitskii_order(n_);
  std::erase_if(arcs, [&](Position at) { return (*this)[at].is_zero(); });
  return arcs;
}

Matrix Matrix::diagonal() const {
  return entrywise(*this, [&](int i, int j) { return i == j ? (*this)(i, i) : field_.zero(); });
}

Matrix Matrix::transposed() const {
  return entrywise(*this, [&](int i, int j) { return (*this)(j, i); });
}

Matrix Matrix::submatrix(const std::vector<int>& vertices) const {
  return entrywise(Matrix(field_, static_cast<int>(vertices.size())),
                   [&](int i, int j) { return (*this)(vertices[ix(i - 1)], vertices[ix(j - 1)]); });
}

std::optional<Matrix> Matrix::inverse() const {
  return with_arithmetic(field_, [&](const auto& field) { return solution(field, *this, identity(field_, n_)); });
}

Matrix operator+(const Matrix& a, const Matrix& b) {
  require_alike(a, b);
  return entrywise(a, [&](int i, int j) { return a(i, j) + b(i, j); });
}

Matrix operator-(const Matrix& a, const Matrix& b) {
  require_alike(a, b);
  return entrywise(a, [&](int i, int j) { return a(i, j) - b(i, j); });
}

Matrix operator*(const Matrix& a, const Matrix& b) {
  require_alike(a, b);
  return with_arithmetic(a.field(), [&](const auto& field) {
    const DenseMatrix right(field, b);
    DenseMatrix product(field, a.size());
    for (int i = 1; i <= a.size(); i++) {
      for (int k = 1; k <= a.size(); k++) product.add_row(i, field.load(a(i, k)), right, k);
    }
    return product.stored();
  });
}

Matrix operator*(const Element& scalar, const Matrix& a) {
  return entrywise(a, [&](int i, int j) { return scalar * a(i, j); });
}

Matrix left_quotient(const Matrix& g, const Matrix& a) {
  require_alike(g, a);
  std::optional<Matrix> quotient = with_arithmetic(g.field(), [&](const auto& field) { return solution(field, g, a); });
  if (!quotient) throw std::domain_error("the matrix is singular");
  return std::move(*quotient);
}

Matrix conjugate(const Matrix& g, const Matrix& a) {
  require_alike(g, a);
  bool scaling = g.is_diagonal();
  for (int i = 1; i <= g.size(); i++) scaling = scaling && !g(i, i).is_zero();
  if (scaling)
    return entrywise(a, [&](int i, int j) { return a(i, j).is_zero() ? a(i, j) : g(i, i) * a(i, j) / g(j, j); });
  return g * a * left_quotient(g, Matrix::identity(g.field(), g.size()));
}

void require_own_field(const Matrix& a) {
  for (int k = 0; k < a.size() * a.size(); k++) {
    const Position at{k / a.size() + 1, k % a.size() + 1};
    if (a[at].field() == a.field() || a[at].is_zero()) continue;
    throw InputError(fmt::format("entry ({},{}) is in {}, but the matrix is over {}", at.i, at.j, a[at].field().name(),
                                 a.field().name()));
  }
}

void require_upper_triangular(const Matrix& a) {
  require_own_field(a);
  const std::optional<Position> at = first_below_diagonal(a);
  if (!at) return;
  throw InputError(fmt::format(
      "the matrix is not upper triangular: entry ({},{}) is {}{}", at->i, at->j, in_quotes(to_string(a[*at])),
      a.arcs().empty() ? ". It is lower triangular; did you mean its transpose, or --space square?"
                       : "; --space square takes any matrix"));
}

std::vector<std::vector<std::string>> entry_texts(const Matrix& a) {
  std::vector<std::vector<std::string>> rows(ix(a.size()));
  for (int i = 1; i <= a.size(); i++) {
    stop_if_asked();
    for (int j = 1; j <= a.size(); j++) rows[ix(i - 1)].push_back(to_string(a(i, j)));
  }
  return rows;
}

std::string to_string(const Matrix& a, std::string_view indent) {
  return joined_text(aligned_rows(entry_texts(a), indent, " ", "\n"), "", std::identity());
}

}  // namespace belitskii
