// The WALK of a `claim table` or a `claim count`. A proof does not say which matrix each line is about, so a reader has
// to walk the tree too.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/math/graph/scope.hpp"
#include "solver/text/explain/wording.hpp"

namespace belitskii {

struct TableCounts {
  std::int64_t cases = 0;
  std::int64_t rows = 0;
  std::int64_t rows_with_conditions = 0;
  std::int64_t kept = 0;
  std::int64_t kept_unchanged = 0;  // by an invariant of one term
  std::int64_t removed = 0;
  std::int64_t covered = 0;
  std::int64_t out_of_scope = 0;
  std::int64_t impossible = 0;
  std::int64_t splits = 0;
  std::size_t longest_sequence = 0;
  std::size_t most_parameters = 0;
};

// The matrices that start with some arcs, and where the next arc can be.
struct TableCase {
  std::vector<WeightedArc> arcs = {};
  Conditions conditions = {};
  Steps steps = {};
  std::vector<Position> covered = {};
  std::vector<Position> out_of_scope = {};  // an arc there would be
  std::optional<Row> row = {};              // with no further arc, if that is in scope
  std::string points = {};                  // in a count, how many that row has, if it has conditions
  std::optional<Position> last = {};        // else, zeros up to here are out of scope
};

struct TableWalk {
  TableCounts counts;
  std::vector<TableCase> cases;  // in the order in which they start
};

struct WalkOptions {
  bool record = false;    // the cases, and not only their numbers
  bool counting = false;  // then no position is fixed, and a row with conditions has its POINTS
};

// `cut` is the C of a shard.
TableWalk walk_table(Reader& reader, const Scope& scope, int cut, WalkOptions options);

}  // namespace belitskii
