(* Sparse matrices of polynomials, evaluated, are MathComp's matrices, with the same commutator and transpose. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix ssrZ.
From Belitskii Require Import Spec Rules Syntax Polynomial Graph Facts Sparse PolynomialSound FactsSound GraphSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition in_grid (n : nat) (m : sparse) := all (is_cell n) (unzip1 m).

Lemma transposeE m : transpose m = [seq (flip t.1, t.2) | t <- rev m].
Proof. by rewrite map_rev /transpose /rev; elim: m [::] => //=. Qed.

Lemma transpose_in_grid n m : in_grid n m -> in_grid n (transpose m).
Proof. by rewrite /in_grid transposeE !all_map all_rev; apply: sub_all => t /and4P[*]; apply/and4P. Qed.

Lemma sparse_of_in_grid n s : proper n s -> in_grid n (sparse_of s).
Proof. by rewrite /in_grid /unzip1 -map_comp => /andP[]. Qed.

Section Sparse.
Variables (F : fieldType) (n : nat) (v : name -> F).
Implicit Types (m x a : sparse) (p : cell n).

Definition entry m (q : ends) := \sum_(t <- m | t.1 == q) eval v t.2.
Definition dense m : 'M[F]_n := \matrix_(i, j) entry m (ends_of (i, j)).

Lemma denseE m p : (dense m).[p] = entry m (ends_of p).
Proof. exact: mxE. Qed.

Lemma entry_cons t m q : entry (t :: m) q = eval v t.2 *+ (t.1 == q) + entry m q.
Proof. by rewrite /entry big_cons; case: ifP; rewrite ?add0r. Qed.

Lemma entry_deal m a b q : entry (deal m a b).1 q + entry (deal m a b).2 q = entry m q + (entry a q + entry b q).
Proof.
elim: m a b => [|t m IH] a b /=; first by rewrite [entry [::] q]big_nil add0r.
by rewrite IH !entry_cons (addrC (entry b q)) -!addrA addrCA.
Qed.

Lemma entry_move_up_to u a b q : entry (move_up_to u a b).1 q + entry (move_up_to u a b).2 q = entry a q + entry b q.
Proof. by elim: a b => //= t a IH b; case: ifP => // _; rewrite IH !entry_cons addrCA addrA. Qed.

Lemma entry_merge_long a b m q : entry (merge_long a b m) q = entry a q + entry m q + entry b q.
Proof.
elim: b a m => [|u b IH] a m /=.
  by rewrite /entry catrevE big_cat big_nil addr0 (perm_big _ (permEl (perm_rev m))) addrC.
rewrite -(entry_move_up_to u a m); case: (move_up_to _ _ _) => a' m'.
by rewrite IH !entry_cons /= (addrC (_ *+ _)) !addrA.
Qed.

Lemma entry_sort_long k m q : entry (sort_long k m) q = entry m q.
Proof.
have short m' : entry (arrange in_order m') q = entry m' q by apply/perm_big/perm_arrange.
elim: k m => [|k IH] m; cbn [sort_long]; first exact: short.
case: (drop _ _) => // _ _; have := entry_deal m [::] [::] q; case: (deal _ _ _) => a b.
by rewrite entry_merge_long !IH [entry [::] q]big_nil !addr0.
Qed.

Lemma eval_gather m q : eval v (gather m q) = entry m q.
Proof.
elim: m => [|t m IH]; first by rewrite /entry big_nil eval_nil.
by rewrite entry_cons /= sameE; case: ifP; rewrite ?eval_cat IH ?add0r.
Qed.

Lemma dense_support m p : (dense m).[p] != 0 -> ends_of p \in unzip1 m.
Proof.
apply: contraNT => absent; rewrite denseE /entry big_hasC //.
by apply: contra absent => /hasP[t ? /eqP<-]; apply: map_f.
Qed.

Lemma eval_weight (w : arc) : eval v (weight_poly w) = weight v w.
Proof. by case: w => q [y|]; rewrite ?eval_one // /eval big_seq1 /eval_term big_seq1 mul1r. Qed.

Lemma dense_sparse_of s : dense (sparse_of s) = matrix_of v n s.
Proof. by apply/matrixP => i j; rewrite !mxE /entry big_map; apply: eq_bigr => w _; apply: eval_weight. Qed.

Lemma dense_transpose m : dense (transpose m) = (dense m)^T.
Proof.
apply/matrixP => i j; rewrite !mxE /entry transposeE big_map (perm_big _ (permEl (perm_rev m))).
by apply: eq_bigl => t; apply: andbC.
Qed.

Lemma dense_nil : dense [::] = 0.
Proof. by apply/matrixP => i j; rewrite !mxE /entry big_nil. Qed.

