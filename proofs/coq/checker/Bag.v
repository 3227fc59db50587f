(* The rows that wait for their partners, each with a line number. A key, such as the bits of a hash, is a path in a tree.
   Any keys are sound, and good ones are fast. *)
From Coq Require Import String.
From mathcomp Require Import ssreflect ssrfun ssrbool seq.

Inductive bag := Empty | Fork of seq (string * nat) & bag & bag.

Definition fork (here : seq (string * nat)) (l r : bag) := if (here, l, r) is ([::], Empty, Empty) then Empty else Fork here l r.

Fixpoint put (key : seq bool) (x : string * nat) (b : bag) : bag :=
  match b, key with
  | Empty, _ => Fork [:: x] Empty Empty
  | Fork ((_ :: _) as here) l r, bit :: key' => if bit then Fork here (put key' x l) r else Fork here l (put key' x r)
  | Fork here l r, _ => Fork (x :: here) l r
  end.

Fixpoint strike (text : string) (here : seq (string * nat)) : option (seq (string * nat)) :=
  if here is x :: others then if String.eqb x.1 text then Some others else omap (cons x) (strike text others) else None.

Fixpoint take_out (key : seq bool) (text : string) (b : bag) : option bag :=
  if b is Fork here l r then
    if strike text here is Some others then Some (fork others l r)
    else if key is bit :: key' then
      if bit then omap (fork here ^~ r) (take_out key' text l) else omap (fork here l) (take_out key' text r)
    else None
  else None.

Fixpoint any_of (b : bag) : option (string * nat) :=
  match b with
  | Empty => None
  | Fork (x :: _) _ _ => Some x
  | Fork [::] l r => if any_of l is Some x then Some x else any_of r
  end.
