// `claim orbits`: the rules of its proofs.
#include <gmpxx.h>

#include "cases.hpp"
#include "checker/rules/packing.hpp"
#include "checker/rules/pairs.hpp"

namespace cases {
namespace {

// The lines so far pass, and the proof goes on.
const std::string goes_on = "1 grammar: expected a step, since the state has terms, found 'end'";
const std::string no_terms_left = "1 points: expected a line that counts the points, since the state has no terms";
// The points of 2 != 0.
const std::string odd = "except 2;torus;torus 2;";

// The state has the term (1, 2, 0, 1) and the term (3, 4, 0, a), where a is a parameter.
const std::string with_a =
    "orbits algebra 6;bracket 1 2 5 1;bracket 3 4 6 1;branch 5 weights;branch 6 weights;torus;pair 3 4;torus;"
    "branch 6;pair 1 2;torus;";
const std::string two_copies = "total t^4+6*t^3+11*t^2+6*t+1";

// In characteristic 2, the rank depends on the value at e_7, so `absorb 7 1` would give a false total.
const std::string depends_on_2 =
    "orbits algebra 8;bracket 1 2 4 1;bracket 1 3 5 1;bracket 1 6 7 1;bracket 1 7 8 1;bracket 2 3 6 2;"
    "bracket 2 5 7 1;bracket 3 4 7 -1;bracket 4 5 8 1;";
const std::string twice = "branch 6 weights;torus;split 2;put 2 3 0 (0);torus 2;pair 2 3;" + odd;
const std::string until_absorb = depends_on_2 + "branch 8 weights;branch 7 weights;branch 4 weights;branch 5 weights;" +
                                 twice +
                                 "pair 1 3;torus;branch 5 weights 3;pair 1 2;torus;add 3 2 (-1);pair 1 2;torus;"
                                 "pair 6 1;pair 5 2;pair 4 3;torus;";
const std::string in_odd = "total t^4+6*t^3+12*t^2+8*t+1";
const std::string true_totals = in_odd + ";characteristic 2;total 2*t^4+9*t^3+14*t^2+8*t+1";
const std::string false_totals = in_odd + ";characteristic 2;total 3*t^4+11*t^3+14*t^2+8*t+1";

}  // namespace

TEST(States, Grammar) {
  expect3(heisenberg, {
                          {"1 grammar: expected a step", "@torus"},
                          {"1 grammar: expected a step", "@absurd (1) = (1)(0)"},
                          {"1 grammar: expected a step", "nonzero 1 by (1) = (1)(1);@branch 3"},
                          {"1 grammar: expected a step", "nonzero 1 by (1) = (1)(1);@split 2"},
                          {no_terms_left, "branch 3;@pair 1 2"},
                          {no_terms_left, "branch 3;@branch 3"},
                          {"1 grammar: expected the end of the line", "@branch 3 1"},
                          {"1 grammar: expected more on the line", "@scale"},
                          {"1 grammar: expected more on the line", "@part as 1"},
                          {"1 grammar: expected a number", "@scale +1"},
                          {"1 grammar: expected a number", "@scale -(1)1"},
                          {"1 grammar: expected a number", "@scale (1)"},
                          {"1 grammar: expected a polynomial in parentheses", "@scale (1)/1"},
                          {"1 grammar: expected a polynomial in parentheses", "@add 1 2 1"},
                          {"1 grammar: expected the end of the token", "@add 1 2 (1)1"},
                          {"1 name: 'a' is not in scope", "@add 1 2 (a)"},
                      });
}

// `put` with the same value shows what a coefficient is.
TEST(States, Add) {
  expect3(heisenberg, {
                          {goes_on, "add 1 2 (5);put 1 2 3 (1)"},
                          {goes_on, "add 3 1 (5);put 1 2 3 (1);put 1 2 1 (-5);put 2 3 3 (-5);put 2 3 1 (25)"},
                          {goes_on, "add 3 0 (2);put 1 2 0 (-2)"},
                          {"1 put: the state has no such term", "add 3 0 (2);add 3 0 (-2);@put 1 2 0 (0)"},
                          {"1 put: the state has no such term", "add 3 0 (0);@put 1 2 0 (0)"},
                          {goes_on, "add 3 0 (9223372036854775807);add 3 0 (2);put 1 2 0 (-9223372036854775809)"},
                          {goes_on, "add 3 1 (4294967296);put 2 3 1 (18446744073709551616)"},
                          {"1 add: the vector 1 is named twice", "@add 1 1 (1)"},
                          {"1 add: a vector is not one of 1 to 3", "@add 0 1 (1)"},
                          {"1 add: a vector is not one of 1 to 3", "@add 4 1 (1)"},
                          {"1 add: a vector is not one of 0 to 3", "@add 1 4 (1)"},
                          {"1 add: a denominator is '2'", "@add 1 2 (2)/(2)"},
                          {"1 add: a denominator is '0'", "@add 1 2 (0)/(0)"},
                      });
  expect3(with_a, {{goes_on, "add 3 1 (1)/(a);put 2 3 0 (-1)/(a);add 3 1 (a);put 2 3 0 (-a^2-1)/(a)"}});
}

TEST(States, Scale) {
  expect3(with_a, {
                      {goes_on, "scale -1 (a)2 (a^2)0;put 1 2 0 (-1)/(a);put 3 4 0 (1)/(a)"},
                      {"1 scale: a numerator is 'a+1'", "@scale 2 (a+1)1"},
                      {"1 scale: a numerator is '0'", "@scale (0)1"},
                      {"1 scale: a numerator is '2'", "@scale (2)/(2)1"},
                      {"1 scale: a denominator is '2*a'", "@scale (1)/(2*a)1"},
                      {"1 scale: a vector is not one of 0 to 6", "@scale 7"},
                      {"1 scale: the vector 1 is named twice", "@scale 1 -1"},
                      {"1 scale: the vector 0 is named twice", "@scale 0 1 2 3 4 5 6 0 1"},
                  });
}

// Only a single term is cancelled.
TEST(States, Cancelling) {
  const std::string a_is_not_1 = with_a + "split a-1;pair 1 2;pair 3 4;solve a a-1;torus;";
  expect3(a_is_not_1, {
                          {"1 part: the term (1, 2, 0) still has", "scale (a-1)/(a-1)1;@part 0 1 2"},
                          {goes_on, "scale (a-1)/(a-1)1;put 1 2 0 (-a)/(-a);part 0 1 2"},
                          {goes_on, "scale (a-1)3;scale (1)/(a)3;pair 3 4"},
                      });
}

TEST(States, Put) {
  expect3(with_a, {
                      {goes_on, "put 3 4 0 (a^2)/(a)"},
                      {goes_on, "split a-1;put 3 4 0 (1);part 0 3 4"},
                      {"1 put: N*D' - N'*D is 'a-1', which is not known zero", "@put 3 4 0 (1)"},
                      {"1 put: a denominator is '2'", "@put 3 4 0 (2*a)/(2)"},
                      {"1 put: a denominator is '0'", "@put 3 4 0 (0)/(0)"},
                      {"1 put: the state has no such term", "@put 4 3 0 (-a)"},
                      {"1 put: the state has no such term", "@put 3 4 65536 (a)"},
                  });
}

TEST(States, Lemmas) {
  const std::string lemma = "zero a^2-1 by (a^2-1) = (a+1)(a-1);";
  expect3(with_a + "split a-1;scale (a)3;", {
                                                {goes_on, lemma + "put 3 4 0 (1)"},
                                                {"1 put", lemma + "scale 1;@put 3 4 0 (1)"},
                                                {"1 zero", "@zero a by (a) = (1)(a-1)"},
                                            });
}

// Facts without a solution allow a division by 0. There are no points, so no value comes of it.
TEST(States, WithoutPoints) {
  const std::string everything = "drop zero 0 by (0) = (1)(0);torus;";
  const std::string nothing = "absurd (0) = (1)(0);";
  expect3(heisenberg + "split 0;branch 3 weights;" + everything + "pair 1 2;" + everything,
          {
              {ok, "scale (0)1;" + nothing + heisenberg_total},
              {ok, "part as 1 0 1 2 (0)3;" + heisenberg_proof + nothing + heisenberg_total},
          });
}

TEST(States, Pair) {
  expect3(with_a, {
                      {ok, "pair 1 2;pair 4 3;torus;" + two_copies},
                      {"1 pair: the first vector is an input of the term (1, 2, 0)", "@pair 1 3"},
                      {"1 pair: the first vector is an input of the term (1, 2, 0)", "@pair 1 1"},
                      {"1 pair: the first vector is an input of the term (2, 3, 0)", "add 3 1 (1);@pair 2 1"},
                      {"1 pair: no term has the input 5", "@pair 5 1"},
                      {"1 pair: no term has the input 1", "pair 1 2;@pair 1 2"},
                      {"1 pair: a vector is not one of 1 to 6", "@pair 0 1"},
                      {"1 pair: a vector is not one of 1 to 6", "@pair 1 7"},
                  });
  expect3("", {
                  {"1 pair: the first vector is an input of the term (1, 2, 3)", heisenberg + "@pair 1 2"},
                  {"1 pair: the first vector is an input of the term (1, 2, 3)", heisenberg + "add 3 0 (1);@pair 1 2"},
                  {"1 pair: a numerator is '2'", with(heisenberg, "3 1", "3 2") + "branch 3 weights;torus;@pair 1 2"},
              });
}

TEST(States, Absorb) {
  const std::string half = "nonzero 2 by (1) = (a)(2) + (-1)(2*a-1);solve a 2*a-1;" + odd;
  const std::string by_pair = "pair 7 1;branch 7 weights 2 3;pair 4 5;" + twice +
                              "add 2 4 (-1);pair 5 4;branch 6;pair 2 3;torus;split 2*a-1;put 2 3 0 (0);" + half +
                              "pair 2 3;except 2*a-1;torus;" + half;
  const std::string in_2 =
      "split 2;put 2 3 6 (0);pair 7 1;branch 7 weights 2 3;pair 4 5;torus 2;add 2 4 (-1);pair 5 4;pair 2 3;torus 2;";
  const std::string rest = "pair 4 5;branch 6 weights;" + odd + "pair 2 3;" + odd;
  expect3(until_absorb,
          {
              {ok, by_pair + true_totals},
              {"1 total: the total less the number has the leading term '1' times q^4 in characteristic 2",
               by_pair + "@" + false_totals},
              {"1 total: the total less the number has the leading term '-1' times q^4 in characteristic 2",
               by_pair + "@" + in_odd},
              {"1 absorb: the images of the vectors 2 and 3 have a bracket with the output 0",
               "@absorb 7 1 1;pair 4 5;" + twice + false_totals},
              {"1 absorb: a prime up to s is '2', which is not known nonzero",
               "@absorb 7 1 2;pair 4 5;" + twice + false_totals},
              {ok, in_2 + "absorb 7 1 2;" + rest + true_totals},
              {"1 absorb: the images", in_2 + "@absorb 7 1 1"},
              {"1 absorb: a prime up to s is '3'", in_2 + "@absorb 7 1 3"},
              {"1 absorb: s is not one of 1 to 6", "@absorb 7 1 0"},
              {"1 absorb: s is not one of 1 to 6", "@absorb 7 1 7"},
              {"1 absorb: the first vector is an input of the term (1, 2, 4)", "@absorb 1 7 1"},
          });
  // The fact 1 = 0 gives any lemma, but must not serve the test.
  const auto prime = [](const std::string& p) { return "nonzero " + p + " by (1) = (1)(1);"; };
  expect3(until_absorb + "split 1;",
          {
              {"1 absorb: the images", "@absorb 7 1 1"},
              {goes_on, prime("2") + prime("3") + "absorb 7 1 4"},
              {"1 absorb: a prime up to s is '5'", prime("2") + prime("3") + "@absorb 7 1 5"},
              {goes_on, prime("2") + prime("3") + prime("5") + "absorb 7 1 6"},
          });
}

// Vector 1 takes 2 to 3 to 4, and 5 to 6. For s = 2 the test fails at [D^2 e_2, D e_5] = [e_4, e_6], which is e_0.
TEST(States, AbsorbUsesPowersOfTheDerivation) {
  using namespace checker::rules;
  const checker::Progress read;
  checker::Ring ring(read);
  ring.excluded = {2, 3};
  const Facts facts(ring);
  Algebra g{7, {{1, 2, 3, 1}, {1, 3, 4, 1}, {1, 5, 6, 1}, {1, 7, 0, 1}, {4, 6, 0, 1}}};
  const Fault fault = absorb(ring, facts, g, 7, 1, 2);
  EXPECT_EQ(fault.why, Why::images_do_not_commute);
  EXPECT_EQ(fault.numbers, (std::array<long, 3>{5, 2, 0}));
  EXPECT_FALSE(absorb(ring, facts, g, 7, 1, 3));
}

TEST(States, Branch) {
  expect3(heisenberg, {
                          {ok, "branch 3;torus;pair 1 2;torus;" + heisenberg_total},
                          {ok, "branch 3 weights (7)1 -2 (0)3;torus;pair 1 2;torus;" + heisenberg_total},
                          {goes_on, "branch 3;torus;put 1 2 0 (a)"},
                          {goes_on, "add 3 0 (1);branch 3;pair 1 2;torus;put 1 2 0 (a-1)"},
                          {"1 name: 'a' is not in scope", "branch 3;@split a"},
                          {"1 name: 'a' is not in scope", "branch 3 weights;torus;@split a"},
                          {"1 branch: the vector is an input of the term (1, 2, 3)", "@branch 1"},
                          {"1 branch: the vector is an input of the term (1, 2, 3)", "@branch 2 weights"},
                          {"1 branch: a vector is not one of 1 to 3", "@branch 0"},
                          {"1 branch: a vector is not one of 1 to 3", "@branch 4"},
                          {"1 branch: a vector is not one of 1 to 3", "@branch 3 weights 0"},
                          {"1 branch: the vector 1 is named twice", "@branch 3 weights 1 1"},
                          {"1 branch: the weight of the vector 1 is not an integer", "@branch 3 weights (1)/(1)1"},
                          // With weights, the point where a = 1 would be missed.
                          {"1 branch: the terms with the vector as their output have the weight 1, and those with the "
                           "output 0 have 1",
                           "add 3 0 (1);@branch 3 weights 1"},
                      });
  expect3(with_a, {
                      {"1 branch: the weight of the vector 1 is not an integer", "@branch 5 weights (a)1"},
                      {"1 branch: the terms with the output 0 differ in weight", "@branch 5 weights 1"},
                      {goes_on, "branch 5;pair 1 2;pair 3 4;torus;add 1 2 (a*b)"},
                  });
  const std::string second = with_a.substr(0, with_a.find("branch 6;"));
  expect3(second, {
                      {goes_on, "branch 6 weights 3"},
                      {goes_on, "branch 6 weights -1"},
                      {goes_on, "branch 6 weights (3)1 (2)3 (1+1)4"},
                      {"1 branch: the terms with the vector", "@branch 6 weights"},
                      {"1 branch: the terms with the vector", "@branch 6 weights 1"},
                      {"1 branch: the terms with the vector", "@branch 6 weights 3 4"},
                      {"1 branch: the terms with the output 6 differ", "add 5 3 (1);@branch 6 weights 3"},
                  });
}

TEST(States, Split) {
  const std::string both = "pair 1 2;pair 3 4;";
  const std::string first = "split a-1;" + both + "solve a a-1;torus;";
  expect3(with_a, {
                      {ok, first + both + "except a-1;torus;solve a a-1;torus;" + two_copies},
                      {"1 torus: a fact about 'a-1' is left", "split a-1;" + both + "@torus"},
                      {"1 torus: a fact about 'a-1' is left", first + both + "@torus"},
                      {"1 put", first + "@put 3 4 0 (1)"},
                      {"1 scale", "split a-1;@scale (a-1)1"},
                  });
  // Its facts end with it, and so does a parameter.
  expect3("orbits algebra 4;bracket 1 2 3 1;branch 4 weights;",
          {
              {"1 scale", "split 2;part 0 1 2 3;" + heisenberg_proof + "torus 2;part 0 1 2 3;" + heisenberg_proof +
                              odd + "@scale (2)1"},
              {"1 name: 'a' is not in scope", "branch 3;torus;pair 1 2;torus;@scale (a)1"},
          });
}

TEST(States, Part) {
  const std::string pair = "pair 1 2;torus;";
  expect3(with_a, {
                      {ok, "part 0 1 2;" + pair + "part (a)0 4 3;put 1 2 0 (-1);" + pair + "torus;" + two_copies},
                      {ok, "part 0;torus;part 0 6 5;torus;pair 1 2;pair 3 4;torus;" + two_copies},
                      {"1 part: the first vector is not 0", "@part 1 2 0"},
                      {"1 part: the vector 0 is named twice", "@part 0 0"},
                      {"1 part: a vector is not one of 0 to 6", "@part 0 1 2 7"},
                      {"1 part: a numerator is '2'", "@part 0 (2)1 2"},
                      {"1 part: a denominator is '2'", "@part 0 (1)/(2)1 2"},
                      {"1 part: the term (1, 2, 0) lies only partly in the part", "@part 0 1"},
                      {"1 part: the term (1, 2, 0) lies only partly in the part", "@part 0 2"},
                      {"1 part: the term (3, 4, 0) still has a parameter", "@part 0 3 4"},
                      {"1 part: the term (1, 2, 0) still has a parameter", "@part (a)0 1 2"},
                      {"1 name: 'a' is not in scope", "part 0 1 2;@scale (a)1"},
                      {"1 pair: a vector is not one of 1 to 2", "part 0 1 2;@pair 3 4"},
                      {"1 put", "split 1;part 0 1 2;@put 1 2 0 (0)"},
                      {goes_on, "split 1;part 0 1 2;" + pair + "put 3 4 0 (a-1)"},
                      {"1 pair: a numerator is '2'", "split 1;nonzero 2 by (1) = (1)(1);part 0 (2)1 2;@pair 1 2"},
                      {"1 scale", "split 1;nonzero 2 by (1) = (1)(1);part 0 1 2;" + pair + "@scale (2)3"},
                  });
  expect3(heisenberg, {{"1 part: the term (1, 2, 3) lies only partly", "@part 0 1 2"},
                       {"1 part: the term (1, 2, 3) lies only partly", "@part 0 3"}});
}

TEST(States, Recall) {
  const std::string two = "orbits algebra 6;bracket 1 2 3 1;bracket 4 5 6 1;";
  const std::string first = "part as 1 0 1 2 3;" + heisenberg_proof;
  expect3(two, {
                   {ok, first + "recall 1 0 4 5 6;torus;" + two_copies},
                   {ok, first + "recall 1 0 5 4 -6;torus;" + two_copies},
                   {ok, first + "recall 1 0 4 5 6 1;torus;" + two_copies},
                   {ok, with(first, "branch", "part as 1 0;torus;branch") + "recall 1 0 4 5 6;torus;" + two_copies},
                   {"1 recall: the slot holds other terms", first + "@recall 1 0 5 4 6"},
                   {"1 recall: the slot holds other terms", first + "@recall 1 0 4 6 5"},
                   {"1 recall: the slot holds other terms", first + "@recall 1 0"},
                   {"1 recall: the slot holds other terms", "part as 1 0;torus;@recall 1 0 1 2 3"},
                   {"1 recall: the slot holds other terms", first + "part as 1 0;torus;@recall 1 0 4 5 6"},
                   {"1 recall: the slot is empty", first + "@recall 65 0 4 5 6"},
                   {"1 recall: the slot is empty", first + "@recall 2 0 4 5 6"},
                   {"1 recall: the slot is empty", "part as 1 0 1 2 3;@recall 1 0 1 2 3"},
                   {"1 recall: the slot is empty", with(first, "as 1", "as 100000000") + "@recall 100000001 0 4 5 6"},
                   {"1 recall: the term (4, 5, 6) lies only partly", first + "@recall 1 0 4 5"},
               });
  // With 2 as its coefficient, the second copy is abelian in characteristic 2.
  expect3(with(two, "6 1", "6 2"), {{"1 recall: the slot holds other", first + "@recall 1 0 4 5 6;torus;" + two_copies},
                                    {"1 recall: a numerator is '2'", first + "@recall 1 0 4 5 (2)6"}});
  // Rational numbers, and integers past a machine word.
  const std::string big = "18446744073709551617";
  const auto known = [](const std::string& c) { return "nonzero " + c + " by (1) = (1)(1);"; };
  const auto stored = [&](const std::string& factor) {
    return "split 1;" + known("2") + known(big) + "part as 1 0 1 2 " + factor + "3;" + heisenberg_proof + known("2") +
           known("3") + known("4") + known(big) + known(big + "+1");
  };
  expect3(two, {
                   {no_terms_left, stored("(2)") + "recall 1 0 (-2)/(-4)4 5 6"},
                   {"1 recall: the slot holds other terms", stored("(2)") + "@recall 1 0 4 5 (3)6"},
                   {"1 recall: the slot holds other terms", stored("(2)") + "@recall 1 0 4 5 6"},
                   {no_terms_left, stored("(" + big + ")") + "recall 1 0 4 5 (" + big + ")6"},
                   {"1 recall: the slot holds other", stored("(" + big + ")") + "@recall 1 0 4 5 (" + big + "+1)6"},
               });
}

TEST(States, SlotsKeepEachCharacteristic) {
  const std::string proof =
      "orbits algebra 6;bracket 1 2 3 2;bracket 4 5 6 2;part as 0 0 1 2 3;branch 3 weights;torus;"
      "split 2;put 1 2 0 (0);torus 2;pair 1 2;" +
      odd + "recall 0 0 4 5 6;torus;" + two_copies;
  expect3(proof, {{ok, ";characteristic 2;total t^6+6*t^5+15*t^4+20*t^3+15*t^2+6*t+1"}, {"1 total", ""}});
}

// The first proof of the `branch` fills the slot, and the second recalls it where the fact is the opposite.
TEST(States, SlotsUnderOtherFacts) {
  const std::string start = "orbits algebra 4;bracket 1 2 3 2;branch 4 weights;";
  const std::string proof = "branch 3 weights;torus;split 2;put 1 2 0 (0);torus 2;pair 1 2;" + odd;
  const std::string total = "total t^3+4*t^2+4*t+1", in_2 = ";characteristic 2;total t^4+4*t^3+6*t^2+4*t+1";
  const std::string both = "split 2;part as 0 0 1 2 3;" + proof + "torus 2;recall 0 0 1 2 3;" + odd;
  const std::string only_odd = "split 2;put 1 2 3 (0);torus 2;part as 0 0 1 2 (2)3;" + heisenberg_proof + odd;
  expect3(start, {
                     {ok, both + "recall 0 0 1 2 3;torus;" + total + in_2},
                     {"1 total", both + "recall 0 0 1 2 3;torus;@" + total},
                     {ok, only_odd + "split 2;put 1 2 3 (0);torus 2;recall 0 0 1 2 (2)3;" + odd + total + in_2},
                     {"1 recall: the slot holds other terms", only_odd + "split 2;@recall 0 0 1 2 3"},
                     {"1 recall: a numerator is '2'", only_odd + "split 2;@recall 0 0 1 2 (2)3"},
                     {"1 put: a denominator is '2'", only_odd + "split 2;@put 1 2 3 (4)/(2)"},
                 });
}

TEST(States, SlotsHoldIntegersOfEverySize) {
  using namespace checker::rules;
  std::vector<checker::Integer> integers;
  for (const unsigned bits : {0U, 5U, 12U, 61U, 62U, 63U, 64U, 200U}) {
    const mpz_class power = mpz_class(1) << bits;
    for (const int step : {-1, 0, 1}) {
      for (const int sign : {-1, 1}) integers.emplace_back(mpz_class(sign * (power + step)));
    }
  }
  const checker::Progress read;
  checker::Work work(read);
  const Value value = unpack(work, pack(work, Value{{0, {}}, {65521, {{3, -7}, 8, 6, integers}}}));
  EXPECT_TRUE(value.at(0).empty());
  const Laurent& x = value.at(65521);
  EXPECT_EQ(std::tie(x.low.u, x.low.q, x.height, x.width), std::tuple(3, -7, 8, 6));
  EXPECT_TRUE(x.coefficients == integers);
}

// 140 copies of the Heisenberg algebra. The value of half of them passes 64 bits, and goes through a slot.
TEST(States, ValuesOfAnySize) {
  std::string brackets, half = "part as 2 0 " + series("%", " ", 210) + ";part as 1 0 1 2 3;" + heisenberg_proof;
  std::string other_half = "recall 2 0";
  std::vector<mpz_class> total{1};
  for (int k = 0; k < 140; ++k) {
    const std::string vectors =
        std::to_string(3 * k + 1) + " " + std::to_string(3 * k + 2) + " " + std::to_string(3 * k + 3);
    brackets += "bracket " + vectors + " 1;";
    if (k >= 70) other_half += " " + vectors;
    if (k > 0 && k < 70) half += "recall 1 0 " + vectors + ";";
    total.resize(total.size() + 2);
    for (std::size_t i = total.size() - 1; i > 0; --i) total[i] += 3 * total[i - 1] + (i > 1 ? total[i - 2] : 0);
  }
  std::string proof = "orbits algebra 420;" + brackets + half + "torus;" + other_half + ";torus;total 0";
  for (std::size_t i = 0; i < total.size(); ++i) proof += "+" + total[i].get_str() + "*t^" + std::to_string(i);
  expect3(proof, {{ok, ""}, {"1 total", "+18446744073709551616*t^100"}});
}

TEST(States, Change) {
  const std::string start = with_a + "pair 1 2;pair 3 4;";
  const std::string units = "drop nonzero 1 by (1) = (1)(1);";
  const std::string at_1 = "split a-1;solve a a-1;torus;";
  expect3(start, {
                     {ok, "change a (1)/(a);" + units + "drop nonzero a by (a) = (1)(a);torus;" + two_copies},
                     // a != 1 becomes a != 0, and a != 0 becomes a + 1 != 0.
                     {ok, at_1 + "change a (a-1);" + units +
                              "drop nonzero a by (a) = (1)(a);except a+1;torus;solve a a+1;torus;" + two_copies},
                     {"1 torus: a fact about 'a+1'",
                      at_1 + "change a (a-1);" + units + "drop nonzero a by (a) = (1)(a);@torus"},
                     // The inverse is 1/(1-a), and a^2+1 becomes 1+(1-a)^2.
                     {no_terms_left,
                      "split a-1;solve a a-1;torus;split a^2+1;change a (a-1)/(a);except 1-a;"
                      "nonzero 1 by (1) = (1)(1);zero a^2-2*a+2 by (a^2-2*a+2) = (1)(a^2-2*a+2)"},
                     {"1 change: a numerator is 'a-1'", "@change a (a-1)"},
                     {"1 change: a denominator is 'a-1'", "@change a (1)/(a-1)"},
                     {"1 change: the determinant is '0'", "@change a (a)/(a)"},
                     {"1 change: the determinant is '0'", "@change a (1)"},
                     {"1 change: the polynomial has a higher power", "@change a (a^2)"},
                     {"1 change: the polynomial has a higher power", "@change a (1)/(a^2)"},
                     {"1 name: 'b' is not in scope", "@change b (a)"},
                     {"1 name: 'a' is not in scope", "split a-1;solve a a-1;@change a (1)"},
                 });
  expect3(with_a, {{"1 grammar: expected a step", "@change a (a)"}});
}

}  // namespace cases
