// `belitskii draw`, with its output given to the programs that users would give it to.
#include "solver/text/draw/render.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "solver/text/notation/markup.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string kReadmeRow = "'123678|45: 46|24=a|14=b where a+1=0'";
const std::string kPdflatex = "pdflatex -halt-on-error -interaction=nonstopmode ";

std::string output_of(const support::Shell& shell, const std::string& command, const std::string& input = "") {
  const support::Outcome outcome = shell.run(command, input);
  EXPECT_EQ(outcome.status, 0) << command << "\n" << outcome.out << outcome.err;
  return outcome.out;
}

// The labels in a group of one colour, sorted.
std::string labels_in(const support::Shell& shell, const std::string& file, const std::string& colour) {
  return output_of(shell, "xmllint --xpath '//*[@fill=\"" + colour + "\" and @font-size=14]/*/text()' " + file +
                              " | LC_ALL=C sort | xargs");
}

TEST(Draw, RegeneratesThePictureInTheReadme) {
  EXPECT_EQ(output_of({}, "belitskii draw " + kReadmeRow), support::read_file(support::source_path("docs/form.svg")));
}

TEST(Draw, AMatrixAndItsGraphTypeGiveOnePicture) {
  const support::Shell shell;
  shell.write(
      "a.txt",
      "0 1 0 3 -2 0 1\n0 0 0 1 -1 0 0\n0 0 0 0 0 0 1\n0 0 0 0 0 0 0\n0 0 0 0 0 1 0\n0 0 0 0 0 0 0\n0 0 0 0 0 0 0\n");
  output_of(shell, "belitskii draw a.txt --out a.svg && rsvg-convert a.svg -o a.png");
  EXPECT_EQ(output_of(shell, "belitskii draw '124|37|56: 25=-1|14=3|15=-2|17'"), shell.read("a.svg"));
  EXPECT_EQ(output_of(shell, "belitskii draw -", shell.read("a.txt")), shell.read("a.svg"));
  EXPECT_EQ(labels_in(shell, "a.svg", "#d1242f"), "3 −1 −2\n");
}

TEST(Draw, EntriesTakeTheirValuesInTheField) {
  const support::Shell shell;
  output_of(shell, "belitskii draw '[[2,8,5],[0,0,1/2],[0,0,0]]' --field 'GF(5)' --out a.svg");
  EXPECT_EQ(labels_in(shell, "a.svg", "#1f2328"), "3 3\n");
  EXPECT_EQ(labels_in(shell, "a.svg", "#d1242f"), "2\n");
  EXPECT_THAT(shell.read("a.svg"), HasSubstr("over GF(5)"));
  output_of(shell, "belitskii draw '[[0,x-x,b],[0,0,d+1],[0,0,0]]' --out b.svg");
  EXPECT_EQ(labels_in(shell, "b.svg", "#1f2328") + labels_in(shell, "b.svg", "#d1242f"), "d+1\nb\n");
}

TEST(Draw, TikzCompilesAloneAndInsideAPaper) {
  const support::Shell shell;
  const std::string draw = "belitskii draw '1256|34: 35|13=x_y_1 where x_y_1^2+1!=0' ";
  output_of(shell, draw + "--standalone --out alone.tex && " + kPdflatex + "alone.tex");
  EXPECT_THAT(output_of(shell, "pdfinfo alone.pdf"), testing::ContainsRegex("Pages: +1\n"));
  EXPECT_THAT(output_of(shell, "pdftotext alone.pdf -"), HasSubstr("1256|34: 35|13=x_y_1 where x_y_1^2+1!=0"));
  shell.write("paper.tex",
              R"(\documentclass[12pt]{amsart}\usepackage{tikz}\begin{document}\input{form}\end{document})");
  output_of(shell, draw + "--no-caption --out form.tex && " + kPdflatex + "paper.tex");
  EXPECT_THAT(shell.read("form.tex"), Not(HasSubstr("where")));
}

TEST(Draw, GraphvizKeepsTheLayout) {
  const support::Shell shell;
  output_of(shell, "belitskii draw '12|34: 13=a' --out form.dot");
  for (const std::string program : {"dot", "neato"}) {
    // Vertices in inches from the first, and then edges with their colours.
    EXPECT_EQ(output_of(shell, program + R"( -Tplain form.dot | awk '/^node 1/ {x = $3; y = $4}
        /^node/ {printf "%s %.1f %.1f\n", $2, $3 - x, y - $4} /^edge/ {print $2, $3, $NF}' | LC_ALL=C sort)"),
              "1 0.0 0.0\n1 2 #1f2328\n1 3 #d1242f\n2 0.7 0.0\n3 1.4 0.8\n3 4 #1f2328\n4 2.1 0.8\n");
  }
}

TEST(Draw, TextStaysText) {
  const std::string text = R"(<b>&amp;"\N$%#_~{)";
  Figure figure = figure_of({{"0", text}, {"0", "0"}});
  figure.caption = text + "--}";
  const Picture picture = lay_out(figure);
  const support::Shell shell;
  shell.write("a.svg", svg_file(picture, text));
  shell.write("a.dot", graphviz_file(picture));
  shell.write("a.tex", tikz_document(picture));
  output_of(shell, "dot -Tsvg a.dot -o dot.svg && " + kPdflatex + "a.tex");
  for (const std::string file : {"a.svg", "dot.svg"}) {
    const std::string shown = output_of(shell, "xmllint --nonet --xpath 'string(/)' " + file);
    EXPECT_THAT(shown, HasSubstr("\n" + text + "\n")) << file;
    EXPECT_THAT(shown, HasSubstr(figure.caption)) << file;
  }
  EXPECT_THAT(output_of(shell, "pdftotext a.pdf -"), HasSubstr(figure.caption));
}

TEST(Draw, FormulasBecomeLatex) {
  EXPECT_EQ(formula_to_latex("(a*b^12-p27)/(2*x_1)"), "(ab^{12}-p_{27})/(2\\,x_{1})");
  EXPECT_EQ(formula_to_latex("2*3 != a*long_name"), "2\\cdot 3 \\ne  a\\,\\mathit{long\\_name}");
  EXPECT_EQ(notation_to_latex("O_{2,3}^{-a*λ}"), "\\mathrm{O}_{2,3}^{-a\\lambda }");
}

TEST(Draw, RefusesWhatItCannotDraw) {
  const support::Shell shell;
  shell.write("mine.svg", "my work");
  shell.write("ragged.txt", "0 1 2\n0 0\n0 0 0\n");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"'12|34: 23'", "Lemma 3.2"},
      {"'12|45: -'", "lacks the vertex 3"},
      {"absent.txt", "absent.txt: cannot read"},
      {"ragged.txt", "ragged.txt"},
      {"'12: -' --out mine.svg", "will not replace"},
      {"'12: -' --out form.png", "does not write .png"},
      {"'12: -' --format svg --standalone", "--standalone goes with"},
  };
  for (const auto& [arguments, message] : cases) {
    const support::Outcome outcome = shell.run("belitskii draw " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(outcome.out, "");
  }
  EXPECT_EQ(shell.read("mine.svg"), "my work");
}

TEST(Draw, ADenseMatrixIsPastTikzButNotSvg) {
  const support::Shell shell;
  output_of(shell, "for i in $(seq 70); do seq -s ' ' 70; done > a.txt && belitskii draw a.txt | xmllint --noout -");
  const support::Outcome outcome = shell.run("belitskii draw a.txt --out a.tex");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("draw it as SVG"));
  EXPECT_FALSE(std::filesystem::exists(shell.path("a.tex")));
}

}  // namespace
}  // namespace belitskii
