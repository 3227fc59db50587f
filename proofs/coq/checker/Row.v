(* The rules that give a row its one spelling, and the row of a leaf. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Spec Syntax Polynomial Graph Frame.

Definition is_partition (n : nat) (chains : seq (seq nat)) :=
  [&& sort leq (flatten chains) == iota 1 n,
      all (fun c => ~~ nilp c && sorted ltn c) chains &
      sorted ltn (map (head 0) chains)].

Definition algebra_of (s : seq arc) : algebra := let names := parameters s in integers (among^~ names).

Definition well_formed (n : nat) (f : frame) (r : row) : checked unit :=
  require if is_plain f then is_partition n (chains r) else nilp (chains r) or Bad_partition in
  let s := arcs r in
  let links := chain_arcs (chains r) in
  let extra := unzip1 (extra_arcs r) in
  require all (is_position f) (unzip1 s) && sorted precedes (sort precedes (unzip1 s)) or Bad_row in
  require [&& sorted precedes extra, uniq (parameters s) &
              is_plain f ==> all (fun e => has (fun c => eqn c.1 e.1 && (c.2 < e.2)) links) extra] or Bad_row in
  let R := algebra_of s in
  let? _ := each (fun c => read R (condition_code c).2) (conditions r) in
  Ok tt.

(* The chain that starts at j, and the others. *)
Fixpoint take_chain (j : nat) (cs : seq (seq nat)) : option (seq nat * seq (seq nat)) :=
  if cs is c :: cs' then
    if (if c is k :: _ then eqn k j else false) then Some (c, cs')
    else if take_chain j cs' is Some (d, others) then Some (d, c :: others) else None
  else None.

(* If i is still alone, it goes in front of the chain that starts at j. *)
Fixpoint link (i j : nat) (cs : seq (seq nat)) : option (seq (seq nat)) :=
  if cs is c :: cs' then
    if (if c is [:: k] then eqn k i else false) then
      if take_chain j cs' is Some (d, others) then Some ((i :: d) :: others) else None
    else if link i j cs' is Some linked then Some (c :: linked) else None
  else None.

(* The chains and the extra arcs, from the chains before any arc. Arcs are latest first. *)
Fixpoint sort_arcs (start : seq (seq nat)) (s : seq arc) : seq (seq nat) * seq arc :=
  if s is a :: s' then
    let: (cs, extra) := sort_arcs start s' in
    if (if a.2 is None then link a.1.1 a.1.2 cs else None) is Some linked then (linked, extra) else (cs, a :: extra)
  else (start, [::]).

Definition first_chains (n : nat) (in_a_space : bool) : seq (seq nat) :=
  if in_a_space then [::] else [seq [:: k] | k <- iota 1 n].

Definition row_of (start : seq (seq nat)) (l : leaf) : row :=
  let: (cs, extra) := sort_arcs start l.1 in Row cs (rev extra) (rev l.2).
