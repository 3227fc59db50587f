#include "solver/math/count/subposets.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "solver/base/stop.hpp"
#include "solver/math/graph/components.hpp"

namespace belitskii {
namespace {

using Classes = std::vector<std::vector<int>>;

bool are_twins(const Space& space, int n, int i, int j) {
  for (int v = 1; v <= n; v++) {
    if (v == i || v == j) continue;
    if (space.precedes(v, i) != space.precedes(v, j) || space.precedes(i, v) != space.precedes(j, v)) return false;
  }
  return true;
}

std::size_t subsets_of(const Classes& classes) {
  std::size_t product = 1;
  for (const std::vector<int>& twins : classes) product *= twins.size() + 1;
  return product;
}

std::vector<std::size_t> digits_of(std::size_t number, const Classes& classes) {
  std::vector<std::size_t> digits;
  for (const std::vector<int>& twins : classes) {
    digits.push_back(number % (twins.size() + 1));
    number /= twins.size() + 1;
  }
  return digits;
}

// Calls visit(part, with, without) for each subposet of `whole` but itself. Those two say in how many ways it can be
// chosen, with the first vertex of `whole` and without it.
template <class Visit>
void for_each_part(std::size_t whole, const Classes& classes, Visit visit) {
  const std::vector<std::size_t> most = digits_of(whole, classes);
  std::size_t first = 0;
  while (most[first] == 0) first++;
  std::vector<std::size_t> taken(most.size());
  mpz_class ways;
  mpz_class binomial;
  for (std::size_t part = 0; part != whole;) {
    ways = 1;
    for (std::size_t c = 0; c < most.size(); c++) {
      if (taken[c] == 0 || taken[c] == most[c]) continue;
      mpz_bin_uiui(binomial.get_mpz_t(), most[c], taken[c]);
      ways *= binomial;
    }
    const mpz_class with = ways * taken[first] / most[first];
    visit(part, with, mpz_class(ways - with));
    std::size_t unit = 1;
    std::size_t c = 0;
    for (; taken[c] == most[c]; c++) {
      part -= unit * std::exchange(taken[c], 0);
      unit *= classes[c].size() + 1;
    }
    taken[c]++;
    part += unit;
  }
}

}  // namespace

Subposets::Subposets(int n, const Space& space) : space_{.poset = space.poset} {
  for (const std::vector<int>& vertices : components(n, space_.positions(n))) {
    Component& component = components_.emplace_back();
    for (const int v : vertices) {
      auto like = std::ranges::find_if(component, [&](const Twins& c) { return are_twins(space_, n, c.back(), v); });
      if (like == component.end()) like = component.emplace(like);
      like->push_back(v);
    }
  }
}

double Subposets::steps() const {
  constexpr double kStepsForACount = 1000;
  double sum = 0;
  for (const Component& component : components_) {
    double subsets = 1;
    double pairs = 1;
    double vertices = 0;
    for (const Twins& twins : component) {
      const auto m = static_cast<double>(twins.size());
      subsets *= m + 1;
      pairs *= (m + 1) * (m + 2) / 2;
      vertices += m;
    }
    sum += subsets * kStepsForACount + pairs * vertices / 2;
  }
  return sum;
}

std::size_t Subposets::size() const {
  std::size_t sum = 0;
  for (const Component& component : components_) sum += subsets_of(component);
  return sum;
}

std::vector<Position> Subposets::relations(std::size_t number, int& vertices) const {
  auto component = components_.begin();
  for (; number >= subsets_of(*component); ++component) number -= subsets_of(*component);
  const std::vector<std::size_t> digits = digits_of(number, *component);
  std::vector<int> chosen;
  for (std::size_t c = 0; c < digits.size(); c++)
    std::copy_n((*component)[c].begin(), digits[c], std::back_inserter(chosen));
  std::ranges::sort(chosen);
  vertices = static_cast<int>(chosen.size());
  std::vector<Position> pairs = belitskii_order(vertices);
  std::erase_if(pairs, [&](Position at) { return !space_.precedes(chosen[ix(at.i - 1)], chosen[ix(at.j - 1)]); });
  return pairs;
}

int Subposets::dimension(std::size_t number) const {
  int vertices = 0;
  return static_cast<int>(relations(number, vertices).size());
}

LieAlgebra Subposets::algebra(std::size_t number) const {
  int vertices = 0;
  const Poset poset(relations(number, vertices));
  return {vertices, poset};
}

BorelOrbits Subposets::borel_orbits(const std::vector<Laurent>& classes, const Polynomial& t) const {
  BorelOrbits orbits;
  const Laurent t_in_q = Laurent::from_t(t);
  std::span<const Laurent> k = classes;
  for (const Component& component : components_) {
    const std::size_t count = subsets_of(component);
    // Both follow from the block T that holds the first vertex. For K = exp C, K(S) is the sum of C(T) K(S - T). For Z
    // = K^t, the sum of Z(T) K(S - T) is t times the same sum over the T that lack it. The K are the shortest factors.
    std::vector<Laurent> c(count);
    std::vector<Laurent> z{Laurent::power_of_q(0)};
    for (std::size_t whole = 1; whole < count; whole++) {
      stop_if_asked();
      c[whole] = k[whole];
      Laurent holding;
      Laurent lacking;
      for_each_part(whole, component, [&](std::size_t part, const mpz_class& with, const mpz_class& without) {
        c[whole].add_product(-with, c[part], k[whole - part]);
        holding.add_product(-with, z[part], k[whole - part]);
        lacking.add_product(without, z[part], k[whole - part]);
      });
      z.push_back(holding += t_in_q * lacking);
    }
    const auto over_t = [&](const Laurent& x, std::size_t power) {
      return x.in_t().divided_by(t.pow(static_cast<int>(power))).value();
    };
    std::size_t vertices = 0;
    for (const Twins& twins : component) vertices += twins.size();
    orbits.all *= over_t(z.back(), vertices);
    if (components_.size() == 1) orbits.indecomposable = over_t(c.back(), vertices - 1);
    for (std::size_t size = 1; !space_.poset && size < count; size++) orbits.of_chains.push_back(over_t(z[size], size));
    k = k.subspan(count);
  }
  return orbits;
}

}  // namespace belitskii
