// The classification of N_n, over every field at once.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "solver/graph/row.hpp"
#include "solver/search/scope.hpp"

namespace belitskii {

// Each is called with whole lines, one call at a time, in an order that does not depend on the number of threads.
struct TableSinks {
  std::function<void(std::string_view)> rows;
  std::function<void(std::string_view)>
      proof;                             // the lines between the claim and "end"; leave it empty to skip the work
  std::function<void(double)> progress;  // the estimated fraction done; may be empty
};

// Streams the table in the order of the search. 0 threads means all cores.
void classify(const Scope& scope, const TableSinks& sinks, int threads = 0);

// The whole table in memory, sorted by listed_before.
std::vector<Row> classify(const Scope& scope, int threads = 0);

}  // namespace belitskii
