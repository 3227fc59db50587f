(* The walk of claim table, as a fold over its rows. It recurses on [es], the undecided positions. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Spelling Syntax Polynomial Graph Facts Frame Reason Row Scope.

Definition max_parameters := 128.

(* The splits that are open, latest first, their facts, and the room for more. *)
Record branch := Branch { splits : seq condition; known : seq fact; room : nat }.

Section Walk.
Context {S T : Type} (o : oracle line S).

(* A part of the walk. From a tally and a place in the proof, it gives the next ones. *)
Definition stage := T -> S -> located S (T * S).

Fixpoint decision (c : subject) (enter : branch -> stage) (cs : seq condition) (facts : seq fact) (room : nat) (t : T) (ls : S)
    {struct room} : located S (T * S) :=
  if rule_at (Some (spot c)) (peek o ls) is Some (Split p) then
    if room is room'.+1 then
      let? q := locate ls (read (over c) p) in
      let? (t', second) := decision c enter (Zero p :: cs) ((true, q) :: facts) room' t (advance o ls) in
      decision c enter (Nonzero p :: cs) ((false, q) :: facts) room' t' second
    else Fail (Past_limit Nesting, ls)
  else
    let? (v, rest) := reason o c room facts ls in
    if keeps v then require ~~ removes v or (Must_not_remove, ls) in enter (Branch cs facts room) t rest else Ok (t, rest).

(* With [skip_fixed], a fixed position has no line. [at_row] may read lines too. *)
Variables (skip_fixed : bool) (at_row : leaf -> stage).

Definition with_arc (P : plan) (below : node -> branch -> stage) (e : ends) (es : seq ends) (d : node) (b : branch) : stage :=
  fun t ls =>
  let f := frame_for P in
  let a := new_arc d e in
  if outside P e.1 es (a :: arcs_of d) then Ok (t, ls) else
  let enter b t ls :=
    let d' := grow f d a in require used d' <= max_parameters or (Past_limit Parameters, ls) in below d' b t ls in
  if skip_fixed && fixed f (arcs_of d) e then enter b t ls
  else decision (Subject (integers (fun x => x < used d)) f (matrix_at d) e) enter (splits b) (known b) (room b) t ls.

Fixpoint walk (P : plan) (es : seq ends) (d : node) (b : branch) (t : T) (ls : S) {struct es} : located S (T * S) :=
  if es is e :: es' then
    let open := ~~ covered d e in
    let? (t', rest) := if open then with_arc P (fun d b t ls => walk P es' d b t ls) e es' d b t ls else Ok (t, ls) in
    if [&& open, listed_in e (weak_spots P) & apart (frame_for P) d es' e] || outside P e.1 es' (arcs_of d) then Ok (t', rest)
    else walk P es' d b t' rest
  else if only_connected (scope_of (planned P)) ==> one_colour (colours_of d) then at_row (arcs_of d, splits b) t ls
  else Ok (t, ls).

End Walk.

Definition well_formed_scope (sc : scope) : checked unit :=
  if only_partition sc is Some chains then
    require is_partition (order sc) chains && all (is_cell (order sc)) (chain_arcs chains) or Bad_partition in Ok tt
  else Ok tt.

(* The whole walk in the scope x. It gives the last tally, and the place after the walk. *)
Definition fold_walk {S T} (o : oracle line S) (skip_fixed : bool) (at_row : leaf -> @stage S T) (x : extent) : stage :=
  fun t ls =>
  let n := order (scope_of x) in
  let P := plan_of x in
  let es := positions n (frame_for P) in
  let? _ := locate ls (well_formed_scope (scope_of x)) in
  if only_connected (scope_of x) && has (fun k => apart (frame_for P) (root n) es (1, k)) (iota 1 n) || outside P n.+1 es [::]
  then Ok (t, ls) else walk o skip_fixed at_row P es (root n) (Branch [::] [::] max_nesting) t ls.
