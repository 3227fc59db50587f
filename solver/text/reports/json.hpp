// What every JSON report shares. A position is a pair [i, j], and a matrix a list of rows of strings.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "solver/math/graph/components.hpp"
#include "solver/math/graph/group.hpp"
#include "solver/math/graph/space.hpp"
#include "solver/numbers/field/matrix.hpp"
#include "solver/text/notation/print.hpp"

namespace belitskii {

using Json = nlohmann::ordered_json;

inline void to_json(Json& json, Position at) { json = {at.i, at.j}; }
inline void to_json(Json& json, const Element& x) { json = to_string(x); }
inline void to_json(Json& json, const Matrix& a) { json = entry_texts(a); }
inline void to_json(Json& json, const SymbolicMatrix& a) { json = entry_texts(a); }
inline void to_json(Json& json, const Step& step) {
  json = {{"position", step.at}, {"exponent", step.forward ? 1 : -1}};
}

template <class Range, class Function>
Json list_json(const Range& items, Function json_of) {
  Json list = Json::array();
  for (const auto& item : items) list.push_back(json_of(item));
  return list;
}

inline Json conditions_json(const Conditions& conditions, const Names& names = standard_names(), Field field = {}) {
  return list_json(conditions,
                   [&](const Condition& condition) { return to_string(Conditions{condition}, names, field); });
}

inline Json setting_json(Group group, Field field, const Space& space) {
  Json json = {{"field", field.name()}};
  if (field.has_generator()) json["modulus"] = field.modulus_text();
  json["group"] = to_string(group);
  if (!space.is_plain()) json["space"] = to_string(space.kind);
  if (space.poset) json["poset"] = to_string(*space.poset);
  return json;
}

// A message may quote bytes that are not UTF-8.
inline std::string compact(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }
inline std::string json_line(const Json& json) { return compact(json) + "\n"; }

}  // namespace belitskii
