(* The state of the walk: the undecided positions are a final segment of Belitskii's order, the arcs lie before them, and a
   node holds what follows from its arcs. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Belitskii Require Import Spec SpecSpaces Graph Frame Sparse Scope GraphSound FrameSound.
Set Implicit Arguments.
Unset Strict Implicit.

Definition decided (es : seq ends) (q : ends) := precedes q (frontier es).

Lemma precedes_asym p q : precedes p q -> ~~ precedes q p.
Proof. by rewrite !precedesE; lia. Qed.

Lemma undecided es q : pairwise precedes es -> q \in es -> ~~ decided es q.
Proof. by case: es => // e es /andP[/allP later _] /predU1P[-> | /later/precedes_asym //]; rewrite /decided precedes_irr. Qed.

Section Frontier.
Variables (n : nat) (S : setting) (f : frame).
Hypothesis framed : frames n S f.

Definition final_segment (es : seq ends) := pairwise precedes es /\ forall q, (q \in es) = is_position f q && ~~ decided es q.

Definition stands (es : seq ends) (s : seq arc) :=
  [/\ final_segment es, proper n s, all (is_position f) (unzip1 s) & all (decided es) (unzip1 s)].

Lemma root_stands : stands (positions n f) [::].
Proof.
split=> //; split=> [|q]; first exact: positions_ordered.
by rewrite -(mem_positions framed); case: (boolP (q \in _)) => // /(undecided (positions_ordered n f))->.
Qed.

Lemma segment_head e es : final_segment (e :: es) -> is_position f e.
Proof. by case=> _ /(_ e); rewrite mem_head => /esym/andP[]. Qed.

Lemma head_decided e es : final_segment (e :: es) -> decided es e.
Proof.
move=> segment; have /(position_cell framed)/andP[pos _] := segment_head segment.
by case: es segment => [_ | q es [/andP[/andP[] //]]]; apply/orP; left.
Qed.

Lemma decided_next e es q : final_segment (e :: es) -> is_position f q -> decided es q = (q == e) || precedes q e.
Proof.
move=> segment pq; have first := head_decided segment; have [/andP[_ ordered] members] := segment.
apply/idP/idP => [dq | /predU1P[-> // | lt]]; last exact: precedes_trans lt first.
apply: contraTT dq; rewrite negb_or => /andP[neq le]; apply: undecided ordered _.
by have := members q; rewrite inE pq (negPf neq) /= => ->.
Qed.

Lemma segment_tail e es : final_segment (e :: es) -> final_segment es.
Proof.
move=> segment; have [/andP[_ ordered] members] := segment; split=> // q; have := members q; rewrite inE.
case: (boolP (q \in es)) => [inside | _]; first by rewrite orbT (undecided ordered inside) => /esym/andP[->].
case: (boolP (is_position f q)) => // pq; rewrite (decided_next segment pq) orbF /= => ->.
by rewrite /decided /= orNb.
Qed.

Lemma head_fresh e es s : stands (e :: es) s -> e \notin unzip1 s.
Proof. by case=> _ _ _ /allP earlier; apply/negP => /earlier; rewrite /decided precedes_irr. Qed.

Lemma zero_stands e es s : stands (e :: es) s -> stands es s.
Proof.
case=> segment s_proper inside earlier; split=> //; first exact: segment_tail segment.
by apply: sub_all earlier => q /precedes_trans; apply; apply: head_decided segment.
Qed.

Lemma arc_stands e w es s : stands (e :: es) s -> stands es ((e, w) :: s).
Proof.
move=> N; have [segment /andP[cells unique] inside earlier] := zero_stands N; have [whole _ _ _] := N.
have pe := segment_head whole.
by split; rewrite // /proper /= ?pe ?(position_cell framed pe) ?(head_fresh N) ?(head_decided whole) ?cells.
Qed.

(* The parameters are 0 to k - 1, in order, and stand exactly at the arcs that close cycles. *)
Definition numbered (k : nat) (s : seq arc) :=
  (parameters s == rev (iota 0 k)) && all (fun a : arc => closes n (unzip1 s) a.1 == isSome a.2) s.

Definition tracks (d : node) := let s := arcs_of d in
  [/\ matrix_at d = sparse_of s, colours_of d = components n (unzip1 s), numbered (used d) s &
      forall j, j \in taken d -> is_plain f /\ exists k, (k, j) \in first_arcs s].

Lemma root_tracks : tracks (root n).
Proof. by []. Qed.

Lemma mem_numbered k s x : numbered k s -> (x \in parameters s) = (x < k).
Proof. by case/andP=> /eqP-> _; rewrite mem_rev mem_iota. Qed.

Lemma grow_tracks e es d : stands (e :: es) (arcs_of d) -> tracks d -> tracks (grow f d (new_arc d e)).
Proof.
case=> _ _ _ earlier [matrix colours /andP[/eqP names cycles] columns]; set a := new_arc d e; split.
- by rewrite /= matrix.
- by rewrite /= colours.
- apply/and3P; split.
  + by rewrite /parameters /= -/(parameters _) names; case: ifP => // _; rewrite -addn1 iotaD rev_cat.
  + by rewrite /closes /= precedes_irr (all_filterP earlier) -colours; case: (same_colour _ _).
  apply/allP => b inside; rewrite /closes /= (negPf (precedes_asym (allP earlier _ (map_f fst inside)))).
  exact: (allP cycles).
have old j : j \in taken d -> is_plain f /\ exists k, (k, j) \in first_arcs (a :: arcs_of d).
  case/columns=> plain_f [k]; rewrite mem_filter => /andP[leads inside]; split=> //; exists k.
  rewrite mem_filter /= leads inE inside orbT !andbT; have := allP earlier _ inside.
  by rewrite /decided precedesE eqnE /=; case: (e) => i l /=; case: ifP => //; lia.
move=> j; rewrite [taken _]/=; case: andP => [[plain_f empty] /predU1P[-> | ] | _]; try exact: old.
split=> //; exists e.1; rewrite -surjective_pairing mem_filter mem_head /= leqnn if_same andbT /=.
by elim: (arcs_of d) empty => //= b s IH /andP[/negPf-> /IH].
Qed.

End Frontier.
