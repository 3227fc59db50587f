(* Reducing modulo p and the modulus changes no value, in any field of that characteristic and at any root. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div bigop ssralg zify.
From Belitskii Require Import Spec SpecMatrices Polynomial Quotient PolynomialSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma residue_congruent p c : exists q, residue p c = Z.add c (Z.mul (Z.of_N p) q).
Proof.
rewrite /residue; have := N.div_mod' (Z.abs_N c) p; move: (N.div _ _) (N.modulo _ _) => q r E.
case: Z.ltb_spec => sign /=; last by exists (Z.opp (Z.of_N q)); lia.
by case: Z.eqb_spec => zero /=; [exists (Z.of_N q) | exists (Z.succ (Z.of_N q))]; lia.
Qed.

Lemma residue_multiple p c : N.to_nat p %| N.to_nat (Z.abs_N c) -> residue p c = Z0.
Proof.
case/dvdnP=> q E; rewrite /residue (_ : Z.abs_N c = N.mul (N.of_nat q) p); last by lia.
case: (N.eq_dec p 0) => [-> | ?]; first by rewrite N.mul_0_r /= andbF.
by rewrite -(N.mod_unique (N.mul (N.of_nat q) p) p (N.of_nat q) 0) /= ?andbF //; lia.
Qed.

Local Open Scope ring_scope.

Section Quotient.
Variables (F : fieldType) (v : name -> F) (p : N).
Hypothesis char_p : has_characteristic F p.

Lemma scalar_residue c : scalar F (residue p c) = scalar F c.
Proof.
have [q ->] := residue_congruent p c; have /eqP zero : (N.to_nat p)%:R == 0 :> F by rewrite char_p.
by rewrite scalar_add scalar_mul scalar_of_N zero mul0r addr0.
Qed.

Lemma eval_modular q : eval v (modular p q) = eval v q.
Proof.
rewrite /modular -(eval_normalize v q); elim: (normalize q) => //= t s IH.
rewrite eval_cons -IH /eval_term -scalar_residue /push.
by case: Z.eqb_spec => [-> | _]; rewrite ?eval_cons // mul0r add0r.
Qed.

Lemma nonzero_number_sound q : nonzero_number p q -> eval v q != 0.
Proof.
case: q => [|[[|//] c] [|//]] //=; rewrite /eval big_seq1 /eval_term big_nil mulr1 /=; apply: contra => zero.
rewrite residue_multiple // -char_p -scalar_of_N.
by have [-> | ->] : Z.of_N (Z.abs_N c) = c \/ Z.of_N (Z.abs_N c) = Z.opp c; rewrite ?scalar_opp ?oppr_eq0 //; lia.
Qed.

Lemma eval_lower z k tail d q : eval v tail = v z ^+ k -> eval v (lower p z k tail d q) = eval v q.
Proof.
move=> root; elim: d q => // d IH q; cbn [lower]; case: ifP => // high; rewrite IH eval_modular.
elim: q => // t q {}IH; cbn [foldr]; case: eqnP => [degree | _]; rewrite ?eval_add_multiple !eval_cons IH //.
have names s u : times_names s u = merge leq s u by case: s.
rewrite root /eval_term names prod_merge big_nseq iter_mulr_1 -mulrA; congr (_ * _ + _).
rewrite mulrAC -exprD subnK // -degree big_filter [RHS](bigID (eqn z)) /=; congr (_ * _).
by rewrite (eq_bigr (fun=> v z)) ?big_const_seq ?iter_mulr_1 // => x /eqnP->.
Qed.

Theorem quotient_faithful m cofactor names : value v m = 0 -> faithful v (quotient p m cofactor names).
Proof.
move=> root; have same q : eval v (reduce (quotient p m cofactor names) q) = eval v q.
  rewrite /quotient /=; move: (head _ _) (size _) => z [|k]; rewrite /remainder ?eval_lower ?eval_modular //.
  by rewrite eval_cons eval_negate eval_modular eval_expand root subr0 /eval_term big_nseq iter_mulr_1 mul1r.
split=> // q /orP[] /nonzero_number_sound //.
by rewrite [eval _ _]same eval_multiply mulf_eq0 => /norP[].
Qed.

End Quotient.
