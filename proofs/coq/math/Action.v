(* A poset's groups are groups, and conjugation is an action on each space. So similarity is an equivalence. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype fingraph bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Poset.
Variables (n : nat) (S : setting).
Implicit Types (i j k : 'I_n) (p : cell n).

Lemma related_lt i j : related S i j -> i < j.
Proof. by rewrite /related; case: (poset_of S) => // pairs /andP[]. Qed.

Lemma related_irr i : related S i i = false.
Proof. by apply/negP => /related_lt; rewrite ltnn. Qed.

Lemma related_trans : transitive (@related n S).
Proof.
move=> j i k; rewrite /related; case: (poset_of S) => [pairs /andP[lt ij] /andP[lt' jk] |]; last exact: ltn_trans.
by rewrite (ltn_trans lt lt') (connect_trans ij jk).
Qed.

Definition reaches i j := (i == j) || related S i j.

Lemma reaches_refl : reflexive reaches.
Proof. by move=> i; rewrite /reaches eqxx. Qed.

Lemma reaches_trans : transitive reaches.
Proof. by move=> j i k /predU1P[-> // | ij] /predU1P[<- | /(related_trans ij) ik]; apply/orP; right. Qed.

(* The cells that a conjugation does not drop. *)
Definition retained p := if space_of S is Dual then position_in S p else true.

Lemma position_retained p : position_in S p -> retained p.
Proof. by rewrite /retained; case: (space_of S). Qed.

Lemma retained_down i j k : retained (i, j) -> reaches i k -> retained (k, j).
Proof. by move=> + /predU1P[<- // | ik]; rewrite /retained /position_in; case: (space_of S) => //= /related_trans; apply. Qed.

Lemma retained_left i j k : retained (i, j) -> reaches k j -> retained (i, k).
Proof. by move=> + /predU1P[-> // | kj]; rewrite /retained /position_in; case: (space_of S) => //=; apply: related_trans. Qed.

End Poset.

Local Open Scope ring_scope.

Section Action.
Variables (F : fieldType) (n : nat) (S : setting).
Implicit Types (g : group) (A C G H M : 'M[F]_n) (i j k : 'I_n) (p e : cell n).
Local Notation patterned := (supported (@reaches n S)).

Lemma patternedP G : patterned G <-> forall i j, i != j -> ~~ related S i j -> G i j = 0.
Proof. by rewrite supportedP; split=> zero i j => [neq out | /norP[]]; apply: zero; rewrite negb_or neq. Qed.

Lemma patterned_upper G : patterned G -> upper G.
Proof.
move=> pG i j; apply: contraTeq => /pG/predU1P[-> | /related_lt/ltnW]; first by rewrite ltnn.
by rewrite -leqNgt.
Qed.

Lemma group_patterned g G : in_group S g G -> patterned G.
Proof. by case=> /patternedP. Qed.

Lemma group_upper g G : in_group S g G -> upper G.
Proof. by move/group_patterned/patterned_upper. Qed.

Lemma group_unit g G : in_group S g G -> G \in unitmx.
Proof. by case. Qed.

Lemma group_diagonal g G i : in_group S g G -> G i i != 0.
Proof. by move=> gG; apply/(upper_unitP (group_upper gG))/(group_unit gG). Qed.

Lemma in_groupB G : patterned G -> (forall i, G i i != 0) -> in_group S GroupB G.
Proof. by move=> pG nz; split=> //; [apply/patternedP | apply/(upper_unitP (patterned_upper pG))]. Qed.

Lemma in_groupU G : patterned G -> (forall i, G i i = 1) -> in_group S GroupU G.
Proof. by move=> pG one; have [i|] := in_groupB pG; rewrite ?one ?oner_neq0. Qed.

Lemma group1 g : in_group S g (1%:M : 'M[F]_n).
Proof.
have off i j : i != j -> (1%:M : 'M[F]_n) i j = 0 by rewrite mxE => /negPf->.
by split=> [i j /off | |]; rewrite ?unitmx1 //; case: g => // i; rewrite mxE eqxx.
Qed.

Let equal_trans : transitive (eq_op : rel 'I_n).
Proof. by move=> j i k /eqP->. Qed.

Lemma group_mul g G H : in_group S g G -> in_group S g H -> in_group S g (G *m H).
Proof.
move=> gG gH; have uG := group_upper gG; have uH := group_upper gH.
case: gG gH => /patternedP pG iG dG [/patternedP pH iH dH]; split; last 1 first.
- case: g dG dH => // [dG dH i | /supportedP dG /supportedP dH]; first by rewrite upper_diagonal // dG dH mulr1.
  exact/supportedP/supported_mul.
- exact/patternedP/(supported_mul (@reaches_trans n S)).
- by rewrite unitmx_mul iG.
Qed.

Lemma group_inv g G : in_group S g G -> in_group S g (invmx G).
Proof.
move=> gG; have uG := group_upper gG; case: gG => /patternedP pG iG dG.
have pV := supported_inv (@reaches_refl n S) (@reaches_trans n S) uG iG pG.
split; [exact/patternedP | by rewrite unitmx_inv | case: g dG => // [dG i | /supportedP dG]].
  by have := upper_diagonal i uG (patterned_upper pV); rewrite mulmxV // dG mul1r mxE eqxx.
exact/supportedP/supported_inv.
Qed.

Lemma projectE A i j : project S A i j = if retained S (i, j) then A i j else 0.
Proof. by rewrite /project /retained; case: (space_of S); rewrite ?mxE. Qed.

Lemma projectP A C : project S A = project S C <-> forall p, retained S p -> A.[p] = C.[p].
Proof.
split=> [/matrixP same [i j] kept | same]; first by have := same i j; rewrite !projectE kept.
by apply/matrixP => i j; rewrite !projectE; case: ifP => // /same.
Qed.

Lemma project_id A : project S (project S A) = project S A.
Proof. by apply/projectP => -[i j]; rewrite projectE => ->. Qed.

Lemma project_mull G A : patterned G -> project S (G *m project S A) = project S (G *m A).
Proof.
move=> pG; apply/projectP => -[i j] kept; rewrite !mxE; apply: eq_bigr => k _ /=.
by case: (eqVneq (G i k) 0) => [-> | /pG ik]; rewrite ?mul0r // projectE (retained_down kept ik).
Qed.

Lemma project_mulr G A : patterned G -> project S (project S A *m G) = project S (A *m G).
Proof.
move=> pG; apply/projectP => -[i j] kept; rewrite !mxE; apply: eq_bigr => k _ /=.
by case: (eqVneq (G k j) 0) => [-> | /pG kj]; rewrite ?mulr0 // projectE (retained_left kept kj).
Qed.

Lemma space_admissible A : in_space S A -> admissible S A.
Proof. by move=> sA p /sA. Qed.

Lemma arc_position_in A p : in_space S A -> A.[p] != 0 -> position_in S p.
Proof. by move=> sA; apply: contraNT => /sA->. Qed.

Lemma project_admissible A : admissible S A -> project S A = A.
Proof.
move=> aA; apply/matrixP => i j; rewrite projectE /retained; case E: (space_of S) => //.
by case: ifPn => // /aA-> //; rewrite E.
Qed.

Lemma conjugate1 A : admissible S A -> conjugate S 1%:M A = A.
Proof. by rewrite /conjugate invmx1 mul1mx mulmx1; apply: project_admissible. Qed.

Lemma conjugate_mul g G H A : in_group S g G -> in_group S g H ->
  conjugate S G (conjugate S H A) = conjugate S (G *m H) A.
Proof.
move=> gG gH; have pG := group_patterned gG; have pV := group_patterned (group_inv gG).
by rewrite /conjugate -project_mulr // project_mull // project_mulr // invmx_mul ?(group_unit gG) ?(group_unit gH) // !mulmxA.
Qed.

Lemma conjugateP g G A C : in_group S g G -> project S C = C ->
  C = conjugate S G A <-> forall p, retained S p -> (G *m A).[p] = (C *m G).[p].
Proof.
move=> gG whole; have pG := group_patterned gG; have pV := group_patterned (group_inv gG); have iG := group_unit gG.
rewrite -projectP /conjugate; split=> [-> | E]; first by rewrite project_mulr // mulmxKV.
by rewrite -project_mulr // E project_mulr // mulmxK.
Qed.

(* Only the entries at positions change. In the nilpotent space, that is because the diagonal is an invariant. *)
Lemma similar_off g A C p : admissible S A -> similar_in S g A C -> ~~ position_in S p -> C.[p] = A.[p].
Proof.
case: p => i j aA [G gG ->] out; rewrite projectE /retained /=; have := aA (i, j) out.
case E: (space_of S) => /=; [move=> off | by rewrite (negPf out) => -> | by rewrite /position_in E in out].
have pA : patterned A by apply/patternedP => k l neq no; apply: (aA (k, l)); rewrite // /position_in E.
have pV := group_patterned (group_inv gG); have pGA := supported_mul (@reaches_trans n S) (group_patterned gG) pA.
case: (eqVneq i j) => [<- | neq].
  have [uG uV] := (group_upper gG, patterned_upper pV).
  rewrite !upper_diagonal //; try exact: patterned_upper.
  by rewrite mulrAC -upper_diagonal // mulmxV ?(group_unit gG) // mxE eqxx mul1r.
by rewrite off //; apply: (patternedP _).1 (supported_mul (@reaches_trans n S) pGA pV) _ _ neq _; rewrite /position_in E in out.
Qed.

Lemma similar_admissible g A C : similar_in S g A C -> admissible S A -> admissible S C.
Proof. by move=> sim aA p out; rewrite (similar_off aA sim out); apply: aA. Qed.

Lemma similar_space g A C : similar_in S g A C -> in_space S A -> in_space S C.
Proof. by move=> sim sA p out; rewrite (similar_off (space_admissible sA) sim out); apply: sA. Qed.

Lemma similar_in_refl g A : admissible S A -> similar_in S g A A.
Proof. by exists 1%:M; [apply: group1 | rewrite conjugate1]. Qed.

Lemma similar_in_sym g A C : admissible S A -> similar_in S g A C -> similar_in S g C A.
Proof.
move=> aA [G gG ->]; have gV := group_inv gG; exists (invmx G) => //.
by rewrite (conjugate_mul _ gV gG) mulVmx ?conjugate1 ?(group_unit gG).
Qed.

Lemma similar_in_trans g A M C : similar_in S g A M -> similar_in S g M C -> similar_in S g A C.
Proof. by case=> G gG -> [H gH ->]; exists (H *m G); [apply: group_mul | apply: conjugate_mul gH gG]. Qed.

Lemma similar_B g A C : similar_in S g A C -> similar_in S GroupB A C.
Proof. by case=> G [? ? _]; exists G. Qed.

Lemma similar_U g A C : g <> GroupD -> similar_in S GroupU A C -> similar_in S g A C.
Proof. by case: g => // _; apply: similar_B. Qed.

(* Conjugates that agree at the positions before e agree at all cells before e. *)
Lemma agree_cells g e A C : admissible S A -> similar_in S g A C -> agree_before_in S e A C ->
  forall p, before p e -> C.[p] = A.[p].
Proof. by move=> aA sim ag p; case: (boolP (position_in S p)) => [/ag | /(similar_off aA sim)]. Qed.

(** The rule `conjugate`. Under U, a scalar does not change a conjugation. *)
Theorem conjugate_rule g G A C : (forall i j, i != j -> ~~ related S i j -> G i j = 0) -> (forall i, G i i != 0) ->
  match g with GroupB => True | GroupU => forall i j, G i i = G j j | GroupD => forall i j, i != j -> G i j = 0 end ->
  (space_of S = Dual -> admissible S C) -> (forall p, retained S p -> (G *m A).[p] = (C *m G).[p]) -> similar_in S g A C.
Proof.
move=> /patternedP pG nz shape aC E; have gG := in_groupB pG nz.
have whole : project S C = C by case D: (space_of S) aC => aC; rewrite ?(project_admissible (aC erefl)) // /project D.
case: g shape => shape; try by exists G; [case: gG | apply/(conjugateP _ gG)].
pose c := if [pick i : 'I_n] is Some i then (G i i)^-1 else 1.
have gU : in_group S GroupU (c *: G).
  apply: in_groupU => [i j | i]; rewrite mxE; first by rewrite mulf_eq0 => /norP[_ /pG].
  by rewrite /c; case: pickP => [j _ | /(_ i) //]; rewrite (shape j i) mulVf.
exists (c *: G) => //; apply/(conjugateP _ gU) => // p /E same.
by rewrite -scalemxAl -scalemxAr mxE same [RHS]mxE.
Qed.

End Action.
