// The parts that both kinds of count share: a POINTS, and the numbers at the end.
#pragma once

#include <string>

#include "solver/math/certificate/reader.hpp"
#include "solver/text/explain/document.hpp"

namespace belitskii {

// Reads a POINTS, and returns its sentences. Only a `claim orbits` has changes of variables.
std::string points_in_words(Reader& reader, bool may_change);

// Reads a polynomial in t, with its `over` if it may have one, and returns it as a formula.
std::string value_in_words(Reader& reader, bool may_divide);

}  // namespace belitskii
