// A table as one offline web page.
#pragma once

#include <string>
#include <vector>

#include "solver/math/graph/row.hpp"
#include "solver/math/graph/scope.hpp"

namespace belitskii {

// Every row's picture, matrix, conditions and orbit dimension, with filters by partition and by number of parameters.
// The rows must be canonical.
std::string html_page(const Scope& scope, const std::vector<Row>& rows);

}  // namespace belitskii
