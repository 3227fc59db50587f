(* A canonical matrix is indecomposable exactly when its graph is connected. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Action Cycles Blocks Canonical Paper.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Indecomposable.
Variables (F : fieldType) (n : nat).
Implicit Types (A C : 'M[F]_n) (i j : 'I_n).

Definition component A i : pred 'I_n := joined (fun p => A.[p] != 0) i.

Lemma component_sum A i : direct_sum (component A i) A.
Proof. by apply/direct_sumP => k l nz; apply/eqP; apply: (joined_link i (p := (k, l))). Qed.

Lemma component_part A part i j : direct_sum part A -> component A i j -> part i = part j.
Proof. by move=> /direct_sumP dA; apply: joined_constant => p /dA/eqP. Qed.

(* A canonical matrix splits wherever one of its conjugates does. *)
Lemma canonical_splits S g A C part : g <> GroupD -> admissible S A -> canonical_in S g A ->
  similar_in S g A C -> direct_sum part C -> direct_sum part A.
Proof.
move=> notD aA can sim /(canonical_within notD (similar_admissible sim aA))[E [simE dE canE]].
by rewrite (canonical_unique notD aA can canE (similar_in_trans sim simE)).
Qed.

Theorem indecomposable_iff_connected A : strictly_upper A -> canonical A -> indecomposable A <-> connected A.
Proof.
move=> /strict_admissible aA /canonical_plain can; split=> [whole i j | conn C part /similar_plain sim dC i j].
  have /similar_plain refl := similar_in_refl GroupB aA.
  by rewrite -/(component A i j) (whole A _ refl (@component_sum A i) j i); apply: joined_refl.
by apply: component_part (conn i j); apply: canonical_splits aA can sim dC.
Qed.

End Indecomposable.
