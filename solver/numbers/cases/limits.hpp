// Where work with symbols stops with LimitError. None is a time, so the outcome is the same on every machine.
#pragma once

namespace belitskii {

constexpr int kMaxSymbolicCases = 5000;  // found, before those with one answer are joined
constexpr int kMaxCaseConditions = 150;  // of one case
constexpr int kMaxSymbolicTerms = 2000;  // of one polynomial
constexpr int kMaxSymbolicDegree = 200;
constexpr int kMaxSymbolicDigits = 2000;        // of a coefficient
constexpr int kMaxFactoredTerms = 200;          // of a polynomial that must be factored, and is linear in no symbol
constexpr long kMaxSymbolicWork = 200'000'000;  // operations on terms

}  // namespace belitskii
