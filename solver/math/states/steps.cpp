#include "solver/math/states/steps.hpp"

#include <algorithm>

namespace belitskii::states {
namespace {

// A power of D = ad x. The term (0, b, k, c) says that the image of e_b has the summand c e_k. Those with e_0 are
// left out, as that commutes with everything.
using Map = std::vector<Term>;

Map adjoint(const State& state, Vector x, const Place& place) {
  Map map;
  for (const Term& term : state.terms) {
    if (term.k == 0 || !term.has_input(x)) continue;
    map.push_back(term.a == x ? Term{0, term.b, term.k, term.c} : Term{0, term.a, term.k, place.negate(term.c)});
  }
  return map;
}

Map composed(const Map& first, const Map& second, const Place& place) {
  State product;
  for (const Term& inner : first) {
    for (const Term& outer : second) {
      if (inner.k == outer.b) product.terms.push_back({0, inner.b, outer.k, place.multiply(inner.c, outer.c)});
    }
  }
  product.collect(place);
  return product.terms;
}

// Whether [left(a), right(b)] = 0 for all a and b.
bool images_commute(const State& state, const Map& left, const Map& right, const Place& place) {
  std::vector<char> in_image(state.vectors);
  for (const Term& entry : left) in_image[entry.k] = 1;
  for (const Term& entry : right) in_image[entry.k] = 1;
  // The brackets are not alternating, so b is numbered apart from a.
  State brackets;
  const auto add_products = [&](Vector first, Vector second, Vector k, Scalar c) {
    for (const Term& l : left) {
      if (l.k != first) continue;
      for (const Term& r : right) {
        if (r.k != second) continue;
        brackets.terms.push_back(
            {l.b, static_cast<Vector>(state.vectors + r.b), k, place.multiply(c, place.multiply(l.c, r.c))});
      }
    }
  };
  for (const Term& term : state.terms) {
    if (in_image[term.a] == 0 || in_image[term.b] == 0) continue;
    add_products(term.a, term.b, term.k, term.c);
    add_products(term.b, term.a, term.k, place.negate(term.c));
  }
  brackets.collect(place);
  return brackets.terms.empty();
}

}  // namespace

void add(State& state, const Addition& addition, const Place& place) {
  const auto [i, j, c] = addition;
  for (std::size_t n = state.terms.size(); n-- > 0;) {
    const Term term = state.terms[n];
    if (term.a == j) state.terms.push_back({i, term.b, term.k, place.multiply(c, term.c)});
    if (term.b == j) state.terms.push_back({term.a, i, term.k, place.multiply(c, term.c)});
  }
  for (std::size_t n = state.terms.size(); n-- > 0;) {
    const Term term = state.terms[n];
    if (term.k == i) state.terms.push_back({term.a, term.b, j, place.negate(place.multiply(c, term.c))});
  }
  state.collect(place);
}

void scale(State& state, const std::vector<Scalar>& factors, const Place& place) {
  for (Term& term : state.terms) {
    term.c = place.divide(place.multiply(term.c, place.multiply(factors[term.a], factors[term.b])), factors[term.k]);
  }
}

State renamed(const State& state, const std::vector<Vector>& sources, const Place& place) {
  std::vector<Vector> numbers(state.vectors);
  for (std::size_t j = 0; j < sources.size(); j++) numbers[sources[j]] = static_cast<Vector>(j);
  State result{static_cast<Vector>(sources.size()), state.terms};
  for (Term& term : result.terms) term = {numbers[term.a], numbers[term.b], numbers[term.k], term.c};
  result.collect(place);
  return result;
}

State quotient(const State& state, Vector z, Scalar value, const Place& place) {
  State smaller = state;
  if (value == 0) {
    std::erase_if(smaller.terms, [&](const Term& term) { return term.k == z; });
    return smaller;
  }
  for (Term& term : smaller.terms) {
    if (term.k == z) term = {term.a, term.b, 0, place.multiply(term.c, value)};
  }
  smaller.collect(place);
  return smaller;
}

void pair(State& state, Vector x) {
  std::erase_if(state.terms, [&](const Term& term) { return term.has(x); });
}

std::optional<int> absorbing_degree(const State& state, Vector x, const Place& place) {
  constexpr std::size_t kMaxDegree = 6;
  std::vector<Map> powers{adjoint(state, x, place)};
  for (;;) {
    const std::size_t degree = powers.size();
    bool commute = true;
    for (std::size_t i = 0; commute && 2 * i < degree; i++) {
      commute = images_commute(state, powers[i], powers[degree - 1 - i], place);
    }
    if (commute) return static_cast<int>(degree);
    if (degree == kMaxDegree || degree + 1 >= place.fields().least_prime()) return std::nullopt;
    powers.push_back(composed(powers.back(), powers.front(), place));
  }
}

void absorb(State& state, Vector z, Vector x) {
  std::erase_if(state.terms, [&](const Term& term) { return term.has(x) || term.has(z); });
}

}  // namespace belitskii::states
