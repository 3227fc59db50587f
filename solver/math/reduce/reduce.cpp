// First the form under U_n, and then the scaling.
#include "solver/math/reduce/reduce.hpp"

#include <cmath>
#include <type_traits>

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/math/reduce/lifting.hpp"
#include "solver/math/reduce/scaling.hpp"
#include "solver/math/reduce/unitriangular.hpp"

namespace belitskii {
namespace {

// Over Q the direct way is the quicker until its numbers pass this size, and always for a small matrix.
constexpr std::size_t kMaxDirectBits = 128;
constexpr int kLeastSizeToLift = 24;

template <class Arithmetic>
Reduction unitriangular_reduction(const Arithmetic& field, const Matrix& a, const Space& space,
                                  const std::function<void(double)>& progress) {
  const int n = a.size();
  UnitriangularReducer reducer(field, a, space);
  for (int i = n; i >= 1; i--) {
    reducer.settle_row(i);
    if constexpr (std::is_same_v<Arithmetic, RationalArithmetic>) {
      if (space.is_plain() && n >= kLeastSizeToLift && i > n / 8 && reducer.bits_in_row(i) > kMaxDirectBits)
        return lifted_reduction(a, progress);
    }
    // The cost of the last k rows goes about as k^4.
    if (progress) progress(std::pow(static_cast<double>(n - i) / n, 4));
  }
  return reducer.reduction(a);
}

}  // namespace

bool in_group(const Matrix& g, Group group) {
  for (int i = 1; i <= g.size(); i++) {
    if (group == Group::kU ? !g(i, i).is_one() : g(i, i).is_zero()) return false;
  }
  return group == Group::kD ? g.is_diagonal() : g.is_upper_triangular();
}

Reduction reduce(const Matrix& a, Group group) { return reduce(a, group, Space{}); }

void require_in_space(const Matrix& a, const Space& space) {
  if (space.is_plain()) {
    require_upper_triangular(a);
    return;
  }
  require_own_field(a);
  for (const Position at : Space{Space::Kind::kSquare}.arcs(a, a.size())) {
    if (!space.allows(at))
      throw InputError(fmt::format("entry ({},{}) is not zero, but {}", at.i, at.j, why_outside(space, at)));
  }
}

Reduction reduce(const Matrix& a, Group group, const Space& given, const std::function<void(double)>& progress) {
  if (group == Group::kD) throw InputError("canonical forms are defined under B and U, not under D");
  const Space space = fitted(given, a.size());
  require_in_space(a, space);
  Reduction reduction =
      with_arithmetic(a.field(), [&](const auto& field) { return unitriangular_reduction(field, a, space, progress); });
  if (group == Group::kU) return reduction;

  const Matrix d = normalizing_scaling(reduction.canonical, space);
  const int forest_size = static_cast<int>(forest_arcs(a.size(), space.arcs(reduction.canonical, a.size())).size());
  return {
      group, a, conjugate(d, reduction.canonical), d * reduction.conjugator, reduction.orbit_dimension + forest_size,
      space};
}

}  // namespace belitskii
