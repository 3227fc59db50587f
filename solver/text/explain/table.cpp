// A `claim table` or a `claim count`: the argument, and then either its cases or their counts.
#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/text/explain/claims.hpp"
#include "solver/text/explain/explain.hpp"
#include "solver/text/explain/points.hpp"
#include "solver/text/explain/table_walk.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace {

struct ClaimedScope {
  Scope scope;
  int cut = 0;
};

Shard read_claimed_shard(Reader& reader) {
  const std::string_view text = reader.token("I/K");
  const auto parts = split(text, '/');
  if (parts.size() == 2) {
    const mpz_class index = reader.integer(parts[0]);
    const mpz_class count = reader.integer(parts[1]);
    reader.require_within(count <= kMaxShards, "1,000,000 shards");
    if (index >= 1 && index <= count) return {static_cast<int>(index.get_si()), static_cast<int>(count.get_si())};
  }
  reader.fail(in_quotes(text) + " is not a shard I/K");
}

ClaimedScope read_claimed_scope(Reader& reader) {
  ClaimedScope claimed;
  Scope& scope = claimed.scope;
  reader.setting.n = scope.n = reader.number(1, kMaxTableSize);
  scope.connected = !reader.take("all");
  if (scope.connected) reader.expect("connected");
  if (reader.take("shard")) {
    scope.shard = read_claimed_shard(reader);
    reader.expect("cut");
    claimed.cut = reader.number(1, kMaxTableSize);
    if (claimed.cut > scope.n) reader.fail("the cut is greater than n");
  }
  scope.space = reader.setting.space = reader.space();
  reader.require_fit(scope.space);
  if (scope.space.is_plain() && reader.take("partition")) {
    const std::string text = reader.rest_of_line();
    try {
      scope.partition = parse_partition(text);
    } catch (const InputError& error) {
      reader.fail(error.what());
    }
    if (scope.partition->size() != scope.n || to_string(*scope.partition) != text) {
      reader.fail(fmt::format("{} is not a partition of 1 to {}, spelled as in a row", in_quotes(text), scope.n));
    }
  }
  reader.end_line();
  return claimed;
}

void state_table(Passage& theorem, const ClaimedScope& claimed, const TableWalk& walk) {
  const Scope& scope = claimed.scope;
  const bool plain = scope.space.is_plain();
  std::vector<std::string> parts{fmt::format(
      "it is {} of size {}", plain ? "strictly upper triangular" : "zero outside the positions and", scope.n)};
  if (scope.connected) parts.emplace_back("its graph is connected");
  if (scope.partition)
    parts.push_back("the first arcs of its rows form the chains `" + to_string(*scope.partition) + "`");
  if (scope.shard) {
    parts.push_back(fmt::format("the arcs {} its last {} {} put it in shard {} of {}", plain ? "among" : "in",
                                claimed.cut, plain ? "vertices" : "rows", scope.shard->index, scope.shard->count));
  }
  theorem.paragraph(fmt::format(
      "Say that a matrix is in scope if {}. Over any field, the canonical matrices in scope are exactly those of {}, "
      "with "
      "nonzero parameters that meet the row's conditions. No matrix belongs to two rows.",
      listed(parts),
      walk.cases.empty() ? "the table that goes with this proof, which has " + counted(walk.counts.rows, "row")
                         : "the following table of " + counted(walk.counts.rows, "row")));
  for (std::size_t k = 0; k < walk.cases.size(); k++) {
    if (const auto& row = walk.cases[k].row) theorem.item(fmt::format("`{}` (Case {})", to_string(*row), k + 1));
  }
}

