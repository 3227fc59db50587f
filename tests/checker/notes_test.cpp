// What a verdict says beside the bare statement.
#include <algorithm>
#include <sstream>

#include "cases.hpp"
#include "checker/checker.hpp"

namespace cases {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

std::string verdict_on(const std::string& claim, const std::optional<std::string>& table = std::nullopt) {
  std::istringstream proof(certificate(claim));
  std::istringstream rows(lines(table.value_or("")));
  std::ostringstream out;
  const checker::Verdict verdict = checker::check_streams(proof, table ? &rows : nullptr, out);
  EXPECT_EQ(verdict.status, checker::verified) << claim << "\n" << verdict.message();
  return out.str();
}

std::vector<std::string> notes_in(const std::string& output) {
  std::vector<std::string> notes;
  for (const std::string& line : support::lines_of(output)) {
    if (line.starts_with("Note: ")) notes.push_back(line.substr(6));
  }
  return notes;
}

std::string empty_at(const std::string& place, const std::string& what = "row") {
  return "empty: " + place + ": no values meet the conditions of this " + what;
}

}  // namespace

TEST(Words, Rows) {
  const std::string start = "Verified proof:\n  Over every field, no matrix that matches the row 123: 13";
  const std::string proof = ";1,3 remove +1,2";
  EXPECT_EQ(verdict_on("noncanonical 123: 13" + proof), start + "\n  is canonical.\n");
  EXPECT_EQ(verdict_on("noncanonical 123: 13=a" + proof), start + "=a\n  is canonical.\n  Parameters are nonzero.\n");
  EXPECT_EQ(verdict_on("noncanonical 123: 13 where 2=0" + proof),
            start + " where 2=0\n  is canonical.\n  The row has conditions, so it may be empty.\n");
  EXPECT_THAT(verdict_on(form6), testing::EndsWith("different orbits.\n  Parameters are nonzero.\n"));
}

TEST(Words, Tables) {
  const std::string caveat = "  Such a row may be empty, so the number of rows need not be the number of families.\n";
  EXPECT_THAT(verdict_on(all3, all3_table), HasSubstr("  Parameters are nonzero. 0 rows have conditions.\nreceipt "));
  EXPECT_THAT(
      verdict_on("table 2 connected;1,2 split 2;1,2 keep +1,2;1,2 keep +1,2", "12: - where 2!=0;12: - where 2=0"),
      HasSubstr("  Parameters are nonzero. 2 rows have conditions.\n" + caveat + "receipt "));
}

TEST(Words, CoversCountTheConditionsOfAllShards) {
  const support::Shell shell;
  shell.write("s/1/proof.txt", certificate("table 2 all shard 1/2 cut 2;1,2 split 1;1,2 keep +1,2;1,2 keep +1,2"));
  shell.write("s/1/table.txt", lines("scope 2 all shard 1/2 cut 2;12: - where 1=0;12: - where 1!=0"));
  shell.write("s/2/proof.txt", certificate("table 2 all shard 2/2 cut 2"));
  shell.write("s/2/table.txt", lines("scope 2 all shard 2/2 cut 2;1|2: -"));
  for (const char* command : {"belitskii-check s",
                              "for d in s/*; do belitskii-check $d > r; mv r $d/receipt.txt; rm $d/proof.txt; done; "
                              "belitskii-check --receipts s"}) {
    const support::Outcome outcome = shell.run(command);
    ASSERT_TRUE(outcome.verified()) << outcome.err;
    EXPECT_THAT(outcome.out.substr(outcome.out.find("The shards 1 to 2 cover")),
                HasSubstr("Parameters are nonzero. 2 rows have conditions.\n  Such a row may be empty"));
    EXPECT_THAT(notes_in(outcome.out), ElementsAre(empty_at("s/1/table.txt:2")));
  }
}

TEST(Notes, EmptyRowOfAClaim) {
  const auto notes = [](const std::string& rest) {
    return notes_in(verdict_on("noncanonical 123: 13=a where " + rest));
  };
  const std::string remove = ";1,3 remove +1,2";
  for (const char* conditions : {"1=0", "-a^2=0", "a-a!=0", "a+1=0, 2=0, -1-a!=0", "a+1!=0, a+1=0"})
    EXPECT_THAT(notes(conditions + remove), ElementsAre(empty_at("proof:2"))) << conditions;
  for (const char* conditions : {"2=0", "0=0", "a!=0", "a+1=0, a+1=0", "2=0, 3=0"})
    EXPECT_THAT(notes(conditions + remove), IsEmpty()) << conditions;
  const std::string absurd = ";1,3 absurd (1) = (1)(3) + (-1)(2)";
  EXPECT_THAT(notes("2=0, 3=0" + absurd), ElementsAre(empty_at("proof:2")));
  EXPECT_THAT(notes("2=0;split 3" + absurd + remove), IsEmpty());
  EXPECT_THAT(notes("2=0;1,3 cases 3" + absurd + remove), IsEmpty());
  EXPECT_THAT(notes("2=0;split 1" + remove + remove), IsEmpty());
}

