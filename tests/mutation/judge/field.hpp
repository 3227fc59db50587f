// A small finite field, by its tables. The element c0 + c1·z + ... is the number c0 + c1·p + ...
#pragma once

#include <map>

#include "tests/mutation/judge/text.hpp"

namespace judge {

using Values = std::map<std::string, int>;

class Field {
 public:
  // From the words after `field`.
  explicit Field(const Words& words);

  int size() const { return size_; }
  int plus(int x, int y) const { return sums_[at(x, y)]; }
  int times(int x, int y) const { return products_[at(x, y)]; }
  int minus(int x) const { return times(p_ - 1, x); }
  int inverse(int x) const;

  // Of a POLY in these names and the generator.
  int value(const std::string& polynomial, const Values& values) const;

 private:
  std::size_t at(int x, int y) const {
    return static_cast<std::size_t>(x) * static_cast<std::size_t>(size_) + static_cast<std::size_t>(y);
  }

  int p_ = 0;
  int size_ = 0;
  std::string generator_;
  std::vector<int> sums_;
  std::vector<int> products_;
};

}  // namespace judge
