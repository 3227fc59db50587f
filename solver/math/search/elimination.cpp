#include "solver/math/search/elimination.hpp"

#include <algorithm>
#include <cassert>
#include <climits>

namespace belitskii::search {

Elimination::Elimination(int n, const Space& space, Scalars& scalars, bool track)
    : stride_(n + 1),
      scalars_(scalars),
      track_(track),
      order_(space.positions(n)),
      relations_(belitskii_order(n)),
      index_(ix(stride_ * stride_), -1),
      entry_(index_),
      out_(ix(n + 1)),
      in_(ix(n + 1)),
      forms_(order_.size()),
      pivot_(order_.size()),
      owner_(relations_.size(), INT_MAX),
      uses_(relations_.size()),
      stages_(order_.size()) {
  for (int e = 0; e < positions(); e++) index_[ix(position(e).i * stride_ + position(e).j)] = e;
  for (const auto [k, l] : relations_) {
    if (space.precedes(k, l)) entry_[ix(k * stride_ + l)] = position_index(n, {k, l});
  }
}

void Elimination::add_arc(int e, Scalar weight) {
  assert(e == depth_ - 1 && weight != 0);
  const auto [i, j] = position(e);
  out_[ix(i)].push_back({j, weight});
  in_[ix(j)].push_back({i, weight});
}

void Elimination::remove_arc(int e) {
  const auto [i, j] = position(e);
  assert(e == depth_ - 1 && out_[ix(i)].back().vertex == j && in_[ix(j)].back().vertex == i);
  out_[ix(i)].pop_back();
  in_[ix(j)].pop_back();
}

inline void Elimination::add_to(Vector& vector, int index, Scalar value) {
  for (Entry& entry : vector) {
    if (entry.index != index) continue;
    entry.value = scalars_.add(entry.value, value);
    if (entry.value == 0) {
      entry = vector.back();
      vector.pop_back();
    }
    return;
  }
  const Entry entry{index, value};
  vector.push_back(entry);  // as an lvalue, which the compiler inlines
}

void Elimination::add_multiple(Vector& vector, Scalar factor, const Vector& other) {
  if (factor == 0) return;
  for (const auto [index, value] : other) add_to(vector, index, scalars_.multiply(factor, value));
}

// [X,A]_ij is the sum of X_il A_lj - A_il X_lj over the l for which X has those entries.
inline void Elimination::add_own_form(Vector& x, int e, Scalar factor) {
  const auto [i, j] = position(e);
  for (const auto [l, weight] : in_[ix(j)]) {
    if (entry(i, l) >= 0) add_to(x, entry(i, l), scalars_.multiply(factor, weight));
  }
  for (const auto [l, weight] : out_[ix(i)]) {
    if (entry(l, j) >= 0) add_to(x, entry(l, j), scalars_.negate(scalars_.multiply(factor, weight)));
  }
}

const Form& Elimination::reduce(int e) {
  assert(e == depth_);
  Form& form = forms_[ix(e)];
  form.x.clear();
  form.y.clear();
  // This is add_own_form, where only X_ij can occur twice.
  const auto [i, j] = position(e);
  for (const auto [l, weight] : in_[ix(j)]) {
    if (const Entry term{entry(i, l), weight}; term.index >= 0) form.x.push_back(term);
  }
  for (const auto [l, weight] : out_[ix(i)]) {
    if (entry(l, j) < 0) continue;
    const Entry term{entry(l, j), scalars_.negate(weight)};
    if (l == i) {
      add_to(form.x, term.index, term.value);
    } else {
      form.x.push_back(term);
    }
  }
  if (track_) form.y.push_back({e, 1});
  if (!form.x.empty()) eliminate(form);
  assert(is_reduced(form));
  return form;
}

bool Elimination::has_pivot(const Vector& x) const {
  return std::ranges::any_of(x, [&](const Entry& entry) { return owner_[ix(entry.index)] != INT_MAX; });
}

bool Elimination::is_reduced(const Form& form) {
  const auto sorted = [](Vector vector) {
    std::ranges::sort(vector, {}, &Entry::index);
    return vector;
  };
  const Vector x = sorted(form.x);
  const bool sparse =
      std::ranges::adjacent_find(x, {}, &Entry::index) == x.end() && std::ranges::find(x, 0, &Entry::value) == x.end();
  return sparse && !has_pivot(x) && (!track_ || sorted(pairing(form.y)) == x);
}

// Earliest pivot first: a form on the stack has none of the pivots before it, so none comes back.
int Elimination::eliminate(Form& form) {
  for (int last = -1;;) {
    int earliest = INT_MAX;
    Scalar value = 0;
    for (const Entry& entry : form.x) {
      const int owner = owner_[ix(entry.index)];
      value = owner < earliest ? entry.value : value;
      earliest = std::min(earliest, owner);
    }
    if (earliest == INT_MAX) return last;
    assert(last < earliest && earliest < depth_);
    last = earliest;
    const Scalar factor = scalars_.multiply(value, pivot_[ix(earliest)].minus_inverse);
    add_multiple(form.x, factor, forms_[ix(earliest)].x);
    if (track_) add_multiple(form.y, factor, forms_[ix(earliest)].y);
  }
}

const Form& Elimination::deferred_form(int e) {
  assert(std::ranges::binary_search(deferred_, e));
  auto& [stack, count] = stages_[ix(e)];
  while (count > 0 && pivot_[ix(stack[count - 1].last_pivot)].push != stack[count - 1].push) count--;
  if (count == stack.size()) stack.emplace_back();
  const Form& known = count > 0 ? stack[count - 1].form : forms_[ix(e)];
  if (!has_pivot(known.x)) return known;
  Stage& next = stack[count];
  count++;
  next.form = known;
  next.last_pivot = eliminate(next.form);
  next.push = pivot_[ix(next.last_pivot)].push;
  assert(is_reduced(next.form));
  return next.form;
}

int Elimination::best_unit(const Vector& x) const {
  const auto is_better = [&](int entry, int other) {
    const std::size_t uses = uses_[ix(entry)].size();
    const std::size_t other_uses = uses_[ix(other)].size();
    return uses != other_uses ? uses < other_uses : entry > other;
  };
  int best = -1;
  for (const auto [entry, value] : x) {
    if (scalars_.is_unit(value) && (best < 0 || is_better(entry, best))) best = entry;
  }
  return best;
}

void Elimination::push_nonzero(int e) {
  const Vector& x = forms_[ix(e)].x;
  assert(!has_pivot(x));
  Pivot& pivot = pivot_[ix(e)];
  pivot.entry = best_unit(x);
  if (pivot.entry < 0) {
    deferred_.push_back(e);
    return;
  }
  owner_[ix(pivot.entry)] = e;
  pushes_++;
  pivot.push = pushes_;
  pivots_++;
  for (const auto [entry, value] : x) {
    if (entry == pivot.entry) {
      pivot.minus_inverse = scalars_.negate(scalars_.invert(value));
    } else {
      uses_[ix(entry)].push_back({e, value});
    }
  }
}

void Elimination::pop_nonzero(int e) {
  const Vector& x = forms_[ix(e)].x;
  const int pivot = pivot_[ix(e)].entry;
  if (pivot < 0) {
    assert(deferred_.back() == e);
    deferred_.pop_back();
    return;
  }
  assert(owner_[ix(pivot)] == e);
  owner_[ix(pivot)] = INT_MAX;
  pivot_[ix(e)].push = 0;
  pivots_--;
  for (const Entry& entry : x) {
    if (entry.index == pivot) continue;
    assert(uses_[ix(entry.index)].back().index == e);
    uses_[ix(entry.index)].pop_back();
  }
}

// Latest form first: its pivot occurs only in earlier ones.
void Elimination::back_substitute(Vector& x) {
  assert(pending_.empty() && !has_pivot(x));
  for (const auto [entry, value] : x) add_multiple(pending_, value, uses_[ix(entry)]);
  while (!pending_.empty()) {
    std::swap(*std::ranges::max_element(pending_, {}, &Entry::index), pending_.back());
    const auto [e, excess] = pending_.back();
    pending_.pop_back();
    const Pivot& pivot = pivot_[ix(e)];
    x.push_back({pivot.entry, scalars_.multiply(excess, pivot.minus_inverse)});
    add_multiple(pending_, x.back().value, uses_[ix(pivot.entry)]);
  }
}

Vector Elimination::commutator(const Vector& x, int e) {
  Vector result;
  const auto add_at = [&](Position at, Scalar value) {
    if (index(at) >= 0 && index(at) <= e) add_to(result, index(at), value);
  };
  for (const auto [term, value] : x) {
    const auto [k, l] = relation(term);
    for (const auto [j, weight] : out_[ix(l)]) add_at({k, j}, scalars_.multiply(value, weight));
    for (const auto [i, weight] : in_[ix(k)]) add_at({i, l}, scalars_.negate(scalars_.multiply(value, weight)));
  }
  return result;
}

Vector Elimination::pairing(const Vector& y) {
  Vector result;
  for (const auto [e, value] : y) add_own_form(result, e, value);
  return result;
}

}  // namespace belitskii::search
