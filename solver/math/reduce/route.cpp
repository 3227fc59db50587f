// Each matrix of the route is computed from the one before it by the operation shown. Only the choice of the ESOs in
// step 3 comes from `reduce`: by Theorem 2.14, the factors of any unitriangular conjugator stabilize Q U_n.
#include "solver/math/reduce/route.hpp"

#include "solver/math/reduce/reduce.hpp"
#include "solver/math/reduce/scaling.hpp"

namespace belitskii {
namespace {

// An ESO that changes nothing is left out.
void take_step(const Eso& eso, Matrix& a, std::vector<RouteStep>& steps) {
  const auto [p, q] = eso.at;
  std::vector<Entry> before;
  for (int j = q; j <= a.size(); j++) before.push_back({{p, j}, a(p, j)});
  for (int i = p - 1; i >= 1; i--) before.push_back({{i, q}, a(i, q)});
  apply_eso(eso, a);
  RouteStep step{eso};
  for (const auto& [at, weight] : before) {
    if (weight == a[at]) continue;
    if (weight.is_zero()) {
      step.created.push_back(at);
    } else if (a[at].is_zero()) {
      step.removed.push_back(at);
    } else {
      step.reweighted.push_back(at);
    }
  }
  if (step.removed.size() + step.created.size() + step.reweighted.size() > 0) steps.push_back(std::move(step));
}

}  // namespace

Route paper_route(const Matrix& a) {
  require_upper_triangular(a);
  Route route;
  route.separated = a;
  for (const Position at : belitskii_order(a.size())) {
    const Element gap = a(at.i, at.i) - a(at.j, at.j);
    if (gap.is_zero() || route.separated[at].is_zero()) continue;
    take_step({at, route.separated[at] / gap}, route.separated, route.separating);
  }

  // N joins only equal eigenvalues, so its factors do too, and they commute with L.
  route.coset = double_coset(route.separated - a.diagonal());
  const Matrix& q = route.coset.subpermutation;
  const Matrix product = route.coset.right * route.coset.left;
  route.d = product.diagonal();
  route.u = left_quotient(route.d, product);
  route.d_prime = normalizing_scaling(q * route.d);
  route.in_coset = a.diagonal() + q * conjugate(route.d_prime, route.u);

  route.simplified = route.in_coset;
  for (const Eso& eso : eso_sequence(reduce(route.in_coset, Group::kU).conjugator)) {
    take_step(eso, route.simplified, route.stabilizing);
  }
  route.scaling = normalizing_scaling(route.simplified);
  route.canonical = conjugate(route.scaling, route.simplified);
  return route;
}

}  // namespace belitskii
