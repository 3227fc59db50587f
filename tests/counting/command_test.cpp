// What `count` reads, prints and refuses.
#include "tests/counting/figures.hpp"

namespace counting {
namespace {

// Its Pfaffian is x^2 + y^2, so its numbers depend on q modulo 4.
constexpr const char* kNoPolynomial = "6\n1 2 5 1\n3 4 5 1\n1 3 6 1\n2 4 6 -1\n";

support::Outcome with_algebra(const std::string& text, const std::string& options = "") {
  return support::Shell().run("belitskii count --algebra - " + options, text);
}

TEST(CountCommand, PrintsInEitherVariableAndAsLatex) {
  const support::Shell shell;
  EXPECT_THAT(shell.run("belitskii count 5 --variable q").out, HasSubstr("U_5-orbits: 5*q^4-5*q^2+1\n"));
  EXPECT_EQ(counted("3 --variable q --only unipotent"),
            json::parse(R"({"n": 3, "variable": "q", "unipotent": [-1, 1, 1],
                                                                       "modality": {"unipotent": 2}, "exceptions": {}})"));
  EXPECT_THAT(shell.run("belitskii count 4 --format latex").out,
              HasSubstr("\\item $U_{4}$-orbits: $2t^{3}+7t^{2}+6t+1$\n"));
  EXPECT_EQ(shell.run("belitskii count 4 --format json").out, shell.run("belitskii count 4 --json").out);
  EXPECT_EQ(counted("8").at("modality"), json::parse(R"({"unipotent": 9, "borel": 2})"));
}

TEST(CountCommand, ReadsAnAlgebraAsPeopleSaveIt) {
  for (const std::string text :
       {"3\n1 2 3 1\n", "3\f\n1 2\f3 1", "# Heisenberg\r\n3\r\n\r\n2 1 3 -1 # turned", "3,,,\n1,2,3,+1\n2,1,3,-1\n",
        "\xEF\xBB\xBF\"3\"\n\"1\";\"2\";\"3\";\"1\"\n", "3\n2\t3\t1\t1\n1 2 3 0\n"}) {
    EXPECT_THAT(with_algebra(text).out, HasSubstr("commuting pairs, over q^3: t^2+3*t+1\n")) << text;
  }
}

TEST(CountCommand, RefusesABadAlgebraWithTheTripleAtFault) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"5\n1 2 4 1\n3 4 5 1\n", "Jacobi's identity fails for the triple 1 2 3"},
           {"2\n1 2 2 1\n", "not nilpotent in its basis: brackets lead from e_2 back to itself, by the triple 1 2 2"},
           {"3\n1 2 3 1\n1 3 2 1\n", "not nilpotent in its basis"},
           {"3\n1 2 3 1\n2 1 3 1\n", "so 2 1 3 must have -1"},
           {"3\n1 2 3 1\n1 2 3 1\n", "the triple 1 2 3 is given twice"},
           {"3\n1 1 3 1\n", "[e_1, e_1] is zero"},
           {"3\n1 2 4 1\n", "line 2: there is no e_4"},
           {"3\n0 1 2 1\n", "line 2"},
           {"3\n1 2 3 1/2\n", "'1/2' is not written as an integer"},
           {"3\n#N/A\t2\t3\t1\n", "not '#N/A'"},
           {"3\n###,2,3,1\n", "not '###'"},
           {"3\n1,2,,3,1\n", "found 5 items"},
           {"1 2 3 1\n", "the dimension alone"},
           {"\n", "it is empty"}}) {
    const support::Outcome outcome = with_algebra(text);
    EXPECT_EQ(outcome.status, 2) << text;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
  EXPECT_EQ(with_algebra("3000\n").status, 3);
  EXPECT_EQ(with_algebra("3\n1 2 3 10000000000\n").status, 3);
}

