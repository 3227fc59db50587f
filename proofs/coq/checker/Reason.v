(* Reasons: the rules cases, zero, nonzero, absurd, remove and keep.
   Both of the last two are one sparse commutator: [X,A] for remove, and [Y,A^T] for keep, whose entry (k,l) is the sum of
   Y_p [E_kl,A]_p. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Syntax Polynomial Facts Graph.

(* A matrix as a list of contributions, which add up where they meet. *)
Definition sparse := seq (ends * poly).

Definition weight_poly (a : arc) : poly := if a.2 is Some x then [:: ([:: x], 1%Z)] else one.
Definition sparse_of (s : seq arc) : sparse := [seq (a.1, weight_poly a) | a <- s].

Definition gather (m : sparse) (p : ends) : poly := flatten [seq t.2 | t <- m & same t.1 p].
Definition entry (m : sparse) (p : ends) : poly := normalize (gather m p).
Definition transpose (m : sparse) : sparse := [seq ((t.1.2, t.1.1), t.2) | t <- m].
Definition product (x y : sparse) : sparse :=
  flatten [seq [seq ((t.1.1, u.1.2), multiply t.2 u.2) | u <- y & t.1.2 == u.1.1] | t <- x].
Definition commutator (x y : sparse) : sparse := product x y ++ [seq (t.1, negate t.2) | t <- product y x].

(* Checks that m is known zero at each cell that [wanted] selects. *)
Definition vanishes (facts : seq fact) (wanted : pred ends) (m : sparse) : checked (seq unit) :=
  each (fun t : ends * poly =>
          if wanted t.1 then let? p := limited (entry m t.1) in require known_zero facts p or Not_zero_at t.1 in Ok tt
          else Ok tt) m.

Definition nonzero_at (facts : seq fact) (m : sparse) (e : ends) : checked unit :=
  let? p := limited (entry m e) in require known_nonzero facts p or Not_nonzero in Ok tt.

Record verdict := Verdict { keeps : bool; removes : bool }.

Section Reason.
Variables (n : nat) (s : seq arc) (e : ends).

Definition witness (ts : seq term) : checked sparse :=
  require all (fun p => is_position n p && ~~ precedes e p) (unzip1 ts) && uniq (unzip1 ts) or Bad_terms in
  let names := parameters s in
  each (fun t : term => let? p := read names t.2 in Ok (t.1, p)) ts.

Definition remove (facts : seq fact) (ts : seq term) : checked unit :=
  let? x := witness ts in
  let change := commutator x (sparse_of s) in
  let? _ := vanishes facts (precedes^~ e) change in
  nonzero_at facts change e.

Definition keep (facts : seq fact) (ts : seq term) : checked unit :=
  let? y := witness ts in
  let? _ := nonzero_at facts y e in
  let? _ := vanishes facts (fun p => p.1 < p.2) (commutator y (transpose (sparse_of s))) in
  Ok tt.

Definition conclude (facts : seq fact) (r : rule) : checked verdict :=
  match r with
  | Keep y => let? _ := keep facts y in Ok (Verdict true false)
  | Remove x => let? _ := remove facts x in Ok (Verdict false true)
  | Absurd i => let? _ := absurd (parameters s) facts i in Ok (Verdict false false)
  | _ => Fail Expected_reason
  end.

(* The next line, which must be about e. *)
Definition next (ls : seq line) : located (rule * seq line) :=
  if ls is At p r :: rest then require same p e or (Expected_position e, ls) in Ok (r, rest)
  else Fail (Expected_position e, ls).

Fixpoint lemmas (facts : seq fact) (ls : seq line) : located (seq fact * seq line) :=
  if ls is At p (Derive c i) :: rest then
    require same p e or (Expected_position e, ls) in
    let? f := locate ls (derive (parameters s) facts c i) in
    lemmas (f :: facts) rest
  else Ok (facts, ls).

Definition plain_reason (facts : seq fact) (ls : seq line) : located (verdict * seq line) :=
  let? (facts', last) := lemmas facts ls in
  let? (r, rest) := next last in
  let? v := locate last (conclude facts' r) in
  Ok (v, rest).

(* [room] is the number of further splits and cases that may be opened. *)
Fixpoint reason (room : nat) (facts : seq fact) (ls : seq line) : located (verdict * seq line) :=
  let? (r, rest) := next ls in
  if r is Cases p then
    if room is room'.+1 then
      let? q := locate ls (read (parameters s) p) in
      let? (v, second) := reason room' ((true, q) :: facts) rest in
      let? (w, after) := reason room' ((false, q) :: facts) second in
      Ok (Verdict (keeps v || keeps w) (removes v || removes w), after)
    else Fail (Past_limit Nesting, ls)
  else plain_reason facts ls.

End Reason.

Definition finish (ls : seq line) : located unit := if ls is [:: EndLine] then Ok tt else Fail (Expected_end, ls).
