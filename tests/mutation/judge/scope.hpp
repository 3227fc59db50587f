// The SCOPE of a table or a count, and the matrices in it.
#pragma once

#include "tests/mutation/judge/space.hpp"
#include "tests/oracle/oracle.hpp"

namespace judge {

constexpr int kLargestRow = 8;

struct Scope {
  int n = 0;
  bool connected = false;
  int shard = 1;
  int shards = 1;
  int cut = 1;
  std::optional<Row> chains;
  Words space;

  explicit Scope(const Words& words);

  bool contains(const oracle::Entries& a) const;
  // For a scope without a partition.
  bool contains(const Space& within, const Square& a) const;
};

}  // namespace judge
