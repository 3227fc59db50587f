#include "solver/text/draw/figure.hpp"

#include <algorithm>

#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace {

std::string shown_weight(const std::string& weight) {
  if (weight.size() <= kMaxLabelLength) return weight == "1" ? "" : weight;
  constexpr std::size_t kEnd = (kMaxLabelLength - 3) / 2;
  return weight.substr(0, kEnd) + "..." + weight.substr(weight.size() - kEnd);
}

}  // namespace

Figure figure_of(const Row& row) {
  // Any text may stand as a weight here.
  Row bare{row.partition, row.extra, {}};
  for (ExtraArc& arc : bare.extra) arc.parameter.clear();
  require_valid(bare, {row.partition.has_chains() ? Space::Kind::kNilpotent : Space::Kind::kSquare});
  Figure figure{row.partition, {}, to_string(row)};
  for (const Position at : row.partition.chain_arcs()) figure.arcs.push_back({at, ""});
  for (const ExtraArc& arc : row.extra) figure.arcs.push_back({arc.at, shown_weight(arc.parameter)});
  return figure;
}

Figure figure_of(const std::vector<std::vector<std::string>>& entries) {
  const int n = static_cast<int>(entries.size());
  Figure figure;
  std::vector<Position> chain_arcs;
  for (int i = n; i >= 1; i--) {
    bool first = true;
    for (int j = 1; j <= n; j++) {
      const std::string& entry = entries[ix(i - 1)].at(ix(j - 1));
      if (entry == "0") continue;
      figure.arcs.push_back({{i, j}, shown_weight(entry)});
      if (j <= i) continue;
      if (first && std::ranges::find(chain_arcs, j, &Position::j) == chain_arcs.end()) chain_arcs.push_back({i, j});
      first = false;
    }
  }
  figure.partition = Partition(n, chain_arcs);
  return figure;
}

}  // namespace belitskii
