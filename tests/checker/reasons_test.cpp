// The rules of reasons and of the claims about one row.
#include "cases.hpp"

namespace cases {

TEST(Rule, Remove) {
  expect("noncanonical ",
         {
             {ok, "123: 13;1,3 remove +1,2"},
             {ok, "123: 13;1,3 remove -2,3"},
             {ok, "123: 13;1,3 remove (2)1,2 +2,3"},
             {ok, "123: 13;1,3 remove (0)1,3 +1,2"},
             {ok, "123: 13=a;1,3 remove (-a^3)1,2"},
             {ok, "145|236|78: 24|17;1,7 remove +3,7 -4,7 -5,8 +6,8"},
             {ok, "1234: 24;2,4 remove +2,3"},  // it also changes 1,3, which comes later
             {ok, "123: 13 where 2!=0;1,3 remove +1,2 -2,3"},
             {"1 remove: [X,A] at 1,3 is '2', which is not known nonzero", "123: 13;@1,3 remove +1,2 -2,3"},
             {"1 remove: [X,A] at 1,3 is '0'", "123: 13;@1,3 remove +1,2 +2,3"},
             {"1 remove: [X,A] at 1,3 is '0'", "123: 13;@1,3 remove +1,3"},
             {"1 remove: [X,A] at 1,3 is 'a^2-3*a+1'", "123: 13=a;@1,3 remove (1-3*a+a*a)1,2"},
             {"1 remove: [X,A] at 2,4 is '1', which is not known zero", "12|34: 13;@1,3 remove +2,3"},
             {"1 remove: [X,A] at 1,3 is '1', which is not known zero", "1234: 14;@1,4 remove +1,3 +1,2"},
             {"1 remove: a term lies after", "1234: 24;@2,4 remove +2,3 +1,4"},
             {"1 remove: two terms", "123: 13;@1,3 remove +1,2 (0)1,2"},
             {"1 grammar: expected more on the line", "123: 13;@1,3 remove"},
         });
}

TEST(Rule, Keep) {
  const auto at13 = [](const std::string& terms) { return with(form6, "1,3 keep +1,3 +2,4", "@1,3 keep " + terms); };
  expect("", {
                 {ok, form6},
                 {ok, with(form6, "+1,3 +2,4", "-2,4 -1,3")},
                 {ok, with(form6, "+1,3 +2,4", "(a)1,3 (a+7)2,5 (-7)2,4")},
                 {ok, "canonical 12: - where 2!=0;1,2 keep (-2)1,2"},
                 {"1 keep: Y at 1,2 is '2'", "canonical 12: -;@1,2 keep (2)1,2"},
                 {"1 keep: Y at 1,2 is '0'", "canonical 12: -;@1,2 keep (0)1,2"},
                 {"1 keep: Y at 1,3 is '0'", at13("+1,2")},
                 {"1 keep: Y at 1,3 is 'a+1'", at13("(a+1)1,3 (a+1)2,4")},
                 {"1 keep: the change of Y under the ESO at 2,3 is '-1'", at13("+1,3")},
                 {"1 keep: the change of Y under the ESO at 2,3 is '-2'", at13("+1,3 -2,4")},
                 {"1 keep: the change of Y under the ESO at 4,5 is '1'", at13("+1,3 +2,4 +4,6")},
                 {"1 keep: a term lies after", at13("+1,3 +2,4 (0)1,4")},
                 {"1 keep: two terms", at13("+1,3 +2,4 +1,2 -1,2")},
             });
}

TEST(Rule, Cases) {
  expect(
      "",
      {
          {ok, "noncanonical 123: 13;1,3 cases 2;1,3 remove (3)1,2 (2)2,3;1,3 remove (2)1,2"},
          {ok, "canonical 12: -;1,2 cases 2;1,2 cases 3;1,2 keep +1,2;1,2 keep (3)1,2;1,2 keep (2)1,2"},
          {"1 keep: Y", "canonical 12: -;1,2 cases 2;@1,2 keep (2)1,2;1,2 keep +1,2"},
          {"1 order: expected a line for the position 1,2, found 'end'", "canonical 12: -;1,2 cases 2;1,2 keep +1,2"},
          {"1 order", "noncanonical 1234: 24|13;2,4 cases 2;2,4 remove +2,3;@1,3 remove +1,2"},
          {"1 keep: this arc must be removed", "noncanonical 123: 13;1,3 cases 2;1,3 remove +1,2;@1,3 keep +1,3"},
          {"1 grammar: expected a rule", "noncanonical 12|34: 13=a;1,3 cases 2;@1,3 scale"},
          {"1 grammar: expected a rule", "canonical 12: -;1,2 zero 0 by (0) = (0)(0);@1,2 cases 2"},
          {"1 grammar: expected the end of the line", "canonical 12: -;@1,2 cases 2 3"},
      });
}

TEST(Rule, Zero) {
  const std::string last = ";1,4 remove +1,3 (a+1)1,2";  // needs a+1 = 0
  expect("noncanonical 1234: 14=a where a^2+a=0;",
         {
             {ok, "1,4 zero a+1 by (a)(a+1) = (1)(a^2+a)" + last},
             {ok, "1,4 zero -1-a by (a)(a+1) = (-1)(-a-a^2)" + last},
             {"1 remove: [X,A] at 1,3", "@" + last.substr(1)},
             {"1 zero: the sides of the identity differ by '-a^2+1'", "@1,4 zero a+1 by (a+1) = (1)(a^2+a)" + last},
             {"1 zero: the second factor of a pair is 'a+1'", "@1,4 zero a+1 by (a+1) = (1)(a+1)" + last},
             {"1 zero: a factor on the left is 'a^2+a'", "@1,4 zero a+1 by (a^2+a) = (1)(a^2+a)" + last},
             {"1 absurd: a factor on the left", "1,4 zero a+1 by (a)(a+1) = (1)(a^2+a);@1,4 absurd (a+1) = (1)(a+1)"},
             {"1 grammar: expected 'by'", "@1,4 zero a+1 (a)(a+1) = (1)(a^2+a)" + last},
         });
}

TEST(Rule, Nonzero) {
  const std::string lemma = "1,3 nonzero a^2+a by (a)(a+1) = (1)(a^2+a);";
  expect("noncanonical 123: 13=a where a+1!=0;",
         {
             {ok, lemma + "1,3 remove (a^2+a)1,2"},
             {ok, lemma + "1,3 nonzero a^3+a^2 by (a^2+a)(a) = (1)(a^3+a^2);1,3 remove (a^3+a^2)2,3"},
             {"1 remove", "@1,3 remove (a^2+a)1,2"},
             {"1 nonzero: a factor on the left", "@1,3 nonzero a+2 by (a+2) = (1)(a+2);1,3 remove (a+2)1,2"},
             {"1 nonzero: the sides", "@1,3 nonzero a+2 by (a+1) = (1)(a+2);1,3 remove (a+2)1,2"},
             {"1 absurd: the second factor", lemma + "@1,3 absurd (a^2+a) = (1)(a^2+a)"},
             {"1 order", lemma + "@1,2 remove +1,2"},
         });
}

TEST(Rule, Absurd) {
  expect("canonical 12: - where ",
         {
             {ok, "2=0, 3=0;1,2 absurd (1) = (1)(3) + (-1)(2)"},
             {ok, "2!=0, 4=0;1,2 absurd (2)(-2) = (1)(-4)"},
             {ok, "0!=0;1,2 absurd (0) = (1)(0)"},
             {"1 absurd: a factor on the left is '0'", "2=0;@1,2 absurd (0) = (1)(0)"},
             {"1 absurd: a factor on the left is '2'", "2=0;@1,2 absurd (1)(2) = (1)(2)"},
             {"1 absurd: the second factor of a pair is '3'", "2=0;@1,2 absurd (1) = (-1)(2) + (1)(3)"},
             {"1 absurd: the sides", "2=0;@1,2 absurd (1) = (1)(2)"},
             {"1 grammar: expected '='", "1=0;@1,2 absurd (1) (1)(1)"},
             {"1 grammar: expected a polynomial in parentheses", "1=0;@1,2 absurd 1 = (1)(1)"},
             {"1 grammar: expected a polynomial in parentheses", "1=0;@1,2 absurd (1) = (1)"},
             {"1 grammar: expected the end of the token", "1=0;@1,2 absurd (1) = (1)(1)(1)"},
             {"1 grammar: expected more on the line", "1=0;@1,2 absurd (1) = (1)(1) +"},
             {"1 grammar: expected the end of the line", "1=0;@1,2 absurd (1) = (1)(1) (0)(1)"},
         });
}

TEST(Rule, Cycle) {
  const auto cycle = [](const std::string& line) { return with(form6, "1,3 cycle 1 2 5 3", "@" + line); };
  expect("", {
                 {"1 cycle: the path does not start", cycle("1,3 cycle 3 5 2 1")},
                 {"1 cycle: the path does not end", cycle("1,3 cycle 1 2 5 6")},
                 {"1 cycle: the path does not end", cycle("1,3 cycle 1")},
                 {"1 cycle: a step is not", cycle("1,3 cycle 1 3")},
                 {"1 cycle: a step is not", cycle("1,3 cycle 1 2 3")},
                 {"1 cycle: a step is not", cycle("1,3 cycle 1 2 4294967301 3")},
                 {"1 cycle: a vertex is repeated", cycle("1,3 cycle 1 2 5 6 5 3")},
                 {"1 cycle: expected 'cycle'", cycle("1,3 keep +1,3 +2,4")},
                 {"1 order", with(form6, "1,3 cycle 1 2 5 3;", "@")},
                 {"1 end", form2 + ";@1,2 cycle 1 2"},
             });
}

TEST(Rule, Scale) {
  expect("noncanonical ", {
                              {ok, "12|34: 13=a where a-1!=0;1,3 scale"},
                              {ok, "12|34: 13=a|14 where a=0;1,3 nonzero a-1 by (1) = (1)(a) + (-1)(a-1);1,3 scale"},
                              {"1 scale: the weight minus 1 is 'a-1'", "12|34: 13=a;@1,3 scale"},
                              {"1 scale: the weight minus 1 is '0'", "12|34: 13;@1,3 scale"},
                              {"1 scale: the arc closes a cycle", "1256|34: 35|13=a where a-1!=0;@1,3 scale"},
                              {"1 grammar: expected the end of the line", "12|34: 13=a where a-1!=0;@1,3 scale +1,3"},
                          });
}

TEST(Claim, Canonical) {
  expect("",
         {
             {ok, "canonical 1: -"},
             {ok, "canonical 1|2: -;1,2 keep +1,2"},
             {ok, "canonical 1|23: -;2,3 keep +2,3;1,2 keep +1,2;1,3 cases 1;1,3 keep +1,3;1,3 remove +1,2"},
             {"1 keep", "canonical 1|23: -;2,3 keep +2,3;1,2 keep +1,2;@1,3 keep +1,3"},
             {"1 canonical: the arc 1,3 closes a cycle and has no parameter", with(form6, "13=a", "13")},
             {"1 canonical: the arc 3,5 is a forest arc and has a parameter", with(form6, "35|", "35=b|")},
             {"1 remove: this arc must be kept", "canonical 123: 13=a;2,3 keep +2,3;1,2 keep +1,2;@1,3 remove +1,2"},
             {"1 order: expected a line for the position 2,3", "canonical 123: -;@1,2 keep +1,2"},
             {"1 grammar: expected a rule", "canonical 12: -;@1,2 split 2"},
         });
}

TEST(Claim, Noncanonical) {
  expect("noncanonical ", {
                              {ok, "123: 13=a;split a-1;1,3 remove +1,2;1,3 remove (a-1)1,2"},
                              {ok, "12|34: 13=a|14;split a-1;1,4 remove +2,4;1,3 scale"},
                              {"1 scale", "12|34: 13=a|14;split a-1;@1,3 scale;1,3 scale"},
                              {"1 noncanonical: the position is not an arc", "123: -;@1,3 remove +1,2"},
                              {"1 keep: this arc must be removed", "12: -;@1,2 keep +1,2"},
                              {"1 grammar: expected a position, found 'end'", "123: 13;split 2;1,3 remove +1,2"},
                          });
}

}  // namespace cases
