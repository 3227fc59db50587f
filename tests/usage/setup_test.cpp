// The scripts' installation of packages, on systems that are made of mocks.
#include <gmock/gmock.h>

#include "tests/support/shell.hpp"

namespace {

using support::Outcome;
using testing::HasSubstr;

// The file `mirror` has a line for each package on offer: its name, then what it provides. An update copies it to
// `lists`.
class Packages : public testing::Test {
 protected:
  Packages() {
    shell.write("installed", "installed,dpkg,\n");
    mock("dpkg-query", "cat installed");
    mock("id", "echo 0");
    mock("apt-get", R"sh(case $* in
      *update) echo update >>calls; cp mirror lists && [ ! -e broken-source ] ;;
      *) echo install $(printf '%s\n' "$@" | sed '1,/^install$/d; /^-/d') >>calls; [ ! -e conflict ] ;;
    esac)sh");
    mock("apt-cache", R"sh(shift 2
    [ -e lists ] || exit 0
    case $1,$2 in
      policy,) echo ' 500 file:/mirror stable/main amd64 Packages' ;;
      policy,*) echo "$2:"; cut -d ' ' -f 1 lists | grep -qxF "$2" && echo '  Candidate: 1.0' || echo '  Candidate: (none)' ;;
      showpkg,*) echo 'Reverse Provides: '; awk -v name="$2" '$2 == name { print $1, "1.0 (= )" }' lists ;;
      depends,clang) printf 'clang\n  Depends: clang-15\n' ;;
    esac)sh");
    // PATH holds nothing else, so the real apt is out of reach.
    shell.run("for tool in awk basename cat cp cut dirname env grep sed sort; do ln -s $(type -P $tool) bin; done");
  }

  void mock(const std::string& name, const std::string& body) const {
    shell.write("bin/" + name, "#!/bin/sh\n" + body + "\n");
    std::filesystem::permissions(shell.path("bin/" + name), std::filesystem::perms::owner_all);
  }

  Outcome install(const std::string& packages) const {
    shell.write("calls", "");
    return shell.run(R"(set -eu; PATH=$PWD/bin; source "$SOURCE/scripts/lib/setup.sh"; install_packages )" + packages);
  }

  std::string calls() const { return shell.read("calls"); }

  support::Shell shell;
};

TEST_F(Packages, AreListedWhereThereIsNoApt) {
  shell.run("rm bin/apt-get");
  const Outcome outcome = install(R"("${build_packages[@]}")");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("no apt"), HasSubstr("libflint-dev")));
}

TEST_F(Packages, AreInstalledOnlyIfMissing) {
  shell.write("installed", "installed,g++,\nconfig-files,cmake,\ninstalled,pkgconf,other, pkg-config (= 1.8)\n");
  shell.write("mirror", "g++\ncmake\npkg-config\nzstd\n");
  const Outcome outcome = install("g++ pkg-config");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out + outcome.err + calls(), "");
  EXPECT_THAT(install("g++ cmake pkg-config zstd").out, HasSubstr("Installing packages: cmake zstd\n"));
  EXPECT_EQ(calls(), "update\ninstall cmake zstd\n");
}

TEST_F(Packages, GetTheNamesThatTheSystemHas) {
  shell.write("mirror", "ocaml\nchromium-browser\nllvm\nlibclang-rt-dev\nmawk awk\ngawk awk\n");
  const Outcome outcome = install("ocaml-nox chromium chromium-sandbox llvm-14 libclang-rt-14-dev awk");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
  EXPECT_EQ(calls(), "update\ninstall ocaml chromium-browser llvm libclang-rt-dev gawk\n");
}

TEST_F(Packages, IncludeTheSanitizersOfTheDefaultClang) {
  std::string mirror = "libclang-rt-14-dev\n";
  for (const std::string best : {"libclang-common-15-dev\n", "libclang-rt-15-dev\n", "libclang-rt-dev\n"}) {
    shell.write("mirror", mirror += best);
    EXPECT_EQ(install("libclang-rt-dev").status, 0);
    EXPECT_EQ(calls(), "update\ninstall " + best);
  }
}

