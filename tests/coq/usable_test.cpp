// proofs/coq/usable, with the real programs and with mocks in their place.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/shell.hpp"

namespace {

// Each mock fails if its arguments, or the file that they end with, hold the text in `broken`.
const std::string mocks = R"sh(
  mkdir bin tmp
  for program in bash cp dirname grep mktemp rm; do ln -s "$(command -v $program)" bin; done
  cat > bin/coqc <<'END'
#!/usr/bin/env bash
[ "$1" != --version ] || { echo "The Coq Proof Assistant, version $coq"; exit; }
echo noise; echo noise >&2
! grep -qF -e "$broken" "${@: -1}"
END
  cat > bin/ocamlfind <<'END'
#!/usr/bin/env bash
[ "$2" != -version ] || { echo "$ocaml"; exit; }
echo noise; echo noise >&2
[[ $* != *"$broken"* ]]
END
  chmod +x bin/coqc bin/ocamlfind
  export coq=8.16.1 ocaml=4.13.1 broken=nothing-at-all TMPDIR=$PWD/tmp
)sh";

support::Outcome run_with_mocks(const std::string& change) {
  const support::Shell shell;
  const support::Outcome outcome = shell.run(mocks + change + "; PATH=$PWD/bin \"$SOURCE/proofs/coq/usable\"");
  EXPECT_TRUE(std::filesystem::is_empty(shell.path("tmp")));
  EXPECT_EQ(outcome.err, "");
  return outcome;
}

TEST(Usable, AcceptsWhatBuiltTheProofs) {
  const support::Outcome outcome = support::Shell().run("\"$SOURCE/proofs/coq/usable\" && ls -A");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out + outcome.err, "");
}

TEST(Usable, AcceptsLaterVersions) {
  for (const std::string change :
       {"true", "coq=8.18.0 ocaml=4.14.1", "coq=8.20.1 ocaml=5.3.0", "coq=9.0+rc1 ocaml=5.4.0~beta1"}) {
    const support::Outcome outcome = run_with_mocks(change);
    EXPECT_EQ(outcome.status, 0) << change;
    EXPECT_EQ(outcome.out, "") << change;
  }
}

TEST(Usable, NamesTheCauseInOneSentence) {
  const std::vector<std::pair<std::string, std::string>> causes = {
      {"rm bin/coqc", "coqc is not on the PATH"},
      {"rm bin/ocamlfind", "ocamlfind is not on the PATH"},
      {"coq=8.15.2", "Coq 8.15 is too old"},
      {"coq=8.9.1", "Coq 8.9 is too old"},
      {"coq=unknown", "`coqc --version` gives no version"},
      {"ocaml=4.08.1", "OCaml 4.08 is too old"},
      {"ocaml=", "`ocamlfind ocamlopt -version` gives no version"},
      {"broken=zarith", "cannot link a program with Zarith"},
      {"broken=mathcomp.algebra", "does not find MathComp's algebra library"},
      {"broken=mathcomp.zify", "does not find mathcomp-zify"},
      {"broken=eqtype", "cannot load the MathComp"},
      {"broken=eqType_by", "Compat.v does not compile"},
      {"TMPDIR=$PWD/absent", "no temporary folder"},
  };
  for (const auto& [change, cause] : causes) {
    const support::Outcome outcome = run_with_mocks(change);
    EXPECT_EQ(outcome.status, 1) << change;
    EXPECT_THAT(support::lines_of(outcome.out),
                testing::ElementsAre(testing::AllOf(testing::HasSubstr(cause), testing::HasSubstr("known to work"))));
  }
}

TEST(Usable, StopsCMake) {
  const support::Shell shell;
  shell.write("CMakeLists.txt",
              "cmake_minimum_required(VERSION 3.25)\nproject(p NONE)\nadd_subdirectory(${SOURCE}/proofs/coq coq)\n");
  const support::Outcome outcome =
      shell.run(mocks + R"(coq=8.15.2 PATH=$PWD/bin:$PATH cmake -B b -DSOURCE="$SOURCE" 2>&1 | tr -s ' \n' ' ')");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, testing::HasSubstr("Coq 8.15 is too old"));
}

}  // namespace
