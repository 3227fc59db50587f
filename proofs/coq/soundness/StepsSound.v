(* The rules `pair`, `absorb` and `branch` at one point. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix ssrint rat ssrZ zify.
From Belitskii Require Import Spec SpecOrbits Lie Vectors States Averages Pairs Syntax Polynomial Facts Coefficient Terms Steps.
From Belitskii Require Import PolynomialSound FactsSound CoefficientSound TermsSound BasisSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Steps.
Variables (F : finFieldType) (d : nat) (v : name -> F) (u : rat).
Local Notation V := 'rV[F]_d.+1.
Local Notation basis := (basis F d).
Local Notation br ts := (@lie F d _ (worth v) ts).
Implicit Types (a b : V) (ts : terms) (t : state_term).

Lemma only_inputs z ts a : (z <= d)%N -> br ts (basis z) a = br (filter (has_input z) ts) (basis z) a.
Proof.
move=> hz; rewrite /lie big_filter [RHS]big_mkcond; apply: eq_bigr => t _; case: ifPn => // /norP[].
by rewrite /wedge !entry_basis ?hz // eqnE => /negPf-> /negPf->; rewrite !mul0r subrr mulr0 scale0r.
Qed.

Lemma without_vector_sound x ts : br (without_vector x ts) =2 restrict (predC1 x) (br ts).
Proof. by move=> a b; rewrite restrictE /lie !big_filter; apply: eq_bigl => t; rewrite /has_input !negb_or andbA. Qed.

Lemma quotient_terms_sound z c ts : (z <= d)%N -> defined v c -> all_defined v ts ->
  all_defined v (quotient_terms z c ts) /\ br (quotient_terms z c ts) =2 quotient z (worth v c) (br ts).
Proof.
move=> hz dc fine; have copied a b := copies_sound (bracket_shape a b) (fun t => eqn (target t) z) (factor := fun=> worth v c)
  (new := fun t => Constant (first t) (second t) 0 (mul (amount t) c)) fine (fun t dt => mul_sound dt dc).
have sum a b := add_brackets a b (filter_defined (fun t => ~~ eqn (target t) z) fine) (copied a b).1.
split=> [|a b]; first exact: (sum 0 0).1.
rewrite /quotient !lieE (sum a b).2 (copied a b).2 (linear_weigh _ _ _ (substitute_linear _ _)) /weigh big_filter big_mkcond -big_split.
apply: eq_bigr => t _; rewrite /= /piece /bracket_shape (linear_scale (substitute_linear _ _)) /substitute entry_basis ?hz ?orbT //.
rewrite eqnE (eq_sym z); case: eqP => [-> | _] /=; last by rewrite mul0r !scale0r scaler0 addr0 add0r.
by rewrite add0r mul1r scale1r subrK !(scalerA _ _ (basis 0)) (mulrC (worth v c)).
Qed.

(** * The test of `absorb` *)

Definition ordered_shape a b i j k : V := (entry a i * entry b j) *: basis k.
Definition stands_for ts (B : V -> V -> V) := forall a b, adds_up v (ordered_shape a b) ts (B a b).

Lemma both_ways ts : all_defined v ts -> stands_for (ts ++ map opposite ts) (br ts).
Proof.
move=> fine a b; have [|other E] := map_sound (ordered_shape a b) (new := opposite) (factor := fun=> -1) fine.
  by move=> t /minus_sound; rewrite mulrN1.
rewrite /adds_up !(cat_sound (ordered_shape a b) fine other) E lieE -big_split; split=> //; apply: eq_bigr => t _.
by rewrite /= /piece -scalerDr scaleN1r -scalerBl.
Qed.

Lemma turned_sound ts B : stands_for ts B -> stands_for (map turned ts) (fun a b => B b a).
Proof.
move=> + a b => /(_ b a)[fine <-]; split; first by rewrite /all_defined all_map.
by rewrite /weigh big_map; apply: eq_bigr => t _; rewrite /piece /ordered_shape mulrC.
Qed.

Lemma through_sound D ts a b : all_defined v D -> all (fun e => target e <= d)%N D -> all_defined v ts ->
  adds_up v (ordered_shape a b) (through D ts) (weigh v (ordered_shape (weigh v (fun _ j k => entry a j *: basis k) D) b) ts).
Proof.
move=> + + fine; elim: D => [_ _ | e D IH /andP[de /IH later] /andP[small {}/later[dD E]]].
  by split; rewrite //= !weigh_nil; apply/esym/big1 => t _; rewrite /piece /ordered_shape entry_zero mul0r scale0r scaler0.
have [dc Ec] := copies_sound (ordered_shape a b) (fun t => eqn (first t) (target e)) (factor := fun=> worth v (amount e))
  (new := fun t => Constant (second e) (second t) (target t) (mul (amount t) (amount e))) fine (fun t dt => mul_sound dt de).
rewrite /adds_up [through _ _]/= !(cat_sound (ordered_shape a b) dc dD) Ec E -big_split; split=> //; apply: eq_bigr => t _.
rewrite weigh_cons /= /piece -scalerDr /ordered_shape entry_add mulrDl scalerDl; congr (_ *: (_ + _)).
by rewrite [LHS]scalerA !entry_scale entry_basis ?small //; congr (_ *: _); rewrite (mulrC _%:R) mulrACA !mulrA.
Qed.

Lemma images_commute_sound m x s ts : (x <= d)%N -> (m <= d)%N -> all_defined v ts -> images_commute m x s ts ->
  forall i a b, (0 < i <= s)%N -> br ts (iter i (br ts (basis x)) a) (iter (s.+1 - i) (br ts (basis x)) b) = 0.
Proof.
move=> hx fits /both_ways both /andP[small /allP test] i a b; rewrite -ltnS -(mem_iota 1) => /test/nilP.
set D := filter _ _ in small *; set ad := br ts (basis x).
have adE w : weigh v (fun _ j k => entry w j *: basis k) D = ad w.
  rewrite /ad -(both _ _).2 /weigh big_filter big_mkcond; apply: eq_bigr => t _.
  by rewrite /piece /ordered_shape entry_basis ?hx // eqnE; case: ifP; rewrite ?mul1r // mul0r scale0r scaler0.
have powers n f B : stands_for f B -> stands_for (iter n (fun f => gathered (through D f)) f) (fun a b => B (iter n ad a) b).
  move=> start; elim: n => // n IH a' b'; rewrite [iter _ ad _]iterSr -(IH _ _).2 -adE.
  have [|/(gathered_sound (ordered_shape a' b')) + <-] // := @through_sound D _ a' b' (filter_defined _ (both 0 0).1) _ (IH 0 0).1.
  by apply: sub_all small => t /leq_trans; apply.
by move=> nil; have [_ <-] := powers (s.+1 - i)%N _ _ (turned_sound (powers i _ _ both)) b a; rewrite nil weigh_nil.
Qed.

(** * The rules *)

Variables (R : algebra) (facts : seq fact) (m : nat) (ts : terms).
Hypotheses (exact : faithful v R) (valid : true_facts v facts) (fits : (m <= d)%N) (state : state_at d v ts).

Lemma pair_step_ok z x ts' : pair_step R facts m ts z x = Ok ts' ->
  [/\ ts' = without_vector x ts, (0 < z <= d)%N, (x <= d)%N &
      exists2 c, c != 0 & forall a, br ts (basis z) a = (c * entry a x) *: basis 0].
Proof.
rewrite /pair_step; case E: (in_basis _ _ _) => //; have {E} [/and3P[/andP[positive +] /andP[_ +] _] /andP[+ _]] := in_basis_ok E.
rewrite inE => /leq_trans/(_ fits) hz /leq_trans/(_ fits) hx /negPf distinct.
have := filter_all (has_input z) ts; have := filter_defined (has_input z) state.1.
case found: (filter _ ts) => [|t [|]] // /andP[dt _] /andP[with_z _]; case: andP => // -[with_x /eqnP zero].
case: ifP => // /(known_nonzero_sound exact valid) upper [<-]; split; rewrite ?positive //.
have nonzero : worth v (amount t) != 0 by rewrite mulf_neq0 ?invr_eq0.
exists (if first t == z then worth v (amount t) else - worth v (amount t)) => [|a]; first by case: ifP; rewrite ?oppr_eq0.
rewrite only_inputs // found /lie big_seq1 zero /wedge !entry_basis ?hz //; congr (_ *: _).
case/orP: with_z with_x => /eqnP E; rewrite /has_input E eqnE distinct ?orbF => /eqP->; rewrite eqxx (eq_sym x) distinct mul1r mul0r.
  by rewrite subr0.
by rewrite sub0r mulrN mulNr.
Qed.

Theorem pair_step_sound z x ts' : pair_step R facts m ts z x = Ok ts' -> leads_to d v u ts (u ^+ 2) ts'.
Proof.
case/pair_step_ok=> -> hz hx [c nonzero paired]; apply: leads_to_same (without_vector_sound x ts) _; first exact/filter_defined/state.1.
exact: (pair_rule state.2 u hz hx nonzero paired).
Qed.

Theorem absorb_step_sound z x s ts' : absorb_step R facts m ts z x s = Ok ts' -> leads_to d v u ts (u ^+ 2) ts'.
Proof.
rewrite /absorb_step; case E: (pair_step _ _ _ _ _ _) => //; have {E} [-> hz hx [c nonzero paired]] := pair_step_ok E.
case: andP => // -[positive six]; case: allP => // primes; case: ifP => // /(images_commute_sound hx fits state.1) test [<-].
have [dz Ez] := whole_sound v Z0.
have [fine E] := quotient_terms_sound (ts := without_vector x ts) (andP hz).2 dz (filter_defined _ state.1).
apply: (leads_to_same fine (br' := quotient z 0 (restrict (predC1 x) (br ts)))).
  by move=> a b; rewrite E Ez /quotient without_vector_sound.
apply: (absorb_rule state.2 u hz hx nonzero paired positive _ test).
have unit p : p \in [:: 2; 3; 5]%N -> (p <= s)%N -> p%:R != 0 :> F.
  move/primes; rewrite ltnNge => + small; rewrite small => /(known_nonzero_sound exact valid).
  by rewrite eval_constant -nat_N_Z scalar_of_N Nnat.Nat2N.id.
have composite p r : p \in [:: 2; 3; 5]%N -> r \in [:: 2; 3; 5]%N -> (p * r <= s)%N -> (p * r)%:R != 0 :> F.
  by move=> hp hr small; rewrite natrM mulf_neq0 // unit //; move: hp hr small; rewrite !inE; clear; nia.
case=> [|[|[|[|[|[|[|k]]]]]]] // /andP[_ small]; try exact: unit.
- exact: oner_neq0.
- exact: (composite 2%N 2%N).
- exact: (composite 2%N 3%N).
by have := leq_trans small six.
Qed.

Lemma is_central_ok z r : is_central m ts z = Ok r -> (0 < z <= d)%N /\ central (br ts) z.
Proof.
rewrite /is_central; case E: (in_basis _ _ _) => //; have {E} [/andP[/andP[-> /leq_trans/(_ fits) hz] _] _] := in_basis_ok E.
rewrite has_count -size_filter -eqn0Ngt; case: ifP => // /nilP none _; split=> // a.
by rewrite only_inputs // none /lie big_nil.
Qed.

Theorem branch_sound z r c : is_central m ts z = Ok r -> defined v c ->
  state_at d v (quotient_terms z c ts) /\ average u (br (quotient_terms z c ts)) = average u (quotient z (worth v c) (br ts)).
Proof.
case/is_central_ok=> /andP[_ hz] center dc; have [fine E] := quotient_terms_sound hz dc state.1.
by split; [split=> //; apply: same_state E; apply: quotient_state state.2 _ _ _ | apply: eq_average].
Qed.

Theorem has_weights_sound z line r c : (0 < z <= d)%N -> has_weights R m ts z line = Ok r -> c != 0 ->
  average u (quotient z c (br ts)) = average u (quotient z 1 (br ts)).
Proof.
rewrite /has_weights => hz; case: (read_multiples _ _ _ _) => // weights; set outputs := output_weights _ _.
case: ifP => // + _ nonzero; rewrite all_map => graded; pose power w := c ^ int_of_Z w.
have power_add w w' : power (Z.add w w') = power w * power w' by rewrite /power -expfzDr //; congr (_ ^ _); clear; lia.
apply: (weights_rule u (s := fun i => power (weight_in weights i)) (t := fun k => power (weight_in outputs k)) state.2 hz);
  try by move=> i; apply: expfz_neq0.
  by rewrite /outputs /output_weights; cbn [weight_in fst snd]; rewrite eqnE (ltn_eqF (andP hz).1) !eqxx power_add mulrC.
move=> a b; rewrite (linear_big (dilate_linear _)); apply: (eq_sum_terms graded) => t /Z.eqb_spec E.
by rewrite (linear_scale (dilate_linear _)) dilate_basis wedge_dilate E power_add scalerA -[in LHS]mulrA (mulrC (wedge _ _ _ _)).
Qed.

End Steps.
