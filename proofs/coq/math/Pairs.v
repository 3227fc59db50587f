(* The rules `pair` and `absorb`. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop.
From mathcomp Require Import ssralg finalg zmodp matrix mxalgebra rat.
From Belitskii Require Import Lie Vectors Rank States Averages Exponential.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Pairs.
Variables (F : finFieldType) (d : nat).
Local Notation V := 'rV[F]_d.+1.
Local Notation basis := (basis F d).
Implicit Types (a b l : V).
Variable br : V -> V -> V.
Hypothesis state : is_state br.

(* The only bracket of e_z is [e_z, e_x] = c e_0. *)
Variables (u : rat) (z x : nat) (c : F).
Hypotheses (z_range : (0 < z <= d)%N) (x_range : (x <= d)%N) (nonzero : c != 0).
Hypothesis paired : forall a, br (basis z) a = (c * entry a x) *: basis 0.
Local Notation h := (restrict (predC1 x) br).

Let no_share a : br (basis z) a = 0 -> entry a x = 0.
Proof.
rewrite paired => /(congr1 (fun w : V => entry w 0)); rewrite entry_scale entry_basis // mulr1 entry_zero => /eqP.
by rewrite mulf_eq0 (negPf nonzero) => /eqP.
Qed.

Let ideal a b : h a b = br (only (predC1 x) a) (only (predC1 x) b).
Proof.
rewrite /restrict only_but no_share ?oppr0 ?scale0r ?add0r // (jacobi state) !paired.
rewrite (linear_scale (left_linear state _)) (linear_scale (right_linear state _)) (central_right state _ (zero_central state)).
by rewrite (zero_central state) !scaler0 addr0.
Qed.

Let rank_pair l : entry l 0 = 1 -> rank_at br l = (rank_at h l).+2.
Proof.
move=> one; pose B a b := pairing l (br a b); have form : bilinear_form B := state_form state l.
have /andP[_ hz] := z_range; have zx := no_share (alternating state (basis z)).
have Bz b : B (basis z) b = c * entry b x by rewrite /B paired (functional_scale (pairing_linear l)) pairing_basis one mulr1.
have flip a b : B a b = - B b a by rewrite /B (antisymmetric state) (functional_opp (pairing_linear l)).
have same a : B a a = 0 by rewrite /B (alternating state) (functional_zero (pairing_linear l)).
have xx : entry (basis x) x = 1 by rewrite entry_basis ?x_range // eqxx.
pose C := eliminate B (basis z) (basis x).
have CE a b : C a b = B a b - B a (basis x) * entry b x by rewrite /C /eliminate !Bz xx mulr1 mulrA divfK.
have Cz a : C a (basis z) = - c * entry a x by rewrite CE zx mulr0 subr0 flip Bz mulNr.
have negative : - c != 0 by rewrite oppr_eq0.
rewrite /rank_at (rank_eliminate form hz x_range); last by rewrite Bz xx mulr1.
rewrite (rank_eliminate (eliminate_bilinear _ _ form) x_range hz) -/C; last by rewrite Cz xx mulr1.
congr (\rank _).+2; apply: eq_gram => a b; rewrite ideal -/(B _ _) !only_but form.1 !form.2 same mulr0 add0r.
rewrite /eliminate !Cz xx mulr1 (mulrC (- c)) mulfK // !CE same mul0r subr0.
by rewrite !mulNr addrC; congr (_ + _); rewrite addrC mulrC.
Qed.

Let slice_pair e : slice u br z e = u ^+ 2 * slice u h z e.
Proof. by rewrite /slice mulrA mulr_sumr; congr (_ / _); apply: eq_bigr => l /andP[/eqP/rank_pair-> _]; rewrite -exprD. Qed.

Theorem pair_rule : is_state h /\ average u br = u ^+ 2 * average u h.
Proof.
split; first exact: restrict_state.
by rewrite !(average_slices _ _ z) mulr_sumr; apply: eq_bigr => e _; apply: slice_pair.
Qed.

Theorem absorb_rule s : (0 < s)%N -> (forall k, (0 < k <= s)%N -> k%:R != 0 :> F) ->
  (forall i a b, (0 < i <= s)%N -> br (iter i (br (basis x)) a) (iter (s.+1 - i) (br (basis x)) b) = 0) ->
  is_state (quotient z 0 h) /\ average u br = u ^+ 2 * average u (quotient z 0 h).
Proof.
move=> positive invertible test; split.
  apply: (quotient_state pair_rule.1) => a; rewrite ideal /only dilate_basis (linear_scale (left_linear state _)) paired.
  by rewrite entry_dilate /= eqxx mul0r mulr0 scale0r scaler0.
rewrite average_quotient // mulrCA -slice_pair (average_slices _ _ z) mulr_natl -sumr_const; apply: eq_bigr => e _.
congr (_ / _); pose E := exponential br (basis x) s (- e / c).
have linearE : linear E by apply: exponential_linear.
have injectiveE : injective E by apply: exponential_injective.
have x0 := central_right state (basis x) (zero_central state).
have xz : br (basis x) (basis z) = - c *: basis 0 by rewrite (antisymmetric state) paired entry_basis ?x_range // eqxx mulr1 scaleNr.
apply: (@transport _ _ u br br E E 1 state linearE injectiveE linearE injectiveE (oner_neq0 _) _ _ (pred1 0) (pred1 e)).
- by rewrite /E exponential_short // x0 ?(linear_zero (right_linear state _)) // scaler0 add0r scale1r.
- by move=> a b; apply: exponential_bracket.
move=> l one; rewrite /E exponential_short // xz ?(linear_scale (right_linear state _)) ?x0 ?scaler0 //.
rewrite scalerA pairing_linear !pairing_basis one invr1 mul1r mulr1 mulrN divfK // opprK /=.
by rewrite -[X in _ == X]addr0 (inj_eq (addrI e)).
Qed.

End Pairs.
