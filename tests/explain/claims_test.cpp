// `belitskii explain` on each rule of the format, and on certificates that are wrong or malformed.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "solver/base/error.hpp"
#include "solver/text/explain/explain.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using testing::HasSubstr;

// Lines are separated by semicolons.
std::string certificate_of(std::string claim) {
  std::ranges::replace(claim, ';', '\n');
  return "belitskii-certificate 1\nclaim " + claim + "\nend\n";
}

std::string in_one_line(const std::string& text) {
  std::string line;
  for (const char c : text) {
    if ((c != ' ' && c != '\n') || !line.ends_with(' ')) line += c == '\n' ? ' ' : c;
  }
  return line;
}

struct Retold {
  std::string claim;
  std::vector<std::string> says;
};

const std::string kFourVertices = "canonical 12|34: 13;3,4 keep +3,4;2,3 keep +2,3;2,4 remove +2,3;1,2 keep +1,2;";
const std::string kDiagonal = "comparison;group D;field 7;size 2;matrix A;0 2;3 0;matrix B";

// The checker verifies them all.
const std::vector<Retold> kRetold{
    {kFourVertices + "1,3 keep +1,3 +2,4;1,4 remove +2,4",
     {"A is canonical under B_4-similarity.", "(1,3) is kept: every ESO satisfies Δ_{1,3} + Δ_{2,4} = 0.",
      "O_{2,4}^{λ} adds -λ to (1,4)"}},
    {kFourVertices + "1,3 cases 2;1,3 keep +1,3 +2,4;1,3 keep (-2)1,3 (-2)2,4;1,4 remove +2,4",
     {"Where 2 = 0 in the field, (1,3) is kept",
      "Where 2 != 0 in the field, (1,3) is kept: every ESO satisfies 2*Δ_{1,3} + 2*Δ_{2,4} = 0, and 2 != 0."}},
    {"noncanonical 123678|45: 46|24=a|14=b where a+1!=0;1,4 nonzero -a^2-a by (a)(a+1) = (-1)(-a^2-a);"
     "1,4 remove (a^2+a)2,4 (a+1)4,5 (a)3,6 (a)4,6 (a)6,7 (a)7,8",
     {"let a and b be nonzero, with a+1 != 0,", "A is not canonical",
      "applying O_{2,4}^{(a^2+a)*λ}, O_{3,6}^{a*λ}, O_{4,6}^{a*λ}, O_{4,5}^{(a+1)*λ},",
      "O_{4,5}^{(a+1)*λ}, O_{6,7}^{a*λ}, O_{7,8}^{a*λ} in this order", "where u = -a^2-a.",
      "Here -a^2-a != 0, since a*(a+1) = -(-a^2-a) and the left side is nonzero."}},
    {"noncanonical 12|34: 13=x_y where x_y-1!=0;split x_y-1;1,3 absurd (x_y-1) = (1)(x_y-1);1,3 scale",
     {"Case 1. Suppose that x_y-1 = 0.", "No values meet these conditions", "Case 2. Suppose that x_y-1 != 0.",
      "its weight x_y is not 1"}},
    {"noncanonical 123: 13=u;1,3 remove +2,3", {"adds λ*u' to this one, where u' = -1."}},
    {"table 3 connected;2,3 keep +2,3;1,2 keep +1,2;1,2 keep +1,2;1,3 remove +2,3",
     {"table of 1 row", "123: - (Case 3)", "Covered: (1,3)."}},
    {"reduction;group B;field Q;size 2;symbols x;matrix A over 3;0 x;0 0;split x;case;matrix C;0 0;0 0;matrix G;1 0;0 "
     "1;"
     "conjugate;split x;case;absurd (x) = (1)(x);case;matrix C;0 1;0 0;matrix G;3 0;0 x;conjugate;1,2 keep +1,2",
     {"[ 0 x/3 ]", "Case 1. If x = 0, then the canonical form", "It never happens that x != 0 and x = 0.",
      "G*A = C*G"}},
    {"reduction;group U;field 3 z z^2+1;size 2;matrix A;1 z^2+4;0 1;case;matrix C;1 z^2+4;0 1;matrix G;z 0;0 "
     "z;conjugate",
     {"GF(3^2), with the generator z for which z^2+1 = 0", "under U_2-similarity", "C has no arcs"}},
    {"comparison;group B;field Q;size 2;matrix A;0 2;0 0;matrix B;0 0;0 0;case dissimilar;matrix C over 2;0 2;0 0;"
     "matrix G;1 0;0 2;conjugate;1,2 keep +1,2;matrix C;0 0;0 0;matrix G;1 0;0 1;conjugate;differ 1,2",
     {"A and B are not B_2-similar", "G'*B = C'*G'", "differ at (1,2), where C has 1 and C' has 0"}},
    {kDiagonal + ";0 1;6 0;case similar;matrix G;1 0;0 2;conjugate", {"GF(7)", "A and B are D_2-similar", "G*A = B*G"}},
    {kDiagonal + ";0 1;0 0;case dissimilar;support 2,1", {"At (2,1), A has 3 and B has 0"}},
    {kDiagonal + ";0 1;5 0;case dissimilar;product +1,2 +2,1",
     {"closed walk 1, 2, 1, and give A_{1,2}*A_{2,1} = B_{1,2}*B_{2,1}. But 2*3 != 1*5."}},
};

