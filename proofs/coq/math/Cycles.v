(* What D_n can change: a forest arc takes every nonzero value, and an arc that closes a cycle is an invariant. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype fingraph bigop ssralg matrix zify.
From Belitskii Require Import Spec Triangular Rules.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Joined.
Variables (n : nat) (arc : pred (cell n)).

Lemma joined_refl i : joined arc i i.
Proof. exact: connect0. Qed.

Lemma joined_sym i j : joined arc i j = joined arc j i.
Proof. by apply: sym_connect_sym => k l; rewrite orbC. Qed.

Lemma joined_trans j i k : joined arc i j -> joined arc j k -> joined arc i k.
Proof. exact: connect_trans. Qed.

Lemma joined_arc p : arc p -> joined arc p.1 p.2.
Proof. by case: p => i j a; apply: connect1; rewrite /= a. Qed.

Lemma joined_constant T (f : 'I_n -> T) : (forall p, arc p -> f p.1 = f p.2) -> forall i j, joined arc i j -> f i = f j.
Proof.
move=> same i j /connectP[s + ->]; elim: s i => //= k s IH i /andP[a /IH <-].
by case/orP: a => /same.
Qed.

Lemma joined_sub (more : pred (cell n)) i j : subpred arc more -> joined arc i j -> joined more i j.
Proof. by move=> sub; apply: connect_sub => k l /orP[] /sub a; apply: connect1; rewrite /= a ?orbT. Qed.

Lemma eq_joined (other : pred (cell n)) : arc =1 other -> joined arc =2 joined other.
Proof. by move=> same; apply: eq_connect => k l; rewrite !same. Qed.

End Joined.

Section Cycles.
Variables (F : fieldType) (n : nat).
Implicit Types (A C G : 'M[F]_n) (p e : cell n) (d : 'I_n -> F).

(* D A D^-1, where D has the diagonal d. *)
Definition rescale d A : 'M[F]_n := \matrix_(i, j) (d i * A i j / d j).

Lemma rescale_similar d A : (forall i, d i != 0) -> similar A (rescale d A).
Proof.
move=> nz; apply/similarP; pose D := diag_mx (\row_i d i).
have uD : upper D by move=> i j lt; rewrite mxE -val_eqE /= gtn_eqF.
exists D; split=> //; first by apply/(upper_unitP uD) => i; rewrite !mxE eqxx mulr1n.
by apply/matrixP => i j; rewrite mul_diag_mx mul_mx_diag !mxE divfK.
Qed.

Lemma closes_cycle_local A C e : (forall p, before p e -> C.[p] = A.[p]) -> closes_cycle C e = closes_cycle A e.
Proof. by move=> ag; apply: eq_joined => p; case: (boolP (before p e)) => // /ag->. Qed.

(** Scale: scaling the component of one end multiplies a forest arc by any nonzero t. *)
Theorem scale_rule A e t : ~~ closes_cycle A e -> t != 0 -> attains A e (t * A.[e]).
Proof.
rewrite /closes_cycle; set arc := fun p => _ => apart nzt.
pose d i := if joined arc e.1 i then t else 1.
have nz i : d i != 0 by rewrite /d; case: ifP; rewrite ?oner_neq0.
exists (rescale d A); split; first exact: rescale_similar.
  move=> p _ lt; rewrite mxE; case: (eqVneq A.[p] 0) => [-> | nzp]; first by rewrite mulr0 mul0r.
  have link : joined arc p.1 p.2 by apply: joined_arc; rewrite /arc lt.
  suff -> : d p.1 = d p.2 by rewrite mulrC mulKf.
  by congr (if _ then _ else _); apply/idP/idP => /joined_trans; apply; rewrite // joined_sym.
by rewrite mxE /d joined_refl (negPf apart) divr1.
Qed.

(* If no arc up to e is removable, a conjugate that agrees before e differs at e only by a D that is constant on components. *)
Lemma only_rescaled A C e : strictly_upper A -> position e ->
  (forall p, ~~ before e p -> A.[p] != 0 -> ~ removable A p) -> A.[e] != 0 ->
  similar A C -> agree_before e A C -> C.[e] != 0 /\ (closes_cycle A e -> C.[e] = A.[e]).
Proof.
move=> sA pe fixed nze sim; have sC := similar_strict sim sA; move=> /(agree_cells sA sC) ag.
have /similarP[G [uG /(upper_unitP uG) nzG /matrixP E]] := sim.
pose B := rescale (fun i => (G i i)^-1) C; pose U := \matrix_(i, j) ((G i i)^-1 * G i j).
have sB : strictly_upper B by move=> i j /sC; rewrite mxE => ->; rewrite mulr0 mul0r.
have tU : unitriangular U by split=> [i j /uG | i]; rewrite mxE ?mulVf // => ->; rewrite mulr0.
have EU : U *m A = B *m U.
  apply/matrixP => i j; have /(congr1 ( *%R (G i i)^-1)) := E i j; rewrite !mxE !mulr_sumr.
  by congr (_ = _); apply: eq_bigr => k _; rewrite !mxE !mulrA // divfK ?invr_eq0.
have same : forall p, ~~ before e p -> B.[p] = A.[p].
  elim/before_ind => p IH le; case: (eqVneq A.[p] 0) => [zp | nzp].
    case/or3P: (before_total p e) => [lt | /eqP eq | gt]; last by rewrite gt in le.
      by rewrite mxE ag // zp mulr0 mul0r.
    by rewrite -eq zp eqxx in nze.
  apply: (irremovable_fixed sA sB (fixed p le nzp) tU EU) => q _ lt.
  by apply: IH => //; move: lt le; rewrite !beforeE; lia.
have scaled p : ~~ before e p -> C.[p] * G p.2 p.2 = G p.1 p.1 * A.[p].
  by move=> /same <-; rewrite mxE invrK -mulrA mulVKf.
have at_e := scaled e (negbT (before_irr e)); split.
  by apply: contra_eq_neq at_e => ->; rewrite mul0r eq_sym mulf_neq0.
move=> /(joined_constant (f := fun i => G i i)) eqG; apply: (mulIf (nzG e.2)); rewrite at_e mulrC eqG // => p /andP[lt nzp].
by apply: (mulIf nzp); rewrite -scaled ?ag 1?mulrC //; move: lt; rewrite !beforeE; lia.
Qed.

(** Cycle invariance: if all arcs up to e are kept and e closes a cycle, then A_e is the only value that e attains. *)
Theorem cycle_rule A e x : strictly_upper A -> (forall p, ~~ before e p -> A.[p] != 0 -> kept A p) ->
  A.[e] != 0 -> closes_cycle A e -> attains A e x -> x = A.[e].
Proof.
move=> sA all_kept nze closed [C [sim ag <-]].
have [p le nzp | _] := only_rescaled sA (arc_position sA nze) _ nze sim ag; last exact.
exact/kept_irremovable/all_kept.
Qed.

(* The product of the weights along the walk i, s. An arc that is passed backwards counts with its inverse. *)
Definition step_weight A (i j : 'I_n) := if (i <= j)%N then A i j else (A j i)^-1.
Definition walk_product A i s := \prod_(w <- pairmap (step_weight A) i s) w.

(** Theorem 2.9: D_n preserves the product of the weights round a cycle. *)
Theorem cycle_product_invariant d A i s : (forall k, d k != 0) -> last i s = i ->
  walk_product (rescale d A) i s = walk_product A i s.
Proof.
move=> nz closed; suff : walk_product (rescale d A) i s * d (last i s) = d i * walk_product A i s.
  by rewrite closed mulrC => /(mulfI (nz i)).
rewrite /walk_product; elim: s i {closed} => [|j s IH] i /=; first by rewrite !big_nil mulrC.
rewrite !big_cons -mulrA IH !mulrA; congr (_ * _); rewrite /step_weight !mxE.
by case: ifP => _; rewrite ?divfK // invf_div [d j * _]mulrC invfM mulrA divfK.
Qed.

End Cycles.
