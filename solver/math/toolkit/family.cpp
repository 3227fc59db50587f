#include "solver/math/toolkit/family.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/math/graph/components.hpp"

namespace belitskii {
namespace {

// The graph for 3m vertices, less those past n. In Belitskii's order.
std::vector<Position> construction(int n) {
  if (n < kMinFamilySize) throw InputError(fmt::format("Theorem 4.11 starts at n = {}", kMinFamilySize));
  if (n > kMaxVertices) throw LimitError(fmt::format("the limit for a graph type is n = {}", kMaxVertices));
  const int m = (n + 2) / 3;
  std::vector<Position> arcs;
  for (int i = 1; i <= m; i++) {
    const int middle = 2 * m + 1 - i;
    arcs.push_back({i, middle});
    if (2 * m + i <= n) arcs.push_back({middle, 2 * m + i});
    for (int j = middle + 1; j <= 2 * m; j++) {
      // If j lost its successor 4m+1-j, it is a chain's head, where no extra arc ends (Theorem 4.6).
      if (4 * m + 1 - j <= n) arcs.push_back({i, j});
    }
  }
  std::sort(arcs.begin(), arcs.end());
  return arcs;
}

}  // namespace

int family_parameters(int n) { return static_cast<int>(construction(n).size()) - n + 1; }

Row family(int n, int parameters) {
  const int most = family_parameters(n);
  if (parameters < 0 || parameters > most) {
    throw InputError(fmt::format("for n = {} the construction of Theorem 4.11 reaches {} parameters, not {}", n,
                                 most == 0 ? "only 0" : fmt::format("0 to {}", most), parameters));
  }
  const std::vector<Position> all = construction(n);
  const std::vector<bool> closes = closes_cycle(n, all);
  std::vector<Position> arcs;
  int cycles_met = 0;
  for (std::size_t k = 0; k < all.size(); k++) {
    if (closes[k]) cycles_met++;
    if (!closes[k] || cycles_met <= parameters) arcs.push_back(all[k]);
  }
  return graph_type(n, arcs);
}

}  // namespace belitskii
