(* Cells and graphs as lists. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec.

Definition same (p q : ends) := eqn p.1 q.1 && eqn p.2 q.2.
Fixpoint among (x : nat) (s : seq nat) := if s is y :: s' then eqn x y || among x s' else false.
Fixpoint listed_in (p : ends) (s : seq ends) := if s is q :: s' then same p q || listed_in p s' else false.

Definition is_cell (n : nat) (p : ends) := [&& 0 < p.1, p.1 <= n, 0 < p.2 & p.2 <= n].
Definition precedes (p e : ends) := (e.1 < p.1) || eqn p.1 e.1 && (p.2 < e.2).

(* All cells, in Belitskii's order. *)
Definition grid (n : nat) : seq ends := [seq (i, j) | i <- rev (iota 1 n), j <- iota 1 n].

Definition parameters (s : seq arc) : seq name := pmap snd s.

(* Each arc is at a cell, and no two at the same one. *)
Definition proper (n : nat) (s : seq arc) := all (is_cell n) (unzip1 s) && uniq (unzip1 s).

(* Components as one colour for each vertex. Counting up extracts to faster code than [nth], which counts down. *)
Fixpoint colour_from (k : nat) (colours : seq nat) (vertex : nat) : nat :=
  if colours is c :: others then if vertex <= k then c else colour_from k.+1 others vertex else 0.
Definition colour (colours : seq nat) (vertex : nat) := colour_from 1 colours vertex.
Definition same_colour (colours : seq nat) (e : ends) := eqn (colour colours e.1) (colour colours e.2).
Fixpoint recolour (old new : nat) (colours : seq nat) : seq nat :=
  if colours is c :: others then (if eqn c old then new else c) :: recolour old new others else [::].
Definition join (e : ends) (colours : seq nat) : seq nat := recolour (colour colours e.2) (colour colours e.1) colours.
Definition components (n : nat) (s : seq ends) : seq nat := foldr join (iota 0 n) s.

(* The arcs of s before e already connect its ends. *)
Definition closes (n : nat) (s : seq ends) (e : ends) := same_colour (components n [seq p <- s | precedes p e]) e.

(* No arc is to the left of p in its row. *)
Definition leading (s : seq arc) (p : ends) := all (fun a : arc => if eqn a.1.1 p.1 then p.2 <= a.1.2 else true) s.
Definition first_arcs (s : seq arc) : seq ends := filter (leading s) (unzip1 s).
