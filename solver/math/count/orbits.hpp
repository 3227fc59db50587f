// The numbers of orbits over F_q, derived from the classification.
//
// Without a poset, a canonical form is its indecomposable summands, spread over any set partition of the vertices: the
// rules for a position within one component look only at that component. So the indecomposable forms up to n give all
// the counts. A B_n-orbit whose form has f forest arcs splits into (q-1)^f orbits of U_n.
//
// A map and its transpose fix equally many vectors, so by Burnside's lemma a space and its dual have equally many
// orbits. The dual's tree is far smaller, because a vertex gets no arc after its own row.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "solver/math/count/sums.hpp"
#include "solver/math/graph/scope.hpp"

namespace belitskii {

// Polynomials in t = q - 1, the variable 0; constants for one field.
struct OrbitNumbers {
  Polynomial unipotent;
  Polynomial borel;
  Polynomial indecomposable;
  std::optional<Polynomial> borel_classes = {};  // of the whole group B_n, if the request names no space or poset
  std::map<int, Polynomial> dimensions = {};     // the U_n-orbits of each dimension, if asked

  bool operator==(const OrbitNumbers&) const = default;
};

struct OrbitCounts {
  OrbitNumbers usual;
  std::map<mpz_class, OrbitNumbers> special = {};  // the characteristics where the numbers differ
  std::optional<bool> sizes_add_up = {};           // to the number of matrices, if asked; never for a shard
  CountTerms terms = {};
  bool whole = true;  // false if a shard's numbers leave out terms with conditions that it could not solve
};

struct CountRequest {
  int n = 1;
  std::optional<Field> field = {};  // all finite fields, if empty
  bool sizes = false;               // count every form itself, decomposable or not, and add up the orbits' sizes
  int threads = 0;
  std::function<void(double)> progress = {};
  Space space = {};
  bool direct = false;  // walk the nilpotent space itself, even where its dual would do
  bool by_dimension = false;
  std::optional<Shard> shard = {};
  std::function<void(std::string_view)> certificate = {};  // gets one for the U_n-orbits, in pieces; not with a field
};

// Throws LimitError if a count cannot be derived.
OrbitCounts count_orbits(const CountRequest& request);

// The tree that it walks at size n.
Scope counted_scope(const CountRequest& request);

// From the sum of all the request's shards.
OrbitCounts evaluated(const CountRequest& request, OrbitSums sums);
OrbitCounts evaluated(const CountRequest& request, const CountTerms& terms);

}  // namespace belitskii
