// Both ways of installing, used from outside the checkout.
#include <gmock/gmock.h>

#include "tests/support/shell.hpp"

namespace {

void expect_usable(const std::string& install) {
  const support::Shell shell;
  const support::Outcome outcome =
      shell.run("set -e; build=" + support::quote(support::binary_path("")) + "\n" + install + R"(
    without_build=${PATH#*:}
    PATH=$PWD/usr/bin:$without_build
    usr/bin/belitskii classify 7 --out n7 --quiet
    usr/bin/belitskii-check n7
    for page in belitskii belitskii-check belitskii-smt; do man --warnings -M usr/share/man $page; done
    source usr/share/bash-completion/completions/belitskii
    complete_last() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _belitskii "$1" "${@: -1}" "${@: -2:1}"; echo "<${COMPREPLY[*]}>"; }
    complete_last belitskii cl
    complete_last belitskii classify 8 --sh
    complete_last belitskii classify 8 --format l
    echo 'LoadPackage("belitskii");; Print(BelitskiiForm([[0,2],[0,0]]).type, " in ", InstalledPackageVersion("belitskii"));
          Print("\n", Last(HELP_BOOK_INFO("belitskii").entries)[6], "\n");' | PATH=$without_build gap -q -A -l ";$PWD/usr/share/gap"
    [ ! -e usr/bin/belitskii-check-coq ] || usr/bin/belitskii audit n7/table.txt --out findings --with-checker
    cp -r "$SOURCE/docs/examples/library" outside
    cmake -S outside -B outside/build -DCMAKE_PREFIX_PATH="$PWD/usr" >/dev/null
    cmake --build outside/build >/dev/null
    outside/build/forms)");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
  EXPECT_THAT(outcome.out, testing::HasSubstr("12: - in " BELITSKII_VERSION));
  for (const char* text : {"Rows in the table: 85.", "s VERIFIED", "--partition P", "--receipts", "<classify>",
                           "<--shard>", "<latex>", "12567|34: 35|13=a", "belitskiicounts"}) {
    EXPECT_THAT(outcome.out, testing::HasSubstr(text));
  }
}

TEST(Install, WithCmake) { expect_usable(R"(cmake --install "$build" --prefix "$PWD/usr" >/dev/null)"); }

// The list of headers is what version 0.1 installed, and the output is what the program printed with that version.
TEST(Install, KeepsTheReleasedHeadersAndTargets) {
  const support::Outcome outcome =
      support::Shell().run("set -e; build=" + support::quote(support::binary_path("")) + R"(
    cmake --install "$build" --prefix "$PWD/usr" >/dev/null
    cp -r "$SOURCE/tests/data/released-library" old
    sed 's/.*/#include "&"/' old/headers.txt > old/headers.cpp
    echo '#include <belitskii/belitskii.hpp>' >> old/headers.cpp
    cmake -S old -B old/build -DCMAKE_PREFIX_PATH="$PWD/usr" >/dev/null
    cmake --build old/build >/dev/null
    old/build/released)");
  EXPECT_EQ(outcome.err, "");
  EXPECT_EQ(outcome.out, support::read_file(support::source_path("tests/data/released-library/output.txt")));
}

TEST(Install, FromTheDebianPackage) {
  expect_usable(R"(cpack --config "$build/CPackConfig.cmake" -B package 2>&1
    dpkg-deb --field package/belitskii_*.deb Depends | grep libflint
    dpkg-deb --extract package/belitskii_*.deb .)");
}

}  // namespace
