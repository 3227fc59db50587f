// "What is claimed": the root system of a `type`, and the constants of a Chevalley basis.
#pragma once

#include <map>
#include <numeric>

#include "algebra.hpp"

namespace checker::rules {

struct Type {
  char letter;
  unsigned n;
};

inline Fault known(Type type) {
  const auto [letter, n] = type;
  if ((letter == 'A' && n >= 1) || ((letter == 'B' || letter == 'C') && n >= 2) || (letter == 'D' && n >= 4) ||
      (letter == 'E' && n >= 6 && n <= 8) || (letter == 'F' && n == 4) || (letter == 'G' && n == 2))
    return {};
  return {Why::no_such_type};
}

inline std::vector<unsigned> excluded_primes(Type type) {
  if (type.letter == 'A') return {};
  if (type.letter <= 'D') return {2};
  if (type.letter == 'E' && type.n == 8) return {2, 3, 5};
  return {2, 3};
}

// For i < j.
inline bool joined(Type type, unsigned i, unsigned j) {
  if (type.letter == 'D' && j == type.n) return i == j - 2;
  if (type.letter == 'E' && i <= 2) return j == i + 2;
  return j == i + 1;
}

inline int squared_length(Type type, unsigned i) {
  if (type.letter == 'B') return i == type.n ? 2 : 4;
  if (type.letter == 'C') return i == type.n ? 4 : 2;
  if (type.letter == 'F') return i <= 2 ? 4 : 2;
  return type.letter == 'G' && i == 2 ? 6 : 2;
}

// Of two simple roots.
inline int inner_product(Type type, unsigned i, unsigned j) {
  if (i == j) return squared_length(type, i);
  if (!joined(type, std::min(i, j), std::max(i, j))) return 0;
  return -std::max(squared_length(type, i), squared_length(type, j)) / 2;
}

// The coefficients of the simple roots.
using Root = std::vector<int>;

// In the order of their numbers. Each is reached from a simple root by simple reflections that raise the height.
inline std::vector<Root> positive_roots(Type type) {
  limit::roots.check(type.n);
  std::vector<Root> roots(type.n, Root(type.n));
  for (unsigned i = 0; i < type.n; ++i) roots[i][i] = 1;
  for (std::size_t r = 0; r < roots.size(); ++r) {
    for (unsigned i = 1; i <= type.n; ++i) {
      Root image = roots[r];
      int product = 0;
      for (unsigned j = 1; j <= type.n; ++j) product += image[j - 1] * inner_product(type, i, j);
      image[i - 1] -= 2 * product / squared_length(type, i);
      if (product < 0 && std::find(roots.begin(), roots.end(), image) == roots.end()) roots.push_back(image);
      limit::roots.check(roots.size());
    }
  }
  const auto height = [](const Root& root) { return std::accumulate(root.begin(), root.end(), 0); };
  std::sort(roots.begin(), roots.end(),
            [&](const Root& x, const Root& y) { return height(x) != height(y) ? height(x) < height(y) : x > y; });
  return roots;
}

// The terms of g are those of a Chevalley basis, up to their signs. Its vectors are the positive roots.
inline Fault chevalley(const Algebra& g, const std::vector<Root>& roots) {
  std::map<Root, unsigned> number;
  for (unsigned k = 1; k <= g.m; ++k) number[roots[k - 1]] = k;
  const auto combination = [&](int x, unsigned a, int y, unsigned b) {
    Root sum = roots[a - 1];
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] = x * sum[i] + y * roots[b - 1][i];
    return sum;
  };
  auto term = g.terms.begin();
  for (unsigned a = 1; a <= g.m; ++a) {
    for (unsigned b = a + 1; b <= g.m; ++b) {
      const auto sum = number.find(combination(1, a, 1, b));
      if (sum == number.end()) continue;
      int c = 1;  // p + 1, since a string of roots has no gaps
      while (number.contains(combination(-c, a, 1, b)) || number.contains(combination(c, a, -1, b))) ++c;
      const Bracket wanted{a, b, sum->second, c};
      if (term == g.terms.end() || term->triple() > wanted.triple()) return fault_at(Why::bracket_missing, wanted);
      if (term->triple() < wanted.triple()) return fault_at(Why::not_a_sum_of_roots, *term);
      if (!term->c.is(c) && !term->c.is(-c)) return {Why::wrong_constant, {}, constant(c), 0, {a, b, wanted.k}};
      ++term;
    }
  }
  if (term != g.terms.end()) return fault_at(Why::not_a_sum_of_roots, *term);
  return {};
}

}  // namespace checker::rules
