// A row with at most nine vertices, as its arcs and its conditions.
#pragma once

#include <map>
#include <utility>

#include "tests/mutation/judge/text.hpp"

namespace judge {

struct Arc {
  int i = 0;
  int j = 0;

  // Belitskii's order.
  bool operator<(const Arc& other) const { return std::pair(other.i, j) < std::pair(i, other.j); }
};

struct Row {
  int n = 0;
  std::map<Arc, std::string> arcs;  // each with its parameter, or empty
  Words conditions;
  bool listed = false;  // whether it is spelled as with a SPACE

  // Takes only the one spelling.
  static Row parse(const std::string& text);
  // Unless it is listed, well formed only if the first arcs of the rows lie in different columns.
  std::string text() const;

  // The column of the first arc in row i, or 0.
  int successor(int i) const;
  std::vector<Arc> closing_cycles() const;
};

}  // namespace judge
