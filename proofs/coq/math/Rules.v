(* The remove rule and the keep rule. Both come from one identity: if UA = CU, then [U - I, A] = (C - A)U. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix zify.
From Belitskii Require Import Spec Triangular.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Rules.
Variables (F : fieldType) (n : nat).
Implicit Types (A C U M X Y : 'M[F]_n) (p e : cell n) (i j k l : 'I_n).

Definition bracket X A := X *m A - A *m X.
Definition pairing Y M := \sum_(p : cell n) Y.[p] * M.[p].
Definition unitriangular U := upper U /\ forall i, U i i = 1.
Definition zero_before e M := forall p, position p -> before p e -> M.[p] = 0.

Definition removes_at A e X := [/\ strictly_upper X, zero_before e (bracket X A) & (bracket X A).[e] != 0].
Definition removable A e := exists X, removes_at A e X.

Definition keeps_at A e Y :=
  [/\ forall p, Y.[p] != 0 -> position p && ~~ before e p, Y.[e] != 0 &
      forall k l, (k < l)%N -> pairing Y (bracket (delta_mx k l) A) = 0].
Definition kept A e := exists Y, keeps_at A e Y.

Lemma subE M X i j : (M - X) i j = M i j - X i j.
Proof. by rewrite !mxE. Qed.

Lemma bracket_linear a X Y A : bracket (a *: X + Y) A = a *: bracket X A + bracket Y A.
Proof. by rewrite /bracket mulmxDl mulmxDr -scalemxAl -scalemxAr scalerBr opprD addrACA. Qed.

Lemma bracket_strict X A : strictly_upper X -> strictly_upper A -> strictly_upper (bracket X A).
Proof.
by move=> sX sA i j le; rewrite subE (strict_mull (strict_upper sX) sA) ?(strict_mull (strict_upper sA) sX) ?subr0.
Qed.

Lemma bracket_identity U A C : U *m A = C *m U -> bracket (U - 1%:M) A = (C - A) *m U.
Proof. by move=> E; rewrite /bracket mulmxBl mulmxBr mul1mx mulmx1 opprB addrA subrK E mulmxBl. Qed.

Lemma unitriangular_unit U : unitriangular U -> U \in unitmx.
Proof. by case=> uU dU; apply/(upper_unitP uU) => i; rewrite dU oner_neq0. Qed.

Lemma unitriangular_shift X t : strictly_upper X -> unitriangular (1%:M + t *: X).
Proof.
move=> sX; split=> [i j lt | i]; last by rewrite !mxE eqxx sX // mulr0 addr0.
by rewrite mxE upper1 // mxE sX ?mulr0 ?addr0 // ltnW.
Qed.

(** Remove: conjugating by I + tX changes nothing before e, and adds t [X,A]_e at e. *)
Theorem remove_rule A e X t : strictly_upper A -> strictly_upper X -> zero_before e (bracket X A) ->
  let U := 1%:M + t *: X in let C := U *m A *m invmx U in
  [/\ similar A C, agree_before e A C & C.[e] = A.[e] + t * (bracket X A).[e]].
Proof.
move=> sA sX zB U C; have tU : unitriangular U := unitriangular_shift t sX.
have iU := unitriangular_unit tU; have [uU dU] := tU.
have E : (C - A) *m U = t *: bracket X A.
  rewrite -bracket_identity ?mulmxKV // /U addrC addKr.
  by rewrite /bracket -scalemxAl -scalemxAr scalerBr.
have zE p : before p e -> ((C - A) *m U).[p] = 0.
  move=> lt; rewrite E mxE; case: (ltnP p.1 p.2) => [pp | le]; first by rewrite zB ?mulr0.
  by rewrite bracket_strict ?mulr0.
have zD p : before p e -> (C - A).[p] = 0.
  move=> lt; apply: (row_start_cancel (m := p.2.+1) uU iU) => // k le_k.
  by apply: (zE (p.1, k)); move: lt; rewrite !beforeE /=; lia.
split; first by exists U.
  by move=> p _ /zD /eqP; rewrite subE subr_eq0 => /eqP.
have /matrixP/(_ e.1 e.2) := E; rewrite row_start // => [|k lt]; last by apply: (zD (e.1, k)); rewrite beforeE /=; lia.
by rewrite dU mulr1 subE [RHS]mxE => <-; rewrite addrC subrK.
Qed.

Corollary removable_attains A e x : strictly_upper A -> removable A e -> attains A e x.
Proof.
move=> sA [X [sX zB nz]]; have [sim ag val] := remove_rule ((x - A.[e]) / (bracket X A).[e]) sA sX zB.
by eexists; split; [exact: sim | exact: ag | rewrite val divfK // addrC subrK].
Qed.

(* Conversely, any change at e by U_n is a removal. *)
Lemma irremovable_fixed A C U e : strictly_upper A -> strictly_upper C -> ~ removable A e ->
  unitriangular U -> U *m A = C *m U -> agree_before e A C -> C.[e] = A.[e].
Proof.
move=> sA sC fixed [uU dU] /bracket_identity E /(agree_cells sA sC) ag.
have val p : ~~ before e p -> (bracket (U - 1%:M) A).[p] = C.[p] - A.[p].
  move=> le; rewrite E row_start ?dU ?mulr1 ?subE // => k lt.
  by rewrite subE (ag (p.1, k)) ?subrr //; move: le; rewrite !beforeE /=; lia.
apply/eqP/negPn/negP => neq; apply: fixed; exists (U - 1%:M); split.
- move=> i j; rewrite subE leq_eqVlt => /orP[/eqP/val_inj-> | lt]; first by rewrite dU mxE eqxx subrr.
  by rewrite uU // upper1 // subrr.
- by move=> p _ lt; rewrite val ?ag ?subrr //; move: lt; rewrite !beforeE; lia.
- by rewrite val ?before_irr // subr_eq0.
Qed.

Lemma pairing_trace Y M : pairing Y M = \tr (Y *m M^T).
Proof.
rewrite /pairing -(pair_bigA _ (fun i j => Y i j * M i j)) /=.
by apply: eq_bigr => i _; rewrite mxE; apply: eq_bigr => j _; rewrite mxE.
Qed.

Lemma pairing_bracket Y X A : pairing Y (bracket X A) = pairing (bracket Y A^T) X.
Proof.
rewrite !pairing_trace /bracket linearB /= !trmx_mul mulmxBr mulmxBl !mulmxA !raddfB /=.
by congr (_ - _); rewrite mxtrace_mulC mulmxA.
Qed.

Lemma pairing_delta Y k l : pairing Y (delta_mx k l) = Y k l.
Proof.
rewrite /pairing (bigD1 (k, l)) //= mxE !eqxx mulr1 big1 ?addr0 // => -[i j].
by rewrite mxE xpair_eqE => /negPf->; rewrite mulr0.
Qed.

Lemma kept_irremovable A e : kept A e -> ~ removable A e.
Proof.
case=> Y [support nzY invariant] [X [sX zB nzB]].
have : pairing Y (bracket X A) = 0.
  rewrite pairing_bracket /pairing big1 // => p _; case: (ltnP p.1 p.2) => [lt | /sX->]; last by rewrite mulr0.
  by rewrite -pairing_delta -pairing_bracket invariant ?mul0r.
rewrite /pairing (bigD1 e) //= big1 ?addr0 => [|p neq]; first by apply/eqP; rewrite mulf_neq0.
case: (eqVneq Y.[p] 0) => [-> | /support/andP[pp le]]; first by rewrite mul0r.
by rewrite zB ?mulr0 //; have := before_total p e; rewrite (negPf neq) (negPf le) !orbF.
Qed.

(** Keep: no U_n-conjugate that agrees with A before e differs from it at e. *)
Theorem keep_rule A e U : strictly_upper A -> kept A e -> unitriangular U ->
  let C := U *m A *m invmx U in agree_before e A C -> C.[e] = A.[e].
Proof.
move=> sA /kept_irremovable fixed tU C; have iU := unitriangular_unit tU.
apply: (irremovable_fixed sA _ fixed tU); last by rewrite mulmxKV.
by apply: similar_strict sA; exists U; case: tU.
Qed.

(* Removability depends only on the entries before e. *)
Lemma removable_local A C e : (forall p, before p e -> C.[p] = A.[p]) -> removable A e -> removable C e.
Proof.
move=> ag [X [sX zB nzB]].
have same p : ~~ before e p -> (bracket X C).[p] = (bracket X A).[p].
  rewrite beforeE => le; rewrite !subE !mxE; congr (_ - _); apply: eq_bigr => k _.
    by case: (leqP k p.1) => [/sX-> | ?]; [rewrite !mul0r | rewrite (ag (k, p.2)) // beforeE /=; lia].
  by case: (leqP p.2 k) => [/sX-> | ?]; [rewrite !mulr0 | rewrite (ag (p.1, k)) // beforeE /=; lia].
exists X; split; rewrite ?same ?before_irr // => p pp lt.
by rewrite same ?zB //; move: lt; rewrite !beforeE; lia.
Qed.

(** Covered (Theorem 4.6): if a lower row k starts at column j, then E_ik removes (i,j). *)
Theorem covered_rule A e k : strictly_upper A -> (e.1 < k)%N -> first_in_row A (k, e.2) -> removable A e.
Proof.
move=> sA lt_ik [/= nz first].
have val p : ~~ before e p -> (bracket (delta_mx e.1 k) A).[p] = (p.1 == e.1)%:R * A k p.2.
  rewrite beforeE => le; rewrite subE !mxE (bigD1 k) //= !big1 => [|l _|l /negPf neq].
  - by rewrite mxE eqxx andbT addr0 subr0.
  - by rewrite mxE; case: eqP => [->|]; rewrite ?mulr0 // sA ?mul0r //; lia.
  - by rewrite mxE neq andbF mul0r.
exists (delta_mx e.1 k); split.
- by move=> i j le; rewrite mxE -!val_eqE /= (_ : _ && _ = false) //; lia.
- move=> p _ lt; rewrite val; last by move: lt; rewrite !beforeE; lia.
  by case: eqP lt => [E|]; rewrite ?mul0r // beforeE E ltnn eqxx /= => /first->; rewrite mulr0.
- by rewrite val ?before_irr // eqxx mul1r.
Qed.

End Rules.
