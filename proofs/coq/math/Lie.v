(* The states of docs/count-certificates.md, and their averages. All states of one proof live in one space, with the basis
   e_0 to e_d: a vector that a state does not use changes no average. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix mxalgebra rat.
From Belitskii Require Import SpecOrbits.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Lie.
Variables (F : finFieldType) (d : nat).
Local Notation V := 'rV[F]_d.+1.
Implicit Types (a b c l x : V) (br : V -> V -> V).

(* Past d, both are zero. *)
Definition basis (i : nat) : V := \row_k (k == i :> nat)%:R.
Definition entry a (i : nat) : F := \sum_k a 0 k * (k == i :> nat)%:R.

(* The value of the functional l at a. *)
Definition pairing l a : F := \sum_k l 0 k * a 0 k.

Definition wedge a b (i j : nat) := entry a i * entry b j - entry a j * entry b i.

(* The bracket with these structure constants. They may come in any order, and repeat. *)
Definition lie (C : Type) (value : C -> F) (ts : seq (constant C)) a b : V :=
  \sum_(t <- ts) (value (amount t) * wedge a b (first t) (second t)) *: basis (target t).

Record is_state br : Prop := IsState {
  right_linear : forall a, linear (br a);
  antisymmetric : forall a b, br a b = - br b a;
  alternating : forall a, br a a = 0;
  zero_central : forall a, br (basis 0) a = 0;
  jacobi : forall a b c, br a (br b c) = br (br a b) c + br b (br a c);
  ad_nilpotent : forall x a, exists k, iter k (br x) a = 0
}.

Definition gram (form : V -> V -> F) : 'M[F]_d.+1 := \matrix_(i, j) form (basis i) (basis j).
Definition rank_at br l := \rank (gram (fun a b => pairing l (br a b))).

(* The format's y/q^2 is u^2. *)
Definition average (u : rat) br : rat := (\sum_(l | entry l 0 == 1) u ^+ rank_at br l) / #|F|%:R ^+ d.

End Lie.
