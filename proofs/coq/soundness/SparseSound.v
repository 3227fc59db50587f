(* Sparse matrices of polynomials, evaluated, are MathComp's matrices, with the same product and transpose. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix ssrZ zify.
From Belitskii Require Import Spec Rules Polynomial Graph Reason PolynomialSound GraphSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Sparse.
Variables (F : fieldType) (n : nat) (v : name -> F).
Implicit Types (m x y : sparse) (p : cell n).

Definition unit_at (q : ends) : 'M[F]_n := \matrix_(i, j) (q == ends_of (i, j))%:R.
Definition dense m := \sum_(t <- m) eval v t.2 *: unit_at t.1.
Definition columns_inside m := all (fun t : ends * poly => 0 < t.1.2 <= n)%N m.

Lemma denseE m p : (dense m).[p] = \sum_(t <- m | t.1 == ends_of p) eval v t.2.
Proof. by rewrite summxE [RHS]big_mkcond; apply: eq_bigr => t _; rewrite !mxE mulr_natr mulrb. Qed.

Lemma eval_entry m p : eval v (entry m (ends_of p)) = (dense m).[p].
Proof. by rewrite eval_normalize denseE /eval big_flatten big_map big_filter. Qed.

Lemma dense_support m p : (dense m).[p] != 0 -> ends_of p \in unzip1 m.
Proof.
apply: contraNT => absent; rewrite denseE big_hasC //.
by apply: contra absent => /hasP[t ? /eqP<-]; apply: map_f.
Qed.

Lemma dense_sparse_of s : dense (sparse_of s) = matrix_of v n s.
Proof.
apply/matrixP => i j; rewrite (denseE _ (i, j)) big_map mxE; apply: eq_bigr => -[q [x|]] _; last exact: eval_one.
by rewrite /eval big_seq1 /eval_term big_seq1 mul1r.
Qed.

Lemma dense_transpose m : dense (transpose m) = (dense m)^T.
Proof.
apply/matrixP => i j; rewrite mxE (denseE _ (i, j)) (denseE _ (j, i)) big_map.
by apply: eq_bigl => t; apply: andbC.
Qed.

Lemma unit_at_mul (q r : ends) : (0 < q.2 <= n)%N ->
  unit_at q *m unit_at r = if q.2 == r.1 then unit_at (q.1, r.2) else 0.
Proof.
case: q r => a [|b] [c d] //= lt_bn; apply/matrixP => i j; rewrite mxE (bigD1 (Ordinal lt_bn)) //= big1 => [|k].
  by rewrite addr0 !mxE -natrM mulnb; case: ifP => ?; rewrite !mxE -?[0]/(false%:R) -!sameE /same /=; congr (_ %:R); lia.
by rewrite -val_eqE !mxE -sameE /same /= eqSS (eq_sym b) => /negPf->; rewrite andbF mul0r.
Qed.

Lemma dense_product x y : columns_inside x -> dense (product x y) = dense x *m dense y.
Proof.
move=> /allP inside; rewrite /dense big_flatten big_map mulmx_suml; apply: eq_big_seq => t /inside range.
rewrite big_map big_filter big_mkcond mulmx_sumr; apply: eq_bigr => u _ /=.
by rewrite -scalemxAl -scalemxAr unit_at_mul // scalerA eval_multiply; case: ifP; rewrite ?scaler0.
Qed.

Lemma dense_commutator x y : columns_inside x -> columns_inside y -> dense (commutator x y) = bracket (dense x) (dense y).
Proof.
move=> ix iy; rewrite /bracket -!dense_product // /dense big_cat big_map -sumrN; congr (_ + _).
by apply: eq_bigr => t _; rewrite eval_negate scaleNr.
Qed.

End Sparse.

Lemma positions_inside n m : all (is_position n) (unzip1 m) -> columns_inside n m /\ columns_inside n (transpose m).
Proof.
rewrite /columns_inside !all_map => inside.
by split; apply: sub_all inside => -[[i j] q] /and3P[] /=; lia.
Qed.
