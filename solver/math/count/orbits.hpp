// The numbers of orbits in N_n over F_q, derived from the classification.
//
// A canonical form is its indecomposable summands, spread over any set partition of the vertices: the rules for a
// position within one component look only at that component. So the indecomposable forms up to n give all the counts. A
// B_n-orbit whose form has f forest arcs splits into (q-1)^f orbits of U_n.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "solver/numbers/field/field.hpp"
#include "solver/numbers/polynomial/polynomial.hpp"

namespace belitskii {

// Polynomials in t = q - 1, the variable 0; constants for one field.
struct OrbitNumbers {
  Polynomial unipotent;
  Polynomial borel;
  Polynomial indecomposable;

  bool operator==(const OrbitNumbers&) const = default;
};

struct OrbitCounts {
  OrbitNumbers usual;
  std::map<mpz_class, OrbitNumbers> special = {};  // the characteristics where the numbers differ
  std::optional<bool> sizes_add_up = {};           // to q^(n(n-1)/2), if asked
};

struct CountRequest {
  int n = 1;
  std::optional<Field> field = {};  // all finite fields, if empty
  bool sizes = false;               // count every form itself, decomposable or not, and add up the orbits' sizes
  int threads = 0;
  std::function<void(double)> progress = {};
};

// Throws LimitError if a count cannot be derived.
OrbitCounts count_orbits(const CountRequest& request);

}  // namespace belitskii
