(* The hypothesis on a spool can be met, in the way that the program meets it: the spool is the lines that its file holds in the
   end, and writing line k succeeds only with that line's text. *)
From Coq Require Import String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Spelling Syntax Statements ListingSound Examples.
Local Open Scope string_scope.

Definition spool_of (kept : seq string) := (fun k text => List.nth_error kept k == Some text, List.nth_error kept).

Theorem spool_meets_hypothesis kept write read k text :
  Some (spool_of kept) = Some (write, read) -> write k text = true -> read k = Some text.
Proof. by case=> <- <- /eqP. Qed.

Definition n3_through (kept : seq string) :=
  let proof := [:: keep_line (2, 3); keep_line (1, 2); keep_line (1, 2); remove_corner; EndLine] in
  let scope := Extent (connected_scope 3) None None in
  passes (state_table listed (Some (spool_of kept)) (List.nth_error [:: "123: -"]) 1 (fun=> [::]) scope proof).

Theorem spool_must_keep_rows : n3_through [:: "123: -"] && ~~ n3_through [::].
Proof. by vm_compute. Qed.
