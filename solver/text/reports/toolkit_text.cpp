// The toolkit's results for people.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "solver/base/text.hpp"
#include "solver/math/toolkit/family.hpp"
#include "solver/text/notation/eso.hpp"
#include "solver/text/reports/toolkit.hpp"

namespace belitskii {
namespace {

std::string arc_list(const std::vector<Position>& arcs, int n) {
  return arcs.empty() ? "none" : joined_text(arcs, "|", [n](Position arc) { return to_string(arc, n); });
}

// As a graph type if it has one, and otherwise as a matrix.
std::string graph_lines(std::string_view title, const Matrix& a, const Partition& partition) {
  const std::string graph = weighted_graph_text(a, partition);
  if (!graph.empty()) return fmt::format("{}: {}\n", title, graph);
  return fmt::format("{}, outside QU_{} for Q = {}:\n{}", title, a.size(), to_string(partition), to_string(a, "  "));
}

std::string change_line(const ArcChange& change, int n) {
  const std::string arc = to_string(change.at, n);
  if (change.after.is_zero()) return fmt::format("  -{}  removed, was {}\n", arc, to_string(change.before));
  if (change.before.is_zero()) return fmt::format("  +{}  created, now {}\n", arc, to_string(change.after));
  return fmt::format("   {}  was {}, now {}\n", arc, to_string(change.before), to_string(change.after));
}

std::string long_chain_line(const ArcVerdict& verdict, const Partition& partition) {
  std::vector<std::string> arcs;
  std::vector<std::string> esos;
  for (const Position at : verdict.path) {
    arcs.push_back(to_string(at, partition.size()));
    esos.push_back(fmt::format("O_{{{},{}}}", partition.successor(at.i), at.j));
  }
  esos.pop_back();
  return fmt::format("    {}  by {}\n", fmt::join(arcs, " -> "), fmt::join(esos, ", "));
}

// What the theorem leaves open: the values that the two forms' conditions exclude.
std::string beyond_conditions(const Combination& combination) {
  if (combination.row.conditions.empty()) return "";
  if (combination.canonical_for_all_values()) return "  # this graph type is canonical for all values";
  if (combination.canonical_where == std::vector<Conditions>{combination.row.conditions})
    return "  # canonical for no other values";
  return "  # this graph type is canonical exactly where " +
         joined_text(combination.canonical_where, "; or ", [](const Conditions& c) { return to_string(c); });
}

}  // namespace

std::string coset_text(const CosetFacts& facts) {
  const auto& [left, q, right] = facts.factors;
  const int n = q.size();
  const std::size_t width = std::to_string(n).size();
  std::string text =
      fmt::format("Field: {}\nRanks of the lower left i x j submatrices, for j from 1:\n", q.field().name());
  for (int i = 1; i <= n; i++) {
    text += fmt::format("  i = {:{}}:", i, width);
    for (const int rank : facts.ranks[ix(i - 1)]) text += fmt::format(" {:{}}", rank, width);
    text += '\n';
  }
  text += fmt::format("A = B Q B', where\nB =\n{}Q =\n{}B' =\n{}", to_string(left, "  "), to_string(q, "  "),
                      to_string(right, "  "));
  if (facts.partition) text += fmt::format("Partition of Q: {}\n", to_string(*facts.partition));
  return text + fmt::format("ESOs O_pq that stabilize QU_{}: {}\n", n, arc_list(facts.stabilizing, n));
}

std::string trace_text(const EsoTrace& trace) {
  const int n = trace.result.size();
  std::string text = graph_lines("Start", trace.reduction.input, trace.partition);
  for (const EsoStep& step : trace.steps) {
    text += fmt::format("{} {} QU_{}\n", eso_text(step.eso), step.stabilizes ? "stabilizes" : "does not stabilize", n);
    for (const ArcChange& change : step.changes) text += change_line(change, n);
    if (step.changes.empty()) text += "  no arc changes\n";
  }
  text += graph_lines("Result", trace.result, trace.partition);
  text += trace.removable
              ? fmt::format("The first arc that more ESOs can remove is {}.\n", to_string(*trace.removable, n))
              : fmt::format("No arc is removable, so the result is D_{}-similar to the canonical form.\n", n);
  return text + graph_lines("Canonical form", trace.reduction.canonical, trace.partition);
}

std::string_view ruled_out_by(ArcStatus status) {
  switch (status) {
    case ArcStatus::kLeavesHead:
    case ArcStatus::kBeforeChainArc:
      return "Lemma 3.2";
    case ArcStatus::kEntersHead:
      return "Theorem 4.6(1)";
    case ArcStatus::kLaterPredecessor:
      return "Theorem 4.6(2)";
    case ArcStatus::kLongChain:
      return "Theorem 4.9";
    default:
      return "";
  }
}

std::string candidates_text(const Partition& partition) {
  const int n = partition.size();
  const std::vector<ArcVerdict> verdicts = arc_verdicts(partition);
  std::string text =
      fmt::format("Partition: {}\nPossible extra arcs: {}\n", to_string(partition), arc_list(candidates(partition), n));
  std::string reasons;
  for (const auto& [status, words] : {
           std::pair{ArcStatus::kLeavesHead, "i ends its chain"},
           std::pair{ArcStatus::kBeforeChainArc, "j comes before i's successor"},
           std::pair{ArcStatus::kEntersHead, "j ends its chain"},
           std::pair{ArcStatus::kLaterPredecessor, "j's predecessor comes after i"},
           std::pair{ArcStatus::kLongChain, "ESOs move the arc along both chains, to one that Theorem 4.6(1) removes"},
       }) {
    std::vector<Position> arcs;
    std::string paths;
    for (const ArcVerdict& verdict : verdicts) {
      if (verdict.status != status) continue;
      arcs.push_back(verdict.at);
      if (!verdict.path.empty()) paths += long_chain_line(verdict, partition);
    }
    if (arcs.empty()) continue;
    reasons += fmt::format("  {}, {}: {}\n{}", ruled_out_by(status), words, arc_list(arcs, n), paths);
  }
  return reasons.empty() ? text : text + "Arcs (i,j) that are ruled out:\n" + reasons;
}

std::string combinations_text(const std::vector<Combination>& combinations) {
  std::string text;
  for (const bool indecomposable : {true, false}) {
    const auto count = std::ranges::count(combinations, indecomposable, &Combination::indecomposable);
    text += fmt::format("# {}\n", count_of(static_cast<std::size_t>(count),
                                           indecomposable ? "indecomposable form" : "decomposable form"));
    for (const Combination& combination : combinations) {
      if (combination.indecomposable != indecomposable) continue;
      text += to_string(combination.row) + beyond_conditions(combination) + "\n";
    }
  }
  return text;
}

std::string family_text(const Row& row) {
  return fmt::format(
      "# Indecomposable, with minimal polynomial x^3 and {}. The construction reaches {} at n = {}.\n{}\n",
      count_of(row.parameters().size(), "parameter"), family_parameters(row.size()), row.size(), to_string(row));
}

}  // namespace belitskii
