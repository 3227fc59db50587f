// Which canonical forms a table lists.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "solver/math/graph/space.hpp"

namespace belitskii {

constexpr int kMaxTableSize = 64;
constexpr int kMaxShards = 1000000;

struct Shard {
  int index = 1;  // from 1 to count
  int count = 1;
};

struct Scope {
  int n = 1;
  bool connected = true;
  std::optional<Partition> partition = {};
  std::optional<Shard> shard = {};
  Space space = {};

  // The forms are dealt out to the shards by the arcs in this many rows, from the bottom.
  int cut() const;
  // Whether a table needs no scope line to say this.
  bool is_plain() const { return connected && !partition && !shard && space.is_plain(); }
};

// Throws InputError unless n, the shard, the partition and the space fit together, and LimitError past the limits
// above.
void require_valid(const Scope& scope);

// "3/8". Throws as require_valid does.
Shard parse_shard(std::string_view text);

// As in a claim: "8 all shard 1/4 cut 6 partition 123|478|56".
std::string to_string(const Scope& scope);
// For people: "the indecomposable canonical forms for n = 8".
std::string describe(const Scope& scope);

}  // namespace belitskii
