// `claim table`: the walk, scopes, and the comparison with the table.
#include "cases.hpp"

namespace cases {

TEST(Table, Walk) {
  const std::string connected = "table 3 connected;2,3 keep +2,3;1,2 keep +1,2;1,2 keep +1,2;1,3 remove +2,3";
  expect("", {
                 {ok, "table 1 connected", "1: -"},
                 {ok, "table 2 all;1,2 keep +1,2", "scope 2 all;12: -;1|2: -"},
                 {ok, connected, "123: -"},
                 {ok, connected, "scope\t3  connected;123: -"},
                 {ok, all3, all3_table},
                 {"1 end", connected + ";@1,3 keep +1,3", "123: -"},
                 {"1 order", with(all3, "1,2 keep +1,2;", "1,2 keep +1,2;@1,3 remove +1,2;"), all3_table},
                 {"1 keep", with(all3, "1,3 remove +2,3", "@1,3 keep +1,3"), all3_table},
                 {"1 remove", with(all3, "1,3 keep +1,3", "@1,3 remove +2,3"), with(all3_table, "13|2: -;", "")},
             });
}

TEST(Table, Split) {
  expect(
      "table 2 all;",
      {
          {ok, "1,2 split 1+1;1,2 keep +1,2;1,2 keep (2)1,2",
           "scope 2 all;12: - where 1+1=0;12: - where 1+1!=0;1|2: -"},
          {ok, "1,2 split 2;1,2 split 3;1,2 absurd (1) = (1)(3) + (-1)(2);1,2 keep +1,2;1,2 keep +1,2",
           "scope 2 all;12: - where 2=0, 3!=0;12: - where 2!=0;1|2: -"},
          {ok, "1,2 cases 1;1,2 absurd (1) = (1)(1);1,2 keep +1,2", "scope 2 all;12: -;1|2: -"},
          {"1 table", "1,2 split 1+1;1,2 keep +1,2;1,2 keep +1,2",
           "scope 2 all;@12: - where 2=0;12: - where 2!=0;1|2: -"},
          {"1 table", "1,2 split 2;1,2 keep +1,2;1,2 keep +1,2", "scope 2 all;@12: -;1|2: -"},
          {"1 cases: a decision both keeps and removes", "1,2 cases 0;1,2 keep +1,2;@1,2 remove +1,2", "scope 2 all"},
          {"1 grammar: expected a rule", "1,2 cases 2;@1,2 split 3", "scope 2 all"},
      });
  // The facts of a split reach the walk inside it, and those of a reason do not.
  expect("table 3 all partition 123;", {
                                           {ok, "2,3 split 2;2,3 keep +2,3;1,2 keep +1,2;2,3 keep +2,3;1,2 keep (2)1,2",
                                            "scope 3 all partition 123;123: - where 2=0;123: - where 2!=0"},
                                           {"1 keep: Y", "2,3 cases 2;2,3 keep +2,3;2,3 keep +2,3;@1,2 keep (2)1,2",
                                            "scope 3 all partition 123;123: -"},
                                       });
}

TEST(Table, ParametersAndPartition) {
  const std::string proof =
      "table 6 connected partition 1256|34;5,6 keep +5,6;3,4 keep +3,4;3,5 keep +3,5 +4,6;2,5 keep +2,5 -2,4;"
      "1,2 keep +1,2;1,3 keep +1,3 +2,4;2,5 keep +2,5;1,2 keep +1,2;1,3 keep +1,3 +2,4";
  const std::string table = "scope 6 connected partition 1256|34;1256|34: 35|13=a;1256|34: 35;1256|34: 13";
  expect("", {
                 {ok, proof, table},
                 {"1 table", proof, with(table, "=a", "@")},
                 {"1 table", proof, with(table, "=a", "@=b")},
                 {"1 name: 'a' is not in scope", with(proof, "1,3 keep", "@1,3 split a;1,3 keep"), table},
                 {"1 name: 'a' is not in scope", with(proof, "keep +2,5;", "keep @(a)2,5;"), table},
                 {ok, "table 3 connected partition 1|23;2,3 keep +2,3", "scope 3 connected partition 1|23"},
                 {ok, "table 10 all partition 1 10|2|3|4|5|6|7|8|9;1,10 keep +1,10",
                  "scope 10 all partition 1 10|2|3|4|5|6|7|8|9;1 10|2|3|4|5|6|7|8|9: -"},
             });
}

// Where 1 = 0, any arc can be kept or refused. This proof keeps every arc in its first branch and none in the others,
// and so reaches the 64th vertex and the names after z with few rows.
TEST(Table, LargestSizeAndParameterNames) {
  std::string partition = "1 2|3 4|";
  for (int v = 5; v <= 61; ++v) partition += std::to_string(v) + "|";
  partition += "62 63|64";
  const std::string scope = "64 all shard 1/1000 cut 3 partition " + partition;
  std::vector<std::pair<int, int>> arcs;  // those that need a decision, after 62,64
  for (const int i : {3, 1}) {
    for (int j = i + 1; j <= 64; ++j) {
      if (j != 63 && (i == 3 || j != 4)) arcs.emplace_back(i, j);
    }
  }
  const auto line = [](std::pair<int, int> arc, const std::string& rule) {
    return std::to_string(arc.first) + "," + std::to_string(arc.second) + " " + rule + ";";
  };
  const auto keep = [&](std::pair<int, int> arc) {
    return line(arc, "nonzero 0 by (1) = (1)(1)") + line(arc, "keep (0)63,64");
  };
  std::string proof = ";62,63 keep +62,63;62,64 split 1;" + keep({62, 64});
  std::string row = partition + ": 62 64";
  std::string table;
  int parameters = 0;
  for (const auto& [i, j] : arcs) {
    proof += keep({i, j});
    if (j > i + 1) row += "|" + std::to_string(i) + " " + std::to_string(j);
    if (j == 64 || (i == 1 && j > 3)) {
      ++parameters;
      row += parameters > 26 ? "=p" + std::to_string(parameters)
                             : std::string{'=', static_cast<char>('a' - 1 + parameters)};
    }
    if (i == 1) table.append(";").append(row).append(" where 1=0");
  }
  const auto is_chain_arc = [&](std::size_t k) { return arcs[k].second == arcs[k].first + 1; };
  for (std::size_t zero = arcs.size(); zero-- > 0;) {
    for (std::size_t k = zero + 1; k < arcs.size() && !is_chain_arc(k - 1); ++k) {
      proof += line(arcs[k], "absurd (1) = (1)(1)");
    }
  }
  ASSERT_THAT(table, testing::HasSubstr("=z|1 30=p27|"));
  // The arcs 0, 1, 1 at the first three positions.
  const std::string ours =
      with(scope, "shard 1", "shard " + std::to_string(((48271L * 48271 + 1) * 48271 + 1) % 2147483647 % 1000 + 1));
  expect("table " + ours, {{ok, proof + "62,64 remove +63,64", "scope " + ours + table}});
}

TEST(Table, Scope) {
  expect("table ", {
                       {"1 scope: the table's scope is '1 connected', not '1 all'", "1 all", "@1: -"},
                       {"1 scope: the table's scope", "1 connected", "@scope 2 connected;1: -"},
                       {"1 scope: the table's scope", "1 connected partition 1", "@scope 1 connected;1: -"},
                       {"1 scope: the table's scope", "1 all shard 1/1 cut 1", "@scope 1 all;1: -"},
                       {"1 scope: n is 0", "@0 all", ""},
                       {"1 scope: the shard is not", "@2 all shard 0/2 cut 1", ""},
                       {"1 scope: the shard is not", "@2 all shard 3/2 cut 1", ""},
                       {"1 scope: the cut is not", "@2 all shard 1/2 cut 0", ""},
                       {"1 scope: the cut is not", "@2 all shard 1/2 cut 3", ""},
                       {"1 scope: the partition is not", "@2 all partition 123", ""},
                       {"1 grammar: expected 'connected' or 'all'", "@2", ""},
                       {"1 grammar: expected '/'", "@2 all shard 1 cut 1", ""},
                       {"1 grammar: expected 'cut'", "@2 all shard 1/2", ""},
                       {"1 grammar: expected the end of the scope", "@2 all all", ""},
                       {"1 grammar", "1 all", "@scope 1 any"},
                   });
}

TEST(Table, ShardsFollowTheHash) {
  for (const unsigned long shards : {1UL, 2UL, 3UL, 7UL}) {
    for (unsigned long shard = 1; shard <= shards; ++shard) {
      const auto holds = [&](const std::string& arcs) {
        unsigned long h = 1;
        for (const char arc : arcs) h = (48271 * h + (arc == '1' ? 1 : 0)) % 2147483647;
        return h % shards + 1 == shard;
      };
      const std::string scope = "3 all shard " + std::to_string(shard) + "/" + std::to_string(shards) + " cut ";
      std::string proof = "3;2,3 keep +2,3;1,2 keep +1,2;1,2 keep +1,2";
      if (holds("011")) proof += ";1,3 remove +2,3";
      if (holds("001")) proof += ";1,3 keep +1,3";
      std::string table = "scope " + scope + "3";
      for (const auto& [arcs, row] :
           {std::pair("110", "123"), {"100", "1|23"}, {"010", "12|3"}, {"001", "13|2"}, {"000", "1|2|3"}}) {
        if (holds(arcs)) table.append(";").append(row).append(": -");
      }
      const std::string uncut = "scope " + scope + "1";
      expect("table " + scope,
             {{ok, proof, table},
              holds("") ? Case{ok, with(all3, "table 3 all", "1"), with(all3_table, "scope 3 all", uncut)}
                        : Case{ok, "1", uncut}});
    }
  }
}

TEST(Table, Matching) {
  expect("",
         {
             {ok, all3, "scope 3 all;1|2|3: -;13|2: -;123: -;12|3: -;1|23: -"},
             {ok, all3, "\xEF\xBB\xBF# title;;" + with(all3_table, "123: -", "123: - \t# one block; ")},
             {"1 table: the proof yields the row '13|2: -'", all3 + "@", with(all3_table, "13|2: -;", "")},
             {"1 table: the proof yields the row '1|2|3: -'", all3, with(all3_table, "1|2|3: -;", "")},
             {"1 table: the proof yields the row '123: -'", all3, "scope 3 all"},
             {"1 table: the row '123: 13' is repeated, or", all3, all3_table + "@123: 13"},
             {"1 table: the row '123: -' is repeated, or", all3, all3_table + "@123: -"},
             {"1 table: the row '123: -' is repeated, or", all3, with(all3_table, "1|23", "@123")},
             {"1 table: the row '13|2: -' is repeated", all3, with(all3_table, "123: -", "13|2: -;@13|2: -;123: -")},
             {"1 table: the row '123:  -'", all3, with(all3_table, "123: -", "@123:  -")},
             {"1 table: this line is not a row", all3, with(all3_table, "123", "@ 123")},
             {"1 table: this line is not a row", all3, all3_table + "@scope 3 all"},
             {"1 table: this line is not a row", "table 1 connected", "@ scope 1 connected;1: -"},
             {"1 text", all3, all3_table + "@#\r1: -"},
         });
}

}  // namespace cases
