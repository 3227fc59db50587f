// Partitions, rows and scopes, each in its one spelling.
#pragma once

#include "facts.hpp"
#include "matrix.hpp"

namespace checker {

// Entry i is the vertex after i in its chain, or 0. Entry 0 is not used.
using Chains = std::vector<unsigned>;

// Returns the row's matrix, declares its parameters and assumes its conditions.
Matrix parse_row(std::string_view text, Ring& ring, Facts& facts);

struct Scope {
  unsigned n = 0;
  bool connected = true;
  unsigned shard = 0, shards = 0, cut = 0;  // I, K and C, or all zero
  std::string partition;                    // or empty
  Chains chains;

  bool operator==(const Scope&) const = default;
  std::string text() const;
  // What is said of a table with this scope, whose rows are called `rows`.
  std::string statement(const std::string& rows) const;
};

// Takes the rest of the line.
Scope read_scope(Reader& in);

}  // namespace checker
