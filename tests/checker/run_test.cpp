// The program: files, pipes, directories, shards and receipts, and what it says.
#include "cases.hpp"
#include "checker/checker.hpp"

namespace cases {

using testing::HasSubstr;

class Program : public testing::Test {
 protected:
  void table(const std::string& directory, const std::string& claim, const std::string& rows, int version = 1) const {
    shell.write(directory + "/proof.txt", certificate(claim, version));
    shell.write(directory + "/table.txt", lines(rows));
  }
  // The two shards of n = 3, in s/1 and s/2, with their receipts.
  void shards() const {
    table("s/1", "table 3 all shard 1/2 cut 2;2,3 keep +2,3;1,2 keep +1,2",
          "scope 3 all shard 1/2 cut 2;123: -;1|23: -;");
    table("s/2", "table 3 all shard 2/2 cut 2;1,2 keep +1,2;1,3 remove +2,3;1,3 keep +1,3",
          "scope 3 all shard 2/2 cut 2;12|3: -;13|2: -;1|2|3: -;");
    ASSERT_EQ(shell.run("for d in s/*; do belitskii-check $d > $d/receipt.txt || exit; done").status, 0);
  }
  // The same for the count, as c/1/c.cert and c/2/c.cert.
  void count_shards() const {
    shell.write("c/1/c.cert", certificate("count 3 all shard 1/2 cut 2;2,3 keep +2,3;1,2 keep +1,2;total t+t^2", 2));
    shell.write("c/2/c.cert", certificate("count 3 all shard 2/2 cut 2;1,2 keep +1,2;1,3 remove +2,3;1,3 keep +1,3;"
                                          "total 2*t+1;total 2*t+1 in 5",
                                          2));
    ASSERT_EQ(shell.run("for d in c/*; do belitskii-check - < $d/c.cert > $d/receipt.txt || exit; done").status, 0);
  }
  std::string verified(const std::string& command) const {
    const support::Outcome outcome = shell.run(command);
    EXPECT_TRUE(outcome.verified()) << command << "\n" << outcome.err;
    return outcome.out;
  }
  // Runs the command in a fresh copy of the directory.
  void refused(const std::string& command, int status, const std::string& message) const {
    SCOPED_TRACE(command);
    expect_refusal(shell.run("rm -rf ../copy; cp -r . ../copy; cd ../copy; " + command), status, message);
  }

