// `claim count`: its walks, their sums, and the number that these give. The first variable stands for t.
#pragma once

#include <map>

#include "../ring.hpp"
#include "fault.hpp"
#include "scope.hpp"

namespace checker::rules {

inline Fault countable(const Scope& scope) {
  if (!scope.partition.empty()) return {Why::has_partition};
  if (scope.connected && !scope.space.poset.empty()) return {Why::connected_poset};
  return {};
}

inline Fault prime(unsigned p) {
  if (p >= 65'536 || !is_prime(p)) return {Why::not_small_prime};
  return {};
}

// Something for each characteristic. That of 0, which is always there, is for all that are not listed.
template <typename T>
using ByCharacteristic = std::map<unsigned, T>;

template <typename T>
const T& in_characteristic(const ByCharacteristic<T>& x, unsigned p) {
  return x.at(x.contains(p) ? p : 0);
}

// This changes what is listed, and not what x means.
void list_primes(auto& x, const auto& of) {
  for (const auto& entry : of) x.try_emplace(entry.first, x.at(0));
  limit::primes.check(x.size() - 1);
}

// Polynomials in t.
using Count = ByCharacteristic<Polynomial>;

// In each characteristic, x + factor * y * z.
inline Count plus(Ring& ring, const Count& x, const Count& y, const Count& z = {{0, one}}, const Integer& factor = 1) {
  Count result = x;
  list_primes(result, y);
  list_primes(result, z);
  for (auto& [p, value] : result) {
    Sum sum{std::move(value)};
    ring.add(sum, 1, ring.product(constant(factor), in_characteristic(y, p)), in_characteristic(z, p));
    value = ring.value(sum);
  }
  return result;
}

// The sum of a walk, or of one POINTS.
class Tally {
 public:
  // Adds sign * t^exponent in the characteristic p, or for p = 0 in all.
  void add(long sign, std::size_t exponent, unsigned p) {
    Integer& coefficient = parts_[p][static_cast<unsigned>(exponent)];
    coefficient = coefficient + sign;
    limit::primes.check(parts_.size() - 1);
  }

  Count sum(Ring& ring) const {
    Count count;
    for (const auto& [p, part] : parts_) {
      Sum sum{p == 0 ? zero : count.at(0)};
      for (const auto& [exponent, coefficient] : part) ring.add(sum, {coefficient, Monomial::power(0, exponent)});
      count[p] = ring.value(sum);
    }
    return count;
  }

 private:
  std::map<unsigned, std::map<unsigned, Integer>> parts_{{0, {}}};
};

inline std::vector<Scope> walks(const Scope& scope) {
  std::vector<Scope> list;
  if (scope.connected && scope.shard <= 1) {
    for (unsigned m = 1; m < scope.n; ++m) list.push_back({.n = m, .connected = true, .space = scope.space});
  }
  list.push_back(scope);
  return list;
}

// The last a_m, from the sums c_1, c_2, ... of the walks. For a single walk that is its sum.
inline Count number(Ring& ring, const std::vector<Count>& sums) {
  std::vector<Count> a{Count{{0, one}}};
  for (std::size_t m = 1; m <= sums.size(); ++m) {
    a.push_back({{0, zero}});
    for (std::size_t k = 1; k <= m; ++k) a[m] = plus(ring, a[m], sums[k - 1], a[m - k], binomial(m - 1, k - 1));
  }
  return a.back();
}

inline Fault total(Ring& ring, const Count& number, const Count& given) {
  for (const auto& [p, difference] : plus(ring, given, number, {{0, minus_one}})) {
    if (!difference.empty()) return {Why::wrong_total, {}, difference, p};
  }
  return {};
}

}  // namespace checker::rules
