(* The tests on an algebra whose brackets are written out. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecOrbits Syntax Polynomial Graph.
Local Open Scope string_scope.

Definition proper_constant (d : nat) (t : constant Z) :=
  [&& 0 < first t, first t < second t, second t <= d, 0 < target t & target t <= d].

Definition by_target (d : nat) (ts : seq (constant Z)) := mkseq (fun k => [seq t <- ts | eqn (target t) k]) d.+1.

Section Tests.
Variable into : seq (seq (constant Z)).

Definition inputs_of (v : nat) := foldl (fun vs t => [:: first t, second t & vs]) [::] (nth [::] into v).

Fixpoint place_all (place : nat -> seq nat -> option (seq nat)) (vs placed : seq nat) : option (seq nat) :=
  if vs is v :: later then if place v placed is Some more then place_all place later more else None else Some placed.

(* Puts v in front of [placed], once all the inputs of its terms are there. [open] is the vectors that wait for v. *)
Fixpoint place_vector (room : nat) (open : seq nat) (v : nat) (placed : seq nat) : option (seq nat) :=
  if among v placed then Some placed else if among v open then None else
  if room is room'.+1 then omap (cons v) (place_all (place_vector room' (v :: open)) (inputs_of v) placed) else None.

Definition nilpotent_basis (d : nat) : bool := place_all (place_vector d [::]) (iota 1 d) [::].

(* Adds what c [e_x, e_v] gives to the Jacobi sums, which stand under the triples that ascend. *)
Definition add_jacobi (x v : nat) (c : Z) (sums : poly) : poly :=
  let add sums t :=
    let: Constant a b _ c' := t in
    if x < a then ([:: x; a; b], Z.mul c c') :: sums
    else if b < x then ([:: a; b; x], Z.mul c c') :: sums
    else if (a < x) && (x < b) then ([:: a; x; b], Z.opp (Z.mul c c')) :: sums else sums in
  foldl add sums (nth [::] into v).

Definition jacobi_sums (outer : seq (constant Z)) : poly :=
  foldl (fun sums t => add_jacobi (first t) (second t) (amount t) (add_jacobi (second t) (first t) (Z.opp (amount t)) sums))
        [::] outer.

Definition jacobi_holds := all (fun outer => nilp (normalize (jacobi_sums outer))) into.

End Tests.

Definition check_algebra (d : nat) (ts : seq (constant Z)) : checked unit :=
  let into := by_target d ts in
  require nilpotent_basis into d or Wrong "the basis is not nilpotent" in
  require jacobi_holds into or Wrong "Jacobi's identity fails" in Ok tt.
