// The one spelling of a polynomial.
#pragma once

#include <string>
#include <vector>

#include "solver/numbers/polynomial/polynomial.hpp"

namespace belitskii {

// The name of each variable.
using Names = std::vector<std::string>;

// a to z, then p27, p28 and so on: the names of a table's parameters.
const Names& standard_names();

// Expanded and without spaces, as tables and certificates want it: a*b^2-3*a+1.
std::string to_string(const Polynomial& p, const Names& names = standard_names());

// Of a polynomial in variable 0, from the constant up.
std::vector<std::string> coefficient_texts(const Polynomial& p);

}  // namespace belitskii
