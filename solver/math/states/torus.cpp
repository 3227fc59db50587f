#include "solver/math/states/torus.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "solver/base/error.hpp"

namespace belitskii::states {

namespace {

// So that nothing overflows. It takes a contrived algebra to get near.
constexpr long kMaxWeight = 30'000;

int bounded_weight(long weight) {
  if (std::abs(weight) > kMaxWeight) throw LimitError("the algebra's gradings need weights past the limit of 30,000");
  return static_cast<int>(weight);
}

}  // namespace

const Weights* Torus::restrict(std::initializer_list<Weight> form) {
  // Mostly the form has a vector that is not yet met, whose weight can simply follow from the others'.
  const auto is_new = [&](const Weight& part) {
    return met_[part.vector] == 0 && std::ranges::count(form, part.vector, &Weight::vector) == 1;
  };
  const Weight* const follower = std::ranges::find_if(form, is_new);
  if (follower != form.end()) met_[follower->vector] = 1;
  for (const Weight& part : form) {
    if (std::exchange(met_[part.vector], 1) == 0) at(part.vector, rank_++) = 1;
  }
  values_.assign(rank_, 0);
  for (const auto [v, sign] : form) {
    for (std::size_t j = 0; j < rank_; j++) values_[j] += sign * at(v, j);
  }
  found_.clear();
  if (follower != form.end()) {
    for (std::size_t j = 0; j < rank_; j++) at(follower->vector, j) = bounded_weight(-follower->weight * values_[j]);
    found_.push_back(*follower);
    return &found_;
  }
  const std::optional<std::size_t> column = isolate();
  if (!column) return nullptr;
  rank_--;
  for (std::size_t v = 0; v < vectors_; v++) {
    if (at(v, *column) != 0)
      found_.push_back({static_cast<Vector>(v), values_[*column] < 0 ? -at(v, *column) : at(v, *column)});
    at(v, *column) = at(v, rank_);
    at(v, rank_) = 0;
  }
  return std::abs(values_[*column]) == 1 ? &found_ : nullptr;
}

// Euclid's algorithm on the columns, until the form is zero on all but the one returned.
std::optional<std::size_t> Torus::isolate() {
  for (;;) {
    std::optional<std::size_t> least;
    for (std::size_t j = 0; j < rank_; j++) {
      if (values_[j] != 0 && (!least || std::abs(values_[j]) < std::abs(values_[*least]))) least = j;
    }
    if (!least) return std::nullopt;
    bool alone = true;
    for (std::size_t j = 0; j < rank_; j++) {
      if (j == *least || values_[j] == 0) continue;
      const long times = values_[j] / values_[*least];
      for (std::size_t v = 0; v < vectors_; v++) at(v, j) = bounded_weight(at(v, j) - times * at(v, *least));
      values_[j] %= values_[*least];
      alone = alone && values_[j] == 0;
    }
    if (alone) return least;
  }
}

std::vector<Scalar> normal_scaling(const State& state, const Place& place) {
  std::vector<Scalar> factors(state.vectors, 1);
  Torus torus(state.vectors);
  const auto make_one = [&](const Term& term) {
    const Weights* weights = torus.restrict({{term.k, -1}, {term.a, 1}, {term.b, 1}});
    if (weights == nullptr) return;
    const Scalar c =
        place.divide(place.multiply(term.c, place.multiply(factors[term.a], factors[term.b])), factors[term.k]);
    if (c == 1) return;
    for (const auto [v, weight] : *weights) factors[v] = place.multiply(factors[v], place.power(c, -weight));
  };
  for (const Term& term : state.terms) {
    if (place.is_plain(term.c)) make_one(term);
  }
  for (const Term& term : state.terms) {
    if (!place.is_plain(term.c) && place.never_zero(term.c)) make_one(term);
  }
  return factors;
}

std::optional<Weights> weights_that_move(const State& state, Vector z) {
  Torus torus(state.vectors);
  const auto equate = [&](const Term& x, const Term& y) {
    return torus.restrict({{x.a, 1}, {x.b, 1}, {y.a, -1}, {y.b, -1}});
  };
  std::vector<const Term*> first(state.vectors);  // with each output
  for (const Term& term : state.terms) {
    if (first[term.k] == nullptr) {
      first[term.k] = &term;
    } else {
      equate(term, *first[term.k]);
    }
  }
  if (first[0] == nullptr) return Weights();
  const Weights* weights = equate(*first[z], *first[0]);
  return weights == nullptr ? std::nullopt : std::optional(*weights);
}

}  // namespace belitskii::states
