// Reads `claim count`: its walks, the POINTS of each row with conditions, and its TOTAL.
#pragma once

#include "count_text.hpp"
#include "points_proof.hpp"

namespace checker {

class CountClaim : public PointsProof {
 public:
  explicit CountClaim(Reader& in) : PointsProof(in, "a line that counts the points of a row with conditions") {}

  // From the SCOPE on. Returns the statement in words.
  std::string check() {
    share_.scope = read_scope(in_);
    enforce("scope", rules::countable(share_.scope));
    in_.end_line();
    std::vector<Count> sums;
    for (const Scope& scope : rules::walks(share_.scope)) {
      walk(scope, rules::Fixed::none, *this);
      sums.push_back(points_.take_sum());
    }
    const CountText text(ring_);
    const std::string where = in_.where();
    share_.total = text.read_total(in_, /*one_line=*/false);
    checker::enforce("total", rules::total(ring_, rules::number(ring_, sums), share_.total), text.notation(), where);
    if (share_.scope.shard != 0) receipt_ = text.receipt(share_);
    return text.statement(share_.scope, share_.total);
  }

  const Share& share() const { return share_; }
  const std::string& receipt() const { return receipt_; }  // empty without a shard

  void yield(unsigned forest_arcs) {
    points_.add_row(forest_arcs, [&] { points(); });
  }

 private:
  Share share_{{}, {}, in_.path()};
  std::string receipt_;
};

}  // namespace checker