TEST(Notes, EmptyRowsOfATableInAnyOrder) {
  const std::string claim = "table 2 connected;" + series("1,2 split 0*%;", "", 12) + repeat("1,2 keep +1,2;", 13);
  std::vector<std::string> rows{"12: - where " + series("0*%=0", ", ", 12)};
  for (int k = 12; k >= 1; --k)
    rows.push_back("12: - where " + series("0*%=0, ", "", k - 1) + "0*" + std::to_string(k) + "!=0");
  for (const int first : {2, 1}) {
    std::string table;
    for (const std::string& row : rows) table += row + ";";
    std::vector<std::string> expected(11, "empty: 2 more in table");
    for (int k = 0; k < 10; ++k) expected[static_cast<std::size_t>(k)] = empty_at("table:" + std::to_string(first + k));
    EXPECT_EQ(notes_in(verdict_on(claim, table)), expected);
    std::reverse(rows.begin(), rows.end());
  }
}

TEST(Notes, EmptyCases) {
  const std::string start = "comparison;group D;field 5;size 1;symbols x;matrix A over x;1;matrix B;0;";
  const std::string differ = "case dissimilar;support 1,1;";
  const auto notes = [&](const std::string& rest) { return notes_in(verdict_on(start + rest)); };
  EXPECT_THAT(notes("split 6;" + differ + differ), ElementsAre(empty_at("proof:12", "case")));
  EXPECT_THAT(notes("split 5;" + differ + differ), ElementsAre(empty_at("proof:14", "case")));
  EXPECT_THAT(notes("split 4*x;" + differ + differ), ElementsAre(empty_at("proof:12", "case")));
  EXPECT_THAT(notes("split x+1;" + differ + "split x+1;" + differ + differ), ElementsAre(empty_at("proof:15", "case")));
  EXPECT_THAT(notes("split 6;case;absurd (1) = (1)(6);" + differ), IsEmpty());
  EXPECT_THAT(verdict_on(start + differ), Not(HasSubstr("empty")));
}

TEST(Notes, ControlsInComments) {
  const std::string note = "control: proof:3: a comment has control characters, so the file may be shown wrongly";
  for (const char* text : {"\x01", "\x1B[2K", "\x1F", "\x7F", "\xC2\x80", "\xC2\x9F", "\xE2\x80\xA8", "\xE2\x80\xAE",
                           "\xE2\x81\xA6", "\xE2\x81\xA9"})
    EXPECT_THAT(notes_in(verdict_on(form2 + " # a" + text)), ElementsAre(note));
  for (const char* text : {"\t", "\r", "\xC2", "\xC2\xA0", "\xC3\x9F", "\xE2\x80", "\xE2\x80\xA7", "\xE2\x80\xAF",
                           "\xE2\x81\xA5", "\xE2\x81\xAA"})
    EXPECT_THAT(notes_in(verdict_on(form2 + " # a" + text)), IsEmpty());
  const std::vector<std::string> many = notes_in(verdict_on(all3, repeat("#\b;", 25) + all3_table));
  ASSERT_EQ(many.size(), 11U);
  EXPECT_THAT(many[9], testing::StartsWith("control: table:10: "));
  EXPECT_EQ(many[10], "control: 15 more in table");
}

TEST(Notes, SkippedEntries) {
  const support::Shell shell;
  const auto notes = [&](const std::string& change) {
    const support::Outcome outcome =
        shell.run("rm -rf d; cp -r \"$SOURCE/certs/n4\" d; " + change + "; timeout 60 belitskii-check d");
    EXPECT_TRUE(outcome.verified()) << outcome.err;
    return notes_in(outcome.out);
  };
  EXPECT_THAT(notes("mkdir d/more"), IsEmpty());
  EXPECT_THAT(notes("mkfifo d/pipe; ln -s forms d/link; touch d/forms/x.CERT"),
              ElementsAre("skipped: d/forms/x.CERT was not checked", "skipped: d/link was not checked",
                          "skipped: d/pipe was not checked"));
  EXPECT_THAT(notes("touch d/$'x\\nNote: y'"), ElementsAre("skipped: d/x\\x0aNote: y was not checked"));
  const std::vector<std::string> many = notes("touch d/{a..m}");
  ASSERT_EQ(many.size(), 11U);
  EXPECT_EQ(many[9], "skipped: d/j was not checked");
  EXPECT_EQ(many[10], "skipped: 3 more in d");
}

}  // namespace cases
