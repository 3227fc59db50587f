(* What a table's text means. Rows and scopes are given their spellings, so no parser is trusted.
   soundness/Unambiguous.v proves that different rows, and different scopes, are spelled differently. *)
From Coq Require Import BinNat Ascii String DecimalString.
From mathcomp Require Import ssreflect ssrfun ssrbool ssrnat seq.
From Belitskii Require Import Spec SpecSpaces.
Local Open Scope string_scope.
Local Infix "++" := append.

(* A SCOPE of the format. One with no SPACE is plain. *)
Record extent := Extent { scope_of : scope; shard_of : option shard; space_named : option setting }.

Definition classified (x : extent) (table : seq row) :=
  classification_in (odflt plain (space_named x)) (scope_of x) (shard_of x) table.

(** * Rows. [concat] joins strings with a separator. *)

Definition decimal (k : N) := NilEmpty.string_of_uint (N.to_uint k).
Definition digits (k : nat) := NilEmpty.string_of_uint (Nat.to_uint k).

(* The names of a table's parameters: a to z, then p27, p28 and so on. *)
Definition letter (x : name) := if x < 26 then substring x 1 "abcdefghijklmnopqrstuvwxyz" else "p" ++ digits x.+1.

Definition spell_vertices (n : nat) (vertices : seq nat) := concat (if n < 10 then "" else " ") (map digits vertices).
Definition spell_chains (n : nat) (chains : seq (seq nat)) := concat "|" (map (spell_vertices n) chains).

Section Rows.
Variables (spell_name : name -> string) (n : nat) (in_a_space : bool).

Definition spell_factor f :=
  match f with Number k => decimal k | Name x => spell_name x | Power x k => spell_name x ++ "^" ++ digits k end.

Definition spell_monomial (plus : string) m :=
  match m with Plus fs => plus ++ concat "*" (map spell_factor fs) | Minus fs => "-" ++ concat "*" (map spell_factor fs) end.

Definition spell_polynomial (p : polynomial) :=
  if p is first :: others then spell_monomial "" first ++ concat "" (map (spell_monomial "+") others) else "".

Definition spell_condition c :=
  match c with Zero p => spell_polynomial p ++ "=0" | Nonzero p => spell_polynomial p ++ "!=0" end.

Definition spell_arc (a : arc) :=
  (if in_a_space then digits a.1.1 ++ "," ++ digits a.1.2 else spell_vertices n [:: a.1.1; a.1.2]) ++
  (if a.2 is Some x then "=" ++ spell_name x else "").

Definition spell_row (r : row) :=
  (if in_a_space then digits n ++ "x" ++ digits n else spell_chains n (chains r)) ++ ": " ++
  (if extra_arcs r is [::] then "-" else concat "|" (map spell_arc (extra_arcs r))) ++
  (if conditions r is [::] then "" else " where " ++ concat ", " (map spell_condition (conditions r))).

(* The rows that have a spelling: nothing that is joined is empty, and no vertex is above n. *)
Definition filled {T} (good : T -> bool) (items : seq T) := if items is [::] then false else all good items.
Definition spellable_polynomial : polynomial -> bool := filled (fun '(Plus fs | Minus fs) => filled xpredT fs).
Definition spellable_chains : seq (seq nat) -> bool := filled (filled (fun k => k <= n)).

Definition spellable (r : row) :=
  [&& if in_a_space then nilp (chains r) else spellable_chains (chains r),
      all (fun a : arc => (a.1.1 <= n) && (a.1.2 <= n)) (extra_arcs r) &
      all (fun '(Zero p | Nonzero p) => spellable_polynomial p) (conditions r)].

End Rows.

(** * Scopes *)

Definition spell_pairs (pairs : seq ends) :=
  if pairs is [::] then "-" else concat "," [seq digits p.1 ++ "<" ++ digits p.2 | p <- pairs].

Definition spell_setting (S : setting) :=
  "space " ++ match space_of S with Nilpotent => "nilpotent" | Dual => "dual" | Square => "square" end ++
  (if poset_of S is Some pairs then " poset " ++ spell_pairs pairs else "").

Definition spell_extent (x : extent) :=
  let: Extent (Scope n connected partition) shard space := x in
  digits n ++ (if connected then " connected" else " all") ++
  (if shard is Some (Shard i k cut) then " shard " ++ decimal i ++ "/" ++ decimal k ++ " cut " ++ digits cut else "") ++
  (if partition is Some chains then " partition " ++ spell_chains n chains else "") ++
  (if space is Some named then " " ++ spell_setting named else "").

(* The format has no scope with both a partition and a SPACE. *)
Definition spellable_extent (x : extent) :=
  if only_partition (scope_of x) is Some chains then spellable_chains (order (scope_of x)) chains && ~~ space_named x else true.

(** * Files. A file is the list of its lines, without their LFs. *)

(* A space, a tab or a CR. *)
Definition blank (c : ascii) := [|| c =? " ", c =? "009" | c =? "013"]%char.

(* A line without its comment, and then without the blanks at its end. *)
Fixpoint content (line : string) : string :=
  if line is String c rest then
    if (c =? "#")%char then "" else let kept := content rest in if (kept =? "") && blank c then "" else String c kept
  else "".

(* Each run of blanks becomes one space. *)
Fixpoint squeeze (line : string) : string :=
  if line is String c rest then
    let later := squeeze rest in if blank c then (if String.prefix " " later then later else " " ++ later) else String c later
  else "".

Definition significant (file : seq string) := [seq line <- map content file | ~~ (line =? "")].

Definition is_scope_line (x : extent) (line : string) := squeeze line =? "scope " ++ spell_extent x.
Definition needs_no_line (x : extent) := if x is Extent (Scope _ true None) None None then true else false.

(* The lines that are rows, if the file has the scope x. *)
Definition row_lines (x : extent) (file : seq string) : option (seq string) :=
  let lines := significant file in
  if is_scope_line x (head "" lines) then Some (behead lines) else if needs_no_line x then Some lines else None.

Definition spells (x : extent) (table : seq row) (file : seq string) :=
  let n := order (scope_of x) in
  all (spellable n (space_named x)) table /\ row_lines x file = Some (map (spell_row letter n (space_named x)) table).

(* The file's lines are the spellings of a table that is a classification. *)
Definition classifying_text (x : extent) (file : seq string) := exists2 table, spells x table file & classified x table.
