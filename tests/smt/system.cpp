// Closed descriptors, full disks, and the order in which an export reaches the disk.
#include <gmock/gmock.h>

#include "tests/support/shell.hpp"

namespace {

using support::Outcome;
using support::Shell;
using testing::HasSubstr;

TEST(Descriptors, ThatAreClosedAreNotTakenByTheWorker) {
  const Shell shell;
  shell.write("table.txt", "123: 13\n12: -\n");
  for (const std::string closed : {">&-", "<&- >&-", ">&- 2>&-", "<&- >&- 2>&-"}) {
    EXPECT_EQ(shell.run("belitskii-smt table.txt " + closed).status, 2) << closed;
  }
  EXPECT_THAT(shell.run("belitskii-smt table.txt >&-").err, HasSubstr("cannot write to standard output"));
  EXPECT_THAT(shell.run("belitskii-smt - <&-").err, HasSubstr("standard input: Bad file descriptor"));
  const Outcome outcome = shell.run("belitskii-smt table.txt <&- 2>&-");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("REFUTED: 1 row"));
}

TEST(Warnings, ThatCannotBeWrittenDoNotStopTheRun) {
  const Shell shell;
  shell.write("table.txt", "A title\n12: -\n");
  // Descriptor 4 is a pipe whose reader is gone.
  const std::string command = "rm -f pipe; mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; belitskii-smt ";
  for (const char* lost : {"2>&-", "2>/dev/full", "2>&4"}) {
    const Outcome outcome = shell.run(command + "table.txt " + lost);
    EXPECT_EQ(outcome.status, 0) << lost;
    EXPECT_THAT(outcome.out, HasSubstr("PASSED")) << lost;
    EXPECT_EQ(shell.run(command + "absent.txt " + lost).status, 2) << lost;
    EXPECT_EQ(shell.run(command + "--fast table.txt " + lost).status, 2) << lost;
  }
}

TEST(Export, SyncsAFileBeforeItsRenameAndTheFolderAfter) {
  const Outcome outcome = Shell().run(R"sh(
    strace -o calls -y -e trace=fsync,/^rename belitskii-smt --fields R --export new/out --no-solve - >/dev/null
    sed -En 's/^fsync.*work(.*)>.*/sync .\1/p; s/^rename.*"(.*)".*/rename \1/p' calls)sh",
                                      "12: -");
  EXPECT_EQ(outcome.out,
            "sync .\nsync ./new\nsync ./new/out\nsync ./new/out/R/line1-arc-1-2.smt2.part\n"
            "rename new/out/R/line1-arc-1-2.smt2\nsync ./new/out/R\n")
      << outcome.err;
}

TEST(Export, KeepsTheLinkToItsDirectoryAndTheMode) {
  const Outcome outcome = Shell().run(R"(mkdir -m 710 real; ln -s real link; umask 027
    belitskii-smt --fields R --export link --no-solve - >/dev/null && readlink link && stat -c %a real real/R/*)",
                                      "12: -");
  EXPECT_EQ(outcome.out, "real\n710\n640\n") << outcome.err;
}

TEST(Export, LeavesNoPartOfAFileWhenOutOfRoom) {
  const Shell shell;
  const Outcome outcome = shell.run("(ulimit -f 0; belitskii-smt --export out --no-solve -) 2>&1 | cat", "12: -");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, HasSubstr("cannot write out/R/line1-arc-1-2.smt2: File too large"));
  EXPECT_EQ(shell.run("find out -type f").out, "");
}

}  // namespace
