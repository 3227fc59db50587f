(* The roots of a `type`, and the test that its brackets are those of a Chevalley basis. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import SpecOrbits Syntax.
Local Open Scope string_scope.

Definition known_type (X : family) (n : nat) :=
  match X with
  | TypeA => 1 <= n | TypeB | TypeC => 2 <= n | TypeD => 4 <= n | TypeE => 6 <= n <= 8 | TypeF => eqn n 4 | TypeG => eqn n 2
  end.

Fixpoint same_root (r s : seq Z) : bool :=
  match r, s with [::], [::] => true | x :: r', y :: s' => Z.eqb x y && same_root r' s' | _, _ => false end.

(* Adds to [found] all that reflections make of [waiting]. *)
Fixpoint reflect_all (X : family) (n room : nat) (waiting found : seq (seq Z)) : option (seq (seq Z)) :=
  if waiting is r :: others then
    if room is room'.+1 then
      if has (same_root r) found then reflect_all X n room' others found
      else reflect_all X n room' ([seq reflection X n i r | i <- iota 1 n] ++ others) (r :: found)
    else None
  else Some found.

Definition root_height (r : seq Z) := foldr Z.add Z0 r.

Fixpoint descends (r s : seq Z) : bool :=
  if (r, s) is (x :: r', y :: s') then if Z.eqb x y then descends r' s' else Z.ltb y x else true.

(* The order in which the format numbers the positive roots. *)
Definition root_before (r s : seq Z) := descends (Z.opp (root_height r) :: r) (Z.opp (root_height s) :: s).

(* The only p for which x could be s - p r. There is none to name if r is zero. *)
Fixpoint steps_down (s r x : seq Z) : option Z :=
  match s, r, x with
  | a :: s', b :: r', c :: x' => if Z.eqb b 0 then steps_down s' r' x' else Some (Z.div (Z.sub a c) b)
  | _, _, _ => None
  end.

Section Chevalley.
Variables (roots positives : seq (seq Z)).
Let root_at (a : nat) := nth [::] positives a.-1.

Definition string_starts (r s : seq Z) (p : Z) :=
  let not_further x := if steps_down s r x is Some p' then ~~ (Z.ltb p p' && same_root (root_plus s (Z.opp p') r) x) else false in
  has (same_root (root_plus s (Z.opp p) r)) roots && all not_further roots.

(* [here] is the terms of the bracket of the roots r and s, in either order. *)
Definition check_bracket (r s : seq Z) (here : seq (constant Z)) : checked unit :=
  let sum := root_plus r 1 s in
  if here is t :: others then
    require nilp others && same_root sum (root_at (target t)) or Wrong "a bracket's two roots do not add up to its third" in
    require string_starts r s (Z.sub (Z.abs (amount t)) 1) or Wrong "a bracket's constant is not that of a Chevalley basis" in
    Ok tt
  else require ~~ has (same_root sum) positives or Wrong "two roots whose sum is a root have no bracket" in Ok tt.

Definition check_brackets (d : nat) (ts : seq (constant Z)) :=
  let check_row a :=
    let row := [seq t <- ts | eqn (first t) a || eqn (second t) a] in
    let between b := [seq t <- row | if a <= b then eqn (first t) a && eqn (second t) b else eqn (first t) b && eqn (second t) a] in
    each (fun b => check_bracket (root_at a) (root_at b) (between b)) (iota 1 d) in
  each check_row (iota 1 d).

End Chevalley.

Definition check_chevalley (X : family) (n : nat) (ts : seq (constant Z)) : checked unit :=
  let d := root_count X n in
  let miscounted := Wrong "the type has another number of roots" in
  if reflect_all X n ((d + d).+1 * n) (map (simple_root n) (iota 1 n)) [::] is Some roots then
    let positives := sort root_before [seq r <- roots | all (Z.leb 0) r] in
    require eqn (size positives) d or miscounted in
    let? _ := check_brackets roots positives d ts in Ok tt
  else Fail miscounted.
