(* Fix a matrix M of the space. It extends a node if it agrees with it at the decided positions, for some values of the
   parameters that meet the conditions. This is how that changes along each step of the walk. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Rules Cycles Canonical Syntax Polynomial Graph Facts Frame Reason Scope.
From Belitskii Require Import PolynomialSound FactsSound GraphSound FrameSound SparseSound ReasonSound Frontier ScopeSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(* The conditions name only the first k parameters. *)
Definition scoped (k : nat) (cs : seq condition) := all (fun c => within (fun x => x < k)%N (condition_code c).2) cs.

Lemma scoped_more k l cs : (k <= l)%N -> scoped k cs -> scoped l cs.
Proof.
move=> le; apply: sub_all => c; apply: sub_all => m; apply: sub_all.
by case=> //= [x | x _] /leq_trans; apply.
Qed.

Section Extension.
Variables (F : fieldType) (n : nat) (S : setting) (f : frame) (M : 'M[F]_n).
Hypotheses (framed : frames n S f) (sM : in_space S M).
Implicit Types (p e : cell n) (v w : name -> F) (s : seq arc) (es : seq ends) (cs : seq condition).

Definition agrees es s v := forall p, decided es (ends_of p) -> M.[p] = (matrix_of v n s).[p].
Definition extends es s cs := exists v, [/\ forall x, v x != 0, all (holds v) cs & agrees es s v].

Lemma extends_shape es s cs : stands n f es s -> extends es s cs ->
  forall p, decided es (ends_of p) -> (M.[p] != 0) = (ends_of p \in unzip1 s).
Proof. by case=> _ s_proper _ _ [v [nonzero _ ag]] p /ag->; apply: matrix_of_support. Qed.

Lemma extends_root : extends (positions n f) [::] [::].
Proof.
have [[_ members] _ _ _] := root_stands framed; exists (fun=> 1); split=> // [_ | p dp]; first exact: oner_neq0.
by rewrite matrix_of_zero // sM // -(position_ends framed) -(mem_positions framed) members dp andbF.
Qed.

Lemma extends_leaf s cs : extends [::] s cs <-> matches (Row [::] s cs) M.
Proof.
split=> -[v [nonzero valid E]]; exists v; split=> //; last by move=> p _; rewrite E.
by apply/matrixP => i j; apply: (E (i, j)).
Qed.

(* M determines the values of the parameters, so it takes only one side of a split. *)
Lemma values_determined es s v w : stands n f es s -> agrees es s v -> agrees es s w -> {in parameters s, v =1 w}.
Proof.
case=> _ s_proper _ /allP earlier av aw x; rewrite mem_pmap => /mapP[a inside named].
have /is_cellP[p E] := proper_cell s_proper inside; have := earlier _ (map_f fst inside); rewrite E => dp.
by have := av p dp; rewrite aw // !(matrix_of_arc _ s_proper inside E) /weight -named.
Qed.

Lemma extends_split es s cs q : extends es s (Zero q :: cs) \/ extends es s (Nonzero q :: cs) <-> extends es s cs.
Proof.
split=> [[] [v [nonzero /andP[_ valid] ag]] | [v [nonzero valid ag]]]; try by exists v.
by case E: (value v q == 0); [left | right]; exists v; rewrite /= E.
Qed.

Lemma split_apart es s k cs q : stands n f es s -> numbered n k s -> within (fun x => x < k)%N q ->
  ~ (extends es s (Zero q :: cs) /\ extends es s (Nonzero q :: cs)).
Proof.
move=> N names inside [[v [_ /andP[/= zero _] av]] [w [_ /andP[/= + _] aw]]].
by rewrite -(value_within (v := v) inside) ?zero // => x; rewrite -(mem_numbered _ names); apply: values_determined N av aw x.
Qed.

Definition scaled_arc e := M.[e] != 0 /\ (~~ closes_cycle M e -> M.[e] = 1).

Lemma reduced_cases e : position_in S e -> reduced_at S GroupB M e <-> (scaled_arc e /\ ~ removable_in S M e) \/ M.[e] = 0.
Proof.
rewrite /reduced_at /scaled_arc /scalable => pe; case: (eqVneq M.[e] 0) => [z | /eqP nz] /=; first by split=> // _; right.
by have := isT; tauto.
Qed.

Variables (e : cell n) (es : seq ends) (d : node).
Local Notation s := (arcs_of d).
Hypotheses (N : stands n f (ends_of e :: es) s) (D : tracks n f d).
Local Notation here := (extends (ends_of e :: es) s).

Lemma agrees_next t v : all (is_position f) (unzip1 t) ->
  agrees es t v <-> agrees (ends_of e :: es) t v /\ M.[e] = (matrix_of v n t).[e].
Proof.
have [segment _ _ _] := N; have first := head_decided framed segment.
move=> inside; split=> [ag | [ag at_e] p]; first by split=> [p /precedes_trans/(_ first)|]; apply: ag.
case: (boolP (position_in S p)) => [pp | off _]; last by rewrite sM // (matrix_of_space framed).
by rewrite (decided_next framed segment) ?(position_ends framed) // ends_eq => /predU1P[-> | /ag].
Qed.

Lemma zero_step cs : extends es s cs <-> here cs /\ M.[e] = 0.
Proof.
have [_ _ inside _] := N; have z v := matrix_of_zero v (head_fresh N).
split=> [[v [nonzero valid /(agrees_next _ inside)[ag ->]]] | [[v [nonzero valid ag]] at_e]].
  by split=> //; exists v.
by exists v; split=> //; apply/(agrees_next _ inside); rewrite z.
Qed.

Lemma agrees_arc x v : agrees es ((ends_of e, x) :: s) v <-> agrees (ends_of e :: es) s v /\ M.[e] = weight v (ends_of e, x).
Proof.
have [_ t_proper inside _] := arc_stands framed x N; rewrite agrees_next // (matrix_of_arc v t_proper (mem_head _ _) erefl).
have same p : before p e -> (matrix_of v n ((ends_of e, x) :: s)).[p] = (matrix_of v n s).[p].
  by move=> lt; rewrite !matrix_ofE big_cons ends_eq; case: eqP lt => // ->; rewrite before_irr.
by split=> -[ag ?]; split=> // p lt; rewrite ag // same.
Qed.

Lemma arc_step cs : scoped (used d) cs -> extends es (new_arc d (ends_of e) :: s) cs <-> here cs /\ scaled_arc e.
Proof.
move=> /allP inside; have closed (H : here cs) := closes_next N D (extends_shape N H) (erefl (ends_of e)).
rewrite /new_arc /scaled_arc; split=> [[v [nonzero valid /agrees_arc[ag ->]]] | [H [nz one]]].
  have H : here cs by exists v.
  by rewrite weight_neq0 // closed //; do 2!split=> //; move/negPf->.
rewrite closed //; case: H => v [nonzero valid ag]; case: ifPn => [_ | /one at_e]; last first.
  by exists v; split=> //; apply/agrees_arc.
pose w x := if x == used d then M.[e] else v x; have [_ _ names _] := D.
have same x : (x < used d)%N -> v x = w x by rewrite /w => /ltn_eqF->.
exists w; split; first by move=> x; rewrite /w; case: ifP.
  by rewrite -(eq_in_all (a1 := holds v)) // => c /inside /value_within/(_ same); case: c => q /= ->.
apply/agrees_arc; split=> [p /ag->|]; last by rewrite /weight /w /= eqxx.
rewrite !matrix_ofE big_seq_cond [RHS]big_seq_cond; apply: eq_bigr => -[q [x|]] // /andP[named _].
by apply: same; rewrite -(mem_numbered _ names) mem_pmap (map_f snd named).
Qed.

Lemma reason_here L (o : oracle line L) names room cs ls (w : verdict) rest :
  reason o (Subject (integers names) f (matrix_at d) (ends_of e)) room (map (fact_of (integers names)) cs) ls = Ok (w, rest) ->
  here cs -> justified S M e w.
Proof.
have [/segment_head + /sparse_of_in_grid inside _ _] := N; have [-> _ _ _] := D; rewrite (position_ends framed).
move=> pe R [v [/(integers_faithful names) exact + ag]]; rewrite -(true_conditions exact).
case/(reason_sound exact framed inside pe R); rewrite dense_sparse_of => moves stays.
by split=> [/moves | /stays no yes]; [apply: removable_local | apply/no/(removable_local _ yes) => p /ag].
Qed.

End Extension.
