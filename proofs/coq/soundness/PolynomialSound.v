(* Each operation on polynomials commutes with evaluation. No proof needs the normal form to be unique. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop ssralg ssrint ssrZ zify.
From Belitskii Require Import Spec Syntax Polynomial.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma locate_ok T ls (r : checked T) x : locate ls r = Ok x -> r = Ok x.
Proof. by case: r => // y [->]. Qed.

Lemma each_ok (A : eqType) B (f : A -> checked B) s t : each f s = Ok t -> forall x, x \in s -> passes (f x).
Proof.
elim: s t => //= y s IH t; case E: (f y) => //; case: (each f s) IH => // t' /(_ t' erefl) IH _ x.
by case/predU1P=> [-> | /IH //]; rewrite E.
Qed.

Lemma limited_ok p q : limited p = Ok q -> q = p.
Proof. by rewrite /limited; case: ifP => // _ [->]. Qed.

Lemma read_ok names p q : read names p = Ok q -> within names p /\ q = expand p.
Proof. by rewrite /read; case: ifP => // _ /limited_ok. Qed.

Section Evaluation.
Variables (F : fieldType) (v : name -> F).

Definition scalar (c : Z) : F := (int_of_Z c)%:~R.
Definition eval_term (t : seq name * Z) := scalar t.2 * \prod_(x <- t.1) v x.
Definition eval (p : poly) := \sum_(t <- p) eval_term t.

Lemma scalar_add a b : scalar (Z.add a b) = scalar a + scalar b.
Proof. by rewrite /scalar -intrD; congr (_ *~ _); lia. Qed.

Lemma scalar_mul a b : scalar (Z.mul a b) = scalar a * scalar b.
Proof. by rewrite /scalar -intrM; congr (_ *~ _); lia. Qed.

Lemma scalar_opp a : scalar (Z.opp a) = - scalar a.
Proof. by rewrite /scalar -mulrNz; congr (_ *~ _); lia. Qed.

Lemma scalar_of_N k : scalar (Z.of_N k) = (N.to_nat k)%:R.
Proof. by rewrite /scalar pmulrn; congr (_ *~ _); lia. Qed.

Lemma scalar1 : scalar (Zpos xH) = 1.
Proof. by []. Qed.

Lemma prod_merge s t : \prod_(x <- merge leq s t) v x = \prod_(x <- s) v x * \prod_(x <- t) v x.
Proof. by rewrite (perm_big _ (permEl (perm_merge _ _ _))) big_cat. Qed.

Lemma eval_nil : eval [::] = 0.
Proof. exact: big_nil. Qed.

Lemma eval_cons t p : eval (t :: p) = eval_term t + eval p.
Proof. exact: big_cons. Qed.

Lemma eval_cat p q : eval (p ++ q) = eval p + eval q.
Proof. exact: big_cat. Qed.

Lemma eval_add_term t p : eval (add_term t p) = eval_term t + eval p.
Proof.
have push m c q : eval (if Z.eqb c Z0 then q else (m, c) :: q) = eval_term (m, c) + eval q.
  by case: Z.eqb_spec => [-> | _]; rewrite ?eval_cons // /eval_term mul0r add0r.
rewrite /add_term; case: p => [|u p]; first by rewrite push.
case: eqP => [E | _]; rewrite push //.
by rewrite eval_cons /eval_term /= scalar_add mulrDl E addrA.
Qed.

Lemma eval_normalize p : eval (normalize p) = eval p.
Proof.
rewrite /normalize; set s := sort _ p; have <- : eval s = eval p by apply/perm_big/permEl/perm_sort.
by elim: s => // t s IH; rewrite [foldr _ _ _]/= eval_add_term IH eval_cons.
Qed.

Lemma eval_one : eval one = 1.
Proof. by rewrite /eval big_seq1 /eval_term big_nil mulr1. Qed.

Lemma eval_negate p : eval (negate p) = - eval p.
Proof. by rewrite /eval big_map -sumrN; apply: eq_bigr => t _; rewrite /eval_term scalar_opp mulNr. Qed.

Lemma eval_multiply p q : eval (multiply p q) = eval p * eval q.
Proof.
rewrite /eval big_allpairs_dep mulr_suml; apply: eq_bigr => t _; rewrite mulr_sumr; apply: eq_bigr => u _.
by rewrite /eval_term scalar_mul prod_merge mulrACA.
Qed.

Lemma eval_times_factor f t : eval_term (times_factor f t) = factor_value v f * eval_term t.
Proof.
case: f => [k | x | x k]; rewrite /eval_term /times_factor /factor_value.
- by rewrite scalar_mul scalar_of_N mulrA.
- by rewrite prod_merge big_seq1 mulrCA.
- by rewrite prod_merge big_nseq iter_mulr_1 mulrCA.
Qed.

Lemma eval_expand p : eval (expand p) = value v p.
Proof.
have factors c fs : eval_term (foldr times_factor ([::], c) fs) = \prod_(f <- fs) factor_value v f * scalar c.
  elim: fs => [|f fs IH]; first by rewrite /eval_term !big_nil mulrC.
  by rewrite [foldr _ _ _]/= eval_times_factor IH big_cons mulrA.
rewrite eval_normalize /eval big_map; apply: eq_bigr => -[] fs _; rewrite /= factors ?mulr1 //.
by rewrite (scalar_opp (Zpos xH)) mulrN1.
Qed.

Lemma eval_times p q r : times p q = Ok r -> eval r = eval p * eval q.
Proof. by rewrite /times; case: ifP => // _ /limited_ok->; rewrite eval_normalize eval_multiply. Qed.

End Evaluation.

Lemma value_within (F : fieldType) (v w : name -> F) names p :
  within names p -> {in names, v =1 w} -> value v p = value w p.
Proof.
move=> /allP inside same; apply: eq_big_seq => m /inside /allP factors.
suff : \prod_(f <- (monomial_code m).2) factor_value v f = \prod_(f <- (monomial_code m).2) factor_value w f.
  by case: m {factors} => fs /= ->.
by apply: eq_big_seq => f /factors; case: f => [k | x | x k] //= /same->.
Qed.
