(* The checkers of claim canonical and claim noncanonical. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Spec SpecSpaces Syntax Polynomial Graph Facts Frame Sparse Reason Row.

Definition is_cycle (forest : seq ends) (e : ends) (vertices : seq nat) :=
  if vertices is first :: others then
    [&& same (first, last first others) e, path (fun i j => listed_in (i, j) forest || listed_in (j, i) forest) first others &
        uniq vertices]
  else false.

(* [forest] is the forest arcs before e. *)
Definition cycle_line {S} (o : oracle line S) (forest : seq ends) (e : ends) (ls : S) : located S S :=
  let? r := next o e ls in
  if r is Cycle vertices then require is_cycle forest e vertices or (Bad_cycle, ls) in Ok (advance o ls)
  else Fail (Expected_cycle, ls).

Section Form.
Context {S : Type} (o : oracle line S) (n : nat) (s : seq arc) (R : algebra) (f : frame) (m : sparse).

Definition arc_at (e : ends) : option arc := ohead [seq a <- s | same a.1 e].

(* The arcs before e have been checked, so those without a parameter are its forest arcs. *)
Definition settle (facts : seq fact) (e : ends) (ls : S) : located S S :=
  let? (v, rest) := reason o (Subject R f m e) max_nesting facts ls in
  if arc_at e is Some a then
    require ~~ removes v or (Must_not_remove, ls) in
    require closes n (unzip1 s) e == (a.2 != None) or (Misplaced_parameter, ls) in
    if a.2 is Some _ then cycle_line o [seq b.1 | b <- s & precedes b.1 e && ~~ isSome b.2] e rest else Ok rest
  else Ok rest.

Fixpoint settle_all (facts : seq fact) (es : seq ends) (ls : S) : located S S :=
  if es is e :: es' then let? rest := settle facts e ls in settle_all facts es' rest else Ok ls.

Definition scale (facts : seq fact) (a : arc) : checked unit :=
  require ~~ closes n (unzip1 s) a.1 or Not_forest in
  nonzero_at R facts [:: (a.1, weight_poly a ++ negate one)] a.1.

(* An oracle cannot go back, so the lemmas are read here. A line `cases` must not follow one. *)
Definition refute_arc (room : nat) (facts : seq fact) (a : arc) (ls : S) : located S S :=
  let c := Subject R f m a.1 in
  let removal (r : located S (verdict * S)) := let? (v, rest) := r in require ~~ keeps v or (Must_not_keep, ls) in Ok rest in
  if rule_at (Some a.1) (peek o ls) is Some (Cases _) then removal (reason o c room facts ls) else
  let? (facts', last) := lemmas R o (Some a.1) max_lemmas facts ls in
  if rule_at (Some a.1) (peek o last) is Some Scale then let? _ := locate last (scale facts' a) in Ok (advance o last)
  else removal (plain_reason o c facts' last).

Fixpoint refutation (room : nat) (facts : seq fact) (ls : S) : located S S :=
  match peek o ls with
  | Bare (Split p) =>
    if room is room'.+1 then
      let? q := locate ls (read R p) in
      let? second := refutation room' ((true, q) :: facts) (advance o ls) in
      refutation room' ((false, q) :: facts) second
    else Fail (Past_limit Nesting, ls)
  | At e _ => if arc_at e is Some a then refute_arc room facts a ls else Fail (Not_an_arc, ls)
  | _ => Fail (Expected_reason, ls)
  end.

End Form.

Section Claims.
Context {S : Type} (o : oracle line S) (named : option setting) (n : nat) (r : row) (ls : S).

Definition check_canonical_in : located S unit :=
  let f := frame_of n named in let s := arcs r in let R := algebra_of s in
  let? _ := locate ls (well_formed n f r) in
  let? rest := settle_all o n s R f (sparse_of s) (map (fact_of R) (conditions r)) (positions n f) ls in
  finish o rest.

Definition check_noncanonical_in : located S unit :=
  let f := frame_of n named in let s := arcs r in let R := algebra_of s in
  let? _ := locate ls (well_formed n f r) in
  let? rest := refutation o n s R f (sparse_of s) max_nesting (map (fact_of R) (conditions r)) ls in
  finish o rest.

End Claims.

(* The plain claims, with the proof as a list. *)
Definition check_canonical (n : nat) (r : row) (ls : seq line) := check_canonical_in listed None n r ls.
Definition check_noncanonical (n : nat) (r : row) (ls : seq line) := check_noncanonical_in listed None n r ls.
