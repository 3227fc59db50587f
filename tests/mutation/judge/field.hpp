// A small finite field, by its tables. The element c0 + c1·z + ... is the number c0 + c1·p + ...
// Or a larger prime field, without tables, that stands in for Q or a number field.
#pragma once

#include <map>

#include "tests/mutation/judge/text.hpp"

namespace judge {

using Values = std::map<std::string, int>;

bool is_prime(int p);

class Field {
 public:
  // From the words after `field`.
  explicit Field(const Words& words);
  // GF(p), in which the generator has this value.
  Field(int p, std::string generator, int root) : p_(p), size_(p), generator_(std::move(generator)), z_(root) {}

  int size() const { return size_; }
  int characteristic() const { return p_; }
  int plus(int x, int y) const { return sums_.empty() ? (x + y) % p_ : sums_[at(x, y)]; }
  int times(int x, int y) const { return products_.empty() ? x * y % p_ : products_[at(x, y)]; }
  int minus(int x) const { return times(p_ - 1, x); }
  int power(int x, int exponent) const;
  int inverse(int x) const { return power(x, size_ - 2); }

  // Of a POLY in these names and the generator.
  int value(const std::string& polynomial, const Values& values) const;
  // What a symbol is tried at: all of a small field, or else the images of a few numbers.
  std::vector<int> samples() const;

 private:
  std::size_t at(int x, int y) const {
    return static_cast<std::size_t>(x) * static_cast<std::size_t>(size_) + static_cast<std::size_t>(y);
  }

  int p_ = 0;
  int size_ = 0;
  std::string generator_;
  int z_ = 0;  // its value
  std::vector<int> sums_;
  std::vector<int> products_;
};

// From the words after `field`, of which the first is Q. For each of a few primes modulo which the modulus splits into
// linear factors, a field for each root. Every complex root of the modulus thus has an image at each of the primes.
const std::vector<std::vector<Field>>& residue_fields(const Words& words);

// Where counts are tried. Those that are not prime tell the characteristic from the size.
const std::vector<Field>& counting_fields();
// A total's coefficients may have any size, so it is compared in this large prime field.
const Field& totals_field();

}  // namespace judge
