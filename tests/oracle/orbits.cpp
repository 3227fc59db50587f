#include "tests/oracle/oracle.hpp"

namespace oracle {
namespace {

// Conjugates by I + E_k,k+1.
Entries sheared(int n, int p, Entries a, int k) {
  for (int j = k + 2; j < n; j++) a[slot(n, k, j)] = static_cast<char>((a[slot(n, k, j)] + a[slot(n, k + 1, j)]) % p);
  for (int i = 0; i < k; i++)
    a[slot(n, i, k + 1)] = static_cast<char>((a[slot(n, i, k + 1)] + p - a[slot(n, i, k)]) % p);
  return a;
}

// Conjugates by the diagonal matrix with d at k.
Entries scaled(int n, int p, Entries a, int k, int d) {
  int inverse = 1;
  while (inverse * d % p != 1) inverse++;
  for (int j = k + 1; j < n; j++) a[slot(n, k, j)] = static_cast<char>(a[slot(n, k, j)] * d % p);
  for (int i = 0; i < k; i++) a[slot(n, i, k)] = static_cast<char>(a[slot(n, i, k)] * inverse % p);
  return a;
}

}  // namespace

std::vector<Entries> walk_orbits(int n, int p) {
  const auto base = static_cast<std::size_t>(p);
  Entries entries(static_cast<std::size_t>(n * (n - 1) / 2), 0);
  std::size_t total = 1;
  for (std::size_t k = 0; k < entries.size(); k++) total *= base;
  std::vector<bool> seen(total);
  std::vector<Entries> stack;
  const auto reach = [&](Entries a) {
    std::size_t code = 0;
    for (const char entry : a) code = code * base + static_cast<std::size_t>(entry);
    if (!seen[code]) stack.push_back(std::move(a));
    seen[code] = true;
  };
  std::vector<Entries> least;
  for (std::size_t code = 0; code < total; code++) {
    if (seen[code]) continue;
    for (std::size_t k = entries.size(), rest = code; k-- > 0; rest /= base)
      entries[k] = static_cast<char>(rest % base);
    least.push_back(entries);
    for (reach(entries); !stack.empty();) {
      const Entries a = std::move(stack.back());
      stack.pop_back();
      for (int k = 0; k < n; k++) {
        if (k + 1 < n) reach(sheared(n, p, a, k));
        for (int d = 2; d < p; d++) reach(scaled(n, p, a, k, d));
      }
    }
  }
  return least;
}

}  // namespace oracle
