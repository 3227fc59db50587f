// `claim orbits`: its subjects, its totals, and what its verdict says.
#include "cases.hpp"
#include "checker/rules/roots.hpp"

namespace cases {
namespace {

const std::string g2_brackets = "bracket 1 2 3 1;bracket 1 3 4 2;bracket 1 4 5 3;bracket 2 5 6 1;bracket 3 4 6 -3;";
// The subject passes, and the proof is missing.
const std::string subject_passes = "1 grammar: expected a step, since the state has terms, found 'end'";

}  // namespace

TEST(Subject, Version) {
  expect2("", {{"1 grammar: expected a kind of claim", "@orbits pattern 1;torus;total 1"}});
  expect3("", {{ok, form6},
               {ok, square2("solve b a-b;torus")},
               {"1 points", square2("@change a (a);solve b a-b;torus")},
               {"1 grammar: expected 'pattern', 'type' or 'algebra'", "@orbits group 3"}});
}

TEST(Subject, Pattern) {
  expect3("orbits pattern ", {
                                 {ok, "1;torus;total 1"},
                                 {ok, "2;torus;total t+1"},
                                 {ok, "3;" + heisenberg_proof + heisenberg_total},
                                 {ok, "3 poset 2<3,1<2,1<2;" + heisenberg_proof + heisenberg_total},
                                 {ok, "3 poset -;torus;total 1"},
                                 {ok, "3 poset 1<3,2<3 by dimension;torus;total t^2+2*t+1;dimension 0 t^2+2*t+1"},
                                 {subject_passes, "3;put 1 2 3 (-1)"},
                                 {"1 put", "3;@put 1 2 3 (1)"},
                                 {"1 pattern: the size is 0", "@0;torus;total 1"},
                                 {"1 poset", "@3 poset 2<1"},
                                 {"1 grammar: expected 'dimension'", "@3 by rank"},
                                 {"1 grammar: expected the end of the line", "@3 by dimension poset -"},
                                 {"1 grammar: expected a step", "3;@bracket 1 2 3 1"},
                             });
}

TEST(Subject, Algebra) {
  const std::string two_ways = "5;bracket 1 2 4 1;bracket 3 4 5 1";
  expect3("orbits algebra ",
          {
              {ok, "0;torus;total 1"},
              {ok, "2;torus;total t^2+2*t+1"},
              {"1 bracket: a vector is not one of 1 to 3", "3;@bracket 0 2 3 1"},
              {"1 bracket: a vector is not one of 1 to 3", "3;@bracket 1 4 3 1"},
              {"1 bracket: a vector is not one of 1 to 3", "3;@bracket 1 2 0 1"},
              {"1 bracket: a vector is not one of 1 to 3", "3;@bracket 1 2 4294967299 1"},
              {"1 bracket: the first input is not less", "3;@bracket 2 1 3 1"},
              {"1 bracket: the first input is not less", "3;@bracket 1 1 3 1"},
              {"1 bracket: the coefficient is 0", "3;@bracket 1 2 3 -0"},
              {"1 grammar: expected a number", "3;@bracket 1 2 3 +1"},
              {"1 bracket: the triples do not ascend", "3;bracket 1 2 3 1;@bracket 1 2 3 1"},
              {"1 bracket: the triples do not ascend", "4;bracket 1 2 4 1;@bracket 1 2 3 1"},
              {"1 bracket: the basis is not nilpotent", "@2;bracket 1 2 2 1"},
              {"1 bracket: the basis is not nilpotent", "@2;bracket 1 2 1 1"},
              {"1 bracket: the basis is not nilpotent", "@3;bracket 1 2 3 1;bracket 1 3 2 -1;bracket 2 3 1 1"},
              {subject_passes, "3;bracket 2 3 1 1"},
              {"1 bracket: Jacobi's identity fails for the vectors (1, 2, 3)", "@" + two_ways},
              {"1 bracket: Jacobi's", "@5;bracket 1 3 4 1;bracket 2 4 5 1"},
              {"1 bracket: Jacobi's", "@5;bracket 1 4 5 1;bracket 2 3 4 1"},
              {subject_passes, "6;" + g2_brackets.substr(0, g2_brackets.size() - 1)},
              {"1 bracket: Jacobi's", "@6;" + with(g2_brackets, "-3;", "3")},
          });
}

TEST(Subject, Type) {
  expect3("", {
                  {ok, b2},
                  {ok, with(b2, "4 2", "4 -2")},
                  {ok, "orbits type A1;torus;total t+1"},
                  {ok, with(heisenberg, "algebra 3", "type A2") + heisenberg_proof + heisenberg_total},
                  {subject_passes, "orbits type C2;bracket 1 2 3 1;bracket 1 3 4 2"},
                  {subject_passes, "orbits type G2;" + g2_brackets + "#"},
                  {"1 type: the coefficient of the bracket (2, 3, 4) is not plus or minus '2'",
                   "@" + with(b2, "4 2", "4 1")},
                  {"1 type: the coefficient of the bracket (1, 2, 3)", "@" + with(b2, "3 1", "3 2")},
                  {"1 type: the coefficient of the bracket (1, 4, 5) is not plus or minus '3'",
                   "@orbits type G2;" + with(with(g2_brackets, "5 3", "5 1"), "-3", "-1")},
                  {"1 bracket: Jacobi's", "@orbits type G2;" + with(g2_brackets, "-3", "3")},
                  {"1 type: the bracket (1, 3, 4) is missing", "@" + with(b2, "B2", "C2")},
                  {"1 type: the bracket (1, 2, 3) is missing", "@orbits type A2;torus;total t^3+3*t^2+3*t+1"},
                  {"1 type: in the bracket (1, 2, 4)", "@" + with(b2, "bracket 2", "bracket 1 2 4 1;bracket 2")},
                  {"1 type: in the bracket (2, 4, 6)",
                   "@orbits type A3;bracket 1 2 4 1;bracket 1 5 6 1;bracket 2 3 5 1;bracket 2 4 6 1;bracket 3 4 6 -1"},
                  {"1 grammar: expected a number", "@orbits type A"},
                  {"1 grammar: expected a number", "@orbits type A02"},
              });
  for (const std::string type : {"A0", "B1", "C1", "D3", "E5", "E9", "F3", "F5", "G1", "G3", "H4", "a2", "12"})
    expect3("@orbits type ", {{"1 type: there is no such root system", type}});
}

TEST(Subject, RootSystems) {
  using checker::rules::Root;
  using Primes = std::vector<unsigned>;
  const auto expect_system = [](checker::rules::Type type, std::size_t count, const Root& highest, const Primes& bad) {
    const std::vector<Root> roots = checker::rules::positive_roots(type);
    EXPECT_EQ(roots.size(), count);
    EXPECT_EQ(roots.back(), highest);
    for (unsigned i = 0; i < type.n; ++i) EXPECT_EQ(roots[i][i], 1);
    EXPECT_EQ(checker::rules::excluded_primes(type), bad);
  };
  expect_system({'A', 4}, 10, {1, 1, 1, 1}, {});
  expect_system({'B', 4}, 16, {1, 2, 2, 2}, {2});
  expect_system({'C', 4}, 16, {2, 2, 2, 1}, {2});
  expect_system({'D', 5}, 20, {1, 2, 2, 1, 1}, {2});
  expect_system({'E', 6}, 36, {1, 2, 2, 3, 2, 1}, {2, 3});
  expect_system({'E', 7}, 63, {2, 2, 3, 4, 3, 2, 1}, {2, 3});
  expect_system({'E', 8}, 120, {2, 3, 4, 6, 5, 4, 3, 2}, {2, 3, 5});
  expect_system({'F', 4}, 24, {2, 3, 4, 2}, {2, 3});
  expect_system({'G', 2}, 6, {3, 2}, {2, 3});
}

// In a certificate, nilpotency would fail first.
TEST(Subject, BracketAfterTheLastSumOfRoots) {
  using namespace checker::rules;
  EXPECT_EQ(chevalley({3, {{1, 2, 3, 1}, {2, 3, 1, 1}}}, positive_roots({'A', 2})).why, Why::not_a_sum_of_roots);
}

TEST(Subject, ExcludedPrimes) {
  const auto before_proof = [](const std::string& line) { return with(b2, "branch 4", line + ";branch 4"); };
  expect3("", {
                  {ok, before_proof("scale (-2)4;scale (1)/(2)4")},
                  {"1 scale: a numerator is '3'", before_proof("@scale (3)4")},
                  {"1 scale: a numerator is '4'", before_proof("@scale (4)4")},
                  {"1 absorb: a numerator is '2'", with(with(b2, "type B2", "algebra 4"), "absorb", "@absorb")},
                  {"1 characteristic: the prime is excluded", b2 + ";@characteristic 2;total 2*t^2+4*t+1"},
                  // The value in characteristic 2 is wrong, and is not claimed.
                  {ok, with(b2, "torus", "split 2;torus 2;drop nonzero 2 by (2) = (1)(2);torus")},
                  {"1 total", with(b2, "torus", "split 2;torus 2;except 2;torus;torus 2") + "+1"},
              });
}

TEST(Totals, OfOrbits) {
  const std::string start = heisenberg + heisenberg_proof;
  expect3(start,
          {
              {ok, "total t^3+4*t^2+4*t+1 over 1"},
              {ok, heisenberg_total + " over 0;characteristic 2;" + heisenberg_total},
              {"1 total: the total less the number has the leading term '1' times q^0", "@total t^2+3*t+2"},
              {"1 total: the total less the number has the leading term '-1' times q^2", "@total t^2+3*t+1 over 1"},
              {"1 total: the total less the number has the leading term '-1' times q^2 in characteristic 5",
               "@" + heisenberg_total + ";characteristic 5;total 0"},
              {"1 characteristic: the characteristic is not a prime", heisenberg_total + ";@characteristic 4"},
              {"1 characteristic: the characteristic is not a prime", heisenberg_total + ";@characteristic 0"},
              {"1 characteristic: the primes do not ascend", "total 0;characteristic 3;total 0;@characteristic 3"},
              {"1 dimension: the claim is not by dimension", heisenberg_total + ";@dimension 0 1"},
              {"1 total: expected 'total'", "@torus"},
              {"1 name: 'q' is not in scope", "@total q"},
              {"1 grammar: expected the end of the line", heisenberg_total + ";@characteristic 2 total 1"},
          });
  const std::string zero = "dimension 0 t^2+2*t+1;";
  expect3(with(start, "3;", "3 by dimension;") + heisenberg_total + ";",
          {
              {ok, zero + "dimension 2 t"},
              {ok, zero + "dimension 1 0;dimension 2 t^2+t over 1;dimension 4 0"},
              {"1 total: dimension 2 less the number has the leading term '-1' times q^1", zero},
              {"1 total: dimension 0", "dimension 2 t"},
              {"1 total: dimension 1", zero + "dimension 1 t"},
              {"1 total: dimension 4", zero + "dimension 2 t;dimension 4 1"},
              {"1 total: dimension 0", zero + "dimension 2 t;characteristic 2;" + heisenberg_total},
              {"1 dimension: the dimensions do not ascend", zero + "@" + zero},
          });
  expect3(with(start, "3;", "3 by dimension;"), {{"1 total: the total", "@total 1;" + zero + "dimension 2 t"}});
}

}  // namespace cases
