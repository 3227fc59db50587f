(* Lists of arcs describe the matrices that they build: their entries, their order and their components. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix zify.
From Belitskii Require Import Spec Triangular Cycles Graph.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma sameE p q : same p q = (p == q).
Proof. by []. Qed.

Lemma precedes_trans : transitive precedes.
Proof. by move=> q p e; rewrite /precedes; lia. Qed.

Lemma precedes_irr e : precedes e e = false.
Proof. by rewrite /precedes; lia. Qed.

Lemma only_arc (s : seq arc) a : uniq (unzip1 s) -> a \in s -> [seq b <- s | b.1 == a.1] = [:: a].
Proof.
elim: s => //= b s IH /andP[fresh unique] /predU1P[-> | inside].
  rewrite eqxx; congr (_ :: _); apply/eqP; rewrite -[_ == _]negbK -has_filter.
  by apply: contra fresh => /hasP[c cs /eqP<-]; apply: map_f.
by rewrite IH // ifN //; apply: contra fresh => /eqP->; apply: map_f.
Qed.

Section Positions.
Variable n : nat.
Implicit Types (p e : cell n) (s : seq arc).

Lemma ends_eq p e : (ends_of p == ends_of e) = (p == e).
Proof. by []. Qed.

Lemma precedes_ends p e : precedes (ends_of p) (ends_of e) = before p e.
Proof. by []. Qed.

Lemma is_position_ends p : is_position n (ends_of p) = position p.
Proof. by rewrite /is_position /= ltn_ord andbT. Qed.

Lemma is_positionP q : is_position n q -> exists2 p : cell n, q = ends_of p & position p.
Proof.
case: q => -[|i] [|j] // /and3P[/= _ lt_ij lt_jn]; have lt_in : i < n by lia.
by exists (Ordinal lt_in, Ordinal lt_jn).
Qed.

Lemma mem_rows_from k q : (q \in rows_from n k) = is_position n q && (q.1 <= k).
Proof.
case: q => i j; rewrite /is_position /=; elim: k => [|k IH]; first by rewrite in_nil; lia.
rewrite [rows_from _ _]/= mem_cat IH; set row := map _ _.
have -> : ((i, j) \in row) = (i == k.+1) && (j \in iota k.+2 (n - k.+1)).
  by apply/mapP/andP => [[l ? [-> ->]] // | [/eqP-> ?]]; exists j.
by rewrite mem_iota; lia.
Qed.

Lemma mem_positions q : (q \in positions n) = is_position n q.
Proof. by case: q => i j; rewrite mem_rows_from /is_position /=; lia. Qed.

Lemma positions_ordered : pairwise precedes (positions n).
Proof.
rewrite /positions; elim: {2}n => // k IH; rewrite [rows_from _ _]/= pairwise_cat IH andbT; apply/andP; split.
  by apply/allrelP => _ q /mapP[j _ ->]; rewrite mem_rows_from /precedes /=; lia.
elim: (n - k.+1) k.+2 => //= m IHm j; rewrite IHm andbT.
by apply/allP => _ /mapP[l + ->]; rewrite mem_iota /precedes /=; lia.
Qed.

Lemma size_components s : size (components n s) = n.
Proof. by elim: s => [|a s IH]; rewrite /= ?size_iota ?size_map. Qed.

Lemma componentsP s i j : all (is_position n) (unzip1 s) ->
  same_colour (components n s) (ends_of (i, j)) = joined (fun p => ends_of p \in unzip1 s) i j.
Proof.
rewrite /same_colour /colour /=; elim: s i j => [|[q w] s IH] i j /=.
  move=> _; rewrite !nth_iota //; apply/eqP/idP => [/val_inj-> | ]; first exact: joined_refl.
  exact: joined_constant.
case/andP=> /is_positionP[e -> _] /IH {}IH; set old := fun k : 'I_n => nth 0 (components n s) k.
pose new k := if old k == old e.2 then old e.1 else old k; set arc := fun p => _ \in _ :: _.
rewrite !(nth_map 0) ?size_components // -[LHS]/(new i == new j).
have linked k l : old k = old l -> joined arc k l.
  by move/eqP; rewrite IH; apply: joined_sub => p inside; rewrite /arc inE inside orbT.
have link : joined arc e.1 e.2 by apply: joined_arc; rewrite /arc mem_head.
apply/eqP/idP.
  have home k : exists2 l, joined arc k l & new k = old l.
    rewrite /new; case: eqP => [/linked near | _]; last by exists k => //; apply: joined_refl.
    by exists e.1 => //; apply: joined_trans near _; rewrite joined_sym.
  have [k ik ->] := home i; have [l jl ->] := home j.
  by move/linked => kl; apply: joined_trans ik (joined_trans kl _); rewrite joined_sym.
apply: joined_constant => p; rewrite /arc inE ends_eq => /predU1P[-> | inside]; first by rewrite /new eqxx if_same.
have /eqP E : old p.1 == old p.2 by rewrite IH; apply: joined_arc.
by rewrite /new E.
Qed.

End Positions.

Local Open Scope ring_scope.

Section Entries.
Variables (F : fieldType) (n : nat) (v : name -> F) (s : seq arc).
Implicit Types p e : cell n.

Lemma matrix_ofE p : (matrix_of v n s).[p] = \sum_(a <- s | a.1 == ends_of p) weight v a.
Proof. by rewrite mxE. Qed.

Lemma matrix_of_zero p : ends_of p \notin unzip1 s -> (matrix_of v n s).[p] = 0.
Proof. by move=> absent; rewrite matrix_ofE big_hasC //; apply: contra absent => /hasP[a ? /eqP<-]; apply: map_f. Qed.

Hypothesis s_proper : proper n s.

Lemma matrix_of_arc p a : a \in s -> a.1 = ends_of p -> (matrix_of v n s).[p] = weight v a.
Proof. by case/andP: s_proper => _ unique inside E; rewrite matrix_ofE -E -big_filter only_arc // big_seq1. Qed.

Lemma proper_position a : a \in s -> is_position n a.1.
Proof. by case/andP: s_proper => /allP inside _ /(map_f fst)/inside. Qed.

Lemma matrix_of_strict : strictly_upper (matrix_of v n s).
Proof.
move=> i j le; apply: (@matrix_of_zero (i, j)); apply/mapP => -[a /proper_position + E].
by rewrite -E is_position_ends /position ltnNge le.
Qed.

Hypothesis nonzero : forall x, v x != 0.

Lemma weight_neq0 a : weight v a != 0.
Proof. by rewrite /weight; case: a.2; rewrite ?oner_neq0. Qed.

Lemma matrix_of_support p : ((matrix_of v n s).[p] != 0) = (ends_of p \in unzip1 s).
Proof.
case: (boolP (_ \in _)) => [/mapP[a inside /esym E] | /matrix_of_zero->]; last by rewrite eqxx.
by rewrite (matrix_of_arc inside E) weight_neq0.
Qed.

Lemma closesP e : closes n s (ends_of e) = closes_cycle (matrix_of v n s) e.
Proof.
rewrite /closes (componentsP e.1 e.2); last first.
  by apply/allP => _ /mapP[a + ->]; rewrite mem_filter => /andP[_ /proper_position].
apply: eq_joined => p; rewrite matrix_of_support -precedes_ends.
by rewrite /unzip1 /arcs_before -(filter_map fst (precedes^~ (ends_of e))) mem_filter.
Qed.

End Entries.
