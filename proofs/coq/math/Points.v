(* The points of a condition are the nonzero values of some parameters that meet it. These are the rules that count them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop prime ssralg finalg.
From Belitskii Require Import Spec.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Points.
Variable F : finFieldType.
Local Notation values := (name -> F).
Implicit Types (u v : values) (names : seq name) (w : values -> nat) (P Q Z : pred values).

Definition nowhere_zero v := forall x, v x != 0%R.
Definition update v x c : values := fun y => if y == x then c else v y.

Lemma update_neq0 v x c : nowhere_zero v -> c != 0%R -> nowhere_zero (update v x c).
Proof. by move=> nz nzc y; rewrite /update; case: ifP. Qed.

(* The sum of w over all nonzero values of the names. Other names have the value 1. *)
Fixpoint sum_over names w :=
  if names is x :: rest then sum_over rest (fun v => \sum_(c | c != 0%R) w (update v x c)) else w (fun=> 1%R).

Lemma eq_sum_over names w w' : (forall v, nowhere_zero v -> w v = w' v) -> sum_over names w = sum_over names w'.
Proof.
elim: names w w' => [|x names IH] w w' same /=; first by apply: same => _; apply: oner_neq0.
by apply: IH => v nz; apply: eq_bigr => c /(update_neq0 x nz)/same.
Qed.

Lemma sum_over_sum (I : finType) names (w : I -> values -> nat) :
  sum_over names (fun v => \sum_i w i v) = \sum_i sum_over names (w i).
Proof. by elim: names w => //= x names IH w; rewrite -IH; apply: eq_sum_over => v _; rewrite exchange_big. Qed.

Lemma sum_over_const names k : sum_over names (fun=> k) = k * #|F|.-1 ^ size names.
Proof.
elim: names k => [|x names IH] k /=; first by rewrite muln1.
by rewrite IH (sum_nat_const (predC1 (0 : F)%R)) cardC1 expnS mulnCA mulnA.
Qed.

Lemma sum_over_rem names x w : x \in names -> (forall u v, u =1 v -> w u = w v) ->
  sum_over names w = sum_over (x :: rem x names) w.
Proof.
elim: names w => // y names IH w; rewrite inE [rem _ _]/=; case: eqVneq => [-> // | neq inside ext].
rewrite [LHS]/= IH //= => [|u v same]; last by apply: eq_bigr => c _; apply: ext => z; rewrite /update same.
apply: eq_sum_over => v _; rewrite exchange_big; apply: eq_bigr => c _; apply: eq_bigr => d _; apply: ext => z.
by rewrite /update; case: (z =P x) => // ->; rewrite (negPf neq).
Qed.

Definition points names P := sum_over names (fun v => P v).

(** The rules `zero`, `nonzero` and `drop`. *)
Theorem eq_points names P Q : (forall v, nowhere_zero v -> P v = Q v) -> points names P = points names Q.
Proof. by move=> same; apply: eq_sum_over => v /same->. Qed.

(** The rule `split` and, read as a difference, the rule `except`. *)
Theorem points_split names Z P : points names P = points names (fun v => Z v && P v) + points names (fun v => ~~ Z v && P v).
Proof.
have := sum_over_sum names (fun b v => (if b then Z v else ~~ Z v) && P v); rewrite big_bool /= => <-.
by apply: eq_sum_over => v _; rewrite big_bool /=; case: (Z v); rewrite ?addn0.
Qed.

(** The rules `absurd` and `torus`: the condition does not depend on the values. *)
Theorem points_torus names P (b : bool) : (forall v, nowhere_zero v -> P v = b) -> points names P = b * #|F|.-1 ^ size names.
Proof. by move/(eq_points names)->; apply: sum_over_const. Qed.

Lemma prime_eq0 p : prime p -> (p%:R == 0 :> F)%R = (p \in [char F]%R).
Proof. by rewrite inE => ->. Qed.

(** The rule `solve`: P is D x + E = 0 and Q, where x is not in D, E or Q. *)
Theorem points_solve names x P Q (D E : values -> F) : x \in names -> (forall u v, u =1 v -> P u = P v) ->
  (forall v c, nowhere_zero v -> c != 0%R -> P (update v x c) = (D v * c + E v == 0)%R && Q v) ->
  (forall v, nowhere_zero v -> Q v -> D v != 0%R /\ E v != 0%R) -> points names P = points (rem x names) Q.
