// Writes the queries as SMT-LIB 2, so that any solver can be asked in Z3's place.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "proofs/smt/query.hpp"

namespace smt {

// Writes one file for each query and its control, and returns their number. Throws Unusable unless the directory is
// new or empty: then nothing is overwritten, and no stale query passes for one of this table's.
std::size_t export_queries(const std::string& directory, const std::vector<Row>& rows,
                           const std::vector<Field>& fields);

}  // namespace smt
