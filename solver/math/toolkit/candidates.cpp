#include "solver/math/toolkit/candidates.hpp"

#include <utility>

namespace belitskii {
namespace {

// The vertices at which a possible extra arc, among those settled so far, starts or ends.
struct ExtraEnds {
  std::vector<bool> leaves;
  std::vector<bool> enters;
};

// Each ESO O_{i+,j} trades the arc (i,j) for (i+,j+) and changes nothing else, provided that no extra arc enters i+ or
// leaves j. Once j is a chain's head, Theorem 4.6(1) removes the arc. That step needs i+ < j like the others, which the
// printed theorem omits. Empty if the theorem does not apply.
std::vector<Position> long_chain(const Partition& partition, const ExtraEnds& ends, Position at) {
  std::vector<Position> path;
  while (true) {
    path.push_back(at);
    const Position next{partition.successor(at.i), partition.successor(at.j)};
    if (next.i == 0 || next.i >= at.j) return {};
    if (next.j == 0) return path;
    if (ends.enters[ix(next.i)] || ends.leaves[ix(at.j)]) return {};
    at = next;
  }
}

ArcVerdict arc_verdict(const Partition& partition, const ExtraEnds& ends, Position at) {
  const int successor = partition.successor(at.i);
  if (successor == at.j) return {at, ArcStatus::kChainArc};
  if (successor == 0) return {at, ArcStatus::kLeavesHead};
  if (successor > at.j) return {at, ArcStatus::kBeforeChainArc};
  if (partition.successor(at.j) == 0) return {at, ArcStatus::kEntersHead};
  if (partition.predecessor(at.j) > at.i) return {at, ArcStatus::kLaterPredecessor};
  std::vector<Position> path = long_chain(partition, ends, at);
  if (path.empty()) return {at, ArcStatus::kPossible};
  return {at, ArcStatus::kLongChain, std::move(path)};
}

}  // namespace

std::vector<ArcVerdict> arc_verdicts(const Partition& partition) {
  const std::vector<bool> none(ix(partition.size() + 1));
  ExtraEnds ends{none, none};
  std::vector<ArcVerdict> verdicts;
  for (const Position at : belitskii_order(partition.size())) {
    verdicts.push_back(arc_verdict(partition, ends, at));
    if (verdicts.back().status != ArcStatus::kPossible) continue;
    ends.leaves[ix(at.i)] = true;
    ends.enters[ix(at.j)] = true;
  }
  return verdicts;
}

std::vector<Position> candidates(const Partition& partition) {
  std::vector<Position> possible;
  for (const ArcVerdict& verdict : arc_verdicts(partition)) {
    if (verdict.status == ArcStatus::kPossible) possible.push_back(verdict.at);
  }
  return possible;
}

}  // namespace belitskii
