// Tables as people save them, and the lines that must be refused.
#include <gmock/gmock.h>

#include <array>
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

TEST(Reading, EverySpellingOfAListedRowGivesTheSameFamily) {
  const std::map<Position, Weight> arcs = {{{10, 10}, 0}, {{2, 1}, 1}, {{1, 10}, {}}};
  for (const char* text :
       {"scope 10 all space square poset 1<2,2<10\n10x10: 10,10=a|2,1=b|1,10 where a-b=0",
        "Forms in the space square\nscope\t10  connected shard 1/2 cut 3 space square poset 2<10, "
        "1<10, 1 < 2,1<2 # a remark\r\n 10 x 10 : 1, 10 | 2,1 = space | 10,10=scope1 where scope1=space"}) {
    SCOPED_TRACE(text);
    const std::vector<Row> rows = rows_in(text);
    ASSERT_EQ(rows.size(), 1U);
    EXPECT_EQ(rows[0].n, 10);
    EXPECT_TRUE(rows[0].arcs == arcs);
    EXPECT_EQ(rows[0].space.name(), "the space square, with the poset 1<2,2<10");
    EXPECT_TRUE(rows[0].space.poset.precedes(1, 10));
    ASSERT_EQ(rows[0].conditions.size(), 1U);
    EXPECT_TRUE(rows[0].conditions[0].polynomial == Polynomial::variable(0) - Polynomial::variable(1));
  }
}

TEST(Reading, APlainScopeLineChangesNothing) {
  for (const std::string scope : {"scope 3 connected", "scope 6 all shard 2/2 cut 4", "scope 4 all partition 12|34",
                                  "scope 10 connected shard 1/3 cut 2 partition 1 2 10|3 4 5 6 9|7 8",
                                  "Scope of this table: the space dual to none, for 1<2"}) {
    const std::vector<Row> rows = rows_in(scope + "\n12|34: 13\n");
    ASSERT_EQ(rows.size(), 1U) << scope;
    EXPECT_TRUE(rows[0].space.plain()) << scope;
  }
}

TEST(Reading, ADoubtfulSpaceIsRefusedWithItsLineAndCause) {
  const std::vector<std::array<std::string, 3>> faults = {
      {"2x2: 2,1", "1", "needs a space"},
      {"scope 2 all space dual\nscope 2 all\n2x2: 2,1", "3", "needs a space"},
      {"scope 2 all space nilpotent\n12: -", "2", "list all its arcs"},
      {"scope 2 all space dual\n3x3: 2,1", "2", "a scope line of its own"},
      {"scope 2 all space dual\n2x3: 2,1", "2", "starts with its size"},
      {"scope 2 all space dual\n* 2x2: 2,1", "2", "starts with its size"},
      {"scope 2 all space dual\n2x2 2,1", "2", "colon after its size"},
      {"scope 2 all space dual\n2x2:", "2", "write - if"},
      {"scope 2 all space dual\n2x2: 21", "2", "two vertices i,j from 1 to 2"},
      {"scope 2 all space square\n2x2: 3,1", "2", "two vertices i,j from 1 to 2"},
      {"scope 2 all space square\n2x2: 0,1", "2", "two vertices i,j from 1 to 2"},
      {"scope 2 all space square\n2x2: 2,1,1,2", "2", "| joins the arcs"},
      {"scope 2 all space square\n2x2: 2,1|2,1=a", "2", "listed twice"},
      {"scope 2 all space dual\n2x2: 1,2", "2", "outside the space dual, with the chain as its poset"},
      {"scope 2 all space nilpotent\n2x2: 1,1", "2", "needs i<j in the poset"},
      {"scope 3 all space dual poset 1<3,2<3\n3x3: 2,1", "2", "needs j<i in the poset"},
      {"scope all space dual", "1", "the size after 'scope'"},
      {"scope 2 space dual", "1", "'connected' or 'all'"},
      {"scope 2 all dual", "1", "'space' or its end in place of 'dual'"},
      {"scope 2 all poset 1<2", "1", "'space' or its end in place of 'poset 1<2'"},
      {"scope 2 all space dual 1<2", "1", "'poset' or its end in place of '1<2'"},
      {"scope 2 all space lower", "1", "write nilpotent, dual or square"},
      {"scope 2 all space", "1", "write nilpotent, dual or square"},
      {"scope 2 all shard 3/2 cut 1", "1", "'shard I/K cut C'"},
      {"scope 2 all shard 1/2 space dual", "1", "'shard I/K cut C'"},
      {"scope 2 all partition 12 space dual", "1", "to end after its partition"},
      {"scope 2 all partition 123", "1", "a partition of its own size"},
      {"Scope 2 all space dual\n12: -", "1", "start with the word 'scope'"},
      {"scope: 2 all space dual\n12: -", "1", "start with the word 'scope'"},
      {"scope 3 all space square\nposet 1<3\n3x3: -", "2", "write one line like"},
      {"scope 2 all space square\n2x2: -\nspace dual\n2x2: 2,1", "3", "write one line like"},
      {"scope 3 all space dual poset", "1", "or - for no relations"},
      {"scope 3 all space dual poset 1<2<3", "1", "'1<2<3' is not a relation"},
      {"scope 3 all space dual poset 1<2 2<3", "1", "is not a relation"},
      {"scope 3 all space dual poset 1<2,", "1", "is not a relation"},
      {"scope 3 all space dual poset 0<2", "1", "vertices from 1"},
      {"scope 3 all space dual poset 1<4", "1", "without vertex 4"},
      {"scope 3 all space dual poset 2<2", "1", "a cycle through 2<2"},
      {"scope 3 all space dual poset 1<2,2<3,3<1", "1", "a cycle through 3<1"},
      {"scope 3 all space dual poset 1<2,3<2", "1", "against its order at 3<2; renumber"},
  };
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { rows_in(fault[0]); }, testing::ThrowsMessage<Unusable>(testing::AllOf(
                                                HasSubstr("table.txt:" + fault[1] + ": "), HasSubstr(fault[2]))))
        << fault[0];
  }
}

TEST(Reading, ASpaceHasAtMost64Vertices) {
  EXPECT_EQ(rows_in("scope 64 all space dual poset 1<64\n64x64: 64,1").at(0).arcs.size(), 1U);
  EXPECT_THROW(rows_in("scope 65 all space dual"), PastLimit);
  EXPECT_THROW(read_row("65x65: -", {Space::Kind::dual, {}}), PastLimit);
  EXPECT_THROW(Poset("1<99999999999999999999"), PastLimit);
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
