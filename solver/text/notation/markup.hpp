// Plain text, made safe for each language that we write.
#pragma once

#include <string>
#include <string_view>

#include "solver/numbers/polynomial/notation.hpp"

namespace belitskii {

// For SVG and HTML, in text and in attributes.
std::string escape_xml(std::string_view text);

// In a typewriter font, which has all of ASCII. Lines may break after a bar or a sign.
std::string typewriter_latex(std::string_view text);

// "\lambda" for lambda, "x_{1}" for x1 and x_1, and "a_{1,2}" for a1_2. Any other long name is one word in italics.
std::string name_to_latex(std::string_view name);
// That last spelling, for any name.
std::string name_in_italics(std::string_view name);

// Without the stars, and with subscripts and exponents in braces.
std::string to_latex(const Polynomial& p, const Names& names = standard_names());

// A formula as we print it, such as "(a*b^2+1)/2 != 0", for LaTeX's mathematics mode. Every character is shown and
// none is a command.
std::string formula_to_latex(std::string_view formula);

// The same, for a formula of ours that may also hold scripts in braces, as in "O_{2,3}^{λ}", and the letters λ and Δ.
std::string notation_to_latex(std::string_view formula);

// With Greek letters, a true minus sign, a dot for "*" and the sign for "!=", in UTF-8.
std::string formula_to_unicode(std::string_view formula);

}  // namespace belitskii
