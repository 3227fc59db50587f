// Single rows, with conditions that the tables do not reach.
#include <gmock/gmock.h>

#include <random>
#include <set>

#include "solver/math/search/classify.hpp"
#include "solver/math/search/forms.hpp"
#include "solver/text/notation/evaluate.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/oracle/oracle.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

// Canonical exactly where a + 1 = 0.
const std::string kSpecial = "123678|45: 46|24=a|14=b";

TEST(Certify, ProvesRowsWithNonlinearConditionsAndCharacteristics) {
  for (const char* where : {"a+1=0", "a^2+2*a+1=0", "a^2-1=0, a-1!=0", "a-1=0, 2=0", "a^2+1=0, 2=0",
                            "a^2+a+2=0, a^2+3=0", "a^2+b^2=0, b^2+1=0, a^3+1=0, 3!=0", "a+1=0, b^2+b+1=0",
                            "6*a+6=0, 6!=0", "a-99999999999999999999999=0, 100000000000000000000000=0"}) {
    const support::Shell shell;
    const support::Outcome outcome =
        shell.run("belitskii certify '" + kSpecial + " where " + where + "' --cert c && belitskii-check c");
    EXPECT_TRUE(outcome.verified()) << where << outcome.out << outcome.err;
  }
}

TEST(Certify, SplitsOnTheCharacteristicWhereItMust) {
  const support::Shell shell;
  const support::Outcome refused = shell.run("belitskii certify '" + kSpecial + " where a-1=0' --cert c");
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.out, testing::HasSubstr("The arc 14 can be removed where 2!=0."));
  EXPECT_THAT(refused.out, testing::HasSubstr("This part is canonical: " + kSpecial + " where a-1=0, 2=0"));
  EXPECT_FALSE(std::filesystem::exists(shell.path("c")));
  // Here the arc is absent, so the row is canonical, but the reason at 14 depends on the characteristic.
  EXPECT_TRUE(shell.run("belitskii certify '123678|45: 46|24=a where a-1=0' --cert c && belitskii-check c").verified());
  EXPECT_THAT(shell.read("c"), testing::HasSubstr("1,4 cases 2\n"));
}

TEST(Certify, RefusesWrongRowsAndSaysWhy) {
  const std::vector<std::tuple<std::string, std::string, bool>> cases{
      {"145|236|78: 24|17", "The arc 17 can be removed.", true},
      {kSpecial, "can be removed where a+1!=0", false},
      {kSpecial + " where a^2+a+1=0", "The arc 14 can be removed.", true},
      {kSpecial + " where a=0", "No nonzero values", true},
      {"1256|34: 35|13", "1256|34: 35|13=a", false},
      {"12|34: 13=a where a-1!=0", "Theorem 4.4", true}};
  for (const auto& [row, reason, refutable] : cases) {
    const support::Shell shell;
    const support::Outcome outcome = shell.run("belitskii certify '" + row + "' --cert c --refutation r");
    EXPECT_EQ(outcome.status, 1) << row;
    EXPECT_THAT(outcome.out, testing::HasSubstr(reason));
    EXPECT_FALSE(std::filesystem::exists(shell.path("c")));
    EXPECT_EQ(shell.run("belitskii-check r").verified(), refutable) << row;
  }
}

// One of its reasons needs a fact whose Groebner basis is past the budget.
const std::string kHardChains = "1 4 7 12|2 3 8 11|5 6 13 14|9 10";
const std::string kHard = kHardChains + ": 9 13|8 13|7 13|5 7=a|5 8=b|5 9=c|4 8=d|4 9=e|3 9=f|2 4=g|2 5=h|1 5=i";

TEST(Certify, ProvesARowOfTheTableThatNeedsAChainOfLemmas) {
  const support::Shell shell;
  EXPECT_EQ(shell.run("belitskii classify 14 --partition '" + kHardChains + "' | grep -cxF '" + kHard + "'").out,
            "1\n");
  const support::Outcome outcome = shell.run("belitskii certify '" + kHard + "' --cert c && belitskii-check c");
  EXPECT_TRUE(outcome.verified()) << outcome.err;
}

TEST(Certify, RefutesAnEmptyRowThatNeedsAChainOfLemmas) {
  const std::string row =
      kHard +
      " where a*e+b*c+c+d+e+1!=0, e*h+g!=0, d*h+f!=0, c*h+1!=0, c*h+d*h+e*h+f+g+1=0, b*c*f-b*d+f=0, "
      "b*c*f+b*c+b*e+f!=0, a*b*c*f*h+a*b*c*h-b^2*c*h+a*b*f+a*f*h+a*b-b^2-b*h=0, b*c*e*g*h^2+b*c*g^2*h-b*e^2*h^2"
      "+c*e*g*h^2+d*e*g*h^2-e^2*f*h^2-b*e*g*h+c*g^2*h+d*g^2*h-e^2*h^2-e*f*g*h+e*g*h^2-e*g*h+g^2*h=0";
  const support::Shell shell;
  EXPECT_EQ(shell.run("belitskii certify '" + row + "' --refutation r").status, 1);
  EXPECT_THAT(shell.read("r"), testing::HasSubstr(" absurd (1) = (1)(1)\n"));
  EXPECT_TRUE(shell.run("belitskii-check r").verified());
}

TEST(Certify, AgreesWithEnumerationUnderRandomConditions) {
  std::vector<Row> rows = classify({9});
  std::erase_if(rows, [](const Row& row) { return row.conditions.empty(); });
  const std::vector<oracle::Entries> canonical = oracle::enumerate(9, 5, true);
  const std::vector<std::string> pool{"a+1",     "a-1",     "a^2-1", "a^2+1", "a+b", "a*b-1",
                                      "a^2+b^2", "b^2-a^3", "2",     "5",     "a-2", "b+1"};
  std::mt19937 random(3);
  const support::Shell shell;
  std::set<std::string> kinds;
  for (int trial = 0; trial < 200 * support::multiplier(); trial++) {
    Row row = rows[random() % rows.size()];
    row.conditions.clear();
    for (auto count = 1 + random() % 3; count > 0; count--) {
      const Polynomial p = parse_polynomial(pool[random() % pool.size()]);
      if (p.degree_in(1) <= 0 || row.parameters().size() > 1) row.conditions.push_back({p, random() % 3 != 0});
    }
    std::vector<oracle::Entries> expected = oracle::members(std::vector{to_string(row)}, 5);
    std::erase_if(expected,
                  [&](const oracle::Entries& a) { return !std::binary_search(canonical.begin(), canonical.end(), a); });
    std::vector<std::string> parts;
    for (const Conditions& further : kept_values(row).kept) {
      Row part = row;
      part.conditions.insert(part.conditions.end(), further.begin(), further.end());
      parts.push_back(to_string(part));
      shell.write(std::to_string(trial) + "-" + std::to_string(parts.size()) + ".cert",
                  canonical_certificate(part).value());
    }
    EXPECT_TRUE(oracle::members(parts, 5) == expected) << to_string(row);
    if (parts.empty()) shell.write(std::to_string(trial) + ".cert", noncanonical_certificate(row).value());
    kinds.insert(parts.empty() ? "never" : parts[0] == to_string(row) ? "always" : "sometimes");
  }
  EXPECT_EQ(kinds.size(), 3U);
  const support::Outcome outcome = shell.run("belitskii-check .");
  EXPECT_TRUE(outcome.verified()) << outcome.err;
}

}  // namespace
}  // namespace belitskii
