#include "solver/math/search/forms.hpp"

#include <fmt/format.h>

#include "solver/math/certificate/proof.hpp"
#include "solver/math/graph/components.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/math/search/prover.hpp"

namespace belitskii {
namespace search {
namespace {

constexpr std::string_view kLegend =
    "#\n"
    "# Each position i,j of the matrix is settled in turn, from the bottom row up.\n"
    "#   remove: the ESOs listed, in this order and each times t, change this entry and no earlier one.\n"
    "#   keep:   no U_n-similarity that fixes the earlier entries changes the sum listed, so none changes this entry.\n"
    "#   cycle:  the parameter is the product of the weights round this cycle, which scaling does not change.\n";

// A row's matrix, entered one position at a time.
class RowWalk {
 public:
  RowWalk(const Row& row, bool proving)
      : prover(row.size(), row.parameters(), proving, everywhere),
        cell(prover.everywhere().with(row.conditions)),
        weights(ix(position_count(row.size()))),
        cycles(weights.size()) {
    const std::vector<WeightedArc> arcs = row.weighted_arcs();
    const std::vector<std::vector<int>> paths = belitskii::cycles(row.size(), row.arcs());
    for (std::size_t k = 0; k < arcs.size(); k++) {
      const int e = position_index(row.size(), arcs[k].at);
      weights[ix(e)] = prover.scalars().of(arcs[k].weight);
      cycles[ix(e)] = paths[k];
      after_last_arc = e + 1;
    }
  }

  int positions() const { return static_cast<int>(weights.size()); }
  Position position(int e) { return prover.elimination().position(e); }

  // Makes e the first undecided position.
  void move_to(int e) {
    Elimination& elimination = prover.elimination();
    for (; depth_ < e; depth_++) {
      elimination.reduce(depth_);
      elimination.push(depth_);
      if (weights[ix(depth_)] != 0) elimination.add_arc(depth_, weights[ix(depth_)]);
    }
    while (depth_ > e) {
      elimination.pop(--depth_);
      if (weights[ix(depth_)] != 0) elimination.remove_arc(depth_);
    }
  }

  const Decision& decide(int e, CellNode& where) {
    move_to(e);
    return prover.decide(e, where);
  }

  // What a subcell adds to the row's conditions.
  Conditions further(const CellNode& subcell) const {
    const Conditions& all = subcell.cell().conditions();
    return {all.begin() + std::ssize(cell.cell().conditions()), all.end()};
  }

  SharedCell everywhere;
  Prover prover;
  CellNode& cell;
  std::vector<Scalar> weights;           // by position
  std::vector<std::vector<int>> cycles;  // by position; empty except at an arc that closes one
  int after_last_arc = 0;

 private:
  int depth_ = 0;
};

class Refuter {
 public:
  explicit Refuter(const Row& row) : walk_(row, true) {}

  std::optional<std::string> run() { return from(0, walk_.cell) ? std::optional(out_.take()) : std::nullopt; }

 private:
  // The arcs before e are canonical in the cell.
  bool from(int e, CellNode& cell) {
    while (e < walk_.after_last_arc && walk_.weights[ix(e)] == 0) e++;
    if (e >= walk_.after_last_arc) return false;
    if (const std::optional<Identity> identity = cell.cell().refutation()) {
      out_ << label(walk_.position(e)) << " absurd " << to_string(*identity, scalars().names()) << '\n';
      return true;
    }
    return follow(e, walk_.decide(e, cell), cell);
  }

  bool follow(int e, const Decision& decision, CellNode& cell) {
    if (decision.outcome == Decision::kMixed) {
      out_ << "split " << scalars().text(decision.split) << '\n';
      return follow(e, *decision.zero, *decision.zero->cell) && follow(e, *decision.nonzero, *decision.nonzero->cell);
    }
    if (decision.outcome == Decision::kKept) return walk_.cycles[ix(e)].empty() ? scale(e, cell) : from(e + 1, cell);
    walk_.move_to(e);
    walk_.prover.write_reason(e, decision, out_);
    return true;
  }

  bool scale(int e, CellNode& cell) {
    const Scalar excess = scalars().add(walk_.weights[ix(e)], -1);
    const Vanishing is_one = cell.vanishing(excess);
    if (is_one == Vanishing::kEverywhere) return from(e + 1, cell);
    if (is_one == Vanishing::kDepends) {
      out_ << "split " << scalars().text(excess) << '\n';
      if (!from(e + 1, cell.with(excess, true))) return false;
    } else {
      walk_.prover.write_lemma(e, cell, excess, false, out_);
    }
    out_ << label(walk_.position(e)) << " scale\n";
    return true;
  }

  Scalars& scalars() { return walk_.prover.scalars(); }

  RowWalk walk_;
  TextBuffer out_;
};

}  // namespace
}  // namespace search

using search::CellNode;
using search::Decision;

KeptValues kept_values(const Row& row) {
  search::RowWalk walk(row, false);
  KeptValues values;
  std::vector<CellNode*> kept;
  if (walk.cell.cell().members() != Members::kNone) kept.push_back(&walk.cell);
  for (int e = 0; e < walk.after_last_arc; e++) {
    if (walk.weights[ix(e)] == 0) continue;
    for (CellNode* cell : std::exchange(kept, {})) {
      walk.decide(e, *cell).for_each_outcome([&](const Decision& part) {
        CellNode* where = part.cell != nullptr ? part.cell : cell;
        if (part.outcome == Decision::kKept) return kept.push_back(where);
        values.removable.push_back({walk.further(*where), walk.position(e)});
      });
    }
  }
  for (const CellNode* cell : kept) values.kept.push_back(walk.further(*cell));
  return values;
}

std::optional<std::string> canonical_certificate(const Row& row) {
  search::RowWalk walk(row, true);
  if (walk.cell.cell().members() == Members::kNone) return std::nullopt;
  search::TextBuffer out;
  out << certificate_head("canonical " + to_string(row)) << search::kLegend;
  for (int e = 0; e < walk.positions(); e++) {
    const Position at = walk.position(e);
    const search::Scalar weight = walk.weights[ix(e)];
    const std::vector<int>& cycle = walk.cycles[ix(e)];
    const Decision& decision = walk.decide(e, walk.cell);
    if (at.j == at.i + 1) out << '\n';
    if (weight != 0) {
      if (decision.outcome != Decision::kKept || cycle.empty() != (weight == 1)) return std::nullopt;
      out << fmt::format("# The arc {} has weight {}.\n", to_string(at, row.size()),
                         walk.prover.scalars().text(weight));
    }
    walk.prover.write_reason(e, decision, out);
    if (!cycle.empty()) out << cycle_line(at, cycle);
  }
  return (out << "end\n").take();
}

std::optional<std::string> noncanonical_certificate(const Row& row) {
  const std::optional<std::string> proof = search::Refuter(row).run();
  if (!proof) return std::nullopt;
  return certificate_head("noncanonical " + to_string(row)) + *proof + "end\n";
}

std::vector<OrbitDimension> orbit_dimensions(const Row& row) {
  search::RowWalk walk(row, false);
  walk.move_to(walk.positions());
  const int forest = row.size() - static_cast<int>(components(row.size(), row.arcs()).size());
  std::vector<OrbitDimension> dimensions;
  walk.prover.deferred_rank(walk.cell).for_each_outcome([&](const Decision& part) {
    dimensions.push_back({walk.further(part.cell != nullptr ? *part.cell : walk.cell),
                          forest + walk.prover.elimination().pivots() + part.outcome});
  });
  return dimensions;
}

}  // namespace belitskii
