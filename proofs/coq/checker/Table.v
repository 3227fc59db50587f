(* The checkers of claim table: the rows of the walk must be the table's, in any order. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Spelling Syntax Row Walk Listing.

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

(* The table's file is read beside the proof. *)
Definition check_text {T} (table : reader T) (t : T) (ls : S) : located S unit :=
  let? l := locate ls (open_listing table x t) in
  let? (l', rest) := fold_rows (fun r => offer table (spelling r)) l ls in
  locate rest (close_listing table l').

(* The rows are written to a spool, which is read back when the proof has ended. Only then is the table's file read. *)
Definition check_spooled {W U T} (write : string -> W -> W) (w : W) (rewind : W -> U) (spool : oracle (option string) U)
    (table : reader T) (t : T) (ls : S) : located S unit :=
  let? (w', rest) := fold_rows (fun r w => Ok (write (spelling r) w)) w ls in
  locate rest (
    let? l := open_listing table x t in
    let? l' := offer_all table spool (fuel table) (rewind w') l in
    close_listing table l').

End Table.

(* A plain table and its proof as lists, for theorems inside Coq. *)
Definition check_table (sc : scope) (table : seq row) (ls : seq line) : located (seq line) unit :=
  let strike r (others : seq row) := require r \in others or Rows_differ None None in Ok (rem r others) in
  let? (others, rest) := fold_rows listed (Extent sc None None) strike table ls in
  require nilp others or (Rows_differ None None, rest) in Ok tt.

Definition check_lines (x : extent) (file : seq string) (ls : seq line) : located (seq line) unit :=
  check_text listed x (Reader text_file (size file) (fun=> [::])) file ls.
