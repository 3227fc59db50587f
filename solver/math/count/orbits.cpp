#include "solver/math/count/orbits.hpp"

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/math/certificate/writer.hpp"
#include "solver/math/search/classify.hpp"

namespace belitskii {
namespace {

using Number = OrbitSums::Number;

// Entry k - 1 is for size k.
using BySize = std::vector<Polynomial>;

bool has_borel_classes(const CountRequest& request) { return request.space.is_plain() && !request.direct; }

Space cheapest_space(const CountRequest& request) {
  return request.space.is_upper() && !request.direct ? Space{Space::Kind::kDual, request.space.poset} : request.space;
}

Polynomial value_of(const PointCount& count, const CountRequest& request, const mpz_class& prime) {
  return request.field ? Polynomial(count.at(*request.field)) : count.polynomial(prime);
}

std::set<mpz_class> characteristics_of(const OrbitSums& sums, const CountRequest& request) {
  std::set<mpz_class> primes{0};
  if (request.field) return primes;
  for (const auto& [number, sum] : sums.numbers) primes.merge(sum.special_primes());
  for (const auto& [dimension, sum] : sums.by_dimension) primes.merge(sum.special_primes());
  return primes;
}

OrbitSums add_up(const Scope& scope, const CountRequest& request, bool proving) {
  const Polynomial t = Polynomial::variable(0);
  const bool last = scope.n == request.n;
  const bool ranks = last && (request.sizes || request.by_dimension);
  OrbitSums sums;
  PointCount& unipotent = sums.numbers[Number::kUnipotent];
  PointCount& borel = sums.numbers[Number::kBorel];
  PointCount& indecomposable = sums.numbers[Number::kIndecomposable];
  std::map<std::pair<int, Conditions>, PointCount> known;
  const CountProof proof =
      proving && request.certificate ? CountProof{request.certificate, points_proof} : CountProof{};
  for (const Families& families :
       tally_families(scope, ranks, request.threads, last ? request.progress : nullptr, proof)) {
    const PointCount& points =
        known.try_emplace({families.parameters, families.conditions}, families.conditions, families.parameters)
            .first->second;
    const Polynomial count{mpz_class(static_cast<unsigned long>(families.count))};
    const Polynomial orbits = count * t.pow(families.forest_arcs);
    borel.add(points, count);
    unipotent.add(points, orbits);
    if (families.forest_arcs == scope.n - 1) indecomposable.add(points, count);
    if (ranks && request.sizes) sums.numbers[Number::kMatrices].add(points, orbits * (t + 1).pow(families.rank));
    if (ranks && request.by_dimension) sums.by_dimension[families.rank].add(points, orbits);
  }
  return sums;
}

// For each size, the sum over its set partitions into one more block than `fewer` has, by the block that holds
// vertex 1. Entry k is for size k.
std::vector<Polynomial> with_one_more_block(const std::vector<Polynomial>& fewer, const BySize& blocks) {
  std::vector<Polynomial> sums(fewer.size());
  for (std::size_t n = 1; n < sums.size(); n++) {
    for (std::size_t size = 1; size <= n; size++) {
      mpz_class ways;
      mpz_bin_uiui(ways.get_mpz_t(), n - 1, size - 1);
      sums[n] += Polynomial(ways) * blocks[size - 1] * fewer[n - size];
    }
  }
  return sums;
}

// The sum over all set partitions of the product of the blocks' numbers. With `eigenvalues`, the blocks also get
// distinct nonzero ones, in t (t-1) ... ways.
BySize over_set_partitions(const BySize& blocks, bool eigenvalues) {
  std::vector<Polynomial> into_k(blocks.size() + 1);
  into_k[0] = 1;
  BySize all(blocks.size());
  Polynomial ways = 1;
  for (long k = 0; k < std::ssize(blocks); k++) {
    into_k = with_one_more_block(into_k, blocks);
    if (eigenvalues) ways *= Polynomial::variable(0) - k;
    for (std::size_t n = 1; n < into_k.size(); n++) all[n - 1] += ways * into_k[n];
  }
  return all;
}

// What the forms whose summands are all smaller than n add to each number.
OrbitSums decomposable(const CountRequest& request, bool to_orbits) {
  OrbitSums sums;
  std::vector<OrbitSums> smaller;
  std::set<mpz_class> primes{0};
  for (int n = 1; n < request.n; n++) {
    smaller.push_back(add_up({.n = n, .space = {cheapest_space(request).kind}}, request, to_orbits));
    primes.merge(characteristics_of(smaller.back(), request));
  }
  const auto add = [&](Number number, Number summands) {
    Polynomial usual;
    for (const mpz_class& prime : primes) {
      BySize blocks(ix(request.n));
      for (std::size_t k = 0; k < smaller.size(); k++) {
        blocks[k] = value_of(smaller[k].numbers.at(summands), request, prime);
      }
      blocks = over_set_partitions(blocks, false);
      if (number == Number::kBorelClasses) blocks = over_set_partitions(blocks, true);
      sums.numbers[number].add(PointCount::System{prime, {}}, blocks.back() - usual);
      if (prime == 0) usual = blocks.back();
    }
  };
  if (to_orbits) add(Number::kUnipotent, Number::kUnipotent);
  if (to_orbits) add(Number::kBorel, Number::kBorel);
  if (has_borel_classes(request)) add(Number::kBorelClasses, Number::kBorel);
  return sums;
}

std::string total_lines(const OrbitCounts& counts) {
  const Names t{"t"};
  std::string text = "total " + to_string(counts.usual.unipotent, t) + "\n";
  for (const auto& [prime, numbers] : counts.special) {
    if (numbers.unipotent == counts.usual.unipotent) continue;
    text += fmt::format("total {} in {}\n", to_string(numbers.unipotent, t), prime.get_str());
  }
  return text;
}

// Leaves out the terms whose systems are unsolved, and returns whether there were any.
bool drop_unsolved(OrbitSums& sums) {
  bool dropped = false;
  const auto drop_from = [&](PointCount& sum) {
    PointCount solved;
    for (const auto& [system, factor] : sum.terms()) {
      if (system.unsolved.empty()) {
        solved.add(system, factor);
      } else {
        dropped = true;
      }
    }
    sum = solved;
  };
  for (auto& [number, sum] : sums.numbers) drop_from(sum);
  for (auto& [dimension, sum] : sums.by_dimension) drop_from(sum);
  return dropped;
}

}  // namespace

Scope counted_scope(const CountRequest& request) {
  const bool ranks = request.sizes || request.by_dimension;
  const Space space = fitted(ranks ? request.space : cheapest_space(request), request.n);
  return {request.n, !ranks && !space.poset, {}, request.shard, space};
}

OrbitCounts count_orbits(const CountRequest& request) {
  require_valid(Scope{request.n});
  if (request.field && request.field->characteristic() == 0) {
    throw InputError("orbits are counted over a finite field, not over " + request.field->name());
  }
  if (request.field && request.certificate) {
    throw InputError("a count's certificate is for all finite fields at once, so name no field");
  }
  const Scope scope = counted_scope(request);
  require_valid(scope);
  if (request.certificate) request.certificate(certificate_head("count " + to_string(scope), 2));
  OrbitSums sums;
  if (request.shard.value_or(Shard{}).index == 1 && (scope.connected || has_borel_classes(request))) {
    sums = decomposable(request, scope.connected);
  }
  sums.add(add_up(scope, request, true));
  if (has_borel_classes(request)) {
    sums.numbers[Number::kBorelClasses].add(sums.numbers[Number::kIndecomposable], Polynomial::variable(0));
  }
  OrbitCounts counts = evaluated(request, std::move(sums));
  if (request.certificate) request.certificate(total_lines(counts) + "end\n");
  return counts;
}

OrbitCounts evaluated(const CountRequest& request, const CountTerms& terms) {
  OrbitSums sums;
  for (const auto& [name, sum] : terms) sums.named(name, request.n).add(sum, 1);
  return evaluated(request, std::move(sums));
}

OrbitCounts evaluated(const CountRequest& request, OrbitSums sums) {
  OrbitCounts counts{.usual = {}, .terms = sums.terms()};
  if (request.shard && !request.field) counts.whole = !drop_unsolved(sums);
  const Polynomial q = request.field ? Polynomial(request.field->order()) : Polynomial::variable(0) + 1;
  for (const mpz_class& prime : characteristics_of(sums, request)) {
    const auto value = [&](Number number) { return value_of(sums.numbers[number], request, prime); };
    OrbitNumbers numbers{value(Number::kUnipotent), value(Number::kBorel), value(Number::kIndecomposable)};
    if (has_borel_classes(request)) numbers.borel_classes = value(Number::kBorelClasses);
    for (const auto& [dimension, sum] : sums.by_dimension) {
      const Polynomial orbits = value_of(sum, request, prime);
      if (!orbits.is_zero()) numbers.dimensions[dimension] = orbits;
    }
    if (prime == 0) counts.usual = numbers;
    if (numbers != counts.usual) counts.special[prime] = numbers;
    if (!request.sizes || request.shard) continue;
    const auto positions = static_cast<int>(request.space.positions(request.n).size());
    counts.sizes_add_up = counts.sizes_add_up.value_or(true) && value(Number::kMatrices) == q.pow(positions);
  }
  return counts;
}

}  // namespace belitskii
