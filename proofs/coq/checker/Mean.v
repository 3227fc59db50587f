(* The values of claim orbits. Here a value is divided by q^k, for k parameters in scope, which makes it a polynomial in x = 1/q
   and w = y/q^2. Item i of a [mean] is the coefficient of w^i, as polynomials in x. Without `by dimension`, w is x^2. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import SpecCounts Tally.

Definition mean := seq total.
