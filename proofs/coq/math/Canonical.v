(* A matrix is canonical exactly when its arcs are kept and its forest arcs are 1, and each orbit holds exactly one. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix zify.
From Belitskii Require Import Spec Triangular Rules Dichotomy Cycles.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Canonical.
Variables (F : fieldType) (n : nat).
Implicit Types (A C : 'M[F]_n) (p e : cell n).

Definition reduced_at A e := A.[e] != 0 -> ~ removable A e /\ (~~ closes_cycle A e -> A.[e] = 1).

Lemma attains_self A e : attains A e A.[e].
Proof. by exists A; split=> //; apply: similar_refl. Qed.

Lemma attains_one A e : A.[e] != 0 -> ~~ closes_cycle A e -> attains A e 1.
Proof. by move=> nz forest; rewrite -(mulVf nz); apply: scale_rule; rewrite ?invr_eq0. Qed.

Lemma canonicalP A : strictly_upper A -> canonical A <-> forall e, reduced_at A e.
Proof.
move=> sA; split=> [can e nz | reduced e pe].
  have [zero one] := can e (arc_position sA nz).
  have stays : ~ attains A e 0 by move/zero/eqP; apply/negP.
  by split=> [/(removable_attains 0 sA) | /(attains_one nz)/(one stays)].
have [z | nz] := eqVneq A.[e] 0; first by split=> // -[]; rewrite -z; apply: attains_self.
have rescaled := only_rescaled sA pe (fun p _ nzp => (reduced p nzp).1) nz.
split=> [|_] [C [sim ag val]]; have [] := rescaled C sim ag; rewrite val ?eqxx // => _.
by case: (boolP (closes_cycle A e)) => [_ -> | /(reduced e nz).2].
Qed.

(** The theorem of docs/certificates.md. *)
Theorem canonical_iff_kept A : strictly_upper A ->
  canonical A <-> forall e, A.[e] != 0 -> kept A e /\ (~~ closes_cycle A e -> A.[e] = 1).
Proof.
move=> sA; rewrite canonicalP //; split=> all_arcs e nz; have [stays one] := all_arcs e nz; split=> //.
  by case: (removable_or_kept A (arc_position sA nz)).
exact: kept_irremovable.
Qed.

Theorem canonical_unique A C : strictly_upper A -> canonical A -> canonical C -> similar A C -> A = C.
Proof.
move=> sA + + sim; have sC := similar_strict sim sA; rewrite !canonicalP // => rA rC.
suff same : forall e, C.[e] = A.[e] by apply/matrixP => i j; rewrite (same (i, j)).
elim/before_ind => e ag; wlog nz : A C sA sC rA rC sim ag / A.[e] != 0.
  move=> W; case: (eqVneq A.[e] 0) => [zA|]; last exact: W.
  case: (eqVneq C.[e] 0) => [-> // | nzC]; symmetry.
  by apply: W => // [|p /ag] //; apply: similar_sym.
have [nzC] := only_rescaled sA (arc_position sA nz) (fun p _ nzp => (rA p nzp).1) nz sim (fun p _ => ag p).
case: (boolP (closes_cycle A e)) => [_ -> // | forest _].
by rewrite (rA e nz).2 // (rC e nzC).2 // (closes_cycle_local ag).
Qed.

Lemma reduced_local A C e : (forall p, ~~ before e p -> C.[p] = A.[p]) -> reduced_at A e -> reduced_at C e.
Proof.
move=> upto; have ag p : before p e -> C.[p] = A.[p] by move=> lt; apply: upto; move: lt; rewrite !beforeE; lia.
rewrite /reduced_at (closes_cycle_local ag) upto ?before_irr // => reduced /reduced[stays one]; split=> // moves.
by apply/stays/(removable_local _ moves) => p /ag.
Qed.

(* One step of Belitskii's algorithm. *)
Lemma reduce_step A e : strictly_upper A -> exists C, [/\ similar A C, agree_before e A C & reduced_at C e].
Proof.
move=> sA; have stay : reduced_at A e -> exists C, [/\ similar A C, agree_before e A C & reduced_at C e].
  by exists A; split=> //; apply: similar_refl.
have [z | nz] := eqVneq A.[e] 0; first by apply: stay; rewrite /reduced_at z eqxx.
have [/(removable_attains 0 sA)[C [sim ag z]] | /kept_irremovable stays] := removable_or_kept A (arc_position sA nz).
  by exists C; rewrite /reduced_at z eqxx.
case: (boolP (closes_cycle A e)) => [closed | /(attains_one nz)[C [sim ag one]]].
  by apply: stay; rewrite /reduced_at closed.
exists C; split=> // _; split=> // moves; apply/stays/(removable_local _ moves) => p.
by move/(agree_cells sA (similar_strict sim sA) ag).
Qed.

Theorem canonical_exists A : strictly_upper A -> exists2 C, similar A C & canonical C.
Proof.
move=> sA; suff /(_ (\max_(e : cell n) rank e).+1)[C sim reduced] :
    forall k, exists2 C, similar A C & forall e, (rank e < k)%N -> reduced_at C e.
  by exists C => //; apply/(canonicalP (similar_strict sim sA)) => e; apply: reduced; rewrite ltnS leq_bigmax.
elim=> [|k [B simB reduced]]; first by exists A => //; apply: similar_refl.
have sB := similar_strict simB sA.
case: (pickP (fun e => rank e == k)) => [e /eqP at_k | none]; last first.
  by exists B => // p lt; apply: reduced; have := none p; rewrite /=; lia.
have [C [simC /(agree_cells sB (similar_strict simC sB)) ag at_e]] := reduce_step e sB.
exists C => [|p le]; first exact: similar_trans simC.
case/or3P: (before_total p e) => [| /eqP-> // |]; rewrite before_rank => lt; last by lia.
by apply: reduced_local (reduced p _) => [q|]; rewrite -?at_k // before_rank => ?; apply: ag; rewrite before_rank; lia.
Qed.

(** Each orbit holds exactly one canonical matrix. *)
Theorem one_canonical_per_orbit A : strictly_upper A -> exists! C, similar A C /\ canonical C.
Proof.
move=> sA; have [C sim can] := canonical_exists sA; exists C; split=> // C' [sim' can'].
exact: canonical_unique (similar_strict sim sA) can can' (similar_trans (similar_sym sim) sim').
Qed.

End Canonical.
