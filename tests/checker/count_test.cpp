// `claim count`: its walks, the POINTS of a row, and its TOTAL.
#include "checker/rules/count.hpp"

#include "cases.hpp"

namespace cases {
namespace {

const std::string walks3 = "1,2 keep +1,2;2,3 keep +2,3;1,2 keep +1,2;1,2 keep +1,2;1,3 remove +2,3;";

// The points of a-b=0 and a+b=0.
const std::string in_two =
    "zero 2 by (2)(a) = (1)(a-b) + (1)(a+b);drop zero a+b by (a+b) = (1)(a-b) + (b)(2);solve b a-b;torus 2";

// The trivial group keeps every position, so any split is allowed. `decision` stands for the first at 1,1, which comes
// after the forest arc 2,1 and the loop a. Below it are the rows with a and b, and with a, b and c.
std::string trivial_group(const std::string& decision) {
  const std::string last = "1,2 keep +1,2;";
  const std::string first_row = "1,1 keep +1,1;" + last + last;
  return "count 2 all space square poset -;2,1 keep +2,1;2,2 keep +2,2;" + decision + ";" + last + first_row +
         "2,2 keep +2,2;" + first_row + first_row + "total t^4+4*t^3+6*t^2+4*t+1";
}

// The row with a, b and c, split by a polynomial in a and b.
std::string both_sides(const std::string& p, const std::string& zero, const std::string& nonzero) {
  return trivial_group("1,1 keep +1,1;1,2 split " + p + ";1,2 keep +1,2;" + zero + ";1,2 keep +1,2;" + nonzero);
}

}  // namespace

TEST(Count, Walks) {
  expect2("count ",
          {
              {ok, "1 connected;total 1"},
              {ok, "1 all space square;1,1 keep +1,1;total t+1"},
              {ok, "3 connected;" + walks3 + "total t^2+3*t+1"},
              {ok, with(all3, "table ", "") + ";total t^2+3*t+1"},
              {ok, "2 connected space dual;2,1 keep +2,1;total t+1"},
              {ok, "3 all space nilpotent poset 1<3;1,3 keep +1,3;total t+1"},
              {ok, "3 all space dual poset -;total 1"},
              {"1 order: expected a line for the position 2,1", "2 connected space dual;@total t+1"},  // not fixed
              {"1 grammar: expected a position inside the matrix", "3 connected;@" + walks3.substr(14) + "total t^2"},
              {"1 order: expected a line for the position 2,3", "3 all;@" + walks3 + "total t^2+3*t+1"},
              {"1 total: expected 'total', found '1,2'", "2 all;1,2 keep +1,2;@1,2 keep +1,2;total t+1"},
              {"1 remove", "2 all space dual;@2,1 remove +1,2;total 1"},
              {"1 keep", "3 connected;@" + with(walks3, "+1,2", "(2)1,2") + "total t^2+3*t+1"},
              {"1 scope: a count cannot have a partition", "@2 all partition 12;1,2 keep +1,2;total t"},
              {"1 scope: a count with a poset cannot", "@2 connected space dual poset 1<2;2,1 keep +2,1;total t+1"},
          });
  expect("", {{"1 grammar: expected a kind of claim", "@count 1 all;total 1"}});
}

// In a plain scope without conditions, the walks are the proofs of the tables.
TEST(Count, HigmansPolynomialFromTheTables) {
  const auto count = [](const std::string& n, const std::string& total) {
    return support::Shell().run("{ echo belitskii-certificate 2; echo claim count " + n +
                                " connected; grep -h '^[0-9]' \"$SOURCE\"/certs/n[1-" + n + "]/proof.txt; echo total " +
                                support::quote(total) + "; echo end; } > c; belitskii-check c");
  };
  EXPECT_TRUE(count("7", "1+21*t+140*t^2+385*t^3+490*t^4+301*t^5+84*t^6+8*t^7").verified());
  expect_refusal(count("8", "0"), 1, "points: expected a line that counts the points of a row with conditions");
}

TEST(Count, Shares) {
  expect2("count 3 ", {
                          {ok, "connected shard 1/2 cut 2;1,2 keep +1,2;2,3 keep +2,3;1,2 keep +1,2;total t^2+3*t+1"},
                          {ok, "connected shard 2/2 cut 2;1,2 keep +1,2;1,3 remove +2,3;total 0"},
                          {ok, "connected shard 1/2 cut 1;1,2 keep +1,2;total 3*t+1"},
                          {ok, "connected shard 2/2 cut 1;" + walks3.substr(14) + "total t^2"},
                          {ok, "all shard 1/2 cut 1;total 0"},
                          {"1 total", "connected shard 1/2 cut 1;1,2 keep +1,2;@total 0"},
                      });
}

TEST(Count, Total) {
  expect2("count 2 all;1,2 keep +1,2;",
          {
              {ok, "total 1+2*t-t+0*t^9"},
              {ok, "total t+1;total t+1 in 2;total 1+t in 65521"},
              {"1 total: the total less the number is 't^2-1'", "@total t^2+t"},
              {"1 total: the total less the number is '-1'", "@total t;total t+1 in 2"},
              {"1 total: the total less the number is '2' in characteristic 2", "@total t+1;total t+3 in 2"},
              {"1 total: the primes do not ascend", "total t+1;total t+1 in 3;@total t+1 in 2"},
              {"1 total: the primes do not ascend", "total t+1;total t+1 in 3;@total t+1 in 3"},
              {"1 total: the characteristic is not a prime", "total t+1;@total t+1 in 0"},
              {"1 total: the characteristic is not a prime", "total t+1;@total t+1 in 4"},
              {"1 total: the characteristic is not a prime below 65536", "total t+1;@total t+1 in 65537"},
              {"1 grammar: expected the end of the line", "@total t+1 in 2"},
              {"1 grammar: expected 'in'", "total t+1;@total t+1"},
              {"1 name: 'a' is not in scope", "@total a+1"},
              {"1 total: expected 'total', found 'end'", "@end"},
              {"1 end", "total t+1;@torus"},
          });
}

TEST(Points, Accepted) {
  const std::string fraction =
      "nonzero a-1 by (1) = (b)(a-1) + (-1)(a*b-b-1);solve b a*b-b-1;except a-1;torus;solve a a-1;torus";
  const std::string root = "solve a a-1;torus;";
  const std::string rows = "1,1 keep +1,1;1,2 keep +1,2;";
  expect2("", {
                  {ok, square2("solve b a-b;torus")},
                  {ok, square2("solve a b-a;torus")},
                  {ok, square2("zero b-a by (b-a) = (-1)(a-b);solve b a-b;torus")},  // both copies are taken out
                  {ok, square2("zero a^2-a*b by (a^2-a*b) = (a)(a-b);drop zero a-b by (a)(a-b) = (1)(a^2-a*b);"
                               "solve b a^2-a*b;torus")},
                  {ok, square2("split a;absurd (a) = (1)(a);drop nonzero -a by (a) = (1)(a);solve b a-b;torus")},
                  {ok, square2("split a+b;" + in_two + ";except a+b;solve b a-b;torus;" + in_two)},
                  {ok, square2("solve b a-b;split a-1;solve a a-1;torus;except 1-a;torus;solve a a-1;torus")},
                  {ok, both_sides("a*b-b-1", fraction, "except a*b-b-1;torus;" + fraction)},
                  {ok, both_sides("3", "torus 3", "except -3;torus;torus 3")},
                  // The second row has its condition and its parameter again.
                  {ok, trivial_group("1,1 split a-1;" + rows + root + root + rows + "except a-1;torus;" + root +
                                     "except a-1;torus;solve a a-1;torus")},
              });
}

TEST(Points, StandExactlyAtRowsWithConditions) {
  expect2("", {
                  {"1 points", with(square2("torus"), "torus;", "@")},
                  {"1 points", square2("split a;absurd (a) = (1)(a);@keep")},
                  {"1 total: expected 'total', found 'torus'", "count 2 all;1,2 keep +1,2;@torus;total t+1"},
                  // The facts of a reason are no conditions.
                  {ok, "count 2 all;1,2 cases 2;1,2 keep +1,2;1,2 keep +1,2;total t+1"},
              });
}

TEST(Points, Solve) {
  expect2("", {
                  {"1 name: 'c' is not in scope", square2("@solve c a-b")},
                  {"1 name: 'b' is not in scope", square2("solve b a-b;@split b")},
                  {"1 name: 'b' is not in scope", square2("solve b a-b;split a-1;@solve b a-1")},
                  {"1 grammar", square2("@solve -b a-b")},
                  {"1 grammar", square2("@solve b a-b b")},
                  {"1 solve: there is no fact that 'a+b' is zero", square2("@solve b a+b")},
                  {"1 solve: there is no fact that '0' is zero", square2("@solve b 0")},
                  {"1 solve: there is no fact", square2("split a;absurd (a) = (1)(a);@solve a a")},
                  {"1 solve: the parameter is also in the fact about 'b-1'", square2("split b-1;@solve b a-b")},
                  {"1 solve: the parameter is also in", square2("nonzero b by (b) = (1)(b);@solve b a-b")},
                  {"1 solve: the polynomial has a higher power", both_sides("b^2+b-a", "@solve b b^2+b-a", "")},
                  {"1 solve: the parameter's coefficient is '2'", both_sides("2*b-a", "@solve b 2*b-a", "")},
                  {"1 solve: the parameter's coefficient is 'a-1'", both_sides("a*b-b-1", "@solve b a*b-b-1", "")},
                  {"1 solve: the parameter's coefficient is '0'", both_sides("a", "@solve b a", "")},
                  {"1 solve: the part without the parameter is 'a-1'", both_sides("a+b-1", "@solve b a+b-1", "")},
                  {"1 solve: the part without the parameter is '0'", both_sides("b", "@solve b b", "")},
              });
}

TEST(Points, LemmasAndDrop) {
  expect2("", {
                  {"1 zero: the sides", square2("@zero a+b by (a+b) = (1)(a-b)")},
                  {"1 nonzero: a factor on the left", square2("@nonzero a+b by (2)(a) = (1)(a-b) + (1)(a+b)")},
                  {"1 absurd: a factor on the left", square2("@absurd (a-b) = (1)(a-b)")},
                  {"1 grammar", square2("split a;@absurd (a) = (1)(a) torus")},
                  {"1 drop: there is no fact that 'a' is nonzero", square2("@drop nonzero a by (a) = (1)(a)")},
                  {"1 drop: there is no fact that 'a-b' is nonzero", square2("@drop nonzero a-b by (1) = (1)(1)")},
                  {"1 drop: the second factor", square2("@drop zero a-b by (a-b) = (1)(a-b)")},  // not by itself
                  {"1 drop: the second factor",
                   square2("zero b-a by (b-a) = (-1)(a-b);@drop zero a-b by (a-b) = (1)(a-b)")},
                  {"1 grammar: expected 'zero' or 'nonzero'", square2("@drop solve a-b by (1) = (1)(1)")},
                  // A step ends with its POINTS.
                  {"1 except", square2("split a;nonzero b by (b) = (1)(b);absurd (a) = (1)(a);@except b")},
                  {"1 torus: a fact about 'a-b' is left", square2("split 2;solve b a-b;torus 2;except 2;@torus")},
              });
}

TEST(Points, ExceptAndTorus) {
  expect2("", {
                  {"1 except: there is no fact that 'a-b' is nonzero", square2("@except a-b")},
                  {"1 except: there is no fact that 'a' is nonzero", square2("@except a")},
                  {"1 grammar", both_sides("3", "torus 3", "@except 3 3")},
                  {"1 absurd", both_sides("3", "torus 3", "except 3;@absurd (3) = (1)(3)")},
                  {"1 absurd", both_sides("3", "torus 3", "except 3;torus;@absurd (3) = (1)(3)")},
                  {"1 torus: a fact about '3' is left", both_sides("3", "torus 3", "except 3;torus;@torus")},
                  {"1 torus: a fact about '3' is left", both_sides("3", "torus 3", "@torus")},
                  {"1 torus: a fact about 'a-b' is left", square2("@torus")},
                  {"1 torus: a fact about 'a-b' is left", square2("split 2;@torus 2")},
                  {"1 torus: there is no fact that '2' is zero", both_sides("3", "@torus 2", "")},
                  {"1 torus: there is no fact that '3' is zero", both_sides("3", "torus 3", "@torus 3")},
                  {"1 torus: the characteristic is not a prime", both_sides("0", "@torus 0", "")},
                  {"1 torus: the characteristic is not a prime", both_sides("1", "@torus 1", "")},
                  {"1 torus: the characteristic is not a prime", both_sides("6", "@torus 6", "")},
                  {"1 torus: the characteristic is not a prime", both_sides("65537", "@torus 65537", "")},
                  {"1 grammar", both_sides("3", "@torus 3 3", "")},
              });
}

// The known counts that depend on the characteristic are too large for a test, so these sums are made up.
TEST(Count, EachCharacteristicHasItsOwnRecurrence) {
  using namespace checker;
  const Progress nothing;
  Ring ring(nothing);
  rules::Tally first, second;
  first.add(1, 0, 0);
  first.add(1, 0, 2);
  for (int k = 0; k < 5; ++k) second.add(1, 0, 0);
  second.add(-1, 0, 3);
  const rules::Count number = rules::number(ring, {first.sum(ring), second.sum(ring)});  // c_1^2 + c_2
  const rules::Count right{{0, constant(6)}, {2, constant(9)}, {3, constant(5)}};
  EXPECT_FALSE(rules::total(ring, number, right));
  for (const unsigned p : {2U, 3U}) {
    rules::Count lacking = right;
    lacking.erase(p);
    EXPECT_EQ(rules::total(ring, number, lacking).prime, p);
  }
}

}  // namespace cases
