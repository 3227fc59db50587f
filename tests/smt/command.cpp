// belitskii-smt as a user runs it.
#include <gmock/gmock.h>

#include <array>

#include "tests/support/shell.hpp"

namespace {

using support::Outcome;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

// A pattern for a line of the summary: the rows passed, empty, unknown and refuted.
std::string tally(const std::string& field, int passed, int empty, int unknown, int refuted) {
  std::string pattern = "\n" + (field == "R" || field == "C" ? field : "GF\\(" + field + "\\)");
  for (const int count : {passed, empty, unknown, refuted}) pattern += " +" + std::to_string(count);
  return pattern + " ";
}

class Command : public testing::Test {
 protected:
  Outcome ask(const std::string& options, const std::string& table) const {
    return shell.run("belitskii-smt " + options + " -", table);
  }

  support::Shell shell;
};

TEST_F(Command, EveryRowUpToSize8PassesOverEveryDefaultField) {
  const Outcome outcome = shell.run(R"(cat "$SOURCE"/certs/n[1-8]/table.txt | belitskii-smt -)");
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  for (const char* field : {"R", "C", "2", "3", "5"})
    EXPECT_THAT(outcome.out, ContainsRegex(tally(field, 596, 0, 0, 0)));
  EXPECT_THAT(outcome.out, HasSubstr("596 rows over R, C, GF(2), GF(3), GF(5), and no other field"));
  EXPECT_THAT(outcome.out, HasSubstr("no other field.\nA pass is a second opinion"));
}

TEST_F(Command, ThePublishedTableForSize8HasTwoBadRows) {
  const Outcome outcome = shell.run(R"(belitskii-smt "$SOURCE"/certs/published/published-n8.txt)");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr(": 145|236|78: 24|17\n  over R: counterexample: the arc (1,7) can be moved"));
  EXPECT_THAT(outcome.out,
              HasSubstr(": 123678|45: 46|24=a|14=b\n  over R: counterexample: the arc (1,4) can be moved"));
  for (const char* field : {"R", "C", "3", "5"}) EXPECT_THAT(outcome.out, ContainsRegex(tally(field, 480, 0, 0, 2)));
  EXPECT_THAT(outcome.out, ContainsRegex(tally("2", 481, 0, 0, 1)));  // there a = -1 is the only value
  EXPECT_THAT(outcome.out, HasSubstr("REFUTED: 2 rows"));
}

TEST_F(Command, AParameterThatScalesAwayGivesSimilarMembers) {
  const Outcome outcome = ask("--fields 'R,C,GF(2)' --field 251", "12|34: 13=t");
  EXPECT_EQ(outcome.status, 1);
  for (const std::string field : {"R", "C", "GF(251)"}) {
    EXPECT_THAT(outcome.out, HasSubstr(field + ": counterexample: two different members are similar\n    A has t = "));
  }
  EXPECT_THAT(outcome.out, Not(HasSubstr("can be moved")));
  EXPECT_THAT(outcome.out, ContainsRegex(tally("2", 1, 0, 0, 0)));
}

TEST_F(Command, ARowIsEmptyWhereItHasNoMembers) {
  const Outcome outcome = ask("", "1256|34: 35|13=a where a^2+a+1=0");
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  for (const char* field : {"R", "2", "5"}) EXPECT_THAT(outcome.out, ContainsRegex(tally(field, 0, 1, 0, 0)));
  for (const char* field : {"C", "3"}) EXPECT_THAT(outcome.out, ContainsRegex(tally(field, 1, 0, 0, 0)));
  EXPECT_THAT(outcome.out, HasSubstr("over R: empty"));
  EXPECT_THAT(outcome.out, Not(HasSubstr("untested")));
  EXPECT_THAT(ask("", "123: 13 where 7=0").out, HasSubstr("so untested: 1 row"));
  EXPECT_EQ(ask("--fields 7", "123: 13 where 7=0").status, 1);
}

