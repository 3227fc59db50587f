// ESOs and weighted graphs as text.
#pragma once

#include <string>
#include <string_view>

#include "solver/math/graph/partition.hpp"
#include "solver/math/reduce/eso.hpp"

namespace belitskii {

// "24=3", "2,4=3" or the paper's "O_{2,4}^{3}". Without a coefficient, it is 1. Errors quote the text.
Eso parse_eso(std::string_view text, int n, Field field);

// "O_{2,4}^{3}"
std::string eso_text(const Eso& eso);

// "124|37|56: 25=-1|14=3|17" for a matrix in QU_n, where Q has this partition. Empty for any other matrix.
std::string weighted_graph_text(const Matrix& a, const Partition& partition);

}  // namespace belitskii
