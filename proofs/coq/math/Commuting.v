(* The commuting pairs of a Lie algebra, from the ranks of its functionals. Both count the pairs (a, l) with l([a, -]) = 0. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop ssralg finalg zmodp matrix mxalgebra.
From Belitskii Require Import SpecOrbits Kernel.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Commuting.
Variables (F : finFieldType) (d : nat) (c : 'I_d -> 'I_d -> 'I_d -> Z).
Implicit Types a b l : 'rV[F]_d.

Lemma commuting_centralizers : commuting_pairs c F = (\sum_(a : 'rV[F]_d) #|[set b | lie_bracket c a b == 0%R]|)%N.
Proof.
rewrite /commuting_pairs -sum1dep_card.
under [RHS]eq_bigr do rewrite -sum1dep_card.
by rewrite pair_big_dep.
Qed.

Theorem commuting_ranks : commuting_pairs c F = (\sum_(l : 'rV[F]_d) #|F| ^ (d - form_rank c l))%N.
Proof.
pose ad a := \matrix_(j, k) \sum_i a 0 i * from_Z (c i j k).
have bracketE a b : lie_bracket c a b = b *m ad a.
  apply/rowP => k; rewrite !mxE exchange_big; apply: eq_bigr => j _; rewrite mxE mulr_sumr.
  by apply: eq_bigr => i _; rewrite mulrCA mulrA.
rewrite commuting_centralizers; transitivity (\sum_a \sum_(l : 'rV_d | (l *m (ad a)^T == 0)%R) 1)%N.
  apply: eq_bigr => a _; rewrite sum1dep_card card_kernel mxrank_tr -card_kernel.
  by apply: eq_card => b; rewrite !inE bracketE.
rewrite (exchange_big_dep xpredT) //=; apply: eq_bigr => l _; rewrite -card_kernel -sum1dep_card; apply: eq_bigl => a.
congr (_ == 0); apply/rowP => j; rewrite !mxE.
under eq_bigr do rewrite !mxE mulr_sumr.
under [RHS]eq_bigr do rewrite mxE mulr_sumr.
by rewrite exchange_big; apply: eq_bigr => i _; apply: eq_bigr => k _; rewrite mulrCA.
Qed.

End Commuting.
