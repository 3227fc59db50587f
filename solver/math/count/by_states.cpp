#include "solver/math/count/by_states.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/math/certificate/writer.hpp"
#include "solver/math/count/set_partitions.hpp"
#include "solver/math/count/subposets.hpp"
#include "solver/math/count/walk.hpp"
#include "solver/math/states/team.hpp"

namespace belitskii {
namespace {

// A leaf of the walk is one step.
constexpr double kMaxSteps = 2e10;

// The numbers, each times q^over.
struct ClassSums {
  OrbitSums sums;
  int over = 0;
};

ClassSums class_sums(const states::Average& average, int dimension, const std::optional<Field>& field,
                     bool by_dimension) {
  std::map<states::Average::Share, Laurent> shares = average.shares();
  ClassSums result;
  for (auto& [share, value] : shares) {
    value.multiply_by_power_of_q(dimension);
    if (field) value = value.at(field->order());
    result.over = std::max(result.over, static_cast<int>(-value.lowest()));
  }
  for (auto& [share, value] : shares) {
    value.multiply_by_power_of_q(result.over);
    const Polynomial orbits = value.in_t();
    result.sums.numbers[OrbitNumber::kUnipotent].add(share.system, orbits);
    if (by_dimension) result.sums.by_dimension[share.rank].add(share.system, orbits);
  }
  return result;
}

// A polynomial in q for each characteristic in which it is special, and under 0 for the others. In one field, a
// constant.
std::map<mpz_class, Laurent> by_characteristic(const states::Average& average, int dimension,
                                               const CountRequest& request) {
  std::map<mpz_class, Laurent> numbers{{0, {}}};
  for (const auto& [share, value] : average.shares()) {
    if (!share.system.unsolved.empty()) {
      throw LimitError("the numbers of B-orbits need the solutions of " + to_string(share.system.unsolved) +
                       "; try --only unipotent, or --q");
    }
    numbers[share.system.prime] += value;
  }
  for (auto& [prime, number] : numbers) {
    number.multiply_by_power_of_q(dimension);
    if (prime != 0) number += numbers[0];
  }
  if (request.field) numbers[0] = numbers[0].at(request.field->order());
  return numbers;
}

// The orbits of B, from the class numbers of the induced subposets.
OrbitSums borel_sums(const Subposets& subposets, const CountRequest& request, states::Team& team) {
  const std::vector<states::Solved> solved =
      team.solve(subposets.size(), [&](std::size_t k) { return subposets.algebra(k); });
  std::vector<std::map<mpz_class, Laurent>> numbers;
  std::set<mpz_class> primes;
  for (std::size_t k = 0; k < solved.size(); k++) {
    numbers.push_back(by_characteristic(*solved[k].average, subposets.dimension(k), request));
    for (const auto& [prime, number] : numbers.back()) primes.insert(prime);
  }
  const Polynomial t = request.field ? Polynomial(mpz_class(request.field->order() - 1)) : Polynomial::variable(0);
  OrbitSums sums;
  for (const mpz_class& prime : primes) {
    std::vector<Laurent> classes;
    classes.reserve(numbers.size());
    for (const auto& number : numbers) classes.push_back(number.at(number.contains(prime) ? prime : 0));
    const BorelOrbits orbits = subposets.borel_orbits(classes, t);
    sums.numbers[OrbitNumber::kBorel].set(prime, orbits.all);
    sums.numbers[OrbitNumber::kIndecomposable].set(prime, orbits.indecomposable);
    if (request.has_borel_classes())
      sums.numbers[OrbitNumber::kBorelClasses].set(prime, over_set_partitions(orbits.of_chains, true).back());
  }
  return sums;
}

// The walk has about as many leaves as U(F_2) has classes.
mpz_class walk_steps(const CountRequest& request, const Space& space) {
  const Field f2 = Field::finite(2);
  const LieAlgebra algebra(request.n, space.poset);
  states::Team team({.fields = {f2}}, request.threads, request.memory_bytes(), request.states_solved);
  return class_sums(*team.solve(algebra).average, algebra.dimension(), f2, false)
      .sums.numbers[OrbitNumber::kUnipotent]
      .at(f2);
}

// The subposets give the orbits of B, unless they are many and the walk is cheaper. Throws if neither is in reach.
bool walks_for_borel(const CountRequest& request, const Space& space) {
  constexpr double kFewSteps = 1e6;
  if (!request.has_borel_orbits() || !space.poset) return false;
  const double steps = Subposets(request.n, space).steps();
  if (steps <= kFewSteps) return false;
  const mpz_class leaves = walk_steps(request, space);
  if (steps > kMaxSteps && leaves > kMaxSteps)
    throw LimitError(
        "the numbers of B-orbits are too dear for this poset; --only unipotent gives the class number alone");
  return leaves < steps;
}

OrbitSums borel_sums_by_walk(const CountRequest& request, const Space& space) {
  OrbitSums walked = sums_by_walk({.n = request.n,
                                   .field = request.field,
                                   .threads = request.threads,
                                   .progress = request.progress,
                                   .space = space});
  walked.numbers.erase(OrbitNumber::kUnipotent);
  return walked;
}

std::string claim_lines(const CountRequest& request, const Space& space) {
  std::string subject = fmt::format("pattern {}{}", request.n, space.poset ? " poset " + to_string(*space.poset) : "");
  std::string brackets;
  if (const std::optional<LieAlgebra>& algebra = request.algebra) {
    subject = algebra->type() ? "type " + to_string(*algebra->type()) : fmt::format("algebra {}", algebra->dimension());
    for (const auto& [a, b, k, c] : algebra->terms()) brackets += fmt::format("bracket {} {} {} {}\n", a, b, k, c);
  }
  return certificate_head("orbits " + subject + (request.by_dimension ? " by dimension" : ""), 3) + brackets;
}

std::string totals_lines(const OrbitCounts& counts) {
  const auto value = [&](const Polynomial& p) {
    const auto [numerator, power] = in_lowest_terms(p, counts.over, Polynomial::variable(0) + 1);
    return to_string(numerator, {"t"}) + (power > 0 ? fmt::format(" over {}\n", power) : "\n");
  };
  const auto lines = [&](const OrbitNumbers& numbers) {
    std::string text = "total " + value(numbers.unipotent);
    for (const auto& [rank, orbits] : numbers.dimensions) text += fmt::format("dimension {} {}", rank, value(orbits));
    return text;
  };
  std::string text = lines(counts.usual);
  for (const auto& [prime, numbers] : counts.special) {
    if (lines(numbers) != lines(counts.usual))
      text += fmt::format("characteristic {}\n{}", prime.get_str(), lines(numbers));
  }
  return text + "end\n";
}

}  // namespace

bool walk_is_in_reach(const CountRequest& request) {
  return walk_steps(request, fitted(request.space, request.n)) <= kMaxSteps;
}

OrbitCounts count_by_states(const CountRequest& request) {
  const Space space = request.algebra ? Space() : fitted(request.space, request.n);
  const LieAlgebra algebra = request.algebra ? *request.algebra : LieAlgebra(request.n, space.poset);
  const bool walks = walks_for_borel(request, space);
  states::Question question{{request.field, request.excluded()}, request.by_dimension, request.certificate != nullptr};
  const bool type_a = algebra.type() && algebra.type()->letter == 'A';
  if (type_a || (!request.algebra && !space.poset)) question.preference = states::Preference::kSmallOmega;
  states::Team team(question, request.threads, request.memory_bytes(), request.states_solved);
  const states::Solved solved = team.solve(algebra);
  ClassSums classes = class_sums(*solved.average, algebra.dimension(), request.field, request.by_dimension);
  const auto evaluate = [&] { return evaluated(request, classes.sums); };
  // An unsolved system, or a gap in the proof, ends the count before more is sought or anything is written.
  OrbitCounts counts =
      classes.over == 0 ? evaluate() : located([&] { return fmt::format("times q^{}", classes.over); }, evaluate);
  counts.over = classes.over;
  if (request.certificate) solved.proof->require_whole();
  if (request.has_borel_orbits()) {
    classes.sums.add(walks ? borel_sums_by_walk(request, space)
                           : borel_sums(Subposets(request.n, space), request, team));
    counts = evaluate();
  }
  if (request.certificate) {
    request.certificate(claim_lines(request, space));
    solved.proof->write(request.certificate);
    request.certificate(totals_lines(counts));
  }
  if (request.progress) request.progress(1);
  return counts;
}

}  // namespace belitskii
