#include "solver/math/graph/row.hpp"

#include <algorithm>

#include "solver/math/graph/components.hpp"

namespace belitskii {

Names Row::parameters() const {
  Names names;
  for (const ExtraArc& arc : extra) {
    if (!arc.parameter.empty()) names.push_back(arc.parameter);
  }
  return names;
}

std::vector<Position> Row::arcs() const {
  std::vector<Position> all = partition.chain_arcs();
  for (const ExtraArc& arc : extra) all.push_back(arc.at);
  std::sort(all.begin(), all.end());
  return all;
}

std::vector<WeightedArc> Row::weighted_arcs() const {
  std::vector<WeightedArc> all;
  for (const Position at : partition.chain_arcs()) all.push_back({at, 1});
  int parameters = 0;
  for (const ExtraArc& arc : extra) {
    all.push_back({arc.at, arc.parameter.empty() ? Polynomial(1) : Polynomial::variable(parameters++)});
  }
  std::sort(all.begin(), all.end(), [](const WeightedArc& a, const WeightedArc& b) { return a.at < b.at; });
  return all;
}

Row graph_type(int n, std::vector<Position> arcs) {
  std::sort(arcs.begin(), arcs.end());
  const std::vector<bool> closes = closes_cycle(n, arcs);
  std::vector<Position> chain_arcs;
  Row row;
  std::size_t parameters = 0;
  for (std::size_t k = 0; k < arcs.size(); k++) {
    if (k == 0 || arcs[k - 1].i != arcs[k].i) {
      chain_arcs.push_back(arcs[k]);
    } else if (!closes[k]) {
      row.extra.push_back({arcs[k], ""});
    } else {
      // Past the standard names, the type can still be shown, though not computed with.
      const Names& names = standard_names();
      row.extra.push_back(
          {arcs[k], parameters < names.size() ? names[parameters] : "p" + std::to_string(parameters + 1)});
      parameters++;
    }
  }
  row.partition = Partition(n, chain_arcs);
  return row;
}

bool parameters_in_place(const Row& row) {
  const auto is_plain = [](const ExtraArc& arc) { return arc.parameter.empty(); };
  return std::ranges::equal(row.extra, graph_type(row.size(), row.arcs()).extra, {}, is_plain, is_plain);
}

bool listed_before(const Row& first, const Row& second) {
  if (first.size() != second.size()) return first.size() < second.size();
  if (first.partition != second.partition) return first.partition.listed_before(second.partition);
  const auto [a, b] = std::mismatch(first.extra.begin(), first.extra.end(), second.extra.begin(), second.extra.end(),
                                    [](const ExtraArc& x, const ExtraArc& y) { return x.at == y.at; });
  if (a == first.extra.end()) return b == second.extra.end() && first.conditions < second.conditions;
  return b == second.extra.end() || a->at < b->at;
}

}  // namespace belitskii
