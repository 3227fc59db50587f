(* The value of a PROOF is the sum of the state's average over the points, divided by q^k for k parameters. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix rat.
From Belitskii Require Import Spec SpecOrbits Points Lie States Averages.
From Belitskii Require Import Syntax Polynomial Graph Facts Locus Mean Coefficient Terms Steps Derivation.
From Belitskii Require Import PolynomialSound FactsSound LocusSound MeanSound CoefficientSound TermsSound BasisSound StepsSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Derivation.
Variables (F : finFieldType) (d : nat) (u : rat) (excluded : seq N).
Hypothesis good : all (fun p => (N.to_nat p)%:R != 0 :> F) excluded.
Local Notation values := (name -> F).
Local Notation x := (#|F|%:R^-1 : rat).
Local Notation br v ts := (@lie F d _ (worth v) ts).
Implicit Types (v : values) (l : locus) (ts : terms) (w : values -> rat).

(** * Means over the points *)

Fixpoint mean_over (names : seq name) w : rat :=
  if names is y :: others then mean_over others (fun v => x * \sum_(c | c != 0) w (update v y c)) else w (fun=> 1).

Lemma mean_over_linear names w w1 w2 c1 c2 : (forall v, nowhere_zero v -> w v = c1 * w1 v + c2 * w2 v) ->
  mean_over names w = c1 * mean_over names w1 + c2 * mean_over names w2.
Proof.
elim: names w w1 w2 => [|y names IH] w w1 w2 E /=; first by apply: E => _; apply: oner_neq0.
apply: IH => v nz; rewrite (mulrCA c1) (mulrCA c2) -mulrDr; congr (_ * _); rewrite !mulr_sumr -big_split.
by apply: eq_bigr => c /(update_neq0 y nz)/E.
Qed.

Lemma mean_over_scale names w w' c : (forall v, nowhere_zero v -> w v = c * w' v) -> mean_over names w = c * mean_over names w'.
Proof. by move=> E; rewrite (@mean_over_linear _ _ w' w' c 0) => [|v /E->]; rewrite mul0r addr0. Qed.

Lemma mean_over_count names (n : values -> nat) : mean_over names (fun v => (n v)%:R) = (sum_over names n)%:R * x ^+ size names.
Proof.
elim: names n => [|y names IH] n /=; first by rewrite mulr1.
by rewrite exprS mulrCA -IH; apply: mean_over_scale => v _; rewrite natr_sum.
Qed.

Definition at_points l (P : values -> Prop) := forall v, nowhere_zero v -> true_facts v l.2 -> P v.
Definition states l ts := at_points l (fun v => state_at d v ts).
Definition due l ts := mean_over l.1 (fun v => if true_facts v l.2 then average u (br v ts) else 0).

Lemma leads_at_points l ts c ts' : at_points l (fun v => leads_to d v u ts c ts') -> states l ts' /\ due l ts = c * due l ts'.
Proof.
move=> leads; split=> [v nz /(leads v nz)[] // |].
by apply: mean_over_scale => v nz; case: ifP => [/(leads v nz)[] | _]; rewrite ?mulr0.
Qed.

Lemma terms_within (names : pred name) v v' ts : {in names, v =1 v'} -> all (fun t => coefficient_within names (amount t)) ts ->
  state_at d v ts -> state_at d v' ts /\ br v' ts =2 br v ts.
Proof.
move=> same inside [fine state]; have E : br v' ts =2 br v ts.
  by move=> a b; apply: (eq_sum_terms inside) => t /(worth_within same)[_ ->].
split=> //; split; last exact: same_state E.
by move/andP: (conj inside fine); rewrite -all_predI; apply: sub_all => t /andP[/(worth_within same)[<- _]].
Qed.

(** * One line *)

Local Notation start := (([::], [::]) : locus).
Definition proves ts (c : rat) := states start ts -> c = due start ts.

Definition fork_sum (f : fork) (V W : rat) :=
  match f with ByFact => V + W | ByWeights => x * V + (1 - x) * W | ByParameter => x * V + W end.

Definition justified l ts (next : move) :=
  match next with
  | Rewritten ts' => states l ts' /\ due l ts = 1 * due l ts'
  | Paired ts' => states l ts' /\ due l ts = u ^+ 2 * due l ts'
  | Parted _ _ part rest | Recalled _ part rest => forall c, proves part c -> states l rest /\ due l ts = c * due l rest
  | Forked f ts1 l1 ts2 l2 => [/\ states l1 ts1, states l2 ts2 & due l ts = fork_sum f (due l1 ts1) (due l2 ts2)]
  end.

