// The value of a state: the average over all λ of q^-rank(B_λ), with the share of each rank apart if that is asked for.
#pragma once

#include <map>

#include "solver/math/points/points.hpp"
#include "solver/numbers/polynomial/laurent.hpp"

namespace belitskii::states {

class Average {
 public:
  // A share is a polynomial in q and 1/q, times the number of solutions of a system. Nearly always that is the empty
  // system, which has one; or it only names a characteristic.
  struct Share {
    PointCount::System system;
    int rank = 0;

    auto operator<=>(const Share&) const = default;
  };

  Average() = default;
  explicit Average(const Laurent& value) { add({}, value); }
  explicit Average(const PointCount& points);

  const std::map<Share, Laurent>& shares() const { return shares_; }
  // How many different systems are unsolved.
  std::size_t unsolved() const;

  Average& operator+=(const Average& other);
  friend Average operator*(const Average& x, const Average& y);
  void multiply_by_power_of_q(int exponent);
  void raise_rank(int rise);

  bool operator==(const Average&) const = default;
  std::size_t hash() const;
  std::size_t bytes() const;

 private:
  void add(const Share& share, Laurent value);

  std::map<Share, Laurent> shares_;  // none is zero
};

}  // namespace belitskii::states
