// "Proofs": the arithmetic of values. With `by dimension`, u stands for y/q^2; without it, u does not occur.
#pragma once

#include "count.hpp"

namespace checker::rules {

// The exponents of a monomial.
struct Power {
  long u = 0, q = 0;

  Power operator+(Power other) const { return {u + other.u, q + other.q}; }
};

// A polynomial in u, q and 1/q, as a rectangle of coefficients with one row for each power of u. Any may be zero.
struct Laurent {
  Power low = {};
  long height = 0, width = 0;
  std::vector<Integer> coefficients = {};

  bool empty() const { return coefficients.empty(); }
  Power end() const { return low + Power{height, width}; }
  // The power must lie in the rectangle.
  std::size_t index(Power p) const { return static_cast<std::size_t>((p.u - low.u) * width + (p.q - low.q)); }
};

inline const Laurent laurent_one{{}, 1, 1, {1}};

// Multiplies by a monomial.
inline void shift(Laurent& x, Power by) {
  x.low = x.low + by;
  limit::power.check(std::max(magnitude(x.low.u), magnitude(x.low.q)));
}

// Enlarges the rectangle until it has the powers from `low` to just before `end`.
inline void enlarge(Work& work, Laurent& x, Power low, Power end) {
  if (!x.empty()) {
    low = {std::min(low.u, x.low.u), std::min(low.q, x.low.q)};
    end = {std::max(end.u, x.end().u), std::max(end.q, x.end().q)};
  }
  Laurent larger{low, end.u - low.u, end.q - low.q};
  if (larger.height == x.height && larger.width == x.width) return;
  const auto size = static_cast<std::size_t>(larger.height * larger.width);
  work.spend(size);
  larger.coefficients.resize(size);
  for (long u = x.low.u; u < x.end().u; ++u) {
    Integer* const from = &x.coefficients[x.index({u, x.low.q})];
    std::move(from, from + x.width, &larger.coefficients[larger.index({u, x.low.q})]);
  }
  x = std::move(larger);
}

// Adds x, times the factor and a monomial, to another polynomial.
inline void add(Work& work, Laurent& sum, const Laurent& x, const Integer& factor = 1, Power by = {}) {
  if (x.empty()) return;
  enlarge(work, sum, x.low + by, x.end() + by);
  for (Power start = x.low; start.u < x.end().u; ++start.u) {
    const Integer* const from = &x.coefficients[x.index(start)];
    Integer* const to = &sum.coefficients[sum.index(start + by)];
    for (long i = 0; i < x.width; ++i) {
      if (!to[i].add_small_product(from[i], factor)) {
        work.spend(to[i].words() + from[i].words() + factor.words());
        to[i] = to[i] + from[i] * factor;
      }
    }
  }
  work.spend(x.coefficients.size());
}

inline void multiply(Work& work, Laurent& x, const Laurent& y) {
  shift(x, y.low);
  if (x.empty() || y.coefficients == laurent_one.coefficients) return;
  Laurent product;
  if (!y.empty()) enlarge(work, product, x.low, x.end() + Power{y.height - 1, y.width - 1});
  for (long i = 0; const Integer& c : y.coefficients) {
    if (c != 0) add(work, product, x, c, {i / y.width, i % y.width});
    ++i;
  }
  x = std::move(product);
}

// A polynomial in t, which is its first variable. Each pass divides by q = t + 1, and leaves the remainder in place.
inline Laurent in_q(Work& work, const Polynomial& p) {
  Laurent x;
  enlarge(work, x, {}, {1, degree_in(p, 0) + 1});
  std::vector<Integer>& c = x.coefficients;
  for (const Term& term : p) c[term.monomial.degree] = term.coefficient;
  for (std::size_t done = 0; done < c.size(); ++done) {
    for (std::size_t i = c.size() - 1; i > done; --i) {
      work.spend(std::max(c[i - 1].words(), c[i].words()));
      c[i - 1] = c[i - 1] + c[i] * -1;
    }
  }
  return x;
}

using Value = ByCharacteristic<Laurent>;

inline Value in_q(Work& work, const Count& count) {
  Value value;
  for (const auto& [p, polynomial] : count) value[p] = in_q(work, polynomial);
  return value;
}

// In each characteristic, `change` takes what x and y have there, and changes the former.
void combine(Work& work, Value& x, const Value& y, auto change) {
  for (const auto& entry : y) {
    if (!x.contains(entry.first)) work.spend(x.at(0).coefficients.size());  // for the copy that listing it makes
  }
  list_primes(x, y);
  for (auto& [p, left] : x) change(left, in_characteristic(y, p));
}

inline void shift(Value& x, Power by) {
  for (auto& entry : x) shift(entry.second, by);
}

inline void add(Work& work, Value& sum, const Value& x, const Integer& factor = 1, Power by = {}) {
  combine(work, sum, x, [&](Laurent& left, const Laurent& right) { add(work, left, right, factor, by); });
}

inline void multiply(Work& work, Value& x, const Value& y) {
  combine(work, x, y, [&](Laurent& left, const Laurent& right) { multiply(work, left, right); });
}

}  // namespace checker::rules
