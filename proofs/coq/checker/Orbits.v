(* The checker of claim orbits. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import SpecOrbits Syntax Tally Mean Subject Totals.

Section Orbits.
Context {S : Type} (o : oracle line S) (outer : S -> orbits_line).
Variable check_proof : seq N -> bool -> nat -> seq (constant Z) -> S -> located S (mean * S).

(* [ls] is the place after the claim's line. Gives the claim, with the certificate's BRACKETs and TOTALS. *)
Definition check_orbits (s : orbits_subject) (by_dimension : bool) (ls : S) : located S orbit_count :=
  let lines := Oracle outer (advance o) in
  let excluded := excluded_primes s in
  let? (d, ts, start) := subject_constants lines s ls in
  let? (M, last) := check_proof excluded by_dimension d ts start in
  let? (general, next) := read_numbers lines by_dimension last in
  let? (special, rest) := read_characteristics lines excluded by_dimension max_primes N0 next in
  let x := OrbitCount s (if s is Pattern _ _ then [::] else ts) by_dimension general special in
  let? _ := locate last (check_totals d M x) in
  let? _ := finish o rest in Ok x.

End Orbits.
