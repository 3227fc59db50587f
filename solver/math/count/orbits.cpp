#include "solver/math/count/orbits.hpp"

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/math/count/points.hpp"
#include "solver/math/search/classify.hpp"

namespace belitskii {
namespace {

struct Totals {
  PointCount unipotent;
  PointCount borel;
  PointCount indecomposable;
  PointCount matrices;
};

Totals add_up(const Scope& scope, const CountRequest& request) {
  const Polynomial t = Polynomial::variable(0);
  const auto progress = scope.n == request.n ? request.progress : nullptr;
  Totals totals;
  std::map<std::pair<int, Conditions>, PointCount> known;
  for (const Families& families : tally_families(scope, request.sizes, request.threads, progress)) {
    const PointCount& points =
        known.try_emplace({families.parameters, families.conditions}, families.conditions, families.parameters)
            .first->second;
    const Polynomial count{mpz_class(static_cast<unsigned long>(families.count))};
    totals.borel.add(points, count);
    totals.unipotent.add(points, count * t.pow(families.forest_arcs));
    if (families.forest_arcs == scope.n - 1) totals.indecomposable.add(points, count);
    if (request.sizes) totals.matrices.add(points, count * t.pow(families.forest_arcs) * (t + 1).pow(families.rank));
  }
  return totals;
}

// The sum over all set partitions of the product of the blocks' numbers, by the size of the block that holds vertex 1.
Polynomial over_set_partitions(const std::vector<Polynomial>& blocks) {
  std::vector<Polynomial> all{1};
  for (std::size_t n = 1; n <= blocks.size(); n++) {
    Polynomial sum;
    for (std::size_t size = 1; size <= n; size++) {
      mpz_class ways;
      mpz_bin_uiui(ways.get_mpz_t(), n - 1, size - 1);
      sum += Polynomial(ways) * blocks[size - 1] * all[n - size];
    }
    all.push_back(sum);
  }
  return all.back();
}

}  // namespace

OrbitCounts count_orbits(const CountRequest& request) {
  require_valid(Scope{request.n});
  if (request.field == Field()) throw InputError("orbits are counted over a finite field, not over Q");
  std::vector<Totals> by_size;
  std::set<mpz_class> primes{0};
  for (int n = request.sizes ? request.n : 1; n <= request.n; n++) {
    const Totals& totals = by_size.emplace_back(add_up({n, !request.sizes}, request));
    if (request.field) continue;
    for (const PointCount* count : {&totals.unipotent, &totals.borel, &totals.indecomposable, &totals.matrices}) {
      primes.merge(count->special_primes());
    }
  }

  OrbitCounts counts;
  const Polynomial q = request.field ? Polynomial(request.field->order()) : Polynomial::variable(0) + 1;
  for (const mpz_class& prime : primes) {
    const auto value = [&](const PointCount& count) {
      return request.field ? Polynomial(count.at(*request.field)) : count.polynomial(prime);
    };
    const auto total = [&](PointCount Totals::*kind) {
      std::vector<Polynomial> values(by_size.size());
      std::ranges::transform(by_size, values.begin(), [&](const Totals& totals) { return value(totals.*kind); });
      return request.sizes ? values.back() : over_set_partitions(values);
    };
    const OrbitNumbers numbers{total(&Totals::unipotent), total(&Totals::borel), value(by_size.back().indecomposable)};
    if (prime == 0) counts.usual = numbers;
    if (numbers != counts.usual) counts.special[prime] = numbers;
    if (request.sizes) {
      counts.sizes_add_up =
          counts.sizes_add_up.value_or(true) && total(&Totals::matrices) == q.pow(position_count(request.n));
    }
  }
  return counts;
}

}  // namespace belitskii
