// A certificate, retold as a proof in words.
//
// This reads the grammar strictly and follows the proof's structure, but leaves the algebra to belitskii-check. Every
// document opens by saying so.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "solver/text/explain/document.hpp"

namespace belitskii {

// A table's or a count's proof is told case by case if it has at most this many cases, and else in outline.
constexpr std::int64_t kFewCases = 60;
// The same, when every step is asked for.
constexpr std::int64_t kMaxExplainedCases = 20000;

// Throws InputError, naming the source and the line, if the certificate is malformed, and LimitError past a limit.
Document explain(std::string_view certificate, const std::string& source, bool every_step = false);

}  // namespace belitskii
