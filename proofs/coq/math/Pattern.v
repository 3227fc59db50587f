(* The matrices of a poset are a nilpotent Lie algebra, whose commuting pairs count the conjugacy classes of its group. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop ssralg finalg zmodp matrix ssrZ zify.
From Belitskii Require Import Spec SpecSpaces SpecCounts SpecOrbits Triangular Action Rules Classes Commuting Presentation.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Pattern.
Variables (n : nat) (poset : option (seq ends)).
Local Notation S := (Setting Nilpotent poset).
Local Notation d := #|relations n poset|.
Local Notation c := (pattern_table n poset).
Implicit Types (i j k : 'I_d) (p x y : cell n).

Lemma basis_related i : related S (enum_val i).1 (enum_val i).2.
Proof. by have := enum_valP i; rewrite inE. Qed.

Lemma related_basis p : related S p.1 p.2 -> exists i, p = enum_val i.
Proof.
move=> rel; have inside : p \in relations n poset by rewrite inE.
by exists (enum_rank_in inside p); rewrite enum_rankK_in.
Qed.

Definition composes x y p := (x.2 == y.1) && (p == (x.1, y.2)).

Section Matrices.
Variable R : comRingType.

Definition unit_matrix i : 'M[R]_n := delta_mx (enum_val i).1 (enum_val i).2.
Definition matrix_with (a : 'I_d -> R) := \sum_i a i *: unit_matrix i.
Local Notation E := unit_matrix.

Lemma unit_product i j p : (E i *m E j).[p] = (composes (enum_val i) (enum_val j) p)%:R.
Proof. by rewrite mul_delta_mx_cond /composes; case: (_ == _); rewrite mxE. Qed.

Lemma matrix_with_at a k : (matrix_with a).[enum_val k] = a k.
Proof.
rewrite summxE (bigD1 k) //= !mxE !eqxx mulr1 big1 ?addr0 // => i.
by rewrite eq_sym -(inj_eq enum_val_inj) !mxE => /negPf apart; rewrite [_ && _]apart mulr0.
Qed.

Lemma matrix_with_off a p : ~~ related S p.1 p.2 -> (matrix_with a).[p] = 0.
Proof.
move=> off; rewrite summxE big1 // => i _; rewrite !mxE; case: andP; rewrite ?mulr0 // => -[/eqP E1 /eqP E2].
by rewrite E1 E2 basis_related in off.
Qed.

Lemma matrix_withE a (A : 'M[R]_n) :
  (forall k, A.[enum_val k] = a k) -> (forall p, ~~ related S p.1 p.2 -> A.[p] = 0) -> A = matrix_with a.
Proof.
move=> on off; suff same p : A.[p] = (matrix_with a).[p] by apply/matrixP => r s; apply: (same (r, s)).
by case: (boolP (related S p.1 p.2)) => [/related_basis[k ->] | out]; [rewrite matrix_with_at | rewrite off ?matrix_with_off].
Qed.

End Matrices.

Lemma pattern_tableE i j k :
  c i j k = (composes (enum_val i) (enum_val j) (enum_val k))%:R - (composes (enum_val j) (enum_val i) (enum_val k))%:R.
Proof. by rewrite /pattern_table mxE [X in _ + X]mxE !unit_product. Qed.

Lemma unit_bracket (R : comRingType) i j :
  unit_matrix R i *m unit_matrix R j - unit_matrix R j *m unit_matrix R i = matrix_with (fun k => from_Z (c i j k)).
Proof.
apply: matrix_withE => [k | p off]; rewrite mxE [X in _ + X]mxE !unit_product.
  by rewrite pattern_tableE from_ZD from_ZN !from_Z_nat.
suff none i' j' : composes (enum_val i') (enum_val j') p = false by rewrite !none subrr.
apply: contraNF off => /andP[/eqP meet /eqP->]; apply: related_trans (basis_related i') _.
by rewrite meet basis_related.
Qed.

Lemma bracket_with (R : comRingType) (a b : 'I_d -> R) : matrix_with a *m matrix_with b - matrix_with b *m matrix_with a =
  matrix_with (fun k => \sum_i \sum_j a i * b j * from_Z (c i j k)).
Proof.
transitivity (\sum_i \sum_j (a i * b j) *: matrix_with (fun k => from_Z (c i j k))).
  rewrite [X in X - _]mulmx_suml [X in _ - X]mulmx_sumr -sumrB; apply: eq_bigr => i _.
  rewrite [X in X - _]mulmx_sumr [X in _ - X]mulmx_suml -sumrB; apply: eq_bigr => j _.
  by rewrite -unit_bracket scalerBr -2!scalemxAl -2!scalemxAr 2!scalerA [b j * _]mulrC.
apply: matrix_withE => [k | p off]; rewrite summxE.
  by apply: eq_bigr => i _; rewrite summxE; apply: eq_bigr => j _; rewrite mxE matrix_with_at.
by apply: big1 => i _; rewrite summxE; apply: big1 => j _; rewrite mxE matrix_with_off ?mulr0.
Qed.

Theorem pattern_nilpotent : nilpotent_lie c.
Proof.
split=> [i j k m|].
  pose E := @unit_matrix [the comRingType of Z : Type]; pose br (A B : 'M[Z]_n) := A *m B - B *m A.
  have twice i' j' k' : \sum_l c j' k' l * c i' l m = (br (E i') (br (E j') (E k'))).[enum_val m].
    rewrite {2}/br unit_bracket /br mulmx_sumr mulmx_suml -sumrB summxE; apply: eq_bigr => l _.
    by rewrite -scalemxAl -scalemxAr -scalerBr mxE; congr (_ * _); rewrite /from_Z; lia.
  rewrite 2!big_split /= 3!twice /br; move: (E i) (E j) (E k) => A B C.
  have expand (X Y W : 'M[Z]_n) : X *m (Y *m W - W *m Y) - (Y *m W - W *m Y) *m X =
      X *m Y *m W - X *m W *m Y - (Y *m W *m X - W *m Y *m X) by rewrite mulmxBr mulmxBl 2!mulmxA.
  rewrite (expand A B C) (expand B C A) (expand C A B).
  move: (A *m B *m C) (A *m C *m B) (B *m A *m C) (B *m C *m A) (C *m A *m B) (C *m B *m A) => ? ? ? ? ? ?.
  by rewrite !mxE; lia.
exists (fun i => (enum_val i).2 - (enum_val i).1)%N => i j k; rewrite pattern_tableE.
have := related_lt (basis_related i); have := related_lt (basis_related j).
case: (boolP (composes _ _ _)) => [/andP[/eqP-> /eqP->] /= | _]; first by lia.
by case: (boolP (composes _ _ _)) => // /andP[/eqP-> /eqP->] /=; lia.
Qed.

(** Burnside's lemma, where 1 + A fixes the matrices that commute with A. *)
Theorem pattern_classes (F : finFieldType) : (class_number_in F n S * #|F| ^ d)%N = commuting_pairs c F.
Proof.
pose matrix (a : 'rV[F]_d) := matrix_with (a 0); pose member a := 1%:M + matrix a.
have matrix_inj : injective matrix by move=> a b same; apply/rowP => k; rewrite -matrix_with_at -/(matrix a) same matrix_with_at.
have member_inj : injective member by move=> a b /addrI/matrix_inj.
have spaceE : space_set F n S = matrix @: setT.
  apply/setP => A; apply/spaceP/imsetP => [off | [a _ -> p]]; last exact: matrix_with_off.
  by exists (\row_k A.[enum_val k]); last by apply: matrix_withE => // k; rewrite mxE.
have groupE : pattern_group F (related S) = member @: setT by rewrite (pattern_group_shift F n poset) spaceE -imset_comp.
have := burnside F n S; rewrite -class_number_forms {2}groupE card_imset // cardsT card_mx mul1n => <-.
rewrite commuting_centralizers groupE big_imset /=; last exact: in2W.
apply: eq_big => [a | a _]; rewrite ?in_setT // -[RHS](card_imset _ matrix_inj).
have /pattern_groupP/group_unit unit : member a \in pattern_group F (related S) by rewrite groupE imset_f.
have fixes b : (conjugate S (member a) (matrix b) == matrix b) = (lie_bracket c a b == 0).
  rewrite (can2_eq (mulmxKV unit) (mulmxK unit)) mulmxDl mulmxDr mul1mx mulmx1 (inj_eq (addrI _)) -subr_eq0 bracket_with.
  rewrite -(inj_eq matrix_inj); congr (_ == _); first by apply: eq_bigr => k _; rewrite mxE.
  by apply/esym/big1 => k _; rewrite mxE scale0r.
apply: eq_card => A; rewrite inE spaceE; apply/andP/imsetP => [[/imsetP[b _ ->]] | [b + ->]].
  by rewrite fixes; exists b; rewrite ?inE.
by rewrite inE -fixes imset_f.
Qed.

End Pattern.
