// Rows and graphs.
#include <gmock/gmock.h>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/math/graph/components.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace {

TEST(RowNotation, MendsHarmlessSpellings) {
  Notes notes;
  EXPECT_EQ(to_string(parse_row(" 4 5 | 1 2 3 6 7 8 : 24 = x | 46 | 14=y where x = -1 , y != 2", &notes)),
            "123678|45: 46|24=x|14=y where x+1=0, y-2!=0");
  EXPECT_EQ(notes.size(), 2U);
  const std::string wide = "1 2 10|3 4 5 6 9|7 8: 5 7|1 3";
  EXPECT_EQ(to_string(parse_row(wide)), wide);
}

TEST(RowNotation, NamesTheCauseOfEachError) {
  const std::vector<std::pair<std::string, std::string>> cases{{"12|34", "needs a ':'"},
                                                               {"12|35: -", "lacks the vertex 4"},
                                                               {"12|23: -", "vertex 2 twice"},
                                                               {"12||34: -", "empty chain"},
                                                               {"12|34:", "write '-'"},
                                                               {"12|34: 31", "to a greater one"},
                                                               {"12|34: 12", "already an arc"},
                                                               {"12|34: 23", "last vertex"},
                                                               {"13|24: 12", "must end after 3"},
                                                               {"12|34: 13|13", "listed twice"},
                                                               {"12|34: 13=2", "parameter's name"},
                                                               {"12|34: 13=a|14=a", "two arcs"},
                                                               {"12|34: 13=a where b=0", "'b' is not a parameter"},
                                                               {"12|34: 13=a where a", "POLY=0"},
                                                               {"12|34: 13 where", "no condition"}};
  for (const auto& [text, cause] : cases) {
    EXPECT_THAT([&row = text] { parse_row(row); }, testing::ThrowsMessage<InputError>(testing::HasSubstr(cause)))
        << text;
  }
}

TEST(Graph, PlacesTheParametersOfExample45) {
  const Row row = graph_type(8, parse_row("123678|45: 46|24|14").arcs());
  EXPECT_EQ(to_string(row), "123678|45: 46|24=a|14=b");
  EXPECT_THAT(cycles(8, row.arcs()).back(), testing::ElementsAre(1, 2, 3, 6, 4));
  EXPECT_THAT(components(5, parse_row("14|25|3: -").arcs()),
              testing::ElementsAre(std::vector{1, 4}, std::vector{2, 5}, std::vector{3}));
}

TEST(Text, IsDecodedAsPeopleSaveIt) {
  using namespace std::string_literals;
  EXPECT_EQ(decode_text("\xEF\xBB\xBF"
                        "1\r\n\u22122\r"),
            "1\n-2\n");
  EXPECT_EQ(decode_text("\xFF\xFE"
                        "1\0\x12\x22"s),
            "1-");
  EXPECT_EQ(decode_text("\0"
                        "1\0"
                        "2"s),
            "12");
  EXPECT_THROW(decode_text("12\0"s), InputError);
}

}  // namespace
}  // namespace belitskii