Lemma dense_cons p c m : dense ((ends_of p, c) :: m) = eval v c *: delta_mx p.1 p.2 + dense m.
Proof. by apply/matrixP => i j; rewrite !mxE entry_cons mulr_natr eq_sym. Qed.

Lemma bracket_linear_right c (X A B : 'M[F]_n) : bracket X (c *: A + B) = c *: bracket X A + bracket X B.
Proof. by rewrite /bracket mulmxDl mulmxDr -scalemxAl -scalemxAr scalerBr opprD addrACA. Qed.

Lemma add_commutatorP (wanted : ends -> bool) (k l : 'I_n) c a m p : in_grid n a -> wanted (ends_of p) ->
  entry (add_commutator wanted k.+1 l.+1 c a m) (ends_of p) =
  eval v c * (bracket (delta_mx k l) (dense a)).[p] + entry m (ends_of p).
Proof.
move=> + want; elim: a m => [m _ | [q y] a IH m /andP[/is_cellP[[i j] /= ->] /IH {}IH]].
  by rewrite dense_nil /bracket mulmx0 mul0mx subr0 mxE mulr0 add0r.
have added (b : bool) (r : cell n) z m' : entry (if b && wanted (ends_of r) then (ends_of r, z) :: m' else m') (ends_of p) =
    eval v z * (delta_mx r.1 r.2 *+ b).[p] + entry m' (ends_of p).
  case: b; rewrite /= !mxE ?mulr0 ?add0r // mulr_natr -[_ && _]/(p == r).
  case: ifP => [_ | no]; first by rewrite entry_cons eq_sym.
  by case: eqP no => [<- | _]; rewrite ?want // add0r.
rewrite (dense_cons (i, j)) bracket_linear_right /= IH (added _ (i, l)) (added _ (k, j)) /= eval_negate eval_multiply.
rewrite [in RHS]mxE mulrDr [in RHS](addrC (_ * _)) -addrA; congr (_ + _); rewrite addrA; congr (_ + _).
by rewrite [in RHS]mxE mulrA /bracket !mul_delta_mx_cond [in RHS]mxE [(- _ : 'M_n) _ _]mxE mulrDr mulrN mulNr addrC.
Qed.

Lemma dense_commutator (wanted : ends -> bool) x a p : in_grid n x -> in_grid n a -> wanted (ends_of p) ->
  (dense (commutator wanted x a)).[p] = (bracket (dense x) (dense a)).[p].
Proof.
move=> + inside want; elim: x => [_ | [q c] x IH /andP[/is_cellP[[k l] /= ->] /IH {}IH]].
  by rewrite dense_nil /bracket mulmx0 mul0mx subr0.
by rewrite (dense_cons (k, l)) bracket_linear denseE /= add_commutatorP // -denseE IH [RHS]mxE [in RHS](mxE scalemx_key).
Qed.

Variables (R : algebra) (facts : seq fact).
Hypotheses (R_faithful : faithful v R) (valid : true_facts v facts).

Lemma zero_sum_sound q sum u : zero_sum R facts q sum = Ok u -> eval v sum = 0.
Proof.
rewrite /zero_sum; case L: (reduced _ _) => [r|] //; case: ifP => // /(known_zero_sound R_faithful valid).
by rewrite (eval_reduced R_faithful L).
Qed.

Lemma runs_vanish_sound r sum m u q : runs_vanish R facts r sum m = Ok u -> entry ((r, sum) :: m) q = 0.
Proof.
elim: m r sum => [|[r' c] m IH] r sum /=.
  by move/zero_sum_sound => z; rewrite entry_cons z mul0rn /entry big_nil addr0.
rewrite sameE; case: eqP => [-> /IH<- | _]; first by rewrite !entry_cons /= eval_cat mulrnDl addrCA addrA.
by case Z: (zero_sum _ _ _ _) => // /IH later; rewrite entry_cons later (zero_sum_sound Z) mul0rn addr0.
Qed.

Lemma vanishes_sound m u q : vanishes R facts m = Ok u -> entry m q = 0.
Proof.
rewrite /vanishes -(entry_sort_long max_halvings m).
by case: (sort_long _ _) => [_ | [r sum] s /runs_vanish_sound //]; apply: big_nil.
Qed.

Lemma nonzero_at_sound m q u : nonzero_at R facts m q = Ok u -> entry m q != 0.
Proof.
rewrite /nonzero_at; case L: (reduced _ _) => [r|] //; case: ifP => // /(known_nonzero_sound R_faithful valid).
by rewrite (eval_reduced R_faithful L) eval_gather.
Qed.

End Sparse.
