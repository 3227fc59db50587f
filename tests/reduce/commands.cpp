// The two commands, as a user runs them.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tests/support/shell.hpp"

namespace {

using Json = nlohmann::json;
using support::Outcome;
using testing::HasSubstr;

class Commands : public testing::Test {
 protected:
  Commands() {
    shell_.write("a", "[[0,1,-2,1/3],[0,0,0,5],[0,0,0,12],[0,0,0,0]]");
    shell_.write("form", "12|34: 13");
    shell_.write("other", "12|34: -");
  }

  Json json(const std::string& command, int status = 0, const std::string& input = "") const {
    const Outcome outcome = shell_.run("belitskii " + command + " --json", input);
    EXPECT_EQ(outcome.status, status) << outcome.err;
    return Json::parse(outcome.out);
  }

  void expect_refusal(const std::string& command, int status, const std::string& cause) const {
    const Outcome outcome = shell_.run(command);
    EXPECT_EQ(outcome.status, status) << command;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << command;
    EXPECT_EQ(outcome.out, "") << command;
  }

  support::Shell shell_;
};

TEST_F(Commands, ReduceReportsEverythingAsJson) {
  const Json report = json("reduce - --field 'GF(7)'", 0, "1256|34|7: 35=2|13=5");
  EXPECT_EQ(report["field"], "GF(7)");
  EXPECT_EQ(report["type"], "1256|34|7: 35|13=a");
  EXPECT_EQ(report["parameters"], Json({{"a", "3"}}));
  EXPECT_EQ(report["canonical"][0], Json({"0", "1", "3", "0", "0", "0", "0"}));
  EXPECT_EQ(report["summands"][0]["type"], "1256|34: 35|13=a");
  EXPECT_EQ(report["summands"][1]["vertices"], Json({7}));
  EXPECT_EQ(report["subpermutation"], Json::parse("[[1,2],[2,5],[3,4],[5,6]]"));
  EXPECT_EQ(json("reduce -", 0, "1234: -")["dimension"], 6);
  EXPECT_EQ(json("reduce - --group U", 0, "1234: -")["dimension"], 3);
  EXPECT_EQ(json("reduce - --field 'GF(9)'", 0, "[[z]]")["modulus"], "z^2+2*z+2");
}

TEST_F(Commands, StepsShowTheSameFormInWordsAndInJson) {
  const std::string input = "[[0,1,0],[0,1,1],[0,0,0]]";
  const Json report = json("reduce - --steps", 0, input);
  EXPECT_EQ(report["steps"]["separating"].size(), 2U);
  EXPECT_EQ(report["steps"]["simplified"][1][1], "1");
  const std::string words = shell_.run("belitskii reduce - --steps", input).out;
  EXPECT_THAT(words, HasSubstr("O_{2,3}^{1}  removes 23  creates 13"));
  EXPECT_THAT(words, testing::EndsWith(shell_.run("belitskii reduce -", input).out));
}

TEST_F(Commands, EachSyntaxReadsBackAsTheForm) {
  for (const std::string syntax : {"text", "json", "latex", "gap", "maple", "mathematica", "sage"}) {
    const Outcome outcome = shell_.run("belitskii reduce a --only canonical --format " + syntax +
                                       " | belitskii reduce - --only conjugator --json");
    EXPECT_EQ(outcome.out, R"([["1","0","0","0"],["0","1","0","0"],["0","0","1","0"],["0","0","0","1"]])"
                           "\n")
        << syntax;
  }
  EXPECT_THAT(shell_.run("belitskii similar a form --format latex").out, HasSubstr("\\begin{pmatrix}"));
}

TEST_F(Commands, SimilarAnswersWithItsStatusAndCertifiesBothAnswers) {
  EXPECT_EQ(json("similar a form --cert yes.cert")["conjugator"].size(), 4U);
  const Json no = json("similar a other --cert no.cert", 1);
  EXPECT_EQ(no["similar"], false);
  EXPECT_EQ(no["position"], Json({1, 3}));
  EXPECT_EQ(no["invariant"]["kind"], "support");
  EXPECT_EQ(json("similar a form --group U --cert unit.cert", 1)["invariant"]["kind"], "entry");
  EXPECT_TRUE(shell_.run("belitskii-check yes.cert no.cert unit.cert").verified());
  EXPECT_THAT(shell_.run("belitskii similar a other").out, HasSubstr("also keep c(1,3) + c(2,4)."));
}

TEST_F(Commands, GroupDTakesAnySquareMatrices) {
  shell_.write("square", "[[1,2],[3,4]]");
  EXPECT_EQ(json("similar square - --group D", 0, "[[1,6],[1,4]]")["similar"], true);
  const Json no = json("similar square - --group D", 1, "[[1,5],[1,4]]")["invariant"];
  EXPECT_EQ(no["kind"], "cycle");
  EXPECT_EQ(no["first"], "6");
  EXPECT_EQ(no["second"], "5");
  expect_refusal("belitskii similar square square", 2, "(2,1)");
}

TEST_F(Commands, SymbolsGiveCasesAndCertificates) {
  shell_.write("symbols", "[[0,1,b],[0,0,d],[0,0,0]]");
  EXPECT_EQ(json("reduce symbols --cert forms.cert")["cases"].size(), 2U);
  EXPECT_EQ(json("similar symbols symbols")["similar"], true);
  EXPECT_EQ(json("similar symbols -", 1, "1|2|3: -")["similar"], false);
  EXPECT_TRUE(json("similar symbols - --cert some.cert", 3, "123: -")["similar"].is_null());
  EXPECT_TRUE(shell_.run("belitskii-check forms.cert some.cert").verified());
  expect_refusal("belitskii reduce symbols --steps", 2, "without symbols");
}

TEST_F(Commands, ACertificateReplacesOnlyOurOwnFiles) {
  EXPECT_TRUE(
      shell_.run("belitskii reduce a --cert c && belitskii reduce form --cert c && belitskii-check c").verified());
  EXPECT_TRUE(shell_.run("belitskii reduce a --cert - | belitskii-check -").verified());
  expect_refusal("belitskii reduce a --cert form", 2, "will not replace");
  expect_refusal("belitskii similar a form --cert form", 2, "will not replace");
  EXPECT_EQ(shell_.read("form"), "12|34: 13");
}

TEST_F(Commands, AStreamNamesItsBadLineAndGoesOn) {
  shell_.write("many", "[[0,2],[0,0]]\n\n[[0,1],[0]]\n[[0,0],[0,0]]\n");
  const Outcome outcome = shell_.run("belitskii reduce many --json --cert proofs");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, testing::ContainsRegex("many.*3"));
  const std::vector<std::string> lines = support::lines_of(outcome.out);
  ASSERT_EQ(lines.size(), 3U);
  EXPECT_EQ(Json::parse(lines[0])["type"], "12: -");
  EXPECT_TRUE(Json::parse(lines[1]).contains("error"));
  EXPECT_EQ(Json::parse(lines[2])["line"], 4);
  EXPECT_EQ(shell_.run("ls proofs").out, "matrix-1.cert\nmatrix-3.cert\n");
  EXPECT_TRUE(shell_.run("belitskii-check proofs").verified());
  EXPECT_EQ(shell_.run("belitskii reduce many --cert -").out, "");
}

