(* The constants of a SUBJECT present the algebra that the specification gives it. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype finset bigop ssralg ssrZ.
From Belitskii Require Import Spec SpecSpaces SpecOrbits Action Presentation Pattern Syntax Graph Frame Brackets Subject.
From Belitskii Require Import GraphSound FrameSound BracketsSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma written_presents d ts : all (proper_constant d) ts -> presents d ts (written_table d ts) (fun i => i.+1).
Proof.
move=> proper; split=> // [i j [/val_inj] // | k |].
  by split=> [| [i ->] //=]; case: k => // k lt; exists (@Ordinal d k lt).
apply: sub_all proper => t /and5P[pos lt le pos' le'].
by rewrite /within_basis /= pos le pos' le' (ltn_trans pos lt) (ltnW (leq_trans lt le)).
Qed.

Lemma read_algebra_sound S (lines : oracle orbits_line S) d ls ts rest : read_algebra lines d ls = Ok (ts, rest) ->
  all (proper_constant d) ts /\ nilpotent_lie (written_table d ts).
Proof.
rewrite /read_algebra; case B: (bracket_lines _ _ _ _ _) => [[us after]|] //; case A: (check_algebra d us) => // -[<- _].
suff proper : all (proper_constant d) us by split=> //; apply: check_algebra_sound; rewrite ?A.
have : all (proper_constant d) [::] by [].
elim: max_brackets [::] ls B => [|room IH] earlier ls /=; rewrite -all_rev;
  case: (peek lines ls) => [t | ? ? | ? ? ? | ? |] //; try by move=> E; have -> : us = rev earlier by congruence.
rewrite /next_bracket all_rev; case: ifP => // _; case P: (proper_constant d t) => //; do 2!case: ifP => // _.
by move/IH; rewrite /= P.
Qed.

Section Pattern.
Variables (n : nat) (poset : option (seq ends)).
Local Notation basis := (pattern_basis n poset).
Let framed := frame_ofP n (Some (Setting Nilpotent poset)).
Let vector (i : 'I_#|relations n poset|) := ends_of (enum_val i).

Let vector_inj : injective vector.
Proof. by move=> i j /eqP; rewrite ends_eq => /eqP/enum_val_inj. Qed.

Let basis_uniq : uniq basis.
Proof. exact: pairwise_uniq precedes_irr (positions_ordered _ _). Qed.

Let basisP q : q \in basis <-> exists i, q = vector i.
Proof.
rewrite (mem_positions framed); split=> [/(is_positionP framed)[p -> /related_basis[i ->]] | [i ->]]; first by exists i.
by rewrite (position_ends framed); apply: basis_related.
Qed.

Let listed i : vector i \in basis. Proof. by apply/basisP; exists i. Qed.

Let numberE q : number_in basis q = (index q basis).+1.
Proof. by congr S; apply: eq_find => p; rewrite sameE eq_sym. Qed.

Let number_eq q i : (number_in basis q == number_in basis (vector i)) = (q == vector i).
Proof.
rewrite !numberE eqSS; apply/eqP/eqP => [E | -> //].
by rewrite -(nth_index q (listed i)) -E nth_index // -index_mem E index_mem.
Qed.

Let pattern_written i j k :
  written_amount (pattern_constants basis) (number_in basis (vector i)) (number_in basis (vector j)) (number_in basis (vector k)) =
  (- (composes (enum_val j) (enum_val i) (enum_val k))%:R)%R.
Proof.
rewrite /written_amount big_mkcond big_allpairs_dep big_map (bigD1_seq (vector i)) //= [X in (_ + X)%R]big1 ?addr0; last first.
  by move=> p /negPf other; apply: big1 => y _; rewrite !xpair_eqE number_eq other.
rewrite big_filter big_map big_mkcond (bigD1_seq (vector j)) //= big1 ?addr0; last first.
  by move=> p /negPf other; rewrite !xpair_eqE !number_eq other andbF if_same.
rewrite !xpair_eqE !eqxx number_eq eq_sym (ends_eq _ ((enum_val j).1, (enum_val i).2)) /composes -[eqn _ _]/(_ == _ :> 'I_n).
by do 2!case: eqP.
Qed.

Theorem pattern_presents :
  presents (size basis) (pattern_constants basis) (pattern_table n poset) (fun i => number_in basis (vector i)).
Proof.
have range q : q \in basis -> 0 < number_in basis q <= size basis by rewrite numberE /= index_mem.
split=> [i j /eqP | k | | i j k]; first by rewrite number_eq => /eqP/vector_inj.
- split=> [| [i ->]]; last exact: range.
  case: k => // k lt; have /basisP[i E] := @mem_nth _ (0, 0) basis k lt.
  by exists i; rewrite -E numberE index_uniq.
- rewrite /pattern_constants; set numbered := map _ basis.
  have flat (ss : seq (seq (constant Z))) P : all P (flatten ss) = all (all P) ss by elim: ss => //= s ss <-; rewrite all_cat.
  rewrite flat 2!all_map; apply/allP => _ /basisP[i ->] /=; rewrite all_map all_filter all_map; apply/allP => _ /basisP[j ->].
  apply/implyP => /eqnP[/val_inj meet]; rewrite /preim /within_basis; cbn -[number_in leq]; rewrite !range //.
  have := basis_related j; rewrite meet => /related_trans/(_ (basis_related i)).
  by case/(@related_basis _ _ (_, _)) => k /(congr1 (@ends_of n)) E; apply/basisP; exists k.
by rewrite pattern_tableE !pattern_written opprK addrC.
Qed.

End Pattern.
