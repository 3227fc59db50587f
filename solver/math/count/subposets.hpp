// The orbits of a poset's group B, from the class numbers of its induced subposets.
//
// A canonical form under U is one for each component of its graph. So if K(S) is the class number for the vertices S,
// and C(S) counts the connected forms, then K(S) is the sum over the set partitions of S of the product of the blocks'
// C. A B-orbit whose form has c components holds t^(|S| - c) orbits of U. So there are C(S) / t^(|S| - 1)
// indecomposable ones, and Z(S) / t^|S| in all, where Z is that sum with t C in place of C.
//
// Vertices are *twins* if each other vertex is related to both in the same way, as neighbours in a chain are. Only the
// number that S takes from each class of twins matters. The chain is one class, and the poset of a Heisenberg group has
// three.
#pragma once

#include <vector>

#include "solver/math/count/set_partitions.hpp"
#include "solver/math/lie/algebra.hpp"
#include "solver/numbers/polynomial/laurent.hpp"

namespace belitskii {

struct BorelOrbits {
  Polynomial all = 1;
  Polynomial indecomposable;
  BySize of_chains;  // if the poset is a chain, all the orbits for each size up to its own
};

class Subposets {
 public:
  Subposets(int n, const Space& space);

  // A rough cost of it all, where a leaf of the walk takes one step. The calls below need it to be moderate.
  double steps() const;

  // Those that lie within one component, up to twins.
  std::size_t size() const;
  int dimension(std::size_t number) const;
  LieAlgebra algebra(std::size_t number) const;

  // From the class number of each. `t` is the variable 0, or its value in the one field.
  BorelOrbits borel_orbits(const std::vector<Laurent>& classes, const Polynomial& t) const;

 private:
  using Twins = std::vector<int>;
  // A subposet's number has one digit for each class: how many vertices it takes from that.
  using Component = std::vector<Twins>;

  std::vector<Position> relations(std::size_t number, int& vertices) const;

  Space space_;
  std::vector<Component> components_;
};

}  // namespace belitskii
