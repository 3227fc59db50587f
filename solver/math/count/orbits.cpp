#include "solver/math/count/orbits.hpp"

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/math/certificate/writer.hpp"
#include "solver/math/search/classify.hpp"

namespace belitskii {
namespace {

// Entry k - 1 is for size k.
using BySize = std::vector<Polynomial>;

bool has_borel_classes(const CountRequest& request) { return request.space.is_plain() && !request.direct; }

Space cheapest_space(const CountRequest& request) {
  return request.space.is_upper() && !request.direct ? Space{Space::Kind::kDual, request.space.poset} : request.space;
}

Polynomial value_of(const PointCount& count, const CountRequest& request, const mpz_class& prime) {
  return request.field ? Polynomial(count.at(*request.field)) : count.polynomial(prime);
}

std::set<mpz_class> characteristics_of(const CountTerms& terms, const CountRequest& request) {
  std::set<mpz_class> primes{0};
  for (const auto& [name, count] : terms) {
    if (!request.field) primes.merge(count.special_primes());
  }
  return primes;
}

CountTerms add_up(const Scope& scope, const CountRequest& request, bool proving) {
  const Polynomial t = Polynomial::variable(0);
  const bool last = scope.n == request.n;
  const bool ranks = last && (request.sizes || request.by_dimension);
  CountTerms terms{{"unipotent", {}}, {"borel", {}}, {"indecomposable", {}}};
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
    terms["borel"].add(points, count);
    terms["unipotent"].add(points, orbits);
    if (families.forest_arcs == scope.n - 1) terms["indecomposable"].add(points, count);
    if (ranks && request.sizes) terms["matrices"].add(points, orbits * (t + 1).pow(families.rank));
    if (ranks && request.by_dimension) terms[std::to_string(families.rank)].add(points, orbits);
  }
  return terms;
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
CountTerms decomposable(const CountRequest& request, bool to_orbits) {
  CountTerms terms;
  std::vector<CountTerms> smaller;
  std::set<mpz_class> primes{0};
  for (int n = 1; n < request.n; n++) {
    primes.merge(characteristics_of(
        smaller.emplace_back(add_up({.n = n, .space = {cheapest_space(request).kind}}, request, to_orbits)), request));
  }
  const auto add = [&](const std::string& name, const std::string& summands, bool classes) {
    Polynomial usual;
    for (const mpz_class& prime : primes) {
      BySize blocks(ix(request.n));
      for (std::size_t k = 0; k < smaller.size(); k++) blocks[k] = value_of(smaller[k].at(summands), request, prime);
      blocks = over_set_partitions(blocks, false);
      const Polynomial value = classes ? over_set_partitions(blocks, true).back() : blocks.back();
      terms[name].add({prime, {}}, value - usual);
      if (prime == 0) usual = value;
    }
  };
  if (to_orbits) add("unipotent", "unipotent", false);
  if (to_orbits) add("borel", "borel", false);
  if (has_borel_classes(request)) add("borel_classes", "borel", true);
  return terms;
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

// False if some term had to go.
bool keep_solved(CountTerms& terms) {
  bool whole = true;
  for (auto& [name, count] : terms) {
    PointCount solved;
    for (const auto& [system, factor] : count.terms()) {
      whole = whole && system.unsolved.empty();
      if (system.unsolved.empty()) solved.add(system, factor);
    }
    count = solved;
  }
  return whole;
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
  CountTerms terms;
  if (request.shard.value_or(Shard{}).index == 1 && (scope.connected || has_borel_classes(request))) {
    terms = decomposable(request, scope.connected);
  }
  for (const auto& [name, count] : add_up(scope, request, true)) terms[name].add(count, 1);
  if (has_borel_classes(request)) terms["borel_classes"].add(terms["indecomposable"], Polynomial::variable(0));
  OrbitCounts counts = evaluated(request, std::move(terms));
  if (request.certificate) request.certificate(total_lines(counts) + "end\n");
  return counts;
}

OrbitCounts evaluated(const CountRequest& request, CountTerms terms) {
  OrbitCounts counts{.usual = {}, .terms = terms};
  if (request.shard && !request.field) counts.whole = keep_solved(terms);
  const Polynomial q = request.field ? Polynomial(request.field->order()) : Polynomial::variable(0) + 1;
  for (const mpz_class& prime : characteristics_of(terms, request)) {
    const auto value = [&](const std::string& name) { return value_of(terms[name], request, prime); };
    OrbitNumbers numbers{value("unipotent"), value("borel"), value("indecomposable")};
    if (has_borel_classes(request)) numbers.borel_classes = value("borel_classes");
    for (const auto& [name, count] : terms) {
      const Polynomial orbits = is_digits(name) ? value(name) : 0;
      if (!orbits.is_zero()) numbers.dimensions[std::stoi(name)] = orbits;
    }
    if (prime == 0) counts.usual = numbers;
    if (numbers != counts.usual) counts.special[prime] = numbers;
    if (!request.sizes || request.shard) continue;
    const auto positions = static_cast<int>(request.space.positions(request.n).size());
    counts.sizes_add_up = counts.sizes_add_up.value_or(true) && value("matrices") == q.pow(positions);
  }
  return counts;
}

}  // namespace belitskii
