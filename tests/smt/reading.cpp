// Tables as people save them, and the lines that must be refused.
#include <gmock/gmock.h>

#include <sstream>

#include "proofs/smt/errors.hpp"
#include "proofs/smt/table.hpp"
#include "tests/support/shell.hpp"

namespace smt {
namespace {

using testing::HasSubstr;

std::vector<Row> rows_in(const std::string& text) {
  const support::Shell shell;
  shell.write("table.txt", text);
  std::ostringstream warnings;
  return read_table(shell.path("table.txt"), warnings);
}

std::string as_utf16(const std::u16string& text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

TEST(Reading, EverySpellingGivesTheSameFamily) {
  const std::map<Position, Weight> arcs = {{{7, 8}, {}}, {{6, 7}, {}}, {{4, 5}, {}}, {{4, 6}, {}}, {{3, 6}, {}},
                                           {{2, 3}, {}}, {{2, 4}, 0},  {{1, 2}, {}}, {{1, 4}, 1}};
  const std::vector<std::string> spellings = {
      "123678|45: 46|24=a|14=b where a+1=0",
      "\uFEFFscope 8 connected\r\n\r\n123678|45: 46|24=a|14=b where a+1=0 # a remark\r\n",
      "Forms for n = 8:\r123678|45:46|24=a|14=b where a=-1\r",
      "\t 4 5 | 1 2 3 6 7 8 :\u00A01 4 = x | 24 = y_1|46  where  y_1 = \u22121  \n",
      "123678|45: 46|24=where|14=nowhere where (where+1)^2 - where*(1+where) == 00",
      "123678|45: 46|24=a|14=b where -a^2+a*a--a+1=0",
      as_utf16(u"\uFEFF# \u03BB\r\n123678|45: 46|24=a|14=b where a=\u22121\r\n", false),
      as_utf16(u"\uFEFF123678|45:\u00A046|24=a|14=b where a+1=0\n", true),
      as_utf16(u"123678|45: 46|24=a|14=b where a+1=0\n", false),
  };
  for (const std::string& text : spellings) {
    SCOPED_TRACE(text);
    const std::vector<Row> rows = rows_in(text);
    ASSERT_EQ(rows.size(), 1U);
    EXPECT_EQ(rows[0].n, 8);
    EXPECT_TRUE(rows[0].arcs == arcs);
    ASSERT_EQ(rows[0].conditions.size(), 1U);
    EXPECT_TRUE(rows[0].conditions[0].zero);
    EXPECT_TRUE(rows[0].conditions[0].polynomial == Polynomial::variable(0) + Polynomial(1));
  }
}

TEST(Reading, SeveralSizesShareAFile) {
  const std::vector<Row> rows = rows_in("1: -\n\n12: \u2205\n1 2 10|3 4 5 6 9|7 8: 5 7|1 3=a where a+1\u22600, 2!=0\n");
  ASSERT_EQ(rows.size(), 3U);
  EXPECT_EQ(rows[1].line, 3U);
  EXPECT_EQ(rows[2].n, 10);
  EXPECT_TRUE(rows[2].arcs.contains({2, 10}));
  ASSERT_EQ(rows[2].conditions.size(), 2U);
  EXPECT_FALSE(rows[2].conditions[0].zero);
}

TEST(Reading, AFaultyRowIsRefusedWithItsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"12|34 13", "needs a colon"},
      {"12|34:", "write - if"},
      {"12||34: 13", "empty chain"},
      {"12|24: -", "vertex 2 is in the partition twice"},
      {"12|45: -", "lacks vertex 3"},
      {"21|34: -", "does not ascend"},
      {"12345678910: -", "twice"},
      {"012: -", "no vertex 0"},
      {"12|34: 15", "from 1 to 4"},
      {"12|34: 31", "i < j"},
      {"12|34: 13|", "i < j"},
      {"12|34: 12", "right of a chain arc"},
      {"12|34: 23", "right of a chain arc"},
      {"12|34: 13|13", "listed twice"},
      {"12|34: 13=2", "must be a name"},
      {"12|34: 13=a)(exit", "must be a name"},
      {"12|34: 13=\u03BB", "only ASCII"},
      {"12|34: 13=a|14=a", "two arcs"},
      {"12|34: 13=a where", "expected a number"},
      {"12|34: 13=a where b=0", "'b', which is no parameter"},
      {"12|34: 13=a where a+1", "= or !="},
      {"12|34: 13=a where 2a=1", "before 'a=1'"},
      {"12|34: 13=a where (a+1=0", "expected ')'"},
      {"12|34: 13=a where a^2^3=0", "before '^3=0'"},
      {"12|34: 13=a where a=1=2", "or a comma"},
      {"\"12|34: 13\"", "not a list of vertices"},
      {"* 1234: -", "not a list of vertices"},
  };
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { rows_in("123: -\n" + fault.first); },
                testing::ThrowsMessage<Unusable>(testing::AllOf(HasSubstr("table.txt:2: "), HasSubstr(fault.second))))
        << fault.first;
  }
}

TEST(Reading, LimitsRefuseAtOnce) {
  std::string chain = "1";
  for (int vertex = 2; vertex <= 65; ++vertex) chain += " " + std::to_string(vertex);
  EXPECT_THROW(read_row(chain + ": -"), PastLimit);
  const std::vector<std::string> conditions = {
      "a^99999999999999999999", "a^100*a", "(a+b+1)^30", "(2^100)^100", "((a+b+1)^10)^10", std::string(1000, '('),
      std::string(200'000, '1')};
  for (const std::string& condition : conditions) {
    EXPECT_THROW(read_row("12|34: 13=a|14=b where " + condition + "=0"), PastLimit) << condition.substr(0, 30);
  }
}

}  // namespace
}  // namespace smt
