// The page is complete without its script, which only hides the forms that the filters rule out.
#include "solver/text/draw/page.hpp"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "solver/base/files.hpp"
#include "solver/math/search/forms.hpp"
#include "solver/text/draw/render.hpp"
#include "solver/text/notation/markup.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace {

constexpr std::string_view kPageStyle = R"(
body { margin: 0; font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: #f3f5f8; }
header, form, main { padding: 12px 24px; }
h1 { margin: 8px 0; font-size: 24px; }
header p { margin: 0; max-width: 60em; color: #57606a; }
form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: baseline;
       background: #fff; border-block: 1px solid #d0d7de; }
select, button { font: inherit; max-width: 80vw; }
main { display: grid; gap: 12px; grid-template-columns: repeat(auto-fill, minmax(min(100%, 590px), 1fr)); }
article { display: grid; grid-template-rows: auto 1fr auto; padding: 12px 16px; background: #fff;
          border: 1px solid #d0d7de; border-radius: 8px; content-visibility: auto; contain-intrinsic-size: auto 270px; }
article[hidden] { display: none; }
h2 { margin: 0; font: 600 15px monospace; overflow-wrap: anywhere; }
figure { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; justify-content: space-between; margin: 8px 0; }
svg { flex: 1 1 300px; min-width: 0; max-width: max-content; height: auto; }
table { border-spacing: 0; padding: 0 3px; border-inline: 1px solid; border-radius: 6px; font: 13px/18px serif; }
td { min-width: 18px; padding: 0; text-align: center; color: #8c959f; }
td.chain { color: #1f2328; font-weight: bold; }
td.extra { color: #d1242f; font-weight: bold; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 12px; margin: 0; font-size: 14px; }
dt { color: #57606a; }
dd { margin: 0; }
)";

constexpr std::string_view kPageScript = R"(
const filters = document.getElementById("filters");
const forms = [...document.querySelectorAll("article")];
function applyFilters() {
  const chosen = [...filters.querySelectorAll("select")].filter((select) => select.value !== "");
  for (const form of forms) form.hidden = chosen.some((select) => form.dataset[select.id] !== select.value);
  document.getElementById("shown").textContent = forms.filter((form) => !form.hidden).length;
}
filters.addEventListener("change", applyFilters);
document.getElementById("clear").addEventListener("click", () => {
  filters.reset();
  applyFilters();
});
// Going back to the page restores the choices without a change event.
window.addEventListener("pageshow", applyFilters);
)";

std::string html_matrix(const Figure& figure) {
  const int n = figure.partition.size();
  std::vector<std::string> cells(ix(n * n), "<td>0");
  for (const Figure::Arc& arc : figure.arcs) {
    cells[ix((arc.at.i - 1) * n + arc.at.j - 1)] =
        fmt::format("<td class=\"{}\">{}", figure.is_extra(arc) ? "extra" : "chain",
                    arc.weight.empty() ? "1" : "<i>" + escape_xml(arc.weight) + "</i>");
  }
  std::string table = "<table>";
  for (int k = 0; k < n * n; k++) table += (k % n == 0 ? "\n<tr>" : "") + cells[ix(k)];
  return table + "</table>";
}

std::string html_conditions(const Conditions& conditions, const Names& names) {
  std::string text;
  for (const auto& [polynomial, zero] : conditions) {
    text += fmt::format("{}{} {} 0", text.empty() ? "" : ", ", to_string(polynomial, names), zero ? "=" : "!=");
  }
  return escape_xml(formula_to_unicode(text));
}

std::string html_dimensions(const Row& row, const Space& space) {
  std::string text;
  for (const auto& [conditions, dimension] : orbit_dimensions_in(space, row)) {
    text += (text.empty() ? "" : "; ") + std::to_string(dimension);
    if (!conditions.empty()) text += " where " + html_conditions(conditions, row.parameters());
  }
  return text;
}

// What the first filter goes by: the partition, or else the number of arcs.
std::pair<std::size_t, std::string> kind_of(const Row& row) {
  if (!row.partition.has_chains()) return {row.extra.size(), std::to_string(row.extra.size())};
  return {row.partition.chains().size(), to_string(row.partition)};
}

std::string html_form(const Row& row, const Space& space) {
  Figure figure = figure_of(row);
  const std::string name = std::exchange(figure.caption, "");
  const Names parameters = row.parameters();
  Conditions conditions;
  for (std::size_t k = 0; k < parameters.size(); k++)
    conditions.push_back({Polynomial::variable(static_cast<int>(k)), false});
  conditions.insert(conditions.end(), row.conditions.begin(), row.conditions.end());
  return fmt::format(
      "<article data-partition=\"{}\" data-parameters=\"{}\">\n<h2>{}</h2>\n<figure>\n{}{}\n</figure>\n"
      "<dl><dt>Conditions<dd class=\"conditions\">{}</dd><dt>Orbit dimension<dd "
      "class=\"dimension\">{}</dd></dl>\n</article>\n",
      kind_of(row).second, parameters.size(), escape_xml(name), svg_element(lay_out(figure), "The graph of " + name),
      html_matrix(figure), conditions.empty() ? "none" : html_conditions(conditions, parameters),
      html_dimensions(row, space));
}

// The values in the order of their keys, each with its number of rows.
template <class Choice>
std::string html_filter(std::string_view id, std::string_view label, const std::vector<Row>& rows, Choice choice) {
  std::map<std::pair<std::size_t, std::string>, int> counts;
  for (const Row& row : rows) counts[choice(row)]++;
  std::string text = fmt::format("<label>{} <select id=\"{}\">\n<option value=\"\">any</option>\n", label, id);
  for (const auto& [key, count] : counts)
    text += fmt::format("<option value=\"{0}\">{0} ({1})</option>\n", key.second, count);
  return text + "</select></label>\n";
}

std::string html_filters(const std::vector<Row>& rows, bool plain) {
  return html_filter("partition", plain ? "Partition" : "Arcs", rows, kind_of) +
         html_filter("parameters", "Parameters", rows, [](const Row& row) {
           return std::pair(row.parameters().size(), std::to_string(row.parameters().size()));
         });
}

}  // namespace

std::string html_page(const Scope& scope, const std::vector<Row>& rows) {
  const bool plain = scope.space.is_plain();
  std::string page = fmt::format(
      "<!DOCTYPE html>\n<!-- {0} -->\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>Belitskii: {1}</title>\n"
      "<style>{2}</style>\n</head>\n<body>\n<header>\n<h1>Belitskii: {1}</h1>\n"
      "<p>Each nonzero entry (i,j) is an arc from i to j. {6} arc without a label "
      "has weight 1. The orbit dimension is that of one matrix of the family, under "
      "{7}B<sub>{3}</sub>.</p>\n</header>\n"
      "<form id=\"filters\">\n{4}<button type=\"button\" id=\"clear\">Show all</button>\n"
      "<span role=\"status\"><span id=\"shown\">{5}</span> of {5} shown</span>\n</form>\n<main>\n",
      kSignature, escape_xml(describe(scope)), kPageStyle, scope.n, html_filters(rows, plain), rows.size(),
      plain ? "Chains are black and extra arcs are red; an" : "An",
      scope.space.poset ? "the poset's subgroup of " : "");
  for (const Row& row : rows) page += html_form(row, scope.space);
  return page + fmt::format("</main>\n<script>{}</script>\n</body>\n</html>\n", kPageScript);
}

}  // namespace belitskii
