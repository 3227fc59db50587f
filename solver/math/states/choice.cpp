#include "solver/math/states/choice.hpp"

#include <algorithm>
#include <tuple>

namespace belitskii::states {
namespace {

// How many terms each vector is in.
struct Degree {
  int brackets = 0;  // as an input, with an output other than e_0
  int omega = 0;     // as an input, with e_0
  int output = 0;
};

std::vector<Degree> degrees_of(const State& state) {
  std::vector<Degree> degrees(state.vectors);
  for (const Term& term : state.terms) {
    for (const Vector v : {term.a, term.b}) (term.k == 0 ? degrees[v].omega : degrees[v].brackets)++;
    degrees[term.k].output++;
  }
  return degrees;
}

// The others are cleared by adding multiples of x to them, so brackets must not lead from x to any of them.
Pivot pivot_for(const State& state, Vector z, const std::vector<Degree>& degrees, const Place& place) {
  std::vector<Pivot> row;
  for (const Term& term : state.terms) {
    if (term.a == z) row.push_back({z, term.b, term.c});
    if (term.b == z) row.push_back({z, term.a, place.negate(term.c)});
  }
  if (row.size() == 1) return row[0];
  const auto cost = [&](const Pivot& pivot) {
    const auto in_the_way = [&](const Pivot& other) {
      return other.x != pivot.x && degrees[other.x].output > 0 && state.leads(pivot.x, other.x);
    };
    return std::tuple(std::ranges::any_of(row, in_the_way), !place.never_zero(pivot.c), !place.is_plain(pivot.c),
                      degrees[pivot.x].brackets + degrees[pivot.x].omega);
  };
  Pivot best = *std::ranges::min_element(row, {}, cost);
  if (!place.never_zero(best.c)) return best;
  for (const Pivot& other : row) {
    if (other.x != best.x) best.clearing.push_back({other.x, best.x, place.negate(place.divide(other.c, best.c))});
  }
  return best;
}

class Thinning {
 public:
  Thinning(const State& state, const Place& place)
      : state_(state),
        place_(place),
        inputs_(TermLists::by_input(state, place)),
        outputs_(TermLists::by_output(state)) {}

  // An addition cancels a term only with one that differs from it in a single vector.
  std::optional<Addition> find() {
    for (Vector v = 1; v < state_.vectors; v++) {
      for (const Term& gone : inputs_[v]) {
        for (const Term& used : inputs_[v]) {
          if ((gone.k == used.k) == (gone.b == used.b) || !place_.never_zero(used.c)) continue;
          if (gone.b == used.b && (used.k == 0 || gone.b < v)) continue;
          const Scalar ratio = place_.divide(gone.c, used.c);
          const Addition addition =
              gone.k == used.k ? Addition{gone.b, used.b, place_.negate(ratio)} : Addition{used.k, gone.k, ratio};
          if (growth(addition) < 0 && !state_.leads(addition.j, addition.i)) return addition;
        }
      }
    }
    return std::nullopt;
  }

 private:
  // What adding this term does to their number.
  int growth(const Term& added) {
    for (const Term& term : inputs_[added.a]) {
      if (term.b == added.b && term.k == added.k) return place_.add(term.c, added.c) == 0 ? -1 : 0;
    }
    return 1;
  }

  int growth(const Addition& addition) {
    const auto [i, j, c] = addition;
    int sum = 0;
    for (const Term& term : inputs_[j]) {
      if (term.b != i) sum += growth(Term{i, term.b, term.k, place_.multiply(c, term.c)});
    }
    for (const Term& term : outputs_[i])
      sum += growth(Term{term.a, term.b, j, place_.negate(place_.multiply(c, term.c))});
    return sum;
  }

  const State& state_;
  const Place& place_;
  TermLists inputs_;
  TermLists outputs_;
};

// What λ(z) = 1 leaves, after the pairs that follow from it.
struct Outlook {
  long pairs = 0;
  long terms = 0;
  long omega = 0;  // of those terms
};

Outlook outlook(const State& state, Vector z, const Place& place) {
  Outlook seen;
  State rest = quotient(state, z, 1, place);
  while (const std::optional<Pivot> pivot = choose_pivot(rest, place)) {
    for (const Addition& addition : pivot->clearing) add(rest, addition, place);
    absorb(rest, pivot->z, pivot->x);
    seen.pairs++;
  }
  seen.terms = std::ssize(rest.terms);
  seen.omega = std::ranges::count(rest.terms, 0, &Term::k);
  return seen;
}

long cost_of(const Outlook& seen, long brackets, Preference preference) {
  constexpr long kFirst = 1'000'000;
  switch (preference) {
    case Preference::kSmallOmega:  // These weights are rounded from the best in trials on U_14.
      return 10 * seen.omega - seen.terms - 4 * seen.pairs;
    case Preference::kFewTerms:
      return seen.terms;
    case Preference::kLeastOmega:
      return kFirst * seen.omega + brackets;
    case Preference::kManyPairs:
      return seen.omega - kFirst * seen.pairs;
    case Preference::kFewBrackets:
      break;
  }
  return brackets;
}

}  // namespace

std::optional<Pivot> choose_pivot(const State& state, const Place& place) {
  const std::vector<Degree> degrees = degrees_of(state);
  std::vector<Vector> central;
  for (Vector z = 1; z < state.vectors; z++) {
    if (degrees[z].brackets == 0 && degrees[z].omega > 0) central.push_back(z);
  }
  std::ranges::sort(central, {}, [&](Vector z) { return std::pair(degrees[z].omega, z); });
  std::optional<Pivot> doubtful;
  for (const Vector z : central) {
    Pivot pivot = pivot_for(state, z, degrees, place);
    if (place.never_zero(pivot.c)) return pivot;
    if (!doubtful) doubtful = std::move(pivot);
  }
  return doubtful;
}

std::optional<Addition> thinning_addition(const State& state, const Place& place) {
  return Thinning(state, place).find();
}

Branching choose_branching(const State& state, Preference preference, const Place& place) {
  const std::vector<Degree> degrees = degrees_of(state);
  std::vector<std::pair<long, Vector>> central;
  for (Vector z = 1; z < state.vectors; z++) {
    if (degrees[z].brackets + degrees[z].omega == 0 && degrees[z].output > 0) central.emplace_back(0, z);
  }
  if (central.size() > 1) {
    for (auto& [cost, z] : central) cost = cost_of(outlook(state, z, place), degrees[z].output, preference);
    std::ranges::sort(central);
  }
  // A parameter is dear, since no state that has one is remembered.
  for (const auto& [cost, z] : central) {
    if (std::optional<Weights> weights = weights_that_move(state, z)) return {z, std::move(weights)};
  }
  return {central[0].second, std::nullopt};
}

}  // namespace belitskii::states
