(* Lists of arcs describe the matrices that they build: their entries, their order and their components. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix zify.
From Belitskii Require Import Spec Cycles Graph.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma sameE p q : same p q = (p == q).
Proof. by []. Qed.

Lemma amongE x s : among x s = (x \in s).
Proof. by elim: s => //= y s ->. Qed.

Lemma listed_inE p s : listed_in p s = (p \in s).
Proof. by elim: s => //= q s ->. Qed.

Lemma precedesE p e : precedes p e = (e.1 < p.1) || (p.1 == e.1) && (p.2 < e.2).
Proof. by []. Qed.

Lemma precedes_trans : transitive precedes.
Proof. by move=> q p e; rewrite !precedesE; lia. Qed.

Lemma precedes_irr e : precedes e e = false.
Proof. by rewrite precedesE; lia. Qed.

Lemma colourE colours vertex : colour colours vertex = nth 0 colours vertex.-1.
Proof.
rewrite /colour -subn1; elim: colours 1 => [|c colours IH] k /=; first by rewrite nth_nil.
by rewrite IH subnS -subn_eq0; case: (vertex - k).
Qed.

Lemma joinE e colours : join e colours = [seq if c == colour colours e.2 then colour colours e.1 else c | c <- colours].
Proof. by rewrite /join; move: (colour _ _) (colour _ _) => old new; elim: colours => //= c colours ->. Qed.

Lemma only_arc (s : seq arc) a : uniq (unzip1 s) -> a \in s -> [seq b <- s | b.1 == a.1] = [:: a].
Proof.
elim: s => //= b s IH /andP[fresh unique] /predU1P[-> | inside].
  rewrite eqxx; congr (_ :: _); apply/eqP; rewrite -[_ == _]negbK -has_filter.
  by apply: contra fresh => /hasP[c cs /eqP<-]; apply: map_f.
by rewrite IH // ifN //; apply: contra fresh => /eqP->; apply: map_f.
Qed.

Section Positions.
Variable n : nat.
Implicit Types (p e : cell n) (s : seq ends).

Lemma ends_eq p e : (ends_of p == ends_of e) = (p == e).
Proof. by []. Qed.

Lemma precedes_ends p e : precedes (ends_of p) (ends_of e) = before p e.
Proof. by []. Qed.

Lemma is_cell_ends p : is_cell n (ends_of p).
Proof. by rewrite /is_cell /= !ltn_ord. Qed.

Lemma is_cellP q : is_cell n q -> exists p : cell n, q = ends_of p.
Proof. by case: q => -[|i] [|j] /and4P[] //= _ lt_in _ lt_jn; exists (Ordinal lt_in, Ordinal lt_jn). Qed.

Lemma mem_grid q : (q \in grid n) = is_cell n q.
Proof.
apply/allpairsP/idP => [[[i j] [+ + ->]] | inside]; first by rewrite mem_rev !mem_iota /is_cell /=; lia.
by case: q inside => i j /and4P[/= *]; exists (i, j); rewrite /= mem_rev !mem_iota; split=> //; apply/andP.
Qed.

Lemma grid_ordered : pairwise precedes (grid n).
Proof.
rewrite /grid; elim: {2}n => // k IH; rewrite -[k.+1]addn1 iotaD rev_cat /= pairwise_cat IH andbT; apply/andP; split.
  by apply/allrelP => _ _ /mapP[j _ ->] /allpairsP[[i l] [+ _ ->]]; rewrite mem_rev mem_iota precedesE /=; lia.
elim: n {2}1 {IH} => //= m IHm j; rewrite IHm andbT.
by apply/allP => _ /mapP[l + ->]; rewrite mem_iota precedesE /=; lia.
Qed.

Lemma size_components s : size (components n s) = n.
Proof. by elim: s => [|a s IH]; rewrite /= ?size_iota // joinE size_map. Qed.

Lemma componentsP s i j : all (is_cell n) s ->
  same_colour (components n s) (ends_of (i, j)) = joined (fun p => ends_of p \in s) i j.
Proof.
rewrite /same_colour !colourE /= eqnE; elim: s i j => [|q s IH] i j /=.
  move=> _; rewrite !nth_iota //; apply/eqP/idP => [/val_inj-> | ]; first exact: joined_refl.
  exact: joined_constant.
case/andP=> /is_cellP[e ->] /IH {}IH; set old := fun k : 'I_n => nth 0 (components n s) k.
pose new k := if old k == old e.2 then old e.1 else old k; set arc := fun p => _ \in _ :: _.
rewrite joinE !colourE !(nth_map 0) ?size_components // -[LHS]/(new i == new j).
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

Lemma closesP (F : fieldType) (A : 'M[F]_n) s e : all (is_cell n) s ->
  (forall p, before p e -> (A.[p] != 0)%R = (ends_of p \in s)) -> closes n s (ends_of e) = closes_cycle A e.
Proof.
move=> /allP inside shape; rewrite /closes (componentsP e.1 e.2); last by apply/allP => q; rewrite mem_filter => /andP[_ /inside].
by apply: eq_joined => p; rewrite mem_filter precedes_ends; case: (boolP (before p e)) => // /shape->.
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

Lemma proper_cell a : a \in s -> is_cell n a.1.
Proof. by case/andP: s_proper => /allP inside _ /(map_f fst)/inside. Qed.

Hypothesis nonzero : forall x, v x != 0.

Lemma weight_neq0 a : weight v a != 0.
Proof. by rewrite /weight; case: a.2; rewrite ?oner_neq0. Qed.

Lemma matrix_of_support p : ((matrix_of v n s).[p] != 0) = (ends_of p \in unzip1 s).
Proof.
case: (boolP (_ \in _)) => [/mapP[a inside /esym E] | /matrix_of_zero->]; last by rewrite eqxx.
by rewrite (matrix_of_arc inside E) weight_neq0.
Qed.

Lemma closes_arcs e : closes n (unzip1 s) (ends_of e) = closes_cycle (matrix_of v n s) e.
Proof. by apply: closesP => [|p _]; [case/andP: s_proper | apply: matrix_of_support]. Qed.

End Entries.
