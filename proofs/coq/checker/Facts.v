(* What is known about the names, and the identities and lemmas that show more. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Syntax Polynomial Graph.

(* (true, P) says P = 0, and (false, P) says P <> 0. *)
Definition fact := (bool * poly)%type.

Section Facts.
Variable R : algebra.

Definition fact_of (c : condition) : fact := ((condition_code c).1, reduce R (expand (condition_code c).2)).

Definition is_fact (facts : seq fact) (zero : bool) (p : poly) :=
  let opposite := reduce R (negate p) in
  has (fun f : fact => eqb f.1 zero && (same_poly f.2 p || same_poly f.2 opposite)) facts.

(* These two expect p in normal form. *)
Definition known_zero (facts : seq fact) (p : poly) := if p is [::] then true else is_fact facts true p.
Definition known_nonzero (facts : seq fact) (p : poly) := plainly_nonzero R p || is_fact facts false p.

Fixpoint left_side (facts : seq fact) (product : poly) (hs : seq polynomial) : checked poly :=
  if hs is h :: hs' then
    let? p := read R h in
    require known_nonzero facts p or Factor_not_nonzero in
    let? product' := times R product p in
    left_side facts product' hs'
  else Ok product.

Fixpoint right_side (facts : seq fact) (sum : poly) (pairs : seq (polynomial * polynomial)) : checked poly :=
  if pairs is (q, g) :: pairs' then
    let? cofactor := read R q in
    let? p := read R g in
    require known_zero facts p or Pair_not_zero in
    let? product := times R cofactor p in
    let? sum' := reduced R (product ++ sum) in
    right_side facts sum' pairs'
  else Ok sum.

Definition absurd (facts : seq fact) (i : identity) : checked unit :=
  let? lhs := left_side facts one (left_factors i) in
  let? rhs := right_side facts [::] (right_pairs i) in
  require same_poly lhs rhs or Sides_differ in Ok tt.

Definition derive (facts : seq fact) (c : condition) (i : identity) : checked fact :=
  let: (zero, p) := condition_code c in
  let? q := read R p in
  let? _ := absurd ((~~ zero, q) :: facts) i in
  Ok (zero, q).

(* The rule of a line that has this position, or that has none. *)
Definition rule_at (position : option ends) (l : line) : option rule :=
  match position, l with Some e, At p r => if same p e then Some r else None | None, Bare r => Some r | _, _ => None end.

(* A run of at most [room] lemmas. It gives the facts with theirs, and the place after it. *)
Fixpoint lemmas {S} (o : oracle line S) (position : option ends) (room : nat) (facts : seq fact) (ls : S)
    : located S (seq fact * S) :=
  if rule_at position (peek o ls) is Some (Derive c i) then
    if room is room'.+1 then
      let? f := locate ls (derive facts c i) in
      lemmas o position room' (f :: facts) (advance o ls)
    else Fail (Past_limit Lemmas, ls)
  else Ok (facts, ls).

End Facts.
