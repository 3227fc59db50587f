(* The arithmetic on means is that of their values, over each finite field. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg finalg ssrint rat ssrZ.
From Belitskii Require Import SpecCounts Tally Mean.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition rational (c : Z) : rat := (int_of_Z c)%:~R.
Definition at_rational (x : rat) (coefficients : seq Z) := foldr (fun c higher => rational c + x * higher) 0 coefficients.

Section Values.
Variables (F : finFieldType) (u : rat).

Definition share_value (T : total) := at_rational #|F|%:R^-1 (line_where (fun p => N.to_nat p \in [char F]) T).
Definition mean_value (M : mean) := foldr (fun T higher => share_value T + u ^+ 2 * higher) 0 M.

End Values.
