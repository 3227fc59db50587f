(* Each operation on polynomials commutes with evaluation. No proof needs the normal form to be unique. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop ssralg ssrint ssrZ zify.
From Belitskii Require Import Spec Syntax Polynomial.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma locate_ok S T (ls : S) (r : checked T) x : locate ls r = Ok x -> r = Ok x.
Proof. by case: r => // y [->]. Qed.

Lemma each_ok (A : eqType) B (f : A -> checked B) s t : each f s = Ok t -> forall x, x \in s -> passes (f x).
Proof.
elim: s t => //= y s IH t; case E: (f y) => //; case: (each f s) IH => // t' /(_ t' erefl) IH _ x.
by case/predU1P=> [-> | /IH //]; rewrite E.
Qed.

Lemma reduced_ok R p q : reduced R p = Ok q -> q = reduce R p.
Proof. by rewrite /reduced /limited; case: ifP => // _ [->]. Qed.

Lemma read_ok R p q : read R p = Ok q -> within (has_name R) p /\ q = reduce R (expand p).
Proof. by rewrite /read; case: ifP => // _ /reduced_ok. Qed.

Lemma same_names_eq s t : same_names s t -> s = t.
Proof. by elim: s t => [|x s IH] [|y t] //= /andP[/eqnP-> /IH->]. Qed.

Lemma same_poly_eq p q : same_poly p q -> p = q.
Proof. by elim: p q => [|[m c] p IH] [|[m' c'] q] //= /and3P[/same_names_eq-> /Z.eqb_spec-> /IH->]. Qed.

Lemma perm_arrange (T : eqType) (le : rel T) s : perm_eq (arrange le s) s.
Proof.
case: s => [|x [|y [|z s]]] //; last by rewrite /arrange perm_sort.
by rewrite /arrange; case: ifP => // _; rewrite (perm_catC [:: y] [:: x]).
Qed.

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
have pushed m c q : eval (push m c q) = eval_term (m, c) + eval q.
  by rewrite /push; case: Z.eqb_spec => [-> | _]; rewrite ?eval_cons // /eval_term mul0r add0r.
rewrite /add_term; case: p => [|u p]; first by rewrite pushed.
case: ifP => [/same_names_eq E | _]; rewrite pushed //.
by rewrite eval_cons /eval_term /= scalar_add mulrDl E addrA.
Qed.

Lemma eval_normalize p : eval (normalize p) = eval p.
Proof.
rewrite /normalize; set s := arrange _ p; have <- : eval s = eval p by apply/perm_big/perm_arrange.
by elim: s => // t s IH; rewrite [collect _]/= eval_add_term IH eval_cons.
Qed.

Lemma eval_one : eval one = 1.
Proof. by rewrite /eval big_seq1 /eval_term big_nil mulr1. Qed.

Lemma eval_negate p : eval (negate p) = - eval p.
Proof.
elim: p => [|t p IH]; first by rewrite eval_nil oppr0.
by rewrite [negate _]/= !eval_cons IH opprD /eval_term scalar_opp mulNr.
Qed.

Lemma eval_add_multiple t q sum : eval (add_multiple t q sum) = eval_term t * eval q + eval sum.
Proof.
elim: q sum => [|u q IH] sum; first by rewrite eval_nil mulr0 add0r.
rewrite [add_multiple _ _ _]/= IH !eval_cons mulrDr addrCA addrA; congr (_ + _ + _).
have names : times_names t.1 u.1 = merge leq t.1 u.1 by case: (t.1).
by rewrite /eval_term scalar_mul names prod_merge mulrACA.
Qed.

Lemma eval_multiply p q : eval (multiply p q) = eval p * eval q.
Proof.
elim: p => [|t p IH]; first by rewrite eval_nil mul0r.
by rewrite [multiply _ _]/= eval_add_multiple IH eval_cons mulrDl.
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
rewrite /eval big_map; apply: eq_bigr => -[] fs _; rewrite /= factors ?mulr1 //.
by rewrite (scalar_opp (Zpos xH)) mulrN1.
Qed.

(* All that the rules need to know about an algebra, at the values v. *)
Definition faithful (R : algebra) :=
  (forall p, eval (reduce R p) = eval p) /\ (forall p, plainly_nonzero R p -> eval p != 0).

Lemma integers_faithful names : (forall x, v x != 0) -> faithful (integers names).
Proof.
move=> nonzero; split=> [|[|[m c] []] //= unit]; first exact: eval_normalize.
rewrite /eval big_seq1 mulf_neq0 //=; last by rewrite prodf_seq_neq0; apply/allP => x _; apply: nonzero.
by case: c unit => // -[] // _; rewrite ?(scalar_opp (Zpos xH)) ?oppr_eq0 scalar1 oner_neq0.
Qed.

Variable R : algebra.
Hypothesis R_faithful : faithful R.

Lemma eval_reduced p q : reduced R p = Ok q -> eval q = eval p.
Proof. by move/reduced_ok->; apply: R_faithful.1. Qed.

Lemma eval_read p q : read R p = Ok q -> eval q = value v p.
Proof. by case/read_ok=> _ ->; rewrite R_faithful.1 eval_expand. Qed.

Lemma eval_times p q r : times R p q = Ok r -> eval r = eval p * eval q.
Proof. by rewrite /times; case: ifP => // _ /eval_reduced->; rewrite eval_multiply. Qed.

End Evaluation.

Lemma value_within (F : fieldType) (v w : name -> F) (names : pred name) p :
  within names p -> (forall x, names x -> v x = w x) -> value v p = value w p.
Proof.
move=> /allP inside same; apply: eq_big_seq => m /inside /allP factors.
suff : \prod_(f <- (monomial_code m).2) factor_value v f = \prod_(f <- (monomial_code m).2) factor_value w f.
  by case: m {factors} => fs /= ->.
by apply: eq_big_seq => f /factors; case: f => [k | x | x k] //= /same->.
Qed.
