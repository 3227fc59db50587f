(* A frame's tests are the relations and the positions of its setting. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype fingraph ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Graph Frame GraphSound.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma filter_longE T (test : T -> bool) s : filter_long test s = filter test s.
Proof.
rewrite /filter_long; elim/last_ind: s => // s x IH.
by rewrite -cats1 foldl_cat filter_cat -IH /=; case: (test x); rewrite ?cats0 // rev_cons cats1.
Qed.

Lemma map_longE T U (f : T -> U) s : map_long f s = map f s.
Proof. by rewrite /map_long; elim/last_ind: s => // s x IH; rewrite map_rcons -IH -cats1 foldl_cat /= rev_cons. Qed.

Lemma positionsE n f : positions n f = filter (is_position f) (grid n).
Proof. exact: filter_longE. Qed.

Record frames (n : nat) (S : setting) (f : frame) : Prop := Frames {
  relation_ends : forall p : cell n, is_relation f (ends_of p) = related S p.1 p.2;
  position_ends : forall p : cell n, is_position f (ends_of p) = position_in S p;
  relation_cell : forall q, is_relation f q -> is_cell n q;
  position_cell : forall q, is_position f q -> is_cell n q;
  plain_frame : is_plain f -> S = plain }.

Section Closure.
Variables (n : nat) (pairs : seq ends) (below : seq (seq nat)) (i : 'I_n).
Hypothesis steps : forall k l, k <= n -> (l \in nth [::] below k) = ((l, k) \in pairs).
Let step (k l : 'I_n) := (k < l) && (ends_of (k, l) \in pairs).

Lemma reach_range k x : x \in reach below i.+1 k -> 0 < x <= k.
Proof.
elim: k => //= k IH; have old : x \in reach below i.+1 k -> 0 < x <= k.+1 by case/IH/andP=> -> /leqW.
by case: ifP => // _ /predU1P[-> | //]; rewrite leqnn.
Qed.

Lemma reachP k (j : 'I_n) : k <= n -> (j.+1 \in reach below i.+1 k) = (j < k) && connect step i j.
Proof.
elim: k j => // k IH j lt_kn; have {}IH l := IH l (ltnW lt_kn); pose top := Ordinal lt_kn.
rewrite [reach _ _ _]/=; set test := _ || _; suff -> : test = connect step i top.
  rewrite ltnS leq_eqVlt (fun_if (fun s : seq nat => j.+1 \in s)) inE eqSS IH; case: eqP => [E | _]; last by rewrite if_same.
  by rewrite (_ : j = top) ?ltnn; [case: ifP | apply: val_inj].
apply/orP/idP => [[/eqnP E | /hasP[l]] | /connectP[s]].
- by apply: eq_connect0; apply: val_inj.
- rewrite steps // amongE => + found; case: l found (reach_range found) => // l + /= lt pair.
  rewrite (IH (Ordinal (ltn_trans lt lt_kn))) => /andP[_ /connect_trans]; apply; apply: connect1.
  by rewrite /step lt.
case/lastP: s => [_ /= <- | s l]; first by left; apply/eqnP.
rewrite rcons_path last_rcons => /andP[walk +] E; rewrite -E => /andP[lt pair]; right.
apply/hasP; exists (last i s).+1; first by rewrite steps.
by rewrite amongE IH lt; apply/connectP; exists s.
Qed.

End Closure.

Lemma frame_withP n plain_rules S relation : (forall p : cell n, relation (ends_of p) = related S p.1 p.2) ->
  (forall q, relation q -> ascends n q) -> (plain_rules = true -> S = plain) ->
  frames n S (frame_with n plain_rules (space_of S) relation).
Proof.
move=> same range only; have inside q : relation q -> is_cell n q.
  by case/range/and3P=> pos lt le; rewrite /is_cell pos le (ltn_trans pos lt) (ltnW (leq_trans lt le)).
split=> //= [p | q]; rewrite /position_in; case: (space_of S) => //; rewrite ?is_cell_ends //.
- exact: (same (p.2, p.1)).
- exact: inside.
- by case/inside/and4P => *; apply/and4P.
Qed.

Theorem frame_ofP n named : frames n (odflt plain named) (frame_of n named).
Proof.
have only : ~~ named = true -> odflt plain named = plain by case: named.
have ascending (p : cell n) : ascends n (ends_of p) = (p.1 < p.2) by rewrite /ascends /= ltn_ord andbT.
rewrite /frame_of; case E: (poset_of _) => [pairs|]; apply: frame_withP => //; last by move=> p; rewrite /related E.
  move=> p; rewrite /related E ascending amongE /closure nth_mkseq ?(reachP (pairs := pairs)) ?ltnS ?ltn_ord // => k l le.
  rewrite nth_mkseq //; apply/mapP/idP => [[[a b] + ->] | ?]; first by rewrite mem_filter /= => /andP[/eqnP->].
  by exists (l, k); rewrite // mem_filter /= eqnE eqxx.
by move=> q /andP[].
Qed.

Section Positions.
Variables (n : nat) (S : setting) (f : frame).
Hypothesis framed : frames n S f.

Lemma mem_positions q : (q \in positions n f) = is_position f q.
Proof. by rewrite positionsE mem_filter mem_grid; apply/andb_idr/(position_cell framed). Qed.

Lemma positions_ordered : pairwise precedes (positions n f).
Proof. by rewrite positionsE; apply/pairwise_filter/grid_ordered. Qed.

Lemma is_positionP q : is_position f q -> exists2 p : cell n, q = ends_of p & position_in S p.
Proof. by move=> inside; have /is_cellP[p E] := position_cell framed inside; exists p; rewrite // -(position_ends framed) -E. Qed.

Lemma matrix_of_space (F : fieldType) (v : name -> F) s : all (is_position f) (unzip1 s) -> in_space S (matrix_of v n s).
Proof. by move=> /allP inside p off; apply: matrix_of_zero; apply: contra off => /inside; rewrite (position_ends framed). Qed.

End Positions.
