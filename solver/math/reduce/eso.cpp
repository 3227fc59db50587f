#include "solver/math/reduce/eso.hpp"

#include <stdexcept>

#include "solver/math/reduce/reduce.hpp"

namespace belitskii {

void apply_eso(const Eso& eso, Matrix& a) {
  const auto [p, q] = eso.at;
  if (p < 1 || p >= q || q > a.size()) throw std::invalid_argument("an ESO needs 1 <= p < q <= n");
  const Element minus_coefficient = -eso.coefficient;
  for (int j = 1; j <= a.size(); j++) {
    if (!a(q, j).is_zero()) a(p, j) += eso.coefficient * a(q, j);
  }
  for (int i = 1; i <= a.size(); i++) {
    if (!a(i, p).is_zero()) a(i, q) += minus_coefficient * a(i, p);
  }
}

// By Lemma 2.11, U^-1 is the product of I + v E_pq over its entries v in order. Its inverse has the factors I - v E_pq
// in the opposite order, so that the first of them acts first.
std::vector<Eso> eso_sequence(const Matrix& u) {
  if (!in_group(u, Group::kU)) throw std::invalid_argument("only a unitriangular matrix is a product of ESOs");
  const Matrix inverse = left_quotient(u, Matrix::identity(u.field(), u.size()));
  std::vector<Eso> sequence;
  for (const Position at : inverse.arcs()) sequence.push_back({at, -inverse[at]});
  return sequence;
}

}  // namespace belitskii
