// The RapidCheck generator of upper triangular matrices. A dense random matrix is nearly always one Jordan block, so it
// also draws sparse ones and conjugates of table rows.
#pragma once

#include <gtest/gtest.h>

#include <rapidcheck.h>

#include <functional>
#include <ostream>

#include "solver/math/graph/row.hpp"
#include "tests/reduce/sampler.hpp"

namespace belitskii {

inline std::ostream& operator<<(std::ostream& out, const Element& x) { return out << to_string(x); }
inline std::ostream& operator<<(std::ostream& out, const Matrix& a) {
  return out << "over " << a.field().name() << "\n" << to_string(a);
}

}  // namespace belitskii

namespace samples {

enum class Kind {
  kDense,
  kSparse,
  kTableRow,       // with random parameters
  kSpecialValues,  // a row with its parameters at 1 and -1
  kCondition,      // the graph of a row that has a condition, met or not
  kFamily,         // Theorem 4.11
  kEigenvalues,    // not nilpotent
  kCount
};

struct Sample {
  Kind kind = Kind::kDense;
  Matrix plain;                         // before conjugation
  Matrix matrix;                        // what the property is given
  const belitskii::Row* row = nullptr;  // where `plain` came from
  std::uint64_t seed = 0;

  // For a property's further random choices.
  Sampler sampler() const { return {matrix.field(), seed + 1}; }
};

constexpr int kLargestTable = 8;

// The rows of certs/nN/table.txt.
const std::vector<belitskii::Row>& table(int n);

bool matches(const Matrix& a, const belitskii::Row& row);

// Runs a property, written with RC_ASSERT, on `cases` samples times the multiplier. Every call draws the same samples.
void for_all(int cases, const std::function<void(const Sample&)>& property);

}  // namespace samples
