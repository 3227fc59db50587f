(* The values of claim orbits. Here a value is divided by q^k, for k parameters in scope, which makes it a polynomial in x = 1/q
   and w = y/q^2. Item i of a [mean] is the coefficient of w^i, as polynomials in x. Without `by dimension`, w is x^2. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import SpecCounts Tally.

Definition mean := seq total.

Definition each_line (f : seq Z -> seq Z) (T : total) := Total (f (generic T)) [seq (l.1, f l.2) | l <- exceptions T].

Fixpoint add_means (M N : mean) : mean :=
  match M, N with [::], _ => N | _, [::] => M | T :: M', U :: N' => sum_of T U :: add_means M' N' end.

Fixpoint multiply_means (M N : mean) : mean :=
  match M with
  | [::] => [::]
  | [:: T] => map (product_of T) N
  | T :: M' => add_means (map (product_of T) N) (nothing :: multiply_means M' N)
  end.

Definition times_x (M : mean) : mean := map (each_line (cons Z0)) M.
Definition times_w (by_dimension : bool) (M : mean) : mean := if by_dimension then nothing :: M else times_x (times_x M).

(* t/q is 1 - x. *)
Definition times_t (p : seq Z) : seq Z := add_coefficients p (Z0 :: map Z.opp p).

(* p(t)/q^k, for a degree of at most k. *)
Fixpoint per_value (k : nat) (p : seq Z) {struct p} : seq Z :=
  if p is c :: higher then add_coefficients (single c k) (if k is k'.+1 then times_t (per_value k' higher) else [::]) else [::].

Definition of_degree (k : nat) (T : total) := all (fun p => size p <= k.+1) (generic T :: unzip2 (exceptions T)).
