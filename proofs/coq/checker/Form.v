(* The checkers of claim canonical and claim noncanonical. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Spec Syntax Polynomial Facts Graph Reason Row.

Section Form.
Variables (n : nat) (s : seq arc).

Definition arc_at (e : ends) : option arc := ohead [seq a <- s | same a.1 e].

(* The arcs before e have been checked, so those without a parameter are its forest arcs. *)
Definition is_cycle (e : ends) (vertices : seq nat) :=
  let forest := unzip1 [seq a <- arcs_before e s | a.2 == None] in
  if vertices is first :: others then
    [&& same (first, last first others) e, uniq vertices &
        path (fun i j => has (same (i, j)) forest || has (same (j, i)) forest) first others]
  else false.

Definition cycle_line (e : ends) (ls : seq line) : located (seq line) :=
  let? (r, rest) := next e ls in
  if r is Cycle vertices then require is_cycle e vertices or (Bad_cycle, ls) in Ok rest else Fail (Expected_cycle, ls).

Definition settle (facts : seq fact) (e : ends) (ls : seq line) : located (seq line) :=
  let? (v, rest) := reason n s e max_nesting facts ls in
  if arc_at e is Some a then
    require ~~ removes v or (Must_not_remove, ls) in
    require closes n s e == (a.2 != None) or (Misplaced_parameter, ls) in
    if a.2 is Some _ then cycle_line e rest else Ok rest
  else Ok rest.

Fixpoint settle_all (facts : seq fact) (es : seq ends) (ls : seq line) : located (seq line) :=
  if es is e :: es' then let? rest := settle facts e ls in settle_all facts es' rest else Ok ls.

Definition scale (facts : seq fact) (a : arc) : checked unit :=
  require ~~ closes n s a.1 or Not_forest in
  require known_nonzero facts (normalize (weight_poly a ++ negate one)) or Not_nonzero in
  Ok tt.

Definition refute_arc (room : nat) (facts : seq fact) (a : arc) (ls : seq line) : located (seq line) :=
  let? (facts', last) := lemmas s a.1 facts ls in
  let? (r, rest) := next a.1 last in
  if r is Scale then let? _ := locate last (scale facts' a) in Ok rest
  else
    let? (v, after) := reason n s a.1 room facts ls in
    require ~~ keeps v or (Must_not_keep, ls) in Ok after.

Fixpoint refutation (room : nat) (facts : seq fact) (ls : seq line) : located (seq line) :=
  match ls with
  | Branch p :: rest =>
    if room is room'.+1 then
      let? q := locate ls (read (parameters s) p) in
      let? second := refutation room' ((true, q) :: facts) rest in
      refutation room' ((false, q) :: facts) second
    else Fail (Past_limit Nesting, ls)
  | At e _ :: _ => if arc_at e is Some a then refute_arc room facts a ls else Fail (Not_an_arc, ls)
  | _ => Fail (Expected_reason, ls)
  end.

End Form.

Definition check_canonical (n : nat) (r : row) (ls : seq line) : located unit :=
  let? _ := locate ls (well_formed n r) in
  let? rest := settle_all n (arcs r) (map fact_of (conditions r)) (positions n) ls in
  finish rest.

Definition check_noncanonical (n : nat) (r : row) (ls : seq line) : located unit :=
  let? _ := locate ls (well_formed n r) in
  let? rest := refutation n (arcs r) max_nesting (map fact_of (conditions r)) ls in
  finish rest.
