(* The arithmetic on means is that of their values, over each finite field. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg ssrnum finalg ssrint rat ssrZ zify.
From Belitskii Require Import SpecCounts Tally Mean TallySound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition rational (c : Z) : rat := (int_of_Z c)%:~R.
Definition at_rational (x : rat) (coefficients : seq Z) := foldr (fun c higher => rational c + x * higher) 0 coefficients.

Lemma rational_add a b : rational (Z.add a b) = rational a + rational b.
Proof. by rewrite /rational -intrD; congr (_ *~ _); lia. Qed.

Lemma rational_mul a b : rational (Z.mul a b) = rational a * rational b.
Proof. by rewrite /rational -intrM; congr (_ *~ _); lia. Qed.

Lemma rational_opp a : rational (Z.opp a) = - rational a.
Proof. by rewrite /rational -mulrNz; congr (_ *~ _); lia. Qed.

Lemma rational_nat n : rational (Z.of_nat n) = n%:R.
Proof. by rewrite /rational pmulrn; congr (_ *~ _); lia. Qed.

Section Polynomials.
Variable x : rat.
Local Notation at_x := (at_rational x).

Lemma at_cons c p : at_x (c :: p) = rational c + x * at_x p.
Proof. by []. Qed.

Lemma at_shift p : at_x (Z0 :: p) = x * at_x p.
Proof. by rewrite at_cons add0r. Qed.

Lemma at_add p q : at_x (add_coefficients p q) = at_x p + at_x q.
Proof.
elim: p q => [|a p IH] [|b q]; rewrite ?add0r ?addr0 // [add_coefficients _ _]/=.
by rewrite !at_cons IH rational_add mulrDr addrACA.
Qed.

Lemma at_map f c p : (forall a, rational (f a) = c * rational a) -> at_x (map f p) = c * at_x p.
Proof. by move=> E; elim: p => [|a p IH]; rewrite ?mulr0 // map_cons !at_cons IH E mulrDr mulrCA. Qed.

Lemma at_multiply p q : at_x (multiply_coefficients p q) = at_x p * at_x q.
Proof.
elim: p => [|a p IH]; first by rewrite mul0r.
by rewrite [multiply_coefficients _ _]/= at_add at_shift IH (at_map _ (rational_mul a)) at_cons mulrDl mulrA.
Qed.

Lemma at_times_t p : at_x (times_t p) = (1 - x) * at_x p.
Proof. by rewrite at_add at_shift (@at_map _ (- 1)) => [|a]; rewrite mulN1r ?rational_opp // mulrN mulrBl mul1r. Qed.

Lemma at_per_value k p t : (size p <= k.+1)%N -> 1 - x = rational t * x -> at_x (per_value k p) = rational (evaluate p t) * x ^+ k.
Proof.
have at_single c n : at_x (single c n) = rational c * x ^+ n.
  by elim: n => [|n IH]; [rewrite at_cons mulr0 addr0 mulr1 | rewrite [single _ _]/= at_shift IH exprS mulrCA].
move=> small E; elim: p k small => [|c p IH] k small; first by rewrite mul0r.
rewrite [evaluate _ _]/= rational_add rational_mul mulrDl; cbn [per_value]; rewrite at_add at_single; congr (_ + _).
case: k small => [|k /IH later]; first by case: (p) => // _; rewrite mulr0 mul0r.
by rewrite at_times_t later E exprS mulrACA.
Qed.

End Polynomials.

Lemma line_each test f T : line_where test (each_line f T) = f (line_where test T).
Proof. by rewrite /line_where /=; elim: (exceptions T) => //= l lines IH; case: ifP. Qed.

Section Values.
Variables (F : finFieldType) (u : rat).

Definition share_value (T : total) := at_rational #|F|%:R^-1 (line_where (fun p => N.to_nat p \in [char F]) T).
Definition mean_value (M : mean) := foldr (fun T higher => share_value T + u ^+ 2 * higher) 0 M.

Local Notation x := (#|F|%:R^-1 : rat).

Lemma mean_cons T M : mean_value (T :: M) = share_value T + u ^+ 2 * mean_value M.
Proof. by []. Qed.

Lemma share_pointwise op op' T U : (forall p q, at_rational x (op p q) = op' (at_rational x p) (at_rational x q)) ->
  share_value (pointwise op T U) = op' (share_value T) (share_value U).
Proof.
move=> <-; congr at_rational; apply: (@line_pointwise (fun p => N.to_nat p \in [char F])) => p q /GRing.charf_eq->.
by move/eqP/Nnat.N2Nat.inj.
Qed.

Lemma mean_map f c M : (forall T, share_value (f T) = c * share_value T) -> mean_value (map f M) = c * mean_value M.
Proof. by move=> E; elim: M => [|T M IH]; rewrite ?mulr0 // map_cons !mean_cons IH E mulrDr (mulrCA c). Qed.

Lemma mean_add M N : mean_value (add_means M N) = mean_value M + mean_value N.
Proof.
elim: M N => [|T M IH] [|U N]; rewrite ?add0r ?addr0 // [add_means _ _]/= !mean_cons IH.
by rewrite (share_pointwise _ _ (at_add x)) mulrDr addrACA.
Qed.

Lemma mean_multiply M N : mean_value (multiply_means M N) = mean_value M * mean_value N.
Proof.
have scaled T := mean_map N (fun U => share_pointwise T U (at_multiply x)).
elim: M => [|T [|U M] IH]; [by rewrite mul0r | by rewrite scaled mean_cons mulr0 addr0 |].
by rewrite mean_add scaled mean_cons IH add0r [in RHS]mean_cons [RHS]mulrDl mulrA.
Qed.

Lemma mean_times_x M : mean_value (times_x M) = x * mean_value M.
Proof. by apply: mean_map => T; rewrite /share_value line_each at_shift. Qed.

Lemma mean_times_t M : mean_value (map (each_line times_t) M) = (1 - x) * mean_value M.
Proof. by apply: mean_map => T; rewrite /share_value line_each at_times_t. Qed.

Lemma mean_times_w by_dimension M : by_dimension || (u == x) -> mean_value (times_w by_dimension M) = u ^+ 2 * mean_value M.
Proof. by case: by_dimension => [_ | /eqP E]; [rewrite mean_cons add0r | rewrite !mean_times_x mulrA E]. Qed.

Lemma nonzero_share : 1 - x = #|F|.-1%:R * x.
Proof.
have positive : (0 < #|F|)%N by apply/card_gt0P; exists 0.
by rewrite -subn1 natrB // mulrBl mul1r divff // Num.Theory.pnatr_eq0 -lt0n.
Qed.

Lemma mean_per_value k T : of_degree k T -> mean_value [:: each_line (per_value k) T] = rational (total_value F T) * x ^+ k.
Proof.
case/andP=> general others; rewrite mean_cons mulr0 addr0 /share_value line_each; apply: at_per_value.
  by rewrite /line_where; elim: (exceptions T) others => //= l lines IH /andP[here /IH]; case: ifP.
by rewrite rational_nat nonzero_share.
Qed.

End Values.
