#include "solver/text/explain/table_walk.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <memory>

#include "solver/math/graph/components.hpp"

namespace belitskii {
namespace {

// What the rules ask about the arcs so far, by vertex.
struct Decided {
  std::shared_ptr<const Components> components;              // shared along a run of zeros
  std::bitset<kMaxTableSize + 1> has_arc = {};               // in its row
  std::array<std::uint8_t, kMaxTableSize + 1> first_from{};  // the row whose first arc ends here, or 0
  std::int64_t hash = 1;
  int count = 0;  // of positions
  bool off_partition = false;

  bool covers(Position at) const { return first_from[ix(at.j)] > at.i; }
  bool joins(Position at) const { return components->connects(at); }
};

class TableWalker {
 public:
  TableWalker(Reader& reader, const Scope& scope, int cut, bool record)
      : reader_(reader),
        scope_(scope),
        record_(record),
        order_(scope.space.positions(scope.n)),
        cut_depth_(std::ranges::count_if(order_, [&](Position at) { return at.i > scope.n - cut; })) {}

  TableWalk run() {
    walk({std::make_shared<Components>(scope_.n)}, {});
    return std::move(result_);
  }

 private:
  Decided after(Decided state, bool arc) const {
    const Position at = order_[ix(state.count++)];
    const bool first = scope_.space.is_plain() && !state.has_arc[ix(at.i)];
    if (scope_.partition && first) state.off_partition = arc != (scope_.partition->successor(at.i) == at.j);
    if (state.count <= cut_depth_) state.hash = (48271 * state.hash + (arc ? 1 : 0)) % 2147483647;
    if (!arc) return state;
    if (first) state.first_from[ix(at.j)] = static_cast<std::uint8_t>(at.i);
    state.has_arc[ix(at.i)] = true;
    auto grown = std::make_shared<Components>(*state.components);
    grown->join(at);
    state.components = std::move(grown);
    return state;
  }

  bool can_connect(const Decided& state) const {
    Components all = *state.components;
    for (std::size_t e = ix(state.count); e < order_.size(); e++) all.join(order_[e]);
    for (int v = 2; v <= scope_.n; v++) {
      if (!all.connects({1, v})) return false;
    }
    return true;
  }

  bool is_fixed(Position at) const {
    const Space& space = scope_.space;
    return !space.is_plain() && std::ranges::none_of(reader_.setting.arcs, [&](const auto& arc) {
      const auto [k, l] = arc.first;
      return (l == at.j && space.precedes(at.i, k)) || (k == at.i && space.precedes(l, at.j));
    });
  }

  bool outside(const Decided& state) const {
    if (state.off_partition) return true;
    if (scope_.shard && state.count >= cut_depth_ && state.hash % scope_.shard->count + 1 != scope_.shard->index)
      return true;
    if (!scope_.space.is_plain()) return scope_.connected && !can_connect(state);
    const int in_first_row = state.count - position_count(scope_.n - 1);
    if (!scope_.connected || in_first_row < 0) return false;
    std::bitset<kMaxTableSize + 1> reachable;
    reachable[ix(state.components->of(1))] = true;
    for (int j = in_first_row + 2; j <= scope_.n; j++) {
      if (!state.covers({1, j})) reachable[ix(state.components->of(j))] = true;
    }
    for (int v = 1; v <= scope_.n; v++) {
      if (!reachable[ix(state.components->of(v))]) return true;
    }
    return false;
  }

  void walk(Decided state, const Conditions& where) {
    TableCounts& counts = result_.counts;
    const auto number = static_cast<std::size_t>(counts.cases++);
    // A fixed position takes no line, so the length of the proof does not bound the walk.
    reader_.require_within(scope_.space.is_plain() || counts.cases <= 5'000'000, "5,000,000 cases");
    if (record_) result_.cases.emplace_back();
    TableCase told;
    for (; !outside(state) && ix(state.count) < order_.size(); state = after(state, false)) {
      const Position at = order_[ix(state.count)];
      if (state.covers(at)) {
        counts.covered++;
        if (record_) told.covered.push_back(at);
      } else if (const Decided with_arc = after(state, true); outside(with_arc)) {
        counts.out_of_scope++;
        if (record_) told.out_of_scope.push_back(at);
      } else {
        decide({at, state.joins(at), with_arc, where.size()}, where, told.steps);
      }
    }
    const bool yields = !outside(state);
    if (yields) {
      counts.rows++;
      counts.rows_with_conditions += where.empty() ? 0 : 1;
      counts.most_parameters = std::max(counts.most_parameters, reader_.setting.names.size());
    }
    if (!record_) return;
    std::vector<Position> arcs;
    for (const auto& [at, weight] : reader_.setting.arcs) {
      told.arcs.push_back({at, weight});
      arcs.push_back(at);
    }
    told.conditions = where;
    if (yields) {
      told.row = graph_type(scope_.n, arcs, scope_.space.is_plain());
      told.row->conditions = where;
    } else if (state.count > 0) {
      told.last = order_[ix(state.count - 1)];
    }
    result_.cases[number] = std::move(told);
  }

  struct Choice {
    Position at;
    bool closes_cycle;
    const Decided& with_arc;
    std::size_t inherited;  // how many of the conditions the case itself has
  };

  void decide(const Choice& choice, const Conditions& where, Steps& steps) {
    const bool fixed = is_fixed(choice.at);
    if (!fixed && reader_.peek(1) == "split") {
      result_.counts.splits++;
      reader_.expect_position(choice.at);
      for (const Conditions& side : reader_.split_line(where)) decide(choice, side, steps);
      return;
    }
    const Reason reason = fixed ? Reason{.witness = {{choice.at, 1}}} : reader_.reason(choice.at, Forbid::kNothing);
    const bool keeps = reason.uses(Reason::Rule::kKeep);
    if (keeps && reason.uses(Reason::Rule::kRemove)) reader_.fail("the reason before this line both keeps and removes");
    count(reason);
    Setting& setting = reader_.setting;
    if (record_) {
      const Conditions added(where.begin() + static_cast<std::ptrdiff_t>(choice.inherited), where.end());
      steps.add(choice.at, reason, setting, added, keeps ? result_.cases.size() + 1 : 0);
    }
    if (!keeps) return;
    const std::size_t parameters = setting.names.size();
    if (choice.closes_cycle) {
      reader_.require_within(parameters < kMaxVariables, "128 parameters");
      setting.names.push_back(standard_names()[parameters]);
    }
    setting.arcs[choice.at] = choice.closes_cycle ? Polynomial::variable(static_cast<int>(parameters)) : 1;
    walk(choice.with_arc, where);
    setting.arcs.erase(choice.at);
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
  const Scope& scope_;
  bool record_;
  std::vector<Position> order_;
  std::ptrdiff_t cut_depth_;
  TableWalk result_;
};

}  // namespace

TableWalk walk_table(Reader& reader, const Scope& scope, int cut, bool record) {
  return TableWalker(reader, scope, cut, record).run();
}

}  // namespace belitskii
