(* Reasons: the rules cases, zero, nonzero, absurd, remove and keep, for any matrix of polynomials.
   Both of the last two are one commutator: [X,A] for remove, and for keep [Y^T,A], whose entry (l,k) is minus the sum of
   Y_p [E_kl,A]_p. Terms at one cell would add up, so it is left to the parser to refuse them. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Syntax Polynomial Graph Facts Frame Sparse.

Record verdict := Verdict { keeps : bool; removes : bool }.

(* What a reason is about: the position [spot] of the matrix [entries]. *)
Record subject := Subject { over : algebra; inside : frame; entries : sparse; spot : ends }.

(* A number needs no normal form, since it is only multiplied and added. *)
Definition coefficient (R : algebra) (p : polynomial) : checked poly :=
  match p with
  | [:: Plus [:: Number k]] => Ok [:: ([::], Z.of_N k)]
  | [:: Minus [:: Number k]] => Ok [:: ([::], Z.opp (Z.of_N k))]
  | _ => read R p
  end.

Fixpoint witness (R : algebra) (allowed : ends -> bool) (ts : seq term) : checked sparse :=
  if ts is t :: ts' then
    require allowed t.1 or Bad_terms in
    let? p := coefficient R t.2 in
    let? x := witness R allowed ts' in Ok ((t.1, p) :: x)
  else Ok [::].

Definition next {S} (o : oracle line S) (e : ends) (ls : S) : located S rule :=
  if rule_at (Some e) (peek o ls) is Some r then Ok r else Fail (Expected_position e, ls).

Section Reason.
Context {S : Type} (o : oracle line S) (c : subject).
Local Notation R := (over c).
Local Notation f := (inside c).
Local Notation e := (spot c).

Definition up_to (p : ends) := ~~ precedes e p && is_position f p.

Definition remove (facts : seq fact) (ts : seq term) : checked unit :=
  let? x := witness R (fun p => is_relation f p && ~~ (is_plain f && precedes e p)) ts in
  let change := commutator up_to x (entries c) in
  let? _ := vanishes R facts [seq t <- change | ~~ same t.1 e] in
  nonzero_at R facts change e.

Definition keep (facts : seq fact) (ts : seq term) : checked unit :=
  let? y := witness R up_to ts in
  let? _ := nonzero_at R facts y e in
  vanishes R facts (transpose (commutator (fun p => is_relation f (flip p)) (transpose y) (entries c))).

Definition conclude (facts : seq fact) (r : rule) : checked verdict :=
  match r with
  | Keep y => let? _ := keep facts y in Ok (Verdict true false)
  | Remove x => let? _ := remove facts x in Ok (Verdict false true)
  | Absurd i => let? _ := absurd R facts i in Ok (Verdict false false)
  | _ => Fail Expected_reason
  end.

Definition plain_reason (facts : seq fact) (ls : S) : located S (verdict * S) :=
  let? (facts', last) := lemmas R o (Some e) max_lemmas facts ls in
  let? r := next o e last in
  let? v := locate last (conclude facts' r) in
  Ok (v, advance o last).

(* [room] is the number of further splits and cases that may be opened. *)
Fixpoint reason (room : nat) (facts : seq fact) (ls : S) : located S (verdict * S) :=
  if rule_at (Some e) (peek o ls) is Some (Cases p) then
    if room is room'.+1 then
      let? q := locate ls (read R p) in
      let? (v, second) := reason room' ((true, q) :: facts) (advance o ls) in
      let? (w, after) := reason room' ((false, q) :: facts) second in
      Ok (Verdict (keeps v || keeps w) (removes v || removes w), after)
    else Fail (Past_limit Nesting, ls)
  else plain_reason facts ls.

End Reason.
