(* What it means for a part of the walk to yield the rows for a set of matrices, and how such parts combine. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Syntax Selection.
Set Implicit Arguments.
Unset Strict Implicit.

(* A leaf as a row with no chains. *)
Definition bare_row (l : leaf) := Row [::] l.1 l.2.

Section Folding.
Variables (L T : Type) (at_row : leaf -> T -> L -> located L (T * L)).

(* [at_row] takes the tally from t to t' through these rows, each at some place in the proof. *)
Fixpoint folded (t : T) (rows : seq leaf) (t' : T) : Prop :=
  if rows is l :: later then exists ls t1 rest, at_row l t ls = Ok (t1, rest) /\ folded t1 later t' else t = t'.

Lemma folded_cat t r1 t1 r2 t2 : folded t r1 t1 -> folded t1 r2 t2 -> folded t (r1 ++ r2) t2.
Proof.
elim: r1 t => [t /= -> // | l r1 IH t [ls [t' [rest [E /IH later]]]] /later].
by exists ls, t', rest.
Qed.

Variables (n : nat) (S : setting) (good : pred leaf).
Implicit Types P Q R : forall F : fieldType, 'M[F]_n -> Prop.

Definition yields (result : located L (T * L)) (t : T) P := forall t' rest, result = Ok (t', rest) ->
  exists rows, [/\ folded t rows t', all good rows &
    forall (F : fieldType) (M : 'M[F]_n), in_space S M -> selects (fun l => matches (bare_row l) M) (P F M) rows].

Lemma yields_nil t ls P : (forall F M, in_space S M -> ~ P F M) -> yields (Ok (t, ls)) t P.
Proof. by move=> none t' rest [<- _]; exists [::]; split=> // F M /none; apply: selects_nil. Qed.

Lemma yields_one l t ls P : good l -> (forall F M, in_space S M -> matches (bare_row l) M <-> P F M) ->
  yields (at_row l t ls) t P.
Proof.
move=> ok same t' rest E; exists [:: l]; split; rewrite /= ?ok //; first by exists ls, t', rest.
by move=> F M sM; apply: selects_one; apply: same.
Qed.

Lemma yields_iff result t P Q : yields result t P -> (forall F M, in_space S M -> P F M <-> Q F M) -> yields result t Q.
Proof.
move=> + same t' rest E => /(_ _ _ E)[rows [? ? found]]; exists rows; split=> // F M sM.
exact: selects_iff (found F M sM) (same F M sM).
Qed.

Lemma yields_then first (second : T -> L -> located L (T * L)) t P Q R :
  yields first t P -> (forall t1 ls, yields (second t1 ls) t1 Q) ->
  (forall F M, in_space S M -> ~ (P F M /\ Q F M) /\ (P F M \/ Q F M <-> R F M)) ->
  yields (let? (t1, ls) := first in second t1 ls) t R.
Proof.
case: first => // -[t1 ls] /(_ _ _ erefl)[r1 [f1 g1 s1]] /(_ t1 ls) + parts t' rest E => /(_ _ _ E)[r2 [f2 g2 s2]].
exists (r1 ++ r2); split; [exact: folded_cat f1 f2 | by rewrite all_cat g1 | move=> F M sM].
by have [apart same] := parts F M sM; apply: selects_cat (s1 F M sM) (s2 F M sM) apart same.
Qed.

End Folding.
