// Belitskii's algorithm, a row at a time, for the form under U_n.
//
// Let G conjugate the rows below i to their form C. The conjugators that still do so are (I + T) G, where T lies in the
// centralizer of those rows or in row i. If a is row i of G A, they turn it into the c with c = a G^-1 + [T,C]_i, which
// is linear in T. So a row takes one elimination and one product, where conjugating at each position would take n.
#pragma once

#include <utility>

#include "solver/math/reduce/centralizer.hpp"
#include "solver/math/reduce/reduce.hpp"

namespace belitskii {

template <class Arithmetic>
class UnitriangularReducer {
 public:
  UnitriangularReducer(const Arithmetic& field, const Matrix& a, const Space& space = {})
      : field_(field),
        space_(space),
        n_(a.size()),
        centralizer_(field, a, space),
        c_(field, a),
        g_(field, Matrix::identity(a.field(), n_)),
        t_(field, n_) {
    if (!space.is_upper()) input_.emplace(field, a);
  }

  // Rows go from n to 1.
  void settle_row(int i) {
    reduce_row(i);
    if (Arithmetic::kValuesGrow || i == 1) clear_free_entries();
    extend_conjugator(space_.is_upper() ? i : 1);
  }

  // Of the longest entry in the conjugator's row, over Q.
  std::size_t bits_in_row(int i) const {
    std::size_t bits = 0;
    for (int j = i; j <= n_; j++) bits = std::max<std::size_t>(bits, fmpq_height_bits(g_(i, j).raw));
    return bits;
  }

  Reduction reduction(const Matrix& a) const {
    const std::size_t relations = Space{Space::Kind::kNilpotent, space_.poset}.positions(n_).size();
    return {Group::kU, a, c_.stored(), g_.stored(), static_cast<int>(relations - centralizer_.basis().size()), space_};
  }

 protected:
  using Value = typename Arithmetic::Value;
  using Sparse = typename Centralizer<Arithmetic>::Sparse;

  void add_multiple(DenseMatrix<Arithmetic>& target, const Value& factor, const Sparse& source) const {
    for (const auto& [at, value] : source) field_.add_product(target(at.i, at.j), factor, value);
  }

  // Row i of c_ goes from a to a G^-1, and then to c as T is found.
  void reduce_row(int i) {
    // In the nilpotent space, G's row i is still that of I.
    const int first = space_.is_upper() ? i + 1 : 1;
    for (int k = i + 1; input_ && k <= n_; k++) c_.add_row(i, g_(i, k), *input_, k);
    for (int k = first; k < n_; k++) {
      if (space_.holds({i, k})) c_.add_row(i, field_.negative(c_(i, k)), g_, k, k + 1);
    }
    centralizer_.start_row(i);
    for (int j = first; j <= n_; j++) {
      if (!space_.holds({i, j})) {
        c_(i, j) = field_.zero();
        continue;
      }
      const auto remover = centralizer_.eliminate(j);
      if (remover && !removers_.empty()) removers_[ix(position_index(n_, {i, j}))] = remover->x;
      if (field_.is_zero(c_(i, j))) continue;
      const Value minus_entry = field_.negative(c_(i, j));
      if (remover) {
        add_multiple(t_, minus_entry, remover->x);
        add_multiple(c_, minus_entry, remover->commutator);
      } else {
        centralizer_.add_arc(j, c_(i, j));
        c_.add_row(i, minus_entry, t_, j, j + 1);
      }
    }
    centralizer_.finish_row();
  }

  // Chooses T so that (I + T) G is zero wherever the centralizer leaves a choice. That conjugator is the one solution
  // of a linear system, so over Q its entries stay as small as minors.
  void clear_free_entries() {
    for (const auto& generator : centralizer_.basis()) {
      const auto [k, l] = generator.x[0].at;
      Value entry = g_(k, l);
      for (int m = k + 1; m <= l; m++) {
        if (!field_.is_zero(t_(k, m)) && !field_.is_zero(g_(m, l))) field_.add_product(entry, t_(k, m), g_(m, l));
      }
      if (!field_.is_zero(entry)) add_multiple(t_, field_.negative(entry), generator.x);
    }
  }

  // G becomes (I + T) G, and T zero. Going down, each row reads only rows that are still unchanged.
  void extend_conjugator(int i) {
    for (int k = i; k < n_; k++) {
      for (int m = k + 1; m <= n_; m++) {
        if (!field_.is_zero(t_(k, m))) g_.add_row(k, std::exchange(t_(k, m), field_.zero()), g_, m, m);
      }
    }
  }

  Arithmetic field_;
  Space space_;
  int n_;
  Centralizer<Arithmetic> centralizer_;
  DenseMatrix<Arithmetic> c_;
  DenseMatrix<Arithmetic> g_;
  DenseMatrix<Arithmetic> t_;
  std::optional<DenseMatrix<Arithmetic>> input_;
  std::vector<Sparse> removers_;  // by position, if a subclass makes room for them
};

}  // namespace belitskii
