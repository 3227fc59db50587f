(* The walk of claim table. It recurses on [es], the undecided positions; [s] holds the decided arcs, latest first. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Syntax Polynomial Facts Graph Reason.

(* The first undecided position. If there is none, every position precedes (0, 0). *)
Definition frontier (es : seq ends) : ends := head (0, 0) es.

Definition stranded (es : seq ends) (s : seq arc) (colours : seq nat) :=
  if (frontier es).1 <= 1 then
    let reachable := colour colours 1 :: [seq colour colours e.2 | e <- es & ~~ covered s e] in
    ~~ all (fun c => has (fun d => d == c) reachable) colours
  else false.

(* A chain arc that is an arc but not the first in its row counts as missing: that row's first arc is then no chain arc. *)
Definition off_partition (n : nat) (links es : seq ends) (s : seq arc) :=
  let firsts := first_arcs s in
  has (fun p => [&& is_position n p, precedes p (frontier es) & p \notin firsts]) links || has (fun p => p \notin links) firsts.

Definition outside (sc : scope) (es : seq ends) (s : seq arc) (colours : seq nat) :=
  (only_connected sc && stranded es s colours) ||
  (if only_partition sc is Some chains then off_partition (order sc) (chain_arcs chains) es s else false).

Definition fresh (names : seq name) : name := foldr (fun x => maxn x.+1) 0 names.
Definition new_arc (s : seq arc) (colours : seq nat) (e : ends) : arc :=
  (e, if same_colour colours e then Some (fresh (parameters s)) else None).

Definition max_parameters := 128.

(* A part of the walk. From the room for splits, the conditions and the lines, it gives its rows and the lines left. *)
Definition stage := nat -> seq condition -> seq line -> located (seq leaf * seq line).

Section Decision.
Variables (n : nat) (s : seq arc) (e : ends) (enter : stage).

Definition plain_decision : stage := fun room cs ls =>
  let? (v, rest) := reason n s e room (map fact_of cs) ls in
  if keeps v then require ~~ removes v or (Must_not_remove, ls) in enter room cs rest else Ok ([::], rest).

Fixpoint decision (room : nat) (cs : seq condition) (ls : seq line) : located (seq leaf * seq line) :=
  let? (r, rest) := next e ls in
  if r is Split p then
    if room is room'.+1 then
      let? _ := locate ls (read (parameters s) p) in
      let? (where_zero, second) := decision room' (Zero p :: cs) rest in
      let? (elsewhere, after) := decision room' (Nonzero p :: cs) second in
      Ok (where_zero ++ elsewhere, after)
    else Fail (Past_limit Nesting, ls)
  else plain_decision room cs ls.

End Decision.

Fixpoint walk (sc : scope) (es : seq ends) (s : seq arc) (colours : seq nat)
    (room : nat) (cs : seq condition) (ls : seq line) {struct es} : located (seq leaf * seq line) :=
  if outside sc es s colours then Ok ([::], ls) else
  if es is e :: es' then
    let? (with_arc, rest) :=
      if covered s e then Ok ([::], ls) else
      let s' := new_arc s colours e :: s in
      let colours' := join e colours in
      if outside sc es' s' colours' then Ok ([::], ls) else
      let enter : stage := fun room cs ls =>
        require size (parameters s') <= max_parameters or (Past_limit Parameters, ls) in
        walk sc es' s' colours' room cs ls in
      decision (order sc) s e enter room cs ls in
    let? (without, after) := walk sc es' s colours room cs rest in
    Ok (with_arc ++ without, after)
  else Ok ([:: (s, cs)], ls).
