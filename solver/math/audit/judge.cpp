// One fault should give one finding. So the sound rows, whose matrices are all canonical, have the first claim on the
// type's values. What they leave goes to the first faulty row as its correction, and is not reported again as a gap.
#include "solver/math/audit/judge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "solver/base/error.hpp"
#include "solver/math/audit/members.hpp"
#include "solver/math/graph/components.hpp"
#include "solver/math/reduce/reduce.hpp"
#include "solver/math/search/forms.hpp"

namespace belitskii::audit {
namespace {

using Removals = std::vector<KeptValues::Removable>;

Row restricted(Row row, Conditions conditions) {
  row.conditions = std::move(conditions);
  return row;
}

Removals removals_of(const Row& row) {
  Removals removals = kept_values(row).removable;
  std::erase_if(removals, [&](const auto& removal) { return !has_members(both(row.conditions, removal.conditions)); });
  return removals;
}

// Says which arc goes where, and proves it.
void add_removals(Finding& finding, const Row& row, const Removals& removals) {
  for (const auto& [conditions, arc] : removals) {
    const std::string where =
        conditions.empty() ? "Over every field," : "Where " + to_string(conditions, row.parameters()) + ",";
    finding.explanation += fmt::format(" {} an ESO sequence removes the arc {} and keeps all earlier entries.", where,
                                       to_string(arc, row.size()));
    finding.evidence.push_back(proves_noncanonical(restricted(row, both(row.conditions, conditions))));
  }
}

void add_corrections(Finding& finding, const Row& type, const Region& region) {
  for (const Conditions& conditions : region) {
    finding.corrected.push_back(to_string(restricted(type, conditions)));
    finding.evidence.push_back(proves_canonical(restricted(type, conditions)));
  }
}

// "where a+1=0, or where 2=0"
std::string where_clause(const Region& region, const Row& row) {
  std::vector<std::string> cases;
  for (const Conditions& conditions : region) {
    const Conditions shown = simplified(conditions);
    cases.push_back(shown.empty() ? "for all values" : "where " + to_string(shown, row.parameters()));
  }
  return fmt::format("{}", fmt::join(cases, ", or "));
}

// Sets the characteristics in which the fault does not show. It is a fault whether or not they can be found.
void add_characteristics(Finding& finding, const Region& wrong) {
  try {
    finding.right_in = where_empty(wrong);
  } catch (const LimitError&) {
    finding.right_in.exact = false;
  }
  if (finding.right_in.none()) {
    if (!finding.right_in.exact) finding.explanation += " Whether it is right in some characteristics is undecided.";
    return;
  }
  std::vector<std::string> primes;
  for (const mpz_class& p : finding.right_in.primes) primes.push_back(p.get_str());
  const std::string list = fmt::format("{}", fmt::join(primes, " or "));
  finding.explanation += finding.right_in.except  ? " It is right except in characteristic " + list + "."
                         : finding.right_in.exact ? " It is right only in characteristic " + list + "."
                                                  : " It is right in characteristic " + list + ", but not in 0.";
}

// Empty if the parameters stand at the arcs that close cycles.
std::string explain_places(const Row& row, const Row& type) {
  std::string text;
  for (std::size_t k = 0; k < row.extra.size(); k++) {
    if (row.extra[k].parameter.empty() == type.extra[k].parameter.empty()) continue;
    text += fmt::format(
        "{}The arc {} {} (Theorem 4.4).", text.empty() ? "" : " ", to_string(row.extra[k].at, row.size()),
        row.extra[k].parameter.empty() ? "closes a cycle, so its weight is an invariant and must be a parameter"
                                       : "closes no cycle, so it scales to 1 and takes no parameter");
  }
  return text;
}

class TypeJudge {
 public:
  TypeJudge(const Row& type, const Region& truth) : type_(type), truth_(truth) {}

  void judge(const std::vector<Judged*>& rows, bool partial) {
    std::vector<Judged*> faulty;
    for (Judged* listed : rows) {
      if (is_sound(listed->row)) {
        admit(*listed);
      } else {
        faulty.push_back(listed);
      }
    }
    Region gap = subtract(truth_, covered_);
    for (Judged* listed : faulty) listed->finding = correct(*listed, std::exchange(gap, {}));
    if (!gap.empty() && (!partial || truth_.size() == 1)) widen_first(gap);
  }

 private:
  bool is_sound(const Row& row) const {
    return explain_places(row, type_).empty() && has_members(row.conditions) &&
           subtract({row.conditions}, truth_).empty();
  }

  // With the truth's own spelling wherever a case is whole.
  Region tidy(Region region) const {
    for (Conditions& conditions : region) {
      if (std::ranges::find(truth_, conditions) == truth_.end()) conditions = simplified(conditions);
    }
    return region;
  }

