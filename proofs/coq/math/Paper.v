(* The paper's case, N_n under B_n, is the setting [plain]. Its theorems are corollaries of the general ones. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Action Rules Dichotomy Cycles Canonical.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Paper.
Variables (F : fieldType) (n : nat).
Implicit Types (A C G U M X Y : 'M[F]_n) (p e : cell n) (i j k l : 'I_n).

Definition unitriangular U := upper U /\ forall i, U i i = 1.
Definition zero_before e M := forall p, position p -> before p e -> M.[p] = 0.

Definition removes_at A e X := [/\ strictly_upper X, zero_before e (bracket X A) & (bracket X A).[e] != 0].
Definition removable A e := exists X, removes_at A e X.

Definition keeps_at A e Y :=
  [/\ forall p, Y.[p] != 0 -> position p && ~~ before e p, Y.[e] != 0 &
      forall k l, (k < l)%N -> pairing Y (bracket (delta_mx k l) A) = 0].
Definition kept A e := exists Y, keeps_at A e Y.

(** * The definitions agree. Those of position, agree_before, zero_before and kept do so by computation. *)

Lemma in_space_plain A : in_space plain A <-> strictly_upper A.
Proof. by split=> [sA i j | sA p]; [rewrite leqNgt; apply: (sA (i, j)) | rewrite -leqNgt; apply: sA]. Qed.

Lemma supported_plain X : supported (related plain) X <-> strictly_upper X.
Proof. by rewrite supportedP; split=> sX i j; rewrite -?leqNgt => le; apply: sX; rewrite -?leqNgt. Qed.

Lemma admissible_plain A : admissible plain A <-> upper A.
Proof.
split=> [aA i j lt | uA p]; first by apply: (aA (i, j)) => [|_]; rewrite -?leqNgt ?neq_ltn ?lt ?orbT // ltnW.
by rewrite -leqNgt leq_eqVlt eq_sym => /orP[same /(_ erefl)/negP[] | /uA].
Qed.

Lemma strict_admissible A : strictly_upper A -> admissible plain A.
Proof. by move/in_space_plain/space_admissible. Qed.

Lemma arc_position A p : strictly_upper A -> A.[p] != 0 -> position p.
Proof. by move/in_space_plain; apply: arc_position_in. Qed.

Lemma upper_patterned G : upper G -> supported (reaches plain) G.
Proof. by move=> uG i j /(upper_le uG); rewrite leq_eqVlt. Qed.

Lemma unitriangular_plain U : in_group plain GroupU U <-> unitriangular U.
Proof. by split=> [gU | [/upper_patterned]]; [split; [apply: group_upper gU | case: gU] | apply: in_groupU]. Qed.

Lemma similar_plain A C : similar_in plain GroupB A C <-> similar A C.
Proof.
split=> [[G gG ->] | [G [/upper_patterned/patternedP pG iG ->]]]; exists G => //.
by split=> //; [apply: group_upper gG | case: gG].
Qed.

Lemma attains_plain A e x : attains_in plain GroupB A e x <-> attains A e x.
Proof. by split=> -[C [/similar_plain]]; exists C. Qed.

Lemma canonical_plain A : canonical_in plain GroupB A <-> canonical A.
Proof. by split=> can e /can; rewrite !attains_plain. Qed.

Lemma removable_plain A e : removable_in plain A e <-> removable A e.
Proof. by split=> -[X [/supported_plain]]; exists X. Qed.

(** * The theorems *)

Theorem remove_rule A e X t : strictly_upper A -> strictly_upper X -> zero_before e (bracket X A) ->
  let U := 1%:M + t *: X in let C := U *m A *m invmx U in
  [/\ similar A C, agree_before e A C & C.[e] = A.[e] + t * (bracket X A).[e]].
Proof.
move=> sA /supported_plain rX zB; have aA := strict_admissible sA; have [sim ag val] := remove_rule_in t aA rX zB.
split=> //; first exact/similar_plain/(similar_B sim).
case: (boolP (position e)) => // out; rewrite [LHS](similar_off aA sim out) subE; move/supported_plain: sA => rA.
by rewrite !((supportedP _ _).1 (supported_mul (@related_trans n plain) _ _)) // subrr mulr0 addr0.
Qed.

Lemma kept_irremovable A e : kept A e -> ~ removable A e.
Proof. by rewrite -removable_plain; apply: (@kept_irremovable_in _ _ plain). Qed.

Theorem removable_or_kept A e : position e -> removable A e \/ kept A e.
Proof. by rewrite -removable_plain; apply: (@removable_or_kept_in _ _ plain). Qed.

Theorem keep_rule A e U : strictly_upper A -> kept A e -> unitriangular U ->
  let C := U *m A *m invmx U in agree_before e A C -> C.[e] = A.[e].
Proof. by move=> /strict_admissible aA stays /unitriangular_plain gU; apply: (keep_rule_in aA stays); exists U. Qed.

Theorem scale_rule A e t : ~~ closes_cycle A e -> t != 0 -> attains A e (t * A.[e]).
Proof. by rewrite -attains_plain; apply: scale_rule_in. Qed.

Theorem cycle_rule A e x : strictly_upper A -> (forall p, ~~ before e p -> A.[p] != 0 -> kept A p) ->
  A.[e] != 0 -> closes_cycle A e -> attains A e x -> x = A.[e].
Proof.
move=> sA all_kept nz; rewrite -attains_plain.
exact: (cycle_rule_in (strict_admissible sA) (arc_position sA nz) (fun p _ => all_kept p)).
Qed.

Theorem canonical_iff_kept A : strictly_upper A ->
  canonical A <-> forall e, A.[e] != 0 -> kept A e /\ (~~ closes_cycle A e -> A.[e] = 1).
Proof.
move=> sA; rewrite -canonical_plain canonical_iff_kept_in //; last exact: strict_admissible.
by split=> [all_arcs e nz | all_arcs e _]; apply: all_arcs => //; apply: arc_position nz.
Qed.

Theorem one_canonical_per_orbit A : strictly_upper A -> exists! C, similar A C /\ canonical C.
Proof.
case/strict_admissible/(@one_canonical_per_orbit_in _ _ _ GroupB) => // C [found only].
by exists C; split=> [|E]; rewrite -similar_plain -canonical_plain //; apply: only.
Qed.

(** Covered (Theorem 4.6): if a lower row k starts at column j, then E_ik removes (i,j). *)
Theorem covered_rule A e k : strictly_upper A -> (e.1 < k)%N -> first_in_row A (k, e.2) -> removable A e.
Proof.
move=> sA lt_ik [/= nz first].
have val p : ~~ before e p -> (bracket (delta_mx e.1 k) A).[p] = (p.1 == e.1)%:R * A k p.2.
  case/norP=> le _; rewrite subE (@mul_single _ _ _ _ _ _ k) => [|l /delta_support[] //].
  rewrite (@mul_single _ _ _ _ _ _ e.1) => [|l _ /delta_support[] //].
  by rewrite (sA p.1 e.1) 1?leqNgt // mul0r subr0 mxE eqxx andbT.
exists (delta_mx e.1 k); split.
- by apply/supported_plain => i j /delta_support[-> ->].
- move=> p _ lt; rewrite val ?before_asym //.
  by case: eqP lt => [E|]; rewrite ?mul0r // beforeE E ltnn eqxx /= => /first->; rewrite mulr0.
- by rewrite val ?before_irr // eqxx mul1r.
Qed.

End Paper.

(** * The claims agree *)

Lemma classifies_plain F s table : classifies_in F plain s None table <-> classifies F s table.
Proof.
split=> listed A; have [-> once] := listed A; split=> //.
  by split=> [[/in_space_plain ? /canonical_plain] | [/in_space_plain ? /canonical_plain]].
by split=> [[/in_space_plain ? /canonical_plain] | [/in_space_plain ? /canonical_plain]].
Qed.

Lemma classification_plain s table : classification_in plain s None table <-> classification s table.
Proof. by split=> listed F; apply/classifies_plain. Qed.

Lemma canonical_row_plain n r : canonical_row_in plain n r <-> canonical_row n r.
Proof. by split=> can F A /can[/in_space_plain ? /canonical_plain]. Qed.

Lemma noncanonical_row_plain n r : noncanonical_row_in plain n r <-> noncanonical_row n r.
Proof. by split=> no F A /no; rewrite canonical_plain. Qed.
