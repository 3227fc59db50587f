// What is printed reads back, and runs in GAP and in LaTeX.
#include <random>

#include "tests/formats/reading.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

// The last has no Conway polynomial in FLINT's table.
const std::vector<std::string> kFields{
    "Q", "GF(2)", "GF(7)", "GF(9)", "GF(2^20)", "GF(18446744073709551557)", "GF(1000003^2)"};

constexpr std::string_view kSymbolic =
    "[[lambda, a_b*x1_2^2/(mu-1), -3*a12], [0, -1/(11*mu), (a12+z)/13], [0, 0, foo^10-1]]";

Matrix random_matrix(Field field, int n, std::mt19937& random) {
  Matrix a(field, n);
  for (int k = 0; k < n * n; k++) {
    Element x = field.fraction(static_cast<long>(random() % 41) - 20, field == Field() ? 1 + random() % 4 : 1);
    if (field.degree() > 1) x *= field.generator().pow(random() % 100);
    a(k / n + 1, k % n + 1) = x;
  }
  return a;
}

SymbolicMatrix symbolic_sample(Field field) {
  const WrittenMatrix written = parse_matrix(kSymbolic, "m.txt");
  return to_symbolic({&written}, field)[0];
}

TEST(Printed, ReadsBack) {
  std::mt19937 random(1);
  for (const std::string& name : kFields) {
    const Field field = Field::parse(name);
    for (const std::string& syntax : syntax_names()) {
      // Only plain text and JSON leave the field unsaid.
      const std::string option = syntax == "text" || syntax == "json" ? name : "";
      for (const int n : {1, 2, 3, 12}) {
        const Matrix a = random_matrix(field, n, random);
        const std::string text = print_matrix(a, parse_syntax(syntax), n == 2 ? "  " : "");
        EXPECT_EQ(reading(text, option, Shape::kSquare), reading(print_matrix(a, Syntax::kJson), name, Shape::kSquare))
            << text;
        const WrittenMatrix written = parse_matrix(text, "m.txt");
        EXPECT_EQ(to_matrix(written, choose_field(option, {&written}), Shape::kSquare), a) << text;
        EXPECT_THAT(written.warnings, testing::IsEmpty()) << text;
      }
      const std::string text = print_matrix(symbolic_sample(field), parse_syntax(syntax));
      EXPECT_EQ(reading(text, option), reading(kSymbolic, name)) << text;
    }
  }
}

TEST(Printed, Spelling) {
  Matrix a(Field(), {{0, 1}, {0, 10}});
  a(1, 2) = Field().fraction(-1, 3);
  EXPECT_EQ(print_matrix(a, Syntax::kText), "0  -1/3\n0    10\n");
  EXPECT_EQ(print_matrix(a, Syntax::kJson), "[[\"0\",\"-1/3\"],[\"0\",\"10\"]]\n");
  EXPECT_EQ(print_matrix(a, Syntax::kMaple), "Matrix([[0, -1/3],\n        [0,   10]])\n");
  EXPECT_EQ(print_matrix(a, Syntax::kMathematica), "{{0, -1/3},\n {0,   10}}\n");
  EXPECT_EQ(print_matrix(Matrix(Field::finite(9), {{2}}), Syntax::kSage), "field.<z> = GF(9)\nmatrix(field, [[2]])\n");
  EXPECT_THAT(print_matrix(a, Syntax::kLatex), testing::HasSubstr("0 & -\\frac{1}{3} \\\\"));
  EXPECT_THROW(parse_syntax("fortran"), InputError);
}

TEST(Printed, AvoidsTheNamesThatASystemReserves) {
  const std::string sample = "[[E, X, in], [0, E_+Gamma, field], [0, 0, D*matrix]]";
  const support::Shell shell;
  for (const char* field : {"Q", "GF(9)"}) {
    const WrittenMatrix written = parse_matrix(sample, "m.txt");
    const SymbolicMatrix a = to_symbolic({&written}, Field::parse(field))[0];
    for (const Syntax syntax : {Syntax::kGap, Syntax::kMaple, Syntax::kMathematica, Syntax::kSage}) {
      EXPECT_EQ(reading(print_matrix(a, syntax)), reading(sample, field)) << print_matrix(a, syntax);
    }
    EXPECT_THAT(print_matrix(a, Syntax::kMathematica), testing::HasSubstr("(* E$$ stands for E *)"));
    EXPECT_THAT(print_matrix(a, Syntax::kSage), testing::HasSubstr("# in_ stands for in\n"));
    std::string text = print_matrix(a, Syntax::kGap);
    text.insert(text.find("[["), "m := ");
    const support::Outcome outcome = shell.run("gap -q -A -b --quitonbreak", text + ";; Print(m[1]);");
    EXPECT_EQ(outcome.out + outcome.err, "[ E__, X_, in_ ]");
  }
}

// GAP squares each matrix that we print, and we read what it prints.
TEST(Printed, GapComputesTheSameSquare) {
  const support::Shell shell;
  std::mt19937 random(2);
  std::vector<Matrix> matrices;
  std::string script = "SetPrintFormattingStatus(\"*stdout*\", true);\n";
  for (const char* name : {"Q", "GF(2)", "GF(7)", "GF(9)", "GF(64)", "GF(65537)", "GF(2^20)"}) {
    matrices.push_back(random_matrix(Field::parse(name), 6, random));
    script += "m := " + print_matrix(matrices.back(), Syntax::kGap) + ";; Print(m^2, \"\\n@\");\n";
  }
  for (const char* name : {"Q", "GF(7)", "GF(9)"}) {
    std::string text = print_matrix(symbolic_sample(Field::parse(name)), Syntax::kGap);
    text.insert(text.find("[["), "m := ");
    script += text + ";; Print([[m[1][1] * m[1][3]]], \"\\n@\");\n";
  }
  const support::Outcome outcome = shell.run("gap -q -A -b --quitonbreak", script);
  ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  const std::vector<std::string_view> answers = split(outcome.out, '@');
  ASSERT_EQ(answers.size(), matrices.size() + 4) << outcome.out << outcome.err;
  for (std::size_t k = 0; k < matrices.size(); k++) {
    EXPECT_EQ(to_matrix(parse_matrix(answers[k], "gap"), matrices[k].field(), Shape::kSquare),
              matrices[k] * matrices[k]);
  }
  EXPECT_EQ(reading(answers[matrices.size()]), "-3*a12*lambda");
  EXPECT_EQ(reading(answers[matrices.size() + 1]), "-3*a12*lambda over GF(7)");
}

TEST(Printed, LatexCompiles) {
  const support::Shell shell;
  std::mt19937 random(3);
  std::string document = "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n";
  const Field nine = Field::finite(9);
  for (const Field field : {Field(), nine}) {
    document += "\\[" + print_matrix(random_matrix(field, 12, random), Syntax::kLatex) + "\\]\n";
    document += "\\[" + print_matrix(symbolic_sample(field), Syntax::kLatex) + "\\]\n";
  }
  shell.write("m.tex", document + "\\end{document}\n");
  const support::Outcome outcome = shell.run("pdflatex -halt-on-error -interaction=nonstopmode m.tex");
  EXPECT_EQ(outcome.status, 0) << outcome.out;
}

}  // namespace
}  // namespace belitskii