TEST(Explain, RetellsEachRule) {
  const support::Shell shell;
  for (const auto& [claim, says] : kRetold) {
    SCOPED_TRACE(claim);
    shell.write("a.cert", certificate_of(claim));
    shell.write("table.txt", "123: -\n");
    EXPECT_TRUE(shell.run(claim.starts_with("table") ? "belitskii-check a.cert table.txt" : "belitskii-check a.cert")
                    .verified());
    const support::Outcome text = shell.run("belitskii explain a.cert");
    ASSERT_EQ(text.status, 0) << text.err;
    for (const std::string& words : says) EXPECT_THAT(in_one_line(text.out), HasSubstr(words));
    const support::Outcome latex =
        shell.run("belitskii explain a.cert --out a.tex && pdflatex -halt-on-error -interaction=nonstopmode a.tex");
    EXPECT_EQ(latex.status, 0) << latex.out << latex.err;
  }
}

TEST(Explain, TakesTheCertificatesThatTheProductWrites) {
  const support::Shell shell;
  shell.write("wide.txt", "1 2 3 1/7\n0 1 " + std::string(300, '8') + " 5\n0 0 2 1\n0 0 0 1\n");
  shell.write("symbols.txt", "[[0,1,b],[0,0,d],[0,0,0]]");
  shell.write("cycle.txt", "1256|34: 35=2|13=-3");
  const std::vector<std::pair<std::string, std::string>> commands{
      {"certify '123678|45: 46|24=a|14=b where a+1=0'", "Different values of the parameters"},
      {"certify '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17: -'", "A has 17 rows and columns"},
      {"reduce wide.txt", "G has 4 rows and columns"},
      {"reduce symbols.txt", "If d = 0"},
      {"reduce cycle.txt --field 'GF(25)'", "closes the cycle"},
      {"similar cycle.txt cycle.txt", "A and B are B_6-similar"},
      {"count 2 --space square", "The equation a-b = 0 determines b. That leaves t points."},
      {"count 6 --method states --space dual --by-dimension", "coadjoint orbits of dimension 12 is t^3+t^2."},
      {"count --type C3", "apart from those of characteristic 2"},
  };
  for (const auto& [command, words] : commands) {
    const support::Outcome text =
        shell.run("belitskii " + command + " --cert a.cert >&2 && belitskii explain - < a.cert");
    EXPECT_THAT(in_one_line(text.out), HasSubstr(words)) << command << text.err;
    const support::Outcome latex = shell.run(
        "belitskii explain a.cert --format latex > a.tex && pdflatex -halt-on-error -interaction=nonstopmode a.tex");
    EXPECT_EQ(latex.status, 0) << command << latex.out << latex.err;
    EXPECT_THAT(latex.out, testing::Not(HasSubstr("Overfull"))) << command;
  }
}

