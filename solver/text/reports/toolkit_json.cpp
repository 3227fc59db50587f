// The toolkit's results for programs. A position is a pair [i, j].
#include <nlohmann/json.hpp>

#include "solver/text/notation/rows.hpp"
#include "solver/text/notation/eso.hpp"
#include "solver/math/toolkit/family.hpp"
#include "solver/text/reports/toolkit.hpp"

namespace belitskii {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(Position at) { return Json::array({at.i, at.j}); }

Json json_of(const std::vector<Position>& positions) {
  Json list = Json::array();
  for (const Position at : positions) list.push_back(json_of(at));
  return list;
}

Json json_of(const Matrix& a) { return entry_texts(a); }

Json json_of(const Conditions& conditions) {
  Json list = Json::array();
  for (const Condition& condition : conditions) list.push_back(to_string(Conditions{condition}));
  return list;
}

Json json_of(const Row& row) {
  Json parameters = Json::array();
  for (const auto& [at, name] : row.extra) {
    if (!name.empty()) parameters.push_back({{"name", name}, {"arc", json_of(at)}});
  }
  return {{"row", to_string(row)},
          {"n", row.size()},
          {"arcs", json_of(row.arcs())},
          {"parameters", parameters},
          {"conditions", json_of(row.conditions)}};
}

Json json_of(const EsoStep& step) {
  Json changes = Json::array();
  for (const auto& [at, before, after] : step.changes) {
    changes.push_back({{"arc", json_of(at)}, {"before", to_string(before)}, {"after", to_string(after)}});
  }
  return {{"position", json_of(step.eso.at)},
          {"coefficient", to_string(step.eso.coefficient)},
          {"stabilizes", step.stabilizes},
          {"changes", changes},
          {"in_coset", step.in_coset}};
}

std::string json_line(const Json& json) { return json.dump() + "\n"; }

}  // namespace

std::string coset_json(const CosetFacts& facts) {
  const auto& [left, q, right] = facts.factors;
  return json_line({{"field", q.field().name()},
                    {"ranks", facts.ranks},
                    {"left", json_of(left)},
                    {"subpermutation", json_of(q)},
                    {"right", json_of(right)},
                    {"partition", facts.partition ? Json(to_string(*facts.partition)) : Json()},
                    {"stabilizing", json_of(facts.stabilizing)}});
}

std::string trace_json(const EsoTrace& trace) {
  Json steps = Json::array();
  for (const EsoStep& step : trace.steps) steps.push_back(json_of(step));
  const std::string graph = weighted_graph_text(trace.result, trace.partition);
  return json_line({{"field", trace.result.field().name()},
                    {"partition", to_string(trace.partition)},
                    {"steps", steps},
                    {"matrix", json_of(trace.result)},
                    {"graph", graph.empty() ? Json() : Json(graph)},
                    {"removable", trace.removable ? json_of(*trace.removable) : Json()},
                    {"canonical", json_of(trace.reduction.canonical)}});
}

std::string candidates_json(const Partition& partition) {
  Json ruled_out = Json::array();
  for (const auto& [at, status, path] : arc_verdicts(partition)) {
    if (ruled_out_by(status).empty()) continue;
    ruled_out.push_back({{"arc", json_of(at)}, {"reason", ruled_out_by(status)}});
    if (!path.empty()) ruled_out.back()["path"] = json_of(path);
  }
  return json_line(
      {{"partition", to_string(partition)}, {"candidates", json_of(candidates(partition))}, {"ruled_out", ruled_out}});
}

std::string combinations_json(const std::vector<Combination>& combinations) {
  Json forms = Json::array();
  for (const Combination& combination : combinations) {
    Json form = json_of(combination.row);
    form["joins"] = json_of(combination.joins);
    form["indecomposable"] = combination.indecomposable;
    Json cases = Json::array();
    for (const Conditions& conditions : combination.canonical_where) cases.push_back(json_of(conditions));
    form["canonical_where"] = cases;
    forms.push_back(form);
  }
  return json_line({{"forms", forms}});
}

std::string family_json(const Row& row) {
  Json form = json_of(row);
  form["most_parameters"] = family_parameters(row.size());
  return json_line(form);
}

}  // namespace belitskii
