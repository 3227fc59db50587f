// The judge, on statements whose truth is known from the paper or by a line of algebra.
#include "tests/mutation/judge/judge.hpp"

#include <gtest/gtest.h>

#include "tests/mutation/judge/space.hpp"
#include "tests/mutation/mutant.hpp"
#include "tests/support/shell.hpp"

namespace judge {
namespace {

// Semicolons end the lines.
Truth truth_of_claim(const std::string& claim, const std::optional<std::string>& table = {}) {
  return truth(join(split("belitskii-certificate 1;claim " + claim + ";end", ";"), "\n"), table);
}

Truth truth_in_version2(const std::string& claim, const std::optional<std::string>& table = {}) {
  return truth(join(split("belitskii-certificate 2;claim " + claim + ";end", ";"), "\n"), table);
}

TEST(Judge, Tables) {
  const std::string correct = support::read_file(support::source_path("tests/data/correct-n8.txt"));
  EXPECT_EQ(truth_of_claim("table 8 connected", correct), Truth::kHolds);
  EXPECT_EQ(truth_of_claim("table 8 connected", join(split(correct, " where a+1=0"), "")), Truth::kFails);
  EXPECT_EQ(truth_of_claim("table 4 connected", "12|34: 13\n1234: -"), Truth::kHolds);
  EXPECT_EQ(truth_of_claim("table 4 connected", "1234: -"), Truth::kFails);
  EXPECT_EQ(truth_of_claim("table 4 connected", "12|34: 13\n1234: -\n1234: -"), Truth::kFails);
  EXPECT_EQ(truth_of_claim("table 4 connected", "34|12: 13\n1234: -"), Truth::kMalformed);
  EXPECT_EQ(truth_of_claim("table 4 all", "12|34: 13\n1234: -"), Truth::kMalformed);
}

TEST(Judge, Claims) {
  const std::string special = " 123678|45: 46|24=a|14=b where ";
  const std::string swap = ";size 2;matrix A;0 1;1 0;matrix B;0 1;";
  const std::vector<std::pair<std::string, Truth>> claims{
      {"canonical" + special + "a+1=0", Truth::kHolds},
      {"canonical" + special + "a-1=0", Truth::kFails},
      {"noncanonical" + special + "a-1=0", Truth::kFails},
      {"noncanonical" + special + "a-1=0, 2!=0", Truth::kHolds},
      {"canonical 1256|34: 35|13", Truth::kFails},
      {"canonical 123456789: -", Truth::kOutOfReach},
      {"reduction;group B;field 3;size 2;matrix A;0 2;0 0;case;matrix C;0 1;0 0", Truth::kHolds},
      {"reduction;group U;field 3;size 2;matrix A;0 2;0 0;case;matrix C;0 1;0 0", Truth::kFails},
      {"reduction;group B;field 3;size 2;matrix A;1 1;0 0;case;matrix C;1 1;0 0", Truth::kFails},
      {"reduction;group B;field 3;size 2;symbols x;matrix A;0 x;0 0;case;matrix C;0 1;0 0", Truth::kFails},
      {"comparison;group D;field 3" + swap + "2 0;case dissimilar", Truth::kHolds},
      {"comparison;group D;field 2 z z^2+z+1" + swap + "z^3 0;case dissimilar", Truth::kFails},
      {"comparison;group D;field 2 z z^2+1" + swap + "1 0;case similar", Truth::kMalformed},
      {"comparison;group D;field 4" + swap + "1 0;case similar", Truth::kMalformed}};
  for (const auto& [claim, expected] : claims) EXPECT_EQ(truth_of_claim(claim), expected) << claim;
}

TEST(Judge, TablesInSpaces) {
  const std::string claim = "table 2 connected space square";
  const std::string rows =
      "scope 2 connected space square\n2x2: 2,1|1,1=a|1,2=b\n2x2: 2,1|1,1=a\n2x2: 2,1|1,2=a\n2x2: 2,1\n2x2: 1,2\n";
  const std::string block = "2x2: 2,2=a|1,1=b|1,2";
  EXPECT_EQ(truth_in_version2(claim, rows + block + " where a-b=0"), Truth::kHolds);
  EXPECT_EQ(truth_of_claim(claim, rows + block + " where a-b=0"), Truth::kMalformed);
  EXPECT_EQ(truth_in_version2(claim, rows + block), Truth::kFails);
  EXPECT_EQ(truth_in_version2(claim, rows), Truth::kFails);
  EXPECT_EQ(truth_in_version2(claim, rows + "12: -"), Truth::kMalformed);
}

TEST(Judge, ClaimsInSpaces) {
  const std::string given = "reduction;group B;field 3;size 2;space ";
  const std::vector<std::pair<std::string, Truth>> claims{
      {"canonical space nilpotent 3x3: 2,3|1,3", Truth::kFails},
      {"canonical space nilpotent poset 1<3,2<3 3x3: 2,3|1,3", Truth::kHolds},
      {"canonical space nilpotent poset 2<3 3x3: 2,3|1,3", Truth::kMalformed},
      {"canonical space dual 3x3: 3,2|2,1", Truth::kHolds},
      {"noncanonical space dual 3x3: 3,1|2,1", Truth::kHolds},
      {"noncanonical space dual poset 1<2,1<3 3x3: 3,1|2,1", Truth::kFails},
      {"canonical space square 1x1: 1,1", Truth::kFails},
      {"canonical space square poset 2<1 2x2: -", Truth::kMalformed},
      {"canonical space square 4x4: -", Truth::kOutOfReach},
      {given + "dual;matrix A;0 0;2 0;case;matrix C;0 0;1 0", Truth::kHolds},
      {given + "dual;matrix A;1 0;2 0;case;matrix C;1 0;1 0", Truth::kMalformed},
      {given + "square;matrix A;0 0;1 1;case;matrix C;1 0;1 0", Truth::kHolds},
      {given + "square poset -;matrix A;0 0;1 1;case;matrix C;1 0;1 0", Truth::kFails}};
  for (const auto& [claim, expected] : claims) {
    EXPECT_EQ(truth_in_version2(claim), expected) << claim;
    EXPECT_EQ(truth_of_claim(claim), Truth::kMalformed) << claim;
  }
}

// Each claim is that the entry is not zero.
TEST(Judge, NumberFields) {
  const std::vector<std::tuple<std::string, std::string, Truth>> claims{
      {"z z^2+1", "z-1", Truth::kHolds},
      {"z z^2+1", "z^4-1", Truth::kFails},
      {"z z^2-1", "z-1", Truth::kFails},
      {"z z^2-1", "z+1", Truth::kFails},
      {"z z^2", "z+1", Truth::kHolds},
      {"z z^3-z^2+z-1", "z^2+1", Truth::kFails},
      {"z z^2-1", "10007*10009*10037", Truth::kHolds},  // zero modulo the first primes
      {"z 2*z^2+1", "1", Truth::kMalformed},
      {"z z+1", "1", Truth::kMalformed},
      {"z z^5-2", "1", Truth::kOutOfReach},
      {"", "6", Truth::kHolds},
      {"", "6-2*3", Truth::kFails}};
  for (const auto& [modulus, entry, expected] : claims) {
    const std::string claim =
        join({"reduction;group B;field Q", modulus, ";size 2;matrix A;0", entry, ";0 0;case;matrix C;0 1;0 0"});
    EXPECT_EQ(truth_in_version2(claim), expected) << claim;
  }
}

// The whole numbers are Higman's polynomials, and q^k for a group that is abelian or trivial.
TEST(Judge, Counts) {
  const std::string three = ";total t^2+3*t+1";
  const std::vector<std::pair<std::string, Truth>> claims{
      {"4 connected;total 2*t^3+7*t^2+6*t+1", Truth::kHolds},
      {"4 all space dual;total 2*t^3+7*t^2+6*t+1", Truth::kHolds},
      {"4 connected;total 2*t^3+6*t^2+7*t+1", Truth::kFails},  // right over F_2
      {"3 all space dual poset 1<3,2<3;total t^2+2*t+1", Truth::kHolds},
      {"3 all space dual poset 1<3,2<3" + three, Truth::kFails},
      {"2 all space square poset -;total t^4+4*t^3+6*t^2+4*t+1", Truth::kHolds},
      {"2 connected space square;total t^3+4*t^2+4*t+1", Truth::kHolds},
      {"3 all" + three + three + " in 2;total 0 in 65521", Truth::kHolds},
      {"3 all" + three + ";total 5 in 2", Truth::kFails},  // right over F_2, but not F_4
      {"3 all" + three + ";total 0 in 7", Truth::kFails},
      // With the cut 1, shard 2 of 2 has all matrices, but those that are not connected go to the first share.
      {"3 all shard 2/2 cut 1" + three, Truth::kHolds},
      {"3 connected shard 2/2 cut 1;total t^2", Truth::kHolds},
      {"3 connected shard 1/2 cut 1;total 3*t+1", Truth::kHolds},
      {"3 connected shard 1/2 cut 1;total 0", Truth::kFails},
      {"3 all shard 1/2 cut 2;total t^2+t", Truth::kHolds},
      {"6 all;total 1", Truth::kOutOfReach},
      {"3 all", Truth::kMalformed},
      {"3 all;total q", Truth::kMalformed},
      {"3 all" + three + " in 2", Truth::kMalformed},
      {"3 all" + three + three + " in 4", Truth::kMalformed},
      {"3 all" + three + three + " in 3" + three + " in 2", Truth::kMalformed},
      {"2 all partition 12;total t", Truth::kMalformed},
      {"2 connected space dual poset 1<2;total t+1", Truth::kMalformed}};
  for (const auto& [claim, expected] : claims) {
    EXPECT_EQ(truth_in_version2("count " + claim), expected) << claim;
    EXPECT_EQ(truth_of_claim("count " + claim), Truth::kMalformed) << claim;
  }
}

// Elimination rests on the theory that the checker uses, so it is tied to the walk, which does not.
TEST(Judge, EliminationFindsTheLeastOfTheOrbit) {
  mutation::Random random(1);
  const Field field({"3"});
  for (int round = 0; round < 300 * support::multiplier(); round++) {
    const Words name{"space", random.word("nilpotent dual square"), "poset",
                     random.word("1<2,2<3,3<4 1<2,1<3,2<4,3<4 1<3,2<3,3<4 1<2,2<4 -")};
    const Space space(name, 4);
    Square a(16);
    for (const Arc e : space.positions()) a[space.cell(e.i, e.j)] = random.one_in(2) ? 0 : random.between(1, 2);
    if (name[1] == "nilpotent") a[space.cell(2, 2)] = random.between(0, 1);
    const bool scales = random.one_in(2);
    ASSERT_EQ(space.least_by_elimination(a, field, scales), space.least_by_walking(a, field, scales)) << join(name);
  }
}

}  // namespace
}  // namespace judge
