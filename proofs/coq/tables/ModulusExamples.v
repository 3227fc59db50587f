(* A claim with a modulus is not vacuous. It speaks of each root, and of nothing else. The modulus here is z^2 - 4, whose
   roots 2 and -2 are rational, and the matrix has z in its corner. *)
From Coq Require Import BinNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg ssrnum rat matrix.
From Belitskii Require Import Spec SpecSpaces SpecMatrices Syntax Matrices DenominatorSound MatricesSound MatrixExamples.
Import GRing.Theory.

Definition z : polynomial := [:: Plus [:: Name 0]].
Definition z_minus_2 : polynomial := [:: Plus [:: Name 0]; Minus [:: Number 2]].
Definition with_root (g : group) := Header g 0 [:: Plus [:: Power 0 2]; Minus [:: Number 4]] 2 plain.
Definition corner_z := Given [:: [:: number 0; z]; [:: number 0; number 0]] (number 1).

Definition keep_corner := Common (At (1, 2) (Keep [:: ((1, 2), number 1)])).

Theorem modulus_form : reduction (with_root GroupB) corner_z (always (corner 1)).
Proof.
pose G := Given [:: [:: number 1; number 0]; [:: number 0; z]] (number 1).
pose steps := [:: Own (Case None); Written (corner 1); Written G; Own Conjugate; keep_corner; Common EndLine].
by apply: (@check_reduction_sound _ from_list _ [:: 0] _ [::] steps); vm_compute.
Qed.

Theorem modulus_comparison :
  comparison (with_root GroupU) corner_z (corner 2) [:: ([:: Zero z_minus_2], Some true); ([:: Nonzero z_minus_2], Some false)].
Proof.
pose own_form M := Written M :: by_diagonal 1 ++ [:: keep_corner].
pose steps := [:: Common (Bare (Split z_minus_2)); Own (Case (Some true))] ++ by_diagonal 1 ++
  Own (Case (Some false)) :: own_form corner_z ++ own_form (corner 2) ++ [:: Own (Differ (1, 2)); Common EndLine].
by apply: (@check_comparison_sound _ from_list _ [:: 0] _ _ [::] [::] steps); vm_compute.
Qed.

Local Open Scope ring_scope.

(* So [check_reduction_applicable] and [check_comparison_applicable] apply to some field. *)
Theorem rationals_infinite : infinite [the fieldType of rat : Type].
Proof. by exists (fun k => k%:R) => k l /eqP; rewrite Num.Theory.eqr_nat => /eqP. Qed.

Definition z_is (x : rat) : name -> rat := fun=> x.
Local Notation matrix_at x := (given_value (with_root GroupB) (z_is x)).

Lemma root_interprets g x : x ^+ 2 = 4%:R -> interprets (with_root g) (z_is x).
Proof.
move=> root; split; first exact: (rationals_interpret g).1.
by rewrite /value big_cons big_seq1 /= !big_seq1 /= root subrr.
Qed.

Lemma over_one_defined x rows : defined (z_is x) (Given rows (number 1)).
Proof. by rewrite /defined number_value oner_neq0. Qed.

Theorem form_at_each_root x : x = 2%:R \/ x = - 2%:R ->
  similar_in plain GroupB (matrix_at x corner_z) (matrix_at x (corner 1)) /\ canonical_in plain GroupB (matrix_at x (corner 1)).
Proof.
move=> root; have square : x ^+ 2 = 4%:R by case: root => ->; rewrite ?sqrrN -natrX.
by have [_ /always_answers[]] := modulus_form _ _ (root_interprets _ _ square) (over_one_defined _ _).
Qed.

(* Then z may be 0. *)
Theorem form_fails_without_modulus : ~ reduction (over_Q GroupB) corner_z (always (corner 1)).
Proof.
move=> /(_ _ _ (rationals_interpret _) (over_one_defined 0 _))[_ /always_answers[_ [G _ +] _]].
have -> : given_value (over_Q GroupB) no_names corner_z = 0.
  apply/matrixP => -[[|[|//]] ?] [[|[|//]] ?]; rewrite !mxE /= ?number_value ?mul0r //.
  by rewrite /value big_seq1 /= big_seq1 mul0r.
by rewrite /conjugate mulmx0 mul0mx => /matrixP/(_ ord0 ord_max); rewrite !mxE /= !number_value.
Qed.

Definition similar_at (x : rat) := similar_in plain GroupU (matrix_at x corner_z) (matrix_at x (corner 2)).

Lemma answer_at {cs} (claim : comparison (with_root GroupU) corner_z (corner 2) cs) x : x ^+ 2 = 4%:R ->
  answers (z_is x) (fun yes : bool => similar_at x <-> yes) cs.
Proof. by move=> root; apply: claim (root_interprets _ _ root) (over_one_defined _ _) (over_one_defined _ _). Qed.

Lemma two_is_root : 2%:R ^+ 2 = 4%:R :> rat. Proof. by rewrite -natrX. Qed.
Lemma minus_two_is_root : (- 2%:R) ^+ 2 = 4%:R :> rat. Proof. by rewrite sqrrN two_is_root. Qed.

Theorem similar_at_one_root : similar_at 2%:R /\ ~ similar_at (- 2%:R).
Proof.
have difference x : value (z_is x) z_minus_2 = x - 2%:R by rewrite /value big_cons big_seq1 /= !big_seq1.
split.
  have [_ /(_ _ (or_introl erefl))] := answer_at modulus_comparison _ two_is_root.
  by rewrite /= difference subrr eqxx => /(_ isT)[_]; apply.
have [_ /(_ _ (or_intror (or_introl erefl)))] := answer_at modulus_comparison _ minus_two_is_root.
by rewrite /= difference => /(_ isT)[no _] /no.
Qed.

Theorem similar_fails_at_other_root : ~ comparison (with_root GroupU) corner_z (corner 2) (always true).
Proof. by move/answer_at/(_ _ minus_two_is_root)/always_answers => [_ /(_ isT)/similar_at_one_root.2]. Qed.

Theorem dissimilar_fails_at_one_root : ~ comparison (with_root GroupU) corner_z (corner 2) (always false).
Proof. by move/answer_at/(_ _ two_is_root)/always_answers => [/(_ similar_at_one_root.1)]. Qed.