  support::Shell shell;
};

TEST_F(Program, HelpAndVersion) {
  const support::Outcome help = shell.run("belitskii-check --help");
  EXPECT_EQ(help.status, 0);
  EXPECT_THAT(help.out, HasSubstr("Examples:\n  belitskii-check "));
  EXPECT_THAT(shell.run("belitskii-check --version").out,
              testing::MatchesRegex("belitskii-check [0-9.]+, certificate formats 1 to 3\n"));
  refused("belitskii-check --lenient", 2, "usage: the option --lenient");
}

TEST_F(Program, BuildsAloneWithOneCommand) {
  table("t", all3, all3_table);
  verified("cp -r \"$SOURCE/checker\" . && " + support::quote(COMPILER) +
           " -std=c++20 -O0 checker/*.cpp -lgmpxx -lgmp -o alone && ./alone t");
}

TEST_F(Program, Files) {
  table("t", all3, all3_table);
  shell.write("-form", certificate(form2));
  verified("belitskii-check t/table.txt t/proof.txt");
  verified("belitskii-check t/proof.txt - t/table.txt < ./-form");
  verified("belitskii-check <(cat t/proof.txt) <(cat t/table.txt) -- -form");
  refused("belitskii-check t/table.txt", 2, "no table's proof is named");
  refused("belitskii-check t/proof.txt ./-form", 2, "needs its table");
  refused("belitskii-check t/proof.txt t/table.txt t/table.txt", 2, "neither this nor");
  refused("belitskii-check t/proof.txt t/table.txt t/proof.txt", 2, "a second table's proof");
  refused("belitskii-check - - < ./-form", 2, "named twice");
}

TEST_F(Program, ProofOnStandardInput) {
  table("t", all3, all3_table);
  verified("{ cat t/proof.txt; sleep 0.1; cp t/table.txt late; } | belitskii-check late -");
  verified("sort -r t/table.txt > sorted; belitskii-check - sorted < t/proof.txt");
  refused("sed -i 2d t/table.txt; belitskii-check - t/table.txt < t/proof.txt", 1,
          "standard input:4: table: the proof yields the row '123: -'");
  refused("echo '123: 13' >> t/table.txt; belitskii-check - t/table.txt < t/proof.txt", 1, "t/table.txt:7: table");
  refused("sed -i 1d t/table.txt; belitskii-check - t/table.txt < t/proof.txt", 1, "t/table.txt:1: scope");
  refused("belitskii-check - < t/proof.txt", 2, "name its table");
  refused("belitskii-check - t < t/proof.txt", 2, "t: file");
  const support::Outcome full = shell.run("(ulimit -f 0; belitskii-check - t/table.txt < t/proof.txt) 2>&1 | cat");
  EXPECT_EQ(full.status, 2);
  EXPECT_THAT(full.out, HasSubstr("cannot keep the rows in a temporary file\ns NOT VERIFIED\n"));
}

TEST_F(Program, Directories) {
  table("d/t", all3, all3_table);
  shell.write("d/x/y/form.cert", certificate(form6));
  shell.write("d/notes.txt", "not read");
  EXPECT_THAT(verified("ln -s .. d/loop; belitskii-check d"),
              testing::AllOf(HasSubstr(R"(Verified "d/t/proof.txt" with the table "d/t/table.txt":)"),
                             HasSubstr(R"(Verified "d/x/y/form.cert":)")));
  refused("mkdir -p e/e; belitskii-check d e", 2, "e: directory: it holds no");
  refused("rm d/t/proof.txt; belitskii-check d", 2, "d/t/proof.txt: file");
  refused("rm d/t/table.txt; belitskii-check d", 2, "d/t/table.txt: file");
  refused("ln -s absent d/z.cert; belitskii-check d", 2, "d/z.cert: file");
  refused("touch d/z.cert; belitskii-check d", 2, "d/z.cert:1: version");
  refused("cp d/t/proof.txt d/z.cert; belitskii-check d", 1, "d/z.cert:2: claim");
  refused("cp d/x/y/form.cert d/t/proof.txt; belitskii-check d", 1, "d/t/proof.txt:2: claim");
  refused("sed -i /cycle/d d/x/y/form.cert; belitskii-check d", 1, "form.cert:15: order");
}

TEST_F(Program, Forms) {
  table("t", "table 2 all;1,2 keep +1,2", "scope 2 all;12: -;1|2: -");
  shell.write("t/forms/1.cert", certificate(form2));
  shell.write("t/forms/more/2.cert", certificate(with(form2, "12", "1|2")));
  shell.write("other", certificate(form6));
  shell.write("refutation", certificate("noncanonical 123: 13;1,3 remove +1,2"));
  EXPECT_THAT(
      verified("belitskii-check t"),
      testing::AllOf(
          HasSubstr(
              "Verified \"t/forms\": each row of the table has its own certificate that it is canonical (2 in all).\n"),
          testing::Not(HasSubstr("1.cert"))));
  refused("rm -r t/forms/more; belitskii-check t", 1, "t/table.txt:3: forms: this row has no certificate");
  refused("cp t/forms/{1,3}.cert; belitskii-check t", 1, "3.cert: forms: its row is also that of t/forms/1.cert");
  refused("cp other t/forms/3.cert; belitskii-check t", 1, "3.cert: forms: its row is not in t/table.txt");
  refused("cp refutation t/forms/3.cert; belitskii-check t", 1, "3.cert:2: forms: this is not a claim canonical");
  refused("cp t/*.txt t/forms; belitskii-check t", 1, "forms: a table cannot");
  refused("sed -i s/+/\\(2\\)/ t/forms/more/2.cert; belitskii-check t", 1, "2.cert:3: keep");
}

TEST_F(Program, FormsAreInTheSpaceOfTheirTable) {
  table("t", "table 2 connected space dual", "scope 2 connected space dual;2x2: 2,1", 2);
  shell.write("t/forms/1.cert", certificate("canonical space dual 2x2: 2,1;2,1 keep +2,1", 2));
  EXPECT_THAT(verified("belitskii-check t"), HasSubstr("(1 in all)"));
  refused("sed -i 's/dual/dual poset 1<2/' t/forms/1.cert; belitskii-check t", 1,
          "1.cert: forms: its space is not that of the table");
}

TEST_F(Program, ShardsOfASpace) {
  const std::string first = "2 all shard 1/2 cut 1 space dual poset 1<2";
  const std::string second = with(first, "1/2", "2/2");
  table("s/1", "table " + first, "scope " + first + ";2x2: 2,1", 2);
  table("s/2", "table " + second, "scope " + second + ";2x2: -", 2);
  const std::string receipts =
      "for d in s/*; do belitskii-check - $d/table.txt < $d/proof.txt > $d/receipt.txt; done; ";
  for (const std::string& check : {std::string("belitskii-check s"), receipts + "belitskii-check --receipts s"}) {
    const std::string out = verified(check);
    EXPECT_THAT(out.substr(out.find("The shards 1 to 2 cover the scope 2 all space dual poset 1<2, and their rows")),
                testing::AllOf(HasSubstr("Rows in the table: 2."), HasSubstr("is generated by 1<2."),
                               HasSubstr("the dual space")));
    refused("sed -i 's/ poset 1<2//' s/2/*; " + check, 1,
            "shards: the scope '2 all shard 2/2 cut 1 space dual' does not");
  }
}

TEST_F(Program, FilesInADirectoryMustBeRegular) {
  shards();
  shell.write("s/1/forms/1.cert", "");
  const auto fifo = [&](const std::string& file, const std::string& options) {
    refused("rm -f " + file + "; mkfifo " + file + "; timeout 60 belitskii-check " + options + " s", 2,
            file + ": file: it is not a regular file");
  };
  for (const char* file : {"s/1/table.txt", "s/1/proof.txt", "s/0.cert", "s/1/forms/1.cert"}) fifo(file, "");
  for (const char* file : {"s/1/table.txt", "s/1/receipt.txt"}) fifo(file, "--receipts");
  refused("mkfifo pipe; ln -s ../pipe s/0.cert; timeout 60 belitskii-check s", 2, "not a regular file");
  verified("mv s/2/table.txt t; ln -s ../../t s/2/table.txt; belitskii-check s/2");
}

// The temporary file would take the number of a closed stream.
TEST_F(Program, ClosedStreamsStayUnusable) {
  table("t", all3, all3_table);
  const support::Outcome no_output = shell.run("belitskii-check - t/table.txt < t/proof.txt >&-");
  EXPECT_EQ(no_output.status, 2);
  EXPECT_THAT(no_output.err, HasSubstr("standard output cannot be written"));
  refused("belitskii-check - t/table.txt <&-", 2, "standard input");
  verified("belitskii-check - t/table.txt < t/proof.txt 2>&-");
  if (!std::filesystem::exists("/proc/self/fd")) return;
  EXPECT_EQ(shell
                .run("mkfifo late; belitskii-check - late < t/proof.txt >&- 2>&- & "
                     "{ readlink /proc/$!/fd/[12] >&3; cat t/table.txt; } 3>&1 > late; wait")
                .out,
            "/dev/null\n/dev/null\n");
}

TEST_F(Program, VerifiesWhatTheFirstReleaseWrote) {
  const std::string start = "cd \"$SOURCE/tests/data/released-0.1\"; ";
  EXPECT_EQ(shell.run(start + "belitskii-check . | grep -c '^Verified'").out, "11\n");
  EXPECT_THAT(verified(start + "belitskii-check --receipts shards"),
              testing::AllOf(HasSubstr("genuine.\n  Receipts that name no checker: 2.\nThe shards"),
                             HasSubstr("Rows in the table: 19.")));
  EXPECT_EQ(shell.run(start + "belitskii-check shards | grep ^receipt").out,
            shell.run(start + "grep -h ^receipt shards/*/receipt.txt").out);
}

TEST_F(Program, VerifiesWhatTheSecondReleaseWrote) {
  const std::string start = "cd \"$SOURCE/tests/data/released-0.2\"; ";
  EXPECT_EQ(shell.run(start + "belitskii-check . | grep -c '^Verified'").out, "8\n");
  EXPECT_THAT(verified(start + "belitskii-check --receipts shards counts"),
              testing::AllOf(HasSubstr("Receipts that name no checker: 4."), HasSubstr("Rows in the table: 5."),
                             HasSubstr("t^6+18*t^5+70*t^4+105*t^3+65*t^2+15*t+1")));
}

TEST_F(Program, Shards) {
  shards();
  const auto covers =
      testing::AllOf(HasSubstr("The shards 1 to 2 cover the scope 3 all, and their rows together are a table:\n"),
                     HasSubstr("Rows in the table: 5."));
  EXPECT_THAT(verified("belitskii-check s"), covers);
  EXPECT_THAT(verified("belitskii-check s/2 s/1/table.txt s/1/proof.txt"), covers);
  EXPECT_THAT(verified("belitskii-check s/1"), testing::AllOf(HasSubstr("shard 1 of 2"), HasSubstr("only one shard")));
  table("foreign", "table 3 all shard 1/2 cut 1", "scope 3 all shard 1/2 cut 1");
  verified("belitskii-check foreign > foreign/receipt.txt; cat foreign/receipt.txt");
  for (const std::string check : {"belitskii-check ", "belitskii-check --receipts "}) {
    refused("rm -r s/2; " + check + "s", 1, "shards: shard 2 of 2 is missing");
    refused("cp -r s/1 s/3; " + check + "s", 1, "s/3/table.txt: shards: shard 1 is repeated");
    refused(check + "s/1 s/1", 1, "shard 1 is repeated");
    refused(check + "s/2 foreign", 1, "foreign/table.txt: shards: the scope '3 all shard 1/2 cut 1' does not belong");
    refused("sed -i '$d' s/2/table.txt; " + check + "s", 1, "s/2/");
  }
  refused("sed -i '$d' s/2/proof.txt; belitskii-check s", 1, "s/2/proof.txt:6: end");
}

TEST_F(Program, Receipts) {
  shards();
  const std::string check = "; belitskii-check --receipts s";
  EXPECT_THAT(verified("rm s/*/proof.txt" + check),
              testing::AllOf(HasSubstr("No proof was checked."), HasSubstr("Rows in the table: 5."),
                             testing::Not(HasSubstr("\nreceipt"))));
  table("whole", all3, all3_table);
  refused("belitskii-check --receipts s/1", 1, "shard 2 of 2 is missing");
  refused("belitskii-check --receipts", 2, "nothing to check");
  refused("belitskii-check --receipts s absent", 2, "absent: file");
  refused("mkdir e" + check + " e", 2, "e: directory");
  refused("rm s/1/receipt.txt" + check, 2, "s/1/receipt.txt: file");
  refused("rm s/1/table.txt" + check, 2, "s/1/table.txt: file");
  refused("sed -i '$d' s/1/receipt.txt" + check, 1, "receipt: the last line");
  refused("echo 's NOT VERIFIED' >> s/1/receipt.txt" + check, 1, "receipt: the last line");
  refused("sed -i /^receipt/d s/1/receipt.txt" + check, 1, "there is no receipt");
  refused("sed -i /^receipt/p s/1/receipt.txt" + check, 1, "a second receipt");
  refused("sed -i 's/ 2 3 all/ 1 3 all/' s/1/receipt.txt" + check, 1, "receipt: that of s/1/table.txt would be");
  refused("sed -i s/123/132/ s/1/table.txt" + check, 1, "receipt: that of s/1/table.txt would be");
  refused("cp s/2/receipt.txt s/1" + check, 1, "s/1/table.txt:1: scope");
  refused("belitskii-check whole > whole/receipt.txt" + check + " whole", 1, "the scope is not a shard");
}

TEST_F(Program, FilesOfACount) {
  shell.write("poset", certificate("count 3 all space dual poset 1<3;3,1 keep +3,1;total t+1", 2));
  shell.write("shard", certificate("count 3 connected shard 1/2 cut 1;1,2 keep +1,2;total 3*t+1", 2));
  EXPECT_THAT(verified("belitskii-check - < poset"), testing::StartsWith("Verified \"standard input\":\n"));
  // The last statement is that of a whole count, so the warning must say which file it means.
  EXPECT_THAT(
      verified("belitskii-check shard poset"),
      testing::EndsWith(
          "    t+1\nThere is only one shard of a count, in \"shard\". It says nothing about any other.\ns VERIFIED\n"));
  table("t", all3, all3_table);
  refused("belitskii-check poset t/table.txt", 2, "no table's proof is named");
  refused("cp poset t/proof.txt; belitskii-check t", 1, "t/proof.txt:2: claim");
  refused("mkdir t/forms; cp poset t/forms/1.cert; belitskii-check t", 1, "forms: this is not a claim canonical");
  refused("sed '$d' poset | belitskii-check -", 1, "end: expected 'end'");
}

TEST_F(Program, ShardsOfACount) {
  shards();
  count_shards();
  const auto covers = HasSubstr(
      "The shards 1 to 2 of a count cover it, and their shares add up:\n"
      "  The group is U_3, the upper unitriangular 3 x 3 matrices.\n"
      "  Over every finite field, with q elements and t = q - 1,\n  the number of conjugacy classes of the group is\n"
      "  in characteristic 5\n    t^2+3*t+1\n  and otherwise\n    t^2+3*t+1\n");
  EXPECT_THAT(verified("belitskii-check c/2/c.cert - < c/1/c.cert"), covers);
  EXPECT_THAT(verified("belitskii-check c/2"), testing::AllOf(HasSubstr("only one shard"), testing::Not(covers)));
  EXPECT_THAT(shell.read("c/2/receipt.txt"),
              HasSubstr("\nreceipt count 3 all shard 2/2 cut 2 total 2*t+1 total 2*t+1 in 5\n"));
  shell.write("foreign/c.cert", certificate("count 3 all shard 1/2 cut 1;total 0", 2));
  verified("belitskii-check foreign/c.cert | tee foreign/receipt.txt");
  for (const std::string check : {"belitskii-check ", "belitskii-check --receipts "}) {
    EXPECT_THAT(verified(check + "c s"), testing::AllOf(covers, HasSubstr("Rows in the table: 5.")));
    refused("rm -r c/2; " + check + "c", 1, "shards: shard 2 of 2 is missing");
    refused("cp -r c/1 c/3; " + check + "c", 1, "shards: shard 1 is repeated");
    refused(check + "c/2 foreign", 1, "shards: the scope '3 all shard 1/2 cut 1' does not belong");
    refused("rm -r c/2 s/1; " + check + "c s", 1, "is missing");  // a table's shard does not stand in
  }
}

TEST_F(Program, ReceiptsOfACount) {
  shards();
  count_shards();
  const auto edited = [](const std::string& script) {
    return "sed -i '/^receipt/" + script + "' c/1/receipt.txt; belitskii-check --receipts c";
  };
  refused("belitskii-check --receipts c/1", 1, "c/1/receipt.txt: shards: shard 2 of 2 is missing");
  refused("cp s/1/table.txt c/1; belitskii-check --receipts c", 1, "receipt: it is that of a count");
  refused("sed -i '$d' c/1/receipt.txt; belitskii-check --receipts c", 1, "receipt: the last line");
  refused("belitskii-check c > c/receipt.txt; belitskii-check --receipts c", 1, "a second receipt");
  refused(edited("s/shard.*cut 2//"), 1, "the scope is not a shard");
  refused(edited("s/all\\(.*\\)total/connected\\1space dual poset - total/"), 1, "scope: a count with a poset");
  refused(edited("s/ total.*//"), 1, "grammar");
  refused(edited("s/$/ in 2/"), 1, "grammar: expected the end of the line");
  refused(edited("s/$/ total t in 4/"), 1, "total: the characteristic is not a prime");
  refused(edited("s/$/ total q in 2/"), 1, "name");
  // Each characteristic has its own sum, and no coefficient is cut short.
  const std::string big = repeat("9", 2000);
  EXPECT_THAT(verified(edited("s/$/ total -t+" + big + "*t^3 in 2 total t^2 in 7/")),
              testing::AllOf(HasSubstr("No proof was checked."), testing::Not(HasSubstr("\nreceipt")),
                             HasSubstr("  in characteristic 2\n    " + big +
                                       "*t^3+t+1\n"
                                       "  in characteristic 5\n    t^2+3*t+1\n  in characteristic 7\n    t^2+2*t+1\n"
                                       "  and otherwise\n    t^2+3*t+1\n")));
}

TEST_F(Program, PrimesOfACover) {
  count_shards();
  // The second share names 5, which is among the first 100 primes, and not among the 100 from 7 on.
  const auto with_primes = [](const std::string& range) {
    return "sed -i \"/^receipt/s/$/$(seq " + range +
           " | factor | awk 'NF == 2 { printf \" total t in %s\", $2 }')/\" c/1/receipt.txt; belitskii-check "
           "--receipts c";
  };
  refused(with_primes("7 563"), 3, "c/2/receipt.txt: limit: more than 100 primes");
  EXPECT_THAT(verified(with_primes("2 541")), HasSubstr("in characteristic 541\n    3*t+1\n"));
}

// Tables of each length round the ends of SHA-256's first blocks, and one of several blocks of the reader.
TEST_F(Program, ReceiptHasTheHashOfTheFile) {
  for (int length = 0; length <= 130; ++length) {
    table("t/" + std::to_string(1000 + length), "table 1 connected",
          "1: -#" + repeat({static_cast<char>(120 + length)}, length == 130 ? 300'000 : length));
  }
  const std::string expected = shell.run("sha256sum t/*/table.txt | sed 's/^/receipt /; s/  .*/ 1 1 connected/'").out;
  EXPECT_EQ(support::lines_of(expected).size(), 131U);
  EXPECT_EQ(shell.run("belitskii-check t | grep ^receipt").out, expected);
}

TEST_F(Program, FileNamesCannotForgeLines) {
  shell.write("d/x\ns VERIFIED\n.cert", certificate(form2));
  shell.write("d/x\u2028s VERIFIED\u2028.cert", certificate(form2));
  shell.write("d/x\u009B2J.cert", certificate(form2));
  shell.write("d/x\u00E9.cert", certificate(form2));
  shell.write(R"(d/x": \x22 is false.cert)", certificate(form2));
  shell.write("d/y.cert", "");
  const support::Outcome outcome = shell.run("belitskii-check d");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, HasSubstr("d/x\\x0as VERIFIED\\x0a.cert"));
  EXPECT_THAT(outcome.out, HasSubstr("d/x\\xe2\\x80\\xa8s VERIFIED\\xe2\\x80\\xa8.cert"));
  EXPECT_THAT(outcome.out, HasSubstr("d/x\\xc2\\x9b2J.cert"));
  EXPECT_THAT(outcome.out, HasSubstr(R"("d/x\xc3\xa9.cert":)"));
  EXPECT_THAT(outcome.out, HasSubstr(R"(Verified "d/x\x22: \x5cx22 is false.cert":)"));
  refused("belitskii-check $'-\\ns VERIFIED\\n'", 2, "the option -\\x0as VERIFIED\\x0a is unknown");
}

TEST_F(Program, ReceiptsNameTheirChecker) {
  shards();
  count_shards();
  const std::string name = std::string("belitskii-check ") + checker::version();
  for (const char* receipt : {"s/1/receipt.txt", "c/1/receipt.txt"})
    EXPECT_THAT(shell.read(receipt), HasSubstr("\nchecker " + name + "\nreceipt "));
  const auto edited = [](const std::string& script) {
    return "sed -i '/^checker/" + script + "' s/1/receipt.txt; belitskii-check --receipts s c";
  };
  for (const std::string& script : {std::string("s/$/\"/"), "s/$/" + repeat("0", 40) + "/"})
    refused(edited(script), 1, "is not the name or the version of a checker");
  refused(edited("p"), 1, "a second checker line");
  refused(edited("s/$/ and more/"), 1, "expected the end of the line");
  refused(edited("s/ [^ ]*$//"), 1, "expected more on the line");
  const std::string out = verified("sed -i /^checker/d c/2/receipt.txt; " + edited("s/ .*/ belitskii-check-coq 1.0/"));
  EXPECT_THAT(out, HasSubstr("No proof was checked. What follows rests on receipts, which anyone can write, and holds "
                             "if they are genuine.\n"
                             "  Receipts that name the checker \"" +
                             name +
                             "\": 2.\n"
                             "  Receipts that name the checker \"belitskii-check-coq 1.0\": 1.\n"
                             "  Receipts that name no checker: 1.\nThe shards 1 to 2 cover"));
  EXPECT_THAT(out, testing::Not(testing::ContainsRegex("\n(checker|receipt|Verified) ")));
}

TEST_F(Program, CorrectedTables) {
  for (const std::string name : {"d/corrected", "d/corrected-3"}) {
    shell.write(name + "-proof.txt", certificate(all3));
    shell.write(name + ".txt", lines(all3_table));
  }
  EXPECT_THAT(verified("belitskii-check d"),
              testing::AllOf(HasSubstr(R"(Verified "d/corrected-proof.txt" with the table "d/corrected.txt":)"),
                             HasSubstr(R"(Verified "d/corrected-3-proof.txt" with the table "d/corrected-3.txt":)"),
                             testing::Not(HasSubstr("Note"))));
  refused("sed -i 2d d/corrected.txt; belitskii-check d", 1, "which d/corrected.txt lacks");
  refused("rm d/corrected-3.txt; belitskii-check d", 2, "d/corrected-3.txt: file");
  refused("mkdir d/corrected-4-proof.txt; belitskii-check d", 2, "not a regular file");
  shell.write("form", certificate(form2));
  refused("cp form d/corrected-proof.txt; belitskii-check d", 1, "claim: this is not a table's proof");
  table("t", all3, all3_table);
  refused("mv d t/forms; belitskii-check t", 1, "forms: a table cannot");
  EXPECT_THAT(verified("rm d/corrected-proof.txt; belitskii-check d"),
              HasSubstr("Note: skipped: \"d/corrected.txt\" was not checked"));
  // Its proof's name would be too long for a file.
  const std::string long_name = "d/corrected" + repeat("x", 240) + ".txt";
  shell.write(long_name, "");
  EXPECT_THAT(verified("belitskii-check d"), HasSubstr(long_name + "\" was not checked"));
}

}  // namespace cases
