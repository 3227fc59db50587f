// The JSON of `belitskii classify`, or a list of rows as strings. The parser keeps no line numbers, so the list is
// first cut into its elements, which are then parsed one at a time. That also keeps a long table out of memory.
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/text/tables/read.hpp"

namespace belitskii::audit {
namespace {

using nlohmann::json;

struct Slice {
  std::size_t line = 0;
  std::string_view text;
};

// The elements of a valid list, or the keys and values of a valid object in turn.
std::vector<Slice> children(const Slice& parent) {
  std::vector<Slice> all;
  std::size_t line = parent.line;
  std::size_t start = 0;
  std::size_t depth = 0;
  for (std::size_t k = 1; k < parent.text.size(); k++) {
    const char c = parent.text[k];
    if (c == '\n') line++;
    if (c == '\n' || c == ' ' || c == '\t') continue;
    if (depth == 0 && (c == ',' || c == ':' || c == ']' || c == '}')) {
      if (start != 0) all.back().text = parent.text.substr(start, k - start);
      if (c == ']' || c == '}') break;
      start = 0;
      continue;
    }
    if (start == 0) {
      start = k;
      all.push_back({line, ""});
    }
    if (c == '[' || c == '{') depth++;
    if (c == ']' || c == '}') depth--;
    if (c != '"') continue;
    for (k++; parent.text[k] != '"'; k++) k += parent.text[k] == '\\' ? 1 : 0;
  }
  return all;
}

void require_valid_json(std::string_view text) {
  try {
    if (!json::accept(text)) std::ignore = json::parse(text);
  } catch (const json::parse_error& error) {
    const std::string_view before = text.substr(0, error.byte > 0 ? error.byte - 1 : 0);
    const std::string_view rest = text.substr(before.size());
    throw InputError(fmt::format("line {}: the JSON {}", 1 + std::ranges::count(before, '\n'),
                                 rest.empty() ? "ends too soon" : "is not valid at " + in_quotes(rest)));
  } catch (const json::exception&) {
    throw InputError("the JSON holds a number that is too large");
  }
}

json arcs_as_json(const Row& row) {
  json arcs = json::array();
  for (const auto& [at, parameter] : row.extra) {
    arcs.push_back({{"position", {at.i, at.j}}});
    if (!parameter.empty()) arcs.back()["parameter"] = parameter;
  }
  return arcs;
}

bool same_elements(const json& given, const json& wanted) {
  return given.is_array() && std::is_permutation(given.begin(), given.end(), wanted.begin(), wanted.end());
}

bool same_conditions(const json& given, const Row& row) {
  if (!given.is_array()) return false;
  Conditions read;
  try {
    for (const json& text : given) {
      if (!text.is_string()) return false;
      for (const Condition& condition : parse_conditions(text.get<std::string>(), row.parameters())) {
        read.push_back(condition);
      }
    }
  } catch (const std::runtime_error&) {
    return false;
  }
  return std::ranges::is_permutation(read, row.conditions, [](const Condition& x, const Condition& y) {
    return x.zero == y.zero && x.polynomial.positive() == y.polynomial.positive();
  });
}

// The first key that contradicts the row, or null.
const char* contradicting_key(const json& object, const Row& row) {
  if (object.contains("partition") && !same_elements(object["partition"], row.partition.chains())) return "partition";
  if (object.contains("arcs") && !same_elements(object["arcs"], arcs_as_json(row))) return "arcs";
  if (object.contains("conditions") && !same_conditions(object["conditions"], row)) return "conditions";
  return nullptr;
}

void add_json_row(Table& table, const Slice& slice) {
  // Comparing values is recursive, and no row has this many brackets.
  constexpr std::ptrdiff_t kMaxBrackets = 5000;
  const bool shallow = std::ranges::count_if(slice.text, [](char c) { return c == '[' || c == '{'; }) <= kMaxBrackets;
  const json value = shallow ? json::parse(slice.text) : json();
  const json& statement = value.contains("row") ? value["row"] : value;
  if (!statement.is_string()) {
    add_malformed(table, slice.line, slice.text, "a row must be a string, or an object with a string under \"row\"");
    return;
  }
  const auto& text = statement.get_ref<const std::string&>();
  add_row(table, slice.line, text);
  ListedRow& listed = table.rows.back();
  if (!listed.row || listed.past_limit || !value.is_object()) return;
  if (const char* key = contradicting_key(value, *listed.row)) {
    listed.written = text;
    listed.fault = fmt::format(R"(the key "{}" contradicts "row", which is taken as the statement)", key);
  }
}

// 8, 8.0 and "8" alike. Empty for null.
std::string size_text(const Slice& n) {
  const json value = n.line == 0 ? json() : json::parse(n.text);
  if (value.is_number()) return fmt::format("{}", value.get<double>());
  return value.is_null() ? "" : value.is_string() ? value.get<std::string>() : std::string(trim(n.text));
}

// Declares the object's scope, and returns its list.
Slice rows_of_object(Table& table, const Slice& object) {
  std::map<std::string, Slice> members;
  const std::vector<Slice> parts = children(object);
  for (std::size_t k = 0; k + 1 < parts.size(); k += 2) {
    if (!members.emplace(json::parse(parts[k].text).get<std::string>(), parts[k + 1]).second) {
      throw InputError(fmt::format("line {}: the key {} occurs twice", parts[k].line, in_quotes(parts[k].text)));
    }
  }
  if (!members["rows"].text.starts_with('[')) {
    throw InputError(fmt::format("line {}: a table in JSON needs a list under \"rows\"", object.line));
  }
  const Slice scope = members["scope"];
  const Slice n = members["n"];
  const std::string size = size_text(n);
  if (scope.line != 0) {
    declare_scope(table, scope.line, scope.text[0] == '"' ? json::parse(scope.text).get<std::string>() : "");
    if (!size.empty() && size != std::to_string(table.scopes.begin()->first)) {
      throw InputError(fmt::format(R"(line {}: "n" contradicts "scope")", n.line));
    }
  } else if (!size.empty()) {
    declare_scope(table, n.line, size + " connected");
  }
  return members["rows"];
}

}  // namespace

Table read_json_table(std::string_view commented) {
  const std::string bare = without_comment_lines(commented);
  const std::string_view text = bare;
  require_valid_json(text);
  const std::size_t start = text.find_first_not_of(" \t\n");
  const Slice whole{1 + static_cast<std::size_t>(std::ranges::count(text.substr(0, start), '\n')), text.substr(start)};
  if (whole.text[0] != '{' && whole.text[0] != '[') throw InputError("a table in JSON must be an object or a list");
  Table table;
  for (const Slice& slice : children(whole.text[0] == '{' ? rows_of_object(table, whole) : whole)) {
    add_json_row(table, slice);
  }
  return table;
}

}  // namespace belitskii::audit
