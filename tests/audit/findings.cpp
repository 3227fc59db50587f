// Each kind of finding, once for each fault, with its correction and its proof.
#include <algorithm>

#include "solver/base/error.hpp"
#include "solver/math/search/classify.hpp"
#include "tests/audit/common.hpp"

namespace belitskii::audit {
namespace {

const std::string kFamily = "1256|34: 35|13=a";
const std::string kSpecial = "123678|45: 46|24=a|14=b";
const std::string kSpecialRight = kSpecial + " where a+1=0";

TableAudit proved(const std::string& text, const AuditOptions& options) {
  TableAudit audit = audit_table(read_any(text), options);
  EXPECT_THAT(audit.undecided, IsEmpty());
  expect_proved(audit);
  return audit;
}

Strings partly(const std::string& text) { return summary(proved(text, {.partial = true})); }
Strings fully(const std::string& text) { return summary(proved(text, {})); }
std::string explained(const std::string& text) { return proved(text, {.partial = true}).findings.at(0).explanation; }

TEST(Findings, AllKindsComeInOneRun) {
  EXPECT_THAT(fully("1234: -\n1234: -\n12|34: 13=a\n12|34: -\n123|4: 14\n12|34: 31\n12345: -\n123|45: 24\n125|34: 13\n"
                    "145|23: 24\n123: - where 2!=0\n"),
              ElementsAre("2 duplicate", "3 misplaced-parameter -> 12|34: 13", "4 decomposable", "5 not-canonical",
                          "6 malformed", "11 wrong-condition -> 123: -", "0 missing -> 12|345: 13"));
}

TEST(Findings, ConditionsAreComparedByMeaning) {
  for (const char* where : {"a=-1", "-1-a=0", "(a+1)^3=0", "a*b+b=0", "a+1=0, a^2=1, b!=0", "2a+2=0, 3a=-3"}) {
    EXPECT_THAT(partly(kSpecial + " where " + where), IsEmpty()) << where;
  }
  EXPECT_THAT(partly("123678|45: 46|24=b|14=a where b=-1"), IsEmpty());
  EXPECT_THAT(partly(kFamily + " where a=1\n" + kFamily + " where a!=1"), IsEmpty());
}

TEST(Findings, AWrongConditionIsOneFinding) {
  for (const char* where : {"", " where a+1!=0", " where b+1=0", " where a+1=0, b=1", " where a=0", " where a^2+1=0"}) {
    EXPECT_THAT(partly(kSpecial + where), ElementsAre("1 wrong-condition -> " + kSpecialRight)) << where;
  }
}

TEST(Findings, ARowBesideTheRightOneIsDeleted) {
  EXPECT_THAT(partly(kSpecial + " where a+1!=0\n" + kSpecialRight), ElementsAre("1 not-canonical"));
  EXPECT_THAT(partly(kSpecial + "\n" + kSpecialRight), ElementsAre("1 wrong-condition"));
  EXPECT_THAT(partly("1256|34: 35|13\n" + kFamily), ElementsAre("1 misplaced-parameter"));
}

TEST(Findings, ARowWithoutMembersNeverPasses) {
  EXPECT_THAT(partly(kFamily + "\n" + kFamily + " where a=1, a!=1"), ElementsAre("2 wrong-condition"));
  EXPECT_THAT(partly("1234: - where 1=0"), ElementsAre("1 wrong-condition -> 1234: -"));
  EXPECT_THAT(partly("1: - where 1=0"), ElementsAre("1 wrong-condition -> 1: -"));
  EXPECT_THAT(partly("123: 13 where 1=0"), ElementsAre("1 not-canonical"));
}

TEST(Findings, AnOverlapIsADuplicateAndAGapAWrongCondition) {
  EXPECT_THAT(partly(kFamily + " where a=1\n" + kFamily), ElementsAre("2 duplicate -> " + kFamily + " where a-1!=0"));
  EXPECT_THAT(partly(kFamily + " where a=1\n" + kFamily + " where a!=1, a!=2"),
              ElementsAre("1 wrong-condition -> " + kFamily + " where a-1=0 -> " + kFamily + " where a-2=0"));
}

TEST(Findings, SaysInWhichCharacteristicsARowIsRight) {
  EXPECT_THAT(explained(kSpecial + " where a=1"), HasSubstr("right only in characteristic 2."));
  EXPECT_THAT(explained(kSpecial + " where a=5"), HasSubstr("right only in characteristic 2 or 3."));
  EXPECT_THAT(explained(kSpecial + " where a+1000004=0"), HasSubstr("right only in characteristic 1000003."));
  EXPECT_THAT(explained(kSpecial + " where 3a+3=0"), HasSubstr("right except in characteristic 3."));
  EXPECT_THAT(explained(kFamily + " where 10!=0"), HasSubstr("right except in characteristic 2 or 5."));
  EXPECT_THAT(explained(kFamily + " where 7=0"), HasSubstr("right only in characteristic 7."));
  EXPECT_THAT(explained(kSpecial + " where (a+1)(a^2+3)=0"),
              HasSubstr("right in characteristic 2 or 3, but not in 0."));
  EXPECT_THAT(explained(kSpecial), Not(HasSubstr("characteristic")));
}

TEST(Findings, MisplacedParameters) {
  for (const char* row : {"1256|34: 35|13", "1256|34: 35=a|13", "1256|34: 35=a|13=b where a=b"}) {
    EXPECT_THAT(partly(row), ElementsAre("1 misplaced-parameter -> " + kFamily)) << row;
  }
  EXPECT_THAT(partly("145|236|78: 24|17=a"), ElementsAre("1 not-canonical"));
}

TEST(Findings, TheScopeIsHonoured) {
  const std::string all = "123: -\n12|3: -\n13|2: -\n1|23: -\n1|2|3: -\n";
  EXPECT_THAT(fully("scope 3 all\n" + all), IsEmpty());
  EXPECT_THAT(summary(proved(all, {.all = true})), IsEmpty());
  EXPECT_EQ(fully(all).size(), 4U);
  EXPECT_THAT(fully("scope 4 all partition 12|34\n12|34: 13\n1234: -\n123: -\n"),
              ElementsAre("3 malformed", "4 malformed", "0 missing -> 12|34: -"));
}

TEST(Findings, ARowPastALimitIsUndecidedAndNotMissing) {
  const TableAudit audit = audit_table(
      read_any("scope 6 connected partition 1256|34\n1256|34: 35\n1256|34: 13\n" + kFamily + " where a^5000!=0"), {});
  EXPECT_THAT(audit.findings, IsEmpty());
  ASSERT_EQ(audit.undecided.size(), 1U);
  EXPECT_EQ(audit.undecided[0].line, 4U);
}

TEST(Findings, APartialAuditGoesPastTheLimitOnN) {
  std::string tail;
  for (int v = 9; v <= 40; v++) tail += " " + std::to_string(v);
  const std::string rows = "1 2|3 4 5 6 7 8" + tail + ": 1 3\n1 2|3 4 5 6 7 8" + tail + ": 1 4\n";
  EXPECT_THAT(partly(rows), ElementsAre("2 not-canonical"));
  EXPECT_THROW(audit_table(read_any(rows), {}), LimitError);
}

// The search and the questions about one graph type are separate routes to the same conditions.
TEST(Findings, EachTrueRowPassesOnItsOwn) {
  int conditional = 0;
  for (const Row& row : classify(Scope{support::multiplier() > 1 ? 10 : 9})) {
    if (row.conditions.empty()) continue;
    conditional++;
    EXPECT_THAT(summary(audit_table(read_any(to_string(row)), {.partial = true})), IsEmpty()) << to_string(row);
  }
  EXPECT_GT(conditional, 20);
}

}  // namespace
}  // namespace belitskii::audit
