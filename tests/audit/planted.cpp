// Random faults are planted in correct tables, and the audit must find exactly those. What to expect follows from the
// correct table alone: a connected graph that it lacks, for instance, is not canonical.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <algorithm>
#include <map>
#include <set>

#include "solver/math/search/classify.hpp"
#include "solver/text/notation/markup.hpp"
#include "tests/audit/common.hpp"

namespace belitskii::audit {
namespace {

struct PlantedLine {
  Row row;
  std::optional<Kind> fault = {};
};

int below(std::size_t bound) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, static_cast<int>(bound)));
}

class Planter {
 public:
  explicit Planter(const std::vector<Row>& correct) : correct_(correct) {
    for (const Row& row : correct) {
      lines.push_back({row});
      rows_of_graph_[row.arcs()]++;
    }
  }

  // Each fault goes to a graph of its own.
  void plant() {
    const std::size_t index = pick();
    const Row row = correct_[index];
    if (!touched_.insert(row.arcs()).second) return;
    const bool alone = rows_of_graph_.at(row.arcs()) == 1;
    switch (below(6)) {
      case 0:
        if (alone) dropped_.insert(index);
        break;
      case 1:
        late_.push_back({respelled(row), Kind::kDuplicate});
        break;
      case 2:
        if (!row.extra.empty()) lines[index] = {with_parameter_toggled(row), Kind::kMisplacedParameter};
        break;
      case 3:
        if (alone) lines[index] = {with_other_conditions(row), Kind::kWrongCondition};
        break;
      case 4:
        add_foreign_graph(row);
        break;
      default:
        late_.push_back({row, Kind::kMalformed});
    }
  }

  void arrange() {
    for (auto index = dropped_.rbegin(); index != dropped_.rend(); ++index) {
      missing.insert(to_string(correct_[*index]));
      lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(*index));
    }
    std::rotate(lines.begin(), lines.begin() + below(lines.size()), lines.end());
    for (int k = 0; k < 5; k++) {
      PlantedLine& line = lines[ix(below(lines.size()))];
      line.row = respelled(line.row);  // harmless
    }
    lines.insert(lines.end(), late_.begin(), late_.end());
  }

  std::vector<PlantedLine> lines;
  std::set<std::string> missing;

 private:
  // Half the time a row with conditions or parameters, which are rare.
  std::size_t pick() const {
    const int wish = below(4);
    const std::size_t start = ix(below(correct_.size()));
    for (std::size_t k = start; k < correct_.size() && wish < 2; k++) {
      if (wish == 0 ? !correct_[k].conditions.empty() : !correct_[k].parameters().empty()) return k;
    }
    return start;
  }

  static Row respelled(Row row) {
    int count = 0;
    for (ExtraArc& arc : row.extra) {
      if (!arc.parameter.empty()) arc.parameter = fmt::format("t{}", ++count);
    }
    for (Condition& c : row.conditions) c.polynomial *= count > 0 ? -Polynomial::variable(0) : Polynomial(-1);
    return row;
  }

  static Row with_parameter_toggled(Row row) {
    std::string& name = row.extra[ix(below(row.extra.size()))].parameter;
    name = name.empty() ? "x" : "";
    row.conditions.clear();
    return row;
  }

  static Row with_other_conditions(Row row) {
    if (row.conditions.empty()) {
      const Polynomial p = row.parameters().empty() ? Polynomial(2 + below(5)) : Polynomial::variable(0) + 1 + below(5);
      row.conditions = {{p, below(2) == 0}};
    } else if (below(2) == 0) {
      row.conditions.clear();
    } else {
      row.conditions.back() = row.conditions.back().negated();
    }
    return row;
  }

  void add_foreign_graph(const Row& row) {
    const int n = row.size();
    if (row.partition.chains().size() > 1 && below(2) == 0) {
      // A subpermutation is canonical.
      late_.push_back({Row{row.partition, {}, {}}, Kind::kDecomposable});
      return;
    }
    std::vector<Position> arcs = row.arcs();
    const Position at = belitskii_order(n)[ix(below(ix(position_count(n))))];
    const int next = row.partition.successor(at.i);
    if (next == 0 || next >= at.j || std::ranges::count(arcs, at) != 0) return;
    arcs.push_back(at);
    const Row type = graph_type(n, arcs);
    if (!rows_of_graph_.contains(type.arcs())) late_.push_back({type, Kind::kNotCanonical});
  }

  const std::vector<Row>& correct_;
  std::map<std::vector<Position>, int> rows_of_graph_;
  std::set<std::vector<Position>> touched_;
  std::set<std::size_t> dropped_;
  std::vector<PlantedLine> late_;
};

