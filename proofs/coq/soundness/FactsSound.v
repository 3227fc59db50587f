(* What is known zero is zero, what is known nonzero is not, and an accepted identity refutes the facts. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssralg.
From Belitskii Require Import Spec Syntax Polynomial Facts PolynomialSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Facts.
Variables (F : fieldType) (v : name -> F) (R : algebra).
Hypothesis R_faithful : faithful v R.

Definition true_facts (facts : seq fact) := all (fun f : fact => (eval v f.2 == 0) == f.1) facts.

Lemma true_conditions cs : true_facts (map (fact_of R) cs) = all (holds v) cs.
Proof. by rewrite /true_facts all_map; apply: eq_all => -[] p; rewrite /= R_faithful.1 eval_expand; case: (_ == 0). Qed.

Lemma true_branch facts p : true_facts facts -> true_facts ((true, p) :: facts) \/ true_facts ((false, p) :: facts).
Proof. by move=> /= ->; case: (_ == 0); [left | right]. Qed.

Lemma is_fact_sound facts zero p : true_facts facts -> is_fact R facts zero p -> (eval v p == 0) = zero.
Proof.
elim: facts => //= f facts IH /andP[/eqP valid /IH later] /orP[/andP[/eqbP<- /orP[] /same_poly_eq E] | //]; rewrite -valid E //.
by rewrite R_faithful.1 eval_negate oppr_eq0.
Qed.

Lemma known_zero_sound facts p : true_facts facts -> known_zero R facts p -> eval v p = 0.
Proof. by move=> valid; case: p => [_ | t p /(is_fact_sound valid)/eqP //]; apply: eval_nil. Qed.

Lemma known_nonzero_sound facts p : true_facts facts -> known_nonzero R facts p -> eval v p != 0.
Proof. by move=> valid /orP[/R_faithful.2 | /(is_fact_sound valid)->]. Qed.

Lemma left_side_sound facts hs p q : true_facts facts -> left_side R facts p hs = Ok q -> eval v p != 0 -> eval v q != 0.
Proof.
move=> valid; elim: hs p => [|h hs IH] p /=; first by case=> ->.
case: (read R h) => // r; case: ifP => // /(known_nonzero_sound valid) nzr.
by case E: (times R p r) => [pr|] // /IH + nzp; apply; rewrite (eval_times R_faithful E) mulf_neq0.
Qed.

Lemma right_side_sound facts pairs p q : true_facts facts -> right_side R facts p pairs = Ok q -> eval v q = eval v p.
Proof.
move=> valid; elim: pairs p => [|[c g] pairs IH] p /=; first by case=> ->.
case: (read R c) => // c'; case: (read R g) => // g'; case: ifP => // /(known_zero_sound valid) zg.
case E: (times R c' g') => [cg|] //; case L: (reduced _ _) => [sum|] // /IH->.
by rewrite (eval_reduced R_faithful L) eval_cat (eval_times R_faithful E) zg mulr0 add0r.
Qed.

Lemma absurd_sound facts i u : absurd R facts i = Ok u -> ~~ true_facts facts.
Proof.
rewrite /absurd; case L: (left_side _ _ _ _) => [lhs|] //; case E: (right_side _ _ _ _) => [rhs|] //.
case: ifP => // /same_poly_eq same _; apply/negP => valid; have := left_side_sound valid L.
by rewrite same (right_side_sound valid E) eval_nil eval_one oner_neq0 eqxx => /(_ isT).
Qed.

Lemma derive_sound facts c i f : derive R facts c i = Ok f -> true_facts facts -> true_facts (f :: facts).
Proof.
rewrite /derive; case: (condition_code c) => zero p; case: (read R p) => // q.
case E: (absurd _ _ _) => // -[<-] valid; have := absurd_sound E.
by rewrite /= valid; case: (zero); case: (_ == 0).
Qed.

Lemma lemmas_sound S (o : oracle line S) position room facts ls facts' rest :
  lemmas R o position room facts ls = Ok (facts', rest) -> true_facts facts -> true_facts facts'.
Proof.
elim: room facts ls => [|room IH] facts ls /=; case: (rule_at _ _) => [[? | ? | c i | ? | ? | ? | ? |] |] //;
  try by move=> E; injection E => _ <-.
by case D: (derive _ _ _ _) => [f|] //= /IH + valid; apply; apply: derive_sound D valid.
Qed.

End Facts.
