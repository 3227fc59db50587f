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
std::string certificate(const std::string& claim) {
  std::string text = "belitskii-certificate 1;claim " + claim + ";end;";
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
      {2, "belitskii-certificate 1", "sed -i '1s/1/3/' d/proof.txt; check d"},
      {2, "belitskii-certificate 1", "check - < /dev/null"},
  });
}

TEST(Program, FollowsPaths) {
  expect_commands({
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
            "Verified Note: x: over every field, no matrix that matches 123: 13=a where a=0 is canonical. "
            "Parameters are nonzero. The row has conditions, so it may be empty.\n"
            "Note: empty: Note: x:2: no values meet the conditions of this row\n"
            "Note: control: Note: x:3: a comment has control characters, so the file may be shown wrongly\n"
            "s VERIFIED\n");
  shell.write("d/proof.txt", certificate("table 2 connected;1,2 split 1;1,2 keep +1,2;1,2 keep +1,2"));
  shell.write("d/table.txt", "12: - where 1!=0\n12: - where 1=0\n");
  shell.write("d/x\nNote: y\u2028", "");
  EXPECT_THAT(
      shell.run("belitskii-check-coq d | grep -v '^receipt '").out,
      testing::EndsWith("Parameters are nonzero. 2 rows have conditions. Such a row may be empty, so the number "
                        "of rows need not be the number of families.\n"
                        "Note: empty: d/table.txt:2: no values meet the conditions of this row\n"
                        "Note: skipped: d/x?Note: y??? was not checked\n"
                        "s VERIFIED\n"));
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
