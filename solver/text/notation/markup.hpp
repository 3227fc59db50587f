// Plain text, made safe for each language that we write.
#pragma once

#include <string>
#include <string_view>

namespace belitskii {

// For SVG and HTML, in text and in attributes.
std::string escape_xml(std::string_view text);

// In a typewriter font, which has all of ASCII. Lines may break after a bar or a sign.
std::string typewriter_latex(std::string_view text);

// A formula as we print it, such as "(a*b^2+1)/2 != 0", for LaTeX's mathematics mode. Every character is shown and
// none is a command.
std::string formula_to_latex(std::string_view formula);

// The same, for a formula of ours that may also hold scripts in braces, as in "O_{2,3}^{λ}", and the letters λ and Δ.
std::string notation_to_latex(std::string_view formula);

// With a true minus sign, a dot for "*" and the sign for "!=", in UTF-8.
std::string formula_to_unicode(std::string_view formula);

}  // namespace belitskii
