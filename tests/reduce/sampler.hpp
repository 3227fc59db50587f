// Random matrices for the tests and the benchmark. A seed gives the same matrices on every system.
#pragma once

#include <cstdint>
#include <random>

#include "solver/math/reduce/reduce.hpp"

namespace samples {

using belitskii::Element;
using belitskii::Field;
using belitskii::Group;
using belitskii::Matrix;
using belitskii::Position;

class Sampler {
 public:
  Sampler(Field field, std::uint64_t seed) : field_(field), random_(seed) {}

  int below(int bound) { return static_cast<int>(random_() % static_cast<std::uint64_t>(bound)); }

  // Over Q, an integer from -9 to 9.
  Element element() {
    if (field_.characteristic() == 0) return field_.integer(below(19) - 9);
    std::vector<mpz_class> coefficients(belitskii::ix(field_.degree()));
    for (mpz_class& coefficient : coefficients) coefficient = random_();
    return field_.polynomial(coefficients);
  }

  Element nonzero() {
    for (;;) {
      if (Element x = element(); !x.is_zero()) return x;
    }
  }

  Matrix dense(int n) {
    Matrix a(field_, n);
    for (const Position at : belitskii::belitskii_order(n)) a[at] = element();
    return a;
  }

  // Each position is an arc with the chance that gives this many on average.
  Matrix sparse(int n, int arcs) {
    Matrix a(field_, n);
    for (const Position at : belitskii::belitskii_order(n)) {
      if (below(belitskii::position_count(n)) < arcs) a[at] = nonzero();
    }
    return a;
  }

  // The graph of Theorem 4.11 with the most parameters, and random weights.
  Matrix family(int n) {
    const int m = (n + 2) / 3;
    Matrix a(field_, n);
    for (int i = 1; i <= m; i++) {
      for (int j = 2 * m + 1 - i; j <= 2 * m; j++) a(i, j) = nonzero();
      if (2 * m + i <= n) a(2 * m + 1 - i, 2 * m + i) = field_.one();
    }
    if (n == 3 * m - 2) a(m, m + 2) = field_.zero();
    return a;
  }

  Matrix member(Group group, int n) {
    Matrix g = group == Group::kD ? Matrix(field_, n) : dense(n);
    for (int i = 1; i <= n; i++) g(i, i) = group == Group::kU ? field_.one() : nonzero();
    return g;
  }

  Matrix conjugated(const Matrix& a, Group group = Group::kB) { return conjugate(member(group, a.size()), a); }

 private:
  Field field_;
  std::mt19937_64 random_;
};

}  // namespace samples
