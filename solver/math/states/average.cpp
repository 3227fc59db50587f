#include "solver/math/states/average.hpp"

#include <set>
#include <utility>

namespace belitskii::states {

Average::Average(const PointCount& points) {
  for (const auto& [system, factor] : points.terms()) add({system}, Laurent::from_t(factor));
}

void Average::add(const Share& share, Laurent value) {
  if (value.is_zero()) return;
  const auto found = shares_.find(share);
  if (found == shares_.end()) {
    shares_.emplace(share, std::move(value));
  } else if ((found->second += value).is_zero()) {
    shares_.erase(found);
  }
}

std::size_t Average::unsolved() const {
  std::set<PointCount::System> systems;
  for (const auto& [share, value] : shares_) {
    if (!share.system.unsolved.empty()) systems.insert(share.system);
  }
  return systems.size();
}

Average& Average::operator+=(const Average& other) {
  for (const auto& [share, value] : other.shares_) add(share, value);
  return *this;
}

Average operator*(const Average& x, const Average& y) {
  Average product;
  for (const auto& [first, a] : x.shares_) {
    for (const auto& [second, b] : y.shares_) {
      if (const auto both = side_by_side(first.system, second.system))
        product.add({*both, first.rank + second.rank}, a * b);
    }
  }
  return product;
}

void Average::multiply_by_power_of_q(int exponent) {
  for (auto& [share, value] : shares_) value.multiply_by_power_of_q(exponent);
}

void Average::raise_rank(int rise) {
  if (rise == 0) return;
  for (auto lower = std::exchange(shares_, {}); !lower.empty();) {
    auto node = lower.extract(lower.begin());
    node.key().rank += rise;
    shares_.insert(shares_.end(), std::move(node));
  }
}

std::size_t Average::hash() const {
  std::size_t sum = 0;
  for (const auto& [share, value] : shares_) sum = sum * 31 + value.hash();
  return sum;
}

std::size_t Average::bytes() const {
  constexpr std::size_t kNode = 64;  // the map's pointers, and the allocator's
  std::size_t sum = sizeof(Average) + kNode;
  for (const auto& [share, value] : shares_) {
    sum += sizeof(share) + sizeof(value) + kNode + sizeof(fmpz) * static_cast<std::size_t>(value.length());
  }
  return sum;
}

}  // namespace belitskii::states
