// "The last check" of `claim orbits`.
#pragma once

#include "value.hpp"

namespace checker::rules {

// The NUMBERS of one characteristic.
struct Numbers {
  Laurent total = {};
  std::map<unsigned, Laurent> of_rank = {};
};

inline bool excluded(const Ring& ring, unsigned p) {
  return std::find(ring.excluded.begin(), ring.excluded.end(), p) != ring.excluded.end();
}

// That of a `characteristic` line.
inline Fault good_prime(const Ring& ring, unsigned p) {
  if (excluded(ring, p)) return {Why::excluded_prime};
  return prime(p);
}

// What is given, less what is proved, is zero. A fault names its highest term.
inline Fault vanishes(const Laurent& difference, Why why, unsigned p, unsigned rank) {
  for (long q = difference.end().q - 1; q >= difference.low.q; --q) {
    const Integer& c = difference.coefficients[difference.index({0, q})];
    if (c != 0) return {why, {}, constant(c), p, {q, rank}};
  }
  return {};
}

// In one characteristic. The row of u^j counts the functionals of rank 2j, and at y = 1 each u is 1/q^2.
inline Fault numbers(Work& work, const Laurent& value, unsigned d, bool by_dimension, Numbers given, unsigned p) {
  for (long j = value.low.u; j < value.end().u; ++j) {
    const Integer* const first = &value.coefficients[value.index({j, value.low.q})];
    const Laurent number{{0, value.low.q + d - 2 * j}, 1, value.width, {first, first + value.width}};
    add(work, given.total, number, -1);
    if (by_dimension) add(work, given.of_rank[static_cast<unsigned>(2 * j)], number, -1);
  }
  if (Fault fault = vanishes(given.total, Why::wrong_sum, p, 0)) return fault;
  for (const auto& [rank, difference] : given.of_rank) {
    if (Fault fault = vanishes(difference, Why::wrong_dimension, p, rank)) return fault;
  }
  return {};
}

inline Fault totals(Ring& ring, Value value, unsigned d, bool by_dimension, const ByCharacteristic<Numbers>& given) {
  list_primes(value, given);
  for (const auto& [p, x] : value) {
    if (excluded(ring, p)) continue;
    if (Fault fault = numbers(ring.work, x, d, by_dimension, in_characteristic(given, p), p)) return fault;
  }
  return {};
}

}  // namespace checker::rules
