// Pipes, shards and the GNU parallel recipe.
#include <gmock/gmock.h>

#include "tests/support/shell.hpp"

namespace {

using support::Outcome;
using support::Shell;
using testing::HasSubstr;

// A checkout with no build, so that its scripts run the programs under test, wherever those were built.
struct Checkout : Shell {
  Checkout() { run(R"(cp -r "$SOURCE/scripts" .)"); }
};

TEST(Pipes, CarryAProofToTheChecker) {
  const Shell shell;
  EXPECT_TRUE(shell.run("belitskii classify 9 --out a --proof - | belitskii-check a/table.txt -").verified());
  EXPECT_EQ(shell.run("ls a").out, "table.txt\n");
  EXPECT_TRUE(shell.run("belitskii classify 9 --proof - | zstd | zstd -d | belitskii-check a/table.txt -").verified());
  EXPECT_EQ(shell.run("belitskii classify 9 --proof - | sed '$d' | belitskii-check a/table.txt -").status, 1);
}

TEST(Shards, AreBalancedAndTogetherAreTheTable) {
  const Shell shell;
  ASSERT_TRUE(
      shell.run("for i in 1 2 3 4; do belitskii classify 10 --shard $i/4 --out s$i --quiet; done; belitskii-check s?")
          .verified());
  const std::vector<std::string> whole = support::rows_of(shell.run("belitskii classify 10").out);
  EXPECT_TRUE(support::rows_of(shell.run("cat s?/table.txt").out) == whole);
  for (const char* shard : {"s1", "s2", "s3", "s4"}) {
    const std::size_t rows = support::rows_of(shell.read(std::string(shard) + "/table.txt")).size();
    EXPECT_NEAR(static_cast<double>(rows) / static_cast<double>(whole.size()), 0.25, 0.05);
  }
}

TEST(Shards, ThatDoNotCoverAreRefused) {
  const Shell shell;
  shell.run(R"(for i in 1 2 3; do belitskii classify 8 --shard $i/3 --out s$i --no-forms; done
    belitskii classify 7 --shard 3/3 --out other_n; belitskii classify 8 --shard 3/4 --out other_k
    cp -r s2 again; cp -r s3 cut; sed -i '$d' cut/proof.txt)");
  EXPECT_TRUE(shell.run("belitskii-check s1 s2 s3").verified());
  for (const char* rest : {"", "again", "s3 again", "other_n", "other_k", "cut"}) {
    EXPECT_EQ(shell.run(std::string("belitskii-check s1 s2 ") + rest).status, 1) << rest;
  }
  EXPECT_THAT(shell.run("belitskii classify 8 --shard 2/3 --out s1").err, HasSubstr("its own directory"));
}

TEST(ShardRecipe, ResumesFromTheShardsThatAreWhole) {
  const Checkout shell;
  const std::string recipe = "scripts/shards 9 4 'my $(touch x) {} run'";
  ASSERT_TRUE(shell.run(recipe).verified());
  EXPECT_FALSE(std::filesystem::exists(shell.path("x")));
  shell.run("cd my*; rm -r shard-2; sed -i 5d shard-3/table.txt");
  EXPECT_EQ(shell.run("belitskii-check --receipts my*").status, 1);
  const Outcome resumed = shell.run(recipe);
  EXPECT_TRUE(resumed.verified());
  for (const char* line : {"1 of 4 was done", "2 of 4 is verified", "3 of 4 is verified", "4 of 4 was done"}) {
    EXPECT_THAT(resumed.err, HasSubstr(line));
  }
  EXPECT_TRUE(
      shell
          .run("KEEP_PROOFS=1 " + recipe + " && cd my*/shard-1 && zstd -dc proof.txt.zst | belitskii-check table.txt -")
          .verified());
}

TEST(ShardRecipe, TakesItsSettingsToOtherMachines) {
  const Checkout shell;
  // Like ssh, it passes no variable on. Its arguments end with the machine, "--" and the command.
  shell.write("bin/ssh",
              "#!/bin/sh\nwhile [ \"$1\" != -- ]; do shift; done; shift\nexec env -i SHELL=/bin/sh PATH=\"$PATH\" "
              "HOME=\"$HOME\" sh "
              "-c \"$*\"\n");
  shell.write("bin/belitskii", "#!/bin/sh\necho \"$*\" >>" + support::quote(shell.path("calls")) + "\nexec " +
                                   support::quote(support::binary_path("bin/belitskii")) + " \"$@\"\n");
  const Outcome outcome = shell.run(
      "chmod +x bin/*; PATH=$PWD/bin:$PATH KEEP_PROOFS=1 THREADS=3 scripts/shards 6 2 d --ssh $PWD/bin/ssh -S 2/other");
  ASSERT_TRUE(outcome.verified()) << outcome.err;
  EXPECT_EQ(shell.run("ls d/*/proof.txt.zst").out, "d/shard-1/proof.txt.zst\nd/shard-2/proof.txt.zst\n");
  EXPECT_THAT(support::lines_of(shell.read("calls")),
              testing::AllOf(testing::SizeIs(2), testing::Each(HasSubstr("--threads 3"))));
}

TEST(ShardRecipe, KeepsNoProofWhenToldNotTo) {
  const Checkout shell;
  for (const std::string off : {"", "0", "no", "false", "off"}) {
    EXPECT_EQ(shell.run("rm -rf d; KEEP_PROOFS=" + off + " scripts/shard 5 1 2 d >&2 && ls d/*").out,
              "receipt.txt\ntable.txt\n")
        << off;
  }
  EXPECT_THAT(shell.run("KEEP_PROOFS=yes scripts/shard 5 1 2 d && ls d/*").out, HasSubstr("proof.txt.zst"));
}

TEST(ShardRecipe, LocksAsNfsNeedsIt) {
  const Checkout shell;
  const Outcome second = shell.run("mkdir -p d/shard-1; flock d/shard-1/.lock scripts/shard 5 1 2 d");
  EXPECT_EQ(second.status, 2);
  EXPECT_THAT(second.err, HasSubstr("another run is working"));

  // It stands for a file system without locks, and notes whether its descriptor is a file that is open for writing.
  shell.write("bin/flock", "#!/bin/bash\n[ -f /dev/fd/$2 ] && echo >&$2 && touch writable\nexit 71\n");
  const Outcome unlocked = shell.run("chmod +x bin/*; PATH=$PWD/bin:$PATH scripts/shard 5 1 2 d");
  EXPECT_TRUE(std::filesystem::exists(shell.path("writable")));
  EXPECT_EQ(unlocked.status, 0);
  EXPECT_THAT(unlocked.err, HasSubstr("could not be locked"));
}

TEST(ShardRecipe, DealsAnyNumberOfShardsToSlurmsTasks) {
  const Checkout shell;
  const std::string task = R"(task() {
    SLURM_SUBMIT_DIR=$PWD SLURM_ARRAY_TASK_ID=$1 SLURM_ARRAY_TASK_MIN=$2 SLURM_ARRAY_TASK_MAX=$3 SLURM_ARRAY_TASK_COUNT=$4 \
      scripts/shards.slurm "${@:5}"
  }; )";
  EXPECT_TRUE(shell.run(task + "task 1 1 2 2 7 5 d && task 2 1 2 2 7 5 d && belitskii-check --receipts d").verified());

  shell.write("scripts/shard", "#!/bin/sh\necho $2; [ $2 != 1007 ]\n");
  const Outcome failing = shell.run(task + "task 7 1 1000 1000 14 4096 d");
  EXPECT_EQ(failing.out, "7\n1007\n2007\n3007\n4007\n");
  EXPECT_EQ(failing.status, 1);
  EXPECT_EQ(shell.run(task + "task 5 5 9 2 14 4096 d").out, "5\n");
}

