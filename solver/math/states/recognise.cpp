#include "solver/math/states/recognise.hpp"

#include <algorithm>

#include "solver/math/states/steps.hpp"
#include "solver/math/states/torus.hpp"

namespace belitskii::states {
namespace {

using Colour = std::uint64_t;

Colour mixed(Colour x) {
  x *= 0x9E3779B97F4A7C15;
  return x ^ (x >> 29);
}

class Colouring {
 public:
  explicit Colouring(const State& state) : state_(state), colours_(state.vectors), next_(state.vectors) {
    for (const Term& term : state.terms) colours_[term.a] = colours_[term.b] = colours_[term.k] = 1;
    for (Vector v = 1; v < state.vectors; v++) {
      if (colours_[v] != 0) order_.push_back(v);
    }
  }

  // The vectors that are in some term, without e_0.
  std::vector<Vector> order() {
    for (std::size_t classes = 1; classes < order_.size();) {
      refine();
      const std::size_t before = std::exchange(classes, sort());
      if (classes > before) continue;
      // Vectors that still look alike are nearly always symmetric, so any one may go first.
      const auto alike = [&](Vector v, Vector w) { return colours_[v] == colours_[w]; };
      colours_[*std::ranges::adjacent_find(order_, alike)]++;
      classes++;
    }
    sort();
    return std::move(order_);
  }

 private:
  // Each vector's colour takes in those of its terms. The coefficients depend on the scaling, and are left out.
  void refine() {
    colours_[0] = 0;
    next_ = colours_;
    for (const Term& term : state_.terms) {
      const Colour a = colours_[term.a];
      const Colour b = colours_[term.b];
      const Colour k = colours_[term.k];
      next_[term.a] += mixed(b + 3 * k + 1);
      next_[term.b] += mixed(a + 3 * k + 1);
      next_[term.k] += mixed((a | 1) * (b | 1) + a + b + 7);
    }
    for (const Vector v : order_) colours_[v] = mixed(next_[v]);
  }

  // Returns the number of colours.
  std::size_t sort() {
    std::ranges::sort(order_, {}, [&](Vector v) { return colours_[v]; });
    std::size_t classes = 1;
    for (std::size_t j = 1; j < order_.size(); j++) classes += colours_[order_[j]] != colours_[order_[j - 1]] ? 1 : 0;
    return classes;
  }

  const State& state_;
  std::vector<Colour> colours_;
  std::vector<Colour> next_;
  std::vector<Vector> order_;
};

// Seven bits to a byte, whose eighth says that more follow.
void append_number(std::string& key, unsigned number) {
  for (; number >= 128; number /= 128) key += static_cast<char>(number % 128 + 128);
  key += static_cast<char>(number);
}

// About two bytes to a term. A Scalar's code differs from thread to thread, so one that is not an integer is spelled
// out.
std::string key_of(const State& state, Scalars& scalars) {
  std::string key;
  Vector a = 0;
  for (const Term& term : state.terms) {
    append_number(key, 2U * term.b + (term.a == a ? 0 : 1));
    if (term.a != a) append_number(key, a = term.a);
    const unsigned kind = term.c == 1 ? 0 : term.c == -1 ? 1 : term.c > 0 && Scalars::is_small(term.c) ? 2 : 3;
    append_number(key, 4U * term.k + kind);
    if (kind == 2) append_number(key, static_cast<unsigned>(term.c));
    if (kind == 3) key += scalars.text(term.c) + '/' + scalars.text(scalars.denominator(term.c)) + ' ';
  }
  return key;
}

}  // namespace

NormalForm normal_form(const State& state, const Place& everywhere) {
  NormalForm form;
  form.sources = Colouring(state).order();
  form.sources.insert(form.sources.begin(), 0);
  form.state = renamed(state, form.sources, everywhere);
  form.factors = normal_scaling(form.state, everywhere);
  scale(form.state, form.factors, everywhere);
  form.key = key_of(form.state, everywhere.scalars());
  return form;
}

}  // namespace belitskii::states
