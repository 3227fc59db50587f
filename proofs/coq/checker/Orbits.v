(* The checker of claim orbits. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import SpecOrbits Syntax Tally Locus Derivation Subject Totals.

Section Orbits.
(* [own], [steps] and [outer] are further readings of the line at a place. *)
Context {S : Type} (o : oracle line S) (own : S -> count_line) (steps : S -> state_line) (outer : S -> orbits_line) (fuel : nat).

(* [ls] is the place after the claim's line. Gives the claim, with the certificate's BRACKETs and TOTALS. *)
Definition check_orbits (s : orbits_subject) (by_dimension : bool) (ls : S) : located S orbit_count :=
  let lines := Oracle outer (advance o) in
  let excluded := excluded_primes s in
  let? (d, ts, start) := subject_constants lines s ls in
  let? (M, last) := check_proof o own steps fuel excluded by_dimension d ts start in
  let? (general, next) := read_numbers lines by_dimension last in
  let? (special, rest) := read_characteristics lines excluded by_dimension max_primes N0 next in
  let x := OrbitCount s (if s is Pattern _ _ then [::] else ts) by_dimension general special in
  let? _ := locate last (check_totals d M x) in
  let? _ := finish o rest in Ok x.

End Orbits.

(* A certificate as a list, for theorems inside Coq. *)
Inductive any_line := Common of line | Counting of count_line | Stepping of state_line | Outer of orbits_line.

Definition check_orbits_lines (s : orbits_subject) (by_dimension : bool) (ls : seq any_line) : option orbit_count :=
  let o := Oracle (fun ls => if ls is Common l :: _ then l else Other) behead in
  let own ls := if ls is Counting l :: _ then l else CommonLine in
  let steps ls := if ls is Stepping l :: _ then l else NoStateLine in
  let outer ls := if ls is Outer l :: _ then l else NoOrbitsLine in
  if check_orbits o own steps outer (size ls) s by_dimension ls is Ok x then Some x else None.
