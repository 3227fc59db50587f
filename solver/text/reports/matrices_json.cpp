#include <nlohmann/json.hpp>

#include "solver/text/notation/rows.hpp"
#include "solver/math/reduce/structure.hpp"
#include "solver/text/reports/matrices.hpp"

namespace belitskii {
namespace {

using Json = nlohmann::ordered_json;

// A message may quote bytes that are not UTF-8.
std::string json_line(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n"; }

Json position_json(Position at) { return {at.i, at.j}; }

template <class Range, class Function>
Json list_json(const Range& items, Function json_of) {
  Json list = Json::array();
  for (const auto& item : items) list.push_back(json_of(item));
  return list;
}

Json setting_json(Group group, Field field) {
  Json json = {{"field", field.name()}};
  if (field.degree() > 1) json["modulus"] = field.modulus_text();
  json["group"] = to_string(group);
  return json;
}

void add_type(Json& json, const TypeWithValues& graph) {
  json["type"] = to_string(graph.type);
  Json values = Json::object();
  for (const auto& [name, value] : graph.parameters) values[name] = to_string(value);
  json["parameters"] = std::move(values);
}

Json summand_json(const Summand& summand) {
  Json json = {{"vertices", summand.vertices}, {"eigenvalue", to_string(summand.eigenvalue)}};
  add_type(json, summand.graph);
  return json;
}

Json route_step_json(const RouteStep& step) {
  return {{"position", position_json(step.eso.at)},
          {"coefficient", to_string(step.eso.coefficient)},
          {"removes", list_json(step.removed, position_json)},
          {"creates", list_json(step.created, position_json)},
          {"reweights", list_json(step.reweighted, position_json)}};
}

Json route_json(const Route& route) {
  Json json;
  json["separating"] = list_json(route.separating, route_step_json);
  json["separated"] = entry_texts(route.separated);
  json["B"] = entry_texts(route.coset.left);
  json["Q"] = entry_texts(route.coset.subpermutation);
  json["B'"] = entry_texts(route.coset.right);
  json["D"] = entry_texts(route.d);
  json["U"] = entry_texts(route.u);
  json["D'"] = entry_texts(route.d_prime);
  json["in_coset"] = entry_texts(route.in_coset);
  json["stabilizing"] = list_json(route.stabilizing, route_step_json);
  json["simplified"] = entry_texts(route.simplified);
  json["scaling"] = entry_texts(route.scaling);
  return json;
}

Json invariant_json(const Separation& separation) {
  constexpr std::array kKinds = {"diagonal", "support", "entry", "cycle"};
  Json json = {{"kind", kKinds.at(static_cast<std::size_t>(separation.kind))},
               {"first", to_string(separation.first)},
               {"second", to_string(separation.second)}};
  json["keep"] = list_json(separation.keep, [](const Entry& term) {
    return Json{{"position", position_json(term.at)}, {"coefficient", to_string(term.value)}};
  });
  json["cycle"] = list_json(separation.walk, [](const Step& step) {
    return Json{{"position", position_json(step.at)}, {"exponent", step.forward ? 1 : -1}};
  });
  return json;
}

}  // namespace

std::string json_report(const Reduction& reduction, const std::optional<Route>& route, std::size_t line) {
  const Matrix& c = reduction.canonical;
  Json json = setting_json(reduction.group, c.field());
  json["line"] = line;
  add_type(json, type_with_values(c));
  json["canonical"] = entry_texts(c);
  json["conjugator"] = entry_texts(reduction.conjugator);
  json["summands"] = list_json(summands(c), summand_json);
  json["subpermutation"] = list_json(subpermutation_places(double_coset(c).subpermutation), position_json);
  json["dimension"] = reduction.orbit_dimension;
  if (route) json["steps"] = route_json(*route);
  return json_line(json);
}

std::string json_report(const Comparison& comparison) {
  Json json = setting_json(comparison.group, comparison.first.field());
  json["similar"] = comparison.similar();
  if (comparison.conjugator) json["conjugator"] = entry_texts(*comparison.conjugator);
  if (comparison.separation) {
    json["position"] = position_json(comparison.separation->position);
    json["invariant"] = invariant_json(*comparison.separation);
    json["forms"] = list_json(comparison.reductions, [](const Reduction& r) { return entry_texts(r.canonical); });
  }
  return json_line(json);
}

std::string json_error(std::string_view message) { return json_line({{"error", message}}); }

}  // namespace belitskii
