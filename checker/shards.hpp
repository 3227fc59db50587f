// From shards to a whole table: the statement that they cover, and the receipts of shards that were checked separately.
#pragma once

#include "table.hpp"

namespace checker {

// Rejects unless the shards cover. Returns the statement about all their rows together.
inline std::string cover(const std::vector<Receipt>& shards) {
  std::vector<Scope> scopes;
  std::uint64_t rows = 0, conditional = 0;
  for (const Receipt& shard : shards) {
    scopes.push_back(shard.scope);
    rows += shard.rows;
    conditional += shard.conditional;
  }
  Scope scope = scopes.at(0);
  if (const std::optional<rules::Gap> gap = rules::cover(scopes)) {
    if (gap->why == rules::Gap::missing)
      fail(rejected, shards[0].table, "shards", "shard ", gap->which, " of ", scope.shards, " is missing");
    const Receipt& shard = shards[gap->which];
    if (gap->why == rules::Gap::repeated)
      fail(rejected, shard.table, "shards", "shard ", shard.scope.shard, " is repeated");
    fail(rejected, shard.table, "shards", "the scope ", quote(spell(shard.scope)), " does not belong with ",
         quote(spell(scope)));
  }
  scope.shard = 0;
  return join("The shards 1 to ", scope.shards, " cover the scope ", spell(scope), ":\n",
              describe(scope, join("a row of their tables (", rows, " in all)"), conditional));
}

// Rejects unless the saved output has the receipt of this table, and the table is a shard.
inline Receipt read_receipt(Reader& saved, Reader& table) {
  Scope scope;
  std::string line;
  std::string where;
  saved.locate([&] {
    bool verdict_last = false;
    for (; !saved.at_end_of_file(); saved.next_line()) {
      verdict_last = saved.line() == "s VERIFIED";
      if (!saved.line().starts_with("receipt ")) continue;
      require(line.empty(), "receipt", "there is a second receipt");
      line = saved.line();
      where = saved.where();
      for (int token = 0; token < 3; ++token) saved.take();
      scope = read_scope(saved);
      require(scope.shard != 0, "receipt", "the scope is not a shard");
    }
    require(verdict_last, "receipt", "the last line is not 's VERIFIED'");
    require(!line.empty(), "receipt", "there is no receipt");
  });
  Receipt actual = Table(table, scope).receipt();
  if (actual.line() != line)
    fail(rejected, where, "receipt", "that of ", table.name(), " would be ", quote(actual.line()));
  return actual;
}

}  // namespace checker
