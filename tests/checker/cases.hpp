// Tables of small certificates with their verdicts. In their texts, ';' ends a line and '@' marks the line at fault.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <optional>
#include <string>
#include <vector>

#include "tests/support/shell.hpp"

namespace cases {

constexpr const char* ok = "0";

struct Case {
  std::string verdict;  // `ok`, or the start of "STATUS RULE: REASON"
  std::string proof;
  std::optional<std::string> table = std::nullopt;
};

// Whole files, checked in this process.
void expect_files(const std::vector<Case>& table);
// Each proof is put between `belitskii-certificate 1` and `end`, after `claim ` and the prefix.
void expect(const std::string& prefix, std::vector<Case> table);
// The same in versions 2 and 3.
void expect2(const std::string& prefix, std::vector<Case> table);
void expect3(const std::string& prefix, std::vector<Case> table);
// The program ended with this status and `s NOT VERIFIED`, and its message has this text.
void expect_refusal(const support::Outcome& outcome, int status, const std::string& message);
// What is printed for a claim, which must be verified.
std::string verdict_on(const std::string& claim, const std::optional<std::string>& table = std::nullopt,
                       int version = 1);

std::string lines(std::string text);
std::string certificate(const std::string& claim, int version = 1);
std::string repeat(const std::string& text, int count);
// Replaces the first occurrence, which must exist.
std::string with(std::string text, const std::string& from, const std::string& to);
// The texts for 1 to count, with a separator between them. In the pattern, '%' stands for the number.
std::string series(const std::string& pattern, const std::string& separator, int count);

// The claims and tables that several files use.
inline const std::string all3 = "table 3 all;2,3 keep +2,3;1,2 keep +1,2;1,2 keep +1,2;1,3 remove +2,3;1,3 keep +1,3";
inline const std::string all3_table = "scope 3 all;123: -;1|23: -;12|3: -;13|2: -;1|2|3: -;";
inline const std::string form2 = "canonical 12: -;1,2 keep +1,2";
inline const std::string form6 =
    "canonical 1256|34: 35|13=a;5,6 keep +5,6;4,5 keep +4,5;4,6 remove +4,5;3,4 keep +3,4;3,5 keep +3,5 +4,6;"
    "3,6 remove +3,5;2,3 keep +2,3;2,4 remove +2,3;2,5 keep +2,5 -2,4;2,6 remove +2,5;1,2 keep +1,2;"
    "1,3 keep +1,3 +2,4;1,3 cycle 1 2 5 3;1,4 remove +1,3;1,5 remove +1,2;1,6 remove +1,5";
// The format's example of a count, with these POINTS for its row with the parameters a and b and the condition a-b=0.
inline std::string square2(const std::string& points) {
  return "count 2 connected space square;1,1 keep +1,1;2,1 keep +2,1;2,2 remove +1,2;1,1 keep +1,1 +2,2;"
         "1,2 keep +1,2 (-a)2,2;1,2 keep +1,2;2,2 keep +2,2;1,1 keep +1,1;1,2 split a-b;1,2 keep +1,2;" +
         points + ";1,2 remove +1,2;1,2 remove +1,2;1,1 keep +1,1;1,2 remove +1,2;1,2 keep +1,2;total t^3+4*t^2+4*t+1";
}

// The Heisenberg algebra, a proof for it, and its total.
inline const std::string heisenberg = "orbits algebra 3;bracket 1 2 3 1;";
inline const std::string heisenberg_proof = "branch 3 weights;torus;pair 1 2;torus;";
inline const std::string heisenberg_total = "total t^2+3*t+1";

inline const std::string b2 =
    "orbits type B2;bracket 1 2 3 1;bracket 2 3 4 2;branch 4 weights;branch 3 weights;torus;pair 1 2;torus;"
    "absorb 3 2 1;torus;total 2*t^2+4*t+1";

}  // namespace cases
