// The extra arcs that a canonical form in QU_n may have, as far as the partition alone decides it (Theorems 4.6
// to 4.9).
//
// Theorem 4.9 asks that certain arcs be absent from the form's graph. A partition shows that only for arcs that are
// ruled out already, so the positions are settled in order. Later arcs never matter: a canonical matrix stays canonical
// when its entries after a position are erased.
#pragma once

#include <vector>

#include "solver/math/graph/partition.hpp"

namespace belitskii {

// What a partition says about the position (i,j). Of the reasons against an arc, the first that applies is given.
enum class ArcStatus {
  kChainArc,
  kPossible,
  kLeavesHead,        // Lemma 3.2: i is a chain's head
  kBeforeChainArc,    // Lemma 3.2: j < i+
  kEntersHead,        // Theorem 4.6(1): j is a chain's head
  kLaterPredecessor,  // Theorem 4.6(2): i < j-
  kLongChain,         // Theorem 4.9
};

struct ArcVerdict {
  Position at;
  ArcStatus status = ArcStatus::kPossible;
  // For kLongChain, the theorem's (i_p, j_p) for p = 0 to m.
  std::vector<Position> path = {};
};

// One for each position, in Belitskii's order. A possible arc need not occur in any form.
std::vector<ArcVerdict> arc_verdicts(const Partition& partition);

// The positions that are kPossible.
std::vector<Position> candidates(const Partition& partition);

}  // namespace belitskii