TEST_F(Commands, AStreamAnswersEachLineBeforeTheNextIsSent) {
  const Outcome outcome = shell_.run(R"(
    coproc belitskii reduce - --json --only canonical
    for weight in 5 0; do
      echo "[[0,$weight],[0,0]]" >&"${COPROC[1]}"
      read -r -t 60 answer <&"${COPROC[0]}" && echo "$answer"
    done)");
  EXPECT_THAT(support::lines_of(outcome.out),
              testing::ElementsAre(R"([["0","1"],["0","0"]])", R"([["0","0"],["0","0"]])"));
}

TEST_F(Commands, AStreamStopsWhenItsAnswersCannotBeWritten) {
  const Outcome outcome = shell_.run("yes '[[0,1],[0,0]]' | timeout 60 belitskii reduce - > /dev/full");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(support::lines_of(outcome.err).size(), 1U);
}

TEST_F(Commands, UnusableRequestsAreRefused) {
  expect_refusal("belitskii reduce absent", 2, "absent");
  expect_refusal("belitskii reduce a --field 'GF(6)'", 2, "not a prime power");
  expect_refusal("belitskii reduce a --field 'GF(3)'", 2, "zero in GF(3)");
  expect_refusal("belitskii reduce a --group D", 2, "--group");
  expect_refusal("belitskii reduce a --group U --steps", 2, "group B");
  expect_refusal("belitskii reduce a --json --format gap", 2, "not both");
  expect_refusal("echo '[[0,0],[1,0]]' | belitskii reduce -", 2, "lower triangular");
  expect_refusal("echo '[[0]]' | belitskii similar a -", 2, "different sizes");
  expect_refusal("belitskii similar - -", 2, "only one");
}

TEST_F(Commands, TheLargestSizeIsReducedAndTheNextRefused) {
  const auto zeros = [](int n) {
    return "awk -v n=" + std::to_string(n) + R"( 'BEGIN { for (k = 1; k <= n * n; k++) printf k % n ? "0 " : "0\n" }')";
  };
  EXPECT_THAT(shell_.run(zeros(256) + " | belitskii reduce -").out, HasSubstr("Summands: 256"));
  expect_refusal(zeros(257) + " | belitskii reduce -", 3, "256");
}

}  // namespace
