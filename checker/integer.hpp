// Exact integers that stay off the heap while they are small. A value is held by GMP exactly when it does not fit a
// long, and every operation on longs tests for overflow.
#pragma once

#include <gmpxx.h>

#include <memory>

#include "failure.hpp"

namespace checker {

class Integer {
 public:
  Integer(long value = 0) : small_(value) {}
  explicit Integer(const mpz_class& value) : small_(value.fits_slong_p() ? value.get_si() : 0) {
    limit::bits.check(mpz_sizeinbase(value.get_mpz_t(), 2));
    if (!value.fits_slong_p()) big_ = std::make_unique<mpz_class>(value);
  }
  Integer(const Integer& other) : small_(other.small_), big_(other.big_ ? new mpz_class(*other.big_) : nullptr) {}
  Integer(Integer&&) noexcept = default;
  Integer& operator=(Integer other) noexcept {
    small_ = other.small_;
    big_.swap(other.big_);
    return *this;
  }

  mpz_class mpz() const { return big_ ? *big_ : mpz_class(small_); }

  friend Integer operator+(const Integer& a, const Integer& b) {
    long sum = 0;
    return a.big_ || b.big_ || __builtin_add_overflow(a.small_, b.small_, &sum) ? big_sum(a, b) : Integer(sum);
  }
  friend Integer operator*(const Integer& a, const Integer& b) {
    long product = 0;
    return a.big_ || b.big_ || __builtin_mul_overflow(a.small_, b.small_, &product) ? big_product(a, b)
                                                                                    : Integer(product);
  }
  friend bool operator==(const Integer& a, const Integer& b) {
    return a.big_ || b.big_ ? big_compare(a, b) == 0 : a.small_ == b.small_;
  }
  friend bool operator<(const Integer& a, const Integer& b) {
    return a.big_ || b.big_ ? big_compare(a, b) < 0 : a.small_ < b.small_;
  }

 private:
  [[gnu::cold]] static Integer big_sum(const Integer& a, const Integer& b) { return Integer(a.mpz() + b.mpz()); }
  [[gnu::cold]] static Integer big_product(const Integer& a, const Integer& b) { return Integer(a.mpz() * b.mpz()); }
  [[gnu::cold]] static int big_compare(const Integer& a, const Integer& b) { return cmp(a.mpz(), b.mpz()); }

  long small_;
  std::unique_ptr<mpz_class> big_;
};

}  // namespace checker
