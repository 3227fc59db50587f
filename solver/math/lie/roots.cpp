#include "solver/math/lie/roots.hpp"

#include <fmt/format.h>
#include <gmpxx.h>

#include <algorithm>
#include <cctype>
#include <numeric>
#include <set>

#include "solver/base/error.hpp"
#include "solver/base/position.hpp"
#include "solver/base/text.hpp"

namespace belitskii {
namespace {

void require_known(LieType type) {
  const auto [letter, rank] = type;
  const bool classical = letter >= 'A' && letter <= 'D' && rank >= std::vector{1, 2, 2, 4}[ix(letter - 'A')];
  if (!classical && !std::set<std::string>{"E6", "E7", "E8", "F4", "G2"}.contains(to_string(type))) {
    throw InputError("there is no type " + in_quotes(to_string(type)) +
                     "; the types are A from rank 1, B and C from 2, D from 4, E6, E7, E8, F4 and G2");
  }
  const long n = rank;
  const long roots = letter == 'A' ? n * (n + 1) / 2 : letter == 'D' ? n * (n - 1) : n * n;
  if (classical && roots > kMaxPositiveRoots) {
    throw LimitError(
        fmt::format("{} has {} positive roots, and the limit is {}", to_string(type), roots, kMaxPositiveRoots));
  }
}

// With Bourbaki's numbering of the simple roots, here from 0.
std::vector<std::vector<int>> gram_matrix(LieType type) {
  const int n = type.rank;
  std::vector<int> norms(ix(n), 2);
  if (type.letter == 'B') std::fill(norms.begin(), norms.end() - 1, 4);
  if (type.letter == 'C') norms.back() = 4;
  if (type.letter == 'F') norms = {4, 4, 2, 2};
  if (type.letter == 'G') norms = {2, 6};
  std::vector gram(ix(n), std::vector<int>(ix(n)));
  for (int i = 0; i < n; i++) {
    gram[ix(i)][ix(i)] = norms[ix(i)];
    const bool skips = (type.letter == 'D' && i == n - 1) || (type.letter == 'E' && i <= 2);
    int neighbour = skips ? i - 2 : i - 1;
    if (type.letter == 'E' && i == 1) neighbour = 3;
    if (neighbour < 0) continue;
    const int product = -std::max(norms[ix(i)], norms[ix(neighbour)]) / 2;
    gram[ix(i)][ix(neighbour)] = gram[ix(neighbour)][ix(i)] = product;
  }
  return gram;
}

}  // namespace

LieType parse_type(std::string_view text) {
  std::string name(trim(text));
  std::erase_if(name, [](char c) { return c == '_' || c == '{' || c == '}'; });
  constexpr std::size_t kLongest = 7;
  if (name.size() < 2 || name.size() > kLongest || !is_digits(name.substr(1))) {
    throw InputError(in_quotes(text) + " is not a type; give one letter from A to G and a rank, such as E7");
  }
  const LieType type{static_cast<char>(std::toupper(static_cast<unsigned char>(name[0]))), std::stoi(name.substr(1))};
  require_known(type);
  return type;
}

std::string to_string(LieType type) { return type.letter + std::to_string(type.rank); }

std::vector<int> bad_primes(LieType type) {
  const RootSystem roots(type);
  std::vector<int> primes;
  for (const int p : {2, 3, 5}) {
    if (std::ranges::any_of(roots.highest(), [&](int c) { return c % p == 0; })) primes.push_back(p);
  }
  return primes;
}

RootSystem::RootSystem(LieType type) {
  require_known(type);
  gram_ = gram_matrix(type);
  find_roots();
  for (int sum = type.rank; sum < size(); sum++) find_constants(sum);
}

int RootSystem::product(const Root& x, const Root& y) const {
  int sum = 0;
  for (std::size_t i = 0; i < x.size(); i++) {
    for (std::size_t j = 0; j < y.size(); j++) sum += x[i] * gram_[i][j] * y[j];
  }
  return sum;
}

int RootSystem::norm(int a) const { return product(roots_[ix(a)], roots_[ix(a)]); }

// Each positive root is reached from a simple one by simple reflections that raise its height.
void RootSystem::find_roots() {
  const std::size_t rank = gram_.size();
  for (std::size_t i = 0; i < rank; i++) roots_.emplace_back(rank)[i] = 1;
  for (std::size_t next = 0; next < roots_.size(); next++) {
    for (std::size_t i = 0; i < rank; i++) {
      Root image = roots_[next];
      const int rise = -2 * product(image, roots_[i]) / gram_[i][i];
      image[i] += rise;
      if (rise > 0 && std::ranges::find(roots_, image) == roots_.end()) roots_.push_back(image);
    }
  }
  const auto height = [](const Root& root) { return std::accumulate(root.begin(), root.end(), 0); };
  std::ranges::sort(
      roots_, [&](const Root& x, const Root& y) { return height(x) != height(y) ? height(x) < height(y) : x > y; });
  for (int a = 0; a < size(); a++) numbers_[roots_[ix(a)]] = a;
}

std::optional<int> RootSystem::combination(int a, int times, int b) const {
  Root root = roots_[ix(a)];
  for (std::size_t i = 0; i < root.size(); i++) root[i] += times * roots_[ix(b)][i];
  const auto found = numbers_.find(root);
  return found == numbers_.end() ? std::nullopt : std::optional(found->second);
}

// The first pair (r, s) with this sum gets a positive constant, and r is simple. The others follow from the identity
// for four roots that add up to zero (R. W. Carter, Simple Groups of Lie Type, Theorem 4.1.2).
void RootSystem::find_constants(int sum) {
  int r = 0;
  while (!combination(sum, -1, r)) r++;
  const int s = combination(sum, -1, r).value();
  int first = 1;
  while (combination(s, -first, r)) first++;
  constants_[{r, s}] = first;
  for (int a = r + 1; a < sum; a++) {
    const int b = combination(sum, -1, a).value_or(-1);
    if (b < a) continue;
    // The share of the root x - r, where y is the other one of a and b.
    const auto share = [&](int x, int y) -> mpq_class {
      const std::optional<int> lower = combination(x, -1, r);
      if (!lower) return 0;
      return mpq_class(constant(r, *lower) * constant(*lower, y) * norm(*lower)) / (norm(x) * norm(s));
    };
    const mpq_class value = (share(a, b) - share(b, a)) * norm(sum) / first;
    constants_[{a, b}] = static_cast<int>(value.get_num().get_si());
  }
}

}  // namespace belitskii
