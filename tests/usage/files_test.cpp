// Bad usage is refused with its cause, and nothing is lost.
#include <gmock/gmock.h>

#include "tests/support/shell.hpp"

namespace {

using support::Outcome;
using support::Shell;
using testing::HasSubstr;

TEST(Usage, ErrorsHaveTheirStatusAndCause) {
  const std::vector<std::tuple<std::string, int, std::string>> cases{
      {"", 2, "name a command"},
      {"clasify 4", 2, "clasify"},
      {"classify", 2, "N is required"},
      {"classify 0", 2, "at least 1"},
      {"classify 4.5", 2, "whole number"},
      {"classify 99999999999999999999999", 3, "limit of 64"},
      {"classify 4 --format pdf", 2, "pdf"},
      {"classify 4 --threads 0", 2, "--threads"},
      {"classify 4 --out ''", 2, "--out"},
      {"classify 4 --partition '12|3'", 2, "3 vertices"},
      {"classify 4 --shard 3/2", 2, "from 1 to K"},
      {"classify 4 --shard 2", 2, "I/K"},
      {"classify 4 --forms", 2, "needs --out"},
      {"classify 4 --out d --proof d/table.txt", 2, "same file"},
      {"classify 10 --format html", 3, "limit"},
      {"classify 4 >/dev/full", 2, "standard output"},
      {"--version >/dev/full", 2, "standard output"},
      {"certify '12|34 13'", 2, "':'"},
      {"certify '12|34: 13' --cert missing/c", 2, "missing/c"}};
  for (const auto& [arguments, status, cause] : cases) {
    const Outcome outcome = Shell().run("belitskii " + arguments);
    EXPECT_EQ(outcome.status, status) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
  }
}

TEST(Files, ThatWeDidNotWriteAreKept) {
  for (const char* name : {"d/table.txt", "d/proof.txt", "d/forms/12-34_13.cert"}) {
    const Shell shell;
    shell.write(name, "mine\n");
    const Outcome outcome = shell.run("belitskii classify 4 --out d");
    EXPECT_EQ(outcome.status, 2) << name;
    EXPECT_THAT(outcome.err, HasSubstr(name));
    EXPECT_EQ(shell.read(name), "mine\n");
    EXPECT_EQ(shell.run("find d -type f").out, std::string(name) + "\n");
  }
}

TEST(Files, OfAnEarlierRunAreReplacedWhole) {
  const Shell shell;
  shell.write("d/forms/notes.txt", "mine\n");
  EXPECT_TRUE(
      shell.run("belitskii classify 7 --out d && belitskii classify 5 --out d && belitskii-check d").verified());
  EXPECT_EQ(shell.read("d/forms/notes.txt"), "mine\n");
  EXPECT_TRUE(
      shell.run("belitskii classify 7 --out e && belitskii classify 9 --out e && belitskii-check e").verified());
}

TEST(Files, SurviveARunThatRunsOutOfRoom) {
  const Shell shell;
  const Outcome outcome =
      shell.run("belitskii classify 5 --out d --quiet && ulimit -f 100 && belitskii classify 9 --out d --quiet");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
  EXPECT_EQ(shell.run("diff -r d \"$SOURCE/certs/n5\"").status, 0);
}

TEST(Files, SurviveClosedDescriptors) {
  const Shell shell;
  ASSERT_EQ(shell.run("belitskii classify 9 --out good --quiet && cp -r good copy").status, 0);
  for (const std::string closed : {">&-", "<&- >&-", ">&- 2>&-"}) {
    EXPECT_EQ(shell.run("belitskii classify 9 --out good " + closed).status, 2) << closed;
    EXPECT_EQ(shell.run("belitskii classify 9 --out good --quiet " + closed).status, 0) << closed;
    EXPECT_EQ(shell.run("diff -r good copy").status, 0) << closed;
  }
  EXPECT_THAT(shell.run("belitskii reduce - <&-").err, HasSubstr("standard input: cannot read"));
}

// strace makes one call fail, or kills the run at it.
TEST(Files, AreNeverAMixOfTwoRuns) {
  const Shell shell;
  ASSERT_EQ(shell.run("belitskii classify 4 --out old && belitskii classify 5 --out new").status, 0);
  const auto run = [&](const std::string& calls, const std::string& fault, int k) {
    return shell.run("rm -rf d; cp -r old d; strace -o trace -e trace=/^rename,fsync -e inject=" + calls + ":" + fault +
                     ":when=" + std::to_string(k) + " belitskii classify 5 --out d --quiet");
  };
  const std::string only_from =
      "for f in $(cd d; find . -name '*.txt' -o -name '*.cert'); do cmp -s d/$f $run/$f || exit; done";
  int k = 1;
  for (; run("/^rename", "signal=KILL", k).status != 0; k++) {
    ASSERT_LT(k, 20);
    EXPECT_TRUE(shell.run("run=old; " + only_from).status == 0 || shell.run("run=new; " + only_from).status == 0) << k;
    EXPECT_EQ(run("/^rename", "error=EIO", k).status, 2) << k;
    EXPECT_EQ(shell.run("diff -r d old").status, 0) << k;
    run("/^rename", "signal=TERM", k);
    EXPECT_EQ(shell.run("diff -r d new").status, 0) << k;
  }
  EXPECT_EQ(k, 12);
  EXPECT_EQ(shell.run("cut -c 1-5 trace | uniq -c | head -n 3 | xargs").out, "7 fsync 11 renam 2 fsync\n");
  EXPECT_EQ(run("fsync", "error=EIO", 2).status, 2);
  EXPECT_EQ(shell.run("diff -r d old").status, 0);
  EXPECT_EQ(shell.run("belitskii classify 5 --out d --no-forms --proof - >/dev/null; ls d").out, "table.txt\n");
}

TEST(Files, KeepTheirModesAndLinks) {
  const Shell shell;
  const Outcome outcome =
      shell.run(R"(set -e; belitskii classify 4 --out d --quiet; belitskii certify '12: -' --cert real
    chmod 600 real d/table.txt; ln -s real link; mv d/proof.txt kept; ln -s ../kept d/proof.txt
    belitskii certify '123: -' --cert link; belitskii classify 5 --out d --quiet
    stat -c '%a %F' real d/table.txt link d/proof.txt; grep -h claim real kept)");
  EXPECT_THAT(outcome.out,
              testing::EndsWith("600 regular file\n600 regular file\n777 symbolic link\n777 symbolic link\n"
                                "claim canonical 123: -\nclaim table 5 connected\n"));
}

// A directory that has been removed is unwritable for root too.
TEST(Files, AreNotNeededToFactorANumber) {
  const Outcome outcome = Shell().run(R"(mkdir gone; cd gone; rmdir ../gone
    belitskii certify '1256|34: 35|13=a where 42535295865117309311815945438760013643!=0')");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, testing::EndsWith("end\n"));
}

TEST(Usage, AFlagMayBeFalse) {
  const Shell shell;
  EXPECT_EQ(shell.run("belitskii classify 4 --all=false").out, shell.run("belitskii classify 4").out);
  EXPECT_EQ(shell.run("belitskii classify 4 --all=true").out, shell.run("belitskii classify 4 --all").out);
  EXPECT_EQ(shell.run("belitskii classify 4 --all=perhaps").status, 2);
}

TEST(Usage, AWarningThatCannotBeShownStopsNothing) {
  for (const std::string errors : {"2>/dev/full", "2>&-"}) {
    const Outcome outcome = Shell().run("belitskii reduce - --json --only canonical " + errors, "[[0,0.3],[0,0]]");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, "[[\"0\",\"1\"],[\"0\",\"0\"]]\n");
  }
}

