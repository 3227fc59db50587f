// The linear algebra of Belitskii's algorithm, for a matrix C whose entries are given position by position.
//
// We hold a basis of the strictly upper triangular X for which [X,C] is zero at all positions so far. At the next
// position, either every X gives zero, and the position is kept, or one X removes it and is eliminated from the others.
// That is the null space of XC = CX, but it never forms the n^2 x n^2 system: a canonical C is sparse, so each X is
// too, and only the current row of [X,C] is needed.
//
// In the nilpotent space X's row i first matters in row i of [X,C], and joins the basis then. In the others an arc can
// come from below, so the basis starts whole, and a loop is an arc like any other.
//
// Each X starts as some E_kl. The pivot is always the X that started last, so the basis stays in reduced echelon form.
// Over Q its entries are therefore ratios of minors, and do not swell.
//
// symbolic/reducer.hpp could do this too, but takes 60 times as long on a random 50 x 50 matrix over GF(101).
#pragma once

#include <algorithm>
#include <cassert>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "solver/base/stop.hpp"
#include "solver/math/graph/space.hpp"
#include "solver/numbers/field/arithmetic.hpp"

namespace belitskii {

template <class Arithmetic>
class Centralizer {
 public:
  using Value = typename Arithmetic::Value;
  struct Term {
    Position at;
    Value value;
  };
  using Sparse = std::vector<Term>;  // in Belitskii's order, without zeros
  struct Generator {
    Sparse x;           // 1 at its first position, where all the others are zero
    Sparse commutator;  // the current row of [X,C], from the arcs so far
  };

  Centralizer(const Arithmetic& field, const Matrix& diagonal, Space space = {})
      : field_(field), space_(std::move(space)), n_(diagonal.size()), arcs_(ix(n_ + 1)), starting_at_(ix(n_ + 1)) {
    for (int k = 1; k <= n_; k++) diagonal_.push_back(field.load(diagonal(k, k)));
    if (space_.is_upper()) return;
    for (const Position at : belitskii_order(n_)) {
      if (space_.precedes(at.i, at.j)) basis_.push_back({{{at, field.one()}}, {}});
    }
  }

  // Rows go from the bottom up. Each has a call of `eliminate` for each of its positions in turn, and then
  // `finish_row`.
  void start_row(int i) {
    stop_if_asked();
    row_ = i;
    if (!space_.is_upper()) {
      start_row_of_whole_basis();
      return;
    }
    const Value minus_eigenvalue = field_.negative(diagonal_[ix(i - 1)]);
    for (int k = i + 1; k <= n_; k++) {
      if (!space_.precedes(i, k)) continue;
      Generator& unit = basis_.emplace_back();
      unit.x.push_back({{i, k}, field_.one()});
      Value gap = field_.sum(diagonal_[ix(k - 1)], minus_eigenvalue);
      if (!field_.is_zero(gap)) unit.commutator.push_back({{i, k}, std::move(gap)});
      for (const Term& arc : arcs_[ix(k)]) unit.commutator.push_back({{i, arc.at.j}, arc.value});
      file(basis_.size() - 1);
    }
  }

  // The X that removes the position in column j, scaled so that [X,C] is 1 there. Empty if the position is kept.
  std::optional<Generator> eliminate(int j) {
    std::vector<std::size_t> movers = std::exchange(starting_at_[ix(j)], {});
    std::erase_if(movers, [&](std::size_t k) { return first_column(k) != j; });
    if (movers.empty()) return std::nullopt;
    std::sort(movers.begin(), movers.end());
    movers.erase(std::unique(movers.begin(), movers.end()), movers.end());

    Generator pivot = std::exchange(basis_[movers.back()], {});
    movers.pop_back();
    assert(is_sparse(pivot.x) && is_sparse(pivot.commutator) && pivot.commutator[0].at == (Position{row_, j}));
    if (!field_.equal(pivot.commutator[0].value, field_.one())) {
      const Value scale = field_.inverse(pivot.commutator[0].value);
      for (Term& term : pivot.x) term.value = field_.product(scale, term.value);
      for (Term& term : pivot.commutator) term.value = field_.product(scale, term.value);
    }
    for (const std::size_t k : movers) {
      stop_if_asked();
      const Value factor = field_.negative(basis_[k].commutator[0].value);
      add_multiple(basis_[k].x, factor, pivot.x);
      add_multiple(basis_[k].commutator, factor, pivot.commutator);
      assert(first_column(k) == 0 || first_column(k) > j);
      file(k);
    }
    return pivot;
  }

  // Gives C a nonzero entry in the column just eliminated.
  void add_arc(int j, const Value& weight) {
    arcs_[ix(row_)].push_back({{row_, j}, weight});
    const Value factor = field_.negative(weight);
    for (std::size_t k = 0; k < basis_.size(); k++) {
      const Sparse& x = basis_[k].x;
      if (x.empty()) continue;
      if (x.front().at.i < j) break;
      if (x.back().at.i > j) continue;
      const std::span<const Term> row = row_of(x, j);
      if (row.empty()) continue;
      const int before = first_column(k);
      add_multiple(basis_[k].commutator, factor, row, row_ - j);
      drop_outside(basis_[k].commutator);
      if (first_column(k) != before) file(k);
    }
  }

