// Matrices in the syntax of other systems. The readers take all of it back.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/numbers/field/matrix.hpp"
#include "solver/numbers/field/symbolic_matrix.hpp"

namespace belitskii {

enum class Syntax { kText, kJson, kLatex, kGap, kMaple, kMathematica, kSage };

// "text", "json", "latex", "gap", "maple", "mathematica" and "sage"
const std::vector<std::string>& syntax_names();
// Throws InputError for any other name.
Syntax parse_syntax(std::string_view name);

// Whole lines, each starting with the indent. JSON takes one line.
std::string print_matrix(const Matrix& a, Syntax syntax, std::string_view indent = "");
std::string print_matrix(const SymbolicMatrix& a, Syntax syntax, std::string_view indent = "");

// The text of each entry, row by row.
std::vector<std::vector<std::string>> entry_texts(const SymbolicMatrix& a);

// Without spaces, as text and JSON have it: "(a+1)/(2*b)". Given a finite field, its elements are spelled as Element's
// are.
std::string to_string(const Fraction& x, const Names& names, Field field = {});
// Polynomials that matter only up to a constant factor. Over a number field they are in its user's terms.
std::string to_string(const Polynomial& p, const Names& names, Field field);
std::string to_string(const Conditions& conditions, const Names& names, Field field);

}  // namespace belitskii
