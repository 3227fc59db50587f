// The SUBJECT of a `claim orbits`, as a Lie algebra over the integers.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <set>

#include "tests/mutation/judge/text.hpp"

namespace judge {

// At (a, b, k) with a < b, the coefficient of e_k in [e_a, e_b].
using Triple = std::array<int, 3>;
using Brackets = std::map<Triple, std::int64_t>;

struct Algebra {
  int dimension = 0;
  Brackets brackets;
  std::string type;        // or empty
  std::set<int> excluded;  // primes
  bool by_dimension = false;

  // From the words after `orbits`, and the lines after the claim's. It checks only the grammar.
  Algebra(Words subject, const Words& lines);

  bool meets_jacobi() const;
  bool is_nilpotent() const;
};

}  // namespace judge
