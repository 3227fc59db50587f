(* The checkers of claim canonical and claim noncanonical are sound. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Action Rules Cycles Canonical Paper.
From Belitskii Require Import Syntax Polynomial Graph Facts Frame Sparse Reason Row Form.
From Belitskii Require Import PolynomialSound FactsSound GraphSound FrameSound SparseSound ReasonSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma well_formed_proper n S f r u : frames n S f -> well_formed n f r = Ok u ->
  proper n (arcs r) /\ all (is_position f) (unzip1 (arcs r)).
Proof.
move=> framed; rewrite /well_formed; case: ifP => // _; case: andP => // -[inside ordered] _; split=> //.
by rewrite /proper (sub_all (position_cell framed) inside) -(sort_uniq precedes) (sorted_uniq precedes_trans precedes_irr).
Qed.

Section Form.
Variables (F : fieldType) (n : nat) (v : name -> F) (s : seq arc) (S : setting) (f : frame) (L : Type) (o : oracle line L).
Hypotheses (nonzero : forall x, v x != 0) (framed : frames n S f).
Hypotheses (s_proper : proper n s) (s_inside : all (is_position f) (unzip1 s)).
Local Notation A := (matrix_of v n s).
Local Notation R := (algebra_of s).
Local Notation m := (sparse_of s).
Implicit Types e : cell n.

Let R_faithful : faithful v R := integers_faithful _ nonzero.
Let m_inside := sparse_of_in_grid s_proper.
Let A_admissible : admissible S A := space_admissible (matrix_of_space framed v s_inside).

Lemma arc_at_mem a : a \in s -> arc_at s a.1 = Some a.
Proof. by case/andP: s_proper => _ unique /(only_arc unique) E; rewrite /arc_at E. Qed.

Lemma arc_at_some q a : arc_at s q = Some a -> a \in s.
Proof.
rewrite /arc_at; case E: (filter _ s) => [|b t] //= [<-].
by have := mem_head b t; rewrite -E mem_filter => /andP[].
Qed.

Definition settled e := forall a, a \in s -> a.1 = ends_of e -> ~ removable_in S A e /\ closes_cycle A e = (a.2 != None).

Lemma settle_sound facts e ls rest : position_in S e -> true_facts v facts ->
  settle o n s R f m facts (ends_of e) ls = Ok rest -> settled e.
Proof.
rewrite /settle => pe valid; case W: (reason _ _ _ _ _) => [[w after]|] // + a /arc_at_mem + E; rewrite E => + found.
have [_] := reason_sound R_faithful framed m_inside pe W valid; rewrite dense_sparse_of => stays.
by rewrite found (closes_arcs s_proper nonzero); case: ifP => // /stays; case: (closes_cycle A e =P _).
Qed.

Lemma settle_all_sound facts es ls rest e : position_in S e -> true_facts v facts ->
  settle_all o n s R f m facts es ls = Ok rest -> ends_of e \in es -> settled e.
Proof.
move=> pe valid; elim: es ls => //= q es IH ls; case W: (settle _ _ _ _ _ _ _ _ _) => [after|] // /IH later.
by case/predU1P=> // E; rewrite -E in W; apply: settle_sound valid W.
Qed.

Lemma settled_canonical : (forall e, position_in S e -> settled e) -> canonical_in S GroupB A.
Proof.
move=> all_settled; apply/canonicalP => // e pe; rewrite matrix_of_support // => /mapP[a inside /esym E].
rewrite /scalable; have [stays ->] := all_settled e pe a inside E.
by split=> // /negPn/eqP none; rewrite (matrix_of_arc v s_proper inside E) /weight none.
Qed.

Lemma refute_arc_sound room facts a ls rest : a \in s -> refute_arc o n s R f m room facts a ls = Ok rest ->
  true_facts v facts -> ~ canonical_in S GroupB A.
Proof.
move=> inside + valid /canonicalP => + /(_ _ A_admissible) => + /(_ ltac:(by [])) reduced.
have /(is_positionP framed)[e E pe] := allP s_inside _ (map_f fst inside); have val := matrix_of_arc v s_proper inside E.
have [|stays one] := reduced e pe; first by rewrite val weight_neq0.
have must_keep w : justified S (dense n v m) e w -> keeps w by rewrite dense_sparse_of; case: w => -[] // ? [/(_ isT)].
rewrite /refute_arc /scale E; set by_cases := match reason _ _ _ _ _ with Ok _ => _ | Fail f => _ end.
have no_cases : by_cases <> Ok rest.
  rewrite /by_cases; case W: (reason _ _ _ _ _) => [[w ?]|] //.
  by rewrite (must_keep _ (reason_sound R_faithful framed m_inside pe W valid)).
set by_lemmas := match lemmas _ _ _ _ _ _ with Ok _ => _ | Fail f => _ end.
suff : by_lemmas <> Ok rest by case: (rule_at _ _) => // -[].
rewrite /by_lemmas; case K: (lemmas _ _ _ _ _ _) => [[facts' last]|] //; have valid' := lemmas_sound R_faithful K valid.
set by_reason := match plain_reason _ _ _ _ with Ok _ => _ | Fail f => _ end.
have no_reason : by_reason <> Ok rest.
  rewrite /by_reason; case W: (plain_reason _ _ _ _) => [[w ?]|] //.
  by rewrite (must_keep _ (plain_reason_sound R_faithful framed m_inside pe W valid')).
case: (rule_at _ _) => // -[] //; rewrite (closes_arcs s_proper nonzero); case: ifP => // /one is_one.
case N: (nonzero_at _ _ _ _) => //; have := nonzero_at_sound R_faithful valid' N.
by rewrite /entry big_cons big_nil eqxx eval_cat eval_negate eval_one eval_weight -val is_one subrr addr0 eqxx.
Qed.

Lemma refutation_sound room facts ls rest : refutation o n s R f m room facts ls = Ok rest ->
  true_facts v facts -> ~ canonical_in S GroupB A.
Proof.
elim: room facts ls rest => [|room IH] facts ls rest; cbn [refutation]; case: (peek o ls) => [q r | [] // p | |] //.
1,2: by case found: (arc_at s q) => [a|] //; apply: refute_arc_sound (arc_at_some found).
case: (locate _ _) => // q; case W: (refutation _ _ _ _ _ _ _ _ _) => // /IH second.
by case/(true_branch q) => // /(IH _ _ _ W).
Qed.

End Form.

Theorem check_canonical_in_sound L (o : oracle line L) named n r ls :
  passes (check_canonical_in o named n r ls) -> canonical_row_in (odflt plain named) n r.
Proof.
rewrite /check_canonical_in /locate; have framed := frame_ofP n named.
case W: (well_formed _ _ r) => //; have [proper_r inside_r] := well_formed_proper framed W.
case E: (settle_all _ _ _ _ _ _ _ _ _) => // _ F _ [v [nonzero + ->]].
rewrite -(true_conditions (R := algebra_of (arcs r))) => [valid|]; last exact: integers_faithful.
have all_settled (e : cell n) : position_in (odflt plain named) e -> settled v (arcs r) (odflt plain named) e.
  move=> pe; apply: (settle_all_sound nonzero framed proper_r pe valid E).
  by rewrite (mem_positions framed) (position_ends framed).
split; [exact: matrix_of_space inside_r | exact: settled_canonical inside_r _ | move=> e w inside].
have := allP inside_r _ (map_f fst inside); rewrite (position_ends framed) => /all_settled.
by case/(_ _ inside erefl).
Qed.

Theorem check_noncanonical_in_sound L (o : oracle line L) named n r ls :
  passes (check_noncanonical_in o named n r ls) -> noncanonical_row_in (odflt plain named) n r.
Proof.
rewrite /check_noncanonical_in /locate; have framed := frame_ofP n named.
case W: (well_formed _ _ r) => //; have [proper_r inside_r] := well_formed_proper framed W.
case E: (refutation _ _ _ _ _ _ _ _ _) => // _ F _ [v [nonzero + ->]].
rewrite -(true_conditions (R := algebra_of (arcs r))); last exact: integers_faithful.
exact: refutation_sound E.
Qed.

Corollary check_canonical_sound n r ls : passes (check_canonical n r ls) -> canonical_row n r.
Proof. by move=> accepted; apply/canonical_row_plain; apply: check_canonical_in_sound accepted. Qed.

Corollary check_noncanonical_sound n r ls : passes (check_noncanonical n r ls) -> noncanonical_row n r.
Proof. by move=> accepted; apply/noncanonical_row_plain; apply: check_noncanonical_in_sound accepted. Qed.