  void admit(Judged& listed) {
    const Conditions& conditions = listed.row.conditions;
    Region overlap;
    std::vector<std::size_t> lines;
    for (std::size_t k = 0; k < covered_.size(); k++) {
      if (!has_members(both(covered_[k], conditions))) continue;
      overlap.push_back(both(covered_[k], conditions));
      if (lines.empty() || lines.back() != owners_[k]->line) lines.push_back(owners_[k]->line);
    }
    const Region own = subtract({conditions}, covered_);
    for (const Conditions& cell : own) {
      covered_.push_back(cell);
      owners_.push_back(&listed);
    }
    if (overlap.empty()) return;
    Finding finding{Kind::kDuplicate, listed.line, to_string(listed.row),
                    fmt::format("Its matrices{} are already listed on line{} {}.",
                                own.empty() ? "" : " " + where_clause(overlap, listed.row), lines.size() > 1 ? "s" : "",
                                fmt::join(lines, ", "))};
    finding.evidence.push_back(proves_canonical(restricted(type_, simplified(overlap[0]))));
    add_corrections(finding, type_, tidy(own));
    if (!own.empty()) add_characteristics(finding, overlap);
    listed.finding = std::move(finding);
  }

  // `share` is what the row must list in the end.
  Finding correct(const Judged& listed, const Region& share) const {
    const Row& row = listed.row;
    Finding finding{Kind::kWrongCondition, listed.line, to_string(row), explain_places(row, type_)};
    if (!finding.explanation.empty()) {
      finding.kind = Kind::kMisplacedParameter;
    } else if (!has_members(row.conditions)) {
      finding.explanation = "No nonzero values meet its conditions, in any field, so it lists no matrix.";
      if (!row.arcs().empty()) finding.evidence = {proves_noncanonical(row)};  // a refutation starts at an arc
    } else {
      const bool some =
          std::ranges::any_of(truth_, [&](const Conditions& cell) { return has_members(both(cell, row.conditions)); });
      if (!some && share.empty()) return not_canonical(listed);
      finding.explanation = fmt::format("Its graph is canonical only {}.", where_clause(truth_, row));
      add_removals(finding, row, removals_of(row));
      Region wrong = subtract(share, {row.conditions});
      if (!wrong.empty()) finding.explanation += " " + explain_gap(wrong, row);
      for (const Conditions& cell : subtract({row.conditions}, truth_)) wrong.push_back(cell);
      add_characteristics(finding, wrong);
    }
    if (share.empty()) finding.explanation += " Other rows list all the canonical matrices with this graph.";
    add_corrections(finding, type_, tidy(share));
    if (finding.evidence.empty()) finding.evidence = {proves_canonical(restricted(type_, truth_[0]))};
    return finding;
  }

  static std::string explain_gap(const Region& gap, const Row& row) {
    return fmt::format("No row lists the canonical matrices {}.", where_clause(gap, row));
  }

  // The first sound row is never a duplicate, so it has no finding yet.
  void widen_first(const Region& gap) {
    Judged& first = *owners_[0];
    Finding finding{Kind::kWrongCondition, first.line, to_string(first.row),
                    "Its conditions allow too few values. " + explain_gap(gap, first.row)};
    add_corrections(finding, type_, tidy(subtract(truth_, {covered_.begin() + 1, covered_.end()})));
    add_characteristics(finding, gap);
    first.finding = std::move(finding);
  }

  const Row& type_;
  const Region& truth_;
  Region covered_;               // by the sound rows, in disjoint cells
  std::vector<Judged*> owners_;  // of each of those cells
};

}  // namespace

void judge_rows(const std::vector<Judged*>& rows, const Row& type, const Region& truth, bool partial) {
  // Nearly always the rows are spelled as the truth is, and there is nothing to compute.
  Region listed;
  for (const Judged* judged : rows) {
    if (explain_places(judged->row, type).empty()) listed.push_back(judged->row.conditions);
  }
  if (listed.size() == rows.size() && std::ranges::is_permutation(listed, truth)) return;
  TypeJudge(type, truth).judge(rows, partial);
}

Finding not_canonical(const Judged& listed) {
  const Row& row = listed.row;
  Finding finding{Kind::kNotCanonical, listed.line, to_string(row), "No matrix of this row is canonical."};
  if (has_members(row.conditions)) {
    add_removals(finding, row, removals_of(row));
  } else {
    finding.explanation += " No nonzero values meet its conditions, and others would not help.";
  }
  if (row.parameters().empty() && row.conditions.empty()) {
    const Matrix form = reduce(member(row, {}, Field())).canonical;
    finding.explanation += fmt::format(" Over Q it reduces to {}{}.", shortest_spelling(form),
                                       components(row.size(), form.arcs()).size() > 1 ? ", which is decomposable" : "");
  }
  finding.evidence = {proves_noncanonical(row)};
  return finding;
}

std::string explain_components(int n, const std::vector<Position>& arcs) {
  std::vector<std::string> sets;
  for (const std::vector<int>& vertices : components(n, arcs)) {
    sets.push_back(fmt::format("{{{}}}", fmt::join(vertices, ",")));
  }
  return fmt::format(
      "Its graph has the components {}, so it is a direct sum (Theorem 4.1). If the table is meant to hold such "
      "forms, use --all.",
      fmt::join(sets, " and "));
}

Finding decomposable(const Judged& listed, const Row& type, const Region& truth) {
  Finding finding{Kind::kDecomposable, listed.line, to_string(listed.row),
                  explain_components(type.size(), type.arcs())};
  finding.evidence = {proves_canonical(restricted(type, truth[0]))};
  return finding;
}

Finding missing(const Row& row) {
  Finding finding{Kind::kMissing, 0, to_string(row),
                  "No row has this graph, but it is canonical: an invariant keeps each of its arcs."};
  add_corrections(finding, row, {row.conditions});
  return finding;
}

}  // namespace belitskii::audit
