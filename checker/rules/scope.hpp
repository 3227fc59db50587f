// Scopes, the shard of a matrix, and the rule that shards cover.
#pragma once

#include <optional>

#include "space.hpp"

namespace checker::rules {

// Entry i is the vertex after i in its chain, or 0. Entry 0 is not used.
using Chains = std::vector<unsigned>;

// A SPACE as it is spelled, since only then do two agree.
struct SpaceName {
  Kind kind = Kind::plain;
  std::string poset = {};  // or empty, for the chain

  bool operator==(const SpaceName&) const = default;
};

struct Scope {
  unsigned n = 0;
  bool connected = true;
  unsigned shard = 0, shards = 0, cut = 0;  // I, K and C, or all zero
  std::string partition = {};               // as it is spelled, or empty
  Chains chains = {};
  SpaceName space = {};

  bool operator==(const Scope&) const = default;
};

inline std::uint64_t next_hash(std::uint64_t h, bool arc) { return (48271 * h + (arc ? 1 : 0)) % 2147483647; }
inline bool in_shard(const Scope& scope, std::uint64_t h) { return h % scope.shards + 1 == scope.shard; }

struct Gap {
  enum { foreign, repeated, missing } why;
  std::size_t which;  // the index of a scope, or the I that is missing
};

// There is at least one scope, and each is a shard.
inline std::optional<Gap> cover(const std::vector<Scope>& scopes) {
  Scope common = scopes.at(0);
  std::vector<bool> seen(common.shards + 1);
  for (std::size_t k = 0; k < scopes.size(); ++k) {
    common.shard = scopes[k].shard;
    if (scopes[k] != common) return Gap{Gap::foreign, k};
    if (seen[common.shard]) return Gap{Gap::repeated, k};
    seen[common.shard] = true;
  }
  for (unsigned i = 1; i <= common.shards; ++i) {
    if (!seen[i]) return Gap{Gap::missing, i};
  }
  return std::nullopt;
}

}  // namespace checker::rules
