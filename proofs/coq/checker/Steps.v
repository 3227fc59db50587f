(* The rules of claim orbits that check a line against a state, and make the next state. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecOrbits Syntax Polynomial Graph Facts Coefficient Terms.
Local Open Scope string_scope.

Definition multiples := seq (nat * scaling).

(** * Changes of basis *)

Definition add_vector (i j : nat) (c : coefficient) (ts : terms) : terms :=
  let inputs := add_terms ts
    (copies (fun t => eqn (first t) j) (fun t => Constant i (second t) (target t) (mul (amount t) c)) ts ++
     copies (fun t => eqn (second t) j) (fun t => Constant (first t) i (target t) (mul (amount t) c)) ts) in
  add_terms inputs (copies (fun t => eqn (target t) i) (fun t => Constant (first t) (second t) j (mul (amount t) (minus c))) inputs).

(* The place of a vector in a line, counted from k, and its factor. One that is not named is past the end. *)
Fixpoint look_up (k : nat) (line : seq (nat * coefficient)) (v : nat) : nat * coefficient :=
  if line is named :: others then if eqn named.1 v then (k, named.2) else look_up k.+1 others v else (k, Whole 1).

(* [place] gives each vector's new name and its factor. *)
Definition moved (place : nat -> nat * coefficient) (t : state_term) : state_term :=
  let a := place (first t) in let b := place (second t) in let k := place (target t) in
  Constant a.1 b.1 k.1 (over (mul (mul (amount t) a.2) b.2) k.2).

(** * The test of `absorb`. In these lists the order of a term's inputs counts, and they stand for any bilinear map. *)

(* The map (a, b) |-> f(D a, b). Each term of D takes its second vector to its target. *)
Fixpoint through (D f : terms) : terms :=
  if D is e :: D' then
    copies (fun t => eqn (first t) (target e)) (fun t => Constant (second e) (second t) (target t) (mul (amount t) (amount e))) f
    ++ through D' f
  else [::].

Definition images_commute (m x s : nat) (ts : terms) :=
  let both := ts ++ map opposite ts in
  let D := [seq t <- both | eqn (first t) x] in
  let after_ad f := gathered (through D f) in
  all (fun e => target e <= m) D &&
  all (fun i => nilp (iter (s.+1 - i) after_ad (map turned (iter i after_ad both)))) (iota 1 s).

(** * Branches *)

Definition without_vector (x : nat) (ts : terms) : terms := [seq t <- ts | ~~ (has_input x t || eqn (target t) x)].

Definition quotient_terms (z : nat) (c : coefficient) (ts : terms) : terms :=
  add_terms [seq t <- ts | ~~ eqn (target t) z]
            (copies (fun t => eqn (target t) z) (fun t => Constant (first t) (second t) 0 (mul (amount t) c)) ts).

Fixpoint weight_in (weights : seq (nat * Z)) (v : nat) : Z :=
  if weights is w :: others then if eqn w.1 v then w.2 else weight_in others v else Z0.

(* Each term's output and weight. *)
Definition term_weights (weights : seq (nat * Z)) (ts : terms) : seq (nat * Z) :=
  [seq (target t, Z.add (weight_in weights (first t)) (weight_in weights (second t))) | t <- ts].

(* The weights that the outputs must have: that of z is 1 more than that of 0. *)
Definition output_weights (z : nat) (sums : seq (nat * Z)) : seq (nat * Z) :=
  let nonzero := [seq w <- sums | ~~ Z.eqb w.2 0] in
  let base := if has (fun w : nat * Z => eqn w.1 0) sums then weight_in nonzero 0 else Z.add (weight_in nonzero z) (-1) in
  (0, base) :: (z, Z.add base 1) :: nonzero.

(** * The rules, in a state with the vectors 0 to m *)

Fixpoint distinct (vs : seq nat) := if vs is v :: others then ~~ among v others && distinct others else true.

Section Rules.
Variables (R : algebra) (facts : seq fact) (m : nat) (ts : terms).

Definition in_basis (least : nat) (vs : seq nat) : checked unit :=
  require all (fun v => (least <= v) && (v <= m)) vs or Wrong "the line names a vector that the state does not have, or 0" in
  require distinct vs or Wrong "the line names a vector twice" in Ok tt.

Definition read_multiples {T} (least : nat) (reader : scaling -> checked T) (line : multiples) : checked (seq (nat * T)) :=
  let? _ := in_basis least (unzip1 line) in each (fun named => let? c := reader named.2 in Ok (named.1, c)) line.

Definition add_step (i j : nat) (w : written) : checked terms :=
  let? _ := in_basis 1 [:: i] in
  let? _ := in_basis 0 [:: i; j] in
  let? (n, d) := read_written R facts w in Ok (add_vector i j (ratio n d) ts).

Definition scale_step (line : multiples) : checked terms :=
  let? factors := read_multiples 0 (read_factor R facts) line in
  Ok (pmap upright (map (moved (fun v => (v, (look_up 0 factors v).2))) ts)).

Definition put_step (a b k : nat) (w : written) : checked terms :=
  let here := same_triple (Constant a b k (Whole 0)) in
  if filter here ts is [:: t] then
    let? (n, d) := read_written R facts w in
    let? difference := reduced R (multiply (top (amount t)) d ++ negate (multiply n (bottom (amount t)))) in
    require known_zero R facts difference or Wrong "the new coefficient is not known to equal the old one" in
    Ok (add_terms [seq t <- ts | ~~ here t] [:: with_amount t (cancelled n d)])
  else Fail (Wrong "the state has no such term").

Definition pair_step (z x : nat) : checked terms :=
  let? _ := in_basis 1 [:: z; x] in
  if filter (has_input z) ts is [:: t] then
    require has_input x t && eqn (target t) 0 or Wrong "the term with the first vector is not the pair's, with the output 0" in
    require known_nonzero R facts (top (amount t)) or Wrong "the pair's coefficient is not known nonzero" in
    Ok (without_vector x ts)
  else Fail (Wrong "exactly one term must have the first vector as an input").

Definition absorb_step (z x s : nat) : checked terms :=
  let? rest := pair_step z x in
  require (0 < s) && (s <= 6) or Wrong "the order must be from 1 to 6" in
  require all (fun p => (s < p) || known_nonzero R facts [:: ([::], Z.of_nat p)]) [:: 2; 3; 5]
  or Wrong "a prime up to the order is not known nonzero" in
  require images_commute m x s ts or Wrong "the images of the powers of ad x do not commute" in
  Ok (quotient_terms z (Whole 0) rest).

(* The part, and the rest. *)
Definition take_part (line : multiples) : checked (terms * terms) :=
  require eqn (head 1 (unzip1 line)) 0 or Wrong "the first vector must be 0" in
  let? factors := read_multiples 0 (read_factor R facts) line in
  let named := unzip1 factors in let past := size factors in
  let part := copies (fun t => among (first t) named) (moved (look_up 0 factors)) ts in
  let rest := [seq t <- ts | ~~ among (first t) named] in
  require all (fun t => (second t < past) && (target t < past)) part &&
          all (fun t => ~~ among (second t) named && (eqn (target t) 0 || ~~ among (target t) named)) rest
  or Wrong "a term has both a vector of the part and another" in
  let sorted := gathered (pmap upright part) in
  require all (fun t => coefficient_within xpred0 (amount t)) sorted or Wrong "a coefficient of the part has a parameter" in
  Ok (sorted, rest).

Definition is_central (z : nat) : checked unit :=
  let? _ := in_basis 1 [:: z] in
  require ~~ has (has_input z) ts or Wrong "a term has the vector as an input" in Ok tt.

Definition has_weights (z : nat) (line : multiples) : checked unit :=
  let? weights := read_multiples 1 (read_weight R) line in
  let sums := term_weights weights ts in let outputs := output_weights z sums in
  require all (fun w : nat * Z => Z.eqb (weight_in outputs w.1) w.2) sums
  or Wrong "terms with one output must have one weight, and the vector's must be that of the output 0 plus 1" in Ok tt.

End Rules.
