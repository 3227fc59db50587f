(* The arithmetic on coefficients is that of their values, wherever no denominator vanishes. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop ssralg.
From Belitskii Require Import Spec Syntax Polynomial Facts Coefficient PolynomialSound FactsSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma same_coefficient_eq x y : same_coefficient x y -> x = y.
Proof. by case: x y => [j | n d] [k | n' d'] //= => [/Z.eqb_spec-> | /andP[/same_poly_eq-> /same_poly_eq->]]. Qed.

Lemma eval_within (F : fieldType) (v w : name -> F) (names : pred name) p :
  {in names, v =1 w} -> poly_within names p -> eval v p = eval w p.
Proof.
move=> same; elim: p => [|t p IH /andP[/allP inside /IH later]]; rewrite ?eval_nil // !eval_cons later.
by congr (_ * _ + _); apply: eq_big_seq => x /inside/same.
Qed.

Section Coefficients.
Variables (F : fieldType) (v : name -> F).
Local Notation eval := (eval v).

Definition defined (x : coefficient) := eval (bottom x) != 0.
Definition worth (x : coefficient) := eval (top x) / eval (bottom x).

(* As a pair, so that one can rewrite with it. *)
Definition denotes (x : coefficient) (c : F) := (defined x * (worth x = c))%type.

Lemma eval_constant k : eval [:: ([::], k)] = scalar F k.
Proof. by rewrite eval_cons eval_nil /eval_term big_nil mulr1 addr0. Qed.

Lemma whole_sound k : denotes (Whole k) (scalar F k).
Proof.
rewrite /denotes /defined /worth /= eval_one oner_neq0 divr1 /push; split=> //.
by case: Z.eqb_spec => [-> | _]; rewrite ?eval_nil ?eval_constant.
Qed.

Lemma ratio_sound n d : eval d != 0 -> denotes (ratio n d) (eval n / eval d).
Proof.
move=> nonzero; case: n => [|[[|? ?] k] [|? ?]] //=; first by rewrite eval_nil mul0r; apply: (whole_sound Z0).
by case: ifP => // /same_poly_eq->; rewrite eval_one divr1 eval_constant; apply: whole_sound.
Qed.

Lemma cancelled_sound n d : eval d != 0 -> denotes (cancelled n d) (eval n / eval d).
Proof.
move=> nonzero; rewrite /cancelled; case: ifP => _; first exact: ratio_sound.
move: (common_term n d) => g; move: (divided g n) (divided g d) => n' d'.
case: andP => [[/same_poly_eq<- /same_poly_eq E] | _]; last exact: ratio_sound.
move: nonzero; rewrite -E !eval_normalize !eval_multiply mulf_eq0 => /norP[common lower].
by rewrite -mulf_div divff // mul1r; apply: ratio_sound.
Qed.

Lemma eval_product p q : eval (product p q) = eval p * eval q.
Proof. by rewrite eval_normalize eval_multiply. Qed.

Lemma mul_sound x y : defined x -> defined y -> denotes (mul x y) (worth x * worth y).
Proof.
move=> dx dy; have : denotes (cancelled (product (top x) (top y)) (product (bottom x) (bottom y))) (worth x * worth y).
  by rewrite mulf_div -!eval_product; apply: cancelled_sound; rewrite eval_product mulf_neq0.
by case: x y {dx dy} => // j [] // k _; rewrite !whole_sound -scalar_mul; apply: whole_sound.
Qed.

Lemma plus_sound x y : defined x -> defined y -> denotes (plus x y) (worth x + worth y).
Proof.
move=> dx dy; pose n := normalize (multiply (top x) (bottom y) ++ multiply (top y) (bottom x)).
have : denotes (cancelled n (product (bottom x) (bottom y))) (worth x + worth y).
  rewrite addf_div // -(eval_product (bottom x)) -!eval_multiply -eval_cat -(eval_normalize v (_ ++ _)).
  by apply: cancelled_sound; rewrite eval_product mulf_neq0.
by case: x y {dx dy} @n => // j [] // k ? _; rewrite !whole_sound -scalar_add; apply: whole_sound.
Qed.

Lemma minus_one : denotes (Whole (Zneg xH)) (- 1).
Proof. by have := whole_sound (Zneg xH); rewrite (scalar_opp F (Zpos xH)). Qed.

Lemma minus_sound x : defined x -> denotes (minus x) (- worth x).
Proof. by move/mul_sound/(_ minus_one.1); rewrite minus_one.2 mulrN1. Qed.

Lemma over_sound x y : defined x -> defined y -> worth y != 0 -> denotes (over x y) (worth x / worth y).
Proof.
move=> dx dy nonzero; rewrite /over; case: ifP => [sign | _].
  suff -> : (worth y)^-1 = worth y by apply: mul_sound.
  by case: y sign {dy nonzero} => // k /orP[] /Z.eqb_spec->; rewrite ?minus_one.2 ?invrN1 // whole_sound invr1.
by rewrite invf_div; apply: (@mul_sound x (Ratio _ _)) => //; move: nonzero; rewrite mulf_eq0 => /norP[].
Qed.

Lemma is_zero_sound x : is_zero x -> worth x = 0.
Proof. by case: x => // k /Z.eqb_spec->; rewrite whole_sound. Qed.

Variables (R : algebra) (facts : seq fact).
Hypotheses (exact : faithful v R) (valid : true_facts v facts).

Lemma read_written_sound w n d : read_written R facts w = Ok (n, d) -> eval d != 0.
Proof.
rewrite /read_written; case: (read R w.1) => // n'; case: (if w.2 is Some _ then _ else _) => // d'.
by case: ifP => // /(known_nonzero_sound exact valid) nonzero [_ <-].
Qed.

Lemma read_factor_sound m x : read_factor R facts m = Ok x -> defined x && (worth x != 0).
Proof.
case: m => [[<-] | [<-] | w] /=; [by rewrite !whole_sound oner_neq0 | by rewrite !minus_one oppr_eq0 oner_neq0 |].
case E: (read_written _ _ _) => [[n d]|] //; case: ifP => // /(known_nonzero_sound exact valid) upper [<-].
by have lower := read_written_sound E; rewrite !(ratio_sound n lower) mulf_neq0 ?invr_eq0.
Qed.

End Coefficients.

Lemma worth_within (F : fieldType) (v w : name -> F) (names : pred name) x :
  {in names, v =1 w} -> coefficient_within names x -> (defined v x = defined w x) * (worth v x = worth w x).
Proof.
move=> same; case: x => [k _ | n d /andP[upper lower]]; first by rewrite !whole_sound.
by rewrite /defined /worth /= !(eval_within same).
Qed.
