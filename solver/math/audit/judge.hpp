// The rows that a table gives for one graph type, against the parameter values for which that type is canonical.
#pragma once

#include <vector>

#include "solver/math/audit/finding.hpp"

namespace belitskii::audit {

// A readable row, and what becomes of it.
struct Judged {
  std::size_t line = 0;
  Row row;
  std::optional<Finding> finding = {};
};

// `truth` is where the type is canonical, and is not empty. Each row gets at most one finding, and with the corrections
// the rows list each canonical matrix once. In a partial table, a type that takes several rows need not have them all.
// All three throw LimitError.
void judge_rows(const std::vector<Judged*>& rows, const Row& type, const Region& truth, bool partial);

// For a row that has no canonical matrix.
Finding not_canonical(const Judged& listed);

// For a row whose graph is not connected.
Finding decomposable(const Judged& listed, const Row& type, const Region& truth);

// "Its graph has the components {1,2} and {3}, ..."
std::string explain_components(int n, const std::vector<Position>& arcs);

Finding missing(const Row& row);

}  // namespace belitskii::audit
