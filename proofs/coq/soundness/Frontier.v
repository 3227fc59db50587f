(* The state of the walk: the undecided positions are a final segment of Belitskii's order, and the arcs lie before them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Belitskii Require Import Spec Graph Walk GraphSound.
Set Implicit Arguments.
Unset Strict Implicit.

Definition decided (es : seq ends) (q : ends) := precedes q (frontier es).

Lemma undecided es q : pairwise precedes es -> q \in es -> ~~ decided es q.
Proof.
case: es => // e es /andP[/allP later _] /predU1P[-> | /later]; rewrite /decided /= ?precedes_irr //.
by rewrite /precedes; lia.
Qed.

Section Frontier.
Variable n : nat.

Definition final_segment (es : seq ends) :=
  pairwise precedes es /\ forall q, (q \in es) = is_position n q && ~~ decided es q.

Definition node (es : seq ends) (s : seq arc) := [/\ final_segment es, proper n s & all (decided es) (unzip1 s)].

Lemma root_node : node (positions n) [::].
Proof.
split=> //; split=> [|q]; first exact: positions_ordered.
by rewrite -mem_positions; case: (boolP (q \in _)) => // /(undecided (positions_ordered n))->.
Qed.

Lemma segment_head e es : final_segment (e :: es) -> is_position n e.
Proof. by case=> _ /(_ e); rewrite mem_head => /esym/andP[]. Qed.

Lemma head_decided e es : final_segment (e :: es) -> decided es e.
Proof.
move=> segment; have := segment_head segment; case: es segment => [_ | f es [/andP[/andP[] //]]].
by rewrite /decided /precedes /is_position /=; lia.
Qed.

Lemma decided_next e es q : final_segment (e :: es) -> is_position n q -> decided es q = (q == e) || precedes q e.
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
case: (boolP (is_position n q)) => // pq; rewrite (decided_next segment pq) orbF /= => ->.
by rewrite /decided /= orNb.
Qed.

Lemma head_fresh e es s : node (e :: es) s -> e \notin unzip1 s.
Proof. by case=> _ _ /allP earlier; apply/negP => /earlier; rewrite /decided precedes_irr. Qed.

Lemma zero_node e es s : node (e :: es) s -> node es s.
Proof.
case=> segment s_proper earlier; split=> //; first exact: segment_tail segment.
by apply: sub_all earlier => q /precedes_trans; apply; apply: head_decided segment.
Qed.

Lemma arc_node e w es s : node (e :: es) s -> node es ((e, w) :: s).
Proof.
move=> N; have [segment /andP[inside unique] earlier] := zero_node N; have [whole _ _] := N.
by split; rewrite // /proper /= ?(segment_head whole) ?(head_fresh N) ?(head_decided whole) ?inside.
Qed.

End Frontier.
