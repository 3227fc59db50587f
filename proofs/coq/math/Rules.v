(* The remove rule and the keep rule. Both come from one identity: if UA = CU, then [U - I, A] = (C - A)U. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Action.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Bracket.
Variables (F : fieldType) (n : nat).
Implicit Types (A M X Y : 'M[F]_n) (k l : 'I_n).

Definition bracket X A := X *m A - A *m X.
Definition pairing Y M := \sum_(p : cell n) Y.[p] * M.[p].

Lemma bracket_linear a X Y A : bracket (a *: X + Y) A = a *: bracket X A + bracket Y A.
Proof. by rewrite /bracket mulmxDl mulmxDr -scalemxAl -scalemxAr scalerBr opprD addrACA. Qed.

Lemma pairing_trace Y M : pairing Y M = \tr (Y *m M^T).
Proof.
rewrite /pairing -(pair_bigA _ (fun i j => Y i j * M i j)) /=.
by apply: eq_bigr => i _; rewrite mxE; apply: eq_bigr => j _; rewrite mxE.
Qed.

Lemma pairing_bracket Y X A : pairing Y (bracket X A) = pairing (bracket Y A^T) X.
Proof.
rewrite !pairing_trace /bracket [(_ - _)^T]linearB /= !trmx_mul mulmxBr mulmxBl !mulmxA ![\tr (_ - _)]raddfB /=.
by congr (_ - _); rewrite mxtrace_mulC mulmxA.
Qed.

Lemma pairing_delta Y k l : pairing Y (delta_mx k l) = Y k l.
Proof.
rewrite /pairing (bigD1 (k, l)) //= mxE !eqxx mulr1 big1 ?addr0 // => -[i j].
by rewrite mxE xpair_eqE => /negPf->; rewrite mulr0.
Qed.

Lemma delta_support k l i j : (delta_mx k l : 'M[F]_n) i j != 0 -> (i, j) = (k, l).
Proof. by rewrite mxE -xpair_eqE; case: ((i, j) =P (k, l)); rewrite ?eqxx. Qed.

End Bracket.

Section Rules.
Variables (F : fieldType) (n : nat) (S : setting).
Implicit Types (A C U M X Y : 'M[F]_n) (p e : cell n) (i j k l : 'I_n).

Definition zero_before_in e M := forall p, position_in S p -> before p e -> M.[p] = 0.

Definition removes_at_in A e X := [/\ supported (related S) X, zero_before_in e (bracket X A) & (bracket X A).[e] != 0].
Definition removable_in A e := exists X, removes_at_in A e X.

Definition keeps_at_in A e Y :=
  [/\ forall p, Y.[p] != 0 -> position_in S p && ~~ before e p, Y.[e] != 0 &
      forall k l, related S k l -> pairing Y (bracket (delta_mx k l) A) = 0].
Definition kept_in A e := exists Y, keeps_at_in A e Y.

Lemma group_shift X t : supported (related S) X -> in_group S GroupU (1%:M + t *: X).
Proof.
move=> rX; apply: in_groupU => [|i].
  by apply: supported_shift => [|i j /rX ij]; [apply: reaches_refl | apply/orP; right].
by rewrite !mxE eqxx ((supportedP _ _).1 rX) ?related_irr // mulr0 addr0.
Qed.

Lemma first_difference A U p (C := conjugate S U A) : in_group S GroupU U -> position_in S p ->
  (forall q, before q p -> C.[q] = A.[q]) -> C.[p] - A.[p] = (bracket (U - 1%:M) A).[p].
Proof.
move=> gU /position_retained kept ag; have /(_ erefl p kept) E := (conjugateP A gU (project_id _ _ : project S C = C)).1.
rewrite /bracket mulmxBl mulmxBr mul1mx mulmx1 opprB addrA subrK subE E -[RHS]subE -mulmxBl row_start.
- by case: gU => _ _ ->; rewrite mulr1 subE.
- exact: group_upper gU.
- by move=> k lt; rewrite subE (ag (p.1, k)) ?subrr // /before /= eqxx lt orbT.
Qed.

(** Remove: conjugating by I + tX changes nothing before e, and adds t [X,A]_e at e. *)
Theorem remove_rule_in A e X t : admissible S A -> supported (related S) X -> zero_before_in e (bracket X A) ->
  let C := conjugate S (1%:M + t *: X) A in
  [/\ similar_in S GroupU A C, agree_before_in S e A C & position_in S e -> C.[e] = A.[e] + t * (bracket X A).[e]].
Proof.
move=> aA /(group_shift t) gU zB C; have sim : similar_in S GroupU A C by exists (1%:M + t *: X).
have step p : position_in S p -> agree_before_in S p A C -> C.[p] = A.[p] + t * (bracket X A).[p].
  move=> pp /(agree_cells aA sim)/(first_difference gU pp)/(canRL (subrK _))->; rewrite addrC; congr (_ + _).
  by rewrite [_ - 1%:M]addrC addKr /bracket -scalemxAl -scalemxAr -scalerBr mxE.
suff ag : agree_before_in S e A C by split=> // /step; apply.
elim/before_ind => p IH pp lt; rewrite step ?zB ?mulr0 ?addr0 // => q pq lt_qp.
exact: IH (before_trans lt_qp lt).
Qed.

Corollary removable_attains g A e x : g <> GroupD -> admissible S A -> position_in S e -> removable_in A e ->
  attains_in S g A e x.
Proof.
move=> notD aA pe [X [rX zB nz]]; have [sim ag val] := remove_rule_in ((x - A.[e]) / (bracket X A).[e]) aA rX zB.
by eexists; split; [exact: similar_U sim | exact: ag | rewrite val // divfK // addrC subrK].
Qed.

(* Conversely, any change at e by U is a removal. *)
Lemma irremovable_fixed A C e : admissible S A -> ~ removable_in A e ->
  similar_in S GroupU A C -> agree_before_in S e A C -> C.[e] = A.[e].
Proof.
move=> aA stays sim /(agree_cells aA sim) ag; case: (boolP (position_in S e)) => [pe | /(similar_off aA sim) //].
case: sim ag => U gU -> ag; apply/eqP/negPn/negP => neq; apply: stays; exists (U - 1%:M); split.
- have [off _ one] := gU; apply/supportedP => i j out; rewrite !mxE.
  by case: eqVneq => [-> | /off->]; rewrite ?one ?subrr.
- by move=> p pp lt; rewrite -first_difference ?ag ?subrr // => q /before_trans/(_ lt)/ag.
- by rewrite -first_difference // subr_eq0.
Qed.

Lemma kept_irremovable_in A e : kept_in A e -> ~ removable_in A e.
Proof.
case=> Y [support nzY invariant] [X [rX zB nzB]].
have : pairing Y (bracket X A) = 0.
  rewrite pairing_bracket /pairing big1 // => p _; case: (eqVneq X.[p] 0) => [-> | /rX lt]; first by rewrite mulr0.
  by rewrite -pairing_delta -pairing_bracket invariant ?mul0r.
rewrite /pairing (bigD1 e) //= big1 ?addr0 => [|p neq]; first by apply/eqP; rewrite mulf_neq0.
case: (eqVneq Y.[p] 0) => [-> | /support/andP[pp le]]; first by rewrite mul0r.
by rewrite zB ?mulr0 //; have := before_total p e; rewrite (negPf neq) (negPf le) !orbF.
Qed.

(** Keep: no U-conjugate that agrees with A before e differs from it at e. *)
Theorem keep_rule_in A C e : admissible S A -> kept_in A e ->
  similar_in S GroupU A C -> agree_before_in S e A C -> C.[e] = A.[e].
Proof. by move=> aA /kept_irremovable_in; apply: irremovable_fixed. Qed.

Lemma bracket_local X A C e : supported (related S) X ->
  (forall l, related S e.1 l -> C l e.2 = A l e.2) -> (forall k, related S k e.2 -> C e.1 k = A e.1 k) ->
  (bracket X C).[e] = (bracket X A).[e].
Proof.
move=> rX column row; rewrite !subE !mxE; congr (_ - _); apply: eq_bigr => k _.
  by case: (eqVneq (X e.1 k) 0) => [-> | /rX/column->]; rewrite ?mul0r.
by case: (eqVneq (X k e.2) 0) => [-> | /rX/row->]; rewrite ?mulr0.
Qed.

(* Removability depends only on the entries before e. *)
Lemma removable_local A C e : (forall p, before p e -> C.[p] = A.[p]) -> removable_in A e -> removable_in C e.
Proof.
move=> ag [X [rX zB nzB]]; have same p : ~~ before e p -> (bracket X C).[p] = (bracket X A).[p].
  move=> le; apply: bracket_local => // k /related_lt lt; [apply: (ag (k, p.2)) | apply: (ag (p.1, k))];
  by apply: before_upto le; rewrite /before /= lt ?eqxx ?orbT.
by exists X; split; rewrite ?same ?before_irr // => p pp lt; rewrite same ?zB ?before_asym.
Qed.

(** Fixed: if no entry of A can reach e, then [X,A] is zero there for every X. *)
Theorem fixed_rule A e : (forall l, related S e.1 l -> A l e.2 = 0) -> (forall k, related S k e.2 -> A e.1 k = 0) ->
  ~ removable_in A e.
Proof.
move=> column row [X [rX _]]; rewrite (@bracket_local _ 0) // => [|l /column-> | k /row->]; try by rewrite mxE.
by rewrite /bracket mulmx0 mul0mx subrr mxE eqxx.
Qed.

End Rules.
