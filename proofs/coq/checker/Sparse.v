(* Matrices of polynomials, as lists of contributions that add up where they meet. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Syntax Polynomial Graph Facts.

Definition sparse := seq (ends * poly).

Definition weight_poly (a : arc) : poly := if a.2 is Some x then [:: ([:: x], 1%Z)] else one.
Definition sparse_of (s : seq arc) : sparse := [seq (a.1, weight_poly a) | a <- s].

Fixpoint gather (m : sparse) (p : ends) : poly :=
  if m is t :: m' then if same t.1 p then t.2 ++ gather m' p else gather m' p else [::].

Definition flip (p : ends) : ends := (p.2, p.1).
Fixpoint transpose (m : sparse) : sparse := if m is t :: m' then (flip t.1, t.2) :: transpose m' else [::].

(* Adds to m what the term x at (k,l) contributes to [X,A] at the cells that are wanted. Most of a table's time is spent here. *)
Fixpoint add_commutator (wanted : ends -> bool) (k l : nat) (x : poly) (a m : sparse) : sparse :=
  if a is ((i, j), y) :: a' then
    let m1 := if eqn l i && wanted (k, j) then ((k, j), multiply x y) :: m else m in
    let m2 := if eqn j k && wanted (i, l) then ((i, l), negate (multiply x y)) :: m1 else m1 in
    add_commutator wanted k l x a' m2
  else m.

Fixpoint commutator (wanted : ends -> bool) (x a : sparse) : sparse :=
  if x is ((k, l), c) :: x' then add_commutator wanted k l c a (commutator wanted x' a) else [::].

Section Tests.
Variables (R : algebra) (facts : seq fact).

Definition zero_sum (p : ends) (sum : poly) : checked unit :=
  let? q := reduced R sum in require known_zero R facts q or Not_zero_at p in Ok tt.

Fixpoint runs_vanish (p : ends) (sum : poly) (m : sparse) : checked unit :=
  if m is t :: m' then
    if same t.1 p then runs_vanish p (t.2 ++ sum) m' else let? _ := zero_sum p sum in runs_vanish t.1 t.2 m'
  else zero_sum p sum.

(* Each entry is known zero. Sorting brings its contributions together. *)
Definition vanishes (m : sparse) : checked unit :=
  if arrange (fun t u : ends * poly => ~~ precedes u.1 t.1) m is t :: m' then runs_vanish t.1 t.2 m' else Ok tt.

Definition nonzero_at (m : sparse) (e : ends) : checked unit :=
  let? p := reduced R (gather m e) in require known_nonzero R facts p or Not_nonzero in Ok tt.

End Tests.
