// What the readers assume, they say; and where there is nothing to assume, they are quiet.
#include <fmt/format.h>

#include "solver/library/belitskii.hpp"
#include "tests/formats/reading.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<std::string> said_of(const std::string& text, const std::string& field = "") {
  std::vector<std::string> warnings;
  const WrittenMatrix written = parse_matrix(text, "m.txt");
  Reading{field, [&](std::string_view warning) { warnings.emplace_back(warning); }}.field_of({&written});
  return warnings;
}

std::string pasted_file(const std::string& name) {
  return support::read_file(support::source_path("tests/data/pasted/" + name));
}

TEST(Assumptions, TextThatMayNameAFieldGetsOneWarning) {
  for (const std::string line :
       {">>> N = flint.nmod_mat(data, 11)", ">>> N = (X @ Y) % 3", "setmod 13", "N %= 3", "m = 7", "sage: U^2",
        "sage: 2*U", ">>> N = f(X)", "# Körper mit 7 Elementen", "% 3", "base seven", "N = X @ Y",
        "Alles ist über dem kleinsten Körper zu lesen.", "gap> Display(Something(m));", "模 7"}) {
    for (const std::string rows : {"[[0,7],[0,0]]", "0 7\n0 0"}) {
      const std::string text = fmt::format("Example 1\n{}\n{}", line, rows);
      EXPECT_THAT(said_of(text), ElementsAre(AllOf(HasSubstr("m.txt, line 2: "), HasSubstr("--field")))) << text;
      EXPECT_THAT(said_of(text, "Q"), IsEmpty()) << text;
      EXPECT_THAT(said_of(text + "\n# over GF(5)"), IsEmpty()) << text;
    }
  }
  EXPECT_THAT(said_of("x = f(y)\nN = x % 5\nz = g(y)\n0 7\n0 0"),
              ElementsAre(HasSubstr("line 2: 'N = x % 5' was passed over with 2 other lines")));
  EXPECT_THAT(said_of("from sympy import Rational\nh = Rational(1,2)\nN = X % 5\n0 7\n0 0"),
              ElementsAre(HasSubstr("line 3")));
  EXPECT_THAT(said_of("N = X % 5\n0 7\n0 0\n# over Q"), IsEmpty());
  EXPECT_THAT(said_of(R"({"base": 7, "matrix": [[0,7],[0,0]]})"), ElementsAre(HasSubstr("base")));
  EXPECT_THAT(said_of(R"(We reduce by 7, so $A=\begin{pmatrix}0&7\\0&0\end{pmatrix}$)"),
              ElementsAre(HasSubstr("by 7")));
  for (const char* name : {"modulus-call.txt", "modulus-statement.txt"})
    EXPECT_THAT(said_of(pasted_file(name)), ElementsAre(HasSubstr("line 1: 'N = ")));
}

TEST(Assumptions, TitlesAndPlainNamesAreQuiet) {
  for (const std::string line : {"",
                                 "Example 3.5",
                                 "Matrix A:",
                                 "My 2x2 test matrix",
                                 "# a 2 by 2 example",
                                 "A =",
                                 "A_{12} =",
                                 ">>> N",
                                 "sage: N4",
                                 "gap> Display(m);",
                                 "n = 2",
                                 "import numpy as np",
                                 "from sympy import *",
                                 "**Table 2: the input**",
                                 "```python",
                                 "2×2 Matrix{Int64}:",
                                 "Consider the following matrix:",
                                 "x = var('x')",
                                 "var('a b')",
                                 "first,second"}) {
    EXPECT_THAT(said_of(line + "\n0 7\n0 0"), IsEmpty()) << line;
  }
  EXPECT_THAT(said_of("N = f(X, 3)\nmatrix(ZZ, [[0,7],[0,0]])"), IsEmpty());
  EXPECT_THAT(said_of(R"(\documentclass[12pt]{article}
                         \begin{equation}\label{eq:1} A = \begin{pmatrix}0&7\\0&0\end{pmatrix}. \end{equation})"),
              IsEmpty());
}

