#include "solver/math/reduce/lifting.hpp"

#include <cmath>
#include <optional>

#include "solver/base/stop.hpp"
#include "solver/math/reduce/scaling.hpp"
#include "solver/math/reduce/unitriangular.hpp"
#include "solver/numbers/field/integer_matrix.hpp"

namespace belitskii {
namespace {

using Digits = DenseMatrix<PrimeArithmetic>;
using Progress = std::function<void(double)>;

// The reduction modulo p gives the first digits, and what it finds then solves for each of the next.
class DigitSolver : public UnitriangularReducer<PrimeArithmetic> {
 public:
  explicit DigitSolver(const Matrix& a)
      : UnitriangularReducer(PrimeArithmetic(a.field()), a), order_(belitskii_order(n_)) {}

  const PrimeArithmetic& field() const { return field_; }

  // Of C without its diagonal, and of G.
  std::pair<Digits, Digits> first_digits() {
    removers_.resize(order_.size());
    for (int i = n_ - 1; i >= 1; i--) settle_row(i);
    for (const auto [i, j] : order_) {
      if (c_(i, j) == 0) continue;
      heads_[ix(i)].push_back(j);
      tails_[ix(j)].push_back(i);
    }
    Digits c = c_;
    for (int i = 1; i <= n_; i++) c(i, i) = 0;
    return {std::move(c), g_};
  }

  // If C G - G A is p^k R, the next digits are c and T G, where [T,C] - c = R G^-1 and c is zero wherever T can remove.
  std::pair<Digits, Digits> next_digits(Digits r) {
    for (int i = 1; i < n_; i++) {
      for (int k = i + 1; k < n_; k++) r.add_row(i, field_.negative(r(i, k)), g_, k, k + 1);
    }
    Digits c(field_, n_);
    for (std::size_t e = 0; e < order_.size(); e++) {
      const auto [i, j] = order_[e];
      const Value wanted = field_.sum(r(i, j), field_.negative(commutator(i, j)));
      if (removers_[e].empty()) c(i, j) = field_.negative(wanted);
      if (wanted != 0) add_multiple(t_, wanted, removers_[e]);
    }
    clear_free_entries();
    Digits g(field_, n_);
    for (const auto [k, m] : order_) g.add_row(k, std::exchange(t_(k, m), 0), g_, m, m);
    return {std::move(c), std::move(g)};
  }

 private:
  Value commutator(int i, int j) const {
    Value sum = field_.product(t_(i, j), field_.sum(c_(j, j), field_.negative(c_(i, i))));
    for (const int l : tails_[ix(j)]) field_.add_product(sum, t_(i, l), c_(l, j));
    for (const int l : heads_[ix(i)]) field_.add_product(sum, field_.negative(c_(i, l)), t_(l, j));
    return sum;
  }

  std::vector<Position> order_;
  std::vector<std::vector<int>> heads_{ix(n_ + 1)};  // of C's arcs, by tail
  std::vector<std::vector<int>> tails_{ix(n_ + 1)};
};

// That of its U_n-orbit, if the matrix is canonical under U_n. Scaling changes neither, and makes the numbers smaller.
// On a sparse matrix this is most of the time.
std::optional<int> dimension_if_canonical(const Matrix& c, const Progress& progress) {
  const int n = c.size();
  const Matrix scaled = conjugate(normalizing_scaling(c), c);
  const RationalArithmetic field(c.field());
  Centralizer centralizer(field, scaled);
  std::vector<int> last_tail(ix(n + 1), n);
  for (const auto [i, j] : scaled.arcs()) last_tail[ix(j)] = i;
  for (int i = n - 1; i >= 1; i--) {
    centralizer.start_row(i);
    for (int j = i + 1; j <= n; j++) {
      const bool removable = centralizer.eliminate(j).has_value();
      if (scaled(i, j).is_zero()) continue;
      if (removable) return std::nullopt;
      centralizer.add_arc(j, field.load(scaled(i, j)));
    }
    centralizer.finish_row();
    centralizer.forget_rows([&](int k) { return last_tail[ix(k)] >= i; });
    if (progress) progress(0.6 + 0.4 * std::pow(static_cast<double>(n - i) / n, 4));
  }
  return position_count(n) - static_cast<int>(centralizer.basis().size());
}

// C and G modulo ever higher powers of one prime, for a matrix of integers.
class Lifter {
 public:
  Lifter(const IntegerMatrix& a, Field prime)
      : a_(a), prime_(prime), solver_(a.in_field(prime)), c_(a.diagonal()), g_(a.size()), residual_(a.size()) {}