  void finish_row() {
    std::erase_if(basis_, [](const Generator& generator) { return generator.x.empty(); });
    assert(is_in_echelon_form());
  }

  // Between rows, for a caller that needs no X itself. Row k of X matters only to the arcs into k, so once those have
  // come it can go. Each X keeps its first term, which stands for it.
  template <class Test>
  void forget_rows(Test is_done) {
    for (Generator& generator : basis_) {
      Sparse& x = generator.x;
      x.erase(std::remove_if(x.begin() + 1, x.end(), [&](const Term& term) { return is_done(term.at.i); }), x.end());
    }
  }

  // Between rows: the X that commute with the rows finished, in the order of their first positions.
  const std::vector<Generator>& basis() const { return basis_; }

 private:
  static std::span<const Term> row_of(const Sparse& x, int i) {
    const auto first = std::partition_point(x.begin(), x.end(), [&](const Term& term) { return term.at.i > i; });
    return {first, std::partition_point(first, x.end(), [&](const Term& term) { return term.at.i == i; })};
  }

  // These two are for assertions.
  bool is_sparse(const Sparse& x) const {
    for (std::size_t k = 0; k < x.size(); k++) {
      if (field_.is_zero(x[k].value) || (k > 0 && x[k - 1].at >= x[k].at)) return false;
    }
    return true;
  }

  bool is_in_echelon_form() const {
    std::vector<Position> firsts;
    firsts.reserve(basis_.size());
    for (const Generator& generator : basis_) firsts.push_back(generator.x[0].at);
    const auto is_a_first = [&](const Term& term) { return std::ranges::binary_search(firsts, term.at); };
    return std::ranges::is_sorted(firsts) && std::ranges::all_of(basis_, [&](const Generator& generator) {
             const Sparse& x = generator.x;
             return field_.equal(x[0].value, field_.one()) && std::none_of(x.begin() + 1, x.end(), is_a_first);
           });
  }

  void start_row_of_whole_basis() {
    for (std::size_t k = 0; k < basis_.size(); k++) {
      for (const auto& [at, value] : row_of(basis_[k].x, row_)) {
        if (!arcs_[ix(at.j)].empty()) add_multiple(basis_[k].commutator, value, arcs_[ix(at.j)], row_ - at.j);
      }
      drop_outside(basis_[k].commutator);
      file(k);
    }
  }

  void drop_outside(Sparse& commutator) const {
    if (space_.kind == Space::Kind::kDual)
      std::erase_if(commutator, [&](const Term& term) { return !space_.holds(term.at); });
  }

  int first_column(std::size_t k) const { return basis_[k].commutator.empty() ? 0 : basis_[k].commutator[0].at.j; }

  void file(std::size_t k) {
    if (const int j = first_column(k); j != 0) starting_at_[ix(j)].push_back(k);
  }

  // The source is moved down by `shift` rows. Once the basis has filled in, nearly all its positions are in the target
  // already, so we add in place, and merge in the few new terms from the back.
  void add_multiple(Sparse& target, const Value& factor, std::span<const Term> source, int shift = 0) {
    const Arithmetic field = field_;  // a local copy stays in registers
    const auto& multiplier = field.multiplier(factor);
    const auto shifted = [shift](const Term& term) { return Position{term.at.i + shift, term.at.j}; };
    const auto end = target.end();
    auto old =
        std::partition_point(target.begin(), end, [&](const Term& term) { return term.at < shifted(source[0]); });
    bool cancelled = false;
    for (const Term& term : source) {
      const Position at = shifted(term);
      while (old != end && old->at != at && old->at < at) ++old;
      if (old != end && old->at == at) {
        field.add_product(old->value, multiplier, term.value);
        cancelled |= field.is_zero(old->value);
        ++old;
      } else {
        fresh_.push_back({at, field.product(factor, term.value)});
      }
    }
    if (cancelled) std::erase_if(target, [&](const Term& term) { return field.is_zero(term.value); });

    std::size_t kept = target.size();
    target.resize(kept + fresh_.size(), {{}, field.zero()});
    for (; !fresh_.empty(); fresh_.pop_back()) {
      for (; kept > 0 && fresh_.back().at < target[kept - 1].at; kept--) {
        target[kept - 1 + fresh_.size()] = std::move(target[kept - 1]);
      }
      target[kept - 1 + fresh_.size()] = std::move(fresh_.back());
    }
  }

  Arithmetic field_;
  Space space_;
  int n_;
  int row_ = 0;
  std::vector<Value> diagonal_;
  std::vector<Sparse> arcs_;  // by row
  std::vector<Generator> basis_;
  // By column, the generators whose commutator starts there. Stale entries stay until the column is reached.
  std::vector<std::vector<std::size_t>> starting_at_;
  Sparse fresh_;
};

}  // namespace belitskii