TEST(Explain, RetellsEveryStepOfACount) {
  const support::Shell shell;
  const std::string count = "belitskii count --type D8 --cert - | belitskii explain -";
  EXPECT_THAT(in_one_line(shell.run(count).out), HasSubstr("Outline of the proof."));
  const std::string steps = in_one_line(shell.run(count + " --steps").out);
  for (const char* words : {"Absorb e_{", "again.", "which has that new parameter", "so we count the points"}) {
    EXPECT_TRUE(steps.find(words) != std::string::npos) << words;
  }
}

TEST(CountReport, CompilesAsLatex) {
  const support::Outcome latex = support::Shell().run(
      R"({ echo '\documentclass{article}\begin{document}'; belitskii count --type G2 --by-dimension --format latex;
           belitskii count 4 --poset '1<3,2<3<4' --sizes --q 4 --format latex; echo '\end{document}'; } > a.tex &&
         pdflatex -halt-on-error -interaction=nonstopmode a.tex)");
  EXPECT_EQ(latex.status, 0) << latex.out << latex.err;
}

TEST(Explain, SaysThatItDoesNotVerify) {
  const support::Shell shell;
  shell.write("wrong.cert", certificate_of(kFourVertices + "1,3 keep +1,3 -2,4;1,4 remove +2,4"));
  EXPECT_EQ(shell.run("belitskii-check wrong.cert").status, 1);
  for (const char* command : {"belitskii explain wrong.cert",
                              "belitskii explain wrong.cert --out a.tex && pdflatex a.tex >&2 && pdftotext a.pdf -"}) {
    EXPECT_THAT(
        in_one_line(shell.run(command).out),
        testing::StartsWith("Written by belitskii from a certificate that it has not verified. This is a proof only if "
                            "belitskii-check"));
  }
}

TEST(Explain, RefusesWhatIsMalformed) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "a.cert, line 1: not a certificate"},
      {"belitskii-certificate 4\n", "a.cert, line 1: not a certificate"},
      {"belitskii-certificate 1\nclaim canonical 12: -\n1,2 keep +1,2\n", "expected 'end', but the file ends"},
      {certificate_of("canonical 12: -;1,2 keep +1,2;end"), "a.cert, line 5: expected nothing after 'end'"},
      {certificate_of("theorem"), "a.cert, line 2: there is no claim 'theorem'"},
      {certificate_of("canonical 34|12: 13"), "spelled '12|34: 13'"},
      {certificate_of("canonical 12|34: 13=a"), "a.cert, line 2: the parameters must stand exactly"},
      {certificate_of(kFourVertices + "1,4 remove +2,4"), "a.cert, line 7: expected a line for the position 1,3"},
      {certificate_of(kFourVertices + "1,3 remove +2,3"), "a.cert, line 7: expected a reason that keeps the arc"},
      {certificate_of(kFourVertices + "1,3 keep +2,4"), "the invariant has no term at 1,3"},
      {certificate_of(kFourVertices + "1,3 keep +1,3 +1,4"), "the term at 1,4 is after 1,3"},
      {certificate_of(kFourVertices + "1,3 keep +1,3 +1,3"), "two terms are at 1,3"},
      {certificate_of(kFourVertices + "1,3 keep +1,3 +2,5"), "'2,5' is not a position"},
      {certificate_of(kFourVertices + "1,3 keep (x)1,3"), "'x' is not a name in scope"},
      {certificate_of(kFourVertices + "1,3 keep +1,3 +2,4;1,4 remove +2,3"), "these ESOs do not change the entry 1,4"},
      {certificate_of("canonical 123: 13=a;2,3 keep +2,3;1,2 keep +1,2;1,3 keep +1,3;1,3 cycle 1 3"),
       "forest arcs is 1 2 3"},
      {certificate_of("noncanonical 123: 13;1,3 keep +1,3"), "expected a reason that removes the arc"},
      {certificate_of("noncanonical 123: -;1,3 remove +2,3"), "1,3 is not an arc"},
      {certificate_of("noncanonical 123: 13=a;1,3 scale"), "1,3 is not a forest arc"},
      {certificate_of("table 3 connected;2,3 keep +2,3;1,2 keep +1,2"),
       "a.cert, line 5: expected a line for the position 1,2"},
      {certificate_of("reduction;group D"), "no group 'D'"},
      {certificate_of("reduction;group B;field 6"), "6 is not a prime"},
      {certificate_of("reduction;group B;field Q;size 2;matrix A;0 1;1 0"),
       "a.cert, line 8: the entry 2,1 of A must be zero"},
      {certificate_of("reduction;group B;field 5;size 1;matrix A over 10"), "the denominator is zero"},
      {certificate_of(kDiagonal + ";0 1;5 0;case dissimilar;product +1,2"), "do not return"},
  };
  const support::Shell shell;
  for (const auto& [text, message] : cases) {
    shell.write("a.cert", text);
    const support::Outcome outcome = shell.run("belitskii explain a.cert");
    EXPECT_EQ(outcome.status, 2) << text;
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(outcome.out, "");
  }
}

