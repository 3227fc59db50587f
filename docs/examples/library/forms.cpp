#include <iostream>

#include "solver/graph/row_notation.hpp"
#include "solver/search/classify.hpp"

int main() {
  for (const belitskii::Row& row : belitskii::classify({.n = 7})) {
    if (!row.parameters().empty()) std::cout << to_string(row) << '\n';
  }
}
