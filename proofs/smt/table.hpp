// Reads a table. It forgives spacing and order, which cannot change the meaning, and never drops a possible row.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proofs/smt/row.hpp"

namespace smt {

// What --space and --poset say. They serve the rows before any scope line, and each scope line must agree with them.
struct SpaceOptions {
  std::optional<Space::Kind> kind;
  std::optional<Poset> poset;
};

// All three throw Unusable or PastLimit.
Row read_row(std::string_view text, const Space& space = {});
// A list of relations, or the name of a file that holds one.
Poset read_poset_option(const std::string& argument);
// `-` is standard input. Lines of prose are named on `warnings`.
std::vector<Row> read_table(const std::string& path, std::ostream& warnings, const SpaceOptions& options = {});

}  // namespace smt
