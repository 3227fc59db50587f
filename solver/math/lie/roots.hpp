// The irreducible root systems, and the constants of a Chevalley basis.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace belitskii {

constexpr int kMaxPositiveRoots = 256;

struct LieType {
  char letter = 'A';
  int rank = 1;
};

// "E7", "e7" or "E_7". Throws InputError if there is no such type, and LimitError if it has too many roots.
LieType parse_type(std::string_view text);
std::string to_string(LieType type);
// The primes that divide a coefficient of the highest root.
std::vector<int> bad_primes(LieType type);

// The positive roots, numbered from 0 as docs/count-certificates.md numbers them from 1.
class RootSystem {
 public:
  explicit RootSystem(LieType type);

  int size() const { return static_cast<int>(roots_.size()); }
  std::optional<int> sum(int a, int b) const { return combination(a, 1, b); }
  // The N of [e_a, e_b] = N e_(a+b). The sum must be a root.
  int constant(int a, int b) const { return a < b ? constants_.at({a, b}) : -constants_.at({b, a}); }
  const std::vector<int>& highest() const { return roots_.back(); }

 private:
  using Root = std::vector<int>;  // the coefficients of the simple roots

  int product(const Root& x, const Root& y) const;
  int norm(int a) const;
  void find_roots();
  // The positive root a + times * b.
  std::optional<int> combination(int a, int times, int b) const;
  void find_constants(int sum);

  std::vector<std::vector<int>> gram_;  // the products of the simple roots
  std::vector<Root> roots_;
  std::map<Root, int> numbers_;
  std::map<std::pair<int, int>, int> constants_;
};

}  // namespace belitskii
