// One function for each kind of claim. Each starts after the claim's name and stops before "end".
#pragma once

#include "solver/math/certificate/reader.hpp"
#include "solver/text/explain/document.hpp"

namespace belitskii {

Document explain_canonical(Reader& reader);
Document explain_noncanonical(Reader& reader);
Document explain_table(Reader& reader, bool every_step);
Document explain_count(Reader& reader, bool every_step);
Document explain_orbits(Reader& reader, bool every_step);
Document explain_matrices(Reader& reader, bool comparison);

// Whether a proof with so many cases is told in outline. Throws LimitError if every step is asked for, and they are too
// many.
bool is_outlined(std::int64_t cases, bool every_step);

}  // namespace belitskii
