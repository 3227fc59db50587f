(* The rank of a bilinear form, under a change of basis, in a direct sum, and after a step of elimination. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix mxalgebra.
From Belitskii Require Import Lie Vectors.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma rank_disjoint (F : fieldType) n (A B L R : 'M[F]_n) :
  L *m (A + B) = A -> A *m R = A -> B *m R = 0 -> \rank (A + B)%R = (\rank A + \rank B)%N.
Proof.
move=> part keeps kills; apply/eqP; rewrite eqn_leq mxrank_add /= -mxrank_disjoint_sum.
  apply: mxrankS; rewrite addsmx_sub; apply/andP; split; apply/submxP; first by exists L.
  by exists (1%:M - L); rewrite mulmxBl mul1mx part addrC addKr.
have /submxP[X inA] := capmxSl A B; have /submxP[Y inB] := capmxSr A B.
by rewrite inA -keeps mulmxA -inA inB -mulmxA kills mulmx0.
Qed.

Section Rank.
Variables (F : finFieldType) (d : nat).
Local Notation V := 'rV[F]_d.+1.
Local Notation basis := (basis F d).
Implicit Types (a b : V) (f g : V -> V) (B C D : V -> V -> F).

Definition bilinear_form B := (forall b, functional (B^~ b)) /\ (forall a, functional (B a)).
Definition images f : 'M[F]_d.+1 := \matrix_(i, j) f (basis i) 0 j.

Lemma eq_gram B C : B =2 C -> gram B = gram C.
Proof. by move=> same; apply/matrixP => i j; rewrite !mxE. Qed.

Lemma gram_left B f : (forall b, functional (B^~ b)) -> images f *m gram B = gram (fun a b => B (f a) b).
Proof.
move=> left; apply/matrixP => i j; rewrite !mxE (functional_expand (left _)).
by apply: eq_bigr => k _; rewrite !mxE.
Qed.

Lemma gram_right B f : (forall a, functional (B a)) -> gram B *m (images f)^T = gram (fun a b => B a (f b)).
Proof.
move=> right; apply/matrixP => i j; rewrite !mxE (functional_expand (right _)).
by apply: eq_bigr => k _; rewrite !mxE mulrC.
Qed.

Lemma images_unit f : linear f -> injective f -> images f \in unitmx.
Proof.
move=> f_linear f_inj; suff /mulmx1_unit[] : images (invF f_inj) *m images f = 1%:M by [].
apply/matrixP => i j; transitivity (f (invF f_inj (basis i)) 0 j); last by rewrite f_invF !mxE eq_sym.
rewrite (@functional_expand _ _ (fun a => f a 0 j)) => [|c a b]; last by rewrite f_linear !mxE.
by rewrite mxE; apply: eq_bigr => k _; rewrite !mxE.
Qed.

Theorem rank_congruent B C f (c : F) : bilinear_form B -> linear f -> injective f -> c != 0 ->
  (forall a b, C a b = c * B (f a) (f b)) -> \rank (gram C) = \rank (gram B).
Proof.
move=> [left right] f_linear f_inj nonzero same; have unit := images_unit f_linear f_inj.
have -> : gram C = c *: (images f *m gram B *m (images f)^T).
  by rewrite gram_left // gram_right //; apply/matrixP => i j; rewrite !mxE.
by rewrite mxrank_scale_nz // mxrankMfree ?row_free_unit ?unitmx_tr // eqmxMfull ?row_full_unit.
Qed.

Theorem rank_sum B C D f g : (forall b, functional (B^~ b)) -> (forall a, functional (C a)) -> (forall a, functional (D a)) ->
  (forall a b, [/\ B a b = C a b + D a b, B (f a) b = C a b, C a (g b) = C a b & D a (g b) = 0]) ->
  \rank (gram B) = (\rank (gram C) + \rank (gram D))%N.
Proof.
move=> B_left C_right D_right parts.
have sum : gram B = gram C + gram D by apply/matrixP => i j; rewrite !mxE; case: (parts (basis i) (basis j)).
rewrite sum; apply: (rank_disjoint (L := images f) (R := (images g)^T)).
- by rewrite -sum gram_left //; apply: eq_gram => a b; case: (parts a b).
- by rewrite gram_right //; apply: eq_gram => a b; case: (parts a b).
by rewrite gram_right //; apply/matrixP => i j; rewrite !mxE; case: (parts (basis i) (basis j)).
Qed.

(* Gauss's step with the pivot B z x. *)
Definition eliminate B z x a b := B a b - B a x / B z x * B z b.

Lemma eliminate_bilinear B z x : bilinear_form B -> bilinear_form (eliminate B z x).
Proof.
case=> left right; split=> w c a b; rewrite /eliminate.
  by rewrite (left w) (left x) !mulrDl mulrBr !mulrA opprD addrACA.
by rewrite (right w) (right z) [_ * (_ + _)]mulrDr mulrBr [_ * (c * _)]mulrCA opprD addrACA.
Qed.

Theorem rank_eliminate B i j : bilinear_form B -> (i <= d)%N -> (j <= d)%N -> B (basis i) (basis j) != 0 ->
  \rank (gram B) = (\rank (gram (eliminate B (basis i) (basis j)))).+1.
Proof.
set z := basis i; set x := basis j => form hi hj pivot; have [left right] := form.
pose C a b := B a x / B z x * B z b.
rewrite (@rank_sum B C (eliminate B z x) (fun a => (B a x / B z x) *: z) (fun b => (B z b / B z x) *: x)) //; first last.
- move=> a b; rewrite /eliminate /C (functional_scale (left b)) !(functional_scale (right _)) divfK //.
  by split; [rewrite addrC subrK | | | rewrite mulrC mulrA mulrAC subrr].
- by case: (eliminate_bilinear z x form).
- by move=> a c b b'; rewrite /C right mulrDr mulrCA.
suff -> : \rank (gram C) = 1%N by [].
apply/eqP; rewrite eqn_leq lt0n mxrank_eq0; apply/andP; split.
  have -> : gram C = (\col_(k < d.+1) (B (basis k) x / B z x)) *m \row_(k < d.+1) B z (basis k).
    by apply/matrixP => k l; rewrite !mxE big_ord1 !mxE.
  exact: mulmx_max_rank.
apply: contra_neq (pivot) => /matrixP/(_ (Ordinal (hi : i < d.+1)%N) (Ordinal (hj : j < d.+1)%N)).
by rewrite !mxE /C divfK.
Qed.

End Rank.
