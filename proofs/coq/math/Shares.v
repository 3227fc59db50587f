(* What the sum of a count's walk is, how it gives a shard's share, and that the shares add up to the whole number. *)
From Coq Require Import BinNat BinInt.
From Coq Require Znat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop binomial ssralg finalg matrix.
From Belitskii Require Import Spec SpecSpaces SpecCounts Cycles Shards Forms Classes Forest Components.
Set Implicit Arguments.
Unset Strict Implicit.

Section Shares.
Variables (F : finFieldType) (n : nat) (S : setting).
Implicit Types (A : 'M[F]_n) (only_connected : bool).

Definition walked only_connected sh A := (only_connected ==> connectedb A) && in_shard S sh A.

(* The sum of the weights of a walk. *)
Definition walk_sum only_connected sh := \sum_(A in forms F n S GroupB | walked only_connected sh A) #|F|.-1 ^ #|forest_arc A|.

Theorem walk_sumE only_connected sh : walk_sum only_connected sh = #|[set A in forms F n S GroupU | walked only_connected sh A]|.
Proof.
symmetry; apply: forest_sum => A C same; congr ((_ ==> _) && _).
  by do 2!apply: eq_forallb => ?; apply: eq_joined.
by case: sh => // -[? ? ?]; rewrite /= /hash (eq_map same).
Qed.

Theorem walk_all : walk_sum false None = class_number_in F n S.
Proof. by rewrite walk_sumE class_number_forms; apply: eq_card => A; rewrite in_set andbT. Qed.

Definition shared only_connected sh A :=
  if only_connected && ~~ connectedb A then N.eqb (shard_index sh) (Npos xH) else in_shard S (Some sh) A.

Definition share only_connected sh := [set A in forms F n S GroupU | shared only_connected sh A].

Lemma shareP only_connected sh A :
  A \in share only_connected sh <-> [/\ in_space S A, canonical_in S GroupU A & in_share S only_connected sh A].
Proof.
have same : shared only_connected sh A <-> in_share S only_connected sh A.
  rewrite /shared /in_share /is_true; have := N.eqb_eq (shard_index sh) (Npos xH).
  by case: only_connected => //; case: connectedP => conn; rewrite [_ && _]/=; tauto.
by split=> [/setIdP[/formsP[] // ? ? /same] | [? ? /same ?]] //; apply/setIdP; split=> //; apply/formsP.
Qed.

Lemma card_share only_connected sh : #|share only_connected sh| = walk_sum only_connected (Some sh) +
  (only_connected && N.eqb (shard_index sh) (Npos xH)) * #|[set A in forms F n S GroupU | ~~ connectedb A]|.
Proof.
rewrite walk_sumE -!sum1dep_card !big_mkcondr big_distrr -big_split; apply: eq_bigr => A _; rewrite /shared /walked.
by case: only_connected; case: (connectedb A); case: (N.eqb _ _); case: (in_shard _ _ _).
Qed.

Lemma sum_shares only_connected K cut : 0 < K ->
  \sum_(k < K) #|share only_connected (Shard (N.of_nat k.+1) (N.of_nat K) cut)| = class_number_in F n S.
Proof.
move=> positive; under eq_bigr do rewrite -sum1dep_card.
rewrite class_number_forms -sum1_card (exchange_big_dep (mem (forms F n S GroupU))) => [|k A _ /andP[] //].
apply: eq_bigr => A inside; rewrite /shared [A \in _]inside; case: (_ && _).
  by rewrite (big_pred1 (Ordinal positive)) // => -[[|k] lt] //=; case: (Pos.of_succ_nat k).
by have [k lt only] := one_shard S cut A positive; rewrite (big_pred1 (Ordinal lt)) // => l; apply: only.
Qed.

End Shares.

Theorem walk_connected F s n : walk_sum F n (Setting s None) true None = connected_forms F s n.
Proof. by rewrite walk_sumE; apply: eq_card => A; rewrite [LHS]in_set [RHS]in_set /walked andbT. Qed.

Lemma share_claimP S n only_connected sh T :
  share_claim S n only_connected sh T <-> forall F, Z.of_nat #|share F n S only_connected sh| = total_value F T.
Proof.
split=> claim F; last by exists (share F n S only_connected sh); [apply: shareP | apply: claim].
by have [X same <-] := claim F; congr Z.of_nat; apply: eq_card => A; apply/idP/idP => [/shareP/same | /same/shareP].
Qed.

(** The shares of shards that cover add up. *)
Theorem shares_add_up S n only_connected K cut (part : nat -> total) T : 0 < K ->
  (forall k, k < K -> share_claim S n only_connected (Shard (N.of_nat k.+1) (N.of_nat K) cut) (part k)) ->
  (forall F, total_value F T = \big[Z.add/Z0]_(k < K) total_value F (part k)) -> count_claim S n T.
Proof.
move=> positive each sum F; rewrite sum -(sum_shares F n S only_connected cut positive).
rewrite (big_morph Z.of_nat Znat.Nat2Z.inj_add (erefl : Z.of_nat 0 = Z0)).
by apply: eq_bigr => k _; have /share_claimP := each k (ltn_ord k).
Qed.
