#include "solver/math/toolkit/candidates.hpp"

#include <gmock/gmock.h>

#include <random>
#include <set>

#include "solver/math/reduce/eso.hpp"
#include "solver/math/search/classify.hpp"
#include "solver/text/notation/rows.hpp"
#include "tests/support/shell.hpp"
#include "tests/toolkit/members.hpp"

namespace belitskii {
namespace {

using Arcs = std::vector<Position>;

ArcVerdict verdict_on(const std::string& partition, Position at) {
  const Partition parsed = parse_partition(partition);
  return arc_verdicts(parsed).at(ix(position_index(parsed.size(), at)));
}

TEST(Candidates, Example410) {
  EXPECT_EQ(candidates(parse_partition("12368|457")), (Arcs{{2, 4}}));
  EXPECT_EQ(verdict_on("12368|457", {4, 6}).path, (Arcs{{4, 6}, {5, 8}}));
  // This one needs 46 to be ruled out first.
  EXPECT_EQ(verdict_on("12368|457", {1, 4}).path, (Arcs{{1, 4}, {2, 5}, {3, 7}}));
  EXPECT_THAT(classify(Scope{8, true, parse_partition("12368|457")}), testing::ElementsAre(parse_row("12368|457: 24")));
}

TEST(Candidates, Example51) {
  EXPECT_EQ(candidates(parse_partition("123|478|56")), (Arcs{{5, 7}, {2, 4}, {2, 5}, {1, 4}, {1, 5}}));
}

TEST(Candidates, GivesEachReason) {
  EXPECT_EQ(verdict_on("12368|457", {3, 6}).status, ArcStatus::kChainArc);
  EXPECT_EQ(verdict_on("12368|457", {7, 8}).status, ArcStatus::kLeavesHead);
  EXPECT_EQ(verdict_on("12368|457", {3, 5}).status, ArcStatus::kBeforeChainArc);
  EXPECT_EQ(verdict_on("12368|457", {5, 8}).status, ArcStatus::kEntersHead);
  EXPECT_EQ(verdict_on("12368|457", {2, 5}).status, ArcStatus::kLaterPredecessor);
  EXPECT_EQ(verdict_on("12368|457", {4, 6}).status, ArcStatus::kLongChain);
}

TEST(Candidates, KeepsTheArcThatThePrintedTheoremRulesOut) {
  EXPECT_EQ(candidates(parse_partition("12347|56")), (Arcs{{3, 5}}));
}

// Along the chains alone, 14 would move to 25 and then to 37. But here an arc may leave 4.
TEST(Candidates, APossibleArcBlocksTheorem49) {
  EXPECT_EQ(verdict_on("123678|45", {4, 6}).status, ArcStatus::kPossible);
  EXPECT_EQ(verdict_on("123678|45", {1, 4}).status, ArcStatus::kPossible);
}

TEST(Candidates, NeverRulesOutAnArcOfACertifiedForm) {
  for (int n = 1; n <= 9; n++) {
    const support::Shell shell;
    const std::string command = "belitskii classify " + std::to_string(n) + " --all --out t >/dev/null";
    ASSERT_TRUE(shell.run(command + " && belitskii-check t/table.txt t/proof.txt").verified()) << n;
    std::set<std::string> partitions;
    for (const std::string& line : support::rows_of(shell.read("t/table.txt"))) {
      const Row row = parse_row(line);
      partitions.insert(to_string(row.partition));
      const Arcs possible = candidates(row.partition);
      for (const ExtraArc& arc : row.extra) ASSERT_TRUE(std::ranges::binary_search(possible, arc.at)) << line;
    }
    EXPECT_EQ(partitions.size(), members::all_partitions(n).size());
  }
}

// With every earlier possible arc present, the ESOs given must move the arc to the path's end, and change nothing else.
TEST(Candidates, TheEsosOfTheorem49MoveTheArc) {
  const Field field = Field::finite(101);
  std::mt19937 random(49);
  int paths = 0;
  for (const Partition& partition : members::all_partitions(9)) {
    const std::vector<ArcVerdict> verdicts = arc_verdicts(partition);
    if (std::ranges::count(verdicts, ArcStatus::kLongChain, &ArcVerdict::status) == 0) continue;
    Matrix a = members::member({partition, {}, {}}, {}, field);
    for (const auto& [at, status, path] : verdicts) {
      if (status == ArcStatus::kPossible) a[at] = field.integer(1 + random() % 100);
      if (status != ArcStatus::kLongChain) continue;
      paths++;
      Matrix moved = a;
      moved[at] = field.one();
      for (std::size_t p = 1; p < path.size(); p++) apply_eso({{path[p].i, path[p - 1].j}, field.one()}, moved);
      moved[path.back()] -= field.one();
      ASSERT_EQ(moved, a) << to_string(partition) << ": " << to_string(at, 9);
      ASSERT_EQ(verdicts[ix(position_index(9, path.back()))].status, ArcStatus::kEntersHead);
    }
  }
  EXPECT_GT(paths, 100);
}

}  // namespace
}  // namespace belitskii
