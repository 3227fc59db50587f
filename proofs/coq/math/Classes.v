(* The conjugacy classes, and the orbits on all matrices, are as many as the U-canonical matrices of the space.
   For the dual space that is Burnside's lemma: an element fixes as many matrices there as in the nilpotent space. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop ssralg finalg matrix.
From Belitskii Require Import Spec SpecSpaces SpecCounts Triangular Action Rules Canonical Forms Kernel.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Orbits.
Variables (F : finFieldType) (n : nat) (S : setting).
Implicit Types (A C G H : 'M[F]_n) (p : cell n).
Local Notation U := (pattern_group F (@related n S)).
Local Notation forms := (forms F n S GroupU).

Let notD : GroupU <> GroupD. Proof. by []. Qed.

Lemma pattern_groupP G : reflect (in_group S GroupU G) (G \in U).
Proof.
rewrite inE; apply: (iffP 'forall_forallP) => [shape | [off _ one] i j].
  apply: in_groupU => [|i]; last by have := shape i i; rewrite eqxx => /eqP.
  by apply/patternedP => i j /negPf neq /negPf out; have := shape i j; rewrite neq out => /eqP.
by case: eqVneq => [-> | /off]; [rewrite one | case: (related S i j) => //= ->].
Qed.

Definition space_set := [set A : 'M[F]_n | [forall p, ~~ position_in S p ==> (A.[p] == 0)]].

Lemma spaceP A : reflect (in_space S A) (A \in space_set).
Proof. by rewrite inE; apply: (iffP forall_inP) => zero p /zero/eqP. Qed.

Definition orbit_of A := [set conjugate S G A | G in U].

Lemma orbitP A C : reflect (similar_in S GroupU A C) (C \in orbit_of A).
Proof. by apply: (iffP imsetP) => -[G /pattern_groupP]; exists G. Qed.

Lemma form_of A : in_space S A ->
  exists C, [/\ C \in forms, similar_in S GroupU C A & forall E, E \in forms -> similar_in S GroupU E A -> E = C].
Proof.
move=> sA; have aA := space_admissible sA; have [C [[sim can] only]] := one_canonical_per_orbit_in notD aA.
exists C; split; [by apply/(formsP _ _ notD); split=> //; apply: similar_space sA; apply: sim | exact: similar_in_sym |].
by move=> E /(formsP _ _ notD)[/space_admissible aE canE] /(similar_in_sym aE) simE; apply/esym/only.
Qed.

(** A space has as many orbits under U as U-canonical matrices. *)
Theorem orbits_forms : #|orbit_of @: space_set| = #|forms|.
Proof.
rewrite -(@card_in_imset _ _ orbit_of (mem forms)) => [|C E]; last first.
  case/(formsP _ _ notD) => /space_admissible aC canC /(formsP _ _ notD)[/space_admissible aE canE] same.
  by apply: (canonical_unique notD aC canC canE); apply/orbitP; rewrite same; apply/orbitP/similar_in_refl.
apply: eq_card => O; apply/imsetP/imsetP => [[A /spaceP/form_of[C [fC sim _]] ->] | [C /(formsP _ _ notD)[/spaceP ? _] ->]].
  exists C => //; have /(formsP _ _ notD)[/space_admissible/similar_in_sym/(_ sim) back _] := fC.
  by apply/setP => M; apply/orbitP/orbitP; apply: similar_in_trans.
by exists C.
Qed.

Definition fixed G := [set A in space_set | conjugate S G A == A].

Lemma burnside : (\sum_(G in U) #|fixed G| = #|forms| * #|U|)%N.
Proof.
transitivity (\sum_(A in space_set) \sum_(G in U | conjugate S G A == A) 1)%N.
  rewrite (exchange_big_dep (mem U)) /= => [|A G _ /andP[] //].
  by apply: eq_bigr => G gG; rewrite gG sum1dep_card.
rewrite -sum_nat_const; transitivity (\sum_(C in forms) \sum_(A in space_set) \sum_(G in U | conjugate S G C == A) 1)%N.
  rewrite [RHS]exchange_big /=; apply: eq_bigr => A /spaceP/form_of[C [fC [H gH E] only]].
  rewrite [RHS](bigD1 C) //= [X in (_ + X)%N]big1 ?addn0 => [|M /andP[fM neq]]; last first.
    by apply: big1 => G /andP[/pattern_groupP gG /eqP EM]; case/eqP: neq; apply: only => //; exists G.
  rewrite !sum1dep_card; have gV := group_inv gH; have iH := group_unit gH.
  apply: (card_bijection (f := mulmx^~ H) (g := mulmx^~ (invmx H))) => G /setIdP[/pattern_groupP gG /eqP moves].
    rewrite mulmxK //; split=> //; apply/setIdP; rewrite -(conjugate_mul _ gG gH) -E moves.
    by split=> //; apply/pattern_groupP/group_mul.
  rewrite mulmxKV //; split=> //; apply/setIdP; have gM := group_mul gG gV.
  by rewrite {1}E (conjugate_mul _ gM gH) mulmxKV // moves; split=> //; apply/pattern_groupP.
apply: eq_bigr => C /(formsP _ _ notD)[sC _]; rewrite -sum1_card; symmetry; apply: partition_big => G /pattern_groupP gG.
by apply/spaceP/(similar_space (g := GroupU) _ sC); exists G.
Qed.

Lemma fixedE G : G \in U -> fixed G = commuting (position_in S) G.
Proof.
move/pattern_groupP => gG; have E A p : ((bracket (G - 1%:M) A).[p] == 0) = ((bracket A G).[p] == 0).
  by rewrite /bracket mulmxBl mulmxBr mul1mx mulmx1 opprB addrA subrK !subE !subr_eq0 eq_sym.
apply/setP => A; apply/setIdP/commutingP => [[/spaceP sA /eqP same] | [sA zero]].
  by split=> // p pp; apply/eqP; rewrite -E -(first_difference gG pp) same ?subrr.
split; first exact/spaceP.
suff same : forall p, (conjugate S G A).[p] = A.[p] by apply/eqP/matrixP => i j; apply: (same (i, j)).
elim/before_ind => p IH; case: (boolP (position_in S p)) => [pp|].
  by apply/eqP; rewrite -subr_eq0 (first_difference gG pp IH) E zero.
by apply: (similar_off (g := GroupU) (space_admissible sA)); exists G.
Qed.

End Orbits.

Section Classes.
Variables (F : finFieldType) (n : nat) (P : option (seq ends)).
Local Notation nilpotent := (Setting Nilpotent P).
Local Notation U := (pattern_group F (@related n nilpotent)).

(** The dual space and the nilpotent space have equally many orbits. *)
Theorem dual_forms : #|forms F n (Setting Dual P) GroupU| = #|forms F n nilpotent GroupU|.
Proof.
have inhabited : (0 < #|U|)%N by apply/card_gt0P; exists 1%:M; apply/pattern_groupP/group1.
apply/eqP; rewrite -(eqn_pmul2r inhabited) -[X in _ == X]burnside -[X in X == _](burnside F n (Setting Dual P)).
by apply/eqP/eq_bigr => G gG; rewrite !fixedE //; apply: commuting_transpose.
Qed.

Let shift (A : 'M[F]_n) := 1%:M + A.

Lemma pattern_group_shift : U = shift @: space_set F n nilpotent.
Proof.
apply/setP => G; apply/pattern_groupP/imsetP => [[off _ one] | [A /spaceP sA ->]].
  exists (G - 1%:M); last by rewrite /shift addrC subrK.
  by apply/spaceP => -[i j] out; rewrite !mxE /=; case: eqVneq => [-> | /off->]; rewrite ?one ?subrr.
by rewrite -[A]scale1r; apply/group_shift/supportedP => i j /(sA (i, j)).
Qed.

(** A |-> I + A takes the orbits in the nilpotent space to the conjugacy classes. *)
Theorem classes_orbits : #|orbits U U| = #|orbit_of nilpotent @: space_set F n nilpotent|.
Proof.
have shift_inj : injective shift by apply: addrI.
rewrite -[RHS](card_imset _ (imset_inj shift_inj)) [X in orbits _ X]pattern_group_shift /orbits.
rewrite -[in LHS]imset_comp -[in RHS]imset_comp.
congr #|pred_of_set _|; apply: eq_imset => A /=; rewrite -imset_comp; apply: eq_in_imset => G /pattern_groupP/group_unit iG.
by rewrite /= /shift mulmxDr mulmxDl mulmx1 mulmxV.
Qed.

End Classes.

Theorem class_number_forms F n S : class_number_in F n S = #|forms F n S GroupU|.
Proof.
case: S => -[] P; [| rewrite dual_forms |]; rewrite -orbits_forms; [exact: (classes_orbits F n P).. |].
have -> : space_set F n (Setting Square P) = setT by apply/setP => A; rewrite in_setT; apply/spaceP.
by [].
Qed.

Lemma class_number_chain F n s : s <> Square -> class_number_in F n (Setting s None) = class_number F n.
Proof. by case: s. Qed.
