// `claim table`: the walk over the tree of canonical matrices. The checker chooses each next position itself, so a
// proof cannot leave out a branch.
#pragma once

#include <functional>

#include "proof.hpp"
#include "scope.hpp"

namespace checker {

// Takes a row, and the line of the proof after which it is yielded.
using Yield = std::function<void(std::string_view row, std::uint64_t line)>;

class TableClaim : Proof {
 public:
  TableClaim(Reader& in, const Scope& scope, Yield yield)
      : Proof(in, scope.n), scope_(scope), yield_(std::move(yield)) {}

  // With nothing decided, only a cut at no positions can put A outside.
  void check() {
    if (scope_.cut != 1 || in_shard(1)) walk(0, 1);
  }

 private:
  // The first `decided` positions are decided and give the shard hash h, and A is not outside.
  void walk(std::size_t decided, std::uint64_t h) {
    ring_.scan(scope_.n * scope_.n);  // here, and to spell the row
    for (; decided < positions_.size(); ++decided) {
      if (!covered_[positions_[decided].j] && !outside(decided, h, true)) decision(decided, h);
      if (outside(decided, h, false)) return;
      h = hash(decided, h, false);
    }
    yield_(row(), in_.previous_line_number());
  }

  void decision(std::size_t decided, std::uint64_t h) {
    const Position e = positions_[decided];
    start_line(e);
    if (in_.accept("split")) return facts_.split([&] { decision(decided, h); });
    if (!reason(e, Goal::kept_or_removable)) return;

    Components before = components_;
    const bool forest_arc = components_.add(e);
    a_[e] = forest_arc ? one : ring_.declare(parameter_name(ring_.names().size()));
    const bool chain_arc = chains_[e.i] == 0;
    if (chain_arc) chains_[e.i] = e.j;
    covered_[e.j] = chain_arc;
    walk(decided + 1, hash(decided, h, true));
    covered_[e.j] = false;
    if (chain_arc) chains_[e.i] = 0;
    a_[e].clear();
    if (!forest_arc) ring_.forget_last();
    components_ = std::move(before);
  }

  // Whether A, which is not outside, would be once the next position is decided to be an arc or a zero.
  bool outside(std::size_t decided, std::uint64_t h, bool arc) const {
    const Position e = positions_[decided];
    // A component's least vertex is never covered, so none is lost before the first row. There, only a zero can lose
    // one, and only that of its column.
    if (scope_.connected && e.i == 1 && !arc && !components_.connected(1, e.j)) {
      bool reachable = false;
      for (unsigned j = e.j + 1; j <= scope_.n; ++j) reachable |= components_.connected(e.j, j) && !covered_[j];
      if (!reachable) return true;
    }
    if (!scope_.chains.empty() && (scope_.chains[e.i] == e.j ? !arc : arc && chains_[e.i] == 0)) return true;
    return decided + 1 == cut_ && !in_shard(hash(decided, h, arc));
  }

  std::uint64_t hash(std::size_t decided, std::uint64_t h, bool arc) const {
    return decided < cut_ ? (48271 * h + (arc ? 1 : 0)) % 2147483647 : h;
  }
  bool in_shard(std::uint64_t h) const { return h % scope_.shards + 1 == scope_.shard; }

  static std::string parameter_name(std::size_t index) {
    return index < 26 ? std::string(1, static_cast<char>('a' + index)) : join("p", index + 1);
  }

  // A in its one spelling. The chains start at the vertices that are not covered.
  std::string row() const {
    std::string partition;
    std::string arcs;
    const auto spell = [&](std::string& text, unsigned vertex, bool first) {
      if (first && !text.empty()) text += '|';
      if (!first && scope_.n >= 10) text += ' ';
      static_assert(limit::table_size.most < 100);
      if (vertex >= 10) text += static_cast<char>('0' + vertex / 10);
      text += static_cast<char>('0' + vertex % 10);
    };
    for (unsigned start = 1; start <= scope_.n; ++start) {
      for (unsigned v = covered_[start] ? 0 : start; v != 0; v = chains_[v]) spell(partition, v, v == start);
    }
    for (std::size_t parameters = 0; const Position e : positions_) {
      if (!a_.is_arc(e) || chains_[e.i] == e.j) continue;
      spell(arcs, e.i, true);
      spell(arcs, e.j, false);
      if (a_[e] != one) arcs += "=" + parameter_name(parameters++);
    }
    return partition + ": " + (arcs.empty() ? "-" : arcs) + facts_.conditions(" where ");
  }

  const Scope& scope_;
  const Yield yield_;
  const std::vector<Position> positions_ = a_.positions();
  const std::size_t cut_ = scope_.cut * (scope_.cut - 1) / 2;  // how many positions choose the shard
  Components components_{scope_.n};
  Chains chains_ = Chains(scope_.n + 1);  // the column of each row's first arc
  // The columns of those arcs. That of the current row is to the left of its undecided positions.
  std::array<bool, limit::table_size.most + 1> covered_{};
};

}  // namespace checker
