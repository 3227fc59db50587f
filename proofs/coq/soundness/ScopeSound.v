(* The positions that the walk skips: covered ones are removable, and nothing outside extends to a matrix in scope. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg matrix zify.
From Belitskii Require Import Spec Triangular Rules Cycles Canonical Graph Walk GraphSound Frontier.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Graph.
Variables (F : fieldType) (n : nat) (M : 'M[F]_n) (es : seq ends) (s : seq arc).
Hypotheses (sM : strictly_upper M) (N : node n es s).
Hypothesis shape : forall p : cell n, decided es (ends_of p) -> (M.[p] != 0) = (ends_of p \in unzip1 s).
Implicit Types p e : cell n.

Lemma arc_decided q : q \in unzip1 s -> is_position n q /\ decided es q.
Proof. by case: N => _ /andP[/allP inside _] /allP earlier qs; rewrite inside ?earlier. Qed.

Lemma first_arcsP p : decided es (ends_of p) -> reflect (first_in_row M p) (ends_of p \in first_arcs s).
Proof.
move=> dp; rewrite mem_filter -shape //.
have left_of (j : 'I_n) : (j < p.2)%N -> decided es (ends_of (p.1, j)).
  by move=> lt; apply: precedes_trans dp; rewrite /precedes /=; lia.
apply: (iffP andP) => [[/allP leads nz] | [nz first]]; split=> //.
  move=> j lt; apply/eqP/negPn; rewrite (shape (left_of j lt)); apply/mapP => -[a /leads + E].
  by rewrite -E /= eqxx; lia.
apply/allP => a /(map_f fst) inside; have [/is_positionP[q E _] dq] := arc_decided inside.
rewrite E /= eqSS ltnS in inside dq *; case: eqP => // /val_inj row; rewrite leqNgt.
by apply: contraTN inside => /first; rewrite -shape // row => ->; rewrite eqxx.
Qed.

Lemma covered_sound e : covered s (ends_of e) -> removable M e.
Proof.
case/hasP=> a /(map_f fst) inside; have [/is_positionP[[k j] E _] dq] := arc_decided inside.
rewrite E /= eqSS in inside dq *; case: eqP => // /val_inj column /andP[lt leads].
by apply: (covered_rule (k := k)) => //; rewrite -column; apply/first_arcsP; rewrite // mem_filter leads.
Qed.

Let colour_of (i : 'I_n) := nth 0%N (components n s) i.

Lemma colourP i j : (colour_of i == colour_of j) = joined (fun p => ends_of p \in unzip1 s) i j.
Proof. by case: N => _ /andP[inside _] _; apply: componentsP. Qed.

Lemma closes_next e : frontier es = ends_of e -> same_colour (components n s) (ends_of e) = closes_cycle M e.
Proof.
move=> E; rewrite [LHS]colourP; apply: eq_joined => p; rewrite -precedes_ends -E -/(decided es _).
by case: (boolP (decided _ _)) => [/shape // | ]; apply: contraNF => /arc_decided[].
Qed.

(* An arc joins equal colours, or else it is in the first row and joins two colours that can still be reached. *)
Lemma not_stranded : (forall p, ends_of p \in es -> reduced_at M p) -> connected M -> ~~ stranded es s (components n s).
Proof.
move=> reduced conn; rewrite /stranded; case: ifP => // top; set reachable := _ :: _.
rewrite negbK; apply/(all_nthP 0%N) => k; rewrite size_components has_pred1 => lt_kn.
have lt_0n : (0 < n)%N by lia.
rewrite (joined_constant (f := fun i => colour_of i \in reachable) _ (conn (Ordinal lt_kn) (Ordinal lt_0n))) ?mem_head //.
move=> p nz; case: (boolP (decided es (ends_of p))) => dp.
  by apply: (congr1 (fun c : nat => c \in reachable)); apply/eqP; rewrite colourP; apply: joined_arc; rewrite -shape.
have open : ends_of p \in es by case: N => -[_ ->] _ _; rewrite is_position_ends (arc_position sM nz).
have first_row : p.1 = 0%N :> nat by move: dp top; rewrite /decided /precedes /=; lia.
rewrite {1}/colour_of first_row mem_head inE; apply/esym/orP; right; apply/mapP; exists (ends_of p) => //.
by rewrite mem_filter open andbT; apply/negP => /covered_sound; case: (reduced p open nz).
Qed.

Lemma all_decided p : es = [::] -> decided es (ends_of p).
Proof. by move->. Qed.

Lemma complete_connected : es = [::] -> ~~ stranded es s (components n s) -> connected M.
Proof.
move=> complete; rewrite /stranded complete /= negbK => /(all_nthP 0%N); rewrite size_components => one_colour i j.
rewrite (eq_joined (fun p => shape (all_decided p complete))) -colourP /colour_of.
by have := one_colour i (ltn_ord i); have := one_colour j (ltn_ord j); rewrite !orbF => /eqP<- /eqP<-.
Qed.

Lemma on_partition links : (forall p, first_in_row M p <-> ends_of p \in links) -> ~~ off_partition n links es s.
Proof.
move=> chains; apply/norP; split; apply/hasPn => q inside.
  apply/and3P => -[/is_positionP[p E _]]; rewrite E in inside * => dp /negP[].
  exact/(first_arcsP dp)/chains.
have := inside; rewrite mem_filter negbK => /andP[_ /arc_decided[/is_positionP[p E _]]]; rewrite E in inside * => dp.
exact/chains/(first_arcsP dp).
Qed.

Lemma complete_partition links : es = [::] -> all (is_position n) links -> ~~ off_partition n links es s ->
  forall p, first_in_row M p <-> ends_of p \in links.
Proof.
move=> complete /allP inside /norP[/hasPn present /hasPn listed] p; have dp := all_decided p complete.
split=> [/(first_arcsP dp)/listed/negPn // | link]; apply/(first_arcsP dp).
by have := present _ link; rewrite inside // -/(decided es _) dp /= negbK.
Qed.

End Graph.
