#include "tests/mutation/judge/algebra.hpp"

#include <algorithm>

#include "tests/mutation/judge/roots.hpp"
#include "tests/mutation/judge/space.hpp"

namespace judge {
namespace {

constexpr int kLargestPattern = 12;
constexpr int kLargestDimension = 120;

Brackets matrix_brackets(const std::vector<Arc>& basis) {
  std::map<Arc, int> index;
  for (int k = 1; const Arc e : basis) index[e] = k++;
  Brackets brackets;
  for (const auto& [left, a] : index) {
    for (const auto& [right, b] : index) {
      if (left.j == right.i) brackets[{std::min(a, b), std::max(a, b), index.at({left.i, right.j})}] = a < b ? 1 : -1;
    }
  }
  return brackets;
}

Brackets written_brackets(const Words& lines, int dimension) {
  Brackets brackets;
  for (std::size_t k = 0; k < lines.size(); k++) {
    const Words words = words_of(lines[k]);
    if (words[0] != "bracket") continue;
    well_formed(words.size() == 5 && k == brackets.size());
    const Triple at{number(words[1]), number(words[2]), number(words[3])};
    const int c = words[4].starts_with('-') ? -number(words[4].substr(1)) : number(words[4]);
    well_formed(1 <= at[0] && at[0] < at[1] && at[1] <= dimension && 1 <= at[2] && at[2] <= dimension && c != 0);
    well_formed(brackets.empty() || brackets.rbegin()->first < at);
    brackets[at] = c;
  }
  return brackets;
}

}  // namespace

Algebra::Algebra(Words subject, const Words& lines) {
  by_dimension = subject.size() > 2 && join(subject, " ", subject.size() - 2) == "by dimension";
  if (by_dimension) subject.resize(subject.size() - 2);
  well_formed(subject.size() == 2 || (subject.size() == 4 && subject[0] == "pattern" && subject[2] == "poset"));
  if (subject[0] == "pattern") {
    const int n = number(subject[1]);
    well_formed(n >= 1 && written_brackets(lines, 0).empty());
    within_reach(n <= kLargestPattern);
    subject[0] = "space";
    subject[1] = "nilpotent";
    const Space space(subject, n);
    dimension = static_cast<int>(space.positions().size());
    brackets = matrix_brackets(space.positions());
    return;
  }
  if (subject[0] == "type") {
    type = subject[1];
    dimension = RootSystem(type).positive_roots();
    excluded = RootSystem(type).bad_primes();
  } else {
    well_formed(subject[0] == "algebra");
    dimension = number(subject[1]);
  }
  within_reach(dimension <= kLargestDimension);
  brackets = written_brackets(lines, dimension);
}

// The cyclic sum of [[a,b],c] is alternating, so it is kept for a < b < c alone.
bool Algebra::meets_jacobi() const {
  std::map<std::array<int, 4>, std::int64_t> sums;
  for (const auto& [inner, x] : brackets) {
    const auto [a, b, k] = inner;
    for (const auto& [outer, y] : brackets) {
      if (outer[0] != k && outer[1] != k) continue;
      const int c = outer[0] + outer[1] - k;
      if (c == a || c == b) continue;
      Triple sorted{a, b, c};
      std::sort(sorted.begin(), sorted.end());
      sums[{sorted[0], sorted[1], sorted[2], outer[2]}] += (outer[0] == k ? x : -x) * (sorted[1] == c ? -y : y);
    }
  }
  return std::all_of(sums.begin(), sums.end(), [](const auto& sum) { return sum.second == 0; });
}

// Without a cycle, no path has as many edges as there are vectors.
bool Algebra::is_nilpotent() const {
  std::set<int> ends;
  for (int v = 1; v <= dimension; v++) ends.insert(v);
  for (int edges = 0; edges < dimension; edges++) {
    std::set<int> next;
    for (const auto& [at, c] : brackets) {
      if (ends.contains(at[0]) || ends.contains(at[1])) next.insert(at[2]);
    }
    ends = next;
  }
  return ends.empty();
}

}  // namespace judge
