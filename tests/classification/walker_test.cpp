// The parts of the search that its products do not show.
#include "solver/math/search/walker.hpp"

#include <gmock/gmock.h>

#include "solver/math/search/products.hpp"

namespace belitskii::search {
namespace {

TEST(ShortText, IsNeverCut) {
  TextBuffer text;
  text << ShortText("12345678") << ShortText("") << ShortText("9");
  EXPECT_EQ(text.take(), "123456789");
  EXPECT_THROW(ShortText("123456789"), std::length_error);
}

TEST(Walker, GivesEachSinkEveryLeaf) {
  for (const Scope& scope : {Scope{.n = 8}, Scope{.n = 3, .connected = false, .space = {Space::Kind::kSquare}}}) {
    RowLines text(scope);
    RowValues values;
    Tally tally(false);
    SharedCell cells;
    Walker walker(scope, cells, {.leaves = {&text, &values, &tally}});
    walker.walk({});

    std::string spelled;
    for (const Row& row : values.rows) spelled += to_string(row) + "\n";
    EXPECT_EQ(text.lines.take(), spelled);
    Tally::Counts counts;
    tally.add_to(counts);
    std::uint64_t rows = 0;
    for (const auto& [shape, count] : counts) rows += count;
    EXPECT_EQ(rows, values.rows.size());
    EXPECT_GT(rows, 50U);
  }
}

// scripts/sanitize builds with assertions.
#ifndef NDEBUG
TEST(EliminationDeathTest, AssertsTheOrderOfItsStack) {
  Scalars scalars(standard_names());
  Elimination elimination(4, {}, scalars, true);
  for (int e = 0; e < 2; e++) {
    elimination.reduce(e);
    elimination.push(e);
  }
  EXPECT_DEATH(elimination.pop(0), "depth_");
}
#endif

}  // namespace
}  // namespace belitskii::search
