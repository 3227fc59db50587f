// From shards to a whole table: the rule that they cover, and the receipts of shards that were checked separately.
#pragma once

#include "table.hpp"

namespace checker {

// Rejects unless the shards cover. Returns the statement about all their rows together.
std::string cover(const std::vector<Receipt>& shards);

// Rejects unless the saved output has the receipt of this table, and the table is a shard.
Receipt read_receipt(Reader& saved, Reader& table);

}  // namespace checker
