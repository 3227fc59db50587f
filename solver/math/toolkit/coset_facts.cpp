#include "solver/math/toolkit/coset_facts.hpp"

namespace belitskii {
namespace {

// The column of the row's first nonzero entry, or n + 1 for a zero row. In a subpermutation, the paper's sigma(i).
int leading_column(const Matrix& a, int i) {
  int j = 1;
  while (j <= a.size() && a(i, j).is_zero()) j++;
  return j;
}

// O_pq adds row q to row p, which keeps its first entry exactly if row q is zero or starts later.
std::vector<Position> stabilizing_positions(const Matrix& q) {
  const int n = q.size();
  std::vector<int> sigma(ix(n + 1));
  for (int i = 1; i <= n; i++) sigma[ix(i)] = leading_column(q, i);
  std::vector<Position> positions = belitskii_order(n);
  std::erase_if(positions, [&](Position at) { return sigma[ix(at.j)] <= n && sigma[ix(at.j)] < sigma[ix(at.i)]; });
  return positions;
}

}  // namespace

CosetFacts coset_facts(const Matrix& a) {
  CosetFacts facts;
  facts.factors = double_coset(a);
  facts.ranks = rank_invariants(facts.factors);
  const Matrix& q = facts.factors.subpermutation;
  if (q.is_strictly_upper_triangular()) facts.partition = Partition(q.size(), q.arcs());
  facts.stabilizing = stabilizing_positions(q);
  return facts;
}

bool in_right_coset(const Matrix& a, const Matrix& q) {
  for (int i = 1; i <= a.size(); i++) {
    const int j = leading_column(a, i);
    if (j != leading_column(q, i) || (j <= a.size() && !a(i, j).is_one())) return false;
  }
  return true;
}

}  // namespace belitskii
