#include "solver/math/states/algorithm.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "solver/base/error.hpp"

namespace belitskii::states {
namespace {

bool is_constant(const State& state, const Place& place) {
  return std::ranges::all_of(state.terms, [&](const Term& term) { return place.is_constant(term.c); });
}

// Takes in what the cell's equations say.
void substitute(State& state, const Place& place, Proof* proof) {
  for (Term& term : state.terms) {
    if (place.is_plain(term.c)) continue;
    const bool zero = place.cell().vanishing(term.c) == Vanishing::kEverywhere;
    const Scalar c = zero ? 0 : place.cell().simplified(term.c);
    if (proof != nullptr && c != term.c) proof->put(term, c, place);
    term.c = c;
  }
  std::erase_if(state.terms, [](const Term& term) { return term.c == 0; });
}

std::size_t faults(const Solved& solved) {
  if (solved.failure) return std::numeric_limits<std::size_t>::max();
  return solved.average->unsolved() + (solved.proof && !solved.proof->is_whole() ? 1 : 0);
}

}  // namespace

Counter::Counter(const Question& question, Memory& memory, std::function<void()> check)
    : question_(question),
      memory_(memory),
      check_(std::move(check)),
      numbers_(std::make_shared<Numbers>(question.fields, question.proving)) {}

Solved Counter::count(const LieAlgebra& algebra) {
  const std::shared_ptr<Numbers> numbers = numbers_;
  const Place place(*numbers);
  const std::shared_ptr<Proof> proof = question_.proving ? std::make_shared<Proof>() : nullptr;
  int trouble = 0;
  return {
      std::make_shared<Average>(count(state_of(algebra, place), {place, proof.get(), &trouble, question_.preference})),
      proof};
}

// The sum, over the points of the cell, of the state's average.
Average Counter::count(State state, Context context) {
  check_();
  int pairs = 0;
  const std::optional<Scalar> doubt = simplify(state, pairs, context);
  Average average = doubt ? split(state, *doubt, context) : product_of_parts(state, context);
  average.multiply_by_power_of_q(-2 * pairs);
  if (question_.by_rank) average.raise_rank(2 * pairs);
  return average;
}

// Takes the steps that need no cases. Returns a polynomial, if the next step depends on whether that is zero.
std::optional<Scalar> Counter::simplify(State& state, int& pairs, Context& context) {
  const Place& place = context.place;
  Proof* const proof = context.proof;
  const auto apply = [&](const Addition& addition) {
    add(state, addition, place);
    if (proof != nullptr) proof->add(addition, state, place);
  };
  for (;;) {
    substitute(state, place, proof);
    if (const std::optional<Pivot> pivot = choose_pivot(state, place)) {
      if (!place.never_zero(pivot->c)) return place.cell().splitter(pivot->c);
      std::ranges::for_each(pivot->clearing, apply);
      const bool is_output = std::ranges::find(state.terms, pivot->z, &Term::k) != state.terms.end();
      const std::optional<int> degree = is_output ? absorbing_degree(state, pivot->x, place) : std::nullopt;
      if (proof != nullptr) proof->pair(*pivot, degree, place);
      if (degree) {
        absorb(state, pivot->z, pivot->x);
      } else {
        pair(state, pivot->x);
      }
      pairs++;
    } else if (const std::optional<Addition> addition = thinning_addition(state, place)) {
      apply(*addition);
    } else {
      break;
    }
  }
  // A coefficient that cannot vanish may be scaled away, and then the state can be remembered.
  bool plain = true;
  for (const Term& term : state.terms) {
    if (!place.never_zero(term.c)) return place.cell().splitter(term.c);
    plain = plain && place.is_plain(term.c);
  }
  if (plain) return std::nullopt;
  const std::vector<Scalar> factors = normal_scaling(state, place);
  scale(state, factors, place);
  if (proof != nullptr) proof->scale(factors, state, place);
  return std::nullopt;
}

Average Counter::split(const State& state, Scalar polynomial, const Context& context) {
  if (context.proof != nullptr) context.proof->split(polynomial, context.place);
  Average sum;
  for (const bool zero : {true, false}) {
    Context side = context;
    side.place = context.place.with(polynomial, zero);
    sum += count(state, side);
  }
  return sum;
}

Average Counter::product_of_parts(const State& state, const Context& context) {
  const Place everywhere = context.place.everywhere();
  std::vector<std::shared_ptr<const Average>> factors;
  State rest{state.vectors};
  for (const State& part : parts(state)) {
    if (is_constant(part, everywhere)) {
      const NormalForm form = normal_form(part, everywhere);
      const Solved solved = recall_or_solve(form, everywhere);
      // A system such as a^2+1=0 has no answer for all q, but it may have one in this cell's one characteristic.
      if (solved.trouble == 0 || context.place.cell().cell().system().prime() == 0) {
        *context.trouble = std::max(*context.trouble, solved.trouble);
        if (solved.failure) throw *solved.failure;
        if (context.proof != nullptr) context.proof->part(form, solved.proof, everywhere);
        factors.push_back(solved.average);
        continue;
      }
    }
    rest.terms.insert(rest.terms.end(), part.terms.begin(), part.terms.end());
  }
  Average product;
  if (rest.terms.empty()) {
    const CellPoints& points = context.place.points();
    if (context.proof != nullptr) context.proof->points(points);
    product = points.number;
  } else {
    rest.collect(everywhere);
    product = branch(rest, context);
  }
  for (const auto& factor : factors) product = product * *factor;
  return product;
}

Average Counter::branch(const State& state, const Context& context) {
  Place place = context.place;
  const Branching branching = choose_branching(state, context.preference, place);
  std::vector<Scalar> values{0, 1};
  if (!branching.weights && place.small_field() != nullptr) {
    for (Scalar c = 2; c < place.small_field()->order(); c++) values.push_back(c);
  } else if (!branching.weights) {
    values[1] = place.new_parameter();
  }
  std::vector<Proof> proofs(context.proof != nullptr ? values.size() : 0);
  Average sum;
  for (std::size_t turn = 0; turn < values.size(); turn++) {
    const std::size_t n = context.backwards ? values.size() - 1 - turn : turn;
    Context side = context;
    if (n > 0) side.place = place;
    State smaller = quotient(state, branching.z, values[n], place);
    if (context.proof != nullptr) {
      side.proof = &proofs[n];
      if (n > 0) side.proof->quotient(smaller, place);
    }
    Average average = count(std::move(smaller), side);
    static const Average kUnits(Laurent::from_t(Polynomial::variable(0)));
    sum += n > 0 && branching.weights ? average * kUnits : average;
  }
  if (context.proof != nullptr) context.proof->branch(branching, place);
  for (const Proof& proof : proofs) context.proof->append(proof);
  sum.multiply_by_power_of_q(-1);
  return sum;
}

Solved Counter::recall_or_solve(const NormalForm& form, const Place& everywhere) {
  const auto [known, visitors] = memory_.visit(form.key);
  if (known.is_known()) return known;
  const std::uint64_t start = effort_++;
  // The algebra remembers all its answers, so it is renewed when it has grown. Only small integers can move to the new
  // one.
  constexpr std::size_t kMaxNumbers = 50'000;
  if (numbers_->size() > kMaxNumbers) numbers_ = std::make_shared<Numbers>(question_.fields, question_.proving);
  const std::shared_ptr<Numbers> numbers = numbers_;
  const bool movable = std::ranges::all_of(form.state.terms, Scalars::is_small, &Term::c);
  Solved solved = solve(form.state, movable ? Place(*numbers) : everywhere, visitors % 2 == 1);
  return memory_.store(form.key, std::move(solved), effort_ - start);
}

// An unsolved system, or a polynomial past the limits, mostly comes from the order of the branches. So other orders are
// tried. Far above the cause, that would be dear and would not help.
Solved Counter::solve(const State& state, const Place& everywhere, bool backwards) {
  constexpr int kMaxTrouble = 8;
  Solved best = attempt(state, everywhere, question_.preference, backwards);
  for (int turn = 1; turn < kPreferences && best.trouble > 0 && best.trouble <= kMaxTrouble; turn++) {
    const auto preference = static_cast<Preference>((static_cast<int>(question_.preference) + turn) % kPreferences);
    const Solved other = attempt(state, everywhere, preference, backwards);
    if (faults(other) < faults(best)) best = other;
  }
  return best;
}

Solved Counter::attempt(const State& state, const Place& everywhere, Preference preference, bool backwards) {
  const std::shared_ptr<Proof> proof = question_.proving ? std::make_shared<Proof>() : nullptr;
  int below = 0;
  Solved solved{nullptr, proof};
  try {
    solved.average = std::make_shared<Average>(branch(state, {everywhere, proof.get(), &below, preference, backwards}));
    if (proof) proof->shrink();
  } catch (const Memory::Full&) {
    throw;
  } catch (const LimitError& error) {
    solved.failure = std::make_shared<LimitError>(error);
  }
  if (faults(solved) > 0) solved.trouble = below + 1;
  return solved;
}

}  // namespace belitskii::states
