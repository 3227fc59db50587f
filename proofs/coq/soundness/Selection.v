(* [selects Q P s]: if P holds then exactly one item of s has the property Q, and otherwise none has.
   The walk is proved for one matrix at a time: Q is "the matrix matches this row", and s is the rows of a subtree. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssralg matrix zify.
From Coq Require List.
From Belitskii Require Import Spec SpecSpaces Syntax.
Set Implicit Arguments.
Unset Strict Implicit.

Section Selection.
Variables (T : eqType) (Q : T -> Prop).
Implicit Types (P R : Prop) (s t : seq T).

(* Q need not be decidable, so what is counted is any test that implies it. *)
Definition selects P s :=
  ((exists2 x, x \in s & Q x) <-> P) /\ forall test : pred T, (forall x, test x -> Q x) -> count test s <= 1.

Lemma selects_iff P R s : selects P s -> (P <-> R) -> selects R s.
Proof. by case=> found once same; split=> //; apply: iff_trans same. Qed.

Lemma selects_nil P : ~ P -> selects P [::].
Proof. by move=> no; split=> //; split=> // -[]. Qed.

Lemma selects_one P x : (Q x <-> P) -> selects P [:: x].
Proof.
move=> same; split=> [|test _ /=]; last by case: (test x).
by split=> [[y] | /same]; [rewrite inE => /eqP-> /same | exists x; rewrite ?mem_head].
Qed.

Lemma selects_cat P R S s t : selects P s -> selects R t -> ~ (P /\ R) -> (P \/ R <-> S) -> selects S (s ++ t).
Proof.
case=> in_s once_s [in_t once_t] apart same; split=> [|test implies].
  rewrite -same -in_s -in_t; split=> [[x] | [] [x inside]]; try by exists x; rewrite // mem_cat inside ?orbT.
  by rewrite mem_cat => /orP[]; [left | right]; exists x.
have : ~~ (has test s && has test t).
  by apply/andP => -[/hasP[x xs /implies ?] /hasP[y yt /implies ?]]; apply: apart; rewrite -in_s -in_t; split; eauto.
by have := once_s _ implies; have := once_t _ implies; rewrite count_cat !has_count; lia.
Qed.

Lemma selects_perm P s t : perm_eq s t -> selects P s -> selects P t.
Proof.
move=> same [found once]; split=> [|test /once]; last by rewrite (permP same).
by rewrite -found; split=> -[x inside]; exists x; rewrite // (perm_mem same) in inside *.
Qed.

Lemma listedP x s : reflect (List.In x s) (x \in s).
Proof.
elim: s => [|y s IH]; first by right.
by apply: (iffP predU1P) => -[-> | /IH]; by [left | right].
Qed.

Lemma once_index s : (forall test : pred T, (forall x, test x -> Q x) -> count test s <= 1) <->
  forall k l x y, List.nth_error s k = Some x -> List.nth_error s l = Some y -> Q x -> Q y -> k = l.
Proof.
split=> [once k l x y at_k at_l Qx Qy | + test implies]; last first.
  elim: s => //= x s IH once; case: (boolP (test x)) => [/implies Qx | _]; last first.
    by apply: IH => k l y z at_k at_l Qy Qz; case: (once k.+1 l.+1 y z at_k at_l Qy Qz).
  rewrite ltnS leqNgt -has_count; apply/hasP => -[y /listedP inside /implies Qy].
  by have [k at_k] := List.In_nth_error _ _ inside; have := once 0 k.+1 x y erefl at_k Qx Qy.
pose test := pred2 x y; have /once {once} : forall z, test z -> Q z by move=> z /pred2P[] ->.
have [tx ty] : test x /\ test y by rewrite /= !eqxx orbT.
have counted t m z : List.nth_error t m = Some z -> test z -> 0 < count test t.
  by move=> at_m ?; have /listedP inside := List.nth_error_In _ _ at_m; rewrite -has_count; apply/hasP; exists z.
elim: s k l at_k at_l => [|z s IH] [|k] [|l] //=.
- by case=> -> /counted/(_ ty); rewrite eqxx; lia.
- by move=> /counted/(_ tx) + [->]; rewrite eqxx; lia.
- by move=> at_k at_l le; congr _.+1; apply: IH => //; lia.
Qed.

End Selection.

Lemma selects_map (T U : eqType) (Q : T -> Prop) (Q' : U -> Prop) (f : T -> U) P s :
  (forall x, Q' (f x) <-> Q x) -> selects Q P s <-> selects Q' P (map f s).
Proof.
move=> same; have found : (exists2 y, y \in map f s & Q' y) <-> exists2 x, x \in s & Q x.
  by split=> [[_ /mapP[x ? ->] /same] | [x /(map_f f) ? /same]]; [exists x | exists (f x)].
rewrite /selects found; split=> -[? once]; split=> // test implies; first by rewrite count_map; apply: once => x /implies/same.
apply: leq_trans (once (mem (map f (filter test s))) _) => [|_ /mapP[x + ->]]; last by rewrite mem_filter same => /andP[/implies].
rewrite count_map -(eq_in_count (a1 := predI (mem s) test)) => [|x /= ->] //.
by apply: sub_count => x /andP[inside tested]; apply: map_f; rewrite mem_filter tested.
Qed.

Lemma listsP (F : fieldType) n (P : 'M[F]_n -> Prop) table :
  lists P table <-> forall A, selects (fun r => matches r A) (P A) table.
Proof.
have found (A : 'M[F]_n) : (exists2 r, List.In r table & matches r A) <-> exists2 r, r \in table & matches r A.
  by split=> -[r /listedP]; exists r.
by split=> listed A; have := listed A; rewrite /selects once_index found.
Qed.

Lemma classification_perm S sc sh (s t : seq row) : perm_eq s t -> classification_in S sc sh s -> classification_in S sc sh t.
Proof. by move=> same listed F; apply/listsP => A; apply: selects_perm same _; move/listsP: (listed F). Qed.
