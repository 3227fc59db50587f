// The claims about one row: `canonical` and `noncanonical`.
#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/math/graph/components.hpp"
#include "solver/text/explain/arcs.hpp"
#include "solver/text/explain/claims.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace {

// The rest of the claim's line, which must be the row's one spelling. Makes the row's matrix the setting.
Row read_claimed_row(Reader& reader) {
  constexpr std::string_view kWhere = " where ";
  const Space space = reader.space();
  const std::string text = reader.rest_of_line();
  const std::string type = text.substr(0, text.find(kWhere));
  Row row;
  try {
    row = parse_row(type);
    require_valid(row, space);
  } catch (const InputError& error) {
    reader.fail(error.what());
  }
  if (to_string(row) != type) reader.fail("in a certificate this row is spelled " + in_quotes(to_string(row)));
  reader.setting = {row.size(), row.parameters(), {}, space};
  for (const auto& [at, weight] : row.weighted_arcs()) reader.setting.arcs[at] = weight;
  if (type.size() == text.size()) return row;
  for (std::string_view condition : split(std::string_view(text).substr(type.size() + kWhere.size()), ',')) {
    condition = trim(condition);
    if (!condition.ends_with("=0")) reader.fail("the condition " + in_quotes(condition) + " must be POLY=0 or POLY!=0");
    const bool zero = !condition.ends_with("!=0");
    row.conditions.push_back({reader.polynomial(condition.substr(0, condition.size() - (zero ? 2 : 3))), zero});
  }
  return row;
}

// All of the theorem but its conclusion.
Document introduce_row(const Row& row, const Setting& setting) {
  Document document;
  document.notation = notation_for('B', row.size(), setting.space);
  document.pictured = row;
  std::vector<std::string> names;
  for (const std::string& name : setting.names) names.push_back("$" + name + "$");
  std::string setup = names.empty() ? "," : ", let " + listed(names) + " be nonzero,";
  if (!row.conditions.empty()) setup += " with " + in_words(row.conditions, setting.names) + ",";
  if (!names.empty()) setup += " and";
  document.theorem.paragraph(fmt::format("Over any field{} let $A$ be the matrix of the graph type `{}`:", setup,
                                         to_string(Row{row.partition, row.extra, {}})));
  Entries entries(ix(row.size()), std::vector<std::string>(ix(row.size()), "0"));
  for (const auto& [at, weight] : setting.arcs) entries[ix(at.i - 1)][ix(at.j - 1)] = to_string(weight, setting.names);
  document.theorem.matrix("A", entries);
  return document;
}

// One end of a refutation, as sentences.
std::string refute_at_an_arc(Reader& reader, const Row& row) {
  Reader ahead = reader;
  const Position at = ahead.position();
  const std::vector<Position> arcs = row.arcs();
  const auto arc = std::ranges::find(arcs, at);
  if (arc == arcs.end()) reader.fail(label(at) + " is not an arc of the row");
  const Names& names = reader.setting.names;
  ahead = reader;
  const std::vector<Lemma> lemmas = ahead.lemmas(&at);
  if (ahead.peek(1) != "scale") {
    const Reason reason = reader.reason(at, Forbid::kKeep);
    std::string text = (reason.rule == Reason::Rule::kCases ? "" : "The arc ") + in_words(at, reason, reader.setting);
    if (!reason.uses(Reason::Rule::kRemove)) return text;
    return text + " So a suitable $λ$ makes the entry zero, and $A$ is not canonical.";
  }
  reader = ahead;
  if (closes_cycle(row.size(), arcs)[static_cast<std::size_t>(arc - arcs.begin())])
    reader.fail(label(at) + " is not a forest arc");
  reader.expect_position(at);
  reader.expect_line("scale");
  return fmt::format(
      "The arc {} is a forest arc, and its weight ${}$ is not 1.{} Scaling the component of vertex {} among the "
      "earlier "
      "arcs leaves them as they are and makes this weight 1. So $A$ is not canonical.",
      in_words(at), to_string(reader.setting.arcs.at(at), names), in_words(lemmas, names), at.j);
}

struct RefutedCase {
  Conditions conditions;
  std::string text;
};

void read_refutation(Reader& reader, const Row& row, const Conditions& where, std::vector<RefutedCase>& cases) {
  if (reader.peek() != "split") {
    cases.push_back({where, refute_at_an_arc(reader, row)});
    return;
  }
  for (const Conditions& side : reader.split_line(where)) read_refutation(reader, row, side, cases);
}

}  // namespace

Document explain_canonical(Reader& reader) {
  const Row row = read_claimed_row(reader);
  ArcProof arcs(reader, "A", 1, 'B');
  for (const auto& [at, parameter] : row.extra) {
    if (arcs.closes_cycle(at) == parameter.empty()) {
      reader.fail(fmt::format("the parameters must stand exactly at the arcs that close cycles, and {} breaks this",
                              label(at)));
    }
  }
  for (const Position at : row.partition.chain_arcs()) {
    if (arcs.closes_cycle(at)) reader.fail(fmt::format("the chain arc {} closes a cycle", label(at)));
  }
  reader.end_line();
  Steps zeros;
  const std::vector<Position> order = reader.setting.space.positions(row.size());
  for (const Position at : order) {
    if (reader.setting.arcs.contains(at)) {
      arcs.read_arc(at);
    } else {
      zeros.add(at, reader.reason(at, Forbid::kNothing), reader.setting);
    }
  }
  const bool family = !row.parameters().empty();
  Document document = introduce_row(row, reader.setting);
  document.theorem.paragraph(fmt::format("Then $A$ is canonical under $B_{}$-similarity.{}", row.size(),
                                         family ? " Different values of the parameters lie in different orbits." : ""));
  arcs.write(document.proof);
  if (family) document.proof.sentence("An orbit holds only one canonical matrix, so it determines the parameters.");
  if (reader.setting.arcs.size() < order.size()) {
    document.remark.paragraph(
        "The theorem does not depend on the zeros of $A$. At each of them, with the earlier entries as in $A$, an arc "
        "would fare as follows.");
    zeros.write(document.remark);
  }
  return document;
}

Document explain_noncanonical(Reader& reader) {
  const Row row = read_claimed_row(reader);
  reader.end_line();
  std::vector<RefutedCase> cases;
  read_refutation(reader, row, {}, cases);
  Document document = introduce_row(row, reader.setting);
  document.theorem.paragraph(fmt::format("Then $A$ is not canonical under $B_{}$-similarity.", row.size()));
  if (cases.size() == 1) {
    document.proof.paragraph(cases[0].text);
    return document;
  }
  document.proof.paragraph(fmt::format("There are {} cases.", cases.size()));
  for (std::size_t k = 0; k < cases.size(); k++) {
    document.proof.paragraph(
        fmt::format("Suppose that {}. {}", in_words(cases[k].conditions, reader.setting.names), cases[k].text),
        fmt::format("Case {}.", k + 1));
  }
  return document;
}

}  // namespace belitskii