Proof.
move=> inside ext linear units; rewrite /points (sum_over_rem inside) /= => [|u v /ext-> //].
apply: eq_sum_over => v nz; under eq_bigr => c nzc do rewrite linear //.
case: (Q v) (units v nz) => [/(_ isT)[nzD nzE] | _]; last by apply: big1 => c _; rewrite andbF.
have root c : (D v * c + E v == 0)%R = (c == - E v / D v)%R by rewrite addr_eq0 mulrC (can2_eq (mulfK nzD) (divfK nzD)).
rewrite (bigD1 (- E v / D v)%R) /= ?mulf_neq0 ?oppr_eq0 ?invr_eq0 // root eqxx big1 // => c /andP[_].
by rewrite root => /negPf->.
Qed.

(** The rule `change`: whatever the other values, f matches the x that meet P with those that meet Q, and g is its inverse. *)
Theorem points_change names x P Q (f g : values -> F -> F) : x \in names ->
  (forall u v, u =1 v -> P u = P v) -> (forall u v, u =1 v -> Q u = Q v) ->
  (forall v c, nowhere_zero v -> c != 0%R -> P (update v x c) -> [/\ f v c != 0%R, Q (update v x (f v c)) & g v (f v c) = c]) ->
  (forall v c, nowhere_zero v -> c != 0%R -> Q (update v x c) -> [/\ g v c != 0%R, P (update v x (g v c)) & f v (g v c) = c]) ->
  points names P = points names Q.
Proof.
move=> inside extP extQ there back; rewrite /points [LHS](sum_over_rem inside) => [|u v /extP-> //].
rewrite [RHS](sum_over_rem inside) /= => [|u v /extQ-> //]; apply: eq_sum_over => v nz.
have as_condition Z : \sum_(c | c != 0%R) Z (update v x c) = \sum_(c | (c != 0%R) && Z (update v x c)) 1.
  by rewrite big_mkcondr; apply: eq_bigr => c _; case: (Z _).
rewrite !as_condition (reindex_onto (g v) (f v)) => [|c /andP[nzc /(there _ _ nz nzc)[]] //]; apply: eq_bigl => c.
apply/andP/andP => [[/andP[nzg /(there _ _ nz nzg)[nzf holds _]] /eqP<-] // | [nzc /(back _ _ nz nzc)[-> -> ->]] //].
Qed.

Lemma points_one names u : uniq names -> nowhere_zero u -> points names (fun v => all (fun x => v x == u x) names) = 1.
Proof.
move=> + nz; elim: names => // x names IH /andP[fresh /IH<-]; rewrite /points /=; apply: eq_sum_over => v _.
rewrite (bigD1 (u x)) //= big1 => [|c /andP[_ /negPf neq]]; rewrite {1}/update eqxx ?neq // eqxx addn0 /=.
by congr nat_of_bool; apply: eq_in_all => y inside; rewrite /update ifN //; apply: contraNneq fresh => <-.
Qed.

(** A family, such as the matrices that match a row, has one member for each point. *)
Theorem card_points (T : finType) (X : {set T}) (member : values -> T) names P : uniq names ->
  (forall u v, member u = member v <-> {in names, u =1 v}) -> (forall u v, {in names, u =1 v} -> P u = P v) ->
  (forall A, A \in X <-> exists v, [/\ nowhere_zero v, P v & A = member v]) -> #|X| = points names P.
Proof.
move=> unique faithful local members; transitivity (\sum_A points names (fun v => (A == member v) && P v)); last first.
  rewrite -sum_over_sum; apply: eq_sum_over => v _.
  by rewrite (bigD1 (member v)) //= eqxx big1 ?addn0 // => A /negPf->.
rewrite -sum1_card big_mkcond; apply: eq_bigr => A _ /=; case: ifP => [/members[u [nz Pu ->]] | out].
  rewrite -(points_one unique nz); apply: eq_points => v _; apply/allP/andP => [same | [/eqP/faithful same _] x /same-> //].
  have agree : {in names, u =1 v} by move=> x /same/eqP.
  by rewrite -(local _ _ agree); split=> //; apply/eqP/faithful.
by rewrite (@points_torus _ _ false) // => v nz; apply: contraFF out => /andP[/eqP E Pv]; apply/members; exists v.
Qed.

End Points.
