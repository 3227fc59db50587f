(* Below a node of the walk, exactly one row matches a matrix that extends the node, is reduced at the undecided positions
   and is in scope. No row matches any other. *)
From Coq Require Import BinNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Spelling Action Rules Canonical.
From Belitskii Require Import Syntax Polynomial Graph Facts Frame Reason Scope Walk.
From Belitskii Require Import PolynomialSound GraphSound FrameSound ReasonSound Frontier ScopeSound Extension Selection Folding.
Set Implicit Arguments.
Unset Strict Implicit.

(* What each leaf satisfies, besides its part in the classification. *)
Definition good_leaf (x : extent) (l : leaf) :=
  let n := order (scope_of x) in let k := size (parameters l.1) in
  [&& proper n l.1, all (is_position (frame_of n (space_named x))) (unzip1 l.1), numbered n k l.1 & scoped k l.2].

Section Walk.
Variables (L T : Type) (o : oracle line L) (skip_fixed : bool) (at_row : leaf -> @stage L T) (x : extent).
Local Notation sc := (scope_of x).
Local Notation n := (order sc).
Local Notation S := (odflt plain (space_named x)).
Local Notation f := (frame_of n (space_named x)).
Local Notation P := (plan_of x).
Local Notation yields := (@yields L T at_row n S (good_leaf x)).
Hypothesis links_inside : forall chains, only_partition sc = Some chains -> all (is_cell n) (chain_arcs chains).
Let framed : frames n S f := frame_ofP n (space_named x).

