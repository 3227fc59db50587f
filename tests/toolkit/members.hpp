// Concrete members of rows, and all the partitions, for comparing the toolkit with definitions.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/math/graph/row.hpp"
#include "solver/numbers/field/matrix.hpp"

namespace belitskii::members {

inline Element value_at(const Polynomial& p, const std::vector<Polynomial>& values, Field field) {
  const Polynomial constant = p.substitute(values);
  return constant.is_zero() ? field.zero() : field.integer(constant.coefficient(0));
}

inline bool meets(const Conditions& conditions, const std::vector<Polynomial>& values, Field field) {
  return std::ranges::all_of(
      conditions, [&](const Condition& c) { return value_at(c.polynomial, values, field).is_zero() == c.zero; });
}

inline Matrix member(const Row& row, const std::vector<Polynomial>& values, Field field) {
  Matrix a(field, row.size());
  for (const auto& [at, weight] : row.weighted_arcs()) a[at] = value_at(weight, values, field);
  return a;
}

// Each way to give the row's parameters values from 1 to p - 1.
inline std::vector<std::vector<Polynomial>> all_values(const Row& row, long p) {
  std::vector<std::vector<Polynomial>> all(1);
  for (std::size_t k = 0; k < row.parameters().size(); k++) {
    std::vector<std::vector<Polynomial>> longer;
    for (const std::vector<Polynomial>& values : all) {
      for (long value = 1; value < p; value++) longer.emplace_back(values).emplace_back(value);
    }
    all = longer;
  }
  return all;
}

inline std::vector<Partition> all_partitions(int n) {
  std::vector<std::vector<Position>> choices(1);
  for (const Position at : belitskii_order(n)) {
    for (std::size_t k = 0, count = choices.size(); k < count; k++) {
      if (std::ranges::any_of(choices[k], [&](Position arc) { return arc.i == at.i || arc.j == at.j; })) continue;
      choices.push_back(choices[k]);
      choices.back().push_back(at);
    }
  }
  std::vector<Partition> partitions;
  partitions.reserve(choices.size());
  for (const std::vector<Position>& arcs : choices) partitions.emplace_back(n, arcs);
  return partitions;
}

}  // namespace belitskii::members
