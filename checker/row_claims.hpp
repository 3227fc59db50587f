// `claim canonical` and `claim noncanonical`: statements about the matrices that match one row.
#pragma once

#include "proof.hpp"
#include "scope.hpp"

namespace checker {

class RowClaim : Proof {
 public:
  // The row is the rest of the claim's line, and has been taken. Declares its parameters and assumes its conditions.
  RowClaim(Reader& in, std::string_view row) : Proof(in) {
    const std::size_t colon = row.find(": ");
    require(colon != std::string_view::npos, "row", "there is no ': ' after the partition");
    const Chains chains = parse_partition(row.substr(0, colon));
    a_ = Matrix(static_cast<unsigned>(chains.size() - 1));
    for (unsigned i = 1; i <= a_.size(); ++i) {
      if (chains[i] != 0) a_[{i, chains[i]}] = one;
    }
    row.remove_prefix(colon + 2);
    const std::string_view arcs = row.substr(0, row.find(where_word));
    if (arcs != "-") parse_extra_arcs(arcs, chains);
    conditional_ = arcs != row;
    if (conditional_) facts_.assume_conditions(row.substr(arcs.size() + where_word.size()));
    in.end_line();
    forest_ = a_.forest_arcs();
  }

  void canonical() {
    for (const Position e : a_.positions()) {
      start_line(e);
      const bool closes_cycle = a_.is_arc(e) && !forest_.contains(e);
      require(!closes_cycle || a_[e] != one, "canonical", "the arc ", e, " closes a cycle and has no parameter");
      require(!forest_.contains(e) || a_[e] == one, "canonical", "the arc ", e, " is a forest arc and has a parameter");
      reason(e, a_.is_arc(e) ? Goal::kept : Goal::anything);
      if (closes_cycle) cycle(e, forest_);
    }
  }

  void refutation() {
    if (in_.accept("split")) return facts_.split([&] { refutation(); });
    if (in_.at_end_of_file()) in_.unexpected("a refutation");
    const Position e = parse_position(in_.take(), a_.size());
    require(a_.is_arc(e), "noncanonical", "the position is not an arc");
    if (in_.peek() == "cases") {
      reason(e, Goal::removable);
    } else {
      facts_.with_lemmas([&] { start_line(e); },
                         [&] { in_.accept("scale") ? scale(e) : conclusion(e, Goal::removable); });
    }
  }

  // What a statement about the row must add.
  std::string caveats() const {
    return join(ring_.names().empty() ? "" : "  Parameters are nonzero.\n",
                conditional_ ? "  The row has conditions, so it may be empty.\n" : "");
  }
  bool evidently_empty() const { return absurd_ || facts_.evidently_empty(); }

 private:
  void parse_extra_arcs(std::string_view text, const Chains& chains) {
    const unsigned n = a_.size();
    Position last{n, 0};
    do {
      const std::string_view arc = take_while(text, [](char c) { return c != '|'; });
      const std::size_t equals = arc.find('=');
      const std::vector<unsigned> ends = parse_vertices(arc.substr(0, equals), n >= 10);
      require(ends.size() == 2 && ends[0] <= n && ends[1] <= n, "row", "an arc is not two of the vertices");
      const Position e{ends[0], ends[1]};
      require(chains[e.i] != 0 && chains[e.i] < e.j, "row", "an extra arc does not lie to the right of a chain arc");
      require(last < e, "row", "the extra arcs are not in Belitskii's order");
      a_[e] = equals == std::string_view::npos ? one : ring_.declare(arc.substr(equals + 1));
      last = e;
    } while (skip(text, '|'));
  }

  void scale(Position e) {
    require(forest_.contains(e), "scale", "the arc closes a cycle");
    facts_.demand(ring_.difference(a_[e], one, one, one), Is::nonzero, "scale", "the weight minus 1");
  }

  std::set<Position> forest_;
  bool conditional_ = false;
};

}  // namespace checker
