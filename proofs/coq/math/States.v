(* The ways in which the rules make one state from another. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix.
From Belitskii Require Import Lie Vectors Rank.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section States.
Variables (F : finFieldType) (d : nat).
Local Notation V := 'rV[F]_d.+1.
Local Notation basis := (basis F d).
Implicit Types (a b l : V) (f : V -> V) (br : V -> V -> V) (P : pred nat).

(* The terms that have only vectors in P. *)
Definition restrict P br a b := only P (br (only P a) (only P b)).

(* The quotient by e_z - c e_0. *)
Definition substitute z (c : F) a := entry a z *: (c *: basis 0 - basis z) + a.
Definition quotient z c br a b := substitute z c (br a b).

Definition central br z := forall a, br (basis z) a = 0.

Lemma substitute_linear z c : linear (substitute z c).
Proof. by move=> k a b; rewrite /substitute entry_linear scalerDl [k *: (_ + a)]scalerDr scalerA addrACA. Qed.

Variable br : V -> V -> V.
Hypothesis state : is_state br.

Lemma left_linear b : linear (br^~ b).
Proof. by move=> c x y; rewrite !(antisymmetric state _ b) (right_linear state) opprD scalerN. Qed.

Lemma central_right z a : central br z -> br a (basis z) = 0.
Proof. by move=> center; rewrite (antisymmetric state) center oppr0. Qed.

Lemma state_form l : bilinear_form (fun a b => pairing l (br a b)).
Proof. by split=> w c a b; rewrite ?(left_linear w) ?(right_linear state) pairing_linear. Qed.

(* [into] maps onto a subalgebra, and [back] loses only what is central there. *)
Theorem subquotient_state (into back : V -> V) br' : linear into -> linear back -> (forall a, br (into (basis 0)) a = 0) ->
  (forall a b, br' a b = back (br (into a) (into b))) ->
  (forall x a b, br (into x) (into (br' a b)) = br (into x) (br (into a) (into b))) -> is_state br'.
Proof.
move=> into_linear back_linear center E closed; split.
- by move=> x c a b; rewrite !E into_linear (right_linear state) back_linear.
- by move=> a b; rewrite !E -(linear_opp back_linear) -(antisymmetric state).
- by move=> a; rewrite E (alternating state) linear_zero.
- by move=> a; rewrite E center linear_zero.
- move=> a b c; rewrite (E a (br' b c)) (E (br' a b)) (E b (br' a c)) (antisymmetric state (into (br' a b))) !closed.
  by rewrite -(antisymmetric state) -(linear_add back_linear) -(jacobi state).
move=> x a; have [k nil] := ad_nilpotent state (into x) (into a); exists k.+1.
suff step : br (into x) (into (iter k (br' x) a)) = iter k.+1 (br (into x)) (into a).
  by rewrite iterS E step iterS nil (linear_zero (right_linear state _)) linear_zero.
by elim: k {nil} => // k IH; rewrite [in LHS]iterS closed IH.
Qed.

Corollary same_state br' : br' =2 br -> is_state br'.
Proof.
move=> same; apply: (@subquotient_state id id) => //; first exact: zero_central.
by move=> x a b; rewrite same.
Qed.

Corollary isomorphic_state br' f (s : F) : linear f -> injective f -> f (basis 0) = s *: basis 0 ->
  (forall a b, f (br' a b) = br (f a) (f b)) -> is_state br'.
Proof.
move=> f_linear f_inj fixes E; apply: (@subquotient_state f (invF f_inj)) => //.
- by move=> c a b; apply: (f_inj); rewrite f_linear !f_invF.
- by move=> a; rewrite fixes (linear_scale (left_linear a)) (zero_central state) scaler0.
- by move=> a b; rewrite -E invF_f.
by move=> x a b; rewrite E.
Qed.

Corollary restrict_state P : (forall a b, restrict P br a b = br (only P a) (only P b)) -> is_state (restrict P br).
Proof.
move=> closed; apply: (@subquotient_state (only P) (only P)) => //; try exact: dilate_linear.
  by move=> a; rewrite /only dilate_basis (linear_scale (left_linear a)) (zero_central state) scaler0.
by move=> x a b; rewrite -(closed a b) /restrict only_twice.
Qed.

Corollary quotient_state z c : central br z -> is_state (quotient z c br).
Proof.
move=> center; apply: (@subquotient_state id (substitute z c)) => //; [exact: substitute_linear | exact: zero_central |].
move=> x a b; rewrite /quotient /substitute !(right_linear state) (linear_opp (right_linear state x)).
by rewrite (central_right _ center) (central_right _ (zero_central state)) scaler0 subrr scaler0 add0r.
Qed.

End States.
