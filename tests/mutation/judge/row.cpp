#include "tests/mutation/judge/row.hpp"

#include <algorithm>

#include "tests/mutation/judge/field.hpp"

namespace judge {

Row Row::parse(const std::string& text) {
  const Words halves = split(text, ": ");
  well_formed(halves.size() == 2);
  within_reach(halves[0].find("10") == std::string::npos);
  std::string vertices = join(split(halves[0], "|"), "");
  std::sort(vertices.begin(), vertices.end());
  well_formed(!vertices.empty() && std::string("123456789").starts_with(vertices));
  Row row;
  row.n = static_cast<int>(vertices.size());
  const auto add = [&](char i, char j, const std::string& name) {
    well_formed('1' <= i && i < j && j <= vertices.back());
    row.arcs[{i - '0', j - '0'}] = name;
  };
  for (const std::string& chain : split(halves[0], "|")) {
    for (std::size_t k = 1; k < chain.size(); k++) add(chain[k - 1], chain[k], "");
  }
  const Words parts = split(halves[1], " where ");
  Values names;
  for (const std::string& arc : parts[0] == "-" ? Words{} : split(parts[0], "|")) {
    well_formed(arc.size() >= 2);
    const std::string name = arc.substr(std::min<std::size_t>(arc.size(), 3));
    well_formed(name.empty() || (is_name(name) && names.emplace(name, 1).second));
    add(arc[0], arc[1], name);
  }
  if (parts.size() > 1) row.conditions = split(parts[1], ", ");
  for (const std::string& condition : row.conditions) {
    well_formed(condition.ends_with("=0"));
    Field({"2"}).value(condition.substr(0, condition.size() - (condition.ends_with("!=0") ? 3 : 2)), names);
  }
  well_formed(row.text() == text);
  return row;
}

std::string Row::text() const {
  Words chains;
  for (int start = 1; start <= n; start++) {
    if (join(chains).find(std::to_string(start)) != std::string::npos) continue;
    chains.emplace_back();
    for (int v = start; v != 0; v = successor(v)) chains.back() += std::to_string(v);
  }
  Words extra;
  for (const auto& [arc, name] : arcs) {
    if (arc.j != successor(arc.i))
      extra.push_back(std::to_string(10 * arc.i + arc.j) + (name.empty() ? "" : "=" + name));
  }
  return join(chains, "|") + ": " + (extra.empty() ? "-" : join(extra, "|")) +
         (conditions.empty() ? "" : " where " + join(conditions, ", "));
}

int Row::successor(int i) const {
  const auto first = arcs.lower_bound({i, 0});
  return first != arcs.end() && first->first.i == i ? first->first.j : 0;
}

std::vector<Arc> Row::closing_cycles() const {
  std::vector<Arc> closing;
  std::string component = "0123456789";
  for (const auto& [arc, name] : arcs) {
    const char from = component[static_cast<std::size_t>(arc.i)];
    const char to = component[static_cast<std::size_t>(arc.j)];
    if (from == to) closing.push_back(arc);
    std::replace(component.begin(), component.end(), from, to);
  }
  return closing;
}

}  // namespace judge