Section Move.
Variables (m : nat) (ts : terms) (l : locus) (facts : seq fact).
Hypotheses (fits : (m <= d)%N) (state : states l ts) (valid : at_points l (fun v => true_facts v facts)).
Local Notation R := (inverting excluded (among^~ l.1)).
Let exact v (nz : nowhere_zero v) := inverting_faithful (among^~ l.1) nz good.

Lemma part_justified line part rest c : take_part R facts m ts line = Ok (part, rest) -> proves part c ->
  states l rest /\ due l ts = c * due l rest.
Proof.
move=> E proved; apply: leads_at_points => v nz point.
have [constant here] := take_part_sound u (exact nz) (valid nz point) fits (state nz point) E.
have anywhere v' : state_at d v' part /\ br v' part =2 br v part by apply: terms_within constant here.
by rewrite proved => [|v' _ _]; [rewrite /due /= (eq_average u (anywhere _).2) | case: (anywhere v')].
Qed.

Lemma split_justified p next : split_move excluded ts l p = Ok next -> justified l ts next.
Proof.
rewrite /split_move; case: ifP => // _; case: (read _ _) => // q [<-]; split; try by move=> v nz /andP[_ /(state nz)].
rewrite /= -[due (_, (true, q) :: _) _]mul1r -[due (_, (false, q) :: _) _]mul1r; apply: mean_over_linear => v _ /=.
by rewrite !mul1r; case: (_ == 0); rewrite /= ?addr0 ?add0r.
Qed.

Lemma branch_justified z weights next : branch_move excluded m ts l z weights = Ok next -> justified l ts next.
Proof.
rewrite /branch_move; case C: (is_central _ _ _) => //.
have whole k v nz point := branch_sound u fits (@state v nz point) C (whole_sound v k).1.
have hz := (is_central_ok (fun=> 1 : F) fits C).1; case: weights => [line|].
  case W: (has_weights _ _ _ _ _) => // -[<-]; split; try by move=> v nz /(whole _ v nz)/proj1; apply.
  apply: mean_over_linear => v nz; case: ifP => [point | _]; last by rewrite !mulr0 addr0.
  rewrite !(whole _ v nz point).2 !(whole_sound v _).2 (branch_rule u _ hz) [LHS]mulrDl (mulrC _ x); congr (_ + _).
  rewrite (eq_bigr _ (fun c => has_weights_sound u (c := c) (state nz point) hz W)) (sumr_const (predC1 (0 : F))) cardC1.
  by rewrite nonzero_share [RHS]mulrAC mulr_natl.
set y := size l.1; case: ifP => // _; case: andP => // -[terms_lack facts_lack] [<-]; set c := Ratio _ _.
have value v : denotes v c (v y).
  by rewrite /denotes /defined /worth /= eval_one oner_neq0 divr1 /eval big_seq1 /eval_term big_seq1 mul1r.
have general v nz point := branch_sound u fits (@state v nz point) C (value v).1.
split; [by move=> v nz /(whole _ v nz)/proj1; apply | by move=> v nz /(general v nz)[] |].
rewrite /= -[X in _ + X]mul1r; apply: mean_over_linear => v nz; rewrite mul1r; cbn [snd].
have same e : {in (fun i => ~~ eqn i y), v =1 update v y e} by move=> i; rewrite unfold_in /update eqnE => /negPf->.
have points e : true_facts (update v y e) l.2 = true_facts v l.2.
  by elim: l.2 facts_lack => //= f others IH /andP[/(eval_within (same e))<- /IH->].
under eq_bigr => e _ do rewrite points.
case: ifP => [point | _]; last by rewrite big1 // !mulr0 addr0.
rewrite (whole _ v nz point).2 (whole_sound v _).2 (branch_rule u _ hz) mulrC mulrDr; congr (_ + _ * _); apply: eq_bigr => e nonzero.
rewrite (general _ (update_neq0 y nz nonzero) _).2 ?points // (value _).2 [update v y e y]/update eqxx; apply: eq_average => a b.
by rewrite /quotient (terms_within (same e) terms_lack (state nz point)).2.
Qed.

