(* Over a finite field the canonical matrices of a space are a finite set, and so are the connected ones. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset ssralg finalg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Action Rules Cycles Canonical.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma card_bijection (T U : finType) (X : {set T}) (Y : {set U}) f g :
  (forall x, x \in X -> f x \in Y /\ g (f x) = x) -> (forall y, y \in Y -> g y \in X /\ f (g y) = y) -> #|X| = #|Y|.
Proof.
move=> there back; rewrite -(@card_in_imset _ _ f) => [|x y /there[_ {2}<-] /there[_ {2}<-] -> //].
by apply: eq_card => y; apply/imsetP/idP => [[x /there[+ _] ->] // | /back[? <-]]; exists (g y).
Qed.

Local Open Scope ring_scope.

Section Forms.
Variables (F : finFieldType) (n : nat) (S : setting).
Implicit Types (g : group) (A X : 'M[F]_n) (p e : cell n).

Definition connectedb A := [forall i, forall j, joined (fun p => A.[p] != 0) i j].

Lemma connectedP A : reflect (connected A) (connectedb A).
Proof. exact: 'forall_forallP. Qed.

Definition removableb A e := [exists X : 'M[F]_n,
  [&& [forall p, (X.[p] != 0) ==> related S p.1 p.2],
      [forall p, position_in S p && before p e ==> ((bracket X A).[p] == 0)] & (bracket X A).[e] != 0]].

Lemma removableP A e : reflect (removable_in S A e) (removableb A e).
Proof.
apply: (iffP existsP) => [[X /and3P[/forall_inP rX /forall_inP zB nz]] | [X [rX zB nz]]]; exists X.
  by split=> // [i j /(rX (i, j)) // | p pp lt]; apply/eqP/zB/andP.
by apply/and3P; split=> //; apply/forall_inP => p; [apply: rX | case/andP=> /zB/[apply]->].
Qed.

Definition stays A e := position_in S e && ~~ removableb A e.

Definition forms g := [set A : 'M[F]_n | [forall e, (A.[e] != 0) ==> stays A e && (scalable g A e ==> (A.[e] == 1))]].

Theorem formsP g A : g <> GroupD -> reflect (in_space S A /\ canonical_in S g A) (A \in forms g).
Proof.
move=> notD; rewrite inE; apply: (iffP forall_inP) => [arcs | [sA] + e nz].
  have sA : in_space S A by move=> p; apply: contraNeq => /arcs/andP[/andP[]].
  split=> //; apply/(canonicalP notD (space_admissible sA)) => e _ /arcs/andP[/andP[_ /removableP no] /implyP one].
  by split=> // /one/eqP.
have pe := arc_position_in sA nz; case/(canonicalP notD (space_admissible sA))/(_ e pe nz) => no one.
by rewrite /stays pe (introF (removableP A e) no); apply/implyP => /one->.
Qed.

Lemma formsU A : reflect (forall e, A.[e] != 0 -> stays A e) (A \in forms GroupU).
Proof. by rewrite inE; apply: (iffP forall_inP) => arcs e /arcs; rewrite andbT. Qed.

End Forms.
