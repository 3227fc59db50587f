// The paper's route to the canonical form, from the summary that ends Section 2.3.
#pragma once

#include <vector>

#include "solver/math/reduce/coset.hpp"
#include "solver/math/reduce/eso.hpp"

namespace belitskii {

struct RouteStep {
  Eso eso;
  std::vector<Position> removed = {};  // arcs, in Belitskii's order
  std::vector<Position> created = {};
  std::vector<Position> reweighted = {};
};

// Every matrix on the way has the diagonal L of the input. The paper's notation is for what stands above it, N.
struct Route {
  // Section 5.4: the ESOs that clear the entries between unequal eigenvalues, and their result L + N.
  std::vector<RouteStep> separating;
  Matrix separated;
  // Step 1: N = B Q B'.
  DoubleCoset coset;
  // Step 2: B'B = D U, and D' with D' Q D D'^-1 = Q. The result is L + Q D' U D'^-1.
  Matrix d;
  Matrix u;
  Matrix d_prime;
  Matrix in_coset;
  // Step 3: ESOs that stabilize Q U_n, their result, and the diagonal matrix that conjugates it to the form under B_n.
  std::vector<RouteStep> stabilizing;
  Matrix simplified;
  Matrix scaling;
  Matrix canonical;
};

// Throws InputError unless the matrix is upper triangular.
Route paper_route(const Matrix& a);

}  // namespace belitskii
