#include "tests/mutation/judge/roots.hpp"

#include <algorithm>
#include <numeric>

namespace judge {
namespace {

constexpr int kLargestRank = 8;

// The simple roots are numbered from 1.
struct Diagram {
  char letter;
  int n;

  bool exists() const {
    if (letter == 'E') return 6 <= n && n <= 8;
    if (letter == 'F' || letter == 'G') return n == (letter == 'F' ? 4 : 2);
    return 'A' <= letter && letter <= 'D' && n >= (letter == 'A' ? 1 : letter == 'D' ? 4 : 2);
  }

  // For i < j.
  bool joins(int i, int j) const {
    if (letter == 'D' && j == n) return i == n - 2;
    return j == i + (letter == 'E' && i <= 2 ? 2 : 1);
  }

  int squared_length(int i) const {
    if (letter == 'G' && i == 2) return 6;
    return (letter == 'B' && i < n) || (letter == 'C' && i == n) || (letter == 'F' && i <= 2) ? 4 : 2;
  }

  std::vector<int> reflected(std::vector<int> root, int i) const {
    int twice_the_product = 0;
    for (int j = 1; const int c : root) {
      if (j == i) twice_the_product += 2 * c * squared_length(i);
      if (joins(std::min(i, j), std::max(i, j)))
        twice_the_product -= c * std::max(squared_length(i), squared_length(j));
      j++;
    }
    root[static_cast<std::size_t>(i - 1)] -= twice_the_product / squared_length(i);
    return root;
  }
};

int height(const std::vector<int>& root) { return std::accumulate(root.begin(), root.end(), 0); }

std::vector<int> plus_multiple(std::vector<int> root, int times, const std::vector<int>& other) {
  for (std::size_t i = 0; i < root.size(); i++) root[i] += times * other[i];
  return root;
}

}  // namespace

RootSystem::RootSystem(const std::string& type) {
  const Diagram diagram{type[0], number(type.substr(1))};
  well_formed(diagram.exists());
  within_reach(diagram.n <= kLargestRank);
  const auto n = static_cast<std::size_t>(diagram.n);
  std::vector<Root> waiting(n, Root(n));
  for (std::size_t i = 0; i < n; i++) waiting[i][i] = 1;
  while (!waiting.empty()) {
    const Root root = waiting.back();
    waiting.pop_back();
    if (!roots_.insert(root).second) continue;
    if (height(root) > 0) positive_.push_back(root);
    for (int i = 1; i <= diagram.n; i++) waiting.push_back(diagram.reflected(root, i));
  }
  std::sort(positive_.begin(), positive_.end(),
            [](const Root& x, const Root& y) { return height(x) != height(y) ? height(x) < height(y) : x > y; });
}

std::set<int> RootSystem::bad_primes() const {
  std::set<int> bad;
  for (const int p : {2, 3, 5}) {
    if (std::ranges::any_of(positive_.back(), [p](int c) { return c % p == 0; })) bad.insert(p);
  }
  return bad;
}

bool RootSystem::fits(const Brackets& brackets) const {
  std::map<Root, int> index;
  for (int k = 1; const Root& root : positive_) index[root] = k++;
  Brackets expected;
  for (const auto& [first, a] : index) {
    for (const auto& [second, b] : index) {
      const auto sum = index.find(plus_multiple(second, 1, first));
      if (a >= b || sum == index.end()) continue;
      int p = 3;  // no string of roots is longer
      while (!roots_.contains(plus_multiple(second, -p, first))) p--;
      expected[{a, b, sum->second}] = p + 1;
    }
  }
  Brackets sizes = brackets;
  for (auto& [at, c] : sizes) c = std::abs(c);
  return sizes == expected;
}

}  // namespace judge
