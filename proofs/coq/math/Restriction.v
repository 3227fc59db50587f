(* Without a poset, a summand of a direct sum is a matrix of a smaller space, with the same removable positions and paths. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype finset bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Rules Cycles Blocks.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Restriction.
Variables (F : fieldType) (n : nat) (s : space) (K : {set 'I_n}).
Local Notation S := (Setting s None).
Implicit Types (A X : 'M[F]_n) (B : 'M[F]_#|K|) (a b : 'I_#|K|) (i j : 'I_n).

(* The vertices of K, in order. *)
Definition vertex a : 'I_n := enum_val a.

Lemma vertex_in a : vertex a \in K.
Proof. exact: enum_valP. Qed.

Lemma vertex_onto i : i \in K -> exists a, i = vertex a.
Proof. by move=> inside; exists (enum_rank_in inside i); rewrite /vertex enum_rankK_in. Qed.

Lemma vertex_eq a b : (vertex a == vertex b) = (a == b).
Proof. exact: (inj_eq enum_val_inj). Qed.

Lemma vertex_lt a b : (vertex a < vertex b) = (a < b).
Proof.
have trans : transitive (fun i j => i < j) by move=> j i k; apply: ltn_trans.
have ordered : sorted (fun i j => i < j) (enum K).
  by apply: (sorted_filter trans); have := iota_ltn_sorted 0 n; rewrite -val_enum_ord sorted_map enumT.
have rises (c d : 'I_#|K|) : c < d -> vertex c < vertex d.
  by rewrite /vertex !(enum_val_nth (vertex a)); apply: (sorted_ltn_nth trans) => //; rewrite inE -cardE.
by case: (ltngtP a b) => [/rises // | /rises/ltnW | /val_inj->]; rewrite ?ltnn // leqNgt => /negbTE.
Qed.

Definition lifted (p : cell #|K|) : cell n := (vertex p.1, vertex p.2).

Lemma position_lifted p : position_in S (lifted p) = position_in S p.
Proof. by case: s => //; apply: vertex_lt. Qed.

Lemma before_lifted p e : before (lifted p) (lifted e) = before p e.
Proof. by rewrite /before /= !vertex_lt vertex_eq. Qed.

Local Open Scope ring_scope.

Definition restrict A : 'M[F]_#|K| := \matrix_(a, b) A (vertex a) (vertex b).
Definition extend B : 'M[F]_n := \matrix_(i, j) \sum_(p | lifted p == (i, j)) B.[p].

Lemma extend_inside B a b : extend B (vertex a) (vertex b) = B a b.
Proof. by rewrite mxE (big_pred1 (a, b)) // => -[c d]; rewrite /= !xpair_eqE !vertex_eq. Qed.

Lemma extend_outside B i j : ~~ ((i \in K) && (j \in K)) -> extend B i j = 0.
Proof. by move=> out; rewrite mxE big_pred0 // => p; apply: contraNF out => /eqP[<- <-]; rewrite !vertex_in. Qed.

Lemma extend_support B i j : extend B i j != 0 -> exists a b, [/\ i = vertex a, j = vertex b & B a b != 0].
Proof.
case: (boolP ((i \in K) && (j \in K))) => [| /extend_outside->]; last by rewrite eqxx.
by case/andP=> /vertex_onto[a ->] /vertex_onto[b ->]; rewrite extend_inside; exists a, b.
Qed.

Lemma extendK : cancel extend restrict.
Proof. by move=> B; apply/matrixP => a b; rewrite mxE extend_inside. Qed.

Variable A : 'M[F]_n.
Hypothesis dA : direct_sum (mem K) A.

Lemma same_side i j : A i j != 0 -> (i \in K) = (j \in K).
Proof. by move/(direct_sumP _ _).1: dA => same /same/eqP. Qed.

Lemma bracket_restrict X p : (bracket (restrict X) (restrict A)).[p] = (bracket X A).[lifted p].
Proof.
have inner (h : 'I_n -> F) : (forall i, i \notin K -> h i = 0) -> \sum_i h i = \sum_a h (vertex a).
  by move=> zero; rewrite (bigID (mem K)) /= addrC big1 // add0r big_enum_val.
rewrite !subE !mxE !inner => [|i out|i out].
- by congr (_ - _); apply: eq_bigr => a _; rewrite !mxE.
- by rewrite dA ?mul0r //= vertex_in (negPf out).
- by rewrite dA ?mulr0 //= vertex_in (negPf out).
Qed.

Lemma bracket_extend B i j : ~~ ((i \in K) && (j \in K)) -> bracket (extend B) A i j = 0.
Proof.
move=> out; rewrite subE (_ : (extend B *m A) i j = 0) 1?(_ : (A *m extend B) i j = 0) ?subrr //; apply: contraNeq out.
  by case/mul_support=> k /same_side-> /extend_support[a [b [-> -> _]]]; rewrite !vertex_in.
by case/mul_support=> k + /same_side<- => /extend_support[a [b [-> -> _]]]; rewrite !vertex_in.
Qed.

Theorem removable_restrict e : removable_in S (restrict A) e <-> removable_in S A (lifted e).
Proof.
split=> [[B [rB zB nzB]] | [X [rX zB nzB]]]; last first.
  exists (restrict X); split=> [a b | p pp lt |]; rewrite ?bracket_restrict //.
    by rewrite mxE => /rX; rewrite /related /= vertex_lt.
  by apply: zB; rewrite ?position_lifted ?before_lifted.
exists (extend B); split; last by rewrite -bracket_restrict extendK.
  by move=> i j /extend_support[a [b [-> -> /rB]]]; rewrite /related /= vertex_lt.
move=> [i j]; case: (boolP ((i \in K) && (j \in K))) => [| /bracket_extend-> //].
case/andP=> /vertex_onto[a ->] /vertex_onto[b ->]; rewrite -/(lifted (a, b)) position_lifted before_lifted.
by rewrite -bracket_restrict extendK; apply: zB.
Qed.

Theorem joined_restrict a b :
  joined (fun p => (restrict A).[p] != 0) a b = joined (fun p => A.[p] != 0) (vertex a) (vertex b).
Proof.
set small := joined _ a; set large := joined _ (vertex a); apply/idP/idP.
  move/(joined_constant (f := large \o vertex)) => /= <- => [|p]; first exact: joined_refl.
  by rewrite mxE; apply: (joined_link _ (arc := fun p => A.[p] != 0) (p := lifted p)).
pose reached i := [exists c, (vertex c == i) && small c].
have reachedE c : reached (vertex c) = small c.
  by apply/existsP/idP => [[d] | ?]; [rewrite vertex_eq => /andP[/eqP->] | exists c; rewrite eqxx].
have outside i : i \notin K -> reached i = false by apply: contraNF => /existsP[c /andP[/eqP<- _]]; apply: vertex_in.
rewrite -reachedE; move/(joined_constant (f := reached)) => <- => [|[i j] /= nz]; first by rewrite reachedE; apply: joined_refl.
case: (boolP (i \in K)) (same_side nz) => [/vertex_onto[c E] /esym/vertex_onto[d E'] | out /esym/negbT out'].
  by rewrite E E' !reachedE; apply: (joined_link _ (p := (c, d))); rewrite mxE -E -E'.
by rewrite !outside.
Qed.

End Restriction.
