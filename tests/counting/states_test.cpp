// The method of states, against the walk and against known figures.
#include <random>

#include "tests/counting/figures.hpp"

namespace counting {
namespace {

void expect_as_the_walk(CountRequest request) {
  request.method = CountMethod::kStates;
  const std::string found = count_json(request, count_orbits(request));
  request.method = CountMethod::kWalk;
  EXPECT_EQ(found, count_json(request, count_orbits(request)));
}

std::string relations_between(int first, int last, int from, int to) {
  std::string text;
  for (int i = first; i <= last; i++) {
    for (int j = from; j <= to; j++) text += std::to_string(i) + "<" + std::to_string(j) + ",";
  }
  return text;
}

TEST(States, AgreeWithTheWalkOnChains) {
  for (int n = 1; n <= 10; n++) {
    expect_as_the_walk({.n = n});
    expect_as_the_walk({.n = n, .field = Field::finite(n % 2 == 0 ? 4 : 101)});
    expect_as_the_walk({.n = n, .space = {Space::Kind::kDual}, .direct = true, .by_dimension = true});
  }
}

TEST(States, AgreeWithTheWalkOnRandomPosets) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 40 * support::multiplier(); trial++) {
    const int n = 3 + trial % 8;
    std::vector<Position> relations = belitskii_order(n);
    std::erase_if(relations, [&](Position) { return static_cast<int>(random() % 10) > 1 + trial % 5; });
    const Poset poset(relations);
    SCOPED_TRACE(to_string(poset));
    expect_as_the_walk({.n = n, .space = {Space::Kind::kDual, poset}, .direct = true, .by_dimension = true});
    expect_as_the_walk({.n = n, .field = Field::finite(trial % 2 == 0 ? 2 : 9), .space = {.poset = poset}});
  }
}

TEST(States, GiveThePublishedAndRecordedNumbers) {
  EXPECT_EQ(counted("13").at("unipotent"), json(figures_in("higman.txt").at("13")));
  const Figures recorded = figures_in("../../docs/counts/classes.txt");
  for (const std::string n : {"14", "15"}) {
    const json counts = counted(n);
    for (const std::string key : {"unipotent", "borel", "indecomposable", "borel_classes"}) {
      EXPECT_EQ(counts.at(key), json(recorded.at(std::string(n).append(" ").append(key))));
    }
  }
}

// This is the least n that goes wrong if `absorb` is taken without its test.
TEST(States, GiveThePublishedRecordOverF2) {
  EXPECT_EQ(counted("16 --q 2 --only unipotent").at("unipotent"), figures_in("classes-f2.txt").at("classes").at(15));
}

TEST(States, RecordedPolynomialsFitWhatIsKnown) {
  const Figures higman = figures_in("../../docs/counts/higman.txt");
  EXPECT_EQ(in_t(higman.at("16")).substitute({1}), figures_in("classes-f2.txt").at("classes").at(15));
  for (const auto& [n, coefficients] : higman) EXPECT_EQ(coefficients.at(1), position_count(std::stoi(n)));
  const Figures types = figures_in("../../docs/counts/types.txt");
  for (const auto& [type, coefficients] : types) {
    EXPECT_EQ(coefficients.at(1), LieAlgebra(parse_type(type)).dimension());
    if (type[0] == 'B') {
      EXPECT_EQ(coefficients, types.at("C" + type.substr(1)));
    }
  }
}

TEST(Types, GiveTheKnownPolynomials) {
  for (const auto& [type, coefficients] : figures_in("lie-types.txt")) {
    const json counts = counted("--type " + type);
    EXPECT_EQ(counts.at("unipotent"), json(coefficients)) << type;
    EXPECT_EQ(counts.at("exceptions"), json::object()) << type;
  }
  EXPECT_EQ(counted("--type a_7").at("unipotent"), json(figures_in("higman.txt").at("8")));
  EXPECT_EQ(counted("--type G2"), json::parse(R"({"type": "G2", "unipotent": [1, 6, 5, 1], "exceptions": {},
                                                  "modality": {"unipotent": 3, "borel": 1}, "excluded": [2, 3]})"));
}

TEST(Types, HaveCoadjointOrbitsLikeTheCharacters) {
  for (const auto& [label, characters] : figures_in("character-degrees.txt")) {
    json expected;
    for (std::size_t e = 0; e < characters.size(); e++) expected[std::to_string(2 * e)] = characters[e];
    EXPECT_EQ(counted("--by-dimension --type " + label.substr(0, 2) + " --q " + label.substr(3)).at("dimensions"),
              expected);
  }
}

// Between them these need parameters, changes of variables, second attempts, and series of degree 2.
TEST(Types, OfRankEightAreCertified) {
  const Figures recorded = figures_in("../../docs/counts/types.txt");
  for (const std::string type : {"B8", "C8", "D8", "E7"}) {
    EXPECT_THAT(verdict_on("--type " + type), HasSubstr(polynomial_text(recorded.at(type))));
  }
}

TEST(Types, AllHaveChevalleyBases) {
  for (const auto& [name, roots, bad] : std::vector<std::tuple<std::string, int, std::vector<int>>>{
           {"A22", 253, {}}, {"B16", 256, {2}}, {"C16", 256, {2}}, {"D16", 240, {2}}, {"E8", 120, {2, 3, 5}}}) {
    const LieAlgebra algebra(parse_type(name));
    EXPECT_EQ(algebra.dimension(), roots);
    EXPECT_EQ(bad_primes(parse_type(name)), bad);
    EXPECT_NO_THROW(LieAlgebra(roots, algebra.terms())) << name;
  }
}

