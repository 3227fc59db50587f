(* Positions and graphs as lists. Vertices are unary numbers: they are small, and they convert to matrix indices at no cost. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec.

(* This is p == q, without the generic equality of pairs, which is slow. *)
Definition same (p q : ends) := (p.1 == q.1) && (p.2 == q.2).

Definition is_position (n : nat) (p : ends) := [&& 0 < p.1, p.1 < p.2 & p.2 <= n].
Definition precedes (p e : ends) := (e.1 < p.1) || (p.1 == e.1) && (p.2 < e.2).

(* The positions in rows k down to 1, in order. *)
Fixpoint rows_from (n k : nat) : seq ends :=
  if k is k'.+1 then [seq (k, j) | j <- iota k.+1 (n - k)] ++ rows_from n k' else [::].
Definition positions (n : nat) := rows_from n n.

Definition parameters (s : seq arc) : seq name := pmap snd s.

(* Each arc is at a position, and no two at the same one. *)
Definition proper (n : nat) (s : seq arc) := all (is_position n) (unzip1 s) && uniq (unzip1 s).

(* Components as one colour for each vertex. *)
Definition colour (colours : seq nat) (vertex : nat) := nth 0 colours vertex.-1.
Definition same_colour (colours : seq nat) (e : ends) := colour colours e.1 == colour colours e.2.
Definition join (e : ends) (colours : seq nat) : seq nat :=
  let old := colour colours e.2 in
  let new := colour colours e.1 in
  [seq if c == old then new else c | c <- colours].
Definition components (n : nat) (s : seq arc) : seq nat := foldr (fun a : arc => join a.1) (iota 0 n) s.

Definition arcs_before (e : ends) (s : seq arc) := [seq a <- s | precedes a.1 e].
Definition closes (n : nat) (s : seq arc) (e : ends) := same_colour (components n (arcs_before e s)) e.

(* No arc is to the left of p in its row. *)
Definition leading (s : seq arc) (p : ends) := all (fun a : arc => if a.1.1 == p.1 then p.2 <= a.1.2 else true) s.
Definition first_arcs (s : seq arc) : seq ends := filter (leading s) (unzip1 s).

Definition covered (s : seq arc) (e : ends) :=
  has (fun a : arc => if a.1.2 == e.2 then (e.1 < a.1.1) && leading s a.1 else false) s.
