#include "solver/text/explain/table_walk.hpp"

#include <algorithm>

#include "solver/base/stop.hpp"
#include "solver/math/graph/partial_graph.hpp"
#include "solver/text/explain/points.hpp"

namespace belitskii {
namespace {

class TableWalker {
 public:
  TableWalker(Reader& reader, const Scope& scope, int cut, WalkOptions options)
      : reader_(reader),
        scope_(scope),
        cut_(cut),
        plain_(scope.space.is_plain()),
        record_(options.record),
        counting_(options.counting),
        graph_(scope, cut) {}

  TableWalk run() {
    walk(0, {});
    return std::move(result_);
  }

 private:
  static constexpr std::int64_t kMaxCases = 5'000'000;

  // The case whose last arc is just before `first`.
  void walk(int first, const Conditions& where) {
    stop_if_asked();
    TableCounts& counts = result_.counts;
    const auto number = static_cast<std::size_t>(counts.cases++);
    // A fixed position takes no line, so the length of the proof does not bound the walk.
    const bool within = counts.cases <= kMaxCases && (std::int64_t{1} << optional_arcs_) <= kMaxCases;
    reader_.require_within(plain_ || within, "5,000,000 cases");
    if (record_) result_.cases.emplace_back();
    TableCase told;
    bool inside = first > 0 || graph_.starts_inside();
    int e = first;
    for (; inside && e < graph_.positions(); e++) {
      if (graph_.is_covered(e)) {
        counts.covered++;
        if (record_) told.covered.push_back(graph_.position(e));
      } else if (!graph_.stays_inside(e, true)) {
        counts.out_of_scope++;
        if (record_) told.out_of_scope.push_back(graph_.position(e));
      } else {
        decide(e, where, where.size(), told.steps);
      }
      inside = graph_.stays_inside(e, false);
    }
    if (inside) {
      counts.rows++;
      if (counting_ && !where.empty()) told.points = " We count its points." + points_in_words(reader_, false);
      counts.rows_with_conditions += where.empty() ? 0 : 1;
      counts.most_parameters = std::max(counts.most_parameters, reader_.setting.names.size());
    }
    if (!record_) return;
    for (const auto& [at, weight] : reader_.setting.arcs) told.arcs.push_back({at, weight});
    told.conditions = where;
    if (inside) {
      told.row = graph_.row(where);
    } else if (e > 0) {
      told.last = graph_.position(e - 1);
    }
    result_.cases[number] = std::move(told);
  }

  // The case itself has the first `inherited` of the conditions.
  void decide(int e, const Conditions& where, std::size_t inherited, Steps& steps) {
    const Position at = graph_.position(e);
    const bool fixed = !counting_ && graph_.is_fixed(e);
    if (!fixed && reader_.peek(1) == "split") {
      result_.counts.splits++;
      reader_.expect_position(at);
      for (const Conditions& side : reader_.split_line(where)) decide(e, side, inherited, steps);
      return;
    }
    const Reason reason = fixed ? Reason{.witness = {{at, 1}}} : reader_.reason(at, Forbid::kNothing);
    const bool keeps = reason.uses(Reason::Rule::kKeep);
    if (keeps && reason.uses(Reason::Rule::kRemove)) reader_.fail("the reason before this line both keeps and removes");
    count(reason);
    if (record_) {
      const Conditions added(where.begin() + static_cast<std::ptrdiff_t>(inherited), where.end());
      steps.add(at, reason, reader_.setting, added, keeps ? result_.cases.size() + 1 : 0);
    }
    if (!keeps) return;
    const int before = optional_arcs_;
    optional_arcs_ = plain_ || !fixed ? 0 : before + (is_optional(e) ? 1 : 0);
    follow_arc(e, where);
    optional_arcs_ = before;
  }

  // Whether the scope is the same with an arc there and without.
  bool is_optional(int e) const {
    const bool hashed = scope_.shard && graph_.position(e).i > scope_.n - cut_;
    return !hashed && (!scope_.connected || graph_.closes_cycle(e));
  }

  void follow_arc(int e, const Conditions& where) {
    Setting& setting = reader_.setting;
    const Position at = graph_.position(e);
    const std::size_t parameters = setting.names.size();
    setting.arcs[at] = 1;
    if (graph_.closes_cycle(e)) {
      reader_.require_within(parameters < kMaxVariables, "128 parameters");
      setting.names.push_back(standard_names()[parameters]);
      setting.arcs[at] = Polynomial::variable(static_cast<int>(parameters));
    }
    graph_.add_arc(e);
    walk(e + 1, where);
    graph_.remove_arc();
    setting.arcs.erase(at);
    setting.names.resize(parameters);
  }

  void count(const Reason& reason) {
    TableCounts& counts = result_.counts;
    switch (reason.rule) {
      case Reason::Rule::kKeep:
        counts.kept++;
        counts.kept_unchanged += reason.witness.size() == 1 ? 1 : 0;
        break;
      case Reason::Rule::kRemove:
        counts.removed++;
        counts.longest_sequence = std::max(counts.longest_sequence, reason.witness.size());
        break;
      case Reason::Rule::kAbsurd:
        counts.impossible++;
        break;
      case Reason::Rule::kCases:
        counts.splits++;
        for (const Reason& branch : reason.branches) count(branch);
    }
  }

  Reader& reader_;
  Scope scope_;
  int cut_;
  bool plain_;
  bool record_;
  bool counting_;
  PartialGraph graph_;
  TableWalk result_;
  // At fixed positions, since the last arc that needed a line. Those stay fixed with fewer arcs, so each subset of them
  // is a case to come.
  int optional_arcs_ = 0;
};

}  // namespace

TableWalk walk_table(Reader& reader, const Scope& scope, int cut, WalkOptions options) {
  return TableWalker(reader, scope, cut, options).run();
}

}  // namespace belitskii
