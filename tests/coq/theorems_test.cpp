// The compiled theorems rest on no axiom, and Coq refuses a table that the proof does not prove.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/shell.hpp"

namespace {

constexpr const char* closed_context = "Closed under the global context\n";

support::Outcome run_coq(const support::Shell& shell, const std::string& file) {
  return shell.run(support::quote(COQC) + " -q -noglob -w none -Q " +
                   support::quote(support::binary_path("proofs/coq/theories")) + " Belitskii " + file);
}

TEST(Theorems, HaveNoAssumptions) {
  const support::Shell shell;
  shell.write("Main.v", "From Belitskii Require Import Theorems.\nPrint Assumptions main_theorems.\n");
  const support::Outcome outcome = run_coq(shell, "Main.v");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(outcome.out, closed_context);
}

TEST(Theorems, AnUnprovedLemmaWouldShow) {
  const support::Shell shell;
  shell.write("Gap.v",
              "Lemma gap : False. Admitted.\nLemma uses_gap : 0 = 1. Proof. case gap. Qed.\n"
              "Definition gathered := (I, uses_gap).\nPrint Assumptions gathered.\n");
  EXPECT_THAT(run_coq(shell, "Gap.v").out, testing::StartsWith("Axioms:\ngap : False\n"));
}

TEST(Theorems, NoSourceAssumesAnything) {
  const support::Outcome outcome = support::Shell().run(
      "grep -rnwE --include='*.v' 'Admitted|admit|Axioms?|Parameter|Conjecture|Checking' \"$SOURCE/proofs/coq\"");
  EXPECT_EQ(outcome.status, 1) << outcome.out;
}

TEST(Theorems, TheDocsListAllThatExtractionReplaces) {
  const std::string page = support::read_file(support::source_path("docs/coq.md"));
  const support::Outcome replaced = support::Shell().run(
      R"(grep -rhw --include='*.v' Extract "$SOURCE/proofs/coq" | sed -E 's/.* (Inductive|Constant) ([^ ]+) =>.*/\2/')");
  EXPECT_THAT(support::lines_of(replaced.out), testing::Contains("nat"));
  for (const std::string& name : support::lines_of(replaced.out))
    EXPECT_THAT(page, testing::HasSubstr("`" + name + "`"));
}

// The route of the tables for n = 7 and 8, from files to a theorem.
support::Outcome prove_n5(const std::string& edit) {
  const support::Shell shell;
  const support::Outcome terms = shell.run("sed '" + edit + "' \"$SOURCE/certs/n5/table.txt\" > table.txt && " +
                                           support::quote(support::binary_path("proofs/coq/terms")) +
                                           " Five.v table rows table.txt proof steps \"$SOURCE/certs/n5/proof.txt\"");
  EXPECT_EQ(terms.status, 0) << terms.err;
  shell.write("Five.v", shell.read("Five.v") +
                            "From Belitskii Require Import TableSound.\n"
                            "Theorem five : classification (connected_scope 5) rows.\n"
                            "Proof. apply: (@check_table_sound _ _ steps); vm_compute; reflexivity. Qed.\n");
  return run_coq(shell, "Five.v");
}

TEST(Theorems, FollowTheFiles) {
  const support::Outcome right = prove_n5("");
  EXPECT_EQ(right.status, 0) << right.err;
  const support::Outcome wrong = prove_n5("/^12345/d");
  EXPECT_EQ(wrong.status, 1);
  EXPECT_THAT(wrong.err, testing::HasSubstr("Unable to unify \"true\" with \"false\""));
}

}  // namespace
