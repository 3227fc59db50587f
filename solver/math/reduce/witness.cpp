// The elimination gives an X_p for each removable position p, with [X_p,A] zero before p and 1 at p. A Y for a kept
// position e needs only to vanish on these, since the rest of the centralizer is zero up to e. That is a triangular
// system, which we solve backward from e, touching only the X_p that Y meets.
#include "solver/math/reduce/witness.hpp"

#include "solver/base/stop.hpp"
#include "solver/math/reduce/centralizer.hpp"
#include "solver/math/reduce/reduce.hpp"

namespace belitskii {
namespace {

template <class Arithmetic>
class WitnessFinder {
 public:
  WitnessFinder(const Arithmetic& field, const Matrix& a, const Space& space)
      : field_(field),
        n_(a.size()),
        centralizer_(field, a, space),
        a_(field, a),
        order_(space.positions(n_)),
        users_(ix(position_count(n_))),
        pairing_(order_.size(), field.zero()) {}

  std::vector<Verdict> verdicts(const std::vector<Position>& positions) {
    std::vector<Verdict> found;
    int row = n_ + 1;
    for (std::size_t e = 0; found.size() < positions.size(); e++) {
      stop_if_asked();
      const Position at = order_.at(e);
      for (; row > at.i; row--) {
        centralizer_.finish_row();
        centralizer_.start_row(row - 1);
      }
      auto remover = centralizer_.eliminate(at.j);
      if (at == positions[found.size()]) found.push_back({at, !remover, remover ? entries(remover->x) : invariant(e)});
      if (remover) {
        for (auto& term : remover->x) users_[ix(position_index(n_, term.at))].push_back({e, std::move(term.value)});
      }
      if (!field_.is_zero(a_(at.i, at.j))) centralizer_.add_arc(at.j, a_(at.i, at.j));
    }
    return found;
  }

 private:
  using Value = typename Arithmetic::Value;
  struct User {
    std::size_t removed;  // the p of an X_p
    Value coefficient;
  };

  std::vector<Entry> entries(const typename Centralizer<Arithmetic>::Sparse& x) const {
    std::vector<Entry> all;
    all.reserve(x.size());
    for (const auto& [at, value] : x) all.push_back({at, field_.store(value)});
    return all;
  }

  std::vector<Entry> invariant(std::size_t e) {
    std::vector<Entry> y;
    add_term(y, e, field_.one());
    for (std::size_t p = e; p-- > 0;) {
      if (!field_.is_zero(pairing_[p])) add_term(y, p, field_.negative(std::exchange(pairing_[p], field_.zero())));
    }
    std::reverse(y.begin(), y.end());
    return y;
  }

  // Adds a term to Y, and its share to the pairings with the X_p before it.
  void add_term(std::vector<Entry>& y, std::size_t index, const Value& value) {
    const auto spread = [&](Position at, const Value& factor, const Value& entry) {
      if (field_.is_zero(entry)) return;
      const Value share = field_.product(factor, entry);
      for (const User& user : users_[ix(position_index(n_, at))]) {
        if (user.removed >= index) break;
        field_.add_product(pairing_[user.removed], share, user.coefficient);
      }
    };
    const auto [i, j] = order_[index];
    const Value minus_value = field_.negative(value);
    for (int l = i + 1; l <= n_; l++) spread({i, l}, value, a_(l, j));
    for (int k = 1; k < j; k++) spread({k, j}, minus_value, a_(i, k));
    y.push_back({order_[index], field_.store(value)});
  }

  Arithmetic field_;
  int n_;
  Centralizer<Arithmetic> centralizer_;
  DenseMatrix<Arithmetic> a_;
  std::vector<Position> order_;
  std::vector<std::vector<User>> users_;  // by entry of X, the X_p that have a term there
  std::vector<Value> pairing_;            // by p, the sum of Y_q [X_p,A]_q over the terms so far
};

}  // namespace

std::vector<Verdict> verdicts(const Matrix& a, const std::vector<Position>& positions, const Space& space) {
  require_in_space(a, space);
  return with_arithmetic(a.field(),
                         [&](const auto& field) { return WitnessFinder(field, a, space).verdicts(positions); });
}

}  // namespace belitskii
