// The toolkit's results for programs.

#include "solver/math/toolkit/family.hpp"
#include "solver/text/notation/eso.hpp"
#include "solver/text/reports/json.hpp"
#include "solver/text/reports/toolkit.hpp"

namespace belitskii {
namespace {

Json json_of(const Row& row) {
  Json parameters = Json::array();
  for (const auto& [at, name] : row.extra) {
    if (!name.empty()) parameters.push_back({{"name", name}, {"arc", at}});
  }
  return {{"row", to_string(row)},
          {"n", row.size()},
          {"arcs", row.arcs()},
          {"parameters", parameters},
          {"conditions", conditions_json(row.conditions)}};
}

Json json_of(const EsoStep& step) {
  Json changes = Json::array();
  for (const auto& [at, before, after] : step.changes) {
    changes.push_back({{"arc", at}, {"before", to_string(before)}, {"after", to_string(after)}});
  }
  return {{"position", step.eso.at},
          {"coefficient", to_string(step.eso.coefficient)},
          {"stabilizes", step.stabilizes},
          {"changes", changes},
          {"in_coset", step.in_coset}};
}

}  // namespace

std::string coset_json(const CosetFacts& facts) {
  const auto& [left, q, right] = facts.factors;
  return json_line({{"field", q.field().name()},
                    {"ranks", facts.ranks},
                    {"left", left},
                    {"subpermutation", q},
                    {"right", right},
                    {"partition", facts.partition ? Json(to_string(*facts.partition)) : Json()},
                    {"stabilizing", facts.stabilizing}});
}

std::string trace_json(const EsoTrace& trace) {
  Json steps = Json::array();
  for (const EsoStep& step : trace.steps) steps.push_back(json_of(step));
  const std::string graph = weighted_graph_text(trace.result, trace.partition);
  return json_line({{"field", trace.result.field().name()},
                    {"partition", to_string(trace.partition)},
                    {"steps", steps},
                    {"matrix", trace.result},
                    {"graph", graph.empty() ? Json() : Json(graph)},
                    {"removable", trace.removable ? Json(*trace.removable) : Json()},
                    {"canonical", trace.reduction.canonical}});
}

std::string candidates_json(const Partition& partition) {
  Json ruled_out = Json::array();
  for (const auto& [at, status, path] : arc_verdicts(partition)) {
    if (ruled_out_by(status).empty()) continue;
    ruled_out.push_back({{"arc", at}, {"reason", ruled_out_by(status)}});
    if (!path.empty()) ruled_out.back()["path"] = path;
  }
  return json_line(
      {{"partition", to_string(partition)}, {"candidates", candidates(partition)}, {"ruled_out", ruled_out}});
}

std::string combinations_json(const std::vector<Combination>& combinations) {
  Json forms = Json::array();
  for (const Combination& combination : combinations) {
    Json form = json_of(combination.row);
    form["joins"] = combination.joins;
    form["indecomposable"] = combination.indecomposable;
    form["canonical_where"] =
        list_json(combination.canonical_where, [](const Conditions& c) { return conditions_json(c); });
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
