(* [selects Q P s]: if P holds then exactly one item of s has the property Q, and otherwise none has.
   The walk is proved for one matrix at a time: Q is "the matrix matches this row", and s is the rows of a subtree. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Coq Require List.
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

Variables (U : Type) (f : U -> T).

Lemma mem_mapP (us : seq U) x : x \in map f us <-> exists2 u, List.In u us & x = f u.
Proof.
elim: us => [|u us IH] /=; first by split=> // -[].
split=> [/predU1P[-> | /IH[w ? ->]] | [w [<- -> | inside E]]]; eauto; first exact: mem_head.
by apply/predU1P; right; apply/IH; exists w.
Qed.

Lemma selects_index P us k l u w : selects P (map f us) ->
  List.nth_error us k = Some u -> List.nth_error us l = Some w -> Q (f u) -> Q (f w) -> k = l.
Proof.
case=> _ once at_k at_l Qu Qw; pose test := pred2 (f u) (f w).
have /once {once} : forall x, test x -> Q x by move=> x /pred2P[] ->.
have [tu tw] : test (f u) /\ test (f w) by rewrite /= !eqxx orbT.
have counted vs m x : List.nth_error vs m = Some x -> test (f x) -> 0 < count test (map f vs).
  by move=> at_m ?; have inside := List.nth_error_In _ _ at_m; rewrite -has_count; apply/hasP; exists (f x) => //; apply/mem_mapP; exists x.
elim: us k l at_k at_l => [|x us IH] [|k] [|l] //=.
- by case=> -> /counted/(_ tw); rewrite eqxx; lia.
- by move=> /counted/(_ tu) + [->]; rewrite eqxx; lia.
- by move=> at_k at_l le; congr _.+1; apply: IH => //; lia.
Qed.

End Selection.
