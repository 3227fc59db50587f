// The PROOF of a `claim orbits`. Its lines do not say which brackets are left, so a reader has to take the steps too.
#pragma once

#include <vector>

#include "solver/math/certificate/reader.hpp"
#include "solver/math/lie/algebra.hpp"
#include "solver/text/explain/document.hpp"

namespace belitskii {

// Adds a numbered case for each PROOF that a `branch`, a `split` or a `part` starts. The first is the algebra's.
void tell_states(Reader& reader, const LieAlgebra& algebra, Passage& proof);

}  // namespace belitskii
