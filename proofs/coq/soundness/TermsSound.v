(* A list of terms stands for a sum of multiples of [shape first second target], for any function [shape]. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix.
From Belitskii Require Import Spec SpecOrbits Lie Vectors Coefficient Terms CoefficientSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma copiesE test new ts : copies test new ts = map new (filter test ts).
Proof. by elim: ts => //= t ts ->; case: ifP. Qed.

Lemma same_tripleP s t : same_triple s t -> [/\ first s = first t, second s = second t & target s = target t].
Proof. by case/and3P=> /eqnP-> /eqnP-> /eqnP->. Qed.

Lemma same_terms_eq ss ts : same_terms ss ts -> ss = ts.
Proof.
elim: ss ts => [|[a b k c] ss IH] [|[a' b' k' c'] ts] //=.
by case/and3P=> /same_tripleP[/= -> -> ->] /same_coefficient_eq-> /IH->.
Qed.

Section Terms.
Variables (F : finFieldType) (d : nat) (v : name -> F).
Local Notation V := 'rV[F]_d.+1.
Implicit Types (ss ts : terms) (t : state_term) (shape : nat -> nat -> nat -> V).

Definition all_defined := all (fun t => defined v (amount t)).
Definition piece shape t := worth v (amount t) *: shape (first t) (second t) (target t).
Definition weigh shape ts := \sum_(t <- ts) piece shape t.

(* As a pair, so that one can rewrite with it. *)
Definition adds_up shape ts (sum : V) := (all_defined ts * (weigh shape ts = sum))%type.

Lemma weigh_nil shape : weigh shape [::] = 0.
Proof. exact: big_nil. Qed.

Lemma weigh_cons shape t ts : weigh shape (t :: ts) = piece shape t + weigh shape ts.
Proof. exact: big_cons. Qed.

Lemma cat_sound shape ss ts : all_defined ss -> all_defined ts -> adds_up shape (ss ++ ts) (weigh shape ss + weigh shape ts).
Proof. by split; [rewrite /all_defined all_cat; apply/andP | apply: big_cat]. Qed.

Lemma filter_defined test ts : all_defined ts -> all_defined (filter test ts).
Proof. by rewrite /all_defined all_filter; apply: sub_all => t /= ->; rewrite implybT. Qed.

Lemma eq_sum_terms (P : pred state_term) (f g : state_term -> V) ts :
  all P ts -> (forall t, P t -> f t = g t) -> \sum_(t <- ts) f t = \sum_(t <- ts) g t.
Proof. by move=> + same; elim: ts => [|t ts IH /andP[/same here /IH later]]; rewrite ?big_nil // !big_cons here later. Qed.

(* [factor] gives the new amount from the old one's value. *)
Lemma map_sound shape new (factor : state_term -> F) ts : all_defined ts ->
  (forall t, defined v (amount t) -> denotes v (amount (new t)) (worth v (amount t) * factor t)) ->
  adds_up shape (map new ts)
    (\sum_(t <- ts) worth v (amount t) *: (factor t *: shape (first (new t)) (second (new t)) (target (new t)))).
Proof.
move=> fine amounts; split; first by rewrite /all_defined all_map; apply: sub_all fine => t /amounts[].
by rewrite /weigh big_map; apply: (eq_sum_terms fine) => t /amounts[_ E]; rewrite /piece E scalerA.
Qed.

Lemma copies_sound shape test new (factor : state_term -> F) ts : all_defined ts ->
  (forall t, defined v (amount t) -> denotes v (amount (new t)) (worth v (amount t) * factor t)) ->
  adds_up shape (copies test new ts)
    (\sum_(t <- ts) worth v (amount t) *: (((test t)%:R * factor t) *: shape (first (new t)) (second (new t)) (target (new t)))).
Proof.
move=> /(filter_defined test) fine /(map_sound shape fine)[? E]; rewrite copiesE; split=> //.
by rewrite E big_filter big_mkcond; apply: eq_bigr => t _; case: ifP; rewrite ?mul1r // mul0r scale0r scaler0.
Qed.

Lemma unite_sound shape ss ts : all_defined ss -> all_defined ts -> adds_up shape (unite ss ts) (weigh shape ss + weigh shape ts).
Proof.
elim: ss ts => [|s ss outer] ts fine_s; first by rewrite weigh_nil add0r.
have /andP[ds dss] := fine_s; elim: ts => [|t ts inner] fine_t; first by rewrite weigh_nil addr0.
have /andP[dt dts] := fine_t; rewrite [unite _ _]/= -/(unite (s :: ss) ts); case: ifP => [/same_tripleP[E1 E2 E3] | _].
  have [dc sum] := plus_sound ds dt; have [fine later] := outer ts dss dts.
  rewrite !weigh_cons addrACA /piece -E1 -E2 -E3 -scalerDl -sum -later.
  by case: ifP => [/(is_zero_sound v)-> | _]; rewrite ?scale0r ?add0r //; split; [apply/andP | apply: weigh_cons].
case: ifP => _; [have [fine later] := outer _ dss fine_t | have [fine later] := inner dts]; (split; first exact/andP).
  by rewrite weigh_cons later addrA -weigh_cons.
by rewrite weigh_cons later addrCA -weigh_cons.
Qed.

Lemma gathered_sound shape ts : all_defined ts -> adds_up shape (gathered ts) (weigh shape ts).
Proof.
have pairs runs : all_defined (flatten runs) -> adds_up shape (flatten (unite_pairs runs)) (weigh shape (flatten runs)).
  elim: {runs}(size runs) {-2}runs (leqnn (size runs)) => [|n IH] [|s [|t runs]] //= /ltnW/IH later.
  rewrite {1}/all_defined !all_cat => /and3P[ds dt /[dup] dr /later[fine sum]]; have [du E] := unite_sound shape ds dt.
  by rewrite catA (cat_sound shape (cat_sound shape ds dt).1 dr).2 (cat_sound shape ds dt).2 -E -sum; apply: cat_sound.
suff all_rounds rounds runs : all_defined (flatten runs) -> adds_up shape (unite_all rounds runs) (weigh shape (flatten runs)).
  by have := all_rounds ts [seq [:: t] | t <- ts]; rewrite flatten_seq1.
elim: rounds runs => [|? rounds IH] runs.
  by case: runs => [|run [|? ?]] //=; rewrite cats0.
by case: runs => [|run [|? ?]]; [| rewrite /= cats0 |] => // /pairs[/IH + <-].
Qed.

Section Alternating.
Variable shape : nat -> nat -> nat -> V.
Hypotheses (flips : forall i j k, shape j i k = - shape i j k) (vanishes : forall i k, shape i i k = 0).

Lemma upright_sound ts : all_defined ts -> adds_up shape (pmap upright ts) (weigh shape ts).
Proof.
elim: ts => // t ts IH /andP[dt /IH[fine later]]; rewrite weigh_cons -later /= [upright t]/upright.
case: ifP => [/orP[/eqnP same | /(is_zero_sound v) zero] | _] /=; rewrite /piece ?same ?vanishes ?zero ?scaler0 ?scale0r ?add0r //.
rewrite /adds_up weigh_cons /= fine; case: ifP => _; first by rewrite dt.
by rewrite /piece /= !(minus_sound dt) flips scalerN scaleNr opprK.
Qed.

Lemma add_terms_sound ss ts : all_defined ss -> all_defined ts -> adds_up shape (add_terms ss ts) (weigh shape ss + weigh shape ts).
Proof.
move=> ds /upright_sound[/(gathered_sound shape)[dg <-] E]; case: ts E dg => [|t ts]; first by rewrite weigh_nil addr0.
by move=> <- dg; rewrite addrC; apply: unite_sound.
Qed.

End Alternating.

(** * The shape of a Lie bracket *)

Definition bracket_shape (a b : V) i j k : V := wedge a b i j *: basis F d k.

Lemma lieE ts a b : lie (worth v) ts a b = weigh (bracket_shape a b) ts.
Proof. by apply: eq_bigr => t _; rewrite /piece scalerA. Qed.

Lemma bracket_flips a b i j k : bracket_shape a b j i k = - bracket_shape a b i j k.
Proof. by rewrite /bracket_shape /wedge -scaleNr opprB. Qed.

Lemma bracket_vanishes a b i k : bracket_shape a b i i k = 0.
Proof. by rewrite /bracket_shape /wedge subrr scale0r. Qed.

Definition add_brackets a b := add_terms_sound (bracket_flips a b) (bracket_vanishes a b).
Definition upright_brackets a b := upright_sound (bracket_flips a b) (bracket_vanishes a b).

Lemma linear_weigh (f : V -> V) shape ts : linear f -> f (weigh shape ts) = weigh (fun i j k => f (shape i j k)) ts.
Proof. by move=> f_linear; rewrite (linear_big f_linear); apply: eq_bigr => t _; apply: linear_scale. Qed.

End Terms.
