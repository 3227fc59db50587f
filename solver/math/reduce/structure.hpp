// What can be read off a canonical form: its graph type, its parameters and its summands (Section 4.1).
#pragma once

#include <string>
#include <vector>

#include "solver/math/graph/row.hpp"
#include "solver/numbers/field/matrix.hpp"

namespace belitskii {

struct ParameterValue {
  std::string name;
  Element value;
};

// The graph of the entries at the space's positions. A parameter's value is the product of the weights round its cycle,
// which in a form under B_n is the entry itself.
struct TypeWithValues {
  Row type;
  std::vector<ParameterValue> parameters;
};

TypeWithValues type_with_values_in(const Space& space, const Matrix& canonical);
inline TypeWithValues type_with_values(const Matrix& canonical) { return type_with_values_in({}, canonical); }

struct Summand {
  std::vector<int> vertices;
  Element eigenvalue;    // in the nilpotent space
  TypeWithValues graph;  // with the vertices numbered from 1 again
};

// The indecomposable ones, sorted by their least vertex.
std::vector<Summand> summands_in(const Space& space, const Matrix& canonical);
inline std::vector<Summand> summands(const Matrix& canonical) { return summands_in({}, canonical); }

}  // namespace belitskii