TEST(ShardRecipe, LeavesNothingThatVerifiesWhenKilledOrOutOfRoom) {
  const Checkout shell;
  EXPECT_NE(shell.run("ulimit -f 20; scripts/shards 10 2 full").status, 0);
  EXPECT_FALSE(shell.run("belitskii-check --receipts full").verified());
  EXPECT_TRUE(shell.run("scripts/shards 10 2 full").verified());

  // This checker kills the whole job once the proof has started to arrive.
  shell.write("bin/belitskii-check", "#!/bin/sh\nhead -n 100 >/dev/null; kill -KILL 0\n");
  EXPECT_NE(shell.run("chmod +x bin/*; PATH=$PWD/bin:$PATH setsid --wait scripts/shard 10 1 2 killed").status, 0);
  EXPECT_THAT(shell.run("ls killed/shard-1").out, HasSubstr("partial"));
  EXPECT_FALSE(shell.run("belitskii-check --receipts killed").verified());
  EXPECT_TRUE(shell.run("scripts/shards 10 2 killed").verified());
  EXPECT_EQ(shell.run("ls killed/shard-1").out, "receipt.txt\ntable.txt\n");
}

TEST(ShardRecipe, PrefersTheBuildOfItsCheckoutToInstalledPrograms) {
  const Checkout shell;
  for (const char* name : {"old/belitskii", "old/belitskii-check"}) {
    shell.write(name, "#!/bin/sh\necho 'the installed one' >&2; exit 9\n");
  }
  const auto run_each = [&] {
    std::vector<Outcome> outcomes;
    for (const std::string script : {"shard 5 1 2 a", "shards 5 2 b", "shards.slurm 5 2 c", "results 5"}) {
      outcomes.push_back(
          shell.run("PATH=$PWD/old:$PATH SLURM_SUBMIT_DIR=$PWD SLURM_ARRAY_TASK_ID=1 scripts/" + script));
    }
    return outcomes;
  };
  shell.run("chmod +x old/*");
  for (const Outcome& outcome : run_each()) EXPECT_THAT(outcome.err, HasSubstr("the installed one"));
  shell.run("mkdir build; ln -s " + support::quote(support::binary_path("bin")) + " build/bin");
  for (const Outcome& outcome : run_each()) EXPECT_EQ(outcome.status, 0) << outcome.err;
}

TEST(ShardRecipe, SyncsAFileBeforeItsRenameAndTheFolderAfter) {
  const Checkout shell;
  for (const char* name : {"bin/sync", "bin/mv"}) {
    shell.write(name, "#!/bin/sh\necho \"${0##*/} $1\" >>calls; PATH=${PATH#*$PWD/bin:}; exec \"${0##*/}\" \"$@\"\n");
  }
  ASSERT_EQ(shell.run("chmod +x bin/*; PATH=$PWD/bin:$PATH KEEP_PROOFS=1 scripts/shard 5 1 2 d").status, 0);
  EXPECT_EQ(shell.read("calls"),
            "sync d/shard-1/proof.txt.zst.partial\nmv d/shard-1/proof.txt.zst.partial\nsync d/shard-1\n"
            "sync d/shard-1/receipt.txt.partial\nmv d/shard-1/receipt.txt.partial\nsync d/shard-1\n");

  shell.write("bin/sync", "#!/bin/sh\nexit 1\n");
  EXPECT_NE(shell.run("PATH=$PWD/bin:$PATH scripts/shard 5 2 2 d").status, 0);
  EXPECT_EQ(shell.run("ls d/shard-2").out, "table.txt\n");
}

}  // namespace