TEST(Assumptions, OurOwnOutputIsQuiet) {
  for (const std::string field : {"Q", "GF(9)", "Q(i)"}) {
    const WrittenMatrix written = parse_matrix("[[1/2,E+lambda*x_1],[0,field*a]]", "m.txt");
    const SymbolicMatrix a = to_symbolic({&written}, parse_field(field))[0];
    for (const std::string& syntax : syntax_names()) {
      const std::string text = print_matrix(a, parse_syntax(syntax));
      EXPECT_THAT(said_of(text, field == "Q" ? "" : field), IsEmpty()) << text;
    }
  }
}

TEST(Assumptions, ASymbolThatMayBeANumberGetsAWarning) {
  for (const std::string name : {"zeta5", "zeta_5", "ω", "zeta", "sqrt2", "im", "z", "z2"})
    EXPECT_THAT(said_of("[[0," + name + "],[0,0]]"), ElementsAre(HasSubstr("usual name of an algebraic number")));
  for (const std::string text :
       {"# w is a cube root\n[[0,w],[0,0]]", "Here t satisfies\n0 t\n0 0", "# take u_{12} real\n[[0,u12],[0,0]]"}) {
    EXPECT_THAT(said_of(text, "Q"), ElementsAre(AllOf(HasSubstr("line 1"), HasSubstr("as a symbol")))) << text;
  }
  EXPECT_THAT(said_of(pasted_file("generator-defined.txt")), ElementsAre(HasSubstr("omega was taken as a symbol")));
  EXPECT_THAT(said_of(pasted_file("generator-printed.txt")), ElementsAre(HasSubstr("zeta5 was taken as a symbol")));
  for (const char* text : {"[[x,y],[0,z]]", "var('omega')\n[[omega]]", "R.<w> = QQ[]\nmatrix(R, [[w]])",
                           "# over GF(4)\n[[z]]", "Example\n[[a]]"}) {
    EXPECT_THAT(said_of(text), IsEmpty()) << text;
  }
  EXPECT_THAT(reading("w = X + 1\n[[w]]"), HasSubstr("gives w a value"));
}

TEST(Assumptions, ACyclotomicFieldHasItsGenerator) {
  EXPECT_EQ(reading("K = CyclotomicField(5)\nmatrix(K, [[zeta5^6]])"), "E(5) over Q(E(5))");
  EXPECT_EQ(reading("K.<z> = CyclotomicField(3)\nmatrix(K, [[z^2]])"), "-z-1 over Q[z]/(z^2+z+1)");
  EXPECT_EQ(reading("K.<u> = CyclotomicField(4)\n[[u^2*t]]"), "-t over Q(E(4))");
}

TEST(Assumptions, TheCommandSaysThemOnce) {
  const support::Shell shell;
  for (const char* text : {"# setmod 13\n0 1\n0 0\n\n0 2\n0 0\n", "[[0,1],[0,0]]\n[[0,2],[0,0]]\n# setmod 13\n",
                           "{\"base\":7,\"matrix\":[[1]]}\n{\"base\":7,\"matrix\":[[2]]}\n"}) {
    shell.write("m", text);
    for (const std::string command : {"reduce m", "similar m"}) {
      const support::Outcome outcome = shell.run("belitskii " + command);
      EXPECT_LE(outcome.status, 1) << text;
      EXPECT_THAT(support::lines_of(outcome.err), ElementsAre(HasSubstr("--field"))) << command << text;
    }
  }
  EXPECT_THAT(shell.run("belitskii reduce - --field Q", "[[0,w],[0,0]]\n# w is a cube root of unity\n").err,
              HasSubstr("line 2: '# w is a cube root of unity' was passed over, and w was taken as a symbol"));
  shell.write("m", "setmod 13\n0 1\n0 0\n");
  EXPECT_THAT(shell.run("belitskii draw m").err, HasSubstr("'setmod 13' was passed over"));
  EXPECT_THAT(shell.run("belitskii audit m").out, HasSubstr("'setmod 13' was passed over"));
  EXPECT_THAT(shell.run("belitskii reduce -", "[[b,a],[0,0]]").out,
              HasSubstr("\nThe symbols a, b stand for any values.\n"));
}

}  // namespace
}  // namespace belitskii
