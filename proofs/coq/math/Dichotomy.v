(* Each position is removable or kept. This is Gaussian elimination on linear forms, so it needs no excluded middle. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Rules.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Dichotomy.
Variables (F : fieldType) (n : nat) (S : setting) (A : 'M[F]_n).
Implicit Types (X Y Z W : 'M[F]_n) (p e : cell n).

Let form Y X := pairing Y (bracket X A).
Let unit_at p : 'M[F]_n := delta_mx p.1 p.2.

Let formDl a Y Z X : form (a *: Y + Z) X = a * form Y X + form Z X.
Proof. by rewrite /form !pairing_trace mulmxDl -scalemxAl linearP. Qed.

Let formDr a Y X W : form Y (a *: X + W) = a * form Y X + form Y W.
Proof. by rewrite /form bracket_linear !pairing_trace linearP /= mulmxDr -scalemxAr linearP. Qed.

Let form_unit p X : form (unit_at p) X = (bracket X A).[p].
Proof. by rewrite -[RHS]pairing_delta; apply: eq_bigr => q _; rewrite mulrC. Qed.

(* Either some X is zero on the forms in s but not on Y, or changing Y on s makes it zero on every X. *)
Lemma eliminate (s : seq (cell n)) Y :
  (exists X, [/\ supported (related S) X, {in s, forall p, form (unit_at p) X = 0} & form Y X != 0]) \/
  (exists2 Z : 'M[F]_n, forall p, p \notin s -> Z.[p] = Y.[p] & forall p, related S p.1 p.2 -> form Z (unit_at p) = 0).
Proof.
elim: s Y => [|q s IH] Y.
  case: (pickP (fun p => related S p.1 p.2 && (form Y (unit_at p) != 0))) => [p /andP[pp nz] | none].
    by left; exists (unit_at p); split=> // i j /delta_support[-> ->].
  by right; exists Y => // p pp; have := none p; rewrite pp => /negbFE/eqP.
have [[X [sX zX nzX]] | [Z same zZ]] := IH Y; last first.
  by right; exists Z => // p; rewrite inE negb_or => /andP[_ /same].
have [zq | nzq] := eqVneq (form (unit_at q) X) 0.
  by left; exists X; split=> // p /predU1P[-> | /zX].
have [[W [sW zW nzW]] | [Z same zZ]] := IH (- (form Y X / form (unit_at q) X) *: unit_at q + Y); last first.
  right; exists Z => // p; rewrite inE negb_or => /andP[neq /same->].
  by rewrite !mxE -[_ && _]/(p == q) (negPf neq) mulr0 add0r.
left; exists (- (form (unit_at q) W / form (unit_at q) X) *: X + W); split.
- by move/supportedP: sX => sX; move/supportedP: sW => sW; apply/supportedP => i j out; rewrite !mxE sX // sW // mulr0 addr0.
- move=> p /predU1P[-> | ps]; rewrite formDr; first by rewrite mulNr divfK // addNr.
  by rewrite (zX p) // (zW p) // mulr0 addr0.
- by move: nzW; rewrite formDl formDr !mulNr mulrC mulrA mulrAC.
Qed.

Theorem removable_or_kept_in e : position_in S e -> removable_in S A e \/ kept_in S A e.
Proof.
move=> pe; pose s := enum (fun p => position_in S p && before p e).
have inS p : (p \in s) = position_in S p && before p e by rewrite mem_enum.
have [[X [sX zX nzX]] | [Y same zY]] := eliminate s (unit_at e).
  by left; exists X; split; rewrite -?form_unit // => p pp lt; rewrite -form_unit zX // inS pp.
right; exists Y; split.
- move=> p; case: (boolP (p \in s)) => [| /same->].
    by rewrite inS => /andP[-> /before_asym].
  by rewrite mxE -[_ && (_ == _)]/(p == e); case: (p =P e) => [-> | _]; rewrite ?eqxx // pe before_irr.
- by rewrite same ?inS ?before_irr ?andbF // mxE !eqxx oner_neq0.
- by move=> k l lt; apply: (zY (k, l)).
Qed.

End Dichotomy.
