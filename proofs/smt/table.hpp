// Reads a table. It forgives spacing and order, which cannot change the meaning, and never drops a possible row.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "proofs/smt/row.hpp"

namespace smt {

// Both throw Unusable or PastLimit.
Row read_row(std::string_view text);
// `-` is standard input. Lines of prose are named on `warnings`.
std::vector<Row> read_table(const std::string& path, std::ostream& warnings);

}  // namespace smt
