// The toolkit's results as the commands print them: whole lines of text, or one line of JSON (docs/toolkit.md).
#pragma once

#include <string>
#include <vector>

#include "solver/math/toolkit/candidates.hpp"
#include "solver/math/toolkit/combine.hpp"
#include "solver/math/toolkit/coset_facts.hpp"
#include "solver/math/toolkit/eso_trace.hpp"

namespace belitskii {

std::string coset_text(const CosetFacts& facts);
std::string coset_json(const CosetFacts& facts);

std::string trace_text(const EsoTrace& trace);
std::string trace_json(const EsoTrace& trace);

std::string candidates_text(const Partition& partition);
std::string candidates_json(const Partition& partition);

// These two texts are tables: all but the rows is comment.
std::string combinations_text(const std::vector<Combination>& combinations);
std::string combinations_json(const std::vector<Combination>& combinations);

std::string family_text(const Row& row);
std::string family_json(const Row& row);

// "Theorem 4.6(1)", and empty for a status that does not rule the arc out.
std::string_view ruled_out_by(ArcStatus status);

}  // namespace belitskii
