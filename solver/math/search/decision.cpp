#include "solver/math/search/decision.hpp"

#include <algorithm>
#include <climits>
#include <optional>
#include <tuple>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/base/stop.hpp"

namespace belitskii::search {
namespace {

// If both sides have one outcome, the split goes into their reason.
Decision joined(Decision tree) {
  std::optional<Outcome>& zero = tree.sides[0].answer;
  std::optional<Outcome>& nonzero = tree.sides[1].answer;
  if (!zero || !nonzero || zero->value != nonzero->value) return tree;
  Outcome both{zero->value, {.split = tree.split}};
  both.witnesses.sides.push_back(std::move(zero->witnesses));
  both.witnesses.sides.push_back(std::move(nonzero->witnesses));
  return {std::move(both)};
}

int count_outcomes(const Decision& decision) {
  return decision.answer ? 1 : count_outcomes(decision.side(true)) + count_outcomes(decision.side(false));
}

class Analysis {
 public:
  // Without a target the question is the rank.
  Analysis(const SmallMatrix& matrix, bool has_target, Scalars& scalars) : scalars_(scalars), width_(matrix[0].size()) {
    start_.open = matrix;
    if (!has_target) return;
    for (std::size_t r = 0; r < matrix.size(); r++) {
      start_.open[r].resize(width_ + matrix.size());
      start_.open[r][width_ + r] = 1;
    }
    start_.target = start_.open.back();
    start_.open.pop_back();
  }

  Decision decide(CellNode& cell) { return coarsened(explore(start_, cell, INT_MAX).value(), cell); }

 private:
  // Its entries, and then the combination of the first rows that it is.
  using Line = std::vector<Scalar>;
  struct State {
    std::vector<Line> open;
    Line target;
    std::vector<std::pair<std::size_t, Line>> pivots;  // the column, and the row
  };

  // Tries each of the tree's splits on top, and keeps the one that leaves the fewest cases.
  Decision coarsened(Decision best, CellNode& cell) {
    if (best.answer) return best;
    std::vector<Scalar> splits;
    const auto collect = [&](Scalar split) {
      if (std::ranges::find(splits, split) == splits.end()) splits.push_back(split);
    };
    walk_cases(best, cell, collect, [](const Outcome&, CellNode&) {});
    for (std::size_t k = 1; k < splits.size() && count_outcomes(best) > 2; k++) {
      if (cell.vanishing(splits[k]) != Vanishing::kDepends) continue;
      std::optional<Decision> other = branch(start_, cell, splits[k], count_outcomes(best) - 1);
      if (other && !other->answer) best = std::move(*other);
    }
    return joined(split_into_cases(cell, best.split, [&](CellNode& part, bool zero) {
      return coarsened(std::move(best.sides[zero ? 0 : 1]), part);
    }));
  }

  // This and explore give up, with nothing, once the tree is sure to have more than `most` outcomes.
  std::optional<Decision> branch(const State& state, CellNode& cell, Scalar split, int most) {
    constexpr int kMaxSplits = 20000;
    splits_++;
    if (splits_ > kMaxSplits) throw LimitError("one position needs more than the limit of 20000 case splits");
    Decision tree{.split = split};
    int left = most - 1;
    for (const bool zero : {true, false}) {
      stop_if_asked();
      // Two sides with one outcome each may still be joined.
      std::optional<Decision> side = explore(state, cell.with(split, zero), std::max(left, 1));
      if (!side) return std::nullopt;
      left = most - count_outcomes(*side);
      tree.sides.push_back(std::move(*side));
    }
    tree = joined(std::move(tree));
    return count_outcomes(tree) <= most ? std::optional(std::move(tree)) : std::nullopt;
  }

  std::optional<Decision> explore(State state, CellNode& cell, int most) {
    const auto leaf = [](int outcome, Line witness) { return Decision{Outcome{outcome, {std::move(witness)}}}; };
    do {
      std::erase_if(state.open, [&](Line& line) { return clear_vanishing(line, cell); });
      if (state.target.empty()) {
        if (state.open.empty()) return leaf(static_cast<int>(state.pivots.size()), {});
      } else if (clear_vanishing(state.target, cell)) {
        return leaf(Outcome::kKept,
                    Line(state.target.begin() + static_cast<std::ptrdiff_t>(width_), state.target.end()));
      } else {
        drop_unrelated(state);
        for (std::size_t c = 0; c < width_; c++) {
          if (is_free(state, c) && cell.vanishing(state.target[c]) == Vanishing::kNowhere) {
            return leaf(Outcome::kRemovable, solution(state, c));
          }
        }
      }
    } while (pivot(state, cell));
    return branch(state, cell, simplest_split(state, cell), most);
  }