TEST_F(Command, IrrationalCounterexamplesAreVerified) {
  const Outcome real = ask("--fields R", "123678|45: 46|24=a|14=b where a^2=2, b^3=3");
  EXPECT_EQ(real.status, 1) << real.out;
  EXPECT_THAT(real.out, ContainsRegex("is a root of root.\\^2-2 between"));
  const Outcome complex = ask("--fields R,C", "123678|45: 46|24=a|14=b where a^2+2=0");
  EXPECT_THAT(complex.out, ContainsRegex(tally("R", 0, 1, 0, 0)));
  EXPECT_THAT(complex.out,
              ContainsRegex("over C: counterexample: the arc \\(1,4\\) can be moved\n +A has a = root1\\*i"));
}

TEST_F(Command, UnknownIsNeverAPass) {
  const Outcome outcome = ask("--rlimit 1", "1256|34: 35|13=a");
  EXPECT_EQ(outcome.status, 3) << outcome.out;
  for (const char* field : {"R", "C", "2", "3", "5"}) EXPECT_THAT(outcome.out, ContainsRegex(tally(field, 0, 0, 1, 0)));
  EXPECT_THAT(outcome.out, HasSubstr("unknown whether the arc (1,3) can be moved: "));
  EXPECT_THAT(outcome.out, testing::EndsWith("UNDECIDED: 1 row\n"));
}

TEST_F(Command, AHopelessQueryIsStoppedAtTheLimit) {
  const Outcome outcome =
      ask("--fields C --timeout 0.05", "1234: 24=a|13=b|14=c where a^31+b^29*c+3=0, b^37+a*c^23=5, c^41+a^19*b=7");
  EXPECT_THAT(outcome.out, HasSubstr("unknown whether the row has members: stopped at the limit of 0.05 s"));
  EXPECT_EQ(outcome.status, 3);
}

TEST_F(Command, BothSolversReplayTheExport) {
  // The names are those of SMT-LIB's own words and of the export's unknowns.
  const Outcome outcome = ask("--export out --no-solve",
                              "1256|34: 35|13=assert where assert+1=0 # )(exit)\n"
                              "123: 13=u_1_2 where u_1_2=-1\n"
                              "12|34: 13 where 2=0\n");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(outcome.out, "Queries written to out: 85\n");
  const std::vector<std::pair<std::string, std::string>> sample = {{"line1-members", "sat\nsat\n"},
                                                                   {"line1-arc-3-5", "sat\nunsat\n"},
                                                                   {"line1-arc-1-3", "sat\nunsat\n"},
                                                                   {"line1-similar", "sat\nunsat\n"},
                                                                   {"line2-arc-1-3", "sat\nsat\n"}};
  for (const char* solver : {"z3", "cvc5"}) {
    const auto replay = [&](const std::string& field, const std::string& name) {
      const Outcome replayed =
          shell.run(std::string(solver).append(" out/").append(field).append("/").append(name).append(".smt2"));
      return replayed.out + replayed.err;
    };
    for (const char* field : {"R", "C", "GF2", "GF3", "GF5"}) {
      for (const auto& [name, answers] : sample) EXPECT_EQ(replay(field, name), answers) << solver << field << name;
    }
    EXPECT_EQ(replay("R", "line3-members"), "sat\nunsat\n") << solver;
    EXPECT_EQ(replay("GF2", "line3-members"), "sat\nsat\n") << solver;
  }
}

TEST_F(Command, TheExportOverwritesNothing) {
  shell.write("out/R/line1-arc-1-2.smt2", "mine");
  for (const std::string target : {"out", "out/R/line1-arc-1-2.smt2", "out/R/line1-arc-1-2.smt2/below"}) {
    const Outcome outcome = ask("--export " + target, "12: -");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(target));
  }
  EXPECT_EQ(shell.read("out/R/line1-arc-1-2.smt2"), "mine");
}

