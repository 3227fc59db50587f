(* Every matrix lies in exactly one of K shards, so the tables of all the shards together are a table for the whole scope. *)
From Coq Require Import BinNat.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg matrix zify.
From Belitskii Require Import Spec SpecSpaces.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lists.
Variables (F : fieldType) (n : nat).
Implicit Types P Q R : 'M[F]_n -> Prop.

Lemma lists_iff P Q table : lists P table -> (forall A, P A <-> Q A) -> lists Q table.
Proof. by move=> listed same A; rewrite -same. Qed.

Lemma lists_nil P : (forall A, ~ P A) -> lists P [::].
Proof. by move=> none A; split=> [|[] //]; split=> [[] | /none]. Qed.

Lemma lists_cat P Q s t : lists P s -> lists Q t -> (forall A, P A -> ~ Q A) -> lists (fun A => P A \/ Q A) (s ++ t).
Proof.
move=> + + apart A => /(_ A)[in_s once_s] /(_ A)[in_t once_t]; split.
  rewrite -in_s -in_t; split=> [[r /List.in_app_iff[]] | [] [r inside]]; [by left; exists r | by right; exists r | |];
  by exists r => //; apply/List.in_app_iff; auto.
have place k r : List.nth_error (s ++ t) k = Some r -> matches r A ->
    (P A /\ List.nth_error s k = Some r) \/ [/\ Q A, length s <= k & List.nth_error t (k - length s) = Some r].
  case: (ltnP k (length s)) => [/ltP lt | le]; [rewrite List.nth_error_app1 | rewrite List.nth_error_app2; last exact/leP];
  move=> // at_k m; have inside := List.nth_error_In _ _ at_k.
    by left; split=> //; apply/in_s; exists r.
  by right; split=> //; apply/in_t; exists r.
move=> k l r r' /place at_k /place at_l m m'.
case: (at_k m) (at_l m') => [[/apart no first] | [yes le first]] [[/apart no' second] | [yes' le' second]] //.
  exact: once_s first second m m'.
by have := once_t _ _ _ _ first second m m'; lia.
Qed.

End Lists.

(* The shard k + 1 of K. *)
Definition nth_shard (K cut k : nat) := Some (Shard (N.of_nat k.+1) (N.of_nat K) cut).

Lemma one_shard (F : fieldType) n S K cut (A : 'M[F]_n) : 0 < K ->
  exists2 k, k < K & forall l, in_shard S (nth_shard K cut l) A = (l == k).
Proof.
move=> positive; have /(N.mod_lt (hash S cut A)) : N.of_nat K <> N0 by lia.
by rewrite /in_shard /nth_shard; move: (N.modulo _ _) => h lt; exists (N.to_nat h) => [|l]; lia.
Qed.

(** The cover of shards. *)
Theorem shards_cover S s cut (tables : seq (seq row)) (K := size tables) : 0 < K ->
  (forall k, k < K -> classification_in S s (nth_shard K cut k) (nth [::] tables k)) ->
  classification_in S s None (flatten tables).
Proof.
move=> positive each F; pose wanted k (A : 'M[F]_(order s)) :=
  [/\ in_space S A, canonical_in S GroupB A, in_scope A & in_shard S (nth_shard K cut k) A].
suff /(_ K (leqnn K)) : forall m, m <= K -> lists (fun A => exists2 k, k < m & wanted k A) (flatten (take m tables)).
  rewrite take_size => /lists_iff; apply=> A; split=> [[k _ []] // | [? ? ? _]].
  by have [k lt only] := one_shard S cut A positive; exists k => //; split; rewrite ?only.
elim=> [_ | m IH lt]; first by rewrite take0; apply: lists_nil => A [].
rewrite (take_nth [::] lt) flatten_rcons; apply: lists_iff (lists_cat (IH (ltnW lt)) (each m lt F) _) _ => A.
  case=> k + [_ _ _ +] [_ _ _]; have [l _ only] := one_shard S cut A positive.
  by rewrite !only; lia.
split=> [[[k /ltnW] | ] | [k]]; [by exists k | by exists m |].
by rewrite ltnS leq_eqVlt => /predU1P[-> | ]; [right | left; exists k].
Qed.
