// Polynomials as text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/numbers/polynomial/polynomial.hpp"

namespace belitskii {

// The name of each variable.
using Names = std::vector<std::string>;

// a to z, then p27, p28 and so on: the names of a table's parameters.
const Names& standard_names();

// Expanded and without spaces, as tables and certificates want it: a*b^2-3*a+1.
std::string to_string(const Polynomial& p, const Names& names = standard_names());

// Without the stars, and with subscripts and exponents in braces.
std::string to_latex(const Polynomial& p, const Names& names = standard_names());
std::string name_to_latex(std::string_view name);

constexpr int kMaxWrittenDegree = 100;
constexpr int kMaxWrittenTerms = 2000;
constexpr int kMaxWrittenDigits = 1000;

// Reads integers, names, + - * ^ and parentheses. Throws InputError, or LimitError past the limits above.
Polynomial parse_polynomial(std::string_view text, const Names& names = standard_names());

}  // namespace belitskii