  // Returns whether nothing is left.
  bool clear_vanishing(Line& line, CellNode& cell) const {
    bool empty = true;
    for (std::size_t c = 0; c < width_; c++) {
      if (cell.vanishing(line[c]) == Vanishing::kEverywhere) line[c] = 0;
      empty = empty && line[c] == 0;
    }
    return empty;
  }

  static bool is_free(const State& state, std::size_t column) {
    return std::all_of(state.open.begin(), state.open.end(), [&](const Line& line) { return line[column] == 0; });
  }

  // Rows that no chain of shared columns links to the target cannot affect it.
  void drop_unrelated(State& state) const {
    Line reached = state.target;
    const auto touches = [&](const Line& line) {
      for (std::size_t c = 0; c < width_; c++) {
        if (line[c] != 0 && reached[c] != 0) return true;
      }
      return false;
    };
    for (std::size_t round = 0; round < state.open.size(); round++) {
      for (const Line& line : state.open) {
        if (!touches(line)) continue;
        for (std::size_t c = 0; c < width_; c++) {
          if (line[c] != 0) reached[c] = 1;
        }
      }
    }
    std::erase_if(state.open, [&](const Line& line) { return !touches(line); });
  }

  bool pivot(State& state, CellNode& cell) {
    std::optional<std::tuple<int, std::size_t, std::size_t>> best;  // fewest terms first
    for (std::size_t r = 0; r < state.open.size(); r++) {
      for (std::size_t c = 0; c < width_; c++) {
        if (cell.vanishing(state.open[r][c]) != Vanishing::kNowhere) continue;
        const std::tuple candidate(scalars_.numerator(state.open[r][c]).length(), r, c);
        if (!best || candidate < *best) best = candidate;
      }
    }
    if (!best) return false;
    const auto [terms, row, column] = *best;
    const Line& chosen = state.pivots.emplace_back(column, state.open[row]).second;
    state.open.erase(state.open.begin() + static_cast<std::ptrdiff_t>(row));
    for (Line& line : state.open) cancel(line, chosen, column);
    if (!state.target.empty()) cancel(state.target, chosen, column);
    return true;
  }

  // The least multipliers with own * value + other * pivot = 0. The first divides the pivot, so it cannot vanish.
  std::pair<Scalar, Scalar> multipliers(Scalar value, Scalar pivot) {
    const Scalar common = scalars_.is_unit(pivot) ? pivot : scalars_.common_factor(value, pivot);
    return {scalars_.divide(pivot, common), scalars_.negate(scalars_.divide(value, common))};
  }

  void cancel(Line& line, const Line& pivot, std::size_t column) {
    if (line[column] == 0) return;
    const auto [own, other] = multipliers(line[column], pivot[column]);
    for (std::size_t c = 0; c < line.size(); c++) {
      line[c] = scalars_.add(scalars_.multiply(own, line[c]), scalars_.multiply(other, pivot[c]));
    }
  }

  Line solution(const State& state, std::size_t free_column) {
    Line x(width_);
    x[free_column] = 1;
    for (auto pivot = state.pivots.rbegin(); pivot != state.pivots.rend(); ++pivot) {
      const auto& [column, line] = *pivot;
      Scalar excess = 0;
      for (std::size_t c = 0; c < width_; c++) excess = scalars_.add(excess, scalars_.multiply(line[c], x[c]));
      if (excess == 0) continue;
      const auto [own, other] = multipliers(excess, line[column]);
      for (Scalar& value : x) value = scalars_.multiply(own, value);
      x[column] = other;
    }
    return x;
  }

  Scalar simplest_split(const State& state, CellNode& cell) {
    // The characteristic is the last resort, and the target's own entries, which may end the analysis, the first.
    std::optional<std::tuple<bool, bool, Polynomial>> best;
    const auto consider = [&](Scalar value, bool in_target) {
      if (cell.vanishing(value) != Vanishing::kDepends) return;
      const Polynomial split = scalars_.numerator(cell.splitter(value));
      const std::tuple candidate(split.is_constant(), !in_target, split);
      if (!best || candidate < *best) best = candidate;
    };
    for (std::size_t c = 0; c < width_; c++) {
      if (!state.target.empty() && is_free(state, c)) consider(state.target[c], true);
      for (const Line& line : state.open) consider(line[c], false);
    }
    return scalars_.of(std::get<Polynomial>(best.value()));
  }

  Scalars& scalars_;
  std::size_t width_;
  State start_;
  int splits_ = 0;
};

}  // namespace

Decision decide_span(const SmallMatrix& matrix, CellNode& cell, Scalars& scalars) {
  return Analysis(matrix, true, scalars).decide(cell);
}

Decision decide_rank(const SmallMatrix& matrix, CellNode& cell, Scalars& scalars) {
  return Analysis(matrix, false, scalars).decide(cell);
}

}  // namespace belitskii::search
