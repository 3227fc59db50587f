// What a verdict says beside the bare statement.
#include <algorithm>

#include "cases.hpp"

namespace cases {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

std::vector<std::string> notes_in(const std::string& output) {
  std::vector<std::string> notes;
  for (const std::string& line : support::lines_of(output)) {
    if (line.starts_with("Note: ")) notes.push_back(line.substr(6));
  }
  return notes;
}

std::string empty_at(const std::string& place, const std::string& what = "row") {
  return "empty: \"" + with(place, ":", "\":") + ": no values meet the conditions of this " + what;
}

}  // namespace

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
                HasSubstr("  Rows in the table: 3.\n  Rows with conditions: 2. Such a row may be empty"));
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

TEST(Notes, RowsThatALemmaProvesEmpty) {
  const auto notes = [](const std::string& proof) {
    return notes_in(verdict_on("noncanonical 123: 13=a where a^2-1=0, a^3-a!=0" + proof));
  };
  const std::string remove = ";1,3 remove +1,2", by = " by (a^3-a) = (a)(a^2-1)";
  const std::string refuted = ";1,3 zero 1" + by + remove;
  const std::vector<std::string> proofs{
      refuted,
      ";1,3 nonzero a+2" + by + remove,
      ";1,3 zero a^3-a by (a^3-a)(a) = (a^2)(a^2-1)" + remove,  // its fact is there already
      ";1,3 cases a+2" + refuted + refuted,
      ";1,3 cases 0" + refuted + remove,
      ";split 1" + remove + ";split 2" + refuted + refuted,
  };
  for (const std::string& proof : proofs) EXPECT_THAT(notes(proof), ElementsAre(empty_at("proof:2"))) << proof;
  EXPECT_THAT(notes(";1,3 cases a+2" + refuted + remove), IsEmpty());
  EXPECT_THAT(notes(";split a+2" + remove + refuted), IsEmpty());
  EXPECT_THAT(notes(";1,3 zero 2*a^2-2 by (2*a^2-2) = (2)(a^2-1);1,3 nonzero a+1 by (a^3-a) = (a^2-a)(a+1)" + remove),
              IsEmpty());
}

TEST(Notes, RowsThatATablesProofProvesEmpty) {
  const std::string by = " (1) = (1)(3) + (-1)(2);", keep = "1,2 keep +1,2;", absurd = "1,2 absurd" + by;
  const std::string rest = "12: - where 2=0, 3!=0;12: - where 2!=0", all = "12: - where 2=0, 3=0;" + rest;
  const auto notes = [&](const std::string& part, const std::string& table) {
    return notes_in(verdict_on("table 2 connected;1,2 split 2;1,2 split 3;" + part + keep + keep, table));
  };
  const std::string note = "empty: \"proof\":5: no values meet the conditions of a row with 2=0, 3=0";
  EXPECT_THAT(notes("1,2 zero 1 by" + by + keep, all), ElementsAre(note));
  EXPECT_THAT(notes("1,2 cases 0;" + absurd + keep, all), ElementsAre(note));
  EXPECT_THAT(notes("1,2 cases 5;" + absurd + keep, all), IsEmpty());
  EXPECT_THAT(notes(absurd, rest), IsEmpty());
  // The line that refutes may be for a later position.
  EXPECT_THAT(notes_in(verdict_on("table 3 all partition 12|3;1,2 split 2;1,2 split 3;" + keep + "1,3 absurd" + by +
                                      repeat(keep + "1,3 remove +2,3;", 2),
                                  "scope 3 all partition 12|3;12|3: - where 2=0, 3=0;12|3: - where 2=0, 3!=0;"
                                  "12|3: - where 2!=0")),
              ElementsAre(note));
}

TEST(Notes, CasesThatALemmaProvesEmpty) {
  // Only x^2=0, x!=0 is empty, and there 0 is not similar to 0.
  const std::string start = "comparison;group D;field Q;size 1;symbols x;matrix A;0;matrix B;0;split x^2;split x;";
  const std::string similar = "case similar;matrix G;1;conjugate;";
  EXPECT_THAT(
      notes_in(verdict_on(start + similar + "case dissimilar;nonzero 0 by (x)(x) = (1)(x^2);support 1,1;" + similar)),
      ElementsAre(empty_at("proof:17", "case")));
}

TEST(Notes, EmptyRowsOfATableInAnyOrder) {
  const std::string claim = "table 2 connected;" + series("1,2 split 0*%;", "", 12) + repeat("1,2 keep +1,2;", 13);
  std::vector<std::string> rows{"12: - where " + series("0*%=0", ", ", 12)};
  for (int k = 12; k >= 1; --k)
    rows.push_back("12: - where " + series("0*%=0, ", "", k - 1) + "0*" + std::to_string(k) + "!=0");
  for (const int first : {2, 1}) {
    std::string table;
    for (const std::string& row : rows) table += row + ";";
    std::vector<std::string> expected(11, "empty: 2 more in \"table\"");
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
  const std::string note = "control: \"proof\":3: a comment has a control character";
  for (const char* text : {"\x01", "\x1B[2K", "\x1F", "\x7F", "\xC2\x80", "\xC2\x9F", "\xE2\x80\xA8", "\xE2\x80\xAE",
                           "\xE2\x81\xA6", "\xE2\x81\xA9"})
    EXPECT_THAT(notes_in(verdict_on(form2 + " # a" + text)), ElementsAre(note));
  for (const char* text : {"\t", "\r", "\xC2", "\xC2\xA0", "\xC3\x9F", "\xE2\x80", "\xE2\x80\xA7", "\xE2\x80\xAF",
                           "\xE2\x81\xA5", "\xE2\x81\xAA"})
    EXPECT_THAT(notes_in(verdict_on(form2 + " # a" + text)), IsEmpty());
  const std::vector<std::string> many = notes_in(verdict_on(all3, repeat("#\b;", 25) + all3_table));
  ASSERT_EQ(many.size(), 11U);
  EXPECT_THAT(many[9], testing::StartsWith("control: \"table\":10: "));
  EXPECT_EQ(many[10], "control: 15 more in \"table\"");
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
              ElementsAre("skipped: \"d/forms/x.CERT\" was not checked", "skipped: \"d/link\" was not checked",
                          "skipped: \"d/pipe\" was not checked"));
  EXPECT_THAT(notes("touch d/$'x\\nNote: y'"), ElementsAre("skipped: \"d/x\\x0aNote: y\" was not checked"));
  const std::vector<std::string> many = notes("touch d/{a..m}");
  ASSERT_EQ(many.size(), 11U);
  EXPECT_EQ(many[9], "skipped: \"d/j\" was not checked");
  EXPECT_EQ(many[10], "skipped: 3 more in \"d\"");
}

}  // namespace cases
