#include "solver/math/search/walker.hpp"

#include <algorithm>
#include <bit>

#include "solver/base/stop.hpp"

namespace belitskii::search {

Walker::Walker(const Scope& scope, Products products, std::shared_ptr<SharedCell> cells)
    : scope_(scope),
      products_(std::move(products)),
      plain_(scope.space.is_plain()),
      cells_(std::move(cells)),
      prover_(scope.n, scope.space, standard_names(), products_.proof, *cells_),
      elimination_(prover_.elimination()),
      positions_(elimination_.positions()),
      component_(scope.n) {
  vertex_texts_.emplace_back("");
  for (int v = 1; v <= scope.n; v++) {
    tails_ |= bit(v);
    vertex_texts_.emplace_back(std::to_string(v));
  }
  const std::vector<Position> order = scope.space.positions(scope.n);
  const Row spelling = graph_type(scope.n, {}, plain_);
  for (const Position at : order) arc_texts_.emplace_back(arc_text(at, spelling));
  if (!plain_ && scope.connected) connection_.emplace(scope.n, order);
  if (!scope.shard) return;
  const int above = scope.n - scope.cut();
  cut_depth_ = static_cast<int>(std::ranges::count_if(order, [above](Position at) { return at.i > above; }));
}

void Walker::walk(const Prefix& start, int depth, std::function<void(const Prefix&)> stop) {
  if (cut_depth_ == 0 && !in_shard(false)) return;
  for (int v = 2; connection_ && start.depth == 0 && v <= scope_.n; v++) {
    if (!connection_->joins({1, v}, 0, component_)) return;
  }
  stop_depth_ = depth;
  stop_ = std::move(stop);
  for (int e = 0; e < start.depth; e++) {
    elimination_.reduce(e);
    elimination_.push(e);
    if (arcs_.size() < start.arcs.size() && start.arcs[arcs_.size()] == e) add_arc(e);
  }
  visit(start.depth, prover_.everywhere().with(start.conditions));
  while (!arcs_.empty()) remove_arc();
  for (int e = start.depth; e-- > 0;) elimination_.pop(e);
}

// Loops over the run of zeros from `first`, and recurses for each arc that may interrupt it.
void Walker::visit(int first, CellNode& cell) {
  int e = first;
  for (;; e++) {
    if (e == stop_depth_) {
      Prefix prefix{e, {}, cell.cell().conditions()};
      for (const Arc& arc : arcs_) prefix.arcs.push_back(arc.e);
      stop_(prefix);
      break;
    }
    const Position at = e < positions_ ? elimination_.position(e) : Position{};
    // If the rest of the first row is covered, only a rank could still need its forms.
    if (e == positions_ ||
        (at.i == 1 && (tails_ & from(at.j)) == 0 && !products_.ranks && stop_depth_ < 0 && cut_depth_ <= e)) {
      yield(cell);
      break;
    }
    if ((tails_ & bit(at.j)) != 0 && inside(e, true)) {
      const auto on_split = [&](Scalar split) {
        if (products_.proof) prover_.write_split(e, "split", split, proof);
      };
      const Decision& decision = prover_.decide(e, cell);
      if (!decision.answer) {
        walk_cases(decision, cell, on_split, [&](const Outcome& outcome, CellNode& part) { follow(e, outcome, part); });
      } else if (products_.proof || decision.answer->value == Outcome::kKept) {
        follow(e, *decision.answer, cell);
      }
    } else {
      elimination_.reduce(e);
    }
    if (!inside(e, false)) break;
    elimination_.push(e);
  }
  while (e-- > first) elimination_.pop(e);
}

void Walker::follow(int e, const Outcome& outcome, CellNode& cell) {
  constexpr std::size_t kMaxHeld = 1 << 18;  // in bytes, with a value taken as 256
  if (++steps_ % 256 == 0) stop_if_asked();
  if (spill && rows.size() + proof.size() + 256 * values.size() > kMaxHeld) spill();
  if (products_.proof && (plain_ || products_.points || !elimination_.is_fixed(e)))
    prover_.write_reason(e, outcome, cell, proof);
  if (outcome.value == Outcome::kRemovable) return;
  elimination_.push(e);
  add_arc(e);
  visit(e + 1, cell);
  remove_arc();
  elimination_.pop(e);
}

// Whether the matrix, which is not outside, stays so with an arc or a zero at e.
inline bool Walker::inside(int e, bool arc) const {
  const auto [i, j] = elimination_.position(e);
  if (scope_.partition && successor_[ix(i)] == 0 && arc != (j == scope_.partition->successor(i))) return false;
  if (e + 1 == cut_depth_ && !in_shard(arc)) return false;
  if (connection_) return arc || connection_->joins({i, j}, e + 1, component_);
  return arc || i > 1 || !scope_.connected || may_still_join(j);
}

// With a zero at (1,j). Only the first row is left, so j's component must hold vertex 1 already, or else a later column
// that is not covered, where an arc from 1 can still end.
bool Walker::may_still_join(int j) const {
  const Vertices component = component_[ix(j)];
  return (component & bit(1)) != 0 || (component & tails_ & after(j)) != 0;
}

bool Walker::in_shard(bool last_is_arc) const {
  std::int64_t hash = 1;
  auto arc = arcs_.begin();
  for (int e = 0; e < cut_depth_; e++) {
    const bool listed = arc != arcs_.end() && arc->e == e;
    if (listed) ++arc;
    hash = (hash * 48271 + (listed || (last_is_arc && e + 1 == cut_depth_) ? 1 : 0)) % 2147483647;
  }
  return hash % scope_.shard->count + 1 == scope_.shard->index;
}

void Walker::add_arc(int e) {
  const auto [i, j] = elimination_.position(e);
  const bool closes = component_[ix(i)] == component_[ix(j)];
  elimination_.add_arc(e, closes ? prover_.scalars().parameter(parameters_++) : 1);
  arcs_.push_back({e, closes ? 0 : component_[ix(j)]});
  if (!closes) component_.set(component_[ix(i)] | component_[ix(j)]);
  if (plain_ && successor_[ix(i)] == 0) {
    successor_[ix(i)] = j;
    tails_ ^= bit(j);
  }
}

void Walker::remove_arc() {
  const auto [e, joined] = arcs_.back();
  const auto [i, j] = elimination_.position(e);
  arcs_.pop_back();
  elimination_.remove_arc(e);
  if (joined == 0) {
    parameters_--;
  } else {
    component_.set(component_[ix(i)] ^ joined);
    component_.set(joined);
  }
  if (successor_[ix(i)] == j) {
    successor_[ix(i)] = 0;
    tails_ ^= bit(j);
  }
}

void Walker::yield(CellNode& cell) {
  if (products_.rows) write_row(cell);
  if (products_.values) values.push_back(row(cell));
  if (!products_.tally) return;
  if (products_.points && &cell != &prover_.everywhere()) {
    std::string& lines = points_[&cell];
    if (lines.empty()) lines = products_.points(cell.cell().conditions());
    proof << lines;
  }
  const int forest = static_cast<int>(arcs_.size()) - parameters_;
  if (!products_.ranks || elimination_.deferred().empty()) {
    tally[{forest, parameters_, products_.ranks ? elimination_.pivots() : 0, &cell}]++;
    return;
  }
  walk_cases(prover_.deferred_rank(cell), cell, [&](const Outcome& rank, CellNode& part) {
    tally[{forest, parameters_, elimination_.pivots() + rank.value, &part}]++;
  });
}

Row Walker::row(const CellNode& cell) const {
  std::vector<Position> arcs;
  arcs.reserve(arcs_.size());
  for (const Arc& arc : arcs_) arcs.push_back(elimination_.position(arc.e));
  Row type = graph_type(scope_.n, std::move(arcs), plain_);
  type.conditions = cell.cell().conditions();
  return type;
}

// The same text as to_string(Row) gives, without building the row.
void Walker::write_row(CellNode& cell) {
  if (!plain_) rows << vertex_texts_.back() << 'x' << vertex_texts_.back();
  for (Vertices rest = plain_ ? tails_ : 0; rest != 0; rest &= rest - 1) {
    const int tail = std::countr_zero(rest) + 1;
    if (tail > 1) rows << '|';
    for (int v = tail; v != 0; v = successor_[ix(v)]) {
      if (v != tail && scope_.n >= 10) rows << ' ';
      rows << vertex_texts_[ix(v)];
    }
  }
  rows << ':';
  char joint = ' ';
  std::size_t parameter = 0;
  for (const auto [e, joined] : arcs_) {
    const auto [i, j] = elimination_.position(e);
    if (successor_[ix(i)] == j) continue;
    rows << std::exchange(joint, '|') << arc_texts_[ix(e)];
    if (joined == 0) rows << '=' << standard_names()[parameter++];
  }
  if (joint == ' ') rows << " -";
  rows << cell.suffix() << '\n';
}

}  // namespace belitskii::search
