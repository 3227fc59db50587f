(* A matrix is canonical exactly when its arcs are kept and, under B, its forest arcs are 1. Each orbit holds exactly one. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Action Rules Dichotomy Cycles Blocks.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Canonical.
Variables (F : fieldType) (n : nat) (S : setting) (g : group).
Implicit Types (A C : 'M[F]_n) (p e : cell n).

Definition reduced_at A e := position_in S e -> A.[e] != 0 -> ~ removable_in S A e /\ (scalable g A e -> A.[e] = 1).

Lemma scalable_local A C e : (forall p, before p e -> C.[p] = A.[p]) -> scalable g C e = scalable g A e.
Proof. by rewrite /scalable => /closes_cycle_local->. Qed.

Lemma reduced_local A C e : (forall p, ~~ before e p -> C.[p] = A.[p]) -> reduced_at A e -> reduced_at C e.
Proof.
move=> upto; have ag p : before p e -> C.[p] = A.[p] by move/before_asym/upto.
rewrite /reduced_at (scalable_local ag) upto ?before_irr // => reduced pe /(reduced pe)[stays one]; split=> // moves.
by apply/stays/(removable_local _ moves) => p /ag.
Qed.

Lemma attains_one A e : admissible S A -> A.[e] != 0 -> scalable g A e -> attains_in S g A e 1.
Proof.
by case: g => // /project_admissible whole nz forest; rewrite -(mulVf nz); apply: scale_rule_in; rewrite ?invr_eq0.
Qed.

Hypothesis notD : g <> GroupD.

Lemma canonicalP A : admissible S A -> canonical_in S g A <-> forall e, reduced_at A e.
Proof.
move=> aA; split=> [can e pe nz | reduced e pe].
  have [zero one] := can e pe; have stays : ~ attains_in S g A e 0 by move/zero/eqP; apply/negP.
  by split=> [/(removable_attains 0 notD aA pe) | /(attains_one aA nz)/(one stays)].
have [z | nz] := eqVneq A.[e] 0; first by split=> // -[]; exists A; split=> //; apply: similar_in_refl.
have rescaled := only_rescaled notD aA pe nz (fun p pp _ nzp => (reduced p pp nzp).1).
split=> [|_] [C [sim ag val]]; have [] := rescaled C sim ag; rewrite val ?eqxx // => _.
by case: (boolP (scalable g A e)) => [/(reduced e pe nz).2 | _ ->].
Qed.

(** The theorem of docs/certificates.md. *)
Theorem canonical_iff_kept_in A : admissible S A ->
  canonical_in S g A <-> forall e, position_in S e -> A.[e] != 0 -> kept_in S A e /\ (scalable g A e -> A.[e] = 1).
Proof.
move=> aA; rewrite canonicalP //; split=> all_arcs e pe nz; have [stays one] := all_arcs e pe nz; split=> //.
  by case: (removable_or_kept_in A pe).
exact: kept_irremovable_in.
Qed.

Theorem canonical_unique A C : admissible S A -> canonical_in S g A -> canonical_in S g C -> similar_in S g A C -> A = C.
Proof.
move=> aA + + sim; have aC := similar_admissible sim aA; rewrite !canonicalP // => rA rC.
suff same : forall e, C.[e] = A.[e] by apply/matrixP => i j; rewrite (same (i, j)).
elim/before_ind => e ag; case: (boolP (position_in S e)) => [pe | /(similar_off aA sim) //].
wlog nz : A C aA aC rA rC sim ag / A.[e] != 0.
  move=> W; case: (eqVneq A.[e] 0) => [zA|]; last exact: W.
  case: (eqVneq C.[e] 0) => [-> // | nzC]; symmetry.
  by apply: W => // [|p /ag] //; apply: similar_in_sym.
have [nzC] := only_rescaled notD aA pe nz (fun p pp _ nzp => (rA p pp nzp).1) sim (fun p _ => ag p).
case: (boolP (scalable g A e)) => [forest _ | _ -> //].
by rewrite (rA e pe nz).2 // (rC e pe nzC).2 // (scalable_local ag).
Qed.

(* One step of Belitskii's algorithm. *)
Lemma reduce_step part A e : admissible S A -> direct_sum part A ->
  exists C, [/\ similar_in S g A C, agree_before_in S e A C, direct_sum part C & reduced_at C e].
Proof.
move=> aA dA; set goal := exists C, _; have stay : reduced_at A e -> goal by exists A; split=> //; apply: similar_in_refl.
case: (boolP (position_in S e)) => [pe | /negP out]; last by apply: stay => /out.
have [z | nz] := eqVneq A.[e] 0; first by apply: stay; rewrite /reduced_at z eqxx.
have [/(remove_within aA dA pe nz)[C [sim ag z dC]] | /kept_irremovable_in stays] := removable_or_kept_in A pe.
  by exists C; rewrite /reduced_at z eqxx; split=> //; apply: similar_U.
case E: (scalable g A e); last by apply: stay; rewrite /reduced_at E.
have [isB forest] : g = GroupB /\ ~~ closes_cycle A e by case: (g) E.
have nzt := invr_neq0 nz; have ag p := @scaling_before _ _ A e _ p nzt; exists (rescale (scaling A e A.[e]^-1) A); split.
- by rewrite isB; apply: rescale_similar (scaling_neq0 _ _ nzt) (project_admissible aA).
- by move=> p _ /ag.
- by move=> i j apart; rewrite mxE (dA i j) // mulr0 mul0r.
- by move=> _ _; rewrite scaling_at // mulVf //; split=> // moves; apply/stays/(removable_local _ moves) => p /ag.
Qed.

(* The canonical form of a direct sum is a direct sum with the same parts. *)
Lemma canonical_within part A : admissible S A -> direct_sum part A ->
  exists C, [/\ similar_in S g A C, direct_sum part C & canonical_in S g C].
Proof.
move=> aA dA; suff /(_ (\max_(e : cell n) rank e).+1)[C [sim dC reduced]] :
    forall k, exists C, [/\ similar_in S g A C, direct_sum part C & forall e, (rank e < k)%N -> reduced_at C e].
  exists C; split=> //; apply/(canonicalP (similar_admissible sim aA)) => e.
  by apply: reduced; rewrite ltnS leq_bigmax.
elim=> [|k [B [simB dB reduced]]]; first by exists A; split=> //; apply: similar_in_refl.
have aB := similar_admissible simB aA.
case: (pickP (fun e => rank e == k)) => [e /eqP at_k | none]; last first.
  by exists B; split=> // p; rewrite ltnS leq_eqVlt none; apply: reduced.
have [C [simC /(agree_cells aB simC) ag dC at_e]] := reduce_step e aB dB.
exists C; split=> // [|p]; first exact: similar_in_trans simC.
rewrite -at_k ltnS leqNgt -before_rank; case/or3P: (before_total p e) => [lt _ | /eqP-> // | -> //].
apply: reduced_local (reduced p _) => [q|]; last by rewrite -at_k -before_rank.
by rewrite before_rank -leqNgt => le; apply: ag; rewrite before_rank (leq_ltn_trans le) -?before_rank.
Qed.

Theorem canonical_exists A : admissible S A -> exists2 C, similar_in S g A C & canonical_in S g C.
Proof. by case/(@canonical_within predT) => // C []; exists C. Qed.

(** Each orbit holds exactly one canonical matrix. *)
Theorem one_canonical_per_orbit_in A : admissible S A -> exists! C, similar_in S g A C /\ canonical_in S g C.
Proof.
move=> aA; have [C sim can] := canonical_exists aA; exists C; split=> // C' [sim' can'].
exact: canonical_unique (similar_admissible sim aA) can can' (similar_in_trans (similar_in_sym aA sim) sim').
Qed.

(** The rule `differ`: similar matrices have the same canonical form. *)
Theorem differ_rule A B C E : admissible S A -> similar_in S g A C -> canonical_in S g C ->
  similar_in S g B E -> canonical_in S g E -> similar_in S g A B -> C = E.
Proof.
move=> aA simC canC simE canE sim; apply: canonical_unique (similar_admissible simC aA) canC canE _.
exact: similar_in_trans (similar_in_sym aA simC) (similar_in_trans sim simE).
Qed.

End Canonical.
