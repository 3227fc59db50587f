(* Coordinates and linear maps in the space of Lie.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix.
From Belitskii Require Import Lie.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Vectors.
Variables (F : finFieldType) (d : nat).
Local Notation V := 'rV[F]_d.+1.
Local Notation basis := (basis F d).
Implicit Types (a b l : V) (f : V -> V) (g : V -> F) (i j : nat) (k : 'I_d.+1) (c : F).

Definition functional g := forall c a b, g (c *: a + b) = c * g a + g b.

Section Linear.
Variable f : V -> V.
Hypothesis f_linear : linear f.

Lemma linear_add a b : f (a + b) = f a + f b.
Proof. by have := f_linear 1 a b; rewrite !scale1r. Qed.

Lemma linear_zero : f 0 = 0.
Proof. by apply: (@addrI _ (f 0)); rewrite -linear_add !addr0. Qed.

Lemma linear_scale c a : f (c *: a) = c *: f a.
Proof. by have := f_linear c a 0; rewrite linear_zero !addr0. Qed.

Lemma linear_opp a : f (- a) = - f a.
Proof. by rewrite -scaleN1r linear_scale scaleN1r. Qed.

Lemma linear_big (I : Type) (s : seq I) (P : pred I) (h : I -> V) : f (\sum_(x <- s | P x) h x) = \sum_(x <- s | P x) f (h x).
Proof. exact: (big_morph f linear_add linear_zero). Qed.

Lemma linear_injective : (forall a, f a = 0 -> a = 0) -> injective f.
Proof. by move=> kernel a b E; apply/subr0_eq/kernel; rewrite linear_add linear_opp E subrr. Qed.

End Linear.

Section Functional.
Variable g : V -> F.
Hypothesis g_linear : functional g.

Lemma functional_add a b : g (a + b) = g a + g b.
Proof. by rewrite -{1}[a]scale1r g_linear mul1r. Qed.

Lemma functional_zero : g 0 = 0.
Proof. by apply: (@addrI _ (g 0)); rewrite -functional_add !addr0. Qed.

Lemma functional_scale c a : g (c *: a) = c * g a.
Proof. by rewrite -[_ *: _]addr0 g_linear functional_zero addr0. Qed.

Lemma functional_opp a : g (- a) = - g a.
Proof. by rewrite -scaleN1r functional_scale mulN1r. Qed.

Lemma functional_expand a : g a = \sum_k a 0 k * g (basis k).
Proof.
rewrite {1}[a]row_sum_delta (big_morph g functional_add functional_zero); apply: eq_bigr => k _.
by rewrite functional_scale; congr (_ * g _); apply/rowP => j; rewrite !mxE.
Qed.

End Functional.

Lemma pairingC l a : pairing l a = pairing a l.
Proof. by apply: eq_bigr => k _; rewrite mulrC. Qed.

Lemma pairing_linear l : functional (pairing l).
Proof. by move=> c a b; rewrite /pairing mulr_sumr -big_split; apply: eq_bigr => k _; rewrite !mxE mulrDr mulrCA. Qed.

Lemma pairing_basis l i : pairing l (basis i) = entry l i.
Proof. by apply: eq_bigr => k _; rewrite mxE. Qed.

Lemma entry_linear i : functional (fun a => entry a i).
Proof. by move=> c a b; rewrite -!pairing_basis !(pairingC _ (basis i)) pairing_linear. Qed.

Lemma entry_add a b i : entry (a + b) i = entry a i + entry b i.
Proof. exact: (functional_add (entry_linear i)). Qed.

Lemma entry_scale c a i : entry (c *: a) i = c * entry a i.
Proof. exact: (functional_scale (entry_linear i)). Qed.

Lemma entry_zero i : entry (0 : V) i = 0.
Proof. exact: (functional_zero (entry_linear i)). Qed.

Lemma entry_ord a k : entry a k = a 0 k.
Proof.
rewrite /entry (bigD1 k) //= eqxx mulr1 big1 ?addr0 // => j.
by rewrite -val_eqE /= => /negPf->; rewrite mulr0.
Qed.

Lemma entry_row (h : nat -> F) i : entry (\row_(k < d.+1) h k) i = if (i <= d)%N then h i else 0.
Proof.
case: leqP => [inside | outside]; first by rewrite (entry_ord _ (Ordinal (inside : i < d.+1)%N)) mxE.
by apply: big1 => k _; rewrite ltn_eqF ?mulr0 // (leq_trans _ outside).
Qed.

Lemma entry_basis i j : (i <= d)%N || (j <= d)%N -> entry (basis i) j = (j == i)%:R.
Proof.
rewrite (entry_row (fun j => (j == i)%:R)) orbC; case: ifPn => //= outside inside.
by case: eqP outside => // ->; rewrite inside.
Qed.

Lemma vector_eq a b : (forall i, (i <= d)%N -> entry a i = entry b i) -> a = b.
Proof. by move=> same; apply/rowP => k; rewrite -!entry_ord same // -ltnS. Qed.

(** * Scaling the coordinates, and dropping some *)

Definition dilate (s : nat -> F) a : V := \row_k (s k * a 0 k).
Definition only (P : pred nat) := dilate (fun i => (P i)%:R).

Lemma dilate_linear s : linear (dilate s).
Proof. by move=> c a b; apply/rowP => k; rewrite !mxE mulrDr mulrCA. Qed.

Lemma entry_dilate s a i : entry (dilate s a) i = s i * entry a i.
Proof.
rewrite /entry mulr_sumr; apply: eq_bigr => k _; rewrite mxE.
by case: eqP => [-> | _]; rewrite ?mulr0 ?mulr1.
Qed.

Lemma dilate_basis s i : dilate s (basis i) = s i *: basis i.
Proof. by apply/rowP => k; rewrite !mxE; case: eqP => [-> | _]; rewrite ?mulr0. Qed.

Lemma dilate_injective s : (forall i, s i != 0) -> injective (dilate s).
Proof. by move=> nonzero a b /rowP same; apply/rowP => k; have := same k; rewrite !mxE; apply: mulfI. Qed.

Lemma pairing_dilate s l a : pairing l (dilate s a) = pairing (dilate s l) a.
Proof. by apply: eq_bigr => k _; rewrite !mxE mulrCA mulrA. Qed.

Lemma only_twice P a : only P (only P a) = only P a.
Proof. by apply/rowP => k; rewrite !mxE; case: (P k); rewrite ?mul0r ?mul1r. Qed.

Lemma only_but i a : only (predC1 i) a = (- entry a i) *: basis i + a.
Proof.
apply/rowP => k; rewrite !mxE /=; case: eqP => [<- | _] /=; last by rewrite mulr0 add0r mul1r.
by rewrite entry_ord mulr1 addNr mul0r.
Qed.

(** * The functional l after f *)

Definition pullback f l : V := \row_(k < d.+1) pairing l (f (basis k)).

Lemma pairing_pullback f l a : linear f -> pairing (pullback f l) a = pairing l (f a).
Proof.
move=> f_linear; rewrite (@functional_expand (fun a => pairing l (f a))) => [|c x y]; last by rewrite f_linear pairing_linear.
by apply: eq_bigr => k _; rewrite mxE mulrC.
Qed.

Lemma pullback_injective f : linear f -> injective f -> injective (pullback f).
Proof.
move=> f_linear f_inj l l' same; apply: vector_eq => i _.
by rewrite -!pairing_basis -(f_invF f_inj (basis i)) -(pairing_pullback l) // same pairing_pullback.
Qed.

End Vectors.
