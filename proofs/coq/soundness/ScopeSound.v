(* The branches that the walk skips: covered positions are removable, fixed ones are not, and nothing outside extends to a
   matrix in scope. M is any matrix of the space that has the node's arcs at the decided positions. *)
From Coq Require Import BinNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg matrix zify.
From Belitskii Require Import Spec SpecSpaces Spelling Action Rules Cycles Canonical Paper.
From Belitskii Require Import Graph Frame Scope GraphSound FrameSound Frontier.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma grid_cells n : grid n = map (@ends_of n) (cells n).
Proof.
rewrite /grid /cells map_allpairs; have -> : iota 1 n = [seq (val i).+1 | i <- enum 'I_n].
  by rewrite (map_comp succn val) val_enum_ord (iotaDl 1 0).
by rewrite -map_rev allpairs_mapl allpairs_mapr.
Qed.

Local Open Scope ring_scope.

Section Graph.
Variables (F : fieldType) (n : nat) (S : setting) (f : frame) (M : 'M[F]_n) (es : seq ends) (d : node).
Local Notation s := (arcs_of d).
Hypotheses (framed : frames n S f) (sM : in_space S M) (N : stands n f es s) (D : tracks n f d).
Hypothesis shape : forall p : cell n, decided es (ends_of p) -> (M.[p] != 0) = (ends_of p \in unzip1 s).
Implicit Types p e : cell n.

Lemma arc_decided q : q \in unzip1 s -> is_cell n q /\ decided es q.
Proof. by case: N => _ /andP[/allP inside _] _ /allP earlier qs; rewrite inside ?earlier. Qed.

Lemma first_arcsP p : decided es (ends_of p) -> reflect (first_in_row M p) (ends_of p \in first_arcs s).
Proof.
move=> dp; rewrite mem_filter -shape //.
have left_of (j : 'I_n) : (j < p.2)%nat -> decided es (ends_of (p.1, j)).
  by move=> lt; apply: precedes_trans dp; rewrite precedesE /=; lia.
apply: (iffP andP) => [[/allP leads nz] | [nz first]]; split=> //.
  move=> j lt; apply/eqP/negPn; rewrite (shape (left_of j lt)); apply/mapP => -[a /leads + E].
  by rewrite -E eqnE /= eqxx; lia.
apply/allP => a /(map_f fst) inside; have [/is_cellP[q E] dq] := arc_decided inside.
rewrite E eqnE /= eqSS ltnS in inside dq *; case: eqP => // /val_inj row; rewrite leqNgt.
by apply: contraTN inside => /first; rewrite -shape // row => ->; rewrite eqxx.
Qed.

Lemma covered_sound e : ~~ decided es (ends_of e) -> covered d (ends_of e) -> removable_in S M e.
Proof.
have [_ _ _ columns] := D; rewrite /covered amongE => open /columns[/(plain_frame framed) plain_S [k first]].
have := first; rewrite mem_filter => /andP[_ /arc_decided[/is_cellP[[i j] [E /val_inj column]]]].
rewrite {k}E -[(_, _)]/(ends_of (i, e.2)) in first * => dq; move: sM; rewrite plain_S => /in_space_plain strict.
apply/removable_plain/(covered_rule (k := i)) => //; last exact/first_arcsP.
by move: open dq; rewrite /decided !precedesE /=; lia.
Qed.

Lemma fixed_sound e : frontier es = ends_of e -> fixed f s (ends_of e) -> ~ removable_in S M e.
Proof.
move=> E untouched; have zero p : before p e ->
    (p.2 == e.2) && related S e.1 p.1 || (p.1 == e.1) && related S p.2 e.2 -> M.[p] = 0.
  move=> lt; apply: contraTeq; rewrite shape /decided ?E //.
  elim: s untouched => // -[[k l] w] t IH /and3P[column row /IH later] /predU1P[[Ek El] | //].
  move: column row; rewrite -Ek -El (relation_ends framed (e.1, p.1)) (relation_ends framed (p.2, e.2)) negb_or => ? ?.
  exact/andP.
apply: fixed_rule => k rel; [apply: (zero (k, e.2)) | apply: (zero (e.1, k))];
  by rewrite /before /= ?eqxx ?rel ?(related_lt rel) ?orbT.
Qed.

Lemma colourP i j : same_colour (colours_of d) (ends_of (i, j)) = joined (fun p => ends_of p \in unzip1 s) i j.
Proof. by case: D N => _ -> _ _ [_ /andP[inside _] _ _]; apply: componentsP. Qed.

Lemma closes_next e : frontier es = ends_of e -> same_colour (colours_of d) (ends_of e) = closes_cycle M e.
Proof.
move=> E; rewrite (colourP e.1 e.2); apply: eq_joined => p; rewrite -precedes_ends -E -/(decided es _).
by case: (boolP (decided _ _)) => [/shape // | ]; apply: contraNF => /arc_decided[].
Qed.

(* No arc of M has just one end in the colour of e's second end. *)
Lemma apart_sound e : (forall p, ends_of p \in es -> reduced_at S GroupB M p) -> apart f d es (ends_of e) -> ~ connected M.
Proof.
rewrite /apart; set colours := if is_plain f then _ else _; pose c := colour colours e.2.+1.
move=> reduced /and3P[_ differ]; rewrite -[colour _ _]/c => seal /(_ e.1 e.2).
have [[_ members] /andP[cells _] _ _] := N.
have [t t_cells E] : exists2 t, all (is_cell n) t & colours = components n (t ++ unzip1 s).
  rewrite /colours; have [_ -> _ _] := D; case: ifP => _; first by exists [::].
  by exists es; rewrite /components ?foldr_cat //; apply/allP => q; rewrite members => /andP[/(position_cell framed)].
move/(joined_constant (f := fun i : 'I_n => eqn (colour colours i.+1) c)) => same.
case/negP: differ; rewrite [same_colour _ _]same => [|p nz]; first exact/eqnP.
case: (boolP (decided es (ends_of p))) => dp.
  congr eqn; apply/eqnP; rewrite E [eqn _ _](componentsP p.1 p.2) ?all_cat ?t_cells //.
  by apply: joined_arc; rewrite mem_cat -shape // nz orbT.
have pp := arc_position_in sM nz; have open : ends_of p \in es by rewrite members (position_ends framed) pp.
have [stays _] := reduced p open pp nz; have := covered_sound dp.
by elim: (es) seal open => //= q r IH /andP[+ /IH later] /predU1P[Eq | //]; rewrite -Eq => /orP[/eqbP // | cov /(_ cov)].
Qed.

Lemma one_colourP : es = [::] -> reflect (connected M) (one_colour (colours_of d)).
Proof.
move=> complete; have all_decided p : decided es (ends_of p) by rewrite complete.
have joinedE i j : joined (fun p => M.[p] != 0) i j = same_colour (colours_of d) (ends_of (i, j)).
  by rewrite colourP; apply: eq_joined => p; apply: shape.
have sized : size (colours_of d) = n by have [_ -> _ _] := D; apply: size_components.
apply: (iffP (all_nthP 0%nat)); rewrite sized => same.
  by move=> i j; rewrite joinedE /same_colour !colourE /= -(eqnP (same i _)) ?same.
by move=> k lt; have := same (Ordinal (leq_ltn_trans (leq0n k) lt)) (Ordinal lt); rewrite joinedE /same_colour !colourE -nth0.
Qed.

Lemma on_partition links : all (is_cell n) links -> (forall p, first_in_row M p <-> ends_of p \in links) ->
  ~~ off_partition links es s.
Proof.
move=> /allP cells chains; apply/norP; split; apply/hasPn => q inside; rewrite listed_inE.
  have /is_cellP[p E] := cells q inside; rewrite E in inside *; apply/andP => -[dp /negP[]].
  exact/(first_arcsP dp)/chains.
have := inside; rewrite mem_filter negbK => /andP[_ /arc_decided[/is_cellP[p E]]]; rewrite E in inside * => dp.
exact/chains/(first_arcsP dp).
Qed.

Lemma complete_partition links : es = [::] -> ~~ off_partition links es s -> forall p, first_in_row M p <-> ends_of p \in links.
Proof.
move=> complete /norP[/hasPn present /hasPn listed] p; have dp : decided es (ends_of p) by rewrite complete.
split=> [/(first_arcsP dp)/listed | link]; first by rewrite listed_inE negbK.
by apply/(first_arcsP dp); have := present _ link; rewrite -/(decided es _) dp listed_inE /= negbK.
Qed.

Lemma shard_atP (P : plan) sh : hashed P = [seq p <- positions n f | n - shard_cut sh < p.1]%nat ->
  ((frontier es).1 <= n - shard_cut sh)%nat -> N.eqb (shard_index sh) (shard_at P (shard_count sh) s) = in_shard S (Some sh) M.
Proof.
case: sh => index count cut /= E past; congr (N.eqb _ (N.succ (N.modulo (foldl _ _ _) _))).
rewrite E positionsE -filter_predI grid_cells filter_map -map_comp.
rewrite (@eq_filter _ _ (fun p => position_in S p && (n - cut <= p.1)%nat)) => [|p]; last first.
  by rewrite /= (position_ends framed) andbC.
apply/eq_in_map => p; rewrite mem_filter => /andP[/andP[_ low] _]; rewrite /= listed_inE shape //.
by apply/orP; left; apply: leq_trans past low.
Qed.

End Graph.
