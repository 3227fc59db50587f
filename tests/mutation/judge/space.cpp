#include "tests/mutation/judge/space.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <unordered_set>

namespace judge {
namespace {

constexpr double kLargestSpace = 20000;  // matrices

std::set<Arc> order_of(const Words& space, int n) {
  std::set<Arc> order;
  for (int i = 1; i < n && space.size() < 4; i++) order.insert({i, i + 1});
  for (const std::string& pair : space.size() < 4 || space[3] == "-" ? Words{} : split(space[3], ",")) {
    const Words ends = split(pair, "<");
    well_formed(ends.size() == 2);
    const Arc relation{number(ends[0]), number(ends[1])};
    well_formed(1 <= relation.i && relation.i < relation.j && relation.j <= n);
    order.insert(relation);
  }
  for (int k = 1; k <= n; k++) {
    for (int i = 1; i < k; i++) {
      for (int j = k + 1; j <= n; j++) {
        if (order.contains({i, k}) && order.contains({k, j})) order.insert({i, j});
      }
    }
  }
  return order;
}

}  // namespace

Words take_space(Words& words) {
  if (words.size() < 2 || words[0] != "space") return {};
  const auto end = words.begin() + (words.size() >= 4 && words[2] == "poset" ? 4 : 2);
  Words space(words.begin(), end);
  words.erase(words.begin(), end);
  return space;
}

Space::Space(const Words& words, int n) : n_(n), relations_(order_of(words, n)) {
  if (!words.empty()) kind_ = words[1];
  well_formed(kind_ == "nilpotent" || kind_ == "dual" || kind_ == "square");
  for (const Arc r : relations_) {
    const auto between = [&](Arc first) { return first.i == r.i && relations_.contains({first.j, r.j}); };
    if (std::none_of(relations_.begin(), relations_.end(), between)) covers_.push_back(r);
  }
  for (int i = n; i >= 1; i--) {
    for (int j = 1; j <= n; j++) {
      if (has({i, j})) positions_.push_back({i, j});
      if (!has({i, j}) && kind_ == "dual") dropped_.push_back(cell(i, j));
    }
  }
}

bool Space::has(Arc e) const { return kind_ == "square" || relations_.contains(kind_ == "dual" ? Arc{e.j, e.i} : e); }

bool Space::admits(const Square& a) const {
  for (int i = 1; i <= n_; i++) {
    for (int j = 1; j <= n_; j++) {
      if (a[cell(i, j)] != 0 && !has({i, j}) && (i != j || kind_ == "dual")) return false;
    }
  }
  return true;
}

bool Space::is_connected(const Square& a) const {
  std::vector<int> component(static_cast<std::size_t>(n_));
  std::iota(component.begin(), component.end(), 0);
  for (const Arc e : positions_) {
    const int from = component[static_cast<std::size_t>(e.i - 1)];
    const int to = component[static_cast<std::size_t>(e.j - 1)];
    if (a[cell(e.i, e.j)] != 0) std::replace(component.begin(), component.end(), from, to);
  }
  return std::count(component.begin(), component.end(), component[0]) == n_;
}

bool Space::is_small(int q) const { return std::pow(q, positions_.size()) <= kLargestSpace; }

// By I + t·E_kl, or for k = l by the diagonal matrix with t at k.
template <typename Entries>
Entries Space::conjugated(Entries a, Arc at, int t, const Field& field) const {
  const bool diagonal = at.i == at.j;
  const auto add = [&](std::size_t to, int factor, std::size_t from) {
    a[to] = static_cast<typename Entries::value_type>(field.plus(diagonal ? 0 : a[to], field.times(factor, a[from])));
  };
  const int back = diagonal ? field.inverse(t) : field.minus(t);
  for (int j = 1; j <= n_; j++) add(cell(at.i, j), t, cell(at.j, j));
  for (int i = 1; i <= n_; i++) add(cell(i, at.j), back, cell(i, at.i));
  for (const std::size_t k : dropped_) a[k] = 0;
  return a;
}

// A byte for each entry, since strings are quicker to copy and to hash.
std::vector<std::string> Space::orbit(const std::string& a, const Field& field, bool scales) const {
  std::unordered_set<std::string> seen{a};
  std::vector<std::string> all{a};
  for (std::size_t next = 0; next < all.size(); next++) {
    const auto reach = [&](Arc at, int t) {
      const std::string c = conjugated(all[next], at, t, field);
      if (seen.insert(c).second) all.push_back(c);
    };
    for (int t = 1; t < field.size(); t++) {
      for (int k = 1; k <= n_ && scales && t > 1; k++) reach({k, k}, t);
      for (const Arc cover : covers_) reach(cover, t);
    }
  }
  return all;
}

Square Space::least_by_walking(const Square& a, const Field& field, bool scales) const {
  const std::vector<std::string> all = orbit({a.begin(), a.end()}, field, scales);
  const std::string& least = *std::min_element(all.begin(), all.end());
  return {least.begin(), least.end()};
}

const std::vector<Square>& Space::all_least(const Field& field, bool scales) const {
  static std::map<std::tuple<int, bool, int, std::string, std::set<Arc>>, std::vector<Square>> known;
  if (known.size() > 500) known.clear();  // a fuzzer finds very many posets
  std::vector<Square>& least = known[{field.size(), scales, n_, kind_, relations_}];
  if (!least.empty()) return least;
  std::unordered_set<std::string> seen;
  for (std::string a(cell(1, n_) + 1, 0);;) {
    if (!seen.contains(a)) {
      least.emplace_back(a.begin(), a.end());
      for (const std::string& c : orbit(a, field, scales)) seen.insert(c);
    }
    auto e = positions_.rbegin();
    for (; e != positions_.rend() && ++a[cell(e->i, e->j)] == field.size(); ++e) a[cell(e->i, e->j)] = 0;
    if (e == positions_.rend()) return least;
  }
}

int Space::commutator(const Square& x, const Square& a, Arc e, const Field& field) const {
  int sum = 0;
  for (int k = 1; k <= n_; k++) {
    sum = field.plus(sum, field.times(x[cell(e.i, k)], a[cell(k, e.j)]));
    sum = field.plus(sum, field.minus(field.times(a[cell(e.i, k)], x[cell(k, e.j)])));
  }
  return sum;
}

// By I + t·X. It solves C = A + t·(XA - CX) from left to right.
Square Space::conjugated(const Square& a, const Square& x, int t, const Field& field) const {
  Square c = a;
  for (int i = 1; i <= n_; i++) {
    for (int j = 1; j <= n_; j++) {
      int sum = 0;
      for (int k = i + 1; k <= n_; k++) sum = field.plus(sum, field.times(x[cell(i, k)], a[cell(k, j)]));
      for (int k = 1; k < j; k++) sum = field.plus(sum, field.minus(field.times(c[cell(i, k)], x[cell(k, j)])));
      c[cell(i, j)] = field.plus(a[cell(i, j)], field.times(t, sum));
    }
  }
  for (const std::size_t k : dropped_) c[k] = 0;
  return c;
}

Square Space::with_forest_of_ones(Square a, const Field& field) const {
  std::vector<int> component(static_cast<std::size_t>(n_) + 1);
  std::iota(component.begin(), component.end(), 0);
  for (const Arc e : positions_) {
    const int weight = a[cell(e.i, e.j)];
    const int from = component[static_cast<std::size_t>(e.i)];
    const int to = component[static_cast<std::size_t>(e.j)];
    if (weight == 0 || from == to) continue;
    for (int v = 1; v <= n_; v++) {
      if (component[static_cast<std::size_t>(v)] == to) a = conjugated(a, Arc{v, v}, weight, field);
    }
    std::replace(component.begin(), component.end(), to, from);
  }
  return a;
}

Square Space::least_by_elimination(Square a, const Field& field, bool scales) const {
  std::vector<Square> basis;  // of the X that change no position so far
  for (const Arc r : relations_) basis.emplace_back(a.size())[cell(r.i, r.j)] = 1;
  for (const Arc e : positions_) {
    const auto change = [&](const Square& x) { return commutator(x, a, e, field); };
    const auto found = std::find_if(basis.begin(), basis.end(), change);
    if (found == basis.end()) continue;
    const Square pivot = *found;
    basis.erase(found);
    const int cancel = field.minus(field.inverse(change(pivot)));
    for (Square& x : basis) {
      const int t = field.times(cancel, change(x));
      for (std::size_t k = 0; k < x.size(); k++) x[k] = field.plus(x[k], field.times(t, pivot[k]));
    }
    a = conjugated(a, pivot, field.times(cancel, a[cell(e.i, e.j)]), field);
  }
  return scales ? with_forest_of_ones(a, field) : a;
}

}  // namespace judge