  void add_digit() {
    stop_if_asked();
    const auto [c, g] = power_ == 1 ? solver_.first_digits() : solver_.next_digits(residual_.residues(solver_.field()));
    append(c, g);
  }

  // C and G, if the digits so far suggest fractions with G A = C G.
  std::optional<std::pair<Fractions, Fractions>> solution(const Progress& progress) const {
    std::optional<Fractions> g = reconstructed(g_, power_, [&](double rows) {
      if (progress) progress(0.6 * rows * rows);
    });
    std::optional<Fractions> c = g ? reconstructed(c_, power_, {}) : std::nullopt;
    if (!g || !c) return std::nullopt;
    IntegerMatrix difference(a_.size());
    difference.add_product(g->numerators, a_);
    difference.multiply(-c->denominator);
    difference.add_product(c->numerators, g->numerators);
    if (!difference.is_zero()) return std::nullopt;
    return std::pair(std::move(*c), std::move(*g));
  }

 private:
  // Keeps C G - G A equal to the residual times the power.
  void append(const Digits& next_c, const Digits& next_g) {
    const IntegerMatrix c(next_c, a_.size());
    IntegerMatrix g(next_g, a_.size());
    residual_.add_product(c, g_);
    c_.add_multiple(power_, c);
    g_.add_multiple(power_, g);
    residual_.add_product(c_, g);
    g.multiply(-1);
    residual_.add_product(g, a_);
    residual_.divide_exactly(prime_.characteristic());
    power_ *= prime_.characteristic();
  }

  const IntegerMatrix& a_;
  Field prime_;
  DigitSolver solver_;
  IntegerMatrix c_;
  IntegerMatrix g_;
  IntegerMatrix residual_;
  mpz_class power_ = 1;
};

// It depends on every digit of the matrix, so that entries cannot be multiples of the first primes but by chance.
ulong start_for_primes(const Matrix& a) {
  std::size_t hash = 0;
  for (int i = 1; i <= a.size(); i++) {
    for (int j = i; j <= a.size(); j++) hash = 31 * hash + std::hash<std::string>()(to_string(a(i, j)));
  }
  return (ulong{1} << 60) + hash % (ulong{1} << 56);
}

}  // namespace

Reduction lifted_reduction(const Matrix& a, const Progress& progress) {
  return lifted_reduction(a, progress, start_for_primes(a));
}

// Finitely many primes are unlucky, and with one of those the digits may never end. So each gets a number of digits
// that grows, and then gives way to the next.
Reduction lifted_reduction(const Matrix& a, const Progress& progress, unsigned long start) {
  const Fractions whole = with_common_denominator(a);
  ulong prime = start;
  for (std::size_t most_digits = 1024;; most_digits *= 4) {
    prime = n_nextprime(prime, 1);
    Lifter lifter(whole.numerators, Field::finite(prime));
    std::size_t next_try = 3;
    for (std::size_t digits = 1; digits <= most_digits; digits++) {
      lifter.add_digit();
      if (digits < next_try) continue;
      next_try += 1 + digits / 8;
      auto solution = lifter.solution(progress);
      if (!solution) continue;
      // A multiple of A has the same conjugator, and that multiple of its form.
      solution->first.denominator *= whole.denominator;
      const Matrix c = to_matrix(solution->first);
      const std::optional<int> dimension = dimension_if_canonical(c, progress);
      if (dimension) return {Group::kU, a, c, to_matrix(solution->second), *dimension};
      break;
    }
  }
}

}  // namespace belitskii
