// The statements of docs/certificates.md, by kind.
#pragma once

#include "tests/mutation/judge/text.hpp"

namespace judge {

bool table_holds(const Words& scope, Words table);
bool row_holds(const std::string& row, bool canonical);
// Takes the lines that follow the claim's.
bool matrices_hold(const Words& lines, bool comparison);

}  // namespace judge
