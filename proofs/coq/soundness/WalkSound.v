(* Fix a matrix M in N_n. Below a node of the walk, exactly one row matches M if M extends the node, is reduced at the
   undecided positions and is in scope. Otherwise none does. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec Triangular Rules Canonical Syntax Polynomial Facts Graph Reason Walk Table.
From Belitskii Require Import PolynomialSound FactsSound GraphSound ReasonSound Frontier ScopeSound Selection.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma fresh_new names : fresh names \notin names.
Proof.
suff bound x : x \in names -> (x < fresh names)%N by apply/negP => /bound; rewrite ltnn.
by elim: names => //= y names IH /predU1P[-> | /IH lt]; rewrite leq_max ?leqnn ?lt ?orbT.
Qed.

Definition scoped (s : seq arc) (cs : seq condition) := all (fun c => within (parameters s) (condition_code c).2) cs.

Lemma scoped_cons a s cs : scoped s cs -> scoped (a :: s) cs.
Proof.
apply: sub_all => c; apply: sub_all => m; apply: sub_all => f.
by rewrite /parameters /=; case: a.2 => // y; case: f => //= [x | x _] inside; rewrite inE inside orbT.
Qed.

Section Walk.
Variables (F : fieldType) (sc : scope).
Local Notation n := (order sc).
Variable M : 'M[F]_n.
Hypotheses (sM : strictly_upper M) (sc_ok : passes (well_formed_scope sc)).
Implicit Types (p e : cell n) (v w : name -> F) (s : seq arc) (es : seq ends) (cs : seq condition).

Definition fits (row : leaf) := exists v, [/\ forall x, v x != 0, all (holds v) row.2 & M = matrix_of v n row.1].

Definition agrees es s v := forall p, decided es (ends_of p) -> M.[p] = (matrix_of v n s).[p].
Definition extends es s cs := exists v, [/\ forall x, v x != 0, all (holds v) cs & agrees es s v].
Definition wanted es := (forall p, ends_of p \in es -> reduced_at M p) /\ in_scope M.

Lemma extends_shape es s cs : node n es s -> extends es s cs ->
  forall p, decided es (ends_of p) -> (M.[p] != 0) = (ends_of p \in unzip1 s).
Proof. by case=> _ s_proper _ [v [nonzero _ ag]] p /ag->; apply: matrix_of_support. Qed.

Lemma outside_sound es s cs : node n es s -> outside sc es s (components n s) -> ~ (extends es s cs /\ wanted es).
Proof.
move=> N + [/(extends_shape N) shape [reduced [conn chains]]].
case/orP=> [/andP[/conn/(not_stranded sM N shape reduced)/negP] // |].
by case: (only_partition sc) chains => // links /(_ _ erefl)/(on_partition N shape)/negP.
Qed.

Lemma leaf_sound s cs : node n [::] s -> ~~ outside sc [::] s (components n s) ->
  fits (s, cs) <-> extends [::] s cs /\ wanted [::].
Proof.
move=> N /norP[conn chains]; split=> [[v [nonzero valid E]] | [[v [nonzero valid ag]] _]]; last first.
  by exists v; split=> //; apply/matrixP => i j; apply: (ag (i, j)).
have ext : extends [::] s cs by exists v; split=> // p _; rewrite E.
have shape := extends_shape N ext; do 3!split=> //.
  by move=> only; apply: (complete_connected N shape) => //; rewrite only in conn.
move=> links only; move: sc_ok chains; rewrite /well_formed_scope only; case: andP => // -[_ inside] _.
exact: (complete_partition N shape).
Qed.

(* M determines the values of the parameters, so it takes only one side of a split. *)
Lemma values_determined es s v w : node n es s -> agrees es s v -> agrees es s w -> {in parameters s, v =1 w}.
Proof.
move=> N av aw x; rewrite mem_pmap => /mapP[a inside named]; have [_ s_proper _] := N.
have [/is_positionP[p E _]] := arc_decided N (map_f fst inside); rewrite E => dp.
by have := av p dp; rewrite aw // !(matrix_of_arc _ s_proper inside E) /weight -named.
Qed.

Lemma extends_split es s cs q : extends es s (Zero q :: cs) \/ extends es s (Nonzero q :: cs) <-> extends es s cs.
Proof.
split=> [[] [v [nonzero /andP[_ valid] ag]] | [v [nonzero valid ag]]]; try by exists v.
by case E: (value v q == 0); [left | right]; exists v; rewrite /= E.
Qed.

Lemma split_apart es s cs q : node n es s -> within (parameters s) q ->
  ~ (extends es s (Zero q :: cs) /\ extends es s (Nonzero q :: cs)).
Proof.
move=> N inside [[v [_ /andP[/= zero _] av]] [w [_ /andP[/= + _] aw]]].
by rewrite -(value_within inside (values_determined N av aw)) zero.
Qed.

Section Step.
Variables (e : cell n) (es : seq ends) (s : seq arc).
Hypothesis N : node n (ends_of e :: es) s.
Local Notation here := (extends (ends_of e :: es) s).

Lemma agrees_next t v : proper n t ->
  agrees es t v <-> agrees (ends_of e :: es) t v /\ M.[e] = (matrix_of v n t).[e].
Proof.
have [segment _ _] := N; have first := head_decided segment.
move=> t_proper; split=> [ag | [ag at_e] p]; first by split=> [p /precedes_trans/(_ first)|]; apply: ag.
case: (ltnP p.1 p.2) => [pp | le _]; last by rewrite sM // matrix_of_strict.
by rewrite (decided_next segment) ?is_position_ends // ends_eq => /predU1P[-> | /ag].
Qed.

Lemma zero_step cs : extends es s cs <-> here cs /\ M.[e] = 0.
Proof.
have [_ s_proper _] := N; have z v := matrix_of_zero v (head_fresh N).
split=> [[v [nonzero valid /(agrees_next _ s_proper)[ag ->]]] | [[v [nonzero valid ag]] at_e]].
  by split=> //; exists v.
by exists v; split=> //; apply/(agrees_next _ s_proper); rewrite z.
Qed.

Lemma agrees_arc x v : agrees es ((ends_of e, x) :: s) v <-> agrees (ends_of e :: es) s v /\ M.[e] = weight v (ends_of e, x).
Proof.
have [_ t_proper _] := arc_node x N; rewrite agrees_next // (matrix_of_arc v t_proper (mem_head _ _) erefl).
have same p : before p e -> (matrix_of v n ((ends_of e, x) :: s)).[p] = (matrix_of v n s).[p].
  by move=> lt; rewrite !matrix_ofE big_cons ends_eq; case: eqP lt => // ->; rewrite before_irr.
by split=> -[ag ?]; split=> // p lt; rewrite ag // same.
Qed.

Definition scaled_arc := M.[e] != 0 /\ (~~ closes_cycle M e -> M.[e] = 1).

Lemma arc_step cs : scoped s cs -> extends es (new_arc s (components n s) (ends_of e) :: s) cs <-> here cs /\ scaled_arc.
Proof.
move=> /allP inside; have closed (H : here cs) := closes_next N (extends_shape N H) (erefl (ends_of e)).
rewrite /new_arc /scaled_arc; split=> [[v [nonzero valid /agrees_arc[ag ->]]] | [H [nz one]]].
  have H : here cs by exists v.
  by rewrite weight_neq0 // closed //; do 2!split=> //; move/negPf->.
rewrite closed //; case: H => v [nonzero valid ag]; case: ifPn => [_ | /one at_e]; last first.
  by exists v; split=> //; apply/agrees_arc.
pose w x := if x == fresh (parameters s) then M.[e] else v x.
have same : {in parameters s, v =1 w} by move=> x; rewrite /w; case: eqP => // ->; rewrite (negPf (fresh_new _)).
exists w; split; first by move=> x; rewrite /w; case: ifP.
  by rewrite -(eq_in_all (a1 := holds v)) // => c /inside /value_within/(_ same); case: c => q /= ->.
apply/agrees_arc; split=> [p /ag->|]; last by rewrite /weight /w /= eqxx.
rewrite !matrix_ofE big_seq_cond [RHS]big_seq_cond; apply: eq_bigr => -[q [x|]] // /andP[named _].
by apply: same; rewrite mem_pmap (map_f snd named).
Qed.

Lemma reason_here room cs ls (w : verdict) rest : reason n s (ends_of e) room (map fact_of cs) ls = Ok (w, rest) -> here cs ->
  (~~ keeps w -> removable M e) /\ (~~ removes w -> ~ removable M e).
Proof.
have [_ s_proper _] := N; move=> R [v [nonzero + ag]]; rewrite -true_conditions.
case/(reason_sound nonzero s_proper R) => moves stays; split=> [/moves | /stays + /(removable_local _)].
  exact: removable_local.
by move=> no yes; apply/no/yes => p /ag.
Qed.

Definition stage_selects (run : stage) (P : Prop) := forall room cs ls rows rest,
  scoped s cs -> run room cs ls = Ok (rows, rest) -> selects fits (here cs /\ P) rows.

Lemma plain_decision_sound enter P : stage_selects enter P ->
  stage_selects (plain_decision n s (ends_of e) enter) (P /\ ~ removable M e).
Proof.
move=> entered room cs ls rows rest inside; rewrite /plain_decision.
case R: (reason _ _ _ _ _ _) => [[w after]|] //; have := reason_here R.
case: (keeps w) => [|verdict [<- _]]; last by apply: selects_nil => -[/verdict[/(_ isT)]]; tauto.
case: (removes w) => // verdict /(entered _ _ _ _ _ inside)/selects_iff; apply.
by split=> [[H ?] | ]; [have := (verdict H).2 isT | ]; tauto.
Qed.

Lemma decision_sound enter P : stage_selects enter P ->
  stage_selects (decision n s (ends_of e) enter) (P /\ ~ removable M e).
Proof.
move=> /plain_decision_sound plain; elim=> [|room IH] cs ls rows rest inside /=; case: (next _ ls) => // -[r first].
  by case: r => // *; apply: plain; eassumption.
case: r; try by move=> *; apply: plain; eassumption.
move=> q; case R: (read _ q) => //=; have [known _] := read_ok R.
case D1: (decision _ _ _ _ _ _ _) => [[rows1 second]|] //; case D2: (decision _ _ _ _ _ _ _) => [[rows2 after]|] // [<- _].
apply: selects_cat (IH _ _ _ _ _ D1) (IH _ _ _ _ _ D2) _ _; rewrite /= ?known //.
  by have := split_apart (cs := cs) N known; tauto.
by have := extends_split (ends_of e :: es) s cs q; tauto.
Qed.

Lemma wanted_cons : wanted (ends_of e :: es) <-> reduced_at M e /\ wanted es.
Proof.
split=> [[reduced ?] | [at_e [reduced ?]]]; last by split=> // p; rewrite inE ends_eq => /predU1P[-> | /reduced].
by split; last split=> // p inside; apply: reduced; rewrite inE ?eqxx ?inside ?orbT.
Qed.

Lemma reduced_cases : reduced_at M e <-> (scaled_arc /\ ~ removable M e) \/ M.[e] = 0.
Proof.
rewrite /reduced_at /scaled_arc; case: (eqVneq M.[e] 0) => [z | /eqP nz] /=; first by split=> // _; right.
by have := isT; tauto.
Qed.

End Step.

Theorem walk_sound es s room cs ls rows rest : node n es s -> scoped s cs ->
  walk sc es s (components n s) room cs ls = Ok (rows, rest) -> selects fits (extends es s cs /\ wanted es) rows.
Proof.
elim: es s room cs ls rows rest => [|q es IH] s room cs ls rows rest N inside /=.
  by case: ifPn => out [<- _]; [apply/selects_nil/outside_sound | apply/selects_one/leaf_sound].
case: ifP => [out [<- _] | _]; first exact/selects_nil/outside_sound.
have [/segment_head/is_positionP[e E _] _ _] := N; rewrite {q}E in N *.
set a := new_arc _ _ _; have Na : node n es (a :: s) by apply: arc_node.
set first := (if covered _ _ then _ else _); case D: first => [[with_arc second]|] //.
case W: (walk _ _ _ _ _ _ _) => [[without after]|] // [<- _].
have {D} : selects fits (extends (ends_of e :: es) s cs /\ (scaled_arc e /\ wanted es) /\ ~ removable M e) with_arc.
  move: D; rewrite /first; case: ifP => [cov [<- _] | _].
    by apply: selects_nil => -[/(extends_shape N)/(covered_sound sM N)/(_ e cov)]; tauto.
  case: ifP => [out [<- _] | _].
    by apply: selects_nil; have := outside_sound (cs := cs) Na out; have := arc_step N inside; rewrite -/a; tauto.
  apply: (decision_sound N) inside => room' cs' ls' rows' rest' inside'; case: ifP => // _.
  move/(IH (a :: s) _ _ _ _ _ Na (scoped_cons a inside'))/selects_iff; apply.
  by have := arc_step N inside'; rewrite -/a; tauto.
move/selects_cat/(_ (IH _ _ _ _ _ _ (zero_node N) inside W)); apply; rewrite (zero_step N).
  by case=> -[_ [[[/eqP nz _] _] _]]; tauto.
by rewrite wanted_cons reduced_cases; tauto.
Qed.

Lemma root_sound : extends (positions n) [::] [::] /\ wanted (positions n) <-> canonical M /\ in_scope M.
Proof.
have [[_ members] _ _] := root_node n; rewrite canonicalP //; split=> [[_ [reduced ?]] | [reduced ?]].
  by split=> // e nz; apply: reduced (nz); rewrite mem_positions is_position_ends (arc_position sM nz).
split=> //; exists (fun=> 1); split=> // [_ | p dp]; first exact: oner_neq0.
rewrite matrix_of_zero // sM // leqNgt; have := members (ends_of p).
by rewrite mem_positions dp andbF is_position_ends /position => ->.
Qed.

End Walk.
