// The numbers of a search through cells: fractions of polynomials in the parameters, each held in 32 bits.
//
// Nearly all are small integers, which stand for themselves. The rest are few and recur endlessly, so each is stored
// once and operations on them are remembered. That keeps FLINT off the hot path with no limit on size or degree.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "solver/numbers/polynomial/notation.hpp"

namespace belitskii {

// Equal values have equal codes. The order of the codes is an accident, so no choice may depend on it.
using Scalar = std::int32_t;

class Scalars {
 public:
  explicit Scalars(Names names) : names_(std::move(names)) {}

  // Such a code is the integer itself.
  static constexpr bool is_small(Scalar a) { return a > -kSmall && a < kSmall; }

  Scalar of(const Polynomial& p) { return intern(p, 1); }
  Scalar parameter(int index);

  Scalar add(Scalar a, Scalar b) {
    if (is_small(a) && is_small(b) && is_small(a + b)) return a + b;
    return remembered(Operation::kAdd, a, b);
  }
  Scalar multiply(Scalar a, Scalar b) {
    if (is_small(a) && is_small(b) && is_small(a * b)) return a * b;
    if (a == 1) return b;
    if (b == 1) return a;
    return a == 0 || b == 0 ? 0 : remembered(Operation::kMultiply, a, b);
  }
  Scalar negate(Scalar a) { return is_small(a) ? -a : remembered(Operation::kMultiply, a, -1); }
  // Of a unit.
  Scalar invert(Scalar a) { return is_small(a) ? a : remembered(Operation::kDivide, 1, a); }
  // In lowest terms. The caller must know that no denominator vanishes, which is plain if the division is exact.
  Scalar divide(Scalar a, Scalar b) {
    return b == 1 || b == -1 ? multiply(a, b) : remembered(Operation::kDivide, a, b);
  }
  // Of the numerators.
  Scalar common_factor(Scalar a, Scalar b) { return remembered(Operation::kGcd, a, b); }

  // Its numerator is 1 or -1 times a product of parameters, so it is nonzero in every field.
  bool is_unit(Scalar a) const { return is_small(a) ? a == 1 || a == -1 : stored(a).unit; }
  Polynomial numerator(Scalar a) const { return is_small(a) ? Polynomial(a) : stored(a).numerator; }
  // The polynomial that is left when units are divided out. It vanishes where the scalar does.
  Scalar core(Scalar a) {
    if (is_small(a)) return std::abs(a);
    return stored(a).core != 0 ? stored(a).core : find_core(a);
  }
  // A product of parameters, unless a division was not exact.
  Scalar denominator(Scalar a) const { return is_small(a) ? 1 : stored(a).denominator; }

  // Of a polynomial.
  const std::string& text(Scalar a);
  const Names& names() const { return names_; }
  std::size_t size() const { return stored_.size(); }

 private:
  enum class Operation : std::int32_t { kNone, kAdd, kMultiply, kDivide, kGcd };
  struct Stored {
    Polynomial numerator;
    Scalar core;  // 0 until it is needed
    Scalar denominator;
    bool unit;
  };
  struct Result {
    Operation operation = Operation::kNone;
    Scalar a = 0;
    Scalar b = 0;
    Scalar value = 0;
  };
  using Fraction = std::pair<Polynomial, Scalar>;
  struct FractionHash {
    std::size_t operator()(const Fraction& f) const { return f.first.hash() * 31 + static_cast<std::size_t>(f.second); }
  };

  // Small enough that a product of two fits.
  static constexpr Scalar kSmall = 1 << 15;
  const Stored& stored(Scalar a) const { return stored_[static_cast<std::size_t>(a - kSmall)]; }

  Scalar find_core(Scalar a);
  Scalar remembered(Operation operation, Scalar a, Scalar b);
  Scalar compute(Operation operation, Scalar a, Scalar b);
  Scalar intern(const Polynomial& numerator, const Polynomial& denominator);

  Names names_;
  std::vector<Stored> stored_;
  std::unordered_map<Fraction, Scalar, FractionHash> codes_;
  std::vector<Result> results_ = std::vector<Result>(256);  // a cache: a new result replaces the one in its slot
  std::vector<Scalar> parameters_;
  std::unordered_map<Scalar, std::string> texts_;
};

}  // namespace belitskii
