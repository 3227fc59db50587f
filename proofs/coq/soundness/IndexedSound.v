(* The index changes no result. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Spec Syntax Polynomial Graph Facts Frame Sparse Reason Indexed.
From Belitskii Require Import GraphSound FrameSound SparseSound ReasonSound.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma merge_filters T (lt : rel T) (P Q : pred T) s : (forall x y, lt x y -> lt y x = false) -> pairwise lt s ->
  merge lt (filter P s) (filter (predI (predC P) Q) s) = filter (predU P Q) s.
Proof.
move=> asym; elim: s => // x s IH /andP[first /IH {}IH]; rewrite /= -IH.
have later (K : pred T) : all (lt x) (filter K s) by rewrite all_filter; apply: sub_all first => y /= ->; rewrite implybT.
case: (P x) => /=; first by case: (filter (predI _ _) s) (later (predI (predC P) Q)) => [|y t /andP[/= -> _]]; case: (filter P s).
by case: (Q x) => //; case: (filter P s) (later P) => // y t /andP[/asym /= -> _].
Qed.

Section Indexed.
Variables (n : nat) (m : sparse).
Hypothesis ordered : pairwise precedes (unzip1 m).

Lemma add_crossing wanted k l c sum : k <= n -> l <= n ->
  add_commutator wanted k l c (crossing (index_entries n m) k l) sum = add_commutator wanted k l c m sum.
Proof.
move=> kn ln; rewrite /crossing; cbn [index_entries by_row by_column]; rewrite !nth_mkseq // -filter_predI.
rewrite (@merge_filters _ _ (fun t : ends * poly => eqn l t.1.1)).
- by elim: (m) sum => // -[[i j] y] a IH sum /=; case: ifP => [_ | /norP[/negPf-> /negPf->]]; apply: IH.
- by move=> t u lt; apply/negP => /(precedes_trans lt); rewrite precedes_irr.
- by move: ordered; rewrite pairwise_map.
Qed.

Lemma indexed_commutatorE wanted x : in_grid n x -> indexed_commutator wanted x (index_entries n m) = commutator wanted x m.
Proof.
rewrite /indexed_commutator foldl_rev.
by elim: x => // -[[k l] c] x IH /andP[/and4P[/= _ kn _ ln] /IH<-]; rewrite add_crossing.
Qed.

Theorem indexed_reasonE L (o : oracle line L) R S f e room facts ls : frames n S f ->
  indexed_reason o R f (index_entries n m) e room facts ls = reason o (Subject R f m e) room facts ls.
Proof.
move=> framed; rewrite /indexed_reason; case E: (rule_at _ _) => [[? | ? | ? ? | ? | ts | ? | ? |] |] //.
have -> : reason o (Subject R f m e) room facts ls = plain_reason o (Subject R f m e) facts ls.
  by case: room => [|room]; cbn [reason spot]; rewrite E.
rewrite /plain_reason; have -> : lemmas R o (Some e) max_lemmas facts ls = Ok (facts, ls).
  by case: max_lemmas => [|k]; cbn [lemmas]; rewrite E.
rewrite /next E /conclude /keep; cbn [whole index_entries over spot inside entries]; case W: (witness _ _ _) => [y|] //.
cbn [locate]; rewrite indexed_commutatorE; first by case: (nonzero_at _ _ _ _) => // ?; case: (vanishes _ _ _).
by apply/transpose_in_grid/(sub_all _ (witness_allowed W)) => q /andP[_ /(position_cell framed)].
Qed.

End Indexed.
