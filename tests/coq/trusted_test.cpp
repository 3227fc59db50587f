// docs/coq.md lists what a verdict rests on, and the driver has no way round that.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/shell.hpp"

namespace {

TEST(Trusted, TheDocsListEachFileWithItsLines) {
  const support::Shell shell;
  const support::Outcome files = shell.run(R"(cd "$SOURCE/proofs/coq"
    wc -l Spec*.v Spelling.v Words*.v Guarantee.v program/trusted/* | awk '{ print $2, $1 }' | sort)");
  const support::Outcome listed = shell.run(R"(sed -nE 's,^\| \[.*\]\(\.\./proofs/coq/(.*)\) \| ([0-9]+) \|.*,\1 \2,p
    s/^\| in all \| ([0-9]),([0-9]+) \|.*/total \1\2/p' "$SOURCE/docs/coq.md" | sort)");
  EXPECT_THAT(files.out, testing::HasSubstr("program/trusted/verdict.ml "));
  EXPECT_EQ(listed.out, files.out);
}

// The modules and the names in the folder's sources that could print, end the run, write to a file or break a type.
std::string escapes(const support::Shell& shell, const std::string& folder) {
  const support::Outcome outcome = shell.run("cd " + folder + R"sh( || exit
    safe='Array|Bool|Buffer|Bytes|Char|Either|Fun|Hashtbl|Int|Lazy|List|Map|Option|Queue|Set|String|Z'
    trusted='File|Native|Verdict|Verified'
    own=$(ls *.ml | sed 's/.ml$//; s/./\u&/' | paste -sd '|')
    in_part='Filename|Gc|Printf|Spool|Sys|Unix'
    parts='Filename.(basename|chop_suffix_opt|concat)|Gc.(allocated_bytes|heap_words|quick_stat)|Printf.sprintf'
    parts+='|Spool.temporary_file|Sys.(file_exists|is_directory|readdir|set_signal|sigvtalrm|time|word_size)'
    parts+='|Unix.(Unix_error|error_message|lstat|setitimer|stat)'
    ocamlfind ocamldep -modules *.ml | cut -d: -f2 | tr ' ' '\n' | grep -vxE "|$safe|$trusted|$own|$in_part"
    grep -howE "($in_part)(\.\w+)?" *.ml | grep -vxE "$parts"
    grep -howE 'external|stdout|(at_)?exit|open_out\w*|input_value|\w*unsafe\w*|Z\.print' *.ml
    grep -howE 'print_(bytes|char|endline|float|int|newline|string)' *.ml
    true)sh");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
  return outcome.out;
}

TEST(Trusted, TheDriverStaysInside) {
  EXPECT_EQ(escapes(support::Shell(), "\"$SOURCE/proofs/coq/program/driver\""), "");
}

TEST(Trusted, AWayRoundWouldShow) {
  const support::Shell shell;
  for (const std::string source : {"let () = print_endline \"\"", "let () = Printf.printf \"\"", "let () = exit 0",
                                   "let n = Obj.magic 0", "external f : int -> int = \"f\"", "module U = Unix",
                                   "let () = Stdlib.flush_all ()", "let () = Sha256.rounds.(0) <- 0"}) {
    shell.write("driver/wrong.ml", source + "\n");
    EXPECT_NE(escapes(shell, "driver"), "") << source;
  }
}

// Gives what OCaml says of some code that is compiled with native.ml.
support::Outcome with_numbers(const std::string& code) {
  const support::Shell shell;
  shell.write("use.ml", code + "\n");
  return shell.run(R"(cp "$SOURCE/proofs/coq/program/trusted/native.ml" .
    ocamlfind ocamlopt -package zarith -linkpkg native.ml use.ml -o use && ./use)");
}

TEST(Trusted, NoNaturalNumberIsNegative) {
  EXPECT_EQ(with_numbers("let _ = (Native.nat 0, Native.natural Z.zero, Native.positive Z.one)").status, 0);
  EXPECT_THAT(with_numbers("let _ = Native.succ (-2)").err, testing::HasSubstr("Native.nat"));
  EXPECT_THAT(with_numbers("let _ = Native.succ (Native.nat max_int)").err, testing::HasSubstr("Overflow"));
  EXPECT_THAT(with_numbers("let _ = Native.natural Z.minus_one").err, testing::HasSubstr("Invalid_argument"));
}

}  // namespace