TEST_F(Command, UnusableInputIsStatus2) {
  shell.write("good.txt", "12: -\n");
  shell.write("bad.txt", "12: -\n# fine\n12|34 13\n");
  shell.write("none.txt", "scope 4 connected\nA title\n");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"bad.txt", "bad.txt:3: a row needs a colon"},
      {"none.txt", "none.txt: the table has no rows"},
      {"-", "standard input: the table has no rows"},
      {"absent.txt", "absent.txt: No such file"},
      {".", "Is a directory"},
      {"", "exactly one table"},
      {"good.txt good.txt", "exactly one table"},
      {"--fast good.txt", "--fast"},
      {"--fields 'GF(9)' good.txt", "not a prime field"},
      {"--fields Q good.txt", "is not R, C"},
      {"--fields '' good.txt", "is not R, C"},
      {"--timeout 0 good.txt", "--timeout needs"},
      {"--timeout nan good.txt", "--timeout needs"},
      {"--timeout 0x10 good.txt", "--timeout needs"},
      {"--timeout 1.5.2 good.txt", "--timeout needs"},
      {"--timeout 1e999 good.txt", "--timeout needs"},
      {"--timeout '' good.txt", "--timeout needs"},
      {"--rlimit 1.5 good.txt", "--rlimit needs"},
      {"--export out --no-solve=false good.txt", "--no-solve"},
      {"--version=false good.txt", "--version"},
      {"--rlimit -1 good.txt", "--rlimit needs"},
      {"--no-solve good.txt", "needs --export"},
      {"good.txt >/dev/full", "cannot write"},
  };
  for (const auto& [arguments, message] : cases) {
    const Outcome outcome = shell.run("belitskii-smt " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(outcome.out, "");
  }
  EXPECT_EQ(shell.run("belitskii-smt --fields 257 good.txt").status, 3);
}

TEST_F(Command, TheTableOfSquareMatricesOfSize2Passes) {
  const std::string table =
      "scope 2 connected space square\n2x2: 2,1|1,1=a|1,2=b\n2x2: 2,1|1,1=a\n2x2: 2,1|1,2=a\n2x2: 2,1\n2x2: 1,2\n"
      "2x2: 2,2=a|1,1=b|1,2";
  const Outcome outcome = ask("", table + " where a-b=0");
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  for (const char* field : {"R", "C", "2", "3", "5"}) EXPECT_THAT(outcome.out, ContainsRegex(tally(field, 6, 0, 0, 0)));
  EXPECT_THAT(outcome.out, HasSubstr("\nIn the space square, with the chain as its poset: 6 rows.\n"));

  const Outcome unconditional = ask("", table);
  EXPECT_EQ(unconditional.status, 1);
  for (const char* field : {"R", "C", "3", "5"})
    EXPECT_THAT(unconditional.out, ContainsRegex(tally(field, 5, 0, 0, 1)));
}

TEST_F(Command, EachScopeLineRulesTheRowsAfterIt) {
  const Outcome outcome = ask("--fields R",
                              "scope 3 all space square poset 1<3\n3x3: 3,1|2,1\n"
                              "scope 3 all space dual\n3x3: 3,1|2,1\n3x3: -\n"
                              "scope 3 connected\n123: -\n");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out,
              testing::StartsWith("line 4: 3x3: 3,1|2,1\n  in the space dual, with the chain as its poset\n"
                                  "  over R: counterexample: the arc (2,1) can be moved\n"));
  EXPECT_THAT(outcome.out, HasSubstr("entries outside the space are dropped"));
  EXPECT_THAT(outcome.out, HasSubstr("In the space square, with the poset 1<3: 1 row.\n"
                                     "In the space dual, with the chain as its poset: 2 rows.\n"
                                     "In the plain space N_n: 1 row.\n"));
  EXPECT_THAT(outcome.out, ContainsRegex(tally("R", 3, 0, 0, 1)));
}

TEST_F(Command, TheOptionsStandForAScopeLine) {
  const std::string row = "4x4: 4,1|3,2=a\n";
  const std::string scope = "scope 4 all space dual poset 1<3,2<3,3<4\n";
  shell.write("poset.txt", "\uFEFF# a fork\r\n3<4, 1<4,\r\n2<3\r\n\r\n1<3\r\n");
  const Outcome expected = ask("--fields 3", scope + row);
  EXPECT_THAT(expected.out, HasSubstr("In the space dual, with the poset 1<3,2<3,3<4: 1 row."));
  for (const Outcome& outcome :
       {ask("--fields 3 --space dual --poset '1<3,2<3,3<4'", "\n" + row),
        ask("--fields 3 --poset poset.txt --space dual", "\n" + row), ask("--fields 3 --poset poset.txt", scope + row),
        ask("--fields 3 --space dual", scope + row)}) {
    EXPECT_EQ(outcome.status, expected.status) << outcome.err;
    EXPECT_EQ(outcome.out, expected.out);
  }
  EXPECT_EQ(ask("--fields 3 --space square", "2x2: 2,2|1,2").status, 1);
  EXPECT_EQ(ask("--fields 3 --space square --poset -", "2x2: 2,2|1,2").status, 0);
  EXPECT_EQ(ask("--fields 3 --poset '1<2,2<3'", "scope 3 all space dual\n3x3: 3,1").status, 0);
}

