(* Lemma 2.11: conjugating by I + tX is a sequence of elementary similarity operations (ESOs). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype bigop ssralg matrix zify.
From Belitskii Require Import Spec SpecSpaces Triangular Action Rules Paper.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Eso.
Variables (F : fieldType) (n : nat).
Implicit Types (A X : 'M[F]_n) (p q : cell n).

Definition elementary p (c : F) : 'M[F]_n := 1%:M + c *: delta_mx p.1 p.2.
Definition eso p c A := elementary p c *m A *m invmx (elementary p c).

Definition all_positions : seq (cell n) := sort (fun p q => ~~ before q p) (enum (@position n)).

Lemma mem_all_positions p : (p \in all_positions) = position p.
Proof. by rewrite mem_sort mem_enum. Qed.

Lemma all_positions_sorted : sorted (fun p q => ~~ before q p) all_positions.
Proof. by apply: sort_sorted => p q; rewrite !beforeE; lia. Qed.

Lemma shift_unit X t : strictly_upper X -> 1%:M + t *: X \in unitmx.
Proof. by move/supported_plain/(group_shift t)/group_unit. Qed.

Lemma elementary_unit p c : position p -> elementary p c \in unitmx.
Proof. by move=> pp; apply/shift_unit/supported_plain => i j /delta_support[-> ->]. Qed.

(* E_p E_q = 0 unless q is before p, so a product in Belitskii's order has no cross terms. *)
Lemma eso_product (c : cell n -> F) s A : all (@position n) s -> sorted (fun p q => ~~ before q p) s ->
  let U := 1%:M + \sum_(p <- s) c p *: delta_mx p.1 p.2 in U *m A = foldr (fun p => eso p (c p)) A s *m U.
Proof.
elim: s => [|p s IH] /=; first by rewrite big_nil addr0 mul1mx mulmx1.
case/andP=> pp ps ordered; rewrite big_cons; set S := \sum_(_ <- _) _.
have /allP later : all (fun q => ~~ before q p) s by apply: order_path_min ordered => ? ? ?; rewrite !beforeE; lia.
have -> : 1%:M + (c p *: delta_mx p.1 p.2 + S) = elementary p (c p) *m (1%:M + S).
  rewrite mulmxDr mulmx1 mulmxDl mul1mx mulmx_sumr big1_seq ?addr0 ?addrA // => q /later le.
  rewrite -scalemxAl -scalemxAr mul_delta_mx_0 ?scaler0 // -val_eqE /=.
  by move: le pp; rewrite beforeE /position; lia.
by rewrite -mulmxA IH ?(path_sorted ordered) // /eso !mulmxA mulmxKV ?elementary_unit.
Qed.

(** [foldr] applies the ESOs O_p with coefficients t X_p from the last position to the first. *)
Theorem eso_sequence A X t : strictly_upper X ->
  (1%:M + t *: X) *m A *m invmx (1%:M + t *: X) = foldr (fun p => eso p (t * X.[p])) A all_positions.
Proof.
move=> sX; apply: (canLR (mulmxK (shift_unit t sX))).
have -> : t *: X = \sum_(p <- all_positions) (t * X.[p]) *: delta_mx p.1 p.2.
  rewrite (perm_big _ (permEl (perm_sort _ _))) big_enum /= big_mkcond [LHS]matrix_sum_delta pair_bigA /=.
  by apply: eq_bigr => p _; rewrite mxE -topredE /= /position; case: ltnP => // /sX->; rewrite mulr0 scale0r.
by apply: eso_product all_positions_sorted; apply/allP => p; rewrite mem_all_positions.
Qed.

End Eso.
