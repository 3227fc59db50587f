(* What is known about the parameters, and the identities that show more. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssrZ.
From Belitskii Require Import Spec Syntax Polynomial.

(* (true, P) says P = 0, and (false, P) says P <> 0. *)
Definition fact := (bool * poly)%type.

Definition fact_of (c : condition) : fact := ((condition_code c).1, expand (condition_code c).2).

Definition is_fact (facts : seq fact) (zero : bool) (p : poly) :=
  has (fun f : fact => (f == (zero, p)) || (f == (zero, negate p))) facts.

Definition known_zero (facts : seq fact) (p : poly) := if p is [::] then true else is_fact facts true p.

Definition known_nonzero (facts : seq fact) (p : poly) :=
  (if p is [:: t] then Z.eqb (Z.abs t.2) 1 else false) || is_fact facts false p.

Section Identities.
Variables (names : seq name) (facts : seq fact).

Fixpoint left_side (product : poly) (hs : seq polynomial) : checked poly :=
  if hs is h :: hs' then
    let? p := read names h in
    require known_nonzero facts p or Factor_not_nonzero in
    let? product' := times product p in
    left_side product' hs'
  else Ok product.

Fixpoint right_side (sum : poly) (pairs : seq (polynomial * polynomial)) : checked poly :=
  if pairs is (q, g) :: pairs' then
    let? cofactor := read names q in
    let? p := read names g in
    require known_zero facts p or Pair_not_zero in
    let? product := times cofactor p in
    let? sum' := limited (normalize (product ++ sum)) in
    right_side sum' pairs'
  else Ok sum.

Definition absurd (i : identity) : checked unit :=
  let? lhs := left_side one (left_factors i) in
  let? rhs := right_side [::] (right_pairs i) in
  require lhs == rhs or Sides_differ in Ok tt.

End Identities.

Definition derive (names : seq name) (facts : seq fact) (c : condition) (i : identity) : checked fact :=
  let: (zero, p) := condition_code c in
  let? q := read names p in
  let? _ := absurd names ((~~ zero, q) :: facts) i in
  Ok (zero, q).
