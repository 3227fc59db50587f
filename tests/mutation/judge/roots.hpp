// The root system of a TYPE, as the orbit of the simple roots under their reflections.
#pragma once

#include "tests/mutation/judge/algebra.hpp"

namespace judge {

class RootSystem {
 public:
  explicit RootSystem(const std::string& type);

  int positive_roots() const { return static_cast<int>(positive_.size()); }
  // Those that divide a coefficient of the highest root.
  std::set<int> bad_primes() const;
  // Whether these are the brackets of a Chevalley basis, but for their signs.
  bool fits(const Brackets& brackets) const;

 private:
  using Root = std::vector<int>;

  std::set<Root> roots_;
  std::vector<Root> positive_;  // in the format's order
};

}  // namespace judge
