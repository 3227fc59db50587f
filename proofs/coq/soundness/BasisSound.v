(* The rules `add`, `scale`, `put` and `part` at one point. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix rat.
From Belitskii Require Import Spec SpecOrbits Lie Vectors States Averages Syntax Polynomial Graph Facts Coefficient Terms Steps.
From Belitskii Require Import PolynomialSound FactsSound GraphSound CoefficientSound TermsSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma in_basis_ok m least vs x : in_basis m least vs = Ok x -> all (fun v => least <= v <= m)%N vs /\ uniq vs.
Proof.
rewrite /in_basis; case: ifP => // _; case: ifP => // + _; split=> //.
by elim: vs i => //= v vs IH /andP[]; rewrite amongE => -> /IH.
Qed.

Lemma read_multiples_ok T m least (reader : scaling -> checked T) (P : pred T) line read :
  read_multiples m least reader line = Ok read ->
  [/\ unzip1 read = unzip1 line, all (fun v => least <= v <= m)%N (unzip1 line), uniq (unzip1 line) &
      (forall x c, reader x = Ok c -> P c) -> all P (unzip2 read)].
Proof.
rewrite /read_multiples; case E: (in_basis _ _ _) => //; have {E} [-> ->] := in_basis_ok E.
elim: line read => [|x line IH] read /=; first by case=> <-.
case E: (reader x.2) => [c|] //; case: (each _ line) IH => // others /(_ _ erefl)[<- _ _ later] [<-].
by split=> // good; rewrite /= later // (good _ _ E).
Qed.

Lemma look_up_place k line i : (look_up k line i).1 = (k + index i (unzip1 line))%N.
Proof. by elim: line k => [|x line IH] k /=; rewrite ?eqnE; [|case: ifP]; rewrite ?addn0 // IH addnS. Qed.

Lemma part_size R facts m ts line r : take_part R facts m ts line = Ok r -> ((size line).-1 <= m)%N.
Proof.
rewrite /take_part; case: ifP => // _; case E: (read_multiples _ _ _ _) => // _.
have [_ /allP inside unique _] := read_multiples_ok xpredT E; rewrite -subn1 leq_subLR -(size_map fst) -(size_iota 0 (1 + m)).
by apply: uniq_leq_size => // i /inside; rewrite mem_iota.
Qed.

Section Basis.
Variables (F : finFieldType) (d : nat) (v : name -> F) (u : rat).
Local Notation V := 'rV[F]_d.+1.
Local Notation basis := (basis F d).
Local Notation br ts := (@lie F d _ (worth v) ts).
Implicit Types (a b : V) (ts : terms) (t : state_term).

Definition state_at ts := all_defined v ts /\ is_state (br ts).

(* The state ts has [factor] times the average of the state ts'. *)
Definition leads_to ts (factor : rat) ts' := state_at ts' /\ average u (br ts) = factor * average u (br ts').

Lemma leads_to_same ts ts' factor br' : all_defined v ts' -> br ts' =2 br' ->
  is_state br' /\ average u (br ts) = factor * average u br' -> leads_to ts factor ts'.
Proof. by move=> fine same [state E]; rewrite /leads_to (eq_average u same); do 2!split=> //; apply: same_state same. Qed.

Lemma leads_to_isomorphic ts ts' (f : V -> V) s : state_at ts -> linear f -> injective f -> s != 0 -> f (basis 0) = s *: basis 0 ->
  (forall a b, all_defined v ts' /\ f (br ts' a b) = br ts (f a) (f b)) -> leads_to ts 1 ts'.
Proof.
move=> [_ state] f_linear f_inj nonzero fixes /[dup] /(_ 0 0)[fine _] /(_ _ _)/proj2 carries.
split; first by split=> //; apply: (isomorphic_state state f_linear f_inj fixes).
by rewrite mul1r (average_isomorphic u state f_linear f_inj f_linear f_inj nonzero fixes carries).
Qed.

Lemma wedge_dilate s a b i j : wedge (dilate s a) (dilate s b) i j = s i * s j * wedge a b i j.
Proof. by rewrite /wedge !entry_dilate mulrBr; congr (_ - _); rewrite [LHS]mulrACA // (mulrC (s j)). Qed.

Lemma restrictE (P : pred nat) ts a b :
  restrict P (br ts) a b = br [seq t <- ts | [&& P (first t), P (second t) & P (target t)]] a b.
Proof.
rewrite /restrict /lie {1}/only big_filter (linear_big (dilate_linear _)) [RHS]big_mkcond; apply: eq_bigr => t _.
rewrite (linear_scale (dilate_linear _)) dilate_basis wedge_dilate.
by case: (P (first t)) (P (second t)) (P (target t)) => [] [] []; rewrite /= ?(mul1r, mul0r, mulr0, scale0r, scaler0, scale1r).
Qed.

Lemma add_vector_sound i j c ts : (0 < i <= d)%N -> (j <= d)%N -> i != j -> defined v c -> state_at ts ->
  leads_to ts 1 (add_vector i j c ts).
Proof.
move=> /andP[positive hi] hj /negPf distinct dc state; pose k := worth v c; pose f a := (k * entry a i) *: basis j + a.
have f_linear : linear f by move=> x a b; rewrite /f entry_linear mulrDr scalerDl [x *: (_ + a)]scalerDr scalerA mulrCA addrACA.
have fE a p : entry (f a) p = k * entry a i * (p == j)%:R + entry a p by rewrite entry_linear entry_basis ?hj.
have f_inj : injective f.
  apply: (linear_injective f_linear) => a zero; have := fE a i; rewrite zero entry_zero distinct mulr0 add0r => share.
  by rewrite -zero /f -share mulr0 scale0r add0r.
apply: (leads_to_isomorphic state f_linear f_inj (oner_neq0 _)) => [|a b].
  by rewrite /f entry_basis // (gtn_eqF positive) mulr0 scale0r add0r scale1r.
have flip (x y : V) p r : wedge x y p r = - wedge x y r p by rewrite /wedge opprB.
have shift r : r != j -> wedge (f a) (f b) j r = wedge a b j r + k * wedge a b i r.
  move/negPf=> other; rewrite /wedge !fE other eqxx !mulr0 !add0r !mulr1 mulrDl mulrDr opprD addrACA addrC.
  by rewrite mulrBr (mulrCA (entry a r)) -mulrA.
have wedgeE p r : wedge (f a) (f b) p r = wedge a b p r + ((p == j)%:R * k * wedge a b i r + (r == j)%:R * k * wedge a b p i).
  case: (eqVneq p j) (eqVneq r j) => [-> | np] [-> | nr]; rewrite ?mul1r ?mul0r ?add0r ?addr0.
  - by rewrite (flip a b i) mulrN addNr addr0 /wedge !subrr.
  - exact: shift.
  - by rewrite flip shift // opprD -mulrN -!flip.
  by rewrite /wedge !fE (negPf np) (negPf nr) !mulr0 !add0r.
rewrite /add_vector; set firsts := copies _ _ ts; set seconds := copies _ _ ts; set inputs := add_terms ts _.
have times x (dx : defined v x) t (dt : defined v (amount t)) := mul_sound dt dx.
have [d1 E1] := copies_sound (bracket_shape a b) (fun t => eqn (first t) j)
  (new := fun t => Constant i (second t) (target t) (mul (amount t) c)) (factor := fun=> k) state.1 (times _ dc).
have [d2 E2] := copies_sound (bracket_shape a b) (fun t => eqn (second t) j)
  (new := fun t => Constant (first t) i (target t) (mul (amount t) c)) (factor := fun=> k) state.1 (times _ dc).
have [d12 E12] := cat_sound (bracket_shape a b) d1 d2; have [d3 E3] := add_brackets a b state.1 d12.
have -> : br ts (f a) (f b) = weigh v (bracket_shape a b) inputs.
  rewrite E3 E12 E1 E2 lieE -!big_split; apply: eq_bigr => t _.
  by rewrite /= /piece /bracket_shape wedgeE -!scalerDr !(scalerA _ (wedge _ _ _ _)) -!scalerDl.
have [d4 E4] := copies_sound (bracket_shape a b) (fun t => eqn (target t) i) (factor := fun=> worth v (minus c))
  (new := fun t => Constant (first t) (second t) j (mul (amount t) (minus c))) d3 (times _ (minus_sound dc).1).
have [d5 E5] := add_brackets a b d3 d4; split=> //; rewrite lieE E5 E4 -big_split (linear_big f_linear); apply: eq_bigr => t _.
rewrite /= /piece /bracket_shape -scalerDr (linear_scale f_linear) (scalerA (_ * _)) (mulrC (_ * _)).
rewrite -(scalerA (wedge _ _ _ _)) -scalerDr (linear_scale f_linear).
congr (_ *: (_ *: _)); rewrite /f entry_add entry_scale !entry_basis ?hi ?orbT // distinct mulr0 addr0 (minus_sound dc).2.
by rewrite addrCA -scalerDl mulrN (eq_sym i) mulrC subrr scale0r addr0.
Qed.

Definition invertible (c : coefficient) := defined v c && (worth v c != 0).

Lemma look_up_invertible k line i : all invertible (unzip2 line) -> invertible (look_up k line i).2.
Proof.
elim: line k => [|x line IH] k /=; first by rewrite /invertible !whole_sound oner_neq0.
by case/andP=> here later; case: ifP => // _; apply: IH.
Qed.

Lemma moved_sound place (named : pred nat) (f : V -> V) ts a b : linear f -> (forall i, invertible (place i).2) ->
  (forall i, named i -> (forall x, entry (f x) i = worth v (place i).2 * entry x (place i).1) /\
                        f (basis (place i).1) = worth v (place i).2 *: basis i) ->
  all (fun t => [&& named (first t), named (second t) & named (target t)]) ts -> all_defined v ts ->
  let ts' := pmap upright (map (moved place) ts) in all_defined v ts' /\ f (br ts' a b) = br ts (f a) (f b).
Proof.
move=> f_linear /(_ _)/andP units E inside fine; pose s i := worth v (place i).2.
have [|/(upright_brackets a b)[dm Em] sum] :=
  map_sound (bracket_shape a b) (new := moved place) (factor := fun t => s (first t) * s (second t) / s (target t)) fine.
  move=> t dt; have [d1 E1] := mul_sound dt (units (first t)).1; have [d2 E2] := mul_sound d1 (units (second t)).1.
  by rewrite mulrA (mulrA _ (s _)) -E1 -E2; apply: over_sound; case: (units (target t)).
split=> //; rewrite !lieE Em sum (linear_big f_linear); apply: (eq_sum_terms inside) => t /and3P[/E[E1 _] /E[E2 _] /E[_ E3]].
rewrite /piece /bracket_shape !(linear_scale f_linear) E3; congr (_ *: _); rewrite !scalerA mulrAC divfK ?(units _).2 //.
by congr (_ *: _); rewrite /wedge !E1 !E2 mulrBr; congr (_ - _); rewrite [RHS]mulrACA // (mulrC (s (first t))).
Qed.

Variables (R : algebra) (facts : seq fact) (m : nat) (ts : terms).
Hypotheses (exact : faithful v R) (valid : true_facts v facts) (fits : (m <= d)%N) (state : state_at ts).

Theorem add_step_sound i j w ts' : add_step R facts m ts i j w = Ok ts' -> leads_to ts 1 ts'.
Proof.
rewrite /add_step; case E: (in_basis _ _ _) => //; have {E} [/andP[/andP[positive hi] _] _] := in_basis_ok E.
case E: (in_basis _ _ _) => //; have {E} [/and3P[_ hj _] /andP[+ _]] := in_basis_ok E; rewrite inE => distinct.
case E: (read_written _ _ _) => [[n e]|] // [<-]; apply: add_vector_sound; rewrite ?positive ?(leq_trans _ fits) //.
exact: (ratio_sound n (read_written_sound exact valid E)).1.
Qed.

Theorem scale_step_sound line ts' : scale_step R facts m ts line = Ok ts' -> leads_to ts 1 ts'.
Proof.
rewrite /scale_step; case E: (read_multiples _ _ _ _) => [factors|] // [<-].
have [_ _ _ /(_ (read_factor_sound exact valid))/look_up_invertible units] := read_multiples_ok invertible E.
pose s i := worth v (look_up 0 factors i).2; have nonzero i : s i != 0 by case/andP: (units 0%N i).
apply: (leads_to_isomorphic state (dilate_linear s) (dilate_injective nonzero) (nonzero 0%N) (dilate_basis _ _ _)) => a b.
apply: (@moved_sound _ xpredT); [exact: dilate_linear | exact: units | | exact: all_predT | exact: state.1].
by move=> i _; split=> [x|]; [apply: entry_dilate | apply: dilate_basis].
Qed.

Theorem put_step_sound i j k w ts' : put_step R facts ts i j k w = Ok ts' -> leads_to ts 1 ts'.
Proof.
rewrite /put_step; set here := same_triple _; have := filter_defined here state.1.
case found: (filter here ts) => [|t [|]] // /andP[dt _]; case E: (read_written _ _ _) => [[n e]|] //.
case D: (reduced _ _) => [difference|] //; case: ifP => // /(known_zero_sound exact valid) + [<-].
rewrite (eval_reduced exact D) eval_cat eval_negate !eval_multiply => /subr0_eq cross.
have lower := read_written_sound exact valid E; have [dc Ec] := cancelled_sound n lower.
have new : all_defined v [:: with_amount t (cancelled n e)] by rewrite /= dc.
have sum a b := add_brackets a b (filter_defined (fun t => ~~ here t) state.1) new.
apply: (@leads_to_same _ _ _ (br ts) (sum 0 0).1); last by rewrite mul1r; split=> //; case: state.
move=> a b; rewrite !lieE (sum a b).2 [RHS](bigID here) /= addrC /weigh big_filter -[X in _ = X + _]big_filter found !big_seq1.
by congr (_ *: _ + _); rewrite /= Ec; apply/eqP; rewrite eqr_div // cross.
Qed.

(* The renaming of a part is a change of basis, once the vectors that are not named are put after those that are. *)
Lemma renaming_sound factors part : let named := unzip1 factors in
  head 1%N named = 0%N -> all (fun i => i <= d)%N named -> uniq named -> all invertible (unzip2 factors) ->
  all (fun t => [&& first t \in named, second t \in named & target t \in named]) part -> state_at part ->
  leads_to part 1 (gathered (pmap upright (map (moved (look_up 0 factors)) part))).
Proof.
move=> named zero /allP small unique /look_up_invertible units inside old.
pose s i := worth v (look_up 0 factors i).2; have nonzero i : s i != 0 by case/andP: (units 0%N i).
pose order := named ++ [seq i <- iota 0 d.+1 | i \notin named].
have member i : (i \in order) = (i <= d)%N.
  by rewrite mem_cat mem_filter mem_iota; case: (i \in named) (small i) => // ->.
have once : uniq order by rewrite cat_uniq unique filter_uniq ?iota_uniq // andbT; apply/hasPn => i; rewrite mem_filter => /andP[].
have length : size order = d.+1.
  by rewrite -[RHS](size_iota 0); apply/perm_size/uniq_perm; rewrite ?iota_uniq // => i; rewrite member mem_iota.
pose f a : V := \row_(k < d.+1) (s k * entry a (index (k : nat) order)).
have fE a i : (i <= d)%N -> entry (f a) i = s i * entry a (index i order).
  by move=> hi; rewrite (entry_row _ (fun k => s k * entry a (index k order))) hi.
have f_linear : linear f by move=> c a b; apply/rowP => k; rewrite !mxE entry_linear mulrDr mulrCA.
have f_inj : injective f.
  move=> a b same; apply: vector_eq => j; rewrite -ltnS -length => hj; apply: (mulfI (nonzero (nth 0%N order j))).
  by rewrite -{2 4}(index_uniq 0%N hj once) -!fE ?same // -member mem_nth.
have image i : (i <= d)%N -> f (basis (index i order)) = s i *: basis i.
  move=> hi; apply: vector_eq => j hj; rewrite fE // entry_scale !entry_basis ?hi //; last by rewrite -ltnS -length index_mem member hi.
  case: (eqVneq j i) => [-> | neq]; rewrite ?eqxx // mulr0; case: eqP; rewrite ?mulr0 // => /(congr1 (nth 0%N order)).
  by rewrite !nth_index ?member // => /eqP; rewrite (negPf neq).
apply: (leads_to_isomorphic old f_linear f_inj (nonzero 0%N)) => [|a b].
  by rewrite -image // /order; case: (named) zero => //= ? ? ->.
have [|fine <-] := @moved_sound (look_up 0 factors) (fun i => i \in named) f part a b f_linear (units 0%N) _ inside old.1.
  move=> i hi; have -> : (look_up 0 factors i).1 = index i order by rewrite look_up_place index_cat hi.
  by split=> [x|]; [apply/fE/small | apply/image/small].
by rewrite !lieE !(gathered_sound (bracket_shape a b) fine).
Qed.

Theorem take_part_sound line part rest : take_part R facts m ts line = Ok (part, rest) ->
  [/\ all (fun t => coefficient_within xpred0 (amount t)) part, state_at part & leads_to ts (average u (br part)) rest].
Proof.
rewrite /take_part; case: ifP => // /eqnP zero; case E: (read_multiples _ _ _ _) => [factors|] //.
have [same small unique /(_ (read_factor_sound exact valid)) units] := read_multiples_ok invertible E.
rewrite -same in zero small unique; set named := unzip1 factors in zero small unique *; pose P i := i \in named.
rewrite copiesE; set inner := filter _ ts; set outer := filter _ ts; case: andP => // -[+ apart]; rewrite all_map => closed.
case: ifP => // constant [Epart <-]; pose Q i := (i == 0%N) || ~~ P i.
have P0 : P 0%N by rewrite /P; case: (named) zero => //= ? ? ->.
have {closed} inside : all (fun t => P (first t) ==> P (second t) && P (target t)) ts.
  by move: closed; rewrite all_filter; apply: sub_all => t /=; rewrite !look_up_place amongE -(size_map fst) !index_mem.
have {apart} outside : all (fun t => ~~ P (first t) ==> ~~ P (second t) && Q (target t)) ts.
  by move: apart; rewrite all_filter; apply: sub_all => t /=; rewrite !amongE.
have innerE a b : br inner a b = restrict P (br ts) a b.
  rewrite restrictE /lie !big_filter [LHS]big_mkcond [RHS]big_mkcond; apply: (eq_sum_terms inside) => t.
  by rewrite amongE -/(P _); case: (P (first t)) => //= ->.
have outerE a b : br outer a b = restrict Q (br ts) a b.
  rewrite restrictE /lie !big_filter [LHS]big_mkcond [RHS]big_mkcond; move/andP: (conj inside outside); rewrite -all_predI.
  move/eq_sum_terms; apply=> t /=; rewrite amongE -/(P _) {2 3}/Q; case: (P (first t)) => /= [/andP[/andP[-> _] _] | /andP[-> ->]].
    by rewrite !orbF; case: and3P => // -[/eqP-> /eqP-> _]; rewrite /wedge subrr mulr0 scale0r.
  by rewrite !orbT.
have [|inner_state outer_state product] := part_rule u state.2 P0.
  by move=> a b; rewrite -innerE -outerE /lie !big_filter [LHS](bigID (fun t => among (first t) named)).
have [| | |] := @renaming_sound factors inner zero _ unique units.
- by apply: sub_all small => i /leq_trans; apply.
- by rewrite all_filter; apply: sub_all inside => t /=; rewrite amongE -!/(P _); case: (P (first t)).
- by split; [apply/filter_defined/state.1 | apply: same_state innerE].
rewrite Epart mul1r (eq_average u innerE) => new <-; split=> //; first by rewrite -Epart.
by apply: leads_to_same outerE _ => //; apply/filter_defined/state.1.
Qed.

End Basis.