void argue_table(Passage& proof, bool plain) {
  proof.paragraph(
      "We build the canonical matrices arc by arc, in Belitskii's order. Whether a position is kept or removable "
      "depends only on the entries before it. A case fixes the arcs up to some position, and asks where the next arc "
      "can be, with zeros in between. It cannot be at a removable position.");
  if (plain) {
    proof.sentence(
        "One such is $(i,j)$ when a lower row $k$ has its first arc at $(k,j)$, for then $O_{i,k}$ removes it; we call "
        "this position covered.");
  }
  proof.sentence(
      "An arc at a kept position starts a new case. It has weight 1 if it is a forest arc, and otherwise a new nonzero "
      "parameter. Where the answer depends on the parameters, we split on whether a polynomial vanishes.");
  proof.paragraph(
      "A case with no further arc gives a row, if it is in scope. The row's arcs are kept and its forest arcs have "
      "weight "
      "1, so its matrices are canonical. Conversely, each canonical matrix in scope leads from case to case to exactly "
      "one row, since two rows differ in an arc or lie on opposite sides of a split.");
}

void outline_table(Passage& proof, const TableCounts& counts) {
  proof.paragraph(fmt::format("The certificate goes through {}. They hold:", counted(counts.cases, "case")));
  const auto item = [&](std::int64_t count, std::string_view noun, const std::string& rest) {
    if (count > 0) proof.item(counted(count, noun) + rest + ".");
  };
  item(counts.kept, "kept position",
       ", among them " + counted(counts.kept_unchanged, "position") + " that no ESO changes");
  item(counts.removed, "removable position",
       ", each with a sequence of at most " + counted(static_cast<std::int64_t>(counts.longest_sequence), "ESO"));
  item(counts.covered, "covered position", "");
  item(counts.out_of_scope, "position", " where an arc would be out of scope");
  item(counts.splits, "split", " on a polynomial");
  item(counts.impossible, "side", " of a split that no values reach");
  item(counts.rows, "row",
       fmt::format(" of at most {}, among them {} with conditions",
                   counted(static_cast<std::int64_t>(counts.most_parameters), "parameter"),
                   counted(counts.rows_with_conditions, "row")));
}

std::string positions_in_words(const std::vector<Position>& positions) {
  std::vector<std::string> parts;
  parts.reserve(positions.size());
  for (const Position at : positions) parts.push_back(in_words(at));
  return listed(parts);
}

void tell_table_case(Passage& proof, const TableCase& told, std::size_t number) {
  std::vector<std::string> arcs;
  arcs.reserve(told.arcs.size());
  for (const auto& [at, weight] : told.arcs)
    arcs.push_back(in_words(at) + (weight == 1 ? "" : " of weight $" + to_string(weight) + "$"));
  std::string text = arcs.empty()
                         ? "There is no arc so far"
                         : (arcs.size() == 1 ? "The only arc so far is " : "The arcs so far are ") + listed(arcs);
  if (!told.conditions.empty()) text += ", with " + in_words(told.conditions, standard_names());
  proof.paragraph(text + ".", fmt::format("Case {}.", number));
  told.steps.write(proof);
  if (!told.covered.empty()) proof.item("Covered: " + positions_in_words(told.covered) + ".");
  if (!told.out_of_scope.empty())
    proof.item("An arc would be out of scope at " + positions_in_words(told.out_of_scope) + ".");
  proof.item(told.row    ? "With no further arc, this is the row `" + to_string(*told.row) + "`." + told.points
             : told.last ? "With no further arc up to " + in_words(*told.last) + ", no canonical matrix is in scope."
                         : "No matrix is in scope.");
}

// The scopes that a count walks, in order.
std::vector<ClaimedScope> counted_scopes(const ClaimedScope& claimed) {
  std::vector<ClaimedScope> scopes;
  const Scope& scope = claimed.scope;
  const bool with_smaller = scope.connected && scope.shard.value_or(Shard{}).index == 1;
  for (int n = 1; with_smaller && n < scope.n; n++) scopes.push_back({{.n = n, .space = scope.space}});
  scopes.push_back(claimed);
  return scopes;
}

