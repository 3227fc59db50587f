// Nothing false is ever verified.
#include <gmock/gmock.h>

#include <iostream>
#include <set>

#include "tests/mutation/forger.hpp"
#include "tests/mutation/orbits/outline.hpp"
#include "tests/support/shell.hpp"

namespace mutation {
namespace {

using judge::Truth;

Truth truth_of(const Mutant& mutant) { return judge::truth(mutant.proof_text(), mutant.table_text()); }

// What the judge made of the distinct mutants.
class Tally {
 public:
  void add(const std::string& alteration, const Attempt& attempt) {
    if (!seen_.insert(std::hash<std::string>{}(attempt.mutant.text())).second) return;
    const Truth truth = truth_of(attempt.mutant);
    if (truth == Truth::kFails) false_statements++;
    if (truth == Truth::kFails) stopped[attempt.verdict.rule].insert(alteration);
    if (attempt.verdict.status != checker::verified) return;
    (truth == Truth::kOutOfReach ? unjudged : verified)++;
    EXPECT_TRUE(truth == Truth::kHolds || truth == Truth::kOutOfReach)
        << "Verified after '" << alteration << "', but " << (truth == Truth::kFails ? "false" : "malformed") << ":\n"
        << attempt.mutant.text();
  }

  std::size_t judged() const { return seen_.size(); }

  int false_statements = 0;
  int verified = 0;
  int unjudged = 0;  // verified, and too large for the judge
  // For each rule, the alterations after which it was the first to refuse a false statement.
  std::map<std::string, std::set<std::string>> stopped;

 private:
  std::set<std::size_t> seen_;
};

// The second half makes sure that the first could have failed.
void forge_and_judge(Family family, int forgeries, const std::string& rules, Tally& tally) {
  for (const Mutant& seed : seeds(family)) {
    ASSERT_EQ(check(seed).status, checker::verified) << seed.text();
    ASSERT_EQ(truth_of(seed), Truth::kHolds) << seed.text();
  }
  Forger forger(family, 1);
  for (int k = 0; k < forgeries * support::multiplier(); k++) {
    const Forgery forgery = forger.next();
    tally.add(forgery.alteration, forgery.altered);
    tally.add(forgery.alteration, forgery.patched);
    if (testing::Test::HasFailure()) return;
  }

  std::map<std::string, int> verdicts = forger.verdicts();
  int checks = 0;
  for (const auto& [rule, count] : verdicts) checks += count;
  std::cout << checks << " checks, " << tally.judged() << " distinct mutants judged, " << tally.false_statements
            << " false, " << tally.verified << " verified, " << tally.unjudged << " verified but out of reach\n";
  EXPECT_GE(tally.false_statements, forgeries / 20);
  EXPECT_GE(tally.verified, forgeries / 20);
  EXPECT_LE(tally.unjudged, tally.verified / 20);
  for (const std::string& rule : judge::words_of(rules)) EXPECT_GE(verdicts[rule], 20) << rule;
}

void nothing_false_is_verified(Family family, int forgeries, const std::string& rules) {
  Tally tally;
  forge_and_judge(family, forgeries, rules + " grammar order end keep remove zero nonzero absurd", tally);
}

TEST(Mutation, Tables) { nothing_false_is_verified(Family::kTables, 6000, "table scope cases"); }

TEST(Mutation, Forms) { nothing_false_is_verified(Family::kForms, 6000, "canonical noncanonical cycle name"); }

TEST(Mutation, Refutations) { nothing_false_is_verified(Family::kRefutations, 6000, "noncanonical scale name"); }

TEST(Mutation, Matrices) {
  nothing_false_is_verified(Family::kMatrices, 5000, "field matrix conjugate arc cycle differ support product");
}

TEST(Mutation, TablesInSpaces) { nothing_false_is_verified(Family::kSpaceTables, 1000, "table scope poset version"); }

TEST(Mutation, FormsInSpaces) {
  nothing_false_is_verified(Family::kSpaceForms, 1200, "canonical noncanonical cycle row poset version");
}

TEST(Mutation, RefutationsInSpaces) {
  nothing_false_is_verified(Family::kSpaceRefutations, 1500, "noncanonical scale row poset version");
}

TEST(Mutation, MatricesInSpaces) {
  nothing_false_is_verified(Family::kSpaceMatrices, 900, "matrix conjugate arc cycle differ group poset version");
}

TEST(Mutation, NumberFields) {
  nothing_false_is_verified(Family::kNumberFields, 900, "field matrix conjugate arc differ product version");
}

TEST(Mutation, Counts) {
  nothing_false_is_verified(Family::kCounts, 3000, "points drop solve except torus total name scope poset version");
}

TEST(Mutation, Orbits) {
  Tally tally;
  forge_and_judge(Family::kOrbits, 4000,
                  "grammar version bracket type add scale put pair absorb part recall branch change zero nonzero "
                  "except torus total",
                  tally);
  EXPECT_TRUE(tally.stopped["absorb"].contains("pair made absorb"));
}

// A forger that got the totals wrong could finish no false proof.
TEST(Mutation, RepairedTotalsAreThoseOfTheProof) {
  for (Mutant seed : seeds(Family::kOrbits)) {
    seed.proof.pop_back();
    repair_totals(seed);
    EXPECT_EQ(check(seed).status, checker::verified) << seed.text();
  }
}

// The solver may come to prove these counts in other ways.
TEST(Mutation, TheSeedsOfOrbitsUseEveryRule) {
  std::string text;
  for (const Mutant& seed : seeds(Family::kOrbits)) text += seed.text();
  for (const char* line : {"add ", "scale ", "put ", "pair ", "absorb . . 1", "absorb . . 2", "part 0", "part as",
                           "recall ", "branch .\n", "branch . weights .", "split ", "zero ", "nonzero ", "change ",
                           "characteristic 2", "characteristic 3", "dimension "})
    EXPECT_THAT(text, testing::ContainsRegex(std::string("\n") + line));
}

}  // namespace
}  // namespace mutation
