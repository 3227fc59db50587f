#include "tests/mutation/judge/row.hpp"

#include <algorithm>

#include "tests/mutation/judge/field.hpp"

namespace judge {

namespace {

// The row without its extra arcs, from what stands before the colon.
Row row_of_head(const std::string& head) {
  Row row;
  row.listed = head.find('x') != std::string::npos;
  if (row.listed) {
    row.n = number(split(head, "x")[0]);
    well_formed(row.n >= 1);
    within_reach(row.n <= 9);
    return row;
  }
  within_reach(head.find("10") == std::string::npos);
  std::string vertices = join(split(head, "|"), "");
  std::sort(vertices.begin(), vertices.end());
  well_formed(!vertices.empty() && std::string("123456789").starts_with(vertices));
  row.n = static_cast<int>(vertices.size());
  for (const std::string& chain : split(head, "|")) {
    for (std::size_t k = 1; k < chain.size(); k++) {
      well_formed(chain[k - 1] < chain[k]);
      row.arcs[{chain[k - 1] - '0', chain[k] - '0'}];
    }
  }
  return row;
}

}  // namespace

Row Row::parse(const std::string& text) {
  const Words halves = split(text, ": ");
  well_formed(halves.size() == 2);
  Row row = row_of_head(halves[0]);
  const std::size_t width = row.listed ? 3 : 2;  // of an arc's ends
  const Words parts = split(halves[1], " where ");
  Values names;
  for (const std::string& arc : parts[0] == "-" ? Words{} : split(parts[0], "|")) {
    well_formed(arc.size() >= width);
    const std::string name = arc.substr(std::min<std::size_t>(arc.size(), width + 1));
    well_formed(name.empty() || (is_name(name) && names.emplace(name, 1).second));
    const Arc e{arc[0] - '0', arc[width - 1] - '0'};
    well_formed(1 <= std::min(e.i, e.j) && std::max(e.i, e.j) <= row.n && (row.listed || e.i < e.j));
    row.arcs[e] = name;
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
  for (int start = 1; start <= n && !listed; start++) {
    if (join(chains).find(std::to_string(start)) != std::string::npos) continue;
    chains.emplace_back();
    for (int v = start; v != 0; v = successor(v)) chains.back() += std::to_string(v);
  }
  Words extra;
  for (const auto& [arc, name] : arcs) {
    if (!listed && arc.j == successor(arc.i)) continue;
    extra.push_back(std::to_string(arc.i) + (listed ? "," : "") + std::to_string(arc.j) +
                    (name.empty() ? "" : "=" + name));
  }
  const std::string head = listed ? std::to_string(n) + "x" + std::to_string(n) : join(chains, "|");
  return head + ": " + (extra.empty() ? "-" : join(extra, "|")) +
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
