(* What D_n can change: a forest arc takes every nonzero value, and an arc that closes a cycle is an invariant. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype fingraph bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Action Rules.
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

Lemma joined_link i p : arc p -> joined arc i p.1 = joined arc i p.2.
Proof. by move/joined_arc => link; apply/idP/idP => /joined_trans; apply; rewrite // joined_sym. Qed.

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
Variables (F : fieldType) (n : nat) (S : setting).
Implicit Types (g : group) (A C G : 'M[F]_n) (p e : cell n) (d : 'I_n -> F).

(* D A D^-1, where D has the diagonal d. *)
Definition rescale d A : 'M[F]_n := \matrix_(i, j) (d i * A i j / d j).
Definition diagonal d := diag_mx (\row_i d i).

Lemma rescale_eq0 d A i j : (forall k, d k != 0) -> (rescale d A i j == 0) = (A i j == 0).
Proof. by move=> nz; rewrite mxE !mulf_eq0 invr_eq0 !(negPf (nz _)) orbF. Qed.

Lemma group_diagonalD d : (forall i, d i != 0) -> in_group S GroupD (diagonal d).
Proof.
move=> nz; have off i j : i != j -> diagonal d i j = 0 by rewrite mxE => /negPf->.
have [|i|//] := @in_groupB _ _ S (diagonal d); last by rewrite !mxE eqxx mulr1n.
by apply/patternedP => i j /off.
Qed.

Lemma conjugate_diagonal d A : (forall i, d i != 0) -> conjugate S (diagonal d) A = rescale d (project S A).
Proof.
move=> nz; rewrite /conjugate; have -> : diagonal d *m A = rescale d A *m diagonal d.
  by apply/matrixP => i j; rewrite mul_diag_mx mul_mx_diag !mxE divfK.
rewrite mulmxK ?(group_unit (group_diagonalD nz)) //; apply/matrixP => i j.
by rewrite mxE !projectE mxE; case: ifP; rewrite ?mulr0 ?mul0r.
Qed.

Lemma rescale_similar d A : (forall i, d i != 0) -> project S A = A -> similar_in S GroupB A (rescale d A).
Proof.
move=> nz whole; apply: (@similar_B _ _ _ GroupD); exists (diagonal d); first exact: group_diagonalD.
by rewrite conjugate_diagonal // whole.
Qed.

(* B = D U. *)
Lemma similar_factor A C : similar_in S GroupB A C ->
  exists d M, [/\ forall i, d i != 0, similar_in S GroupU A M & C = rescale d M].
Proof.
case=> G gG ->; pose d i := G i i; pose U := \matrix_(i, j) ((d i)^-1 * G i j).
have nz i : d i != 0 := group_diagonal i gG.
have gU : in_group S GroupU U.
  by apply: in_groupU => [i j | i]; rewrite mxE ?mulVf // mulf_eq0 => /norP[_ /(group_patterned gG)].
exists d, (conjugate S U A); split=> //; first by exists U.
rewrite -[conjugate S U A]project_id -conjugate_diagonal // (@conjugate_mul _ _ _ GroupB).
- by congr conjugate; apply/matrixP => i j; rewrite mul_diag_mx !mxE mulVKf.
- by case: (group_diagonalD nz).
- by case: gU.
Qed.

Lemma closes_cycle_local A C e : (forall p, before p e -> C.[p] = A.[p]) -> closes_cycle C e = closes_cycle A e.
Proof. by move=> ag; apply: eq_joined => p; case: (boolP (before p e)) => // /ag->. Qed.

(* The diagonal that scales the component of e's first end, in the graph of the arcs before e. *)
Definition scaling A e (t : F) i := if joined (fun p => before p e && (A.[p] != 0)) e.1 i then t else 1.

Lemma scaling_neq0 A e t : t != 0 -> forall i, scaling A e t i != 0.
Proof. by move=> nz i; rewrite /scaling; case: ifP; rewrite ?oner_neq0. Qed.

Lemma scaling_before A e t p : t != 0 -> before p e -> (rescale (scaling A e t) A).[p] = A.[p].
Proof.
move=> /(scaling_neq0 A e) nz lt; rewrite mxE; case: (eqVneq A.[p] 0) => [-> | nzp]; first by rewrite mulr0 mul0r.
by rewrite {1}/scaling (joined_link _ (p := p)) ?lt // mulrC mulKf //; apply: nz.
Qed.

Lemma scaling_at A e t : ~~ closes_cycle A e -> (rescale (scaling A e t) A).[e] = t * A.[e].
Proof. by move=> apart; rewrite mxE /scaling joined_refl ifN ?divr1. Qed.

(** Scale: scaling the component of one end multiplies a forest arc by any nonzero t. *)
Theorem scale_rule_in A e t : project S A = A -> ~~ closes_cycle A e -> t != 0 -> attains_in S GroupB A e (t * A.[e]).
Proof.
move=> whole apart nz; exists (rescale (scaling A e t) A).
by split=> [|p _|]; [apply: rescale_similar (scaling_neq0 _ _ nz) _ | apply: scaling_before | apply: scaling_at].
Qed.

(* The group g can scale the entry at e and keep those before it. *)
Definition scalable g A e := if g is GroupB then ~~ closes_cycle A e else false.

(* If no arc up to e is removable, a conjugate that agrees before e differs at e only by a D that is constant on components. *)
Lemma only_rescaled g A C e : g <> GroupD -> admissible S A -> position_in S e -> A.[e] != 0 ->
  (forall p, position_in S p -> ~~ before e p -> A.[p] != 0 -> ~ removable_in S A p) ->
  similar_in S g A C -> agree_before_in S e A C -> C.[e] != 0 /\ (~~ scalable g A e -> C.[e] = A.[e]).
Proof.
case: g => // _ aA pe nze stays sim; last first.
  by move/(irremovable_fixed aA (stays e pe (negbT (before_irr e)) nze) sim)->.
move/(agree_cells aA sim); have [d [M [nz simM ->]]] := similar_factor sim => ag.
have same : forall p, ~~ before e p -> M.[p] = A.[p].
  elim/before_ind => p IH le; case: (boolP (position_in S p)) => [pp | /(similar_off aA simM) //].
  case: (eqVneq A.[p] 0) => [zp | nzp].
    case/or3P: (before_total p e) => [lt | /eqP eq | gt]; last by rewrite gt in le.
      by apply/eqP; rewrite zp -(rescale_eq0 _ _ _ nz) ag // zp.
    by rewrite -eq zp eqxx in nze.
  apply: (irremovable_fixed aA (stays p pp le nzp) simM) => q _ lt.
  exact/IH/before_asym/(before_upto lt).
rewrite rescale_eq0 // mxE same ?before_irr //= negbK; split=> // /(joined_constant (f := d))-> => [|p /andP[lt nzp]].
  by rewrite mulrC mulKf.
have := ag p lt; rewrite mxE same ?before_asym // => /(canRL (divfK (nz _))).
by rewrite mulrC => /(mulfI nzp).
Qed.

(** Cycle invariance: if all arcs up to e are kept and e closes a cycle, then A_e is the only value that e attains. *)
Theorem cycle_rule_in A e x : admissible S A -> position_in S e ->
  (forall p, position_in S p -> ~~ before e p -> A.[p] != 0 -> kept_in S A p) ->
  A.[e] != 0 -> closes_cycle A e -> attains_in S GroupB A e x -> x = A.[e].
Proof.
move=> aA pe all_kept nze closed [C [sim ag <-]].
have [//|p pp le nzp|_] := only_rescaled _ aA pe nze _ sim ag; last by apply; rewrite /= closed.
exact/kept_irremovable_in/all_kept.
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
