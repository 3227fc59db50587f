(* SpecMatrices.v is not vacuous. Over the rational numbers, it accepts a right form and a right "not similar", and it rejects a
   form that is not canonical, a form in another orbit, and a wrong answer to a comparison, in either direction. *)
From Coq Require Import BinNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div fintype bigop ssralg ssrnum rat matrix.
From Belitskii Require Import Spec SpecSpaces SpecMatrices Action Canonical Syntax Matrices MatricesSound.
Import GRing.Theory.

(* A proof as a list. *)
Inductive item := Common of line | Own of matrix_line | Written of given.

Definition matrix_first (s : seq item) := (if s is Written M :: _ then M else Given [::] [::], behead s).
Definition from_list : source (seq item) :=
  Source (Oracle (fun s => if s is Common l :: _ then l else Other) behead) (fun s => if s is Own l :: _ then l else Unexpected)
    matrix_first matrix_first id.

Definition number (k : N) : polynomial := [:: Plus [:: Number k]].
Definition upper2 (a b d : N) := Given [:: [:: number a; number b]; [:: number 0; number d]] (number 1).

(* The 2 x 2 matrix whose only nonzero entry is k, in the corner. *)
Definition corner (k : N) := upper2 0 k 0.
Definition over_Q (g : group) := Header g 0 [::] 2 plain.
Definition always {T} (answer : T) : cases T := [:: ([::], Some answer)].

Definition by_diagonal (d : N) := [:: Written (upper2 1 0 d); Own Conjugate].
Definition form_proof (k d : N) := Written (corner k) :: by_diagonal d ++ [:: Common (At (1, 2) (Keep [:: ((1, 2), number 1)]))].

Theorem right_form : reduction (over_Q GroupB) (corner 2) (always (corner 1)).
Proof.
pose steps := Own (Case None) :: form_proof 1 2 ++ [:: Common EndLine].
by apply: (@check_reduction_sound _ from_list _ [::] _ [::] steps); vm_compute.
Qed.

Theorem right_dissimilar : comparison (over_Q GroupU) (corner 2) (corner 1) (always false).
Proof.
pose steps := Own (Case (Some false)) :: form_proof 2 1 ++ form_proof 1 1 ++ [:: Own (Differ (1, 2)); Common EndLine].
by apply: (@check_comparison_sound _ from_list _ [::] _ _ [::] [::] steps); vm_compute.
Qed.

Theorem right_similar : comparison (over_Q GroupB) (corner 2) (corner 1) (always true).
Proof.
pose steps := Own (Case (Some true)) :: by_diagonal 2 ++ [:: Common EndLine].
by apply: (@check_comparison_sound _ from_list _ [::] _ _ [::] [::] steps); vm_compute.
Qed.

Local Open Scope ring_scope.

Definition no_names : name -> rat := fun=> 0.

Lemma rationals_interpret g : interprets (over_Q g) no_names.
Proof. by split=> [k|]; [rewrite Num.Theory.pnatr_eq0 dvd0n | apply: big_nil]. Qed.

Lemma number_value (v : name -> rat) k : value v (number k) = (N.to_nat k)%:R.
Proof. by rewrite /value big_seq1 /= big_seq1. Qed.

Lemma corner_defined k : defined no_names (corner k).
Proof. by rewrite /defined number_value oner_neq0. Qed.

Lemma always_answers {v : name -> rat} {T} {right : T -> Prop} {a} : answers v right (always a) -> right a.
Proof. by case=> _ /(_ _ (or_introl erefl) isT). Qed.

Lemma only_one_form k : reduction (over_Q GroupB) (corner 2) (always (corner k)) -> N.to_nat k = 1%nat.
Proof.
move=> claim; have [aA /always_answers[_ sim can]] := claim _ _ (rationals_interpret _) (corner_defined _).
have [_ /always_answers[_ sim1 can1]] := right_form _ _ (rationals_interpret _) (corner_defined _).
have notD : GroupB <> GroupD by [].
have /matrixP/(_ ord0 ord_max) := differ_rule notD aA sim can sim1 can1 (similar_in_refl _ aA).
by rewrite !mxE /= !number_value !divr1 => /eqP; rewrite Num.Theory.eqr_nat => /eqP.
Qed.

Theorem noncanonical_form_fails : ~ reduction (over_Q GroupB) (corner 2) (always (corner 2)).
Proof. by move/only_one_form. Qed.

Theorem other_orbit_fails : ~ reduction (over_Q GroupB) (corner 2) (always (corner 0)).
Proof. by move/only_one_form. Qed.

Lemma only_one_answer g k l : comparison (over_Q g) (corner k) (corner l) (always true) ->
  ~ comparison (over_Q g) (corner k) (corner l) (always false).
Proof.
move=> yes no; have [[in_Q dk] dl] := (rationals_interpret g, corner_defined k, corner_defined l).
by have [+ _] := always_answers (no _ _ in_Q dk dl); move/(_ ((always_answers (yes _ _ in_Q dk dl)).2 isT)).
Qed.

Theorem wrong_dissimilar_fails : ~ comparison (over_Q GroupB) (corner 2) (corner 1) (always false).
Proof. exact: only_one_answer right_similar. Qed.

Theorem wrong_similar_fails : ~ comparison (over_Q GroupU) (corner 2) (corner 1) (always true).
Proof. by move/only_one_answer/(_ right_dissimilar). Qed.
