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
Fixpoint add_transpose (m sum : sparse) : sparse := if m is t :: m' then add_transpose m' ((flip t.1, t.2) :: sum) else sum.
Definition transpose (m : sparse) : sparse := add_transpose m [::].

(* Adds to m what the term x at (k,l) contributes to [X,A] at the cells that are wanted. Most of a table's time is spent here. *)
Fixpoint add_commutator (wanted : ends -> bool) (k l : nat) (x : poly) (a m : sparse) : sparse :=
  if a is ((i, j), y) :: a' then
    let m1 := if eqn l i && wanted (k, j) then ((k, j), multiply x y) :: m else m in
    let m2 := if eqn j k && wanted (i, l) then ((i, l), negate (multiply x y)) :: m1 else m1 in
    add_commutator wanted k l x a' m2
  else m.

Fixpoint commutator (wanted : ends -> bool) (x a : sparse) : sparse :=
  if x is ((k, l), c) :: x' then add_commutator wanted k l c a (commutator wanted x' a) else [::].

(* [sort] takes a frame of the stack for each item, and a browser has too few for a large matrix. So a long list is cut in
   halves, which are merged by loops. [done] is the merged items, latest first. *)
Definition in_order (t u : ends * poly) := ~~ precedes u.1 t.1.

Fixpoint deal (m a b : sparse) : sparse * sparse := if m is t :: m' then deal m' b (t :: a) else (a, b).

Fixpoint move_up_to (u : ends * poly) (a done : sparse) : sparse * sparse :=
  if a is t :: a' then if in_order t u then move_up_to u a' (t :: done) else (a, done) else (a, done).

Fixpoint merge_long (a b done : sparse) : sparse :=
  if b is u :: b' then let: (a', done') := move_up_to u a done in merge_long a' b' (u :: done') else catrev done a.

Definition short_list := 500.
Definition max_halvings := 20.

Fixpoint sort_long (halvings : nat) (m : sparse) : sparse :=
  match halvings, drop short_list m with
  | k.+1, _ :: _ => let: (a, b) := deal m [::] [::] in merge_long (sort_long k a) (sort_long k b) [::]
  | _, _ => arrange in_order m
  end.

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
  if sort_long max_halvings m is t :: m' then runs_vanish t.1 t.2 m' else Ok tt.

Definition nonzero_at (m : sparse) (e : ends) : checked unit :=
  let? p := reduced R (gather m e) in require known_nonzero R facts p or Not_nonzero in Ok tt.

End Tests.
