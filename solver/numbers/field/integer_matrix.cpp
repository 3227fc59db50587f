#include "solver/numbers/field/integer_matrix.hpp"

#include <flint/fmpz_vec.h>

#include "solver/base/stop.hpp"

namespace belitskii {
namespace {

struct Integer {
  explicit Integer(const mpz_class& integer = 0) { fmpz_set_mpz(&value, integer.get_mpz_t()); }
  ~Integer() { fmpz_clear(&value); }
  Integer(const Integer&) = delete;
  Integer& operator=(const Integer&) = delete;

  fmpz value = 0;
};

// Neighbouring entries have nearly the same denominator. With that known, an entry needs only as many digits as its
// numerator has, and no gcd.
class Reconstruction {
 public:
  explicit Reconstruction(const mpz_class& modulus)
      : modulus_(modulus), bits_(fmpz_bits(&modulus_.value) - kSpareBits) {}

  // Sets the numerator over the denominator so far, which it extends if need be.
  bool find(fmpz* numerator, const fmpz* residue) {
    stop_if_asked();
    fmpz_mul(numerator, residue, &denominator_.value);
    fmpz_smod(numerator, numerator, &modulus_.value);
    if (fmpz_bits(numerator) < bits_) return true;
    fmpz_mod(numerator, numerator, &modulus_.value);
    RationalValue fraction;
    for (const ulong below : {bits_ / 8, bits_ / 2}) {
      const Integer most_above(mpz_class(1) << (bits_ - below));
      const Integer most_below(mpz_class(1) << below);
      if (fmpq_reconstruct_fmpz_2(fraction.raw, numerator, &modulus_.value, &most_above.value, &most_below.value) == 0)
        continue;
      fmpz_set(numerator, fmpq_numref(fraction.raw));
      fmpz_mul(&denominator_.value, &denominator_.value, fmpq_denref(fraction.raw));
      return fmpz_bits(&denominator_.value) < bits_;
    }
    return false;
  }

  mpz_class denominator() const {
    mpz_class value;
    fmpz_get_mpz(value.get_mpz_t(), &denominator_.value);
    return value;
  }

 private:
  // So that a residue seldom looks like a fraction by chance.
  static constexpr ulong kSpareBits = 40;

  Integer modulus_;
  ulong bits_;
  Integer denominator_{1};
};

}  // namespace

IntegerMatrix::IntegerMatrix(const DenseMatrix<PrimeArithmetic>& residues, int n) : IntegerMatrix(n) {
  for (int i = 1; i <= n; i++) {
    for (int j = i; j <= n; j++) fmpz_set_ui((*this)(i, j), residues(i, j));
  }
}

IntegerMatrix IntegerMatrix::diagonal() const {
  IntegerMatrix diagonal(n_);
  for (int i = 1; i <= n_; i++) fmpz_set(diagonal(i, i), (*this)(i, i));
  return diagonal;
}

DenseMatrix<PrimeArithmetic> IntegerMatrix::residues(const PrimeArithmetic& field) const {
  DenseMatrix residues(field, n_);
  const Residue prime = field.field().characteristic();
  for (int i = 1; i <= n_; i++) {
    for (int j = i; j <= n_; j++) residues(i, j) = fmpz_fdiv_ui((*this)(i, j), prime);
  }
  return residues;
}

// FLINT's product is the quicker only if both are dense and hold single words.
void IntegerMatrix::add_product(const IntegerMatrix& x, const IntegerMatrix& y) {
  std::vector<std::vector<int>> columns(ix(n_ + 1));
  int in_x = 0;
  int in_y = 0;
  for (int k = 1; k <= n_; k++) {
    for (int j = k; j <= n_; j++) {
      if (*y(k, j) != 0) columns[ix(k)].push_back(j);
      in_x += *x(k, j) != 0 ? 1 : 0;
      in_y += *y(k, j) != 0 ? 1 : 0;
    }
  }
  const auto is_small = [](const IntegerMatrix& a) { return std::abs(fmpz_mat_max_bits(a.raw_)) < FLINT_BITS - 1; };
  if (std::min(in_x, in_y) > n_ * n_ / 8 && is_small(x) && is_small(y)) {
    IntegerMatrix product(n_);
    fmpz_mat_mul(product.raw_, x.raw_, y.raw_);
    return fmpz_mat_add(raw_, raw_, product.raw_);
  }
  for (int i = 1; i <= n_; i++) {
    for (int k = i; k <= n_; k++) {
      if (*x(i, k) == 0) continue;
      for (const int j : columns[ix(k)]) fmpz_addmul((*this)(i, j), x(i, k), y(k, j));
    }
  }
}

void IntegerMatrix::add_multiple(const mpz_class& factor, const IntegerMatrix& x) {
  const Integer scalar(factor);
  fmpz_mat_scalar_addmul_fmpz(raw_, x.raw_, &scalar.value);
}

void IntegerMatrix::multiply(const mpz_class& factor) {
  const Integer scalar(factor);
  fmpz_mat_scalar_mul_fmpz(raw_, raw_, &scalar.value);
}

Fractions with_common_denominator(const Matrix& a) {
  Fractions whole{IntegerMatrix(a.size()), 1};
  for (int i = 1; i <= a.size(); i++) {
    for (int j = i; j <= a.size(); j++) whole.denominator = lcm(whole.denominator, a(i, j).rational().get_den());
  }
  for (int i = 1; i <= a.size(); i++) {
    for (int j = i; j <= a.size(); j++) {
      fmpz_set_mpz(whole.numerators(i, j), mpq_class(a(i, j).rational() * whole.denominator).get_num_mpz_t());
    }
  }
  return whole;
}

Matrix to_matrix(const Fractions& a) {
  const RationalArithmetic field{Field()};
  const Integer denominator(a.denominator);
  Matrix result(field.field(), a.numerators.size());
  for (int i = 1; i <= result.size(); i++) {
    for (int j = i; j <= result.size(); j++) {
      stop_if_asked();
      RationalValue value;
      fmpq_set_fmpz_frac(value.raw, a.numerators(i, j), &denominator.value);
      result(i, j) = field.store(std::move(value));
    }
  }
  return result;
}

// The rows' sums show cheaply whether there are enough digits, and nearly always give the whole denominator.
std::optional<Fractions> reconstructed(const IntegerMatrix& residues, const mpz_class& modulus,
                                       const std::function<void(double)>& found) {
  const int n = residues.size();
  Reconstruction fractions(modulus);
  for (int i = n; i >= 1; i--) {
    Integer sum;
    _fmpz_vec_sum(&sum.value, residues(i, 1), n);
    if (fractions.find(&sum.value, &sum.value)) continue;
    if (found) found(static_cast<double>(n - i) / n);
    return std::nullopt;
  }
  Fractions result{IntegerMatrix(n), 0};
  while (result.denominator != fractions.denominator()) {
    result.denominator = fractions.denominator();
    for (int i = 1; i <= n; i++) {
      for (int j = i; j <= n; j++) {
        if (!fractions.find(result.numerators(i, j), residues(i, j))) return std::nullopt;
      }
    }
  }
  return result;
}

}  // namespace belitskii
