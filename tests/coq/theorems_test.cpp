// The compiled theorems rest on no axiom, coqchk accepts them, and Coq refuses a table that the proof does not prove.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include "tests/support/shell.hpp"

namespace {

constexpr const char* closed_context = "Closed under the global context\n";

std::string load_path() { return " -Q " + support::quote(support::binary_path("proofs/coq/theories")) + " Belitskii "; }

support::Outcome run_coq(const support::Shell& shell, const std::string& arguments) {
  return shell.run(support::quote(COQC) + " -q -noglob -w none" + load_path() + arguments);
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

// Checks these modules again, and admits the libraries that they load, which would take minutes. Without its virtual
// machine, coqchk could not run the checker on the tables.
support::Outcome run_coqchk(const support::Shell& shell, const std::vector<std::string>& modules) {
  std::string command = support::quote(COQCHK) + " -silent -o -bytecode-compiler yes -Q . Scratch" + load_path();
  for (const std::string& name : modules) command += " -norec " + name;
  return shell.run(command + " 2>&1");
}

// coqchk lists as axioms the fields of an admitted library's sealed modules, and any primitives that are loaded.
bool is_sealed_or_primitive(const std::string& name) {
  const std::vector<std::string> libraries{"mathcomp.", "Coq.ssr.ssrunder.", "Coq.Arith.PeanoNat.Nat.Private",
                                           "Coq.Numbers.Cyclic.Int63.PrimInt63.", "Coq.Strings.PrimString."};
  return std::ranges::any_of(libraries, [&](const std::string& prefix) { return name.starts_with(prefix); });
}

// The other axioms in coqchk's summary, and all that it lists as unsafe. Each is on an indented line.
std::vector<std::string> assumptions_in(const std::string& summary) {
  std::vector<std::string> found;
  for (const std::string& line : support::lines_of(summary)) {
    std::string name;
    if (line.starts_with(' ') && std::istringstream(line) >> name && !is_sealed_or_primitive(name))
      found.push_back(name);
  }
  return found;
}

TEST(Theorems, PassCoqchk) {
  const support::Shell shell;
  shell.write("Loaded.v", "From Belitskii Require Import Theorems.\nPrint Libraries.\n");
  std::istringstream loaded(run_coq(shell, "Loaded.v").out);
  std::vector<std::string> ours;
  for (std::string name; loaded >> name;)
    if (name.starts_with("Belitskii.")) ours.push_back(name);
  ASSERT_THAT(ours, testing::IsSupersetOf({"Belitskii.Spec", "Belitskii.Tables", "Belitskii.Theorems"}));

  const support::Outcome outcome = run_coqchk(shell, ours);
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_THAT(assumptions_in(outcome.out), testing::IsEmpty());
  for (const std::string finding :
       {"Set is predicative", "type-in-type: <none>", "unsafe (co)fixpoints: <none>", "positivity is assumed: <none>"})
    EXPECT_THAT(outcome.out, testing::HasSubstr(finding));
}

TEST(Theorems, CoqchkWouldShowAnAxiomOrAnUnsafeFlag) {
  const support::Shell shell;
  shell.write("Unsafe.v",
              "From Coq Require Classical_Prop.\n"
              "Lemma gap : False. Admitted.\n"
              "Unset Guard Checking. Fixpoint endless (n : nat) : False := endless n. Set Guard Checking.\n"
              "Unset Positivity Checking. Inductive liar := Liar (_ : liar -> False). Set Positivity Checking.\n"
              "Unset Universe Checking. Definition universe := Type. Set Universe Checking.\n");
  ASSERT_EQ(run_coq(shell, "-Q . Scratch Unsafe.v").status, 0);
  EXPECT_THAT(assumptions_in(run_coqchk(shell, {"Scratch.Unsafe"}).out),
              testing::IsSupersetOf({"Coq.Logic.Classical_Prop.classic", "Scratch.Unsafe.gap", "Scratch.Unsafe.endless",
                                     "Scratch.Unsafe.liar", "Scratch.Unsafe.universe"}));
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
