#include "solver/text/notation/eso.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/math/toolkit/coset_facts.hpp"
#include "solver/text/notation/evaluate.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace {

std::string_view without_braces(std::string_view text) {
  text = trim(text);
  return text.starts_with('{') && text.ends_with('}') ? text.substr(1, text.size() - 2) : text;
}

}  // namespace

Eso parse_eso(std::string_view text, int n, Field field) {
  std::string_view rest = trim(text);
  if (rest.starts_with('\\')) rest.remove_prefix(1);
  const bool as_in_paper = rest.starts_with("O_");
  if (as_in_paper) rest.remove_prefix(2);
  const std::size_t mark = rest.find(as_in_paper ? '^' : '=');
  std::string place(without_braces(rest.substr(0, mark)));
  std::replace(place.begin(), place.end(), ',', ' ');
  try {
    return {parse_arc(place, n),
            mark == std::string_view::npos ? field.one() : parse_element(without_braces(rest.substr(mark + 1)), field)};
  } catch (const InputError& error) {
    throw InputError(fmt::format("the ESO {}: {}; write an ESO as 2,4=-3", in_quotes(text), error.what()));
  }
}

std::string eso_text(const Eso& eso) {
  return fmt::format("O_{{{},{}}}^{{{}}}", eso.at.i, eso.at.j, to_string(eso.coefficient));
}

std::string weighted_graph_text(const Matrix& a, const Partition& partition) {
  Matrix q(a.field(), a.size());
  for (const Position arc : partition.chain_arcs()) q[arc] = a.field().one();
  if (!in_right_coset(a, q)) return "";
  Row row{partition, {}, {}};
  for (const Position arc : (a - q).arcs()) row.extra.push_back({arc, a[arc].is_one() ? "" : to_string(a[arc])});
  return to_string(row);
}

}  // namespace belitskii
