#include "tests/reduce/plain.hpp"

#include <algorithm>
#include <numeric>

namespace plain {
namespace {

using belitskii::belitskii_order;
using belitskii::ix;
using belitskii::Position;
using Rows = std::vector<std::vector<Element>>;

// To reduced echelon form. Returns the pivots' columns.
std::vector<std::size_t> echelon(Rows& rows) {
  std::vector<std::size_t> pivots;
  for (std::size_t column = 0; !rows.empty() && column < rows[0].size(); column++) {
    const auto top = rows.begin() + std::ssize(pivots);
    const auto found = std::find_if(top, rows.end(), [&](const auto& row) { return !row[column].is_zero(); });
    if (found == rows.end()) continue;
    std::iter_swap(top, found);
    const Element scale = (*top)[column].inverse();
    for (Element& x : *top) x *= scale;
    for (auto& row : rows) {
      const Element factor = row[column];
      if (&row == &*top || factor.is_zero()) continue;
      for (std::size_t k = column; k < row.size(); k++) row[k] -= factor * (*top)[k];
    }
    pivots.push_back(column);
  }
  return pivots;
}

// The coefficient of each unknown X_kl in (XA - AX)_p.
std::vector<Element> equation(const Matrix& a, Position p, const std::vector<Position>& unknowns) {
  std::vector<Element> row;
  for (const auto [k, l] : unknowns) {
    row.push_back(a.field().zero());
    if (k == p.i) row.back() += a(l, p.j);
    if (l == p.j) row.back() -= a(p.i, k);
  }
  return row;
}

// Conjugates the entry at the e-th position to zero, if that can be done without changing the ones before.
void try_to_remove(Matrix& a, std::size_t e) {
  const std::vector<Position> order = belitskii_order(a.size());
  Rows system;
  for (std::size_t p = 0; p <= e; p++) {
    system.push_back(equation(a, order[p], order));
    system.back().push_back(p == e ? -a[order[e]] : a.field().zero());
  }
  const std::vector<std::size_t> pivots = echelon(system);
  if (pivots.back() == order.size()) return;
  Matrix u = Matrix::identity(a.field(), a.size());
  for (std::size_t k = 0; k < pivots.size(); k++) u[order[pivots[k]]] = system[k].back();
  a = conjugate(u, a);
}

}  // namespace

int rank(const Matrix& a) {
  Rows rows(ix(a.size()));
  for (int i = 1; i <= a.size(); i++) {
    for (int j = 1; j <= a.size(); j++) rows[ix(i - 1)].push_back(a(i, j));
  }
  return static_cast<int>(echelon(rows).size());
}

Matrix canonical_form(Matrix a, Group group) {
  const std::vector<Position> order = belitskii_order(a.size());
  std::vector<int> component(ix(a.size() + 1));
  std::iota(component.begin(), component.end(), 0);
  for (std::size_t e = 0; e < order.size(); e++) {
    const auto [i, j] = order[e];
    if (!a(i, j).is_zero()) try_to_remove(a, e);
    const int moved = component[ix(j)];
    if (group == Group::kU || a(i, j).is_zero() || moved == component[ix(i)]) continue;
    Matrix d = Matrix::identity(a.field(), a.size());
    for (int v = 1; v <= a.size(); v++) {
      if (component[ix(v)] != moved) continue;
      d(v, v) = a(i, j);
      component[ix(v)] = component[ix(i)];
    }
    a = conjugate(d, a);
  }
  return a;
}

int orbit_dimension(const Matrix& a, Group group) {
  std::vector<Position> unknowns = belitskii_order(a.size());
  for (int i = 1; group == Group::kB && i <= a.size(); i++) unknowns.push_back({i, i});
  Rows system;
  for (const Position p : belitskii_order(a.size())) system.push_back(equation(a, p, unknowns));
  return static_cast<int>(echelon(system).size());
}

}  // namespace plain
