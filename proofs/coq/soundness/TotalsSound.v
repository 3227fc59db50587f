(* TOTALS that pass the last check are the numbers of the specification. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop ssralg finalg.
From mathcomp Require Import zmodp poly matrix mxalgebra ssrnum ssrint rat ssrZ.
From Belitskii Require Import SpecCounts SpecOrbits Commuting Syntax Tally Mean Subject Totals.
From Belitskii Require Import PolynomialSound MeanSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma rational_polynomials (p q : {poly rat}) : horner p =1 horner q -> p = q.
Proof.
move=> same; apply/eqP; rewrite -subr_eq0; apply/negPn/negP => /(@max_poly_roots _ _ [seq k%:R | k <- iota 0 (size (p - q))]).
rewrite size_map size_iota ltnn map_inj_uniq ?iota_uniq => [|k l /eqP]; last by rewrite eqr_nat => /eqP.
by move=> few; suff : false by []; apply: few => //; apply/allP => u _; rewrite /root hornerD hornerN same subrr.
Qed.

Section Coefficients.
Variable x : rat.
Local Notation value := (at_rational x).

Let value_shift k p : value (ncons k Z0 p) = x ^+ k * value p.
Proof. by elim: k => [|k IH]; rewrite ?mul1r // [ncons _ _ _]/= at_shift IH exprS mulrA. Qed.

Lemma at_one_sound items : value (at_one items) = horner (Poly (map value (by_rank items))) x.
Proof.
rewrite horner_Poly; elim: items => // m items IH; rewrite [at_one _]/= at_add (value_shift 2) IH.
by rewrite [RHS]/= addr0 addrC mulrC mulrA.
Qed.

Lemma agrees_sound t d r m v : 1 - x = rational t * x -> x != 0 -> agrees d r m v ->
  from_Z (evaluate (in_t v) t) * x ^+ over_q v * x ^+ d = x ^+ r * value m.
Proof.
have zero p : all (Z.eqb 0) p -> value p = 0 by elim: p => // c p IH /andP[/Z.eqb_spec<- /IH E]; rewrite at_shift E mulr0.
move=> reciprocal nonzero /zero/eqP; rewrite at_add !value_shift (@at_map _ _ (- 1)) => [|c]; last by rewrite mulN1r rational_opp.
rewrite mulN1r mulrN subr_eq0 (at_per_value _ reciprocal) // !exprD => /eqP E.
apply: (mulfI (expf_neq0 (size (in_t v)) nonzero)); rewrite [RHS]mulrA -E [RHS]mulrA [LHS]mulrC; congr (_ * _).
by rewrite -[LHS]mulrA mulrC.
Qed.

End Coefficients.

Section Totals.
Variables (F : finFieldType) (d : nat) (c : 'I_d -> 'I_d -> 'I_d -> Z) (M : mean) (claim : orbit_count).
Local Notation q := (#|F|%:R : rat).
Local Notation in_char := (fun p => N.to_nat p \in [char F]).

Let q_nonzero : q != 0. Proof. by rewrite pnatr_eq0 -lt0n; apply/card_gt0P; exists 0. Qed.

(* The field's characteristic is among those that were compared, or it is like all that no line names. *)
Lemma check_totals_field : passes (check_totals d M claim) ->
  all (fun p => N.to_nat p \notin [char F]) (excluded_primes (subject_of claim)) ->
  exists test scope, [/\ passes (check_numbers d M claim test scope), numbers_where test claim = field_numbers claim F &
                         map (line_where test) M = map (line_where in_char) M].
Proof.
rewrite /check_totals; case: ifP => // _; case G: (check_numbers _ _ _ _ _) => //; case E: (each _ _) => // _ /allP good.
have alike (test : pred N) : {in named_primes M claim, test =1 in_char} ->
    numbers_where test claim = field_numbers claim F /\ map (line_where test) M = map (line_where in_char) M.
  have lines T (s : seq (N * T)) : {in unzip1 s, test =1 in_char} -> [seq l <- s | test l.1] = [seq l <- s | in_char l.1].
    by elim: s => //= l s IH same; rewrite same ?mem_head // IH // => p inside; rewrite same // inE inside orbT.
  move=> same; split; first by rewrite /numbers_where lines // => p inside; rewrite same // mem_undup mem_cat inside.
  have : {in flatten [seq unzip1 (exceptions T) | T <- M], test =1 in_char}.
    by move=> p inside; rewrite same // mem_undup mem_cat inside orbT.
  elim: (M) => //= T Ts IH both; rewrite IH; first rewrite /line_where lines //;
  by move=> p inside; rewrite both // mem_cat inside ?orbT.
case: (boolP (has in_char (named_primes M claim))) => [/hasP[p named char] | /hasPn none]; last first.
  by have [p /none/negPf // | ? ?] := alike xpred0; exists xpred0, String.EmptyString; rewrite G.
have [p' _ | ? ?] := alike (N.eqb p).
  by rewrite (charf_eq char); apply/N.eqb_spec/eqP => [-> | /Nnat.N2Nat.inj].
exists (N.eqb p); eexists; split=> //; apply: (each_ok E); rewrite mem_filter named andbT.
by apply/hasPn => p' /good; apply: contra => /N.eqb_spec<-.
Qed.

Let agrees_field r m v : agrees d r m v -> quantity_value F v * q ^+ r = at_rational q^-1 m * q ^+ d.
Proof.
have := nonzero_share F; rewrite -rational_nat => reciprocal.
move/(agrees_sound reciprocal); rewrite invr_eq0 !exprVn => /(_ q_nonzero) /(canRL (divfK (expf_neq0 d q_nonzero))).
by rewrite /quantity_value => ->; rewrite mulrC -mulrA mulVKf // expf_neq0.
Qed.

Let shares := by_rank (map (line_where in_char) M).

Let mean_shares u : mean_value F u M = horner (Poly (map (at_rational q^-1) shares)) u.
Proof. by rewrite horner_Poly /shares; elim: (M) => //= T Ts ->; rewrite addr0 addrC mulrC mulrA. Qed.

Hypothesis proved : forall u, by_dimension_of claim || (u == q^-1) ->
  mean_value F u M = (\sum_(l : 'rV[F]_d) u ^+ form_rank c l) / q ^+ d.

Let shares_count r : by_dimension_of claim -> at_rational q^-1 (nth [::] shares r) * q ^+ d = (functionals_of_rank c F r)%:R.
Proof.
move=> by_dimension; have : q ^+ d *: Poly (map (at_rational q^-1) shares) = \sum_(l : 'rV[F]_d) 'X^(form_rank c l).
  apply: rational_polynomials => u; rewrite hornerZ -mean_shares proved ?by_dimension // mulrC divfK ?expf_neq0 // horner_sum.
  by apply: eq_bigr => l _; rewrite hornerXn.
move/polyP/(_ r); rewrite coefZ coef_Poly coef_sum mulrC /functionals_of_rank -sum1dep_card natr_sum.
have -> : nth 0 (map (at_rational q^-1) shares) r = at_rational q^-1 (nth [::] shares r) by elim: (shares) r => [|m s IH] [|r] /=.
by move->; rewrite [RHS]big_mkcond; apply: eq_bigr => l _; rewrite coefXn eq_sym; case: eqP.
Qed.

Theorem check_totals_sound : passes (check_totals d M claim) ->
  all (fun p => N.to_nat p \notin [char F]) (excluded_primes (subject_of claim)) -> numbers_right claim F c.
Proof.
move/check_totals_field => /[apply] -[test [scope [+ given items]]]; rewrite /check_numbers given items -/shares.
case: ifP => // /agrees_field total dimensions; split=> [|by_dimension r].
  move: total; rewrite mulr1 at_one_sound -mean_shares proved ?eqxx ?orbT // divfK ?expf_neq0 // /claimed_total => ->.
  rewrite commuting_ranks natr_sum mulr_suml; apply: eq_bigr => l _.
  by rewrite natrX exprB ?unitfE ?rank_leq_row // exprVn mulrC.
have -> : claimed_for claim F r = quantity_value F (dimension_line (field_numbers claim F) r).
  rewrite /claimed_for /dimension_line; case: (filter _ _) => //; by rewrite /quantity_value mul0r.
move: dimensions; rewrite by_dimension -shares_count //; set ranks := _ ++ _; case E: (filter _ ranks) => // _.
case: (boolP (r \in ranks)) => [listed | ].
  by apply: agrees_field; apply/negPn/negP => differs; suff : r \in [::] by []; rewrite -E mem_filter differs.
rewrite mem_cat mem_iota negb_or -leqNgt => /andP[/(nth_default [::])-> absent]; rewrite /dimension_line.
suff -> : [seq l <- dimension_lines (field_numbers claim F) | eqn l.1 r] = [::] by rewrite /quantity_value !mul0r.
by apply/nilP; rewrite /nilp size_filter eqn0Ngt -has_count -(has_map fst (pred1 r)) has_pred1.
Qed.

End Totals.
