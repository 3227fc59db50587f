// The commands with --space and --poset, as a user meets them.
#include "tests/spaces/walk.hpp"

namespace spaces {
namespace {

using testing::HasSubstr;

TEST(SpaceCommands, SayWhatDoesNotApplyAndHowToMendIt) {
  const support::Shell shell;
  shell.write("a", "[[0,1,0],[0,0,1],[2,0,0]]");
  shell.write("u", "[[0,1,0],[0,0,1],[0,0,0]]");
  const std::map<std::string, std::string> cases{{"reduce a", "--space square"},
                                                 {"reduce a --space dual", "entry (2,3), '1': it is not below"},
                                                 {"similar u u --poset '1<2'", "the poset lacks 2<3"},
                                                 {"reduce u --poset '1<4'", "the vertex 4, but n is 3"},
                                                 {"count 3 --poset '1<2,2<3,3<1'", "cycle 2<3<1<2; remove"},
                                                 {"count 3 --poset '2<2'", "cycle 2<2"},
                                                 {"classify 3 --poset '3<1,1<2'", "which gives the poset 1<2,2<3"},
                                                 {"count 3 --poset '0<1'", "count from 1"},
                                                 {"count 3 --poset '1<2,3'", "expected a relation"},
                                                 {"count 3 --poset absent.txt", "absent.txt"},
                                                 {"reduce a --space square --steps", "does not apply"},
                                                 {"similar a a --space dual --group D", "does not apply"},
                                                 {"classify 4 --space dual --partition '12|34'", "does not apply"},
                                                 {"coset a --space square", "does not apply"},
                                                 {"eso u --poset=none", "does not apply"},
                                                 {"audit u --space dual", "does not apply"},
                                                 {"classify 3 --space dual | belitskii audit -", "does not apply"},
                                                 {"combine '2x2: 2,1' '1: -'", "another space"},
                                                 {"certify '2x2: 2,1'", "--space"},
                                                 {"certify '12: -' --space dual", "no chains"},
                                                 {"certify '2x2: 1,2' --space dual", "outside the dual space"}};
  for (const auto& [command, cause] : cases) {
    const support::Outcome outcome = shell.run("belitskii " + command);
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << command;
  }
}

TEST(SpaceCommands, WriteVersionOneWhereItWillDo) {
  const support::Shell shell;
  EXPECT_EQ(shell.run("belitskii classify 5 --space nilpotent --poset '1<2<3<4<5' --proof -").out,
            shell.run("belitskii classify 5 --proof -").out);
  EXPECT_THAT(shell.run("echo '12: -' | belitskii reduce - --poset '1<2' --cert -").out,
              testing::StartsWith("belitskii-certificate 1\n"));
  EXPECT_THAT(shell.run("echo '[[sqrt(4)]]' | belitskii reduce - --cert -").out,
              testing::StartsWith("belitskii-certificate 1\n"));
}

TEST(SpaceCommands, StreamAndShardWithAnyNumberOfThreads) {
  const support::Shell shell;
  const support::Outcome outcome = shell.run(R"(set -e
    for t in 1 3; do belitskii classify 9 --all --space dual --threads $t --out t$t --quiet; done
    diff -r t1 t3
    for t in 1 3; do belitskii classify 4 --all --space square --threads $t --proof - | cksum; done | uniq | wc -l | grep -x 1
    for i in 1 2 3; do belitskii classify 9 --all --space dual --shard $i/3 --out s/$i --quiet; done
    diff <(grep -h '^9x9' s/*/table.txt | sort) <(grep '^9x9' t1/table.txt | sort)
    belitskii classify 4 --space square --out q --proof - | belitskii-check q/table.txt -
    belitskii-check t1 s)");
  EXPECT_TRUE(outcome.verified()) << outcome.err;
}

TEST(SpaceCommands, ShowTheirResultsInEveryFormat) {
  const support::Shell shell;
  const support::Outcome outcome = shell.run(R"sh(set -e
    table() { belitskii classify 3 --space square --poset '1<3,2<3' "$@"; }
    table --format json | python3 -m json.tool | grep -c '"row"' > rows
    table --format html | grep -c '<article' | diff - rows
    table --format latex > table.tex
    table --proof - | belitskii explain - --steps --out proof.tex
    row=$(table | grep -m 1 where)
    belitskii certify "$row" --space square --poset '1<3,2<3' --cert row.cert
    belitskii explain row.cert --out row.tex
    belitskii draw "$row" | xmllint --noout -
    echo '[[sqrt(2),1],[I,x]]' | belitskii reduce - --space square --cert number.cert
    belitskii explain number.cert --out number.tex
    for file in *.tex; do pdflatex -halt-on-error -interaction=nonstopmode $file; done
    belitskii certify '3x3: 3,1|3,2' --space dual --refutation no.cert || belitskii explain no.cert
    echo '3x3: 3,1=5|2,1' | belitskii reduce - --space dual | grep 'type: 3x3: 3,1$'
    belitskii-check *.cert)sh");
  EXPECT_TRUE(outcome.verified()) << outcome.err << outcome.out;
}

TEST(SpaceCommands, GetZ3sOpinion) {
  const support::Outcome outcome = support::Shell().run(R"(set -e
    belitskii classify 5 --space dual --all | belitskii-smt -
    belitskii classify 5 --poset '1<3,2<3<4,2<5' | belitskii-smt -
    belitskii classify 2 --space square --all | belitskii-smt -)");
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

}  // namespace
}  // namespace spaces
