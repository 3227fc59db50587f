(* A direct sum can be reduced within its blocks: what removes an arc needs no entry between the two parts. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Action Rules.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Blocks.
Variables (F : fieldType) (n : nat) (S : setting) (part : pred 'I_n).
Implicit Types (A C G X : 'M[F]_n) (e : cell n).

Let together i j := part i == part j.
Let together_refl : reflexive together. Proof. by move=> i; apply: eqxx. Qed.
Let together_trans : transitive together. Proof. by move=> j i k; rewrite /together => /eqP->. Qed.

Lemma direct_sumP A : direct_sum part A <-> forall i j, A i j != 0 -> part i == part j.
Proof. by symmetry; apply: supportedP. Qed.

Let blocks X := \matrix_(i, j) if together i j then X i j else 0.

Let bracket_blocks X A i j : direct_sum part A ->
  bracket (blocks X) A i j = if together i j then bracket X A i j else 0.
Proof.
move=> dA; have -> : (if together i j then bracket X A i j else 0) = bracket ((together i j)%:R *: X) A i j.
  by rewrite /bracket -scalemxAl -scalemxAr -scalerBr [RHS]mxE mulr_natl mulrb.
rewrite !subE !mxE; congr (_ - _); apply: eq_bigr => k _; rewrite !mxE mulr_natl mulrb /together.
  by case: (eqVneq (part k) (part j)) => [-> // | /dA->]; rewrite !mulr0.
by case: (eqVneq (part i) (part k)) => [-> // | /dA->]; rewrite !mul0r.
Qed.

Lemma remove_within A e : admissible S A -> direct_sum part A -> position_in S e -> A.[e] != 0 -> removable_in S A e ->
  exists C, [/\ similar_in S GroupU A C, agree_before_in S e A C, C.[e] = 0 & direct_sum part C].
Proof.
move=> aA dA pe nze [X [rX zB nzB]]; have /direct_sumP tA := dA; pose t := - A.[e] / (bracket X A).[e].
have rY : supported (related S) (blocks X) by move=> i j; rewrite mxE; case: ifP => [_ /rX | _]; rewrite ?eqxx.
have [|sim ag val] := @remove_rule_in _ _ S A e _ t aA rY.
  by move=> p pp lt; rewrite bracket_blocks // zB // if_same.
eexists; split; [exact: sim | exact: ag | by rewrite val // bracket_blocks // /together tA // divfK // subrr |].
have gU := group_shift t rY; have tU : supported together (1%:M + t *: blocks X).
  by apply: supported_shift => // i j; rewrite mxE; case: ifP; rewrite ?eqxx.
have tV := supported_inv together_refl together_trans (group_upper gU) (group_unit gU) tU.
have /supportedP zero := supported_mul together_trans (supported_mul together_trans tU tA) tV.
by move=> i j apart; rewrite projectE zero ?if_same.
Qed.

End Blocks.
