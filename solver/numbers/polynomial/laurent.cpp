#include "solver/numbers/polynomial/laurent.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <utility>

#include "solver/numbers/polynomial/flint_integer.hpp"
#include "solver/numbers/polynomial/primes.hpp"

namespace belitskii {
namespace {

// p(x) becomes p(x + step).
void translate(fmpz_poly_struct* p, long step) {
  const fmpz small = step;
  fmpz_poly_taylor_shift(p, p, &small);
}

void set_coefficient(fmpz_poly_struct* p, long exponent, const mpz_class& value) {
  const FlintInteger coefficient(value);
  fmpz_poly_set_coeff_fmpz(p, exponent, &coefficient.value);
}

}  // namespace

Laurent Laurent::power_of_q(long exponent, const mpz_class& coefficient) {
  Laurent power;
  set_coefficient(&power.coefficients_, 0, coefficient);
  power.multiply_by_power_of_q(exponent);
  return power;
}

Laurent Laurent::from_t(const Polynomial& p) {
  Laurent result;
  for (int k = 0; k < p.length(); k++) set_coefficient(&result.coefficients_, p.monomial(k)[0], p.coefficient(k));
  translate(&result.coefficients_, -1);
  result.drop_low_zeros();
  return result;
}

Laurent::Laurent(const Laurent& other) : Laurent() {
  lowest_ = other.lowest_;
  fmpz_poly_set(&coefficients_, &other.coefficients_);
}

Laurent::Laurent(Laurent&& other) noexcept : Laurent() {
  std::swap(lowest_, other.lowest_);
  std::swap(coefficients_, other.coefficients_);
}

Laurent& Laurent::operator=(Laurent other) noexcept {
  std::swap(lowest_, other.lowest_);
  std::swap(coefficients_, other.coefficients_);
  return *this;
}

Polynomial Laurent::in_t() const {
  Laurent shifted;
  fmpz_poly_shift_left(&shifted.coefficients_, &coefficients_, lowest_);
  translate(&shifted.coefficients_, 1);
  Polynomial result;
  Monomial power{};
  for (long k = 0; k < shifted.length(); k++) {
    power[0] = static_cast<std::uint16_t>(k);
    result += Polynomial(to_mpz(shifted.coefficients_.coeffs + k), power);
  }
  return result;
}

Laurent Laurent::at(const mpz_class& q) const {
  mpz_class value = 0;
  for (long k = length(); k-- > 0;) value = value * q + to_mpz(coefficients_.coeffs + k);
  if (lowest_ >= 0) return power_of_q(0, value * integer_power(q, static_cast<unsigned long>(lowest_)));
  long power = lowest_;
  for (; power < 0 && value % q == 0; power++) value /= q;
  return power_of_q(power, value);
}

void Laurent::add_multiple(const fmpz* times, long shift, const Laurent& other) {
  if (other.is_zero()) return;
  const long start = other.lowest_ + shift;
  if (is_zero()) lowest_ = start;
  if (start < lowest_) {
    fmpz_poly_shift_left(&coefficients_, &coefficients_, lowest_ - start);
    lowest_ = start;
  }
  // A leading 1 makes the room, and is taken away afterwards.
  const long end = std::max(length(), start - lowest_ + other.length());
  fmpz_poly_set_coeff_ui(&coefficients_, end, 1);
  _fmpz_vec_scalar_addmul_fmpz(coefficients_.coeffs + (start - lowest_), other.coefficients_.coeffs, other.length(),
                               times);
  fmpz_poly_truncate(&coefficients_, end);
  drop_low_zeros();
}

Laurent& Laurent::operator+=(const Laurent& other) {
  const fmpz one = 1;
  add_multiple(&one, 0, other);
  return *this;
}

void Laurent::add_product(const mpz_class& times, const Laurent& x, const Laurent& y) {
  if (times == 0 || x.is_zero()) return;
  FlintInteger factor(times);
  if (y.length() == 1) {
    fmpz_mul(&factor.value, &factor.value, y.coefficients_.coeffs);
    add_multiple(&factor.value, y.lowest_, x);
  } else {
    add_multiple(&factor.value, 0, x * y);
  }
}

Laurent operator*(const Laurent& x, const Laurent& y) {
  Laurent product;
  fmpz_poly_mul(&product.coefficients_, &x.coefficients_, &y.coefficients_);
  product.multiply_by_power_of_q(x.lowest_ + y.lowest_);
  return product;
}

void Laurent::multiply_by_power_of_q(long exponent) {
  if (!is_zero()) lowest_ += exponent;
}

bool Laurent::operator==(const Laurent& other) const {
  return lowest_ == other.lowest_ && fmpz_poly_equal(&coefficients_, &other.coefficients_) != 0;
}

std::size_t Laurent::hash() const {
  constexpr unsigned long kPrime = 2147483647;
  auto sum = static_cast<std::size_t>(lowest_);
  for (long k = 0; k < length(); k++) sum = sum * kPrime + fmpz_fdiv_ui(coefficients_.coeffs + k, kPrime);
  return sum;
}

void Laurent::drop_low_zeros() {
  long zeros = 0;
  while (zeros < length() && fmpz_is_zero(coefficients_.coeffs + zeros)) zeros++;
  fmpz_poly_shift_right(&coefficients_, &coefficients_, zeros);
  lowest_ = is_zero() ? 0 : lowest_ + zeros;
}

}  // namespace belitskii
