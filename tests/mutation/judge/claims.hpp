// The statements of docs/certificates.md and docs/count-certificates.md, by kind.
#pragma once

#include "tests/mutation/judge/text.hpp"

namespace judge {

// `extended` allows what version 2 adds. The words are those after the kind of claim.
bool table_holds(const Words& scope, Words table, bool extended);
bool row_holds(Words words, bool canonical, bool extended);
// These take the lines that follow the claim's.
bool count_holds(const Words& scope, const Words& lines);
bool orbits_hold(const Words& subject, const Words& lines);
bool matrices_hold(const Words& lines, bool comparison, bool extended);

}  // namespace judge
