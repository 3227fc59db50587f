// Statements about rows and tables, against the oracle's lists of all canonical matrices.
#include <algorithm>
#include <array>

#include "tests/mutation/judge/claims.hpp"
#include "tests/mutation/judge/row.hpp"
#include "tests/oracle/oracle.hpp"

namespace judge {
namespace {

using Forms = std::vector<oracle::Entries>;

constexpr std::array kPrimes{2, 3, 5, 7};
constexpr int kLargestRow = 8;

const Forms& all_canonical(int n, int p) {
  static std::map<std::pair<int, int>, Forms> known;
  Forms& forms = known[{n, p}];
  if (forms.empty()) forms = oracle::enumerate(n, p, false);
  return forms;
}

std::size_t parameters(const Row& row) {
  return static_cast<std::size_t>(
      std::count_if(row.arcs.begin(), row.arcs.end(), [](const auto& arc) { return !arc.second.empty(); }));
}

Row small_row(const std::string& text) {
  Row row = Row::parse(text);
  within_reach(row.n <= kLargestRow && parameters(row) <= 4);
  return row;
}

struct Scope {
  int n = 0;
  bool connected = false;
  int shard = 1;
  int shards = 1;
  int cut = 1;
  std::optional<Row> chains;

  explicit Scope(const Words& words) {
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
    if (next == words.size()) return;
    chains = Row::parse(join(words, " ", next + 1) + ": -");
    well_formed(words[next] == "partition" && chains->n == n);
  }

  bool contains(const oracle::Entries& a) const {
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
};

}  // namespace

bool table_holds(const Words& scope, Words table) {
  const Scope claimed(scope);
  const bool stated = !table.empty() && table[0].starts_with("scope");
  well_formed((stated ? join(words_of(table[0])) : "scope " + scope[0] + " connected") == "scope " + join(scope));
  if (stated) table.erase(table.begin());
  if (!std::all_of(table.begin(), table.end(), [&](const std::string& row) { return small_row(row).n == claimed.n; }))
    return false;
  return std::all_of(kPrimes.begin(), kPrimes.end(), [&](int p) {
    Forms expected;
    const auto& all = all_canonical(claimed.n, p);
    std::copy_if(all.begin(), all.end(), std::back_inserter(expected),
                 [&](const oracle::Entries& a) { return claimed.contains(a); });
    return oracle::members(table, p) == expected;
  });
}

bool row_holds(const std::string& text, bool canonical) {
  const Row row = small_row(text);
  const std::vector<Arc> closing = row.closing_cycles();
  const auto unnamed = [&](Arc arc) { return row.arcs.at(arc).empty(); };
  if (canonical && (closing.size() != parameters(row) || std::any_of(closing.begin(), closing.end(), unnamed)))
    return false;
  return std::all_of(kPrimes.begin(), kPrimes.end(), [&](int p) {
    const auto members = oracle::members(text, p);
    const auto& all = all_canonical(row.n, p);
    return std::all_of(members.begin(), members.end(), [&](const oracle::Entries& a) {
      return std::binary_search(all.begin(), all.end(), a) == canonical;
    });
  });
}

}  // namespace judge
