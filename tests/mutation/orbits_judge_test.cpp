// The judge, on statements of `claim orbits` whose truth is known from the literature or by a line of algebra.
#include <gtest/gtest.h>

#include "tests/mutation/judge/roots.hpp"

namespace judge {
namespace {

// Semicolons end the lines.
void expect_of_orbits(const std::vector<std::pair<std::string, Truth>>& claims) {
  for (const auto& [claim, expected] : claims) {
    const std::string text = join(split("claim orbits " + claim + ";end", ";"), "\n");
    EXPECT_EQ(truth("belitskii-certificate 3\n" + text), expected) << claim;
    EXPECT_EQ(truth("belitskii-certificate 2\n" + text), Truth::kMalformed) << claim;
  }
}

TEST(JudgeOrbits, Patterns) {
  const std::string three = ";total t^2+3*t+1";
  const std::string linear = "pattern 3 by dimension" + three + ";dimension 0 t^2+2*t+1";
  expect_of_orbits({{"pattern 5;total 5*t^4+20*t^3+25*t^2+10*t+1", Truth::kHolds},
                    {"pattern 4;total 2*t^3+6*t^2+7*t+1", Truth::kFails},  // right over F_2
                    {"pattern 3 poset 1<3,2<3;total t^2+2*t+1", Truth::kHolds},
                    {"pattern 3 poset 1<3,2<3" + three, Truth::kFails},
                    {"pattern 1;total t+1 over 1", Truth::kHolds},
                    {"pattern 3" + three + " over 1", Truth::kFails},
                    {linear + ";dimension 1 0;dimension 2 t", Truth::kHolds},
                    {linear + ";dimension 4 t", Truth::kFails},
                    {linear, Truth::kFails},
                    {linear + ";dimension 0 t", Truth::kMalformed},
                    {"pattern 3" + three + ";dimension 2 t", Truth::kMalformed},
                    {"pattern 3;bracket 1 2 3 -1" + three, Truth::kMalformed},
                    {"pattern 3" + three + ";characteristic 4" + three, Truth::kMalformed},
                    {"pattern 3" + three + ";characteristic 2", Truth::kMalformed},
                    {"pattern 3", Truth::kMalformed},
                    {"pattern 0;total 1", Truth::kMalformed},
                    {"pattern 7;total 1", Truth::kOutOfReach}});
}

TEST(JudgeOrbits, Algebras) {
  const std::string twice = "algebra 3;bracket 1 2 3 2;total t^2+3*t+1";
  expect_of_orbits({{"algebra 0;total 1", Truth::kHolds},
                    {twice + ";characteristic 2;total t^3+3*t^2+3*t+1", Truth::kHolds},
                    {twice + ";characteristic 2;total 8", Truth::kFails},  // right over F_2, but not F_4
                    {twice, Truth::kFails},
                    {"algebra 5;bracket 1 2 3 1;bracket 3 4 5 1;total 1", Truth::kMalformed},  // Jacobi's identity
                    {"algebra 2;bracket 1 2 2 1;total 1", Truth::kMalformed},                  // not nilpotent
                    {"algebra 3;bracket 1 2 3 1;bracket 1 3 2 1;total 1", Truth::kMalformed},  // nor this
                    {"algebra 3;bracket 2 1 3 1;total 1", Truth::kMalformed},
                    {"algebra 3;bracket 1 2 3 0;total 1", Truth::kMalformed},
                    {"algebra 3;bracket 1 2 3 1;bracket 1 2 3 1;total 1", Truth::kMalformed},
                    {"algebra 2;bracket 1 2 3 1;total 1", Truth::kMalformed}});
}

// The totals are those of Goodwin and Röhrle.
TEST(JudgeOrbits, Types) {
  const std::string b2 = ";bracket 1 2 3 1;bracket 2 3 4 2;total 2*t^2+4*t+1";
  const std::string g2 = "type G2;bracket 1 2 3 1;bracket 1 3 4 2;bracket 1 4 5 3;bracket 2 5 6 1;bracket 3 4 6 ";
  expect_of_orbits({{"type B2" + b2, Truth::kHolds},
                    {"algebra 4" + b2, Truth::kFails},  // in characteristic 2
                    {"type B2" + b2 + ";characteristic 3;total 1", Truth::kFails},
                    {"type B2" + b2 + ";characteristic 2;total 1", Truth::kMalformed},
                    {"type C2" + b2, Truth::kMalformed},
                    {"type B2;bracket 1 2 3 1;bracket 2 3 4 1;total 2*t^2+4*t+1", Truth::kMalformed},
                    {"type B2;bracket 1 2 3 1;total 1", Truth::kMalformed},
                    {g2 + "-3;total t^3+5*t^2+6*t+1", Truth::kHolds},
                    {g2 + "3;total t^3+5*t^2+6*t+1", Truth::kMalformed},  // Jacobi's identity
                    {"type B1;total t+1", Truth::kMalformed}});
}

TEST(JudgeOrbits, RootSystems) {
  const std::vector<std::tuple<std::string, int, std::set<int>>> types{
      {"A4", 10, {}},     {"B4", 16, {2}},    {"C4", 16, {2}},        {"D4", 12, {2}},    {"D5", 20, {2}},
      {"E6", 36, {2, 3}}, {"E7", 63, {2, 3}}, {"E8", 120, {2, 3, 5}}, {"F4", 24, {2, 3}}, {"G2", 6, {2, 3}}};
  for (const auto& [type, roots, primes] : types) {
    EXPECT_EQ(RootSystem(type).positive_roots(), roots) << type;
    EXPECT_EQ(RootSystem(type).bad_primes(), primes) << type;
  }
}

}  // namespace
}  // namespace judge
