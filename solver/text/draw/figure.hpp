// What a picture shows: the weighted graph of a row or a matrix, with its chains, before any geometry.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "solver/math/graph/row.hpp"

namespace belitskii {

// A longer weight is shown with "..." for its middle.
constexpr std::size_t kMaxLabelLength = 40;

struct Figure {
  struct Arc {
    Position at;         // a loop if i = j, and from right to left if i > j
    std::string weight;  // empty for the weight 1
  };

  Partition partition;
  std::vector<Arc> arcs;
  std::string caption;

  bool is_extra(const Arc& arc) const { return partition.successor(arc.at.i) != arc.at.j; }
};

// With the row as its caption.
Figure figure_of(const Row& row);

// Any square matrix, from the text of its entries, where "0" is no arc. From the bottom up, the first arc of each row
// above the diagonal is a chain arc, unless a chain arc already ends there. In QU_n these are the arcs of Q.
Figure figure_of(const std::vector<std::vector<std::string>>& entries);

}  // namespace belitskii
