// The claims. Each function checks the lines between the claim's own and `end`.
#pragma once

#include <functional>

#include "row.hpp"

namespace checker {

// These two start at the end of the claim's line, after its row.
void claim_canonical(Reader& in, std::string_view row);
void claim_noncanonical(Reader& in, std::string_view row);

using Yield = std::function<void(std::string_view row, std::uint64_t line)>;
void claim_table(Reader& in, const Scope& scope, const Yield& yield);

// These two return their statement in words.
std::string claim_reduction(Reader& in);
std::string claim_comparison(Reader& in);

}  // namespace checker
