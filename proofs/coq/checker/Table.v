(* The checkers of claim table: the rows of the walk must be the table's, in any order. *)
From Coq Require Import BinNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Spelling Words Syntax Row Walk Listing.

Definition no_rows := Summary 0 0 false.
Definition add_summaries (a b : summary) :=
  Summary (N.add (all_rows a) (all_rows b)) (N.add (conditional_rows a) (conditional_rows b)) (parametric a || parametric b).
Definition one_row (r : row) := Summary 1 (N.b2n (has_conditions r)) (has_parameter r).

Section Table.
Context {S : Type} (o : oracle line S) (x : extent).

(* Checks the proof to its end, and hands each row to [use]. *)
Definition fold_rows {T} (use : row -> T -> checked T) (t : T) (ls : S) : located S (T * S) :=
  let n := order (scope_of x) in
  let in_a_space := isSome (space_named x) in
  let start := first_chains n in_a_space in
  let at_row l t ls :=
    let r := row_of start l in
    require spellable n in_a_space r or (Bad_row, ls) in
    let? t' := locate ls (use r t) in Ok (t', ls) in
  let? (t', rest) := fold_walk o in_a_space at_row x t ls in
  let? _ := finish o rest in Ok (t', rest).

Definition spelling (r : row) : string := spell_row letter (order (scope_of x)) (space_named x) r.

(* Hands the spelling of each row to [use], and counts the rows. *)
Definition fold_spellings {T} (use : string -> T -> checked T) (t : T) (ls : S) : located S (T * summary * S) :=
  fold_rows (fun r ts => let? t' := use (spelling r) ts.1 in Ok (t', add_summaries ts.2 (one_row r))) (t, no_rows) ls.

(* The table's file is read beside the proof. *)
Definition check_text {T} (table : reader T) (t : T) (ls : S) : located S summary :=
  let? l := locate ls (open_listing table x t) in
  let? (l', s, rest) := fold_spellings (offer table) l ls in
  let? _ := locate rest (close_listing table l') in Ok s.

(* Row k is written as line k of a spool, which is read back when the proof has ended. Only then is the table's file read. *)
Definition check_spooled {T} (write : nat -> string -> bool) (spool : nat -> option string) (table : reader T) (t : T) (ls : S)
    : located S summary :=
  let? (written, s, rest) := fold_spellings (fun text k => require write k text or lost_row in Ok k.+1) 0 ls in
  locate rest (
    let? l := open_listing table x t in
    let? l' := offer_all table spool written 0 l in
    let? _ := close_listing table l' in Ok s).

End Table.

(* A plain table and its proof as lists, for theorems inside Coq. *)
Definition check_table (sc : scope) (table : seq row) (ls : seq line) : located (seq line) unit :=
  let strike r (others : seq row) := require r \in others or Rows_differ None None in Ok (rem r others) in
  let? (others, rest) := fold_rows listed (Extent sc None None) strike table ls in
  require nilp others or (Rows_differ None None, rest) in Ok tt.

Definition check_lines (x : extent) (file : seq string) (ls : seq line) : located (seq line) summary :=
  check_text listed x (Reader text_file (size file) (fun=> [::])) file ls.