void state_count(Reader& reader, const Scope& scope, Passage& theorem) {
  const std::string number = scope.space.kind == Space::Kind::kSquare
                                 ? "orbits of the unipotent group on the square matrices"
                                 : "conjugacy classes of the unipotent group";
  const std::string share =
      scope.shard ? fmt::format("the share of shard {} of {} in ", scope.shard->index, scope.shard->count) : "";
  reader.expect("total");
  theorem.paragraph(
      fmt::format("Over a finite field with $q$ elements, and with $t = q-1$, {}the number of {}, for size {}, is {}.",
                  share, number, scope.n, value_in_words(reader, false)));
  for (reader.end_line(); reader.take("total"); reader.end_line()) {
    const std::string value = value_in_words(reader, false);
    reader.expect("in");
    theorem.sentence(fmt::format("But in characteristic {} it is {}.", reader.integer().get_str(), value));
  }
}

void argue_count(Passage& proof, const Scope& scope) {
  proof.paragraph(
      "A row with $f$ forest arcs stands for $t^{f}$ orbits of the unipotent group at each of its points, which are "
      "the nonzero "
      "values of its parameters that meet its conditions. We add these up.");
  if (scope.space.kind == Space::Kind::kDual)
    proof.sentence("By Burnside's lemma, the dual space has as many orbits as the group has classes.");
  if (scope.connected) {
    proof.sentence(
        "A canonical matrix is one on each component of its graph, so we go through the connected ones of each size, "
        "and "
        "then sum over the set partitions of the vertices.");
  }
}

}  // namespace

Document explain_count(Reader& reader, bool every_step) {
  const ClaimedScope claimed = read_claimed_scope(reader);
  if (claimed.scope.partition || (claimed.scope.connected && claimed.scope.space.poset))
    reader.fail("a count cannot have the scope before this line");
  const auto walk_all = [&](Reader& from, bool record) {
    std::vector<std::pair<int, TableWalk>> walks;
    for (const auto& [scope, cut] : counted_scopes(claimed)) {
      from.setting.n = scope.n;
      walks.emplace_back(scope.n, walk_table(from, scope, cut, {.record = record, .counting = true}));
    }
    return walks;
  };
  Reader again = reader;
  auto walks = walk_all(reader, false);
  std::int64_t cases = 0;
  for (const auto& [n, walk] : walks) cases += walk.counts.cases;
  Document document;
  document.outline = is_outlined(cases, every_step);
  if (!document.outline) walks = walk_all(again, true);
  document.notation = notation_for('B', claimed.scope.n, claimed.scope.space);
  state_count(reader, claimed.scope, document.theorem);
  argue_table(document.proof, claimed.scope.space.is_plain());
  argue_count(document.proof, claimed.scope);
  for (const auto& [n, walk] : walks) {
    document.proof.paragraph(claimed.scope.connected ? "A matrix is in scope only if it is connected."
                                                     : "These matrices need not be connected.",
                             fmt::format("Size {}.", n));
    if (document.outline) outline_table(document.proof, walk.counts);
    for (std::size_t k = 0; k < walk.cases.size(); k++) tell_table_case(document.proof, walk.cases[k], k + 1);
  }
  return document;
}

Document explain_table(Reader& reader, bool every_step) {
  const ClaimedScope claimed = read_claimed_scope(reader);
  Reader again = reader;
  TableWalk walk = walk_table(reader, claimed.scope, claimed.cut, {});
  Document document;
  document.outline = is_outlined(walk.counts.cases, every_step);
  if (!document.outline) walk = walk_table(again, claimed.scope, claimed.cut, {.record = true});
  document.notation = notation_for('B', claimed.scope.n, claimed.scope.space);
  state_table(document.theorem, claimed, walk);
  argue_table(document.proof, claimed.scope.space.is_plain());
  if (document.outline) outline_table(document.proof, walk.counts);
  for (std::size_t k = 0; k < walk.cases.size(); k++) tell_table_case(document.proof, walk.cases[k], k + 1);
  return document;
}

}  // namespace belitskii
