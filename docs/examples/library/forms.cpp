#include <belitskii/belitskii.hpp>
#include <iostream>

int main() {
  for (const belitskii::Row& row : belitskii::classify({.n = 7})) {
    if (!row.parameters().empty()) std::cout << to_string(row) << '\n';
  }
}