TEST(Files, OfAnInterruptedRunAreRemoved) {
  const Outcome outcome = Shell().run(R"(belitskii classify 20 --out d --quiet &
    for _ in $(seq 600); do [ -s d/proof.txt.*.partial ] && echo started && break; sleep 0.1; done
    kill $!; wait $!; echo $?; ls d)");
  EXPECT_EQ(outcome.out, "started\n143\n");
}

TEST(Files, OfAKilledRunAreRemovedByTheNext) {
  const Outcome outcome =
      Shell().run(R"(await() { for _ in $(seq 600); do compgen -G "$1" >/dev/null && break; sleep 0.1; done; }
    belitskii classify 20 --out d --quiet & table=$!
    belitskii count 20 --cert c & count=$!
    await 'd/proof.txt.*.partial'; await 'c.*.partial'
    belitskii classify 4 --out d; echo $?
    echo '[[0]]' | belitskii reduce - --cert d/; echo $?
    belitskii count 3 --cert c >/dev/null; find . -name '*.partial' | wc -l
    kill -9 $table $count; wait
    echo mine | tee d/table.txt.0123abcd.partial >d/notes.partial
    belitskii classify 4 --out d --quiet --no-forms; belitskii count 3 --cert c >/dev/null; find . -type f | sort)");
  EXPECT_EQ(outcome.out,
            "2\n2\n3\n./c\n./d/notes.partial\n./d/proof.txt\n./d/table.txt\n./d/table.txt.0123abcd.partial\n");
  EXPECT_THAT(outcome.err, HasSubstr("d: this directory is in use by another run"));
}

TEST(Files, OfAnEarlierRunDoNotStandForARefusedMatrix) {
  const Shell shell;
  shell.write("c/matrix-9.cert", "mine\n");
  const auto after = [&](const std::string& matrices, const std::string& file = "-") {
    shell.run("belitskii reduce - --cert c/", "[[1]]\n[[2]]\n[[3]]\n");
    return shell.run("belitskii reduce " + file + " --cert c/ >/dev/null; ls c | xargs", matrices).out;
  };
  EXPECT_EQ(after("[[1]]\n[[0,0],[7,0]]\n"), "matrix-1.cert matrix-9.cert\n");
  EXPECT_EQ(after("0 1\n0\n"), "matrix-9.cert\n");
  EXPECT_EQ(after("", "misspelled"), "matrix-1.cert matrix-2.cert matrix-3.cert matrix-9.cert\n");
}

// The preloaded library stands for an error inside FLINT.
TEST(Usage, AnErrorInsideFlintIsNoAbort) {
  const Outcome outcome = Shell().run(R"(
    echo 'void flint_abort(void); void fmpz_mpoly_gcd(void) { flint_abort(); }' | cc -shared -fPIC -x c - -o failing.so
    LD_PRELOAD=./failing.so belitskii reduce - <<<'[[0,(a+b)/(a-b)],[0,0]]')");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("FLINT"));
}

TEST(Progress, ShowsOnlyOnATerminal) {
  const Shell shell;
  // No machine finishes n = 20, so the run is stopped once the line has appeared.
  const Outcome outcome =
      shell.run(R"(script -qfc 'echo $$ >pid; exec belitskii classify 20 --quiet' screen >/dev/null &
    for _ in $(seq 600); do grep -qs 'n = 20: about' screen && break; sleep 0.1; done
    xargs kill <pid; wait; cat screen)");
  EXPECT_THAT(outcome.out, HasSubstr("n = 20: about"));
  EXPECT_EQ(shell.run("timeout 1.5 belitskii classify 20 --quiet").err, "");
}

}  // namespace
