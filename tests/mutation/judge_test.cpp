// The judge, on statements whose truth is known from the paper or by a line of algebra.
#include "tests/mutation/judge/judge.hpp"

#include <gtest/gtest.h>

#include "tests/mutation/judge/text.hpp"
#include "tests/support/shell.hpp"

namespace judge {
namespace {

// Semicolons end the lines.
Truth truth_of_claim(const std::string& claim, const std::optional<std::string>& table = {}) {
  return truth(join(split("belitskii-certificate 1;claim " + claim + ";end", ";"), "\n"), table);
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

}  // namespace
}  // namespace judge