Theorem next_move_sound own common next : next_move excluded m ts l facts own common = Ok next -> justified l ts next.
Proof.
case: own => [i j c | line | i j k c | z y | z y s | k line | k line | z weights |]; cbn [next_move].
- case E: (add_step _ _ _ _ _ _ _) => // -[<-]; apply: leads_at_points => v nz point.
  exact: (add_step_sound u (exact nz) (valid nz point) fits (state nz point) E).
- case E: (scale_step _ _ _ _ _) => // -[<-]; apply: leads_at_points => v nz point.
  exact: (scale_step_sound u (exact nz) (valid nz point) (state nz point) E).
- case E: (put_step _ _ _ _ _ _ _) => // -[<-]; apply: leads_at_points => v nz point.
  exact: (put_step_sound u (exact nz) (valid nz point) (state nz point) E).
- case E: (pair_step _ _ _ _ _ _) => // -[<-]; apply: leads_at_points => v nz point.
  exact: (pair_step_sound u (exact nz) (valid nz point) fits (state nz point) E).
- case E: (absorb_step _ _ _ _ _ _ _) => // -[<-]; apply: leads_at_points => v nz point.
  exact: (absorb_step_sound u (exact nz) (valid nz point) fits (state nz point) E).
- by case E: (take_part _ _ _ _ _) => [[part rest]|] // [<-] c; apply: part_justified E.
- by case E: (take_part _ _ _ _ _) => [[part rest]|] // [<-] c; apply: part_justified E.
- by case: (no_lemmas _ _) => // _; apply: branch_justified.
by case: (common tt) => // -[] // p; case: (no_lemmas _ _) => // _; apply: split_justified.
Qed.

End Move.

Lemma parted_fits m ts l facts own common k m' part rest :
  next_move excluded m ts l facts own common = Ok (Parted k m' part rest) -> (m' <= m)%N.
Proof.
case: own => [? ? ? | ? | ? ? ? ? | ? ? | ? ? ? | ? line | ? ? | z weights |]; cbn [next_move]; last first.
- case: (common tt) => // -[] // p; case: (no_lemmas _ _) => // _; rewrite /split_move.
  by case: ifP => // _; case: (read _ _).
