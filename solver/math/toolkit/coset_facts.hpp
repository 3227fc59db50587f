// What Section 2 says about a matrix's double coset: its invariants and factors (Lemma 2.2), its coset QU_n
// (Lemma 2.4), and the ESOs that stabilize that (Theorem 2.14). All three hold for any square matrix.
#pragma once

#include <optional>
#include <vector>

#include "solver/math/graph/partition.hpp"
#include "solver/math/reduce/coset.hpp"

namespace belitskii {

struct CosetFacts {
  DoubleCoset factors;
  std::vector<std::vector<int>> ranks;  // as rank_invariants gives them
  std::optional<Partition> partition;   // if Q is in N_n
  // S_Q, in Belitskii's order. With a nonzero coefficient, an ESO at one of these maps QU_n to itself, and any other
  // takes every matrix of QU_n out of it.
  std::vector<Position> stabilizing;
};

CosetFacts coset_facts(const Matrix& a);

// Whether A is in QU_n, for a subpermutation Q.
bool in_right_coset(const Matrix& a, const Matrix& q);

}  // namespace belitskii