Definition wanted (F : fieldType) (M : 'M[F]_n) (es : seq ends) :=
  [/\ forall p, ends_of p \in es -> reduced_at S GroupB M p, in_scope M & in_shard S (shard_of x) M].

Lemma wanted_cons F (M : 'M_n) e es : @wanted F M (ends_of e :: es) <-> reduced_at S GroupB M e /\ wanted M es.
Proof.
split=> [[reduced ? ?] | [at_e [reduced ? ?]]]; last by split=> // p; rewrite inE ends_eq => /predU1P[-> | /reduced].
by split; last split=> // p inside; apply: reduced; rewrite inE ?eqxx ?inside ?orbT.
Qed.

(* The tests of the shard and the partition have been passed so far. *)
Definition screened (es : seq ends) (s : seq arc) := ~~ outside P n.+1 es s.

Let free_small : last_free P < n.+1.
Proof. exact: leq_subr. Qed.

Lemma outside_more i es s : outside P i es s -> ~~ screened es s.
Proof.
rewrite negbK /outside free_small => /orP[| ->]; last by rewrite orbT.
by case: (shard_of _) => // sh /andP[_ ->].
Qed.

Lemma screened_next e es s t : screened (e :: es) s -> t = s \/ (exists w, t = (e, w) :: s) ->
  ~~ outside P e.1 es t -> screened es t.
Proof.
rewrite /screened /outside free_small !negb_or => /andP[+ _] grown /andP[+ ->]; rewrite andbT.
case: (shard_of _) => // sh; rewrite -[(frontier (e :: es)).1]/e.1 ltnNge; case free: (e.1 <= last_free P) => //.
suff -> : shard_at P (shard_count sh) t = shard_at P (shard_count sh) s by case: N.eqb; rewrite ?andbF.
case: grown => [-> // | [w ->]]; congr (N.succ (N.modulo (foldl _ _ _) _)); apply/eq_in_map => p.
by rewrite mem_filter /= sameE; case: eqP => // ->; rewrite ltnNge free.
Qed.

Section Node.
Variables (F : fieldType) (M : 'M[F]_n) (es : seq ends) (d : node) (cs : seq condition).
Hypotheses (sM : in_space S M) (N : stands n f es (arcs_of d)) (D : tracks n f d) (ext : extends M es (arcs_of d) cs).
Let shape := extends_shape N ext.

Lemma shard_here sh : shard_of x = Some sh -> (frontier es).1 <= last_free P ->
  N.eqb (shard_index sh) (shard_at P (shard_count sh) (arcs_of d)) = in_shard S (Some sh) M.
Proof. by move=> E past; apply: (shard_atP framed shape); move: past; rewrite /= E. Qed.

Lemma wanted_screened : wanted M es -> screened es (arcs_of d).
Proof.
case=> _ [_ chains] inside; apply/norP; split; rewrite [planned P]/=.
  by case E: (shard_of x) inside => [sh|] // inside; apply/and3P => -[_ /(shard_here E)->]; rewrite inside.
by case E: (only_partition sc) => [links|] //; apply: (on_partition N shape (links_inside E) (chains _ E)).
Qed.

Lemma wanted_joined e : wanted M es -> only_connected sc -> ~~ apart f d es (@ends_of n e).
Proof. by case=> reduced [conn _] _ /conn ?; apply/negP => /(apart_sound framed sM N D shape reduced). Qed.

Lemma wanted_leaf : es = [::] -> screened es (arcs_of d) -> wanted M es <-> only_connected sc ==> one_colour (colours_of d).
Proof.
move=> complete /norP[]; rewrite [planned P]/= => shard chains; have conn := one_colourP N D shape complete.
split=> [[_ [+ _] _] | /implyP one]; first by move=> connected; apply/implyP => /connected/conn.
split; first by rewrite complete.
  by split=> [/one/conn // | links E]; rewrite E in chains; apply: (complete_partition N shape).
case E: (shard_of x) shard => [sh|] //; have past : (frontier es).1 <= last_free P by rewrite complete.
by rewrite free_small past (shard_here E past) negbK.
Qed.

End Node.

Local Notation facts_of cs := (map (fact_of (integers xpredT)) cs).
Definition sound_branch (k : nat) (b : branch) := scoped k (splits b) /\ known b = facts_of (splits b).

Section Step.
Variables (e : cell n) (es : seq ends) (d : node).
Hypotheses (N : stands n f (ends_of e :: es) (arcs_of d)) (D : tracks n f d).
Local Notation here M cs := (extends M (ends_of e :: es) (arcs_of d) cs).
Local Notation c := (Subject (integers (fun y => y < used d)) f (matrix_at d) (ends_of e)).

Lemma decision_sound enter (Q : forall F : fieldType, 'M[F]_n -> Prop) :
  (forall b t ls, sound_branch (used d) b -> yields (enter b t ls) t (fun F M => here M (splits b) /\ Q F M)) ->
  forall room cs t ls, scoped (used d) cs ->
  yields (decision o c enter cs (facts_of cs) room t ls) t
         (fun F M => here M cs /\ Q F M /\ ~ removable_in S M e).
Proof.
move=> entered; elim/ltn_ind => room IH cs t ls inside.
have plain : yields (let? (v, rest) := reason o c room (facts_of cs) ls in
    if keeps v then require ~~ removes v or (Must_not_remove, ls) in enter (Branch cs (facts_of cs) room) t rest
    else Ok (t, rest)) t (fun F M => here M cs /\ Q F M /\ ~ removable_in S M e).
  case R: (reason _ _ _ _ _) => [[w after]|] //; have verdict F M := @reason_here F n S f M framed e es d N D _ _ _ _ _ _ _ _ R.
  case: ifPn => [_ | moves]; last by apply: yields_nil => F M _ [/verdict[/(_ moves)]]; tauto.
  case: ifP => // stays; apply: yields_iff (entered _ _ _ _) _ => // F M _ /=.
  by split=> [[H ?] | ]; [have := (verdict F M H).2 stays | ]; tauto.
case: room IH plain => [|room] IH; cbn [decision]; case: (rule_at _ _) => // -[] // q _.
case R: (read _ q) => [p|] //; have [named ->] := read_ok R; cbn [locate].
have first := IH room (ltnSn _) (Zero q :: cs) t (advance o ls) (introT andP (conj named inside)).
apply: (yields_then first (fun t ls => IH room (ltnSn _) (Nonzero q :: cs) t ls (introT andP (conj named inside)))) => F M _.
have [_ _ names _] := D; have := split_apart (M := M) (cs := cs) N names named.
by have := extends_split M (ends_of e :: es) (arcs_of d) cs q; tauto.
Qed.

Lemma with_arc_sound below b t ls : sound_branch (used d) b -> screened (ends_of e :: es) (arcs_of d) ->
  (forall d b t ls, stands n f es (arcs_of d) -> tracks n f d -> sound_branch (used d) b -> screened es (arcs_of d) ->
     yields (below d b t ls) t (fun F M => extends M es (arcs_of d) (splits b) /\ wanted M es)) ->
  yields (with_arc o skip_fixed P below (ends_of e) es d b t ls) t
         (fun F M => here M (splits b) /\ (scaled_arc M e /\ wanted M es) /\ ~ removable_in S M e).
Proof.
move=> sound_b A IH; have [inside facts] := sound_b; rewrite /with_arc -[frame_for P]/f.
set a := new_arc _ _; set d' := grow f d a.
have N' : stands n f es (arcs_of d') := arc_stands framed _ N; have D' : tracks n f d' := grow_tracks N D.
have step F M sM := @arc_step F n S f M framed sM e es d N D.
case: ifPn => [/outside_more/negP out | A'].
  by apply: yields_nil => F M sM [H [[scaled W] _]]; apply/out/(wanted_screened (cs := splits b) N' _ W)/step.
have {}A' : screened es (arcs_of d') by apply: screened_next A _ A'; right; exists a.2.
have entered b' t' ls' : sound_branch (used d) b' ->
    yields (require used d' <= max_parameters or (Past_limit Parameters, ls') in below d' b' t' ls') t'
           (fun F M => here M (splits b') /\ scaled_arc M e /\ wanted M es).
  case=> inside' facts'; case: ifP => // _; apply: yields_iff (IH _ _ _ _ N' D' _ A') _ => [|F M sM].
    by split=> //; apply: scoped_more inside'; rewrite /=; case: ifP.
  by have := step F M sM _ inside'; rewrite -/a /=; tauto.
case: andP => [[_ untouched] | _]; last by rewrite facts; apply: decision_sound entered _ _ _ _ inside.
apply: yields_iff (entered _ _ _ sound_b) _ => F M sM; split=> [[H ?] | ]; last by tauto.
by have := fixed_sound framed (extends_shape N H) (erefl (ends_of e)) untouched; tauto.
Qed.

End Step.

Lemma walk_sound es d b t ls : stands n f es (arcs_of d) -> tracks n f d -> sound_branch (used d) b -> screened es (arcs_of d) ->
  yields (walk o skip_fixed at_row P es d b t ls) t (fun F M => extends M es (arcs_of d) (splits b) /\ wanted M es).
Proof.
elim: es d b t ls => [|q es IH] d b t ls N D sound_b A; cbn [walk].
  have leaf F M ext := @wanted_leaf F M [::] d (splits b) N D ext erefl A.
  case: ifP => one; last by apply: yields_nil => F M _ [/leaf->]; rewrite one.
  apply: yields_one => [|F M _]; last by rewrite -[matches _ _]extends_leaf /=; have := leaf F M; rewrite one; have := isT; tauto.
  case: N D sound_b => _ s_proper inside _ [_ _ names _] [scoped_b _]; apply/and4P; rewrite /=.
  by have /andP[/eqP-> _] := names; rewrite size_rev size_iota.
have [/segment_head/(is_positionP framed)[e E pe] _ _ _] := N; rewrite {q}E in N A *; have N' := zero_stands framed N.
apply: (@yields_then _ _ _ _ _ _ _ _ _
  (fun F M => extends M (ends_of e :: es) (arcs_of d) (splits b) /\ (scaled_arc M e /\ wanted M es) /\ ~ removable_in S M e)
  (fun F M => extends M es (arcs_of d) (splits b) /\ wanted M es)).
- case: ifPn => [_ | /negPn cov]; first exact: with_arc_sound.
  apply: yields_nil => F M sM [/(extends_shape N) shape [_ []]].
  by apply: (covered_sound framed sM N D shape _ cov); rewrite /decided precedes_irr.
- move=> t1 ls1; case: ifPn => [cut | /norP[_ A']]; last by apply: IH => //; apply: screened_next A _ A'; left.
  apply: yields_nil => F M sM [ext W]; case/orP: cut => [/and3P[_] | /outside_more]; last by rewrite (wanted_screened N' ext W).
  by rewrite [weak_spots P]/=; case: ifP => // /(wanted_joined sM N' D ext e W)/negP.
move=> F M sM; rewrite (zero_step framed sM N) wanted_cons (reduced_cases M pe); split; last by tauto.
by case=> -[_ [[[/eqP nz _] _] _]]; tauto.
Qed.

Lemma root_sound t ls :
  yields (if only_connected sc && has (fun k => apart f (root n) (positions n f) (1, k)) (iota 1 n) ||
             outside P n.+1 (positions n f) [::]
          then Ok (t, ls) else walk o skip_fixed at_row P (positions n f) (root n) (Branch [::] [::] max_nesting) t ls) t
         (fun F M => [/\ canonical_in S GroupB M, in_scope M & in_shard S (shard_of x) M]).
Proof.
have N : stands n f (positions n f) (arcs_of (root n)) := root_stands framed; have D := root_tracks n f.
apply: (@yields_iff _ _ _ _ _ _ _ _ (fun F M => extends M (positions n f) [::] [::] /\ wanted M (positions n f))).
  case: ifPn => [cut | /norP[_ A]]; last exact: walk_sound.
  apply: yields_nil => F M sM [ext W]; case/orP: cut => [/andP[conn /hasP[k]] | ]; last exact/negP/(wanted_screened N ext W).
  rewrite mem_iota; case: k => // k lt; have lt0 : 0 < n by apply: leq_ltn_trans (leq0n k) lt.
  exact/negP/(wanted_joined sM N D ext (Ordinal lt0, Ordinal (lt : k < n)) W conn).
move=> F M sM; have can := canonicalP (g := GroupB) ltac:(by []) (space_admissible sM).
split=> [[_ [reduced ? ?]] | [/can reduced ? ?]]; last by split=> //; apply: extends_root framed sM.
by split=> //; apply/can => e pe; apply: reduced (pe); rewrite (mem_positions framed) (position_ends framed).
Qed.

End Walk.

(** The rows that a walk folds over are a classification of its scope. *)
Theorem fold_walk_sound L T (o : oracle line L) skip_fixed (at_row : leaf -> @stage L T) x t ls t' rest :
  fold_walk o skip_fixed at_row x t ls = Ok (t', rest) ->
  exists leaves, [/\ folded at_row t leaves t', all (good_leaf x) leaves & classified x (map bare_row leaves)].
Proof.
rewrite /fold_walk /locate; case W: (well_formed_scope _) => // run.
have links chains : only_partition (scope_of x) = Some chains -> all (is_cell (order (scope_of x))) (chain_arcs chains).
  by move=> E; move: W; rewrite /well_formed_scope E; case: andP => // -[].
have [leaves [? good found]] := root_sound links run.
exists leaves; split=> // F; apply/listsP => M; apply/(selects_map (Q := fun l => matches (bare_row l) M)) => //.
have space l : l \in leaves -> matches (bare_row l) M -> in_space (odflt plain (space_named x)) M.
  by case/(allP good)/and4P=> _ inside _ _ [v [_ _ ->]]; apply: matrix_of_space (frame_ofP _ _) _ _ _ inside.
split=> [|test implies].
  split=> [[l inside m] | [sM *]]; last exact/(found F M sM).1.
  by have sM := space l inside m; have [[[] //]] := found F M sM; exists l.
case: (boolP (has test leaves)) => [/hasP[l /space sM /implies/sM/found[_]] | ]; first exact.
by rewrite has_count -leqNgt => /leqW.
Qed.
