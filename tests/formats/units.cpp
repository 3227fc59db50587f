// Sums of matrix units.
#include "tests/formats/reading.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using testing::HasSubstr;

TEST(Units, GiveOneMatrix) {
  for (const char* text :
       {"e_{12}+3e_{23}", "E_{1,2} + 3 E_{2,3}", "e12+3e23", "e_12 + 3*e_23", "e₁₂ + 3e₂₃", "A = e_{12}+3e_{23};",
        "$x = e_{12} + 3\\cdot e_{23}$.", "\\[ e_{12}+\\frac{6}{2}e_{23} \\]", "4e_{23}+e_{12}-e_{23}",
        "Example 2\nE[1,2]+3*E[2,3]\n", "e_{12}+3e_{23}+0e_{33}", "sage: e12 + 3*e23"}) {
    EXPECT_EQ(reading(text), "0 1 0; 0 0 3; 0 0 0") << text;
  }
  EXPECT_EQ(reading("-ae_{12} + (b-1) e_{22} - \\lambda e_{11}"), "-lambda -a; 0 b-1");
  EXPECT_EQ(reading("# mod 5\n7e_{12}"), "0 2; 0 0 over GF(5)");
  EXPECT_EQ(reading("7e_{12} (mod 5)"), "0 2; 0 0 over GF(5)");
  EXPECT_EQ(parse_matrix("e_{1,12}", "m.txt").size, 12);
}

TEST(Units, LeaveOtherTextsAsTheyAre) {
  EXPECT_EQ(reading("3e12"), "3000000000000");
  EXPECT_EQ(parse_matrix("3e12 -2e13\n1e12 -4e13", "m.txt").entries[1].text, "-2e13");
  EXPECT_EQ(reading("[[e_{12}]]"), "e12");
  EXPECT_EQ(reading("0 e12\n0 0"), "0 e12; 0 0");
  EXPECT_EQ(reading("1 e_{12}\n0 1"), "1 e12; 0 1");
  EXPECT_EQ(reading("1 e12\n0 e22"), "1 e12; 0 e22");
  EXPECT_EQ(reading("e11 -e12\n0 e22"), "e11 -e12; 0 e22");
  EXPECT_EQ(reading("e11,e12\n0,e22"), "e11 e12; 0 e22");
  EXPECT_EQ(reading("Table12\n0 1\n0 0"), "0 1; 0 0");
}

TEST(Units, AreNeverOneEntry) {
  for (const auto& [text, cause] : std::map<std::string, std::string>{{"I+e_{12}", "sum of matrix units"},
                                                                      {"2(e_{12}+e_{23})", "sum of matrix units"},
                                                                      {"e_{12}e_{23}", "sum of matrix units"},
                                                                      {"e_{12}\n+ e_{23}", "sum of matrix units"},
                                                                      {"e_{112}", "e_{ROW,COLUMN}"},
                                                                      {"e_{01}", "count from 1"},
                                                                      {"e_{1,999}", "the limit is 256"}}) {
    EXPECT_THAT(reading(text), HasSubstr(cause)) << text;
  }
  for (const char* text : {"x_{12}+x_{23}", "[e_{1,2}+e_{2,3}]"})
    EXPECT_THAT(parse_matrix(text, "m.txt").warnings, testing::ElementsAre(HasSubstr("1 x 1 matrix"))) << text;
}

TEST(Units, TakeTheirSizeFromTheOptionOrFromEachOther) {
  const support::Shell shell;
  shell.write("a", "e_{12}");
  shell.write("b", "e_{12}+e_{13}");
  EXPECT_THAT(shell.run("belitskii reduce a --size 4").out, HasSubstr("Graph type: 12|3|4: -"));
  EXPECT_THAT(shell.run("belitskii similar a b").out, HasSubstr("Similar under B_3"));
  EXPECT_THAT(shell.run("belitskii audit --representatives -", "0e_{12}\ne_{12}\ne_{23}\ne_{13}\ne_{12}+e_{23}").out,
              HasSubstr("No findings"));
  for (const std::string command :
       {"reduce", "coset", "eso", "draw", "audit", "similar a", "audit --matrix a --claim"}) {
    EXPECT_LE(shell.run("belitskii " + command + " b --size 5").status, 1) << command;
    EXPECT_THAT(shell.run("belitskii " + command + " b --size 2").err, HasSubstr("the index 3, but --size is 2"));
  }
  EXPECT_THAT(shell.run("belitskii reduce - --size 3", "[[0]]").err, HasSubstr("the size 1, but --size is 3"));
}

}  // namespace
}  // namespace belitskii
