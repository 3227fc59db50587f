(* What claim count means. In MathComp, #|X| is the number of elements of X, [set f x | x in X] is the image of X under f,
   setT is the set of all elements, and p \in [char F] says that the prime p is the characteristic of F. *)
From Coq Require Import BinNat BinInt.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset ssralg finalg matrix.
From Belitskii Require Import Spec SpecSpaces Spelling.
Set Implicit Arguments.
Unset Strict Implicit.

(** * What is counted *)

Section Classes.
Local Open Scope ring_scope.
Variables (F : finFieldType) (n : nat).

(* The orbits of the elements of X under conjugation by U. With X = U they are the conjugacy classes of U. *)
Definition orbits (U X : {set 'M[F]_n}) := [set [set G *m A *m invmx G | G in U] | A in X].

(* The matrices with 1 on the diagonal, anything where [free] holds, and 0 elsewhere. *)
Definition pattern_group (free : rel 'I_n) :=
  [set G : 'M[F]_n | [forall i, forall j, if i == j then G i j == 1 else free i j || (G i j == 0)]].

(* The number of conjugacy classes of U_n(F). *)
Definition class_number := let U := pattern_group (fun i j => (i < j)%N) in #|orbits U U|.

(* That of a poset's group or, in the square space, the number of its orbits on all matrices. *)
Definition class_number_in (S : setting) :=
  let U := pattern_group (related S) in #|orbits U (if space_of S is Square then setT else U)|.

End Classes.

(** * The claim *)

(* An integer polynomial in t is the list of its coefficients, the constant first. *)
Definition evaluate (coefficients : seq Z) (t : Z) := foldr (fun c higher => Z.add c (Z.mul t higher)) Z0 coefficients.

(* One polynomial for each of some primes, and one for all other characteristics. *)
Record total := Total { generic : seq Z; exceptions : seq (N * seq Z) }.

(* Its value over a field with q elements, where t = q - 1. *)
Definition total_value (F : finFieldType) (T : total) :=
  evaluate (head (generic T) [seq line.2 | line <- exceptions T & N.to_nat line.1 \in [char F]%R]) (Z.of_nat #|F|.-1).

Definition count_claim S n (T : total) := forall F : finFieldType, Z.of_nat (class_number_in F n S) = total_value F T.

(** * A shard's share. The theorem [shares_add_up] turns the shares of shards that cover into a [count_claim]. *)

(* If the scope is `connected`, all matrices that are not connected fall to the first shard. *)
Definition in_share (F : fieldType) n S (only_connected : bool) (sh : shard) (A : 'M[F]_n) :=
  if only_connected then (connected A /\ in_shard S (Some sh) A) \/ (~ connected A /\ shard_index sh = Npos xH)
  else in_shard S (Some sh) A.

Definition share_claim S n only_connected sh (T : total) := forall F : finFieldType,
  exists2 X : {set 'M[F]_n}, forall A, A \in X <-> [/\ in_space S A, canonical_in S GroupU A & in_share S only_connected sh A]
                           & Z.of_nat #|X| = total_value F T.

(** * What claim count says, for the SCOPE x and the TOTAL T *)

Definition counted (x : extent) (T : total) :=
  let S := odflt plain (space_named x) in let n := order (scope_of x) in
  if shard_of x is Some sh then share_claim S n (only_connected (scope_of x)) sh T else count_claim S n T.