TEST(CountCommand, PrintsAnUnsolvedSystemAndNeverGuesses) {
  const support::Outcome outcome = with_algebra(kNoPolynomial);
  EXPECT_EQ(outcome.status, 3);
  EXPECT_EQ(outcome.out, "");
  EXPECT_THAT(outcome.err, HasSubstr("the number of solutions of a^2+1=0, times t^3+2*t^2; try --q"));
  // q^4 + q^2 - 1, and 2 (q-1) (q^2-1) more if -1 is a square.
  EXPECT_THAT(with_algebra(kNoPolynomial, "--q 3").out, HasSubstr(": 89\n"));
  EXPECT_THAT(with_algebra(kNoPolynomial, "--q 5").out, HasSubstr(": 841\n"));
  EXPECT_THAT(with_algebra(kNoPolynomial, "--q 101").out, HasSubstr(": 106110601\n"));
}

// The first order of the branches leaves a conic, whose 10^8 pairs of values are past the limit. Plain sums for p = 23
// and 47, which are like 10007 modulo 24, give 1 line of functionals of rank 2, and p (p + 6) of rank 4.
TEST(CountCommand, TriesAnotherOrderPastALimit) {
  const std::string algebra =
      "10\n1 2 7 -1\n1 4 10 2\n1 6 7 1\n2 3 8 -1\n2 5 9 1\n2 6 8 2\n3 4 7 -1\n3 5 8 3\n3 6 10 3\n4 5 9 1\n4 6 10 3\n";
  EXPECT_THAT(with_algebra(algebra, "--q 10007").out, HasSubstr(": 1004408107977420606340657\n"));
}

// The count of a^2-2=0 cancels, and the format has no rule for that.
TEST(CountCommand, WritesNothingOfAProofWithAGap) {
  const std::string algebra = "8\n1 2 7 3\n1 3 8 1\n1 4 8 2\n1 5 6 1\n2 3 6 1\n2 4 8 -1\n2 5 8 2\n3 4 6 3\n4 5 8 1\n";
  EXPECT_EQ(with_algebra(algebra).status, 0);
  const support::Outcome outcome = with_algebra(algebra, "--cert -");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_EQ(outcome.out, "");
  EXPECT_THAT(outcome.err, HasSubstr("cannot be certified"));
}

TEST(CountCommand, ListsTheCharacteristicsThatDiffer) {
  const json counts = json::parse(with_algebra("3\n1 2 3 6\n", "--json").out);
  EXPECT_EQ(counts.at("unipotent"), json({1, 3, 1}));
  EXPECT_EQ(counts.at("exceptions").size(), 2U);
  for (const char* prime : {"2", "3"}) EXPECT_EQ(counts.at("exceptions").at(prime).at("unipotent"), json({1, 3, 3, 1}));
}

TEST(CountCommand, RefusesOptionsThatDoNotGoTogether) {
  for (const auto& [options, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "give one of N, --type and --algebra"},
           {"4 --type B2", "give one of"},
           {"--type E8 --q 25", "5 is a bad prime for E8"},
           {"--type C3 --q 2", "2 is a bad prime for C3"},
           {"--type E9", "there is no type 'E9'"},
           {"--type D3", "D from 4"},
           {"--type A2xA2", "is not a type"},
           {"--type B2 --poset '1<2'", "cannot take a poset"},
           {"--type B2 --method walk", "cannot take the walk"},
           {"--type B2 --space square", "cannot take the square space"},
           {"--type B2 --q 3 --cert c", "name no field"},
           {"4 --method states --by-dimension", "outside the dual space"},
           {"4 --method states --shard 1/2", "only the walk can take a shard"},
           {"4 --only unipotent --shard 1/2", "a shard keeps all its numbers"},
           {"4 --json --format latex", "not both"}}) {
    const support::Outcome outcome = support::Shell().run("belitskii count " + options);
    EXPECT_EQ(outcome.status, 2) << options;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
  const support::Outcome outcome = support::Shell().run("belitskii count --type B17");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("289 positive roots"));
}

}  // namespace
}  // namespace counting
