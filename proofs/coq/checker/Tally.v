(* Arithmetic on totals: polynomials in t that may depend on the characteristic. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import SpecCounts Syntax.
Local Open Scope string_scope.

Fixpoint add_coefficients (p q : seq Z) : seq Z :=
  match p, q with [::], _ => q | _, [::] => p | a :: p', b :: q' => Z.add a b :: add_coefficients p' q' end.

Fixpoint multiply_coefficients (p q : seq Z) : seq Z :=
  if p is a :: p' then add_coefficients [seq Z.mul a b | b <- q] (Z0 :: multiply_coefficients p' q) else [::].

(* The polynomial for a characteristic that passes the test. *)
Definition line_where (test : pred N) (T : total) := head (generic T) [seq l.2 | l <- exceptions T & test l.1].

Definition pointwise (op : seq Z -> seq Z -> seq Z) (T U : total) : total :=
  Total (op (generic T) (generic U))
        [seq (p, op (line_where (pred1 p) T) (line_where (pred1 p) U)) | p <- undup (unzip1 (exceptions T ++ exceptions U))].

Definition sum_of := pointwise add_coefficients.
Definition product_of := pointwise multiply_coefficients.

(* c t^k *)
Definition single (c : Z) (k : nat) : seq Z := ncons k Z0 [:: c].
Definition uniform (c : Z) (k : nat) := Total (single c k) [::].
Definition nothing := Total [::] [::].
Definition opposite_of := product_of (uniform (-1) 0).

Definition is_nothing (T : total) := all (all (fun c => Z.eqb c 0)) (generic T :: unzip2 (exceptions T)).

Definition max_primes := 100.
Definition too_many_primes := Past_limit (Limit "more than 100 primes in a count").

Definition add_up (T U : total) : checked total :=
  let sum := sum_of T U in require size (exceptions sum) <= max_primes or too_many_primes in Ok sum.
