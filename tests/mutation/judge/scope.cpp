#include "tests/mutation/judge/scope.hpp"

namespace judge {

Scope::Scope(const Words& words) {
  well_formed(words.size() >= 2 && (words[1] == "connected" || words[1] == "all"));
  n = number(words[0]);
  within_reach(n <= kLargestRow);
  connected = words[1] == "connected";
  std::size_t next = 2;
  if (words.size() >= 6 && words[2] == "shard" && words[4] == "cut") {
    const Words fraction = split(words[3], "/");
    well_formed(fraction.size() == 2);
    shard = number(fraction[0]);
    shards = number(fraction[1]);
    cut = number(words[5]);
    next = 6;
  }
  well_formed(1 <= shard && shard <= shards && 1 <= cut && cut <= n);
  Words rest(words.begin() + static_cast<std::ptrdiff_t>(next), words.end());
  space = take_space(rest);
  if (rest.empty()) return;
  chains = Row::parse(join(words, " ", next + 1) + ": -");
  well_formed(words[next] == "partition" && chains->n == n && !chains->listed);
}

bool Scope::contains(const oracle::Entries& a) const {
  for (int i = 0; chains && i < n; i++) {
    int j = i + 1;
    while (j < n && a[oracle::slot(n, i, j)] == 0) j++;
    if (chains->successor(i + 1) != (j < n ? j + 1 : 0)) return false;
  }
  long long h = 1;
  for (const char entry : a.substr(0, static_cast<std::size_t>(cut * (cut - 1) / 2)))
    h = (48271 * h + (entry != 0 ? 1 : 0)) % 2147483647;
  return h % shards + 1 == shard && (!connected || oracle::is_connected(n, a));
}

bool Scope::contains(const Space& within, const Square& a) const {
  long long h = 1;
  for (const Arc e : within.positions()) {
    if (e.i > n - cut) h = (48271 * h + (a[within.cell(e.i, e.j)] != 0 ? 1 : 0)) % 2147483647;
  }
  return h % shards + 1 == shard && (!connected || within.is_connected(a));
}

}  // namespace judge
