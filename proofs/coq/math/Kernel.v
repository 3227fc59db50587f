(* Over a finite field, a square system of linear equations has as many solutions as its transpose. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop ssralg finalg matrix mxalgebra.
From Belitskii Require Import Spec Triangular Rules Forms.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma card_kernel (F : finFieldType) m (M : 'M[F]_m) : #|[set u : 'rV_m | u *m M == 0]| = (#|F| ^ (m - \rank M))%N.
Proof.
rewrite -mxrank_ker -[\rank _]mul1n -card_mx -(card_imset _ (row_free_inj (row_base_free (kermx M)))).
apply: eq_card => u; rewrite inE (sameP eqP sub_kermxP) -(eq_row_base (kermx M)).
by apply/submxP/imsetP => -[w]; exists w.
Qed.

Section Commuting.
Variables (F : finFieldType) (n : nat).
Implicit Types (A G : 'M[F]_n) (R : pred (cell n)) (p : cell n).

(* The matrices on the cells R that commute with G at those cells. *)
Definition commuting R G := [set A : 'M[F]_n | [forall p, (if R p then bracket A G else A).[p] == 0]].

Lemma commutingP R G A :
  reflect ((forall p, ~~ R p -> A.[p] = 0) /\ (forall p, R p -> (bracket A G).[p] = 0)) (A \in commuting R G).
Proof.
rewrite inE; apply: (iffP forallP) => [zero | [off on] p]; last by case: ifPn => [/on | /off] ->.
by split=> p; have /eqP := zero p; case: (R p).
Qed.

Let system R G : 'M[F]_#|R| :=
  \matrix_(a, b) (bracket (delta_mx (enum_val b).1 (enum_val b).2) G^T).[enum_val a].

Let entry_pairing A p : A.[p] = pairing (delta_mx p.1 p.2) A.
Proof. by rewrite -[LHS]pairing_delta; apply: eq_bigr => q _; rewrite mulrC. Qed.

Let card_commuting R G : #|commuting R G| = (#|F| ^ (#|R| - \rank (system R G)))%N.
Proof.
pose pack A := \row_(a < #|R|) A.[enum_val a].
pose unpack (u : 'rV[F]_#|R|) := \matrix_(i < n, j < n) \sum_(a < #|R| | enum_val a == (i, j)) u ord0 a.
have unpack_at u a : (unpack u).[enum_val a] = u ord0 a.
  by rewrite mxE -surjective_pairing (big_pred1 a) // => b; apply: (inj_eq enum_val_inj).
have unpack_off u p : ~~ R p -> (unpack u).[p] = 0.
  by move=> out; rewrite mxE -surjective_pairing big_pred0 // => a; apply: contraNF out => /eqP<-; apply: enum_valP.
have unpackK u : pack (unpack u) = u by apply/rowP => a; rewrite mxE unpack_at.
have listed p : R p -> exists a : 'I_#|R|, p = enum_val a by move=> Rp; exists (@enum_rank_in _ p R Rp p); rewrite enum_rankK_in.
have equation A b : (forall p, ~~ R p -> A.[p] = 0) -> (pack A *m system R G) ord0 b = (bracket A G).[enum_val b].
  move=> off; rewrite entry_pairing pairing_bracket /pairing (bigID (mem R)) /= addrC big1 => [|p /off->]; last exact: mulr0.
  by rewrite add0r [RHS]big_enum_val mxE; apply: eq_bigr => a _; rewrite mulrC [pack _ _ _]mxE [system _ _ _ _]mxE.
rewrite -card_kernel; apply: (card_bijection (f := pack) (g := unpack)) => [A /commutingP[off on] | u]; rewrite inE.
  split; first by apply/eqP/rowP => b; rewrite equation // on ?mxE //; apply: enum_valP.
  suff same p : (unpack (pack A)).[p] = A.[p] by apply/matrixP => i j; apply: (same (i, j)).
  by case: (boolP (R p)) => [/listed[a ->] | out]; [rewrite unpack_at mxE | rewrite unpack_off ?off].
move/eqP => zero; split=> //; apply/commutingP; split=> [|_ /listed[b ->]]; first exact: unpack_off.
by rewrite -equation ?unpackK ?zero ?mxE //; apply: unpack_off.
Qed.

Theorem commuting_transpose R G : #|commuting (fun p => R (p.2, p.1)) G| = #|commuting R G|.
Proof.
transitivity #|commuting R G^T|; last first.
  rewrite !card_commuting -mxrank_tr; congr (_ ^ (_ - \rank _))%N; apply/matrixP => a b.
  by rewrite [LHS]mxE [LHS]mxE [RHS]mxE trmxK entry_pairing pairing_bracket pairing_delta.
have flip A H i j : bracket A^T H^T i j = - bracket A H j i.
  by rewrite /bracket -!trmx_mul !subE opprB ![_^T _ _]mxE.
apply: (card_bijection (f := trmx) (g := trmx)) => A /commutingP[off on]; rewrite trmxK; split=> //; apply/commutingP.
  by split=> -[i j] ?; rewrite ?flip ?(on (j, i)) ?oppr0 // mxE (off (j, i)).
by split=> -[i j] ?; [rewrite mxE (off (j, i)) | rewrite -[G]trmxK flip (on (j, i)) ?oppr0].
Qed.

End Commuting.
