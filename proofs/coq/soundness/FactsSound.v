(* What is known zero is zero, what is known nonzero is not, and an accepted identity refutes the facts. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop ssralg ssrZ.
From Belitskii Require Import Spec Syntax Polynomial Facts PolynomialSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Facts.
Variables (F : fieldType) (v : name -> F).
Hypothesis nonzero : forall x, v x != 0.

Definition true_facts (facts : seq fact) := all (fun f : fact => (eval v f.2 == 0) == f.1) facts.

Lemma true_conditions cs : true_facts (map fact_of cs) = all (holds v) cs.
Proof. by rewrite /true_facts all_map; apply: eq_all => -[] p; rewrite /= eval_expand; case: (_ == 0). Qed.

Lemma true_branch facts p : true_facts facts -> true_facts ((true, p) :: facts) \/ true_facts ((false, p) :: facts).
Proof. by move=> /= ->; case: (_ == 0); [left | right]. Qed.

Lemma is_fact_sound facts zero p : true_facts facts -> is_fact facts zero p -> (eval v p == 0) = zero.
Proof.
move=> /allP valid /hasP[f /valid/eqP + /orP[] /eqP E]; rewrite E //=.
by rewrite eval_negate oppr_eq0.
Qed.

Lemma known_zero_sound facts p : true_facts facts -> known_zero facts p -> eval v p = 0.
Proof. by move=> valid; case: p => [_ | t p /(is_fact_sound valid)/eqP //]; apply: eval_nil. Qed.

Lemma known_nonzero_sound facts p : true_facts facts -> known_nonzero facts p -> eval v p != 0.
Proof.
move=> valid /orP[| /(is_fact_sound valid)-> //]; case: p => [|[m c] []] //= unit.
rewrite /eval big_seq1 mulf_neq0 //=; last by rewrite prodf_seq_neq0; apply/allP => x _; apply: nonzero.
by case: c unit => // -[] // _; rewrite ?(scalar_opp _ (Zpos xH)) ?oppr_eq0 scalar1 oner_neq0.
Qed.

Lemma left_side_sound names facts hs p q : true_facts facts -> left_side names facts p hs = Ok q ->
  eval v p != 0 -> eval v q != 0.
Proof.
move=> valid; elim: hs p => [|h hs IH] p /=; first by case=> ->.
case: (read names h) => // r; case: ifP => // /(known_nonzero_sound valid) nzr.
by case E: (times p r) => [pr|] // /IH + nzp; apply; rewrite (eval_times v E) mulf_neq0.
Qed.

Lemma right_side_sound names facts pairs p q : true_facts facts -> right_side names facts p pairs = Ok q ->
  eval v q = eval v p.
Proof.
move=> valid; elim: pairs p => [|[c g] pairs IH] p /=; first by case=> ->.
case: (read names c) => // c'; case: (read names g) => // g'; case: ifP => // /(known_zero_sound valid) zg.
case E: (times c' g') => [cg|] //; case L: (limited _) => [sum|] // /IH->.
by rewrite (limited_ok L) eval_normalize eval_cat (eval_times v E) zg mulr0 add0r.
Qed.

Lemma absurd_sound names facts i u : absurd names facts i = Ok u -> ~~ true_facts facts.
Proof.
rewrite /absurd; case L: (left_side _ _ _ _) => [lhs|] //; case R: (right_side _ _ _ _) => [rhs|] //.
case: eqP => // E _; apply/negP => valid; have := left_side_sound valid L.
by rewrite E (right_side_sound valid R) eval_nil eval_one oner_neq0 eqxx => /(_ isT).
Qed.

Lemma derive_sound names facts c i f : derive names facts c i = Ok f -> true_facts facts -> true_facts (f :: facts).
Proof.
rewrite /derive; case: (condition_code c) => zero p; case: (read names p) => // q.
case E: (absurd _ _ _) => // -[<-] valid; have := absurd_sound E.
by rewrite /= valid; case: (zero); case: (_ == 0).
Qed.

End Facts.