TEST(States, CertifyChainsAndPosetsByDimension) {
  EXPECT_THAT(verdict_on("12 --method states"), HasSubstr(polynomial_text(figures_in("higman.txt").at("12"))));
  EXPECT_THAT(verdict_on("9 --method states --space dual --by-dimension"),
              HasSubstr(polynomial_text(figures_in("characters.txt").at("9 7"))));
  const std::string fano =
      verdict_on("14 --method states --only unipotent --poset \"$SOURCE/tests/data/fano-poset.txt\"");
  for (const char* key : {"odd", "even"})
    EXPECT_THAT(fano, HasSubstr(polynomial_text(figures_in("fano-poset.txt").at(key))));
}

TEST(States, WriteTheCertificateUnlessTheWalkIsAsked) {
  const support::Shell shell;
  EXPECT_EQ(shell.run("belitskii count 5 --cert c >&2; head -n 1 c").out, "belitskii-certificate 3\n");
  EXPECT_EQ(shell.run("belitskii count 5 --method walk --cert c >&2; head -n 1 c").out, "belitskii-certificate 2\n");
  EXPECT_EQ(counted("5 --method states --space dual --by-dimension --cert c").at("certified"),
            json({"unipotent", "dimensions"}));
}

TEST(States, DoNotDependOnTheThreads) {
  const support::Shell shell;
  const std::string count = "belitskii count --type D8 --by-dimension --cert - --threads ";
  EXPECT_TRUE(shell.run(count + "1").out == shell.run(count + "2").out);
}

TEST(States, AreForgottenNearTheLimitOnMemory) {
  const auto states_with = [](int memory) {
    std::uint64_t solved = 0;
    const CountRequest request{
        .n = 13, .threads = 1, .only_unipotent = true, .memory = memory, .states_solved = [&](std::uint64_t states) {
          solved = states;
        }};
    EXPECT_EQ(count_orbits(request).usual.unipotent, in_t(figures_in("higman.txt").at("13")));
    return solved;
  };
  EXPECT_GT(states_with(1), states_with(100));
  const support::Shell shell;
  const support::Outcome outcome = shell.run("belitskii count 13 --method states --memory 1 --cert c");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("--memory"));
  EXPECT_EQ(shell.run("ls -A").out, "");
}

TEST(States, TakeAbelianAndHeisenbergGroupsAndUnionsOfAnySize) {
  const Polynomial q = Polynomial::variable(0) + 1;
  const auto counts = [](int n, const std::string& relations, bool only) {
    const Poset poset = parse_poset(relations.substr(0, relations.size() - 1));
    return count_orbits({.n = n, .space = {.poset = poset}, .only_unipotent = only}).usual;
  };
  EXPECT_EQ(counts(64, relations_between(1, 32, 33, 64), true).unipotent, q.pow(1024));
  // Over F_2 the orbits are single matrices, and the indecomposable ones the connected bipartite graphs (OEIS A005333).
  const OrbitNumbers abelian = counts(12, relations_between(1, 6, 7, 12), false);
  EXPECT_EQ(abelian.borel.substitute({1}), 1L << 36);
  EXPECT_EQ(counts(8, relations_between(1, 4, 5, 8), false).indecomposable.substitute({1}), 36317);
  EXPECT_EQ(counts(64, relations_between(1, 1, 2, 63) + relations_between(2, 63, 64, 64), false).unipotent,
            q.pow(124) + q - 1);
  std::string chains;
  for (int v = 1; v < 64; v++) chains += v % 8 == 0 ? "" : relations_between(v, v, v + 1, v + 1);
  const OrbitNumbers one = count_orbits({.n = 8}).usual;
  EXPECT_EQ(counts(64, chains, false), (OrbitNumbers{one.unipotent.pow(8), one.borel.pow(8), 0}));
}

TEST(States, LeaveAPosetToTheWalkAtALimit) {
  bool failed = false;
  CountRequest request{.n = 6, .threads = 1, .space = {.poset = parse_poset("1<3,2<3,3<4,3<5,5<6")}};
  const OrbitNumbers expected = count_orbits(request).usual;
  request.states_solved = [&](std::uint64_t) {
    if (!std::exchange(failed, true)) throw LimitError("a limit");
  };
  EXPECT_EQ(count_orbits(request).usual, expected);
  EXPECT_TRUE(std::exchange(failed, false));
  request.method = CountMethod::kStates;
  EXPECT_THROW(count_orbits(request), LimitError);
}

TEST(States, SayWhenTheOtherNumbersAreTooDear) {
  std::string fence = "1<2";
  for (int v = 3; v < 60; v += 2)
    fence += "," + relations_between(v, v, v - 1, v - 1) + std::to_string(v) + "<" + std::to_string(v + 1);
  const support::Outcome outcome = support::Shell().run("belitskii count 60 --poset '" + fence + "'");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("--only unipotent"));
  const json counts = counted("60 --q 2 --only unipotent --poset '" + fence + "'");
  EXPECT_EQ(counts.at("unipotent"), 1L << 59);
  EXPECT_FALSE(counts.contains("borel"));
}

}  // namespace
}  // namespace counting
