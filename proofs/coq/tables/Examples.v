(* The specification is not vacuous: for n = 3 it accepts the right table, and over every field it rejects each way of being
   wrong: a row too few, a row too many, and a row twice. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssralg.
From Coq Require Import BinNums.
From Belitskii Require Import Spec Syntax FormSound TableSound Members.

(* 123: - and 123: 13 *)
Definition jordan_block := Row [:: [:: 1; 2; 3]] [::] [::].
Definition with_corner := Row [:: [:: 1; 2; 3]] [:: ((1, 3), None)] [::].

Definition unit_term (e : ends) : seq term := [:: (e, [:: Plus [:: Number (Npos xH)]])].
Definition keep_line (e : ends) := At e (Keep (unit_term e)).
Definition remove_corner := At (1, 3) (Remove (unit_term (2, 3))).

Theorem n3_classification : classification (connected_scope 3) [:: jordan_block].
Proof.
apply: (@check_table_sound _ _ [:: keep_line (2, 3); keep_line (1, 2); keep_line (1, 2); remove_corner; EndLine]).
by_computation.
Qed.

Theorem missing_row_fails (F : fieldType) : ~ classifies F (connected_scope 3) [::].
Proof.
pose A := member F 3 jordan_block; have [[sound _] _] := n3_classification F A.
by move=> /(_ A)[[_ []]] //; apply: sound; exists jordan_block; [left | apply: member_matches].
Qed.

Theorem extra_row_fails (F : fieldType) : ~ classifies F (connected_scope 3) [:: jordan_block; with_corner].
Proof.
apply: (@noncanonical_refutes _ _ _ with_corner) => //; first by right; left.
apply: (@check_noncanonical_sound _ _ [:: remove_corner; EndLine]); by_computation.
Qed.

Theorem repeated_row_fails (F : fieldType) : ~ classifies F (connected_scope 3) [:: jordan_block; jordan_block].
Proof.
have m := @member_matches F 3 jordan_block erefl.
by move=> /(_ (member F 3 jordan_block))[_ /(_ 0 1 _ _ erefl erefl m m)].
Qed.