TEST_F(Command, OptionsThatLeaveTheProblemInDoubtAreStatus2) {
  shell.write("blank.txt", "# nothing\n");
  shell.write("cycle.txt", "1<2\n2<1\n");
  const std::vector<std::array<std::string, 3>> cases = {
      {"", "2x2: 2,1", "or use --space"},
      {"--poset '1<2'", "2x2: 1,2", "--poset needs a space"},
      {"--poset '1<2'", "12: -", "--poset needs a space"},
      {"--space nilpotent", "12: -", "for a plain row drop --space"},
      {"--space dual", "scope 2 all space square\n2x2: 2,1", "--space conflicts"},
      {"--space nilpotent", "scope 2 all\n2x2: 1,2", "--space conflicts"},
      {"--space dual", "2x2: 2,1\nscope 2 all space square\n2x2: 2,1", "input:2: --space conflicts"},
      {"--poset '1<2'", "scope 2 all\n12: -", "--poset conflicts"},
      {"--poset '1<2'", "scope 3 all space dual\n3x3: 2,1", "--poset conflicts"},
      {"--poset '1<2,1<3'", "scope 2 all space dual poset 1<2\n2x2: 2,1", "--poset conflicts"},
      {"--space dual --poset '1<2,1<3'", "2x2: 2,1", "the poset has vertex 3"},
      {"--space lower", "2x2: 2,1", "write nilpotent, dual or square"},
      {"--space dual --space square", "2x2: 2,1", "give --space once"},
      {"--space dual --poset '1<2' --poset '2<3'", "3x3: -", "give --poset once"},
      {"--space dual --poset '2<1'", "2x2: -", "renumber"},
      {"--space dual --poset ''", "2x2: -", "the poset is blank"},
      {"--space dual --poset blank.txt", "2x2: -", "blank.txt: the poset is blank"},
      {"--space dual --poset cycle.txt", "2x2: -", "cycle.txt: the poset has a cycle"},
      {"--space dual --poset absent.txt", "2x2: -", "absent.txt: No such file"},
  };
  for (const auto& [options, table, message] : cases) {
    const Outcome outcome = ask(options, table);
    EXPECT_EQ(outcome.status, 2) << options;
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(outcome.out, "");
  }
}

TEST_F(Command, TheExportOfASpaceNamesItAndReplays) {
  const Outcome outcome =
      ask("--fields R,3 --export out --no-solve", "scope 3 all space dual poset 1<2,2<3\n3x3: 3,1|2,1");
  ASSERT_EQ(outcome.out, "Queries written to out: 4\n") << outcome.err;
  EXPECT_THAT(shell.read("out/R/line2-arc-3-1.smt2"), HasSubstr("\n; In the space dual, with the poset 1<2,2<3.\n"));
  for (const std::string command : {"z3 out/R", "z3 out/GF3", "cvc5 out/R", "cvc5 out/GF3"}) {
    EXPECT_EQ(shell.run(command + "/line2-arc-3-1.smt2").out, "sat\nunsat\n") << command;
    EXPECT_EQ(shell.run(command + "/line2-arc-2-1.smt2").out, "sat\nsat\n") << command;
  }
}

TEST_F(Command, TheHelpHasAnExampleThatRuns) {
  EXPECT_THAT(shell.run("belitskii-smt --help | tail -n 1 | bash").out, HasSubstr("REFUTED: 1 row"));
  EXPECT_THAT(shell.run("belitskii-smt --version").out, ContainsRegex("^belitskii-smt [0-9]+\\.[0-9]+"));
}

}  // namespace
