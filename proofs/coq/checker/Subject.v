(* The SUBJECT of claim orbits and its BRACKETs, as a dimension and structure constants. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces SpecOrbits Syntax Polynomial Graph Frame Brackets Roots.
Local Open Scope string_scope.

(* The lines of claim orbits before and after its PROOF. A VALUE with no `over` has 0 there. *)
Inductive orbits_line :=
  | BracketLine of constant Z
  | TotalValueLine of polynomial & nat
  | DimensionLine of nat & polynomial & nat
  | CharacteristicLine of N
  | NoOrbitsLine.

Definition pattern_basis (n : nat) (poset : option (seq ends)) := positions n (frame_of n (Some (Setting Nilpotent poset))).
Definition number_in (basis : seq ends) (p : ends) := (find (same p) basis).+1.

(* E_ij comes before E_hi, and their bracket is -E_hj. *)
Definition pattern_constants (basis : seq ends) : seq (constant Z) :=
  let numbered := [seq (p, number_in basis p) | p <- basis] in
  [seq Constant x.2 y.2 (number_in basis (y.1.1, x.1.2)) (-1)%Z | x <- numbered, y <- [seq y <- numbered | eqn y.1.2 x.1.1]].

Definition max_brackets := 100 * (10 * 100).
Definition max_amount := 1000000000%Z.

Definition triple (t : constant Z) := [:: first t; second t; target t].

Definition next_bracket (d : nat) (earlier : seq (constant Z)) (t : constant Z) : checked unit :=
  require ~~ Z.ltb max_amount (Z.abs (amount t)) or Past_limit (Limit "a bracket's constant is past 1000000000") in
  require proper_constant d t or Wrong "a line `bracket a b k c` needs 1 <= a < b <= d and 1 <= k <= d" in
  require ~~ Z.eqb (amount t) 0 or Wrong "a bracket's constant is 0" in
  require if earlier is u :: _ then ~~ lexicographic (triple t) (triple u) else true or Wrong "the triples must ascend" in Ok tt.

Definition excluded_primes (s : orbits_subject) := if s is Nilradical X n then bad_primes X n else [::].

Section Subject.
Context {S : Type} (lines : oracle orbits_line S).

Fixpoint bracket_lines (room d : nat) (earlier : seq (constant Z)) (ls : S) : located S (seq (constant Z) * S) :=
  if peek lines ls is BracketLine t then
    if room is room'.+1 then
      let? _ := locate ls (next_bracket d earlier t) in bracket_lines room' d (t :: earlier) (advance lines ls)
    else Fail (Past_limit (Limit "more than 100000 brackets"), ls)
  else Ok (rev earlier, ls).

Definition read_algebra (d : nat) (ls : S) : located S (seq (constant Z) * S) :=
  let? (ts, rest) := bracket_lines max_brackets d [::] ls in
  let? _ := locate ls (check_algebra d ts) in Ok (ts, rest).

Definition subject_constants (s : orbits_subject) (ls : S) : located S (nat * seq (constant Z) * S) :=
  match s with
  | Pattern n poset =>
      require 0 < n or (Wrong "n must be at least 1", ls) in
      require n <= 64 or (Past_limit (Limit "a pattern's n is past 64"), ls) in
      require all (ascends n) (odflt [::] poset) or (Wrong "each pair i<j of a poset needs 1 <= i < j <= n", ls) in
      let basis := pattern_basis n poset in Ok (size basis, pattern_constants basis, ls)
  | Algebra_of d =>
      require d <= 32 * 64 or (Past_limit (Limit "an algebra's dimension is past 2048"), ls) in
      let? (ts, rest) := read_algebra d ls in Ok (d, ts, rest)
  | Nilradical X n =>
      require known_type X n or (Wrong "there is no such type", ls) in
      require (n <= 256) && (root_count X n <= 256) or (Past_limit (Limit "more than 256 positive roots"), ls) in
      let? (ts, rest) := read_algebra (root_count X n) ls in
      let? _ := locate ls (check_chevalley X n ts) in Ok (root_count X n, ts, rest)
  end.

End Subject.
