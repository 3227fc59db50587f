// From shards to a whole table: the rule that they cover, and the receipts of shards that were checked separately.
#pragma once

#include "table.hpp"

namespace checker {

// Rejects unless the shards cover. Returns the statement about all their rows together.
inline std::string cover(const std::vector<Receipt>& shards) {
  Scope scope = shards.at(0).scope;
  std::vector<bool> seen(scope.shards + 1);
  std::uint64_t rows = 0, conditional = 0;
  for (const Receipt& shard : shards) {
    scope.shard = shard.scope.shard;
    if (shard.scope != scope) {
      fail(rejected, shard.table, "shards", "the scope ", quote(shard.scope.text()), " does not belong with ",
           quote(shards[0].scope.text()));
    }
    if (seen[scope.shard]) fail(rejected, shard.table, "shards", "shard ", scope.shard, " is repeated");
    seen[scope.shard] = true;
    rows += shard.rows;
    conditional += shard.conditional;
  }
  for (unsigned i = 1; i <= scope.shards; ++i) {
    if (!seen[i]) fail(rejected, shards[0].table, "shards", "shard ", i, " of ", scope.shards, " is missing");
  }
  scope.shard = 0;
  return join("The shards 1 to ", scope.shards, " cover the scope ", scope.text(), ":\n",
              scope.statement(join("a row of their tables (", rows, " in all)"), conditional));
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
