// `claim table`: the walk over the tree of canonical matrices. The checker chooses each next position itself, so a
// proof cannot leave out a branch. Sets of vertices are bit masks, kept up to date as arcs come and go.
#include <array>
#include <bit>

#include "claims.hpp"
#include "reasons.hpp"

namespace checker {
namespace {

using Vertices = std::uint64_t;
static_assert(limit::table_size.most <= 64);

Vertices only(unsigned v) { return Vertices{1} << (v - 1); }
Vertices above(unsigned v) { return ~Vertices{1} << (v - 1); }

class Walk {
 public:
  Walk(Reader& in, const Scope& scope, const Yield& yield)
      : in_(in), scope_(scope), yield_(yield), facts_(in, ring_), a_(scope.n), reasons_(in, ring_, facts_, a_) {
    for (unsigned v = 1; v <= scope.n; ++v) component_[v] = only(v);
  }

  // With nothing decided, only a cut at no positions can put A outside.
  void run() {
    if (scope_.cut != 1 || in_shard(1)) walk(0, 1);
  }

 private:
  // The first `decided` positions are decided and give the shard hash h, and A is not outside.
  void walk(std::size_t decided, std::uint64_t h) {
    for (; decided < positions_.size(); ++decided) {
      const Position e = positions_[decided];
      if ((covered_ & only(e.j)) == 0 && !outside(decided, h, true)) decision(decided, h);
      if (outside(decided, h, false)) return;
      h = hash(decided, h, false);
    }
    yield();
  }

  void decision(std::size_t decided, std::uint64_t h) {
    const Position e = positions_[decided];
    reasons_.start_line(e);
    if (in_.accept("split")) return facts_.split([&] { decision(decided, h); });
    if (!reasons_.reason(e, Goal::kept_or_removable)) return;

    const Vertices covered = covered_;
    const Vertices from = component_[e.i];
    const Vertices to = component_[e.j];
    if (a_.row(e.i).empty()) covered_ |= only(e.j);
    a_.push(e, from == to ? ring_.declare(parameter_name(ring_.names().size())) : one);
    set_component(from | to);
    walk(decided + 1, hash(decided, h, true));
    set_component(from);
    set_component(to);
    if (from == to) ring_.forget_last();
    a_.pop(e);
    covered_ = covered;
  }

  // Whether A, which is not outside, would be once the next position is decided to be an arc or a zero.
  bool outside(std::size_t decided, std::uint64_t h, bool arc) const {
    const Position e = positions_[decided];
    // A component's least vertex is never covered, so none is lost before the first row. There, only a zero can lose
    // one, and only that of its column.
    if (e.i == 1 && !arc && scope_.connected && (component_[e.j] & (only(1) | (above(e.j) & ~covered_))) == 0) {
      return true;
    }
    if (!scope_.chains.empty() && (scope_.chains[e.i] == e.j ? !arc : arc && a_.row(e.i).empty())) return true;
    return decided + 1 == cut_ && !in_shard(hash(decided, h, arc));
  }

  std::uint64_t hash(std::size_t decided, std::uint64_t h, bool arc) const {
    return decided < cut_ ? (48271 * h + (arc ? 1 : 0)) % 2147483647 : h;
  }
  bool in_shard(std::uint64_t h) const { return h % scope_.shards + 1 == scope_.shard; }

  void set_component(Vertices component) {
    for (Vertices rest = component; rest != 0; rest &= rest - 1) {
      component_[static_cast<unsigned>(std::countr_zero(rest)) + 1] = component;
    }
  }

  static std::string parameter_name(std::size_t index) {
    return index < 26 ? std::string(1, static_cast<char>('a' + index)) : 'p' + std::to_string(index + 1);
  }

  void spell(unsigned vertex, bool first) {
    if (!first && scope_.n >= 10) row_ += ' ';
    if (vertex >= 10) row_ += static_cast<char>('0' + vertex / 10);
    row_ += static_cast<char>('0' + vertex % 10);
  }

  // The first arc of each row is a chain arc, so the chains start at the vertices that are not covered.
  void yield() {
    row_.clear();
    for (unsigned start = 1; start <= scope_.n; ++start) {
      if ((covered_ & only(start)) != 0) continue;
      if (start > 1) row_ += '|';
      for (unsigned v = start; v != 0; v = a_.row(v).empty() ? 0 : a_.row(v)[0].index) spell(v, v == start);
    }
    row_ += ": ";
    const std::size_t length = row_.size();
    std::size_t parameters = 0;
    for (unsigned i = scope_.n; i >= 1; --i) {
      for (std::size_t k = 1; k < a_.row(i).size(); ++k) {
        if (row_.size() > length) row_ += '|';
        spell(i, true);
        spell(a_.row(i)[k].index, false);
        if (a_.row(i)[k].value != &one) row_.append("=").append(ring_.names()[parameters++]);
      }
    }
    if (row_.size() == length) row_ += '-';
    if (!facts_.conditions().empty()) row_.append(" where ").append(facts_.conditions());
    yield_(row_, in_.previous_line_number());
  }

  Reader& in_;
  const Scope& scope_;
  const Yield& yield_;
  Ring ring_;
  Facts facts_;
  Matrix a_;
  Reasons reasons_;
  const std::vector<Position> positions_ = a_.positions();
  const std::size_t cut_ = scope_.cut * (scope_.cut - 1) / 2;  // how many positions choose the shard
  std::array<Vertices, 65> component_{};
  // The columns of the rows' first arcs. That of the current row is to the left of its undecided positions.
  Vertices covered_ = 0;
  std::string row_;
};

}  // namespace

void claim_table(Reader& in, const Scope& scope, const Yield& yield) { Walk(in, scope, yield).run(); }

}  // namespace checker
