(* The checker of claim count is sound, and so is the sum of the shares of shards that cover. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop binomial ssralg finalg zify.
From Belitskii Require Import Spec SpecSpaces SpecCounts Spelling Shards Classes Components Points Shares.
From Belitskii Require Import Syntax Graph Cover Tally Locus Count.
From Belitskii Require Import PolynomialSound FactsSound Folding WalkSound TableSound TallySound LocusSound Weights.
Set Implicit Arguments.
Unset Strict Implicit.

Definition number_for (F : finFieldType) (x : extent) :=
  let S := odflt plain (space_named x) in let n := order (scope_of x) in
  if shard_of x is Some sh then #|share F n S (only_connected (scope_of x)) sh| else class_number_in F n S.

Lemma countedP x T : counted x T <-> forall F, Z.of_nat (number_for F x) = total_value F T.
Proof. by rewrite /counted /number_for; case: (shard_of x) => // sh; apply: share_claimP. Qed.

Section Count.
Variables (L : Type) (o : oracle line L) (own : L -> count_line) (fuel : nat) (F : finFieldType).
Local Notation value := (total_value F).

Lemma add_weight_sound l sum ls sum' rest :
  add_weight o own fuel l sum ls = Ok (sum', rest) -> value sum' = Z.add (value sum) (Z.of_nat (row_weight F l)).
Proof.
rewrite /add_weight /row_weight /row_points; case: l.2 => [[<- _] | c cs].
  rewrite value_sum value_uniform Z.mul_1_l (@points_torus _ _ _ true) // mul1n -expnD size_pmap addnC.
  by rewrite (count_predC (fun a : arc => isSome a.2)).
case P: (count_points _ _ _ _ _ _ _) => [[T after]|] //; case A: (add_up _ _) => // -[<- _].
rewrite (value_add_up F A) value_product value_uniform Z.mul_1_l (count_points_sound (F := F) _ P) // Nat2Z.inj_mul.
by congr (Z.add _ (Z.mul _ (Z.of_nat _))); apply: eq_points => v /(integers_faithful xpredT)/true_conditions; apply.
Qed.

Lemma walk_total_sound x ls T rest : only_partition (scope_of x) = None -> walk_total o own fuel x ls = Ok (T, rest) ->
  value T = Z.of_nat (walk_sum F (order (scope_of x)) (odflt plain (space_named x)) (only_connected (scope_of x)) (shard_of x)).
Proof.
move=> whole W; have {W} [leaves [run good found]] := fold_walk_sound W; rewrite -(sum_weights F whole good found).
rewrite -[RHS]/(Z.add (value nothing) _); elim: leaves nothing run {good found} => [sum /= -> | l leaves IH sum].
  by rewrite big_nil Z.add_0_r.
by case=> here [next [after [/add_weight_sound E /IH->]]]; rewrite E big_cons Nat2Z.inj_add Z.add_assoc.
Qed.

Section Components.
Variable s : space.

Definition known_up_to m (connected every : seq total) :=
  (forall k, k < m -> value (nth nothing connected k) = Z.of_nat (connected_forms F s k.+1)) /\
  (forall k, k <= m -> value (nth nothing every k) = Z.of_nat (all_forms F s k)).

Definition mixed m := \sum_(k < m) 'C(m, k) * connected_forms F s k.+1 * all_forms F s (m - k).

Lemma all_forms_mixed m : all_forms F s m.+1 = connected_forms F s m.+1 + mixed m.
Proof. by rewrite all_forms_step big_ord_recr /= binn subnn all_forms0 mul1n muln1 addnC. Qed.

Lemma decomposable_sound m connected every :
  known_up_to m connected every -> value (decomposable m connected every) = Z.of_nat (mixed m).
Proof.
case=> c a; rewrite /mixed -(big_mkord xpredT (fun k => 'C(m, k) * connected_forms F s k.+1 * all_forms F s (m - k))).
rewrite /decomposable /index_iota subn0; have : all (fun k => k < m) (iota 0 m) by apply/allP => k; rewrite mem_iota.
elim: (iota 0 m) => [|k ks IH /andP[lt /IH later]]; rewrite ?big_nil // big_cons; cbn [foldr].
rewrite value_sum later !value_product value_uniform c // a ?leq_subr // expn0 Z.mul_1_r.
by rewrite Nat2Z.inj_add !Nat2Z.inj_mul Z.mul_assoc.
Qed.

Lemma smaller_walks_sound named m ls connected every rest : odflt plain named = Setting s None ->
  smaller_walks o own fuel named m ls = Ok (connected, every, rest) -> known_up_to m connected every.
Proof.
move=> chain; elim: m connected every rest => [|m IH] connected every rest; cbn [smaller_walks].
  by case=> <- <- _; split=> // -[] // _; rewrite value_uniform all_forms0.
case: (smaller_walks _ _ _ _ _ _) IH => // -[[cs es] last] /(_ _ _ _ erefl) known.
case W: (walk_total _ _ _ _ _) => [[c after]|] //; case A: (add_up _ _) => [a|] //; cbn [locate].
move: W => /walk_total_sound-/(_ erefl); rewrite [space_named _]/= chain walk_connected [order _]/= => W E.
have [<- <-] : set_nth nothing cs m c = connected /\ set_nth nothing es m.+1 a = every by split; congruence.
split=> k; rewrite nth_set_nth /= leq_eqVlt ?eqSS; case: eqP => [-> _ | _] //; [exact: known.1 | | exact: known.2].
by rewrite (value_add_up F A) W (decomposable_sound known) all_forms_mixed Nat2Z.inj_add.
Qed.

End Components.

Lemma all_walks_sound x ls T rest : passes (countable x) -> all_walks o own fuel x ls = Ok (T, rest) ->
  value T = Z.of_nat (number_for F x).
Proof.
case: x => -[n conn [chains|]] // sh named; rewrite /countable /all_walks /number_for /has_first_share.
cbn [scope_of shard_of space_named order only_connected only_partition isSome negb]; case: ifP => // no_poset _.
case: ifPn => [/andP[connected first] | other]; last first.
  move/walk_total_sound=> -> //=; case: sh other => [sh /negPf other | ]; first by rewrite card_share other addn0.
  by rewrite andbT => /negPf->; rewrite walk_all.
case E: (odflt plain named) no_poset => [s [pairs|]]; rewrite connected // => _; case: n => // m.
case R: (smaller_walks _ _ _ _ _ _) => [[[cs es] last]|] //; case W: (walk_total _ _ _ _ _) => [[c after]|] // [<- _].
rewrite value_sum (walk_total_sound _ W) // (decomposable_sound (smaller_walks_sound E R)) -Nat2Z.inj_add /= E.
case: sh first {W} => [sh first | _]; first by rewrite card_share first mul1n disconnected_forms.
by rewrite walk_connected class_number_forms -[in RHS]/(all_forms F s _) all_forms_mixed.
Qed.

End Count.

(** The main theorem. The lines may come from any oracle. *)
Theorem check_count_sound L (o : oracle line L) own fuel complaint x ls T :
  check_count o own fuel complaint x ls = Ok T -> counted x T.
Proof.
rewrite /check_count /locate; case C: (countable x) => //; case W: (all_walks _ _ _ _ _) => [[found last]|] //.
case: (read_total _ _) => // -[claimed rest]; case A: (add_up _ _) => [excess|] //; case: ifP => // same.
case: (finish o rest) => // _ [<-]; apply/countedP => F; rewrite -(all_walks_sound F _ W) ?C //.
by have := is_nothing_sound F same; rewrite (value_add_up F A) value_opposite => /Zminus_eq.
Qed.

Corollary check_count_lines_sound x ls T : check_count_lines x ls = Some T -> counted x T.
Proof. by rewrite /check_count_lines; case E: (check_count _ _ _ _ _ _) => // -[<-]; apply: check_count_sound E. Qed.

(** The sum of the shares of shards that cover is the whole number. *)
Theorem add_shares_sound parts whole T : add_shares parts = Ok (whole, T) ->
  (forall x share, List.In (x, share) parts -> counted x share) ->
  count_claim (odflt plain (space_named whole)) (order (scope_of whole)) T.
Proof.
rewrite /add_shares; case C: (Cover.cover _) => [x|] //; case A: (add_all _ _) => [sum|] // [<- <-] each F.
have -> : total_value F sum = Z.add (total_value F nothing) (Z.of_nat (\sum_(y <- unzip1 parts) number_for F y)).
  elim: parts nothing A each {C} => [start [<-] _ | [y U] parts IH start]; first by rewrite big_nil Z.add_0_r.
  cbn [add_all]; case A: (add_up _ _) => // /IH later each; rewrite later => [|z V inside]; last by apply: each; right.
  by have /countedP/(_ F) E := each y U (or_introl erefl); rewrite big_cons Nat2Z.inj_add E (value_add_up F A) Z.add_assoc.
have [_ some [cut /(perm_big _)->]] := cover_shards C; rewrite big_map -[in iota _ _](subn0 (size _)) big_mkord.
by rewrite -(sum_shares F _ _ (only_connected (scope_of x)) cut some).
Qed.
