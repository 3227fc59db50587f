// Upper triangular matrices of integers, and the fractions that their residues stand for. Like arithmetic.hpp, this
// brings in FLINT's macros.
#pragma once

#include <functional>
#include <optional>

#include "solver/numbers/field/arithmetic.hpp"

#include <flint/fmpz_mat.h>

namespace belitskii {

// Rows and columns count from 1.
class IntegerMatrix {
 public:
  explicit IntegerMatrix(int n) : n_(n) { fmpz_mat_init(raw_, n, n); }
  IntegerMatrix(const DenseMatrix<PrimeArithmetic>& residues, int n);
  IntegerMatrix(IntegerMatrix&& other) noexcept : IntegerMatrix(0) {
    std::swap(n_, other.n_);
    fmpz_mat_swap(raw_, other.raw_);
  }
  ~IntegerMatrix() { fmpz_mat_clear(raw_); }

  int size() const { return n_; }
  fmpz* operator()(int i, int j) const { return fmpz_mat_entry(raw_, i - 1, j - 1); }
  bool is_zero() const { return fmpz_mat_is_zero(raw_) != 0; }
  IntegerMatrix diagonal() const;
  DenseMatrix<PrimeArithmetic> residues(const PrimeArithmetic& field) const;
  Matrix in_field(Field prime) const { return residues(PrimeArithmetic(prime)).stored(); }

  void add_product(const IntegerMatrix& x, const IntegerMatrix& y);
  void add_multiple(const mpz_class& factor, const IntegerMatrix& x);
  void multiply(const mpz_class& factor);
  void divide_exactly(Residue divisor) { fmpz_mat_scalar_divexact_ui(raw_, raw_, divisor); }

 private:
  int n_;
  fmpz_mat_t raw_;
};

struct Fractions {
  IntegerMatrix numerators;
  mpz_class denominator;
};

Fractions with_common_denominator(const Matrix& a);
Matrix to_matrix(const Fractions& a);

// Small fractions that have these residues, if there seem to be any. The caller must test them. `found` gets the share
// of the rows that were found, from the bottom up.
std::optional<Fractions> reconstructed(const IntegerMatrix& residues, const mpz_class& modulus,
                                       const std::function<void(double)>& found);

}  // namespace belitskii
