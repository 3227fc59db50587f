// The numbers of orbits, from a walk through all the families of the classification.
//
// Without a poset, a canonical form is its indecomposable summands, spread over any set partition of the vertices: the
// rules for a position within one component look only at that component. So the indecomposable forms up to n give all
// the counts. A B_n-orbit whose form has f forest arcs splits into (q-1)^f orbits of U_n.
//
// A map and its transpose fix equally many vectors, so by Burnside's lemma a space and its dual have equally many
// orbits. The dual's tree is far smaller, because a vertex gets no arc after its own row.
#pragma once

#include "solver/math/count/orbits.hpp"

namespace belitskii {

// A certificate gets all but its totals.
OrbitSums sums_by_walk(const CountRequest& request);

}  // namespace belitskii