- case: (no_lemmas _ _) => // _; rewrite /branch_move; case: (is_central _ _ _) => // _.
  by case: weights => [line|]; [case: (has_weights _ _ _ _ _) | do 2!case: ifP => // _].
- by case: (take_part _ _ _ _ _) => // -[].
- by case E: (take_part _ _ _ _ _) => [[? ?]|] // [_ <- _ _]; apply: part_size E.
- by case: (absorb_step _ _ _ _ _ _ _).
- by case: (pair_step _ _ _ _ _ _).
- by case: (put_step _ _ _ _ _ _ _).
- by case: (scale_step _ _ _ _ _).
by case: (add_step _ _ _ _ _ _ _).
Qed.

(** * The whole PROOF *)

Local Notation value := (mean_value F u).

Definition all_proved held := forall k part P, in_slot k held = Some (part, P) -> proves part (value P).

Lemma fill_proved k part P held : proves part (value P) -> all_proved held -> all_proved (fill k (part, P) held).
Proof.
move=> new old j part' P' found; suff [[-> ->] // | /old //] : (part', P') = (part, P) \/ in_slot j held = Some (part', P').
have empty i : in_slot i NoSlots = None by case: i.
elim: k j held found {old} => [k IH | k IH |] [j | j |] [|here even odd] /=; rewrite ?empty //; try by right.
all: by [move/IH; rewrite ?empty | move=> E; left; congruence].
Qed.

Variables (S : Type) (o : oracle line S) (own : S -> count_line) (steps : S -> state_line) (fuel : nat) (by_dimension : bool).
Hypothesis mode : by_dimension || (u == x).

Lemma points_mean_sound l ls M rest : points_mean o own fuel excluded l ls = Ok (M, rest) -> value M = due l [::].
Proof.
rewrite /points_mean; case E: (count_points _ _ _ _ _ _ _) => [[T after]|] //; case: ifP => // degree [<- _].
rewrite mean_per_value // (count_points_sound good E) rational_nat -mean_over_count -[RHS]mul1r.
apply: mean_over_scale => v _; rewrite mul1r average_abelian => [|a b]; last exact: big_nil.
by case: ifP.
Qed.

Theorem derivation_sound room open m ts l held ls M held' rest :
  derivation o own steps fuel excluded by_dimension room open m ts l held ls = Ok (M, held', rest) ->
  (m <= d)%N -> all_proved held -> all_proved held' /\ (states l ts -> value M = due l ts).
Proof.
elim: room open m ts l held ls M held' rest => [|room IH] open m [|t ts] l held ls M held' rest //; cbn [derivation];
  try by case E: (points_mean _ _ _ _ _ _) => [[? ?]|] // [<- <- _] _ proved; split=> // _; apply: points_mean_sound E.
move: (t :: ts) => {t}ts; case L: (lemmas _ _ _ _ _ _) => [[facts here]|] //.
case E: (next_move _ _ _ _ _ _ _) => [next|] //; cbn [locate] => + fits proved.
have valid : at_points l (fun v => true_facts v facts).
  by move=> v nz; apply: (lemmas_sound (inverting_faithful _ nz good) L).
have {L valid} right (state : states l ts) := next_move_sound fits state valid E.
case: next E right => [ts' _ | ts' _ | k m' part others /parted_fits smaller | k part others _ | f ts1 l1 ts2 l2 _] right.
- by case/IH/(_ fits proved) => ? later; split=> // /right[/later-> ->]; rewrite mul1r.
- case A: (derivation _ _ _ _ _ _ _ _ _ _ _ _ _) => [[[N held1] after]|] // [<- <- _].
  by have [? later] := IH _ _ _ _ _ _ _ _ _ A fits proved; split=> // /right[/later<- ->]; rewrite mean_times_w.
- case: ifP => // _; case A: (derivation _ _ _ _ _ _ _ _ _ _ _ _ _) => [[[P held1] after]|] //.
  case B: (derivation _ _ _ _ _ _ _ _ _ _ _ _ _) => [[[N held2] last]|] // [<- <- _].
  have [proved1 own_value] := IH _ _ _ _ _ _ _ _ _ A (leq_trans smaller fits) proved.
  have [|? later] := IH _ _ _ _ _ _ _ _ _ B fits; first by case: (k) => // j; apply: fill_proved.
  by split=> // /right/(_ _ own_value)[/later<- ->]; rewrite mean_multiply mulrC.
- case found: (in_slot _ _) => [[known P]|] //; case: ifP => // /same_terms_eq same; rewrite same in found.
  case A: (derivation _ _ _ _ _ _ _ _ _ _ _ _ _) => [[[N held1] after]|] // [<- <- _].
  have [? later] := IH _ _ _ _ _ _ _ _ _ A fits proved.
  by split=> // /right/(_ _ (proved _ _ _ found))[/later<- ->]; rewrite mean_multiply mulrC.
case: ifP => // _; case A: (derivation _ _ _ _ _ _ _ _ _ _ _ _ _) => [[[V held1] after]|] //.
case B: (derivation _ _ _ _ _ _ _ _ _ _ _ _ _) => [[[W held2] last]|] //; case: ifP => // _ [<- <- _].
have [proved1 one] := IH _ _ _ _ _ _ _ _ _ A fits proved; have [? two] := IH _ _ _ _ _ _ _ _ _ B fits proved1.
by split=> // /right[/one<- /two<- ->]; case: (f); rewrite mean_add ?mean_times_x ?mean_times_t.
Qed.

End Derivation.

(** The main theorem. The lines may come from any oracle. *)
Theorem check_proof_sound S (o : oracle line S) own steps fuel excluded by_dimension d (ts : seq (constant Z)) ls M rest :
  check_proof o own steps fuel excluded by_dimension d ts ls = Ok (M, rest) ->
  forall (F : finFieldType) (u : rat), all (fun p => (N.to_nat p)%:R != 0 :> F) excluded -> by_dimension || (u == #|F|%:R^-1) ->
  is_state (@lie F d _ (@scalar F) ts) -> mean_value F u M = average u (@lie F d _ (@scalar F) ts).
Proof.
rewrite /check_proof; set state := map _ ts; case E: (derivation _ _ _ _ _ _ _ _ _ _ _ _ _) => [[[N held] after]|] //.
case=> <- _ F u good mode lie_state; have same v : @lie F d _ (worth v) state =2 @lie F d _ (@scalar F) ts.
  by move=> a b; rewrite /lie big_map; apply: eq_bigr => t _; rewrite (whole_sound v _).2.
have [|_ ->] := derivation_sound good mode E (leqnn d); [by case | exact: eq_average (same _) |].
move=> v _ _; split; last exact: same_state (same v).
by rewrite /all_defined all_map; apply: sub_all (all_predT ts) => t _; apply: (whole_sound v _).1.
Qed.