TEST_F(Packages, ThatAreNotOfferedAreNamedAndDoNotStopTheRest) {
  shell.write("mirror", "z3\nocaml\n");
  const Outcome first = install("cvc5 z3 ocaml-nox");
  EXPECT_EQ(first.status, 0);
  EXPECT_THAT(first.err, HasSubstr("apt does not offer these packages here: cvc5\n"));
  EXPECT_EQ(calls(), "update\ninstall z3 ocaml\n");

  shell.write("installed", "installed,z3,\ninstalled,ocaml,\n");
  const Outcome second = install("cvc5 z3 ocaml-nox");
  EXPECT_EQ(second.status, 0);
  EXPECT_EQ(second.err, first.err);
  EXPECT_EQ(calls(), "");
}

TEST_F(Packages, NeedSudoForAnOrdinaryUser) {
  shell.write("mirror", "z3\n");
  mock("id", "echo 1000");
  const Outcome outcome = install("z3");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, HasSubstr("z3"));
  EXPECT_THAT(outcome.err, HasSubstr("sudo is not installed"));
  mock("sudo", R"(echo sudo >>calls; exec "$@")");
  EXPECT_EQ(install("z3").status, 0);
  EXPECT_EQ(calls(), "sudo\nupdate\nsudo\ninstall z3\n");
}

TEST_F(Packages, SurviveOneBrokenSourceButNotAFailedInstallation) {
  const Outcome offline = install("z3");
  EXPECT_EQ(offline.status, 2);
  EXPECT_THAT(offline.err, HasSubstr("could not update the list"));

  shell.write("mirror", "z3\n");
  shell.write("broken-source", "");
  EXPECT_EQ(install("z3").status, 0);
  EXPECT_EQ(calls(), "update\ninstall z3\n");

  shell.write("conflict", "");
  const Outcome failed = install("z3");
  EXPECT_EQ(failed.status, 2);
  EXPECT_THAT(failed.err, HasSubstr("could not install"));
}

// The real script that looks for Coq, on a system that has neither Coq nor apt.
TEST_F(Packages, WithoutCoqTheRestIsTestedExceptInCi) {
  shell.run(
      "rm bin/apt-get; for tool in bash nproc; do ln -s $(type -P $tool) bin; done; mkdir -p proofs/coq\n"
      R"(cp -r "$SOURCE/scripts" .; cp "$SOURCE/proofs/coq/usable" proofs/coq)");
  mock("cmake", "echo cmake $* >>calls");
  mock("ctest", "echo ctest >>calls");
  shell.write("calls", "");
  const Outcome in_ci = shell.run("PATH=$PWD/bin CI=true scripts/test");
  EXPECT_EQ(in_ci.status, 2);
  EXPECT_THAT(in_ci.err, HasSubstr("coqc is not on the PATH"));
  EXPECT_EQ(calls(), "");

  const Outcome outcome = shell.run("PATH=$PWD/bin CI= scripts/test");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("coqc is not on the PATH"), HasSubstr("are left out")));
  EXPECT_THAT(calls(), testing::AllOf(HasSubstr("-DBELITSKII_COQ=OFF"), testing::EndsWith("ctest\n")));
  mock("ctest", "exit 8");
  EXPECT_EQ(shell.run("PATH=$PWD/bin CI= scripts/test").status, 8);
}

TEST(Scripts, RefuseBadUsage) {
  const support::Shell shell;
  for (const std::string call : {"certify eight", "try-debian", "try-debian 13", "shards.slurm 5 2"}) {
    const Outcome outcome = shell.run("\"$SOURCE\"/scripts/" + call);
    EXPECT_EQ(outcome.status, 2) << call;
    EXPECT_THAT(outcome.err, HasSubstr("usage:"));
  }
  EXPECT_THAT(shell.run("\"$SOURCE/scripts/try-debian\" trixie .").err, HasSubstr("exists already"));
}

}  // namespace