std::string latex_form_of(const Row& row) {
  Strings arcs;
  for (const auto& [at, name] : row.extra) {
    const std::string ends = to_string(at, row.size());
    arcs.push_back(name.empty() ? ends : fmt::format("\\ul{{{}}}_{{{}}}", ends, name_to_latex(name)));
  }
  Strings conditions;
  for (const auto& [p, zero] : row.conditions) {
    conditions.push_back(to_latex(p, row.parameters()) + (zero ? "=0" : "\\neq 0"));
  }
  return (arcs.empty() ? "\\emptyset" : fmt::format("{}", fmt::join(arcs, "|"))) +
         (conditions.empty() ? "" : fmt::format("\\ ({})", fmt::join(conditions, ";\\ ")));
}

// Line k + 1 of the text holds lines[k].
std::string typeset(const std::vector<PlantedLine>& lines, Notation notation) {
  Strings texts;
  for (const auto& [row, fault] : lines) {
    const std::string damage = fault == Kind::kMalformed ? "1|" : "";
    texts.push_back(notation == Notation::kLatex
                        ? fmt::format("${}{}:$ ${},$ \\\\", damage, to_string(row.partition), latex_form_of(row))
                        : damage + to_string(row));
  }
  return notation == Notation::kJson ? fmt::format("[\"{}\"]", fmt::join(texts, "\",\n\""))
                                     : fmt::format("{}", fmt::join(texts, "\n"));
}

// Returns the kinds planted.
std::set<Kind> check_planted_faults(const std::vector<Row>& correct, bool prove) {
  Planter planter(correct);
  for (int faults = below(20); faults > 0; faults--) planter.plant();
  planter.arrange();
  const TableAudit audit = audit_table(read_any(typeset(planter.lines, static_cast<Notation>(below(3)))), {});

  std::multiset<std::string> expected = {planter.missing.begin(), planter.missing.end()};
  std::string mended;
  for (std::size_t k = 0; k < planter.lines.size(); k++) {
    const auto& [row, fault] = planter.lines[k];
    if (fault) expected.insert(fmt::format("line {} {}", k + 1, kind_name(*fault)));
    if (!fault) mended += to_string(row) + "\n";
  }
  std::multiset<std::string> found;
  std::set<Kind> kinds;
  for (const Finding& finding : audit.findings) {
    found.insert(finding.kind == Kind::kMissing ? finding.row
                                                : fmt::format("line {} {}", finding.line, kind_name(finding.kind)));
    kinds.insert(finding.kind);
    for (const std::string& row : finding.corrected) mended += row + "\n";
  }
  RC_ASSERT(found == expected);
  RC_ASSERT(audit.undecided.empty());
  RC_ASSERT(summary(audit_table(read_any(mended), {})) == Strings{});
  if (prove) expect_proved(audit);
  return kinds;
}

TEST(PlantedFaults, AreFoundExactlyAndTheirCorrectionsMendTheTable) {
  std::map<Kind, int> reached;
  for (const auto& [n, runs] : std::map<int, int>{{6, 40}, {7, 40}, {8, 30}, {9, 8}}) {
    const std::vector<Row> correct = classify(Scope{n});
    int run = 0;
    rc::detail::TestParams parameters;
    parameters.seed = ix(n);
    parameters.maxSuccess = runs * support::multiplier();
    rc::detail::TestListenerAdapter quiet;
    const rc::detail::TestResult result = rc::detail::checkTestable(
        [&] {
          for (const Kind kind : check_planted_faults(correct, run++ % 2 == 0)) reached[kind]++;
        },
        rc::detail::TestMetadata{}, parameters, quiet);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << "n = " << n << ": " << message.str();
  }
  EXPECT_EQ(reached.size(), 7U);
  for (const auto& [kind, count] : reached) EXPECT_GE(count, 20) << kind_name(kind);
}

}  // namespace
}  // namespace belitskii::audit
