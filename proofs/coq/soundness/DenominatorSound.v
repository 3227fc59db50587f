(* In an infinite field, some values of the symbols make two denominators nonzero at once, if both pass their test. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop ssralg poly ssrZ.
From Belitskii Require Import Spec SpecMatrices Polynomial Graph Quotient Denominator.
From Belitskii Require Import PolynomialSound GraphSound QuotientSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Denominators.
Variable F : fieldType.
Implicit Types (v w : name -> F) (xs : seq name).

Definition infinite := exists element : nat -> F, injective element.
Definition agree_outside xs v w := forall x, x \notin xs -> w x = v x.

Lemma symbols_interpret h names v w : interprets h v -> agree_outside (free_names h names) v w -> interprets h w.
Proof.
move=> [char root] same; split=> //; rewrite -root -!eval_expand -[LHS](eval_modular w char) -[RHS](eval_modular v char).
apply: eq_big_seq => t listed; congr (_ * _); apply: eq_big_seq => x inside; apply: same.
by rewrite mem_filter amongE (_ : x \in flatten _) //; apply/flatten_mapP; exists t.
Qed.

(* p as a polynomial in x, when the other names have the values v. *)
Definition univariate v x p : {poly F} := \sum_(t <- graded x p) eval_term v t.2 *: 'X^(t.1).

Lemma univariate_value v x p c : horner (univariate v x p) c = eval [eta v with x |-> c] p.
Proof.
rewrite horner_sum big_map; apply: eq_bigr => t _; rewrite hornerZ hornerXn /eval_term /= -mulrA; congr (_ * _).
rewrite mulrC big_filter [RHS](bigID (eqn x)) /=; congr (_ * _).
  by rewrite (eq_bigr (fun=> c)) ?big_const_seq ?iter_mulr_1 // => y /eqnP->; rewrite eqxx.
by apply: eq_bigr => y; rewrite eqnE eq_sym => /negPf->.
Qed.

Lemma univariate_neq0 v x p k : eval v (of_degree k (graded x p)) != 0 -> univariate v x p != 0.
Proof.
suff <- : (univariate v x p)`_k = eval v (of_degree k (graded x p)) by apply: contraNneq => ->; rewrite coef0.
rewrite coef_sum /eval [RHS]big_map big_filter [RHS]big_mkcond; apply: eq_bigr => t _.
by rewrite coefZ coefXn eqnE eq_sym; case: (_ == _); rewrite ?mulr1 ?mulr0.
Qed.

Hypothesis many : infinite.

Lemma not_everywhere_zero (P : {poly F}) : P != 0 -> exists c, horner P c != 0.
Proof.
move=> nonzero; have [element distinct] := many.
suff /allPn[c _ ?] : ~~ all (root P) (mkseq element (size P)) by exists c.
by apply/negP => /(max_poly_roots nonzero)/(_ (mkseq_uniq _ distinct)); rewrite size_mkseq ltnn.
Qed.

Theorem common_values R v xs p q : faithful v R -> has_unit_coefficient R xs p -> has_unit_coefficient R xs q ->
  exists w, [/\ agree_outside xs v w, eval w p != 0 & eval w q != 0].
Proof.
move=> [_ plain]; elim: xs p q => [|x xs IH] p q /=; first by move=> /plain ? /plain ?; exists v.
move=> /hasP[k _ /IH later] /hasP[l _ /later[w [same /univariate_neq0 nzp /univariate_neq0 nzq]]].
have [c] := not_everywhere_zero (mulf_neq0 nzp nzq); rewrite hornerM mulf_eq0 !univariate_value => /norP[? ?].
by exists [eta w with x |-> c]; split=> // y; rewrite inE /= => /norP[/negPf-> /same].
Qed.

End Denominators.
