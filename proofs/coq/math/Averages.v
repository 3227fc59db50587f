(* The average of a state under a change of basis, and under the rules `branch` and `part`. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop.
From mathcomp Require Import ssralg ssrnum finalg zmodp matrix mxalgebra rat.
From Belitskii Require Import Lie Vectors Rank States.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Averages.
Variables (F : finFieldType) (d : nat) (u : rat).
Local Notation V := 'rV[F]_d.+1.
Local Notation basis := (basis F d).
Local Notation q := (#|F|%:R : rat).
Implicit Types (a b l m : V) (f g : V -> V) (br : V -> V -> V) (c s : F) (z : nat).

Lemma order_neq0 : q != 0.
Proof. by rewrite pnatr_eq0 -lt0n; apply/card_gt0P; exists 0. Qed.

Lemma eq_average br br' : br' =2 br -> average u br' = average u br.
Proof.
by move=> same; congr (_ / _); apply: eq_bigr => l _; congr (_ ^+ \rank _); apply: eq_gram => a b; rewrite same.
Qed.

Definition assign z c l := (c - entry l z) *: basis z + l.

Lemma entry_assign z c l i : (z <= d)%N -> entry (assign z c l) i = if i == z then c else entry l i.
Proof. by move=> hz; rewrite entry_linear entry_basis ?hz //; case: eqP => [-> | _]; rewrite ?mulr1 ?subrK ?mulr0 ?add0r. Qed.

Lemma sum_assign z c (w : V -> rat) : (z <= d)%N -> \sum_l w (assign z c l) = q * \sum_(l | entry l z == c) w l.
Proof.
move=> hz; rewrite (partition_big (fun l => entry l z) xpredT) //= mulr_natl -sumr_const; apply: eq_bigr => e _.
rewrite [RHS](reindex_inj (addrI ((c - e) *: basis z))) /=; apply: eq_big => [l | l /eqP<- //].
by rewrite entry_linear entry_basis ?hz // eqxx mulr1 -addrA -[X in _ = (_ == X)]addr0 (inj_eq (addrI c)) addrC subr_eq0.
Qed.

Lemma count_functionals : \sum_(l : V | entry l 0 == 1) 1 = q ^+ d.
Proof. by apply: (mulfI order_neq0); rewrite -(sum_assign _ (fun=> 1)) // sumr_const card_mx mul1n natrX exprS. Qed.

Theorem average_abelian br : (forall a b, br a b = 0) -> average u br = 1.
Proof.
move=> zero; rewrite /average (eq_bigr (fun=> 1)) => [|l _]; first by rewrite count_functionals divff // expf_neq0 ?order_neq0.
rewrite /rank_at (_ : gram _ = 0) ?mxrank0 //.
by apply/matrixP => i j; rewrite !mxE zero (functional_zero (pairing_linear l)).
Qed.

(** * Changes of basis *)

Section Transport.
Variables (br br' : V -> V -> V) (f g : V -> V) (s : F).
Hypotheses (state : is_state br) (f_linear : linear f) (f_inj : injective f) (g_linear : linear g) (g_inj : injective g).
Hypotheses (nonzero : s != 0) (fixes : g (basis 0) = s *: basis 0) (carries : forall a b, g (br' a b) = br (f a) (f b)).

Let moved l := s^-1 *: pullback g l.

Let pairing_moved l a : pairing (moved l) a = s^-1 * pairing l (g a).
Proof. by rewrite pairingC (functional_scale (pairing_linear a)) pairingC pairing_pullback. Qed.

Lemma transport (P P' : pred F) z :
  (forall l, entry l 0 = 1 -> P' (s^-1 * pairing l (g (basis z))) = P (entry l z)) ->
  \sum_(l | (entry l 0 == 1) && P' (entry l z)) u ^+ rank_at br' l = \sum_(l | (entry l 0 == 1) && P (entry l z)) u ^+ rank_at br l.
Proof.
move=> same; have inverse : s^-1 != 0 by rewrite invr_eq0.
have moved_inj : injective moved by move=> l m /(scalerI inverse); apply: pullback_injective.
rewrite [LHS](reindex_inj moved_inj) /=; apply: eq_big => [l | l _].
  rewrite -!(pairing_basis (moved l)) !pairing_moved fixes (functional_scale (pairing_linear l)) mulKf // pairing_basis.
  by case: eqP => // /same->.
by congr (_ ^+ _); apply: (rank_congruent (state_form state l) f_linear f_inj inverse) => a b; rewrite pairing_moved carries.
Qed.

Theorem average_isomorphic : average u br' = average u br.
Proof. by congr (_ / _); have := @transport xpredT xpredT 0%N (fun _ _ => erefl); rewrite !(eq_bigl _ _ (fun l => andbT _)). Qed.

End Transport.

(** * Branches *)

(* The share of the functionals that take e_z to c. *)
Definition slice br z c := (\sum_(l | (entry l 0 == 1) && (entry l z == c)) u ^+ rank_at br l) / q ^+ d.

Lemma average_slices br z : average u br = \sum_c slice br z c.
Proof. by rewrite -mulr_suml /average (partition_big (fun l => entry l z) xpredT). Qed.

Lemma average_quotient br z c : (0 < z <= d)%N -> average u (quotient z c br) = q * slice br z c.
Proof.
case/andP=> positive hz; rewrite /slice mulrA; congr (_ / _); rewrite big_mkcond [in RHS]big_mkcondl /= -sum_assign //.
apply: eq_bigr => l _; rewrite entry_assign // (ltn_eqF positive); case: eqP => // one.
congr (_ ^+ \rank _); apply: eq_gram => a b; rewrite /quotient /substitute /assign [RHS]pairingC !pairing_linear.
by rewrite (functional_opp (pairing_linear l)) !pairing_basis one mulr1 mulrC pairingC.
Qed.

Theorem branch_rule br z : (0 < z <= d)%N ->
  average u br = (average u (quotient z 0 br) + \sum_(c | c != 0) average u (quotient z c br)) / q.
Proof.
move=> hz; rewrite (average_slices br z) -(bigD1 0 (P := xpredT) (F := fun c => average u (quotient z c br))) //= mulr_suml.
by apply: eq_bigr => c _; rewrite average_quotient // mulrC mulKf ?order_neq0.
Qed.

(* s and t are c to the weights of the inputs and of the outputs. *)
Theorem weights_rule br z c (s t : nat -> F) : is_state br -> (0 < z <= d)%N -> (forall i, s i != 0) -> (forall i, t i != 0) ->
  t z = c * t 0%N -> (forall a b, dilate t (br a b) = br (dilate s a) (dilate s b)) ->
  average u (quotient z c br) = average u (quotient z 1 br).
Proof.
move=> state hz s_nonzero t_nonzero step carries; rewrite !average_quotient //; congr (_ * (_ / _)).
apply: (transport (P := pred1 1) (P' := pred1 c) state (dilate_linear s) (dilate_injective s_nonzero) (dilate_linear t)
          (dilate_injective t_nonzero) (t_nonzero 0%N) (dilate_basis _ _ _) carries) => l _ /=.
have nonzero : c != 0 by have := t_nonzero z; rewrite step mulf_eq0 => /norP[].
rewrite dilate_basis (functional_scale (pairing_linear l)) pairing_basis step (mulrC c) -mulrA mulKf //.
by rewrite -[X in _ == X]mulr1 (inj_eq (mulfI nonzero)).
Qed.

(** * Parts *)

Section Ideal.
Variables (br : V -> V -> V) (P Q : pred nat).
Hypotheses (state : is_state br) (meet : forall i, P i -> Q i -> i = 0%N).
Hypothesis sum : forall a b, br a b = restrict P br a b + restrict Q br a b.

Lemma other_part a b : restrict Q br (only P a) b = 0.
Proof.
rewrite /restrict; have -> : only Q (only P a) = entry (only Q (only P a)) 0 *: basis 0.
  apply: vector_eq => -[|i] _; rewrite entry_scale entry_basis // ?mulr1 // mulr0 !entry_dilate.
  by case: (P i.+1) (Q i.+1) (@meet i.+1) => -[] => [/(_ isT isT) | _ | _ | _] //; rewrite !mul0r ?mulr0.
by rewrite (linear_scale (left_linear state _)) (zero_central state) scaler0; apply/linear_zero/dilate_linear.
Qed.

Lemma ideal_left a b : br (only P a) b = restrict P br a b.
Proof. by rewrite sum other_part addr0 /restrict only_twice. Qed.

Lemma ideal_state : is_state (restrict P br).
Proof. by apply: restrict_state => // a b; rewrite ideal_left /restrict only_twice. Qed.

End Ideal.

Theorem part_rule br (P : pred nat) : is_state br -> P 0%N -> let Q i := (i == 0%N) || ~~ P i in
  (forall a b, br a b = restrict P br a b + restrict Q br a b) ->
  [/\ is_state (restrict P br), is_state (restrict Q br) & average u br = average u (restrict P br) * average u (restrict Q br)].
Proof.
move=> state P0 Q sum; have meet i : P i -> Q i -> i = 0%N by rewrite /Q => ->; rewrite orbF => /eqP.
have part := ideal_state state meet sum.
have rest : is_state (restrict Q br) by apply: (@ideal_state _ _ P state) => [i /meet/[apply] | a b]; rewrite // addrC.
split=> //; pose w R l := u ^+ rank_at (restrict R br) l.
have product l : u ^+ rank_at br l = w P l * w Q l.
  rewrite -exprD; congr (_ ^+ _).
  apply: (rank_sum (f := only P) (g := only P) (state_form state l).1 (state_form part l).2 (state_form rest l).2) => a b.
  rewrite (ideal_left state meet sum) (antisymmetric rest a (only P b)) (other_part state meet).
  by rewrite oppr0 sum (functional_add (pairing_linear l)) (functional_zero (pairing_linear l)) /restrict only_twice.
have local R l m : only R l = only R m -> w R l = w R m.
  by move=> same; congr (_ ^+ \rank _); apply: eq_gram => a b; rewrite !pairing_dilate; congr pairing.
pose mix l m : V := \row_k (if P k then l 0 k else m 0 k).
have mix0 l m : entry (mix l m) 0 = entry l 0 by rewrite !(entry_ord _ ord0) mxE P0.
have swap_inj : injective (fun p : V * V => (mix p.1 p.2, mix p.2 p.1)).
  by apply: inv_inj => -[l m]; congr (_, _); apply/rowP => k; rewrite !mxE; case: (P k).
rewrite /average mulrACA mulrA; congr (_ / _); apply: (canRL (mulfK (expf_neq0 d order_neq0))).
rewrite -count_functionals !big_distrlr !pair_big /= [LHS](reindex_inj swap_inj) /=.
apply: eq_big => -[l m] /=; rewrite !mix0 // => /andP[/eqP l0 /eqP m0]; rewrite mulr1 product.
congr (_ * _); apply: local; apply/rowP => k; rewrite !mxE; case E: (P k); rewrite ?mul0r //.
by case: (Q k) (meet _ E) => [/(_ isT) zero | _]; rewrite ?mul0r // -!entry_ord zero l0 m0.
Qed.

End Averages.