TEST(Explain, StatesItsLimits) {
  std::string deep = "noncanonical 123: 13";
  for (int k = 0; k < 300; k++) deep += ";split 2";
  for (const std::string& claim :
       {deep, std::string("table 65 all"), std::string("noncanonical 123: 13=a;split a^1001")}) {
    EXPECT_THROW(explain(certificate_of(claim), "a.cert"), LimitError);
  }
}

TEST(Explain, NeverWritesOverTheCertificate) {
  const support::Shell shell;
  EXPECT_EQ(shell.run("belitskii certify '12: -' --cert a.cert && belitskii explain a.cert --out ./a.cert").status, 2);
  EXPECT_TRUE(shell.run("belitskii-check a.cert").verified());
}

// Any other exception fails the test.
TEST(Explain, DamagedCertificatesAreRetoldOrRefused) {
  const std::string alphabet = "0123456789,+-*^()= \nax$";
  std::mt19937 random(11);
  int refused = 0;
  int retold = 0;
  for (int round = 0; round < 20000 * support::multiplier(); round++) {
    std::string text = certificate_of(kRetold[random() % kRetold.size()].claim);
    const std::size_t at = 24 + random() % (text.size() - 24);
    const std::size_t removed = random() % 3;
    const std::size_t added = random() % 2;
    text.replace(at, removed, added, alphabet[random() % alphabet.size()]);
    try {
      const Document document = explain(text, "a.cert");
      EXPECT_THAT(to_text(document) + to_latex(document), HasSubstr("\\end{document}"));
      retold++;
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), testing::StartsWith("a.cert, line "));
      refused++;
    } catch (const LimitError&) {
      refused++;
    }
  }
  EXPECT_GT(refused, retold);
  EXPECT_GT(retold, 100);
}

// A poset without relations fixes every position, so these proofs have no lines, and 2^(n^2) cases.
TEST(Explain, KnowsWhenAWalkWithoutLinesIsPastItsLimit) {
  const auto proof = [](const std::string& scope) {
    return "belitskii-certificate 2\nclaim table " + scope + " space square poset -\nend\n";
  };
  for (const char* scope : {"8 all", "8 connected", "64 all", "8 all shard 2/3 cut 1"})
    EXPECT_THROW(explain(proof(scope), "a.cert"), LimitError) << scope;
  EXPECT_THAT(to_text(explain(proof("4 all"), "a.cert")), HasSubstr("65,536"));
}

}  // namespace
}  // namespace belitskii
