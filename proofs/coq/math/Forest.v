(* Each B-canonical matrix with f forest arcs stands for t^f U-canonical ones, with the same graph. Here t = q - 1. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype finset bigop ssralg finalg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Action Rules Cycles Forms.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Forest.
Variables (F : finFieldType) (n : nat) (S : setting).
Implicit Types (A C : 'M[F]_n) (p e : cell n) (d : 'I_n -> F) (w : 'M[F]_n -> nat).
Local Notation t := #|F|.-1.

Definition same_arcs A C := forall p, (C.[p] != 0) = (A.[p] != 0).

Definition forest_arc A e := (A.[e] != 0) && ~~ closes_cycle A e.

Lemma rescale_arcs d A : (forall i, d i != 0) -> same_arcs A (rescale d A).
Proof. by move=> nz p; rewrite rescale_eq0. Qed.

Lemma forest_arcs A C e : same_arcs A C -> forest_arc C e = forest_arc A e.
Proof. by move=> same; rewrite /forest_arc same; congr (_ && ~~ _); apply: eq_joined => p; rewrite same. Qed.

Lemma rescaleK d d' A : (forall i, d' i * d i = 1) -> rescale d' (rescale d A) = A.
Proof. by move=> one; apply/matrixP => i j; rewrite !mxE !mulrA one mul1r -mulrA -invfM [d j * _]mulrC one divr1. Qed.

Lemma removable_rescale d A e : (forall i, d i != 0) -> removable_in S A e -> removable_in S (rescale d A) e.
Proof.
move=> nz [X [rX zB nzB]]; have product M H i j : (rescale d M *m rescale d H) i j = d i * (M *m H) i j / d j.
  by rewrite !mxE mulr_sumr mulr_suml; apply: eq_bigr => k _; rewrite !mxE !mulrA divfK.
have E : bracket (rescale d X) (rescale d A) = rescale d (bracket X A).
  by apply/matrixP => i j; rewrite [RHS]mxE !subE !product mulrBr mulrBl.
exists (rescale d X); split=> [i j | p pp lt |]; rewrite ?E ?rescale_eq0 //; first exact: rX.
by rewrite mxE zB // mulr0 mul0r.
Qed.

Lemma forms_rescale d A : (forall i, d i != 0) -> (rescale d A \in forms F n S GroupU) = (A \in forms F n S GroupU).
Proof.
move=> nz; rewrite !inE; apply: eq_forallb => e; rewrite rescale_eq0 //=; congr (_ ==> (_ && ~~ _) && _).
apply/removableP/removableP; last exact: removable_rescale.
by move/(removable_rescale (fun i => invr_neq0 (nz i))); rewrite rescaleK // => i; apply: mulVf.
Qed.

Lemma formsB A : (A \in forms F n S GroupB) = (A \in forms F n S GroupU) && [forall e, forest_arc A e ==> (A.[e] == 1)].
Proof.
rewrite inE; apply/forall_inP/andP => [arcs | [/formsU arcs /forall_inP one] e nz].
  by split; [apply/formsU => e /arcs/andP[] | apply/forall_inP => e /andP[/arcs/andP[_ /implyP]]].
by rewrite arcs //; apply/implyP => apart; apply/one/andP.
Qed.

Let scale e c A := rescale (scaling A e c) A.

Let scale_arcs e c A : c != 0 -> same_arcs A (scale e c A).
Proof. by move/(scaling_neq0 A e); apply: rescale_arcs. Qed.

Let scaleK e c : c != 0 -> cancel (scale e c) (scale e c^-1).
Proof.
move=> nz A; apply: rescaleK => i; rewrite /scaling (@eq_joined _ _ (fun p => before p e && (A.[p] != 0))) => [|p].
  by case: ifP; rewrite ?mulVf ?mulr1.
by rewrite scale_arcs.
Qed.

(* Of the t weights that a forest arc may have, the weight 1 is counted t times and the others not at all. *)
Let multiplicity A e := if forest_arc A e then ((A.[e] == 1%R) * t)%N else 1%N.

Let normalize_one e w : (forall A c, c != 0 -> w (scale e c A) = w A) -> (\sum_A w A = \sum_A multiplicity A e * w A)%N.
Proof.
move=> invariant; rewrite (bigID (forest_arc^~ e)) [RHS](bigID (forest_arc^~ e)) /=; congr (_ + _)%N; last first.
  by apply: eq_bigr => A /negPf no; rewrite /multiplicity no mul1n.
rewrite (partition_big (fun A => A.[e]) (predC1 0)) /= => [|A /andP[] //].
rewrite (eq_bigr (fun=> \sum_(A | forest_arc A e && (A.[e] == 1%R)) w A)%N) => [|c nz].
  rewrite (sum_nat_const (predC1 (0 : F))) cardC1 big_distrr big_mkcondr /=; apply: eq_bigr => A yes.
  by rewrite /multiplicity yes; case: (_ == _); rewrite ?mul1n.
rewrite (reindex_inj (can_inj (scaleK e nz))) /=; apply: eq_big => [A | A _]; last exact: invariant.
rewrite (forest_arcs e (scale_arcs e A nz)); apply: andb_id2l => /andP[_ apart].
by rewrite scaling_at // -{2}[c]mulr1 (inj_eq (mulfI nz)).
Qed.

Let normalize_all w : (forall A d, (forall i, d i != 0) -> w (rescale d A) = w A) ->
  (\sum_A w A = \sum_A (\prod_e multiplicity A e) * w A)%N.
Proof.
move=> invariant; pose s := sort (fun p e => ~~ before p e) (index_enum _ : seq (cell n)).
under [RHS]eq_bigr do rewrite -(perm_big _ (permEl (perm_sort (fun p e => ~~ before p e) _))) -/s /=.
have : uniq s by rewrite sort_uniq index_enum_uniq.
have : pairwise (fun p e => ~~ before p e) s.
  rewrite -sorted_pairwise => [|q p e]; last by rewrite !before_rank -!leqNgt => /(leq_trans _); apply.
  by apply: sort_sorted => p e; rewrite !before_rank -!leqNgt leq_total.
elim: s => [_ _ | e s IH /andP[/allP earlier ordered] /andP[fresh unique]].
  by apply: eq_bigr => A _; rewrite big_nil mul1n.
rewrite IH // (@normalize_one e) => [|A c nz]; first by apply: eq_bigr => A _; rewrite big_cons mulnA.
rewrite invariant; last exact: scaling_neq0.
congr (_ * _)%N; apply: eq_big_seq => p inside; rewrite /multiplicity (forest_arcs p (scale_arcs e A nz)) scaling_before //.
by case/or3P: (before_total p e) (earlier p inside) => [// | /eqP same | -> //]; rewrite -same inside in fresh.
Qed.

(** For any property of the graph, the U-canonical matrices with it are counted by the B-canonical ones with it. *)
Theorem forest_sum (P : pred 'M[F]_n) : (forall A C, same_arcs A C -> P C = P A) ->
  #|[set A in forms F n S GroupU | P A]| = (\sum_(A in forms F n S GroupB | P A) t ^ #|forest_arc A|)%N.
Proof.
move=> of_graph; rewrite -sum1dep_card big_mkcond normalize_all /= => [|A d nz]; last first.
  by rewrite forms_rescale // (of_graph _ _ (rescale_arcs A nz)).
rewrite [RHS]big_mkcond; apply: eq_bigr => A _ /=; rewrite -big_mkcond big_split /= (prod_nat_const (forest_arc A)).
rewrite -(big_morph nat_of_bool (fun a b => esym (mulnb a b)) (erefl : true = 1%N :> nat)) big_andE formsB.
by case: [forall _, _]; case: (A \in _); case: (P A); rewrite ?muln0 ?muln1 ?mul1n.
Qed.

End Forest.
