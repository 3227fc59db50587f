// Version 2: spaces and posets, in the claims about one row and in tables.
#include <numeric>

#include "cases.hpp"

namespace cases {
namespace {

using Arcs = std::vector<std::pair<int, int>>;

// The row with these arcs, or nothing if it must be connected and is not.
std::optional<std::string> row_with(int n, const Arcs& arcs, bool connected) {
  std::vector<int> label(static_cast<std::size_t>(n) + 1);
  std::iota(label.begin(), label.end(), 0);
  std::string text;
  char name = 'a';
  for (const auto& [i, j] : arcs) {
    const int from = label[static_cast<std::size_t>(i)];
    const int to = label[static_cast<std::size_t>(j)];
    text += "|" + std::to_string(i) + "," + std::to_string(j);
    if (from == to) text += {'=', name++};
    std::replace(label.begin(), label.end(), from, to);
  }
  if (connected && std::count(label.begin(), label.end(), label[1]) < n) return std::nullopt;
  return std::to_string(n) + "x" + std::to_string(n) + ": " + (arcs.empty() ? "-" : text.substr(1));
}

// If all positions are fixed, the proof is empty and each set of arcs in scope is a row.
void expect_all_fixed(int n, const std::string& space, const Arcs& positions) {
  for (const bool connected : {false, true}) {
    for (int cut = 0; cut <= n; ++cut) {
      for (unsigned long shard = 1; shard <= (cut == 0 ? 1 : 3); ++shard) {
        std::string scope = std::to_string(n) + (connected ? " connected" : " all");
        if (cut > 0) scope += " shard " + std::to_string(shard) + "/3 cut " + std::to_string(cut);
        scope += " space " + space;
        std::string table = "scope " + scope;
        for (unsigned set = 0; set < 1U << positions.size(); ++set) {
          Arcs arcs;
          unsigned long h = 1;
          for (std::size_t k = 0; k < positions.size(); ++k) {
            if ((set >> k & 1) != 0) arcs.push_back(positions[k]);
            if (positions[k].first > n - cut) h = (48271 * h + (set >> k & 1)) % 2147483647;
          }
          const std::optional<std::string> row = row_with(n, arcs, connected);
          if (row && (cut == 0 || h % 3 + 1 == shard)) table += ";" + *row;
        }
        expect2("table ", {{ok, scope, table}});
      }
    }
  }
}

}  // namespace

TEST(Version, EachNewPartIsMalformedInVersion1) {
  const std::string rest = ";matrix A;0;case;matrix C;0;matrix G;1;conjugate";
  for (const Case& c : std::vector<Case>{
           {"1 grammar", "@canonical space dual 1x1: -"},
           {"1 grammar", "@canonical space dual poset - 1x1: -"},
           {"1 grammar", "@noncanonical space square 2x2: 2,1|2,2;2,2 remove +1,2"},
           {"1 grammar: expected the end of the scope", "@table 1 all space dual", "scope 1 all space dual;1x1: -"},
           {"1 grammar: expected 'matrix'", "reduction;group B;field Q;size 1;@space dual" + rest},
           {"1 grammar: expected the end of the line", "reduction;group B;@field Q z z^2-2;size 1" + rest},
       }) {
    expect("", {c});
    expect2("", {{ok, with(c.proof, "@", ""), c.table}});
  }
}

TEST(Version, APlainClaimIsTheSameInBoth) {
  for (const auto check : {expect, expect2}) {
    check("", {
                  {ok, form6},
                  {ok, all3, all3_table},
                  {"1 grammar", "@canonical 1x1: -"},
                  {"1 order", "table 2 all", "scope 2 all;12: -;1|2: -"},  // nothing is fixed
                  {"1 scope", "table 1 all", "@scope 1 all space nilpotent;1x1: -"},
              });
  }
}

TEST(Space, Posets) {
  const std::string rest = " 3x3: 2,3|1,3;1,3 remove +1,2";
  expect2("noncanonical space ",
          {
              {ok, "nilpotent" + rest},
              {ok, "nilpotent poset 2<3,1<2,2<3" + rest},
              {ok, "square poset 1<2" + rest},
              {ok, "square poset 3<4,1<2,2<3 4x4: 4,4|1,4;1,4 remove +1,4"},
              {"1 remove: the term at 1,2 is not at a relation", "nilpotent poset 1<3,2<3" + rest},
              {"1 row: the arc 1,3 is not at a position", "@nilpotent poset 2<3" + rest},
              {"1 poset: a pair", "@square poset 2<1" + rest},
              {"1 poset: a pair", "@square poset 1<2,2<2" + rest},
              {"1 poset: a pair", "@square poset 0<1" + rest},
              {"1 poset: a pair", "@square poset 1<4" + rest},
              {"1 poset: a pair", "@square poset 1<4294967298" + rest},
              {"1 grammar: expected '<'", "@square poset 1,2" + rest},
              {"1 grammar: expected a number", "@square poset 1<2," + rest},
              {"1 grammar: expected a number", "@square poset -,1<2" + rest},
              {"1 grammar: expected the end of the poset", "@square poset 1<2<3" + rest},
              {"1 grammar: expected more on the line", "@square poset"},
              {"1 grammar: expected 'nilpotent', 'dual' or 'square'", "@plain" + rest},
          });
}

TEST(Space, Rows) {
  expect2("noncanonical space ", {
                                     {ok, "dual 12x12: 12,1=x|12,11|2,1=y where x-y!=0, 1=0;2,1 absurd (1) = (1)(1)"},
                                     {"1 row: there is no ': ' after the size", "@dual 2x2"},
                                     {"1 row: the size is not", "@dual 2x3: -"},
                                     {"1 row: the size is not", "@dual 2x02: -"},
                                     {"1 row: the size is not", "@dual 0x0: -"},
                                     {"1 row: the size is not", "@nilpotent 12: -"},
                                     {"1 grammar: expected a position,", "@dual 2x2: 21"},
                                     {"1 grammar: expected a position,", "@dual 2x2: 2,1|"},
                                     {"1 grammar: expected a position inside", "@dual 2x2: 3,1"},
                                     {"1 row: the arc 1,2 is not at a position", "@dual 2x2: 1,2"},
                                     {"1 row: the arc 1,1 is not at a position", "@nilpotent 2x2: 1,1"},
                                     {"1 row: the arcs are not in", "@square 2x2: 1,1|2,2"},
                                     {"1 row: the arcs are not in", "@square 2x2: 1,1|1,1"},
                                     {"1 name: 'a' is used twice", "@square 2x2: 1,1=a|1,2=a"},
                                 });
}

TEST(Space, Reasons) {
  const std::string dual = "dual 3x3: 3,1;3,1 keep +3,1;3,2 remove +1,2;";
  expect2("canonical space ",
          {
              {ok, dual + "2,1 remove +2,3"},  // what it changes on the diagonal is dropped
              {ok, dual + "2,1 remove +2,3 +1,3"},
              {"1 remove: [X,A] at 3,2", dual + "@2,1 remove +2,3 +1,2"},
              {"1 remove: the term at 2,1 is not at a relation", dual + "@2,1 remove +2,3 (0)2,1"},
              {"1 remove: the term at 2,2 is not at a relation", "square 2x2: 2,1;2,1 keep +2,1;@2,2 remove +2,2"},
              {"1 remove: two terms", dual + "@2,1 remove +2,3 (0)2,3"},
              {"1 keep: the change of Y under the ESO at 2,3", dual + "@2,1 keep +2,1"},
              {"1 keep: the term at 3,3 is not at a position of the space", dual + "@2,1 keep +2,1 +3,3"},
              {"1 keep: a term lies after", "square 2x2: 2,1|2,2=a;2,1 keep +2,1;@2,2 keep +2,2 +1,1"},
              {"1 order: expected a line for the position 3,1", "dual 3x3: -;@3,2 keep +3,2"},
          });
  expect2("noncanonical space square ", {
                                            {ok, "2x2: 2,1=a where a-1!=0;2,1 scale"},
                                            {"1 scale: the arc closes", "1x1: 1,1=a where a-1!=0;@1,1 scale"},
                                            {"1 scale: the arc closes", "2x2: 2,1|1,2=a where a-1!=0;@1,2 scale"},
                                            {"1 noncanonical: the position is not", "2x2: 2,1;@2,2 remove +1,2"},
                                        });
}

TEST(Space, LoopsAndOppositeArcsCloseCycles) {
  const std::string both = "2x2: 2,1|1,2=a;2,1 keep +2,1;2,2 keep +2,2;1,1 keep +1,1;1,2 keep +1,2;1,2 cycle 1 2";
  expect2("canonical space square poset - ",
          {
              {ok, both},
              {ok, "1x1: 1,1=a;1,1 keep +1,1;1,1 cycle 1"},
              {"1 canonical: the arc 1,1 closes a cycle", "1x1: 1,1;@1,1 keep +1,1"},
              {"1 canonical: the arc 1,2 closes a cycle", with(both, "=a", "")},
              {"1 canonical: the arc 2,1 is a forest arc", with(both, "2,1|", "2,1=b|")},
              {"1 cycle: a step is not", "1x1: 1,1=a;1,1 keep +1,1;@1,1 cycle 1 1"},
              {"1 cycle: the path does not start", with(both, "cycle 1 2", "@cycle 2 1")},
          });
}

TEST(Space, FixedPositionsConnectionAndShards) {
  expect_all_fixed(3, "square poset -", {{3, 1}, {3, 2}, {3, 3}, {2, 1}, {2, 2}, {2, 3}, {1, 1}, {1, 2}, {1, 3}});
  expect_all_fixed(5, "nilpotent poset 1<4,1<5,2<4,2<5,3<5", {{3, 5}, {2, 4}, {2, 5}, {1, 4}, {1, 5}});
  expect_all_fixed(5, "dual poset 1<2,1<5,3<4,3<5,1<4", {{5, 1}, {5, 3}, {4, 1}, {4, 3}, {2, 1}});
  expect_all_fixed(11, "dual poset 1<11,2<10", {{11, 1}, {10, 2}});
  expect_all_fixed(1, "dual", {});
  expect_all_fixed(2, "nilpotent poset -", {});
}

TEST(Space, Tables) {
  const std::string dual = "3 all space dual;3,2 remove +1,2;2,1 remove +2,3";
  const std::string rows = "scope 3 all space dual;3x3: 3,1;3x3: 3,2|2,1;3x3: 3,2;3x3: 2,1;3x3: -";
  const std::string nilpotent = "3 connected space nilpotent;1,3 remove +1,2;1,3 remove +1,2;1,3 remove +2,3";
  const std::string one_row = "scope 3 connected space nilpotent;3x3: 2,3|1,2";
  expect2("table ", {
                        {ok, dual, rows},
                        {ok, nilpotent, one_row},
                        {"1 remove", with(nilpotent, "1,3 remove +1,2;", ""), one_row},  // nothing is covered
                        {"1 order", with(dual, ";", ";@3,1 keep +3,1;"), rows},
                        {"1 keep", with(dual, "remove +1,2", "@keep +3,2"), rows},
                        {"1 table: the row '3x3: 3,1|2,1'", dual, rows + ";@3x3: 3,1|2,1"},
                        {"1 table: the proof yields the row '3x3: 3,2'", dual, with(rows, "3x3: 3,2;", "")},
                        {"1 table: the proof yields", "8 all space square poset -", "scope 8 all space square poset -"},
                        {"1 scope: the table's scope", dual, with(rows, "dual", "@dual poset 1<2,2<3")},
                        {"1 scope: the table's scope", dual, with(rows, "dual", "@square")},
                        {"1 scope: the table's scope", "1 connected space dual", "@1x1: -"},
                        {"1 poset", "@2 all space dual poset 1<3", ""},
                        {"1 grammar: expected the end of the scope", "@2 all space dual partition 12", ""},
                        {"1 grammar", "@2 all partition 12 space dual", ""},
                    });
}

}  // namespace cases
