// The numbers of orbits, in words, as LaTeX, and as one line of JSON (docs/count.md).
#pragma once

#include <string>

#include "solver/math/count/orbits.hpp"

namespace belitskii {

enum class CountFormat { kText, kJson, kLatex };
enum class CountVariable { kT, kQ };
// Both throw InputError.
CountFormat parse_count_format(std::string_view name);
CountVariable parse_count_variable(std::string_view name);

std::string count_report(const CountRequest& request, const OrbitCounts& counts, CountFormat format,
                         CountVariable variable);
// Those two formats, in t.
std::string count_text(const CountRequest& request, const OrbitCounts& counts);
std::string count_json(const CountRequest& request, const OrbitCounts& counts);

}  // namespace belitskii
