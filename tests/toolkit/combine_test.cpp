#include "solver/math/toolkit/combine.hpp"

#include <gmock/gmock.h>

#include <map>
#include <set>

#include "solver/math/reduce/reduce.hpp"
#include "solver/math/search/classify.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/toolkit/members.hpp"

namespace belitskii {
namespace {

std::vector<std::string> combined(const std::string& first, const std::string& second, bool indecomposable) {
  std::vector<std::string> rows;
  for (const Combination& combination : combine(parse_row(first), parse_row(second))) {
    if (combination.indecomposable == indecomposable) rows.push_back(to_string(combination.row));
  }
  return rows;
}

TEST(Combine, Example56) {
  EXPECT_THAT(combined("12|34: 13", "12|34: 13", true),
              testing::UnorderedElementsAre("1256|34|78: 57|13", "1278|34|56: 57|13", "12|3456|78: 57|13",
                                            "12|3478|56: 57|13", "1256|3478: 57|13=a", "1278|3456: 57|13=a"));
  EXPECT_THAT(combined("12|34: 13", "12|34: 13", false), testing::ElementsAre("12|34|56|78: 57|13"));
}

TEST(Combine, Example57) {
  EXPECT_THAT(combined("12|36|45: 13|14", "13|2: -", true),
              testing::UnorderedElementsAre("1279|368|45: 13|14", "1279|36|458: 13|14", "128|3679|45: 13|14",
                                            "128|36|4579: 13|14", "12|3679|458: 13|14", "12|368|4579: 13|14"));
  EXPECT_THAT(combined("13|2: -", "12|36|45: 13|14", true),
              testing::UnorderedElementsAre("1345|269|78: 46|47", "1345|278|69: 46|47", "1369|245|78: 46|47",
                                            "1369|278|45: 46|47", "1378|245|69: 46|47", "1378|269|45: 46|47"));
  EXPECT_THAT(combined("12|36|45: 13|14", "13|2: -", false), testing::SizeIs(7));
}

// The combinations are exactly the forms of N_8 with a canonical top left block and no extra arc across the cut.
TEST(Combine, AgreesWithTheClassification) {
  const int n = 8;
  std::map<int, std::vector<Row>> forms;
  for (int size = 1; size <= n; size++) forms[size] = classify(Scope{size, false});
  for (int p = 1; p < n; p++) {
    std::multiset<std::string> built;
    std::set<std::vector<Position>> blocks;
    for (const Row& first : forms[p]) {
      blocks.insert(first.arcs());
      for (const Row& second : forms[n - p]) {
        for (const Combination& combination : combine(first, second)) built.insert(to_string(combination.row));
      }
    }
    std::multiset<std::string> listed;
    for (const Row& row : forms[n]) {
      const auto crosses = [&](const ExtraArc& arc) { return arc.at.i <= p && arc.at.j > p; };
      std::vector<Position> block = row.arcs();
      std::erase_if(block, [&](Position arc) { return arc.j > p; });
      if (blocks.contains(block) && std::ranges::none_of(row.extra, crosses)) listed.insert(to_string(row));
    }
    EXPECT_TRUE(std::ranges::includes(listed, built)) << p;
    EXPECT_EQ(built.size(), listed.size()) << p;
  }
}

TEST(Combine, RewritesAConditionInTheNewParameters) {
  const std::string special = "123678|45: 46|24=x|14=y where x+1=0";
  EXPECT_THAT(combined(special, "12|34: 13", true),
              testing::Contains("1 2 3 6 7 8 9 10|4 5 11 12: 9 11|4 6=a|2 4=b|1 4=c where a*b+1=0"));
  EXPECT_THAT(combined("1: -", special, true), testing::Contains("1234789|56: 57|35=a|25=b where a+1=0"));
}

// Whether the block of A on these vertices has a canonical form that matches the row.
bool block_matches(const Matrix& a, int offset, const Row& row) {
  std::vector<int> vertices;
  for (int v = 1; v <= row.size(); v++) vertices.push_back(offset + v);
  const Matrix form = reduce(a.submatrix(vertices)).canonical;
  std::vector<Polynomial> values;
  for (const ExtraArc& arc : row.extra) {
    if (!arc.parameter.empty()) values.emplace_back(form[arc.at].rational().get_num());
  }
  return form.arcs() == row.arcs() && members::meets(row.conditions, values, a.field());
}

// Over GF(5), at every value, against the reduction of concrete matrices.
TEST(Combine, ConditionsMeanWhatTheySay) {
  const Field field = Field::finite(5);
  int wider = 0;
  int noncanonical = 0;
  for (const auto& [first_text, second_text] : std::vector<std::pair<std::string, std::string>>{
           {"123678|45: 46|24=a|14=b where a+1=0", "12|34: 13"},
           {"123678|45: 46|24=a|14=b where a+1=0, b-2!=0", "1|2: -"},
           {"12|34: 13", "123678|45: 46|24=a|14=b where a+1=0"},
           {"1256|34: 35|13=a where a^2+a-2=0", "1256|34: 35|13=a where a-3!=0"},
           {"147|23|56: 24|25|15=a where a-2=0", "12|34: 13"},
           {"12|367|45: 46|13|14=a where a-2=0", "12|36|45: 13|14"},
       }) {
    const Row first = parse_row(first_text);
    const Row second = parse_row(second_text);
    for (const Combination& combination : combine(first, second)) {
      const Row& row = combination.row;
      for (const std::vector<Polynomial>& values : members::all_values(row, 5)) {
        const Matrix a = members::member(row, values, field);
        const bool promised = members::meets(row.conditions, values, field);
        const bool canonical = reduce(a).canonical == a;
        const auto met = [&](const Conditions& conditions) { return members::meets(conditions, values, field); };
        ASSERT_EQ(promised, block_matches(a, 0, first) && block_matches(a, first.size(), second)) << to_string(row);
        ASSERT_EQ(std::ranges::count_if(combination.canonical_where, met), canonical ? 1 : 0) << to_string(row);
        ASSERT_TRUE(canonical || !promised) << to_string(row);
        wider += canonical && !promised ? 1 : 0;
        noncanonical += canonical ? 0 : 1;
      }
    }
  }
  EXPECT_GT(wider, 0);
  EXPECT_GT(noncanonical, 0);
}

}  // namespace
}  // namespace belitskii
