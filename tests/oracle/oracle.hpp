// Canonical forms over a small prime field, found without any code of the solver or the checker.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace oracle {

// The entries above the diagonal in Belitskii's order, a byte each.
using Entries = std::string;

// Where (i,j) stands in Entries, with vertices from 0.
constexpr std::size_t slot(int n, int i, int j) {
  return static_cast<std::size_t>((n - 1 - i) * (n - 2 - i) / 2 + j - i - 1);
}

// The least matrix of each B_n-orbit, in ascending order. It visits all of N_n(F_p), and uses no theory.
std::vector<Entries> walk_orbits(int n, int p);

// The same list by plain linear algebra, which reaches much further.
std::vector<Entries> enumerate(int n, int p, bool connected_only);

bool is_connected(int n, const Entries& entries);

// The matrices over F_p that match a well-formed row.
std::vector<Entries> members(const std::string& row, int p);
// Those of all the rows in ascending order, with any repeats.
std::vector<Entries> members(const std::vector<std::string>& rows, int p);

}  // namespace oracle
