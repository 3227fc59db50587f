(* The test that a denominator is not the zero polynomial in the symbols, at any root of the modulus. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecMatrices Polynomial Graph Quotient.

(* The names that are not in the modulus, and so the symbols. *)
Definition free_names (h : header) (names : seq name) : seq name :=
  let in_modulus := flatten (unzip1 (modular (characteristic h) (expand (modulus h)))) in
  [seq x <- names | ~~ among x in_modulus].

(* Each term as its degree in x, and the rest of it. *)
Definition graded (x : name) (p : poly) := [seq (count (eqn x) t.1, ([seq y <- t.1 | ~~ eqn x y], t.2)) | t <- p].

Definition of_degree (k : nat) (terms : seq (nat * (seq name * BinNums.Z))) : poly := [seq t.2 | t <- terms & eqn t.1 k].

(* As a polynomial in xs, p has a coefficient that is plainly nonzero. *)
Fixpoint has_unit_coefficient (R : algebra) (xs : seq name) (p : poly) : bool :=
  if xs is x :: others then
    let terms := graded x p in has (fun k => has_unit_coefficient R others (of_degree k terms)) (undup (unzip1 terms))
  else plainly_nonzero R p.
