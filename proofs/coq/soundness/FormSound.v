(* The checkers of claim canonical and claim noncanonical are sound. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec Triangular Rules Canonical Syntax Polynomial Facts Graph Reason Row Form.
From Belitskii Require Import PolynomialSound FactsSound GraphSound ReasonSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma well_formed_proper n r : passes (well_formed n r) -> proper n (arcs r).
Proof. by rewrite /well_formed; case: ifP => // _; case: ifP. Qed.

Section Form.
Variables (F : fieldType) (n : nat) (v : name -> F) (s : seq arc).
Hypotheses (nonzero : forall x, v x != 0) (s_proper : proper n s).
Local Notation A := (matrix_of v n s).
Implicit Types e : cell n.

Lemma arc_at_mem a : a \in s -> arc_at s a.1 = Some a.
Proof. by case/andP: s_proper => _ unique /(only_arc unique) E; rewrite /arc_at E. Qed.

Lemma arc_at_some q a : arc_at s q = Some a -> a \in s.
Proof.
rewrite /arc_at; case E: (filter _ s) => [|b t] //= [<-].
by have := mem_head b t; rewrite -E mem_filter => /andP[].
Qed.

Definition settled e := forall a, a \in s -> a.1 = ends_of e -> ~ removable A e /\ closes_cycle A e = (a.2 != None).

Lemma settle_sound facts e ls rest : true_facts v facts -> settle n s facts (ends_of e) ls = Ok rest -> settled e.
Proof.
rewrite /settle => valid; case R: (reason _ _ _ _ _ _) => [[w after]|] // + a /arc_at_mem + E; rewrite E => + found.
rewrite found (closesP s_proper nonzero); case: ifP => // /(reason_sound nonzero s_proper R valid).2 stays.
by case: (closes_cycle A e =P _).
Qed.

Lemma settle_all_sound facts es ls rest e : true_facts v facts -> settle_all n s facts es ls = Ok rest ->
  ends_of e \in es -> settled e.
Proof.
move=> valid; elim: es ls => //= q es IH ls; case S: (settle _ _ _ _ _) => [after|] // /IH later.
by case/predU1P=> // E; rewrite -E in S; apply: settle_sound valid S.
Qed.

Lemma settled_canonical : (forall e, position e -> settled e) -> canonical A.
Proof.
move=> all_settled; have sA := matrix_of_strict v s_proper; apply/(canonicalP sA) => e nz.
have := nz; rewrite matrix_of_support // => /mapP[a inside /esym E].
have [stays ->] := all_settled e (arc_position sA nz) a inside E.
by split=> // /negPn/eqP none; rewrite (matrix_of_arc v s_proper inside E) /weight none.
Qed.

Lemma refute_arc_sound room facts a ls rest : a \in s -> refute_arc n s room facts a ls = Ok rest ->
  true_facts v facts -> ~ canonical A.
Proof.
move=> inside + valid /(canonicalP (matrix_of_strict v s_proper)) reduced.
have /is_positionP[e E _] := proper_position s_proper inside; have val := matrix_of_arc v s_proper inside E.
have [|stays one] := reduced e; first by rewrite val weight_neq0.
rewrite /refute_arc /scale E; case L: (lemmas _ _ _ _) => [[facts' last]|] //; case: (next _ last) => // -[r after].
set by_reason := match reason _ _ _ _ _ _ with Ok _ => _ | Fail f => _ end.
have no_reason : by_reason <> Ok rest.
  rewrite /by_reason; case R: (reason _ _ _ _ _ _) => [[w ?]|] //.
  by case: ifP => // /(reason_sound nonzero s_proper R valid).1.
case: r => //; rewrite (closesP s_proper nonzero); case: ifP => // /one is_one.
case: ifP => // /(known_nonzero_sound nonzero (lemmas_sound nonzero L valid)).
rewrite eval_normalize eval_cat eval_negate eval_one subr_eq0 => /eqP[]; rewrite -is_one val /weight_poly /weight.
by case: a.2 => [x|]; rewrite ?eval_one // /eval big_seq1 /eval_term big_seq1 mul1r.
Qed.

Lemma refutation_sound room facts ls rest : refutation n s room facts ls = Ok rest -> true_facts v facts -> ~ canonical A.
Proof.
elim: room facts ls rest => [|room IH] facts [|[q r | p |] ls] rest //=.
1,2: by case found: (arc_at s q) => [a|] //; apply: refute_arc_sound (arc_at_some found).
case: (locate _ _) => // q; case R: (refutation _ _ _ _ _) => // /IH second.
by case/(true_branch q) => // /(IH _ _ _ R).
Qed.

End Form.

Theorem check_canonical_sound n r ls : passes (check_canonical n r ls) -> canonical_row n r.
Proof.
rewrite /check_canonical; case: (well_formed n r) (@well_formed_proper n r) => //= _ /(_ isT) proper_r.
case S: (settle_all _ _ _ _ _) => // _ F _ [v [nonzero + ->]]; rewrite -true_conditions => valid.
have all_settled (e : cell n) : position e -> settled v (arcs r) e.
  by move=> pe; apply: (settle_all_sound nonzero proper_r valid S); rewrite mem_positions is_position_ends.
split; [exact: matrix_of_strict | exact: settled_canonical | move=> e w inside].
have := proper_position proper_r inside; rewrite is_position_ends => /all_settled.
by case/(_ _ inside erefl).
Qed.

Theorem check_noncanonical_sound n r ls : passes (check_noncanonical n r ls) -> noncanonical_row n r.
Proof.
rewrite /check_noncanonical; case: (well_formed n r) (@well_formed_proper n r) => // ? /(_ isT) proper_r.
rewrite /locate; case R: (refutation _ _ _ _ _) => // _ F _ [v [nonzero + ->]]; rewrite -true_conditions.
exact: refutation_sound R.
Qed.
