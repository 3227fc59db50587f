// belitskii-check-coq as a user runs it. The proofs show that it accepts nothing false; these tests show that it
// accepts each rule, and cover the parser and the handling of paths, which are not proved.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "tests/support/shell.hpp"

namespace {

struct Run {
  int status;
  std::string message;  // a part of standard error
  std::string input;
};

void expect_verdict(const support::Outcome& outcome, const Run& run) {
  SCOPED_TRACE(run.input.substr(0, 400));
  EXPECT_EQ(outcome.status, run.status) << outcome.err;
  EXPECT_THAT(outcome.out, testing::EndsWith(run.status == 0 ? "s VERIFIED\n" : "s NOT VERIFIED\n"));
  EXPECT_THAT(outcome.err, testing::HasSubstr(run.message));
}

// ';' ends a line.
std::string certificate(const std::string& claim, int version = 1) {
  std::string text = "belitskii-certificate " + std::to_string(version) + ";claim " + claim + ";end;";
  std::replace(text.begin(), text.end(), ';', '\n');
  return text;
}

void expect_claims(const std::string& prefix, const std::vector<Run>& runs) {
  const support::Shell shell;
  for (const Run& run : runs) expect_verdict(shell.run("belitskii-check-coq -", certificate(prefix + run.input)), run);
}

// Each command starts beside a fresh copy of certs/n4, named d.
void expect_commands(const std::vector<Run>& runs) {
  const support::Shell shell;
  for (const Run& run : runs) {
    expect_verdict(
        shell.run(R"(check() { belitskii-check-coq "$@"; }; rm -rf ./*; cp -r "$SOURCE/certs/n4" d; )" + run.input),
        run);
  }
}

TEST(Program, VerifiesWhatTheSolverWrites) {
  expect_commands({
      {0, "", "check \"$SOURCE\"/certs/n? \"$SOURCE/certs/errata\""},
      {0, "", "check \"$SOURCE\"/tests/data/released-0.1"},
      {0, "", "cp -r \"$SOURCE\"/tests/data/released-0.2 r; check r && check --receipts r/shards r/counts"},
      {0, "", "belitskii classify 9 --out n9 > /dev/null && check n9"},
      {0, "", "belitskii classify 4 --space square --poset '1<3,2<3<4' --out s --proof - | check s/table.txt -"},
      {0, "", "belitskii classify 7 --space dual --forms --out s > /dev/null && check s"},
      {0, "", "belitskii classify 7 --all --out n7 > /dev/null && check n7"},
      {0, "", "belitskii classify 8 --all --partition '123|478|56' --out p > /dev/null && check p"},
      {0, "", "belitskii classify 10 --partition '1 2 10|3 4 5 6 9|7 8' --out p > /dev/null && check p"},
  });
}

TEST(Program, ChecksReasons) {
  expect_claims("canonical 12: -;",
                {
                    {0, "", "1,2 keep -1,2"},
                    {0, "", "1,2 keep (3-2*2)1,2"},
                    {0, "", "1,2 cases 2;1,2 keep +1,2;1,2 keep (2)1,2"},
                    {0, "", "1,2 cases 1;1,2 absurd (1) = (1)(1);1,2 keep +1,2"},
                    {0, "", "1,2 cases 2;1,2 nonzero 3 by (1) = (1)(3) + (-1)(2);1,2 keep (3)1,2;1,2 keep +1,2"},
                    {0, "", "1,2 cases 4;1,2 zero 2 by (2)(2) = (1)(4);1,2 keep +1,2;1,2 keep +1,2"},
                    {1, "-:3: keep: the value", "1,2 keep (2)1,2"},
                    {1, "-:4: keep: the value", "1,2 cases 2;1,2 keep (2)1,2;1,2 keep +1,2"},
                    {1, "-:5: absurd: the second factor", "1,2 cases 1;1,2 keep +1,2;1,2 absurd (1) = (1)(1)"},
                    {1, "absurd: a factor", "1,2 absurd (0) = (1)(0)"},
                    {1, "absurd: the two sides", "1,2 absurd (1) = (1)(0)"},
                    {1, "distinct positions", "1,2 keep +1,2 (0)1,2"},
                    {1, "not in scope", "1,2 keep (1+0*a)1,2"},
                    {1, "-:4: end: expected a line for position 1,2", "1,2 cases 2"},
                    {1, "expected `end`", "1,2 keep +1,2;end"},
                });
}

TEST(Program, ChecksRefutations) {
  expect_claims("noncanonical ", {
                                     {0, "", "123: 13=x;1,3 remove +2,3"},
                                     {0, "", "123: 13=x;split x+1;1,3 remove +2,3;1,3 remove (x+1)2,3"},
                                     {0, "", "12|3: 13=x where x-1!=0;1,3 scale"},
                                     {1, "scale: the value", "12|3: 13=x;1,3 scale"},
                                     {1, "closes a cycle", "123: 13=x where x-1!=0;1,3 scale"},
                                     {1, "not an arc", "123: -;1,3 remove +2,3"},
                                     {1, "must not keep", "123: -;1,2 keep +1,2"},
                                     {1, "position 2,4 is not known zero", "1234: 14;1,4 remove +2,4 +2,3"},
                                     {1, "-:2: the chains", "3|12: 13;1,3 remove +2,3"},
                                     {1, "-:2: the extra arcs", "1234: 14|13;1,3 remove +2,3"},
                                 });
}

TEST(Program, ChecksCycles) {
  const std::string form = R"(belitskii certify '1256|34: 35|13=a' --cert f > /dev/null; sed -i ')";
  expect_commands({
      {0, "", form + "s/=a/=other/' f; check f"},
      {1, "parameter exactly", form + "s/=a//' f; check f"},
      {1, "not a path", form + "s/cycle .*/cycle 1 3/' f; check f"},
      {1, "position 1,3", form + "/ cycle /d' f; check f"},
  });
}

TEST(Program, TiesTheTableToTheProof) {
  const std::string split =
      R"(printf 'belitskii-certificate 1\nclaim table 2 connected\n1,2 split 2\n1,2 keep +1,2\n1,2 keep +1,2\nend' > p; )";
  expect_commands({
      {0, "", "grep '^[0-9]' d/table.txt | tac > t; check d/proof.txt t"},
      {0, "", split + R"(printf '12: - where 2!=0\n12: - where 2=0' > t; check t p)"},
      {1, "lacks a row", split + R"(printf '12: - where 2!=0\n12: - where -2=0' > t; check t p)"},
      {1, "lacks a row", "sed -i '/^1234/d' d/table.txt; check d"},
      {1, "does not yield", "echo '1234: -' >> d/table.txt; check d"},
      {1, "does not yield", "echo '1234: 14' >> d/table.txt; check d"},
      {1, "the chains", "sed -i 's/^12|34/34|12/' d/table.txt; check d"},
      {1, "expected a space", "sed -i 's/: /:/' d/table.txt; check d"},
      {1, "scope", "sed -i '1i scope 4 all' d/table.txt; check d"},
      {1, "ends too soon", "sed -i '$d' d/proof.txt; check d"},
  });
}

TEST(Program, ReadsText) {
  expect_commands({
      {0, "", R"(sed -i '1s/^/\xef\xbb\xbf/; s/$/\t# \xff\r/' d/*.txt; check d)"},
      {0, "", R"(sed -i 's/ /\t /g' d/proof.txt; truncate -s -1 d/*.txt; check d)"},
      {1, "carriage return", R"(printf '# \r \n' >> d/proof.txt; check d)"},
      {1, "printable", R"(printf '\0\n' >> d/table.txt; check d)"},
      {1, "expected a number", "sed -i 's/^3,4/03,4/' d/proof.txt; check d"},
      {2, "belitskii-certificate 1", "sed -i '1s/1/4/' d/proof.txt; check d"},
      {2, "belitskii-certificate 1", "check - < /dev/null"},
  });
}

TEST(Program, FollowsPaths) {
  expect_commands({
      {0, "", "mv d ./-d; check -- -d"},
      {2, "unknown option", "mv d ./-d; check -d"},
      {0, "", "check - d/table.txt < d/proof.txt"},
      {0, "", "ln -s .. d/loop; check ."},
      {1, "exactly one `claim canonical`", "rm d/forms/1234*; check d"},
      {1, "exactly one `claim canonical`", "cp d/forms/1234* d/forms/again.cert; check d"},
      {1, "must be named proof.txt", "cp d/proof.txt d/x.cert; check d"},
      {2, "table.txt", "rm d/table.txt; check d"},
      {2, "exactly one table", "check d/proof.txt"},
      {2, "no table and no certificate", "mkdir e; check d e"},
      {2, "usage", "check"},
  });
}

TEST(Program, RefusesWideEncodingsAndSpecialFiles) {
  expect_commands({
      {2, "d/table.txt:1: the file looks like UTF-16", R"(printf '\xff\xfe1\0' > d/table.txt; check d)"},
      {2, "UTF-16", R"(printf '\n\0s\0' > t; check t d/proof.txt)"},
      {2, "UTF-32", R"(printf '\0\0\xfe\xff' | check -)"},
      {2, "d/table.txt: it is not a regular file",
       "rm d/table.txt; mkfifo d/table.txt; timeout 60 belitskii-check-coq d"},
      {2, "d/x.cert: it is not a regular file", "mkfifo d/x.cert; timeout 60 belitskii-check-coq d"},
      {0, "", "check <(cat d/table.txt) <(cat d/proof.txt)"},
      {0, "", "check d <&- 2>&-"},
      {2, "-: ", "check - d/table.txt <&-"},
  });
  const support::Shell shell;
  EXPECT_EQ(shell.run("belitskii-check-coq \"$SOURCE/certs/n4\" >&-").status, 2);
  EXPECT_EQ(shell.run("belitskii-check-coq - >&- 2>&-", certificate("canonical 12: -")).status, 1);
}

TEST(Program, SaysWhatMayMislead) {
  const support::Shell shell;
  shell.write("Note: x", certificate("noncanonical 123: 13=a where a=0;1,3 remove +2,3 # \x1B"));
  EXPECT_EQ(shell.run("belitskii-check-coq 'Note: x'").out,
            "Verified \"Note: x\":\n"
            "  The group is B_3, the invertible upper triangular 3 x 3 matrices.\n"
            "  It acts by conjugation on the space of strictly upper triangular matrices.\n"
            "  Over every field, no matrix that matches this row is canonical:\n"
            "    123: 13=a where a=0\n"
            "  Parameters are nonzero.\n"
            "  The row has conditions, so it may be empty.\n"
            "Note: empty: \"Note: x\":2: no values meet the conditions of this row\n"
            "Note: control: \"Note: x\":3: a comment has a control character\n"
            "s VERIFIED\n");
  shell.write("d/proof.txt", certificate("table 2 connected;1,2 split 1;1,2 keep +1,2;1,2 keep +1,2"));
  shell.write("d/table.txt", "12: - where 1!=0\n12: - where 1=0\n");
  shell.write("d/x\nNote: y\u2028", "");
  EXPECT_THAT(shell.run("belitskii-check-coq d | grep -vE '^(checker|receipt) '").out,
              testing::EndsWith("  Rows with conditions: 2. Such a row may be empty, so rows need not count families.\n"
                                "Note: empty: \"d/table.txt\":2: no values meet the conditions of this row\n"
                                "Note: skipped: \"d/x\\x0aNote: y\\xe2\\x80\\xa8\" was not checked\n"
                                "s VERIFIED\n"));
}

TEST(Program, NotesWhatAProofShowsEmpty) {
  const support::Shell shell;
  const auto notes = [&](const std::string& claim) {
    const support::Outcome outcome = shell.run("belitskii-check-coq -", certificate(claim, 2));
    EXPECT_TRUE(outcome.verified()) << claim << "\n" << outcome.err;
    return outcome.out.find("Note: empty: \"standard input\":") != std::string::npos;
  };
  const std::string row = "canonical space square 2x2: 2,1|2,2=a where a^2-1=0, a^3-a!=0;2,1 keep +2,1;";
  const std::string refuting = "2,2 zero 1 by (a^3-a) = (a)(a^2-1);2,2 keep +2,2;";
  const std::string rest = "2,2 cycle 2;1,1 keep +1,1 +2,2;1,2 keep +1,2 (-a)1,1";
  EXPECT_TRUE(notes(row + refuting + rest));
  EXPECT_TRUE(notes(row + "2,2 cases 0;" + refuting + "2,2 keep (0)2,2;" + rest));
  EXPECT_FALSE(notes("canonical 12: -;1,2 cases 1;1,2 absurd (1) = (1)(1);1,2 keep +1,2"));
  EXPECT_FALSE(notes("canonical 12: -;1,2 cases 4;1,2 zero 2 by (2)(2) = (1)(4);1,2 keep +1,2;1,2 keep +1,2"));
  const std::string cases = "comparison;group D;field Q;size 1;symbols x;matrix A;x;matrix B;x;split x;";
  const std::string similar = "case similar;matrix G;1;conjugate";
  EXPECT_FALSE(notes(cases + similar + ";" + similar));
  EXPECT_TRUE(
      notes(cases + "split x^2;" + similar + ";case similar;matrix G;1;zero 1 by (x^2) = (x)(x);conjugate;" + similar));
}

// One denominator vanishes at each root of the modulus, so anything would be true.
TEST(Program, RejectsAStatementAboutNothing) {
  const support::Shell shell;
  for (const std::string claim :
       {"comparison;group B;field Q z z^4+4;size 2;matrix A over z^2+2*z+2;1 0;0 1;matrix B over z^2-2*z+2;0 0;0 0;"
        "case similar;matrix G;1 0;0 1;zero z^2-2*z+2 by (z^2+2*z+2)(z^2-2*z+2) = (0)(0);conjugate",
        "comparison;group D;field Q z z^4+2*z^3+3*z^2+2*z+1;size 1;matrix A over z^2+z+1;1;matrix B over z^2+z+1;1;"
        "case dissimilar;nonzero 0 by (z^2+z+1)(z^2+z+1) = (0)(0);product +1,1"})
    expect_verdict(shell.run("belitskii-check-coq -", certificate(claim, 2)), {1, "common factor", claim});
}

// The first walks 2^49 matrices and yields none. The second reduces z^2000 modulo a polynomial of degree 64.
TEST(Program, LimitsItsWork) {
  std::string walk = "table 64 all shard 1/1000000 cut 64 space nilpotent poset 1<8";
  for (int k = 1; k < 49; ++k) walk += "," + std::to_string(1 + k / 7) + "<" + std::to_string(8 + k % 7);
  const std::string powers =
      "reduction;group B;field Q z z^64+z^63+z^2+1;size 1;matrix A;z^1000;case;matrix C;z^1000;matrix "
      "G;z^1000;conjugate";
  const support::Shell shell;
  expect_verdict(shell.run("belitskii-check-coq - table", certificate(walk, 2)), {3, "more work", walk});
  expect_verdict(shell.run("belitskii-check-coq -", certificate(powers, 2)), {3, "more work", powers});
}

// The 2^64 rows of the first proof would fill any disk. The second yields 18 MB of them, which its table pays for.
TEST(Program, LimitsItsSpool) {
  const support::Shell shell;
  const std::string check = "(ulimit -f 40000; belitskii-check-coq - t)";
  const std::string endless = certificate("table 8 all space square poset -", 2);
  shell.write("t", "scope 8 all space square poset -\n");
  expect_verdict(shell.run(check, endless), {3, "16 MiB of rows", endless});
  expect_verdict(shell.run("truncate -s 30M t; " + check, endless), {3, "16 MiB of rows", "a sparse table"});

  // Each of the 256 rows repeats the long condition of the first split.
  const std::string condition(70'000, '7');
  std::string decision = "1,2 keep +1,2;";
  std::vector<std::string> rows{"12: - where " + condition + "=0"};
  for (int depth = 0; depth < 8; ++depth) {
    decision = "1,2 split 2;" + decision + decision;
    std::vector<std::string> longer;
    for (const std::string& row : rows) longer.insert(longer.end(), {row + ", 2=0", row + ", 2!=0"});
    rows = longer;
  }
  std::string table;
  for (const std::string& row : rows) table += row + "\n";
  shell.write("whole", table + "12: - where " + condition + "!=0\n");
  shell.write("p", certificate("table 2 connected;1,2 split " + condition + ";" + decision + "1,2 keep +1,2"));
  expect_verdict(shell.run("rm t; { cat p; seq -f '#%g' 50000; mv whole t; } | " + check), {0, "", "long rows"});
}

TEST(Program, ChecksAnAuditsCorrectedTable) {
  const std::string pair = "mkdir e; cp d/table.txt e/corrected-4.txt; cp d/proof.txt e/corrected-4-proof.txt; ";
  expect_commands({
      {0, "", pair + "check e"},
      {1, "lacks a row", pair + "sed -i '/^1234/d' e/corrected-4.txt; check e"},
      {2, "corrected-4.txt", pair + "rm e/corrected-4.txt; check e"},
      {2, "no table and no certificate", pair + "rm e/*proof.txt; check e"},
      {1, "exactly one `claim canonical`", pair + "mv e/* d/forms; check d"},
      {2, "not a regular file", "mkdir d/corrected-proof.txt; check d"},
  });
}

TEST(Program, SaysThatReceiptsAreNoProof) {
  const support::Shell shell;
  const std::string receipt = "receipt count 59 connected shard 1/1 cut 1 total 42\ns VERIFIED\n";
  const auto verdict = [&](const std::string& saved) {
    shell.write("d/receipt.txt", saved);
    return shell.run("belitskii-check-coq --receipts d");
  };
  const std::string warning =
      "No proof was checked. What follows rests on receipts, which anyone can write, and holds if they are genuine.\n";
  EXPECT_THAT(verdict(receipt).out, testing::StartsWith(warning + "  Receipts that name no checker: 1.\nThe shards"));
  EXPECT_THAT(verdict("checker mine 1.0\n" + receipt).out,
              testing::StartsWith(warning + "  Receipts that name the checker \"mine 1.0\": 1.\nThe shards"));
  expect_verdict(verdict(receipt), {0, "", receipt});
  expect_verdict(verdict("checker \"mine\" 1\n" + receipt), {1, "PROGRAM VERSION", receipt});
  expect_verdict(verdict("checker a 1\nchecker a 1\n" + receipt), {1, "a second checker", receipt});
}

// Each of the 250,000 terms of the product is a list of hundreds of names.
TEST(Program, LimitsItsMemory) {
  std::string powers = "1";
  for (int k = 1; k < 500; ++k) powers += "+a^" + std::to_string(k);
  std::string others = powers;
  std::replace(others.begin(), others.end(), 'a', 'b');
  expect_claims("noncanonical 1234: 13=a|14=b where ",
                {{3, "more than 1024 MiB of memory", others + "=0;1,4 absurd (1) = (" + powers + ")(" + others + ")"}});
}

// The product has 90,000 terms. OCaml 4 takes the size of its stack from ulimit, and OCaml 5 from OCAMLRUNPARAM.
TEST(Program, ReportsAFullStack) {
  std::string powers = "0";
  for (int k = 0; k < 300; ++k) powers += "+a^" + std::to_string(k % 20) + "*b^" + std::to_string(k / 20);
  const std::string claim = certificate("noncanonical 1234: 13=a|14=b where " + powers + "=0;1,4 absurd (1) = (" +
                                        powers + ")(" + powers + ")");
  const support::Shell shell;
  expect_verdict(shell.run("ulimit -s 256; OCAMLRUNPARAM=l=32k belitskii-check-coq -", claim),
                 {3, "out of stack", claim});
  expect_verdict(shell.run("belitskii-check-coq -", claim), {1, "the two sides", claim});
}

TEST(Program, CoversShardsAndReceipts) {
  const std::string tables = "for i in 1 2 3; do belitskii classify 7 --shard $i/3 --out s/$i --quiet; done; ";
  const std::string counts = "mkdir s; for i in 1 2 3; do belitskii count 7 --shard $i/3 --cert s/$i.cert; done; ";
  const std::string receipts = "for i in 1 2 3; do check s/$i > r; mv r s/$i/receipt.txt; done; ";
  expect_commands({
      {0, "", tables + "check s"},
      {1, "shard 2 is missing", tables + "check s/1 s/3"},
      {0, "", tables + receipts + "check --receipts s"},
      {1, "", tables + receipts + "echo '1234567: -' >> s/2/table.txt; check --receipts s"},
      {0, "", counts + "check s"},
      {1, "shard 2 is missing", counts + "rm s/2.cert; check s"},
  });
}

TEST(Program, CoversCounts) {
  const std::string count = "belitskii count 8 --space nilpotent --cert - | ";
  expect_commands({
      {0, "", "check \"$SOURCE/certs/counts\""},
      {0, "", count + "check - | grep -e '4\\*t^9+74\\*t^8+' -e '^s ' | tee found; [ $(wc -l < found) = 2 ]"},
      {1, "", count + "sed '/^total/s/74/75/' | check -"},
      {1, "", count + "sed '/^solve/d' | check -"},
      {0, "", "belitskii count 14 --poset \"$SOURCE/tests/data/fano-poset.txt\" --shard 1/256 --cert - | check -"},
  });
}

TEST(Program, CoversGivenMatrices) {
  std::vector<::Run> runs;
  for (const std::string options :
       {"", "--group U", "--field 7", "--field 'GF(9)'", "--field 'Q(i)'", "--space square"}) {
    const std::string files = "echo '[[1,2,x],[0,1,3],[0,0,1]]' > a; echo '[[1,1,0],[0,1,x],[0,0,1]]' > b; ";
    runs.push_back({0, "", files + "belitskii reduce a --cert c " + options + "; check c"});
    runs.push_back({0, "", files + "belitskii similar a b --cert c " + options + "; check c"});
  }
  runs.push_back(
      {1, "conjugate", "echo '[[0,2],[0,0]]' | belitskii reduce - --cert - | sed '0,/^0 2$/s//0 3/' | check -"});
  expect_commands(runs);
}

TEST(Program, KeepsTheLimits) {
  const auto nested = [](int depth) {
    std::string text = "canonical 12: -;";
    for (int k = 0; k < depth; ++k) text += "1,2 cases 2;1,2 keep +1,2;";
    return text + "1,2 keep +1,2";
  };
  expect_claims("", {
                        {0, "", nested(200)},
                        {3, "200 splits", nested(201)},
                        {3, "n is above 64", "table 65 all"},
                        {0, "", "noncanonical 123: 13=x;1,3 remove (x^1000)2,3"},
                        {3, "exponent", "noncanonical 123: 13=x;1,3 remove (x^1001)2,3"},
                        {3, "degree", "noncanonical 123: 13=x;1,3 absurd (x^1000)(x) = (1)(0)"},
                        {3, "digits", "canonical 12: -;1,2 cases " + std::string(100001, '7')},
                    });
}

}  // namespace
