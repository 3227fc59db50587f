(* The arithmetic on totals is that of their values, over each finite field. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg finalg zify.
From Belitskii Require Import SpecCounts Syntax Tally.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma evaluate_add p q t : evaluate (add_coefficients p q) t = Z.add (evaluate p t) (evaluate q t).
Proof. by elim: p q => [|a p IH] [|b q] //=; rewrite ?IH; lia. Qed.

Lemma evaluate_multiply p q t : evaluate (multiply_coefficients p q) t = Z.mul (evaluate p t) (evaluate q t).
Proof.
have scaled a : evaluate [seq Z.mul a b | b <- q] t = Z.mul a (evaluate q t) by elim: q => [|b q /= ->] /=; lia.
by elim: p => //= a p IH; rewrite evaluate_add scaled /= IH; lia.
Qed.

Lemma evaluate_single c k t : evaluate (single c k) (Z.of_nat t) = Z.mul c (Z.of_nat (t ^ k)).
Proof. by elim: k => [|k /= ->]; rewrite ?expn0 ?expnS; [rewrite /=; lia | move: (t ^ k) => power; lia]. Qed.

Lemma line_pointwise (test : pred N) op T U : (forall p q, test p -> test q -> q = p) ->
  line_where test (pointwise op T U) = op (line_where test T) (line_where test U).
Proof.
move=> unique; rewrite [LHS]/line_where /= filter_map -map_comp; set ps := undup _; case E: (filter _ ps) => [|p ?] /=.
  have : count test ps = 0 by rewrite -size_filter [filter _ _]E.
  move/eqP; rewrite eqn0Ngt -has_count (eq_has_r (mem_undup _)) has_map has_cat negb_or !has_count -!eqn0Ngt -!size_filter.
  by rewrite /line_where => /andP[/nilP-> /nilP->].
have : p \in filter test ps by rewrite [filter _ _]E mem_head.
rewrite mem_filter => /andP[tested _]; rewrite /line_where; congr op; congr (head _ (map _ _));
by apply: eq_filter => l; apply/eqP/idP => [-> | /(unique _ _ tested)].
Qed.

Section Values.
Variable F : finFieldType.
Local Notation value := (total_value F).
Local Notation t := #|F|.-1.

Lemma value_pointwise op op' T U : (forall p q z, evaluate (op p q) z = op' (evaluate p z) (evaluate q z)) ->
  value (pointwise op T U) = op' (value T) (value U).
Proof.
move=> <-; congr evaluate; apply: (@line_pointwise (fun p => N.to_nat p \in [char F]%R)) => p q /GRing.charf_eq->.
by move/eqP/Nnat.N2Nat.inj.
Qed.

Lemma value_sum T U : value (sum_of T U) = Z.add (value T) (value U).
Proof. exact: value_pointwise evaluate_add. Qed.

Lemma value_product T U : value (product_of T U) = Z.mul (value T) (value U).
Proof. exact: value_pointwise evaluate_multiply. Qed.

Lemma value_uniform c k : value (uniform c k) = Z.mul c (Z.of_nat (t ^ k)).
Proof. exact: evaluate_single. Qed.

Lemma value_nothing : value nothing = Z0.
Proof. by []. Qed.

Lemma value_opposite T : value (opposite_of T) = Z.opp (value T).
Proof. by rewrite value_product value_uniform expn0; lia. Qed.

Lemma value_add_up T U sum : add_up T U = Ok sum -> value sum = Z.add (value T) (value U).
Proof. by rewrite /add_up; case: ifP => // _ [<-]; apply: value_sum. Qed.

Lemma is_nothing_sound T : is_nothing T -> value T = Z0.
Proof.
have zero p z : all (fun c => Z.eqb c 0) p -> evaluate p z = Z0.
  by elim: p => //= c p IH /andP[/Z.eqb_spec-> /IH->]; lia.
case/andP=> first others; apply: zero; elim: (exceptions T) others => //= l lines IH /andP[here /IH].
by case: ifP.
Qed.

End Values.
