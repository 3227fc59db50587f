// Lists of class representatives, as GAP prints them.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tests/support/shell.hpp"

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* kClasses = R"(
  one := IdentityMat(5, GF(3));;
  G := Group(List([1..4], function(i) local g; g := List(one, ShallowCopy); g[i][i+1] := Z(3)^0; return g; end));;
  pc := IsomorphismPcGroup(G);;
  reps := List(ConjugacyClasses(Image(pc)), c -> PreImagesRepresentative(pc, Representative(c)));;
  PrintTo("print.txt", reps);
  PrintTo("spoiled.txt", Concatenation(reps{[1..360]}, [reps[100]^G.2]));
  for r in reps do Display(r); od;)";

TEST(Representatives, OfGapPassAndFaultsAreFound) {
  const support::Shell shell;
  ASSERT_EQ(shell.run("gap -q -A -b --quitonbreak > display.txt", kClasses).status, 0);
  for (const std::string list : {"print.txt", "display.txt --field 'GF(3)'"}) {
    const support::Outcome outcome = shell.run("belitskii audit --group U --representatives " + list);
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out, HasSubstr("Read 361 matrices over GF(3), to hold one from each orbit of U_5."));
  }
  const auto report =
      nlohmann::json::parse(shell.run("belitskii audit --group U --representatives spoiled.txt --json --out r").out);
  std::vector<std::string> kinds;
  for (const auto& finding : report["findings"]) kinds.push_back(finding["kind"]);
  EXPECT_THAT(kinds, ElementsAre("duplicate", "missing"));
  EXPECT_TRUE(shell.run("belitskii-check r").verified());
  EXPECT_EQ(shell.run("belitskii audit --group U --all r/corrected.txt").status, 0);
  // Under B the classes fuse.
  EXPECT_EQ(shell.run("belitskii audit --representatives print.txt").status, 1);
}

TEST(Representatives, NeedNotBeCanonicalOnlyIfThatIsSaid) {
  const support::Shell shell;
  const std::string list = "[[1,1,1],[0,1,1],[0,0,1]]\n[[1,1,0],[0,1,0],[0,0,1]]\n";
  EXPECT_EQ(shell.run("belitskii audit - --partial --representatives", list).status, 0);
  EXPECT_THAT(shell.run("belitskii audit - --partial --all", list).out, HasSubstr("line 1: not-canonical"));
  EXPECT_EQ(shell.run("belitskii audit \"$SOURCE/tests/data/pasted/audit-unipotent.txt\" --all").status, 0);
  const std::string under_u = "belitskii audit \"$SOURCE/tests/data/pasted/audit-group-u.txt\" --all --group U";
  EXPECT_EQ(shell.run(under_u + " --field 'GF(3)'").status, 0);
  EXPECT_THAT(shell.run(under_u + " --field 'GF(5)'").out, HasSubstr("missing: [[0,4],[0,0]]"));
  EXPECT_THAT(shell.run(under_u).err, HasSubstr("infinitely many orbits"));
  EXPECT_THAT(shell.run("belitskii audit - --group U", "12: -").err, HasSubstr("for a list of matrices"));
  shell.write("a.txt", "[[0,2],[0,0]]");
  EXPECT_EQ(shell.run("belitskii audit --matrix a.txt --claim a.txt --group U").status, 0);
  EXPECT_THAT(shell.run("belitskii audit --matrix a.txt --claim - --group U", "12: -").out,
              HasSubstr("not similar under U_n"));
}

TEST(Representatives, ALowerTriangularListIsRefusedOnce) {
  const support::Shell shell;
  shell.write("symbols", "[[0,0],[0,0]]\n[[0,0],[a,0]]\n");
  for (const std::string list :
       {"--group U --representatives \"$SOURCE/tests/data/pasted/audit-lower.txt\"", "symbols"}) {
    const support::Outcome outcome = shell.run("belitskii audit " + list);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.out + outcome.err,
                testing::EndsWith("is lower triangular, but audit takes upper triangular matrices; transpose each\n"));
  }
  EXPECT_THAT(shell.run("belitskii audit -", "[[0,0],[0,0]]\n[[0,1],[0,0]]\n[[0,0],[1,0]]\n").out,
              testing::HasSubstr("line 3: malformed"));
}

}  // namespace
