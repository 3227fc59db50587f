(* What claim orbits means. In MathComp, 'rV[F]_d is the rows of length d, a 0 i is entry i of the row a, and rat is Q. *)
From Coq Require Import BinNat BinInt.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat div seq fintype finset bigop.
From mathcomp Require Import ssralg finalg zmodp matrix mxalgebra ssrint rat ssrZ.
From Belitskii Require Import Spec SpecSpaces SpecCounts.
Set Implicit Arguments.
Unset Strict Implicit.
Local Delimit Scope Z_scope with Z.

(** * Lie algebras. Here [e_i, e_j] is the sum over k of c i j k * e_k. *)

Section Algebra.
Local Open Scope ring_scope.
Variables (d : nat) (c : 'I_d -> 'I_d -> 'I_d -> Z) (F : finFieldType).

Definition from_Z {R : ringType} (z : Z) : R := (int_of_Z z)%:~R.

(* Over the integers. The two tables c below are alternating by their definitions. *)
Definition nilpotent_lie :=
  (forall i j k m, \sum_l (c j k l * c i l m + c k i l * c j l m + c i j l * c k l m) = 0) /\
  exists height : 'I_d -> nat, forall i j k, c i j k != 0 -> (height j < height k)%N.

Definition lie_bracket (a b : 'rV[F]_d) := \row_k \sum_i \sum_j a 0 i * b 0 j * from_Z (c i j k).
Definition commuting_pairs := #|[set ab | lie_bracket ab.1 ab.2 == 0]|.

(* A functional l is the row of its values at the basis. Its rank is that of the form (a, b) |-> l([a, b]). *)
Definition form_rank (l : 'rV[F]_d) := \rank (\matrix_(i, j) \sum_k l 0 k * from_Z (c i j k)).
Definition functionals_of_rank r := #|[set l | form_rank l == r]|.

End Algebra.

(* The basis is the matrices E_ij for the relations i < j of a poset, which [enum_val] lists. *)
Definition relations n poset := [set p : cell n | related (Setting Nilpotent poset) p.1 p.2].
Definition pattern_table n poset (i j k : 'I_#|relations n poset|) : Z :=
  let E x := delta_mx (enum_val x).1 (enum_val x).2 in (E i *m E j - E j *m E i).[enum_val k]%R.
Arguments pattern_table : clear implicits.

(* A structure constant: [e_first, e_second] has the term amount * e_target. These count the basis from 1. *)
Record constant (C : Type) := Constant { first : nat; second : nat; target : nat; amount : C }.

Definition written_amount (ts : seq (constant Z)) a b k :=
  (\sum_(t <- ts | (first t, second t, target t) == (a, b, k)) amount t)%R.
Definition written_table d ts (i j k : 'I_d) := (written_amount ts i.+1 j.+1 k.+1 - written_amount ts j.+1 i.+1 k.+1)%R.
Arguments written_table : clear implicits.

(** * Root systems, numbered as in Bourbaki. A root is the list of its coefficients in the simple roots 1 to n. *)

Inductive family := TypeA | TypeB | TypeC | TypeD | TypeE | TypeF | TypeG.

Section Roots.
Variables (X : family) (n : nat).

(* For i < j. *)
Definition dynkin_edge i j :=
  j == i + match X with TypeD => if j == n then 2 else 1 | TypeE => if i <= 2 then 2 else 1 | _ => 1 end.
Definition squared_length i :=
  match X with
  | TypeB => if i == n then 2 else 4 | TypeC => if i == n then 4 else 2
  | TypeF => if i <= 2 then 4 else 2 | TypeG => if i == 2 then 6 else 2 | _ => 2
  end.
Definition bad_primes : seq N :=
  match X, n with
  | TypeA, _ => [::] | (TypeB | TypeC | TypeD), _ => [:: 2]%num | TypeE, 8 => [:: 2; 3; 5]%num | _, _ => [:: 2; 3]%num
  end.
Definition root_count :=
  match X, n with
  | TypeA, _ => (n * n.+1)./2 | (TypeB | TypeC), _ => n * n | TypeD, _ => n * n.-1
  | TypeE, 6 => 36 | TypeE, 7 => 63 | TypeE, _ => 120 | TypeF, _ => 24 | TypeG, _ => 6
  end.

(* 2 (alpha_i, alpha_j) / (alpha_i, alpha_i) *)
Definition cartan i j : Z :=
  if i == j then 2%Z else if dynkin_edge (minn i j) (maxn i j)
  then Z.opp (Z.of_nat (maxn (squared_length i) (squared_length j) %/ squared_length i)) else 0%Z.

(* r + c s *)
Definition root_plus (r : seq Z) (c : Z) (s : seq Z) := [seq Z.add x.1 (Z.mul c x.2) | x <- zip r s].
Definition simple_root i := [seq if j == i then 1%Z else 0%Z | j <- iota 1 n].
Definition reflection i r :=
  root_plus r (Z.opp (foldr Z.add 0%Z [seq Z.mul (cartan i x.1) x.2 | x <- zip (iota 1 n) r])) (simple_root i).

Inductive is_root : seq Z -> Prop :=
  | Simple i : 0 < i <= n -> is_root (simple_root i)
  | Reflected i r : 0 < i <= n -> is_root r -> is_root (reflection i r).

(* p is the greatest integer such that s - p r is a root. *)
Definition string_below r s (p : Z) := is_root (root_plus s (- p) r) /\ forall p', is_root (root_plus s (- p') r) -> (p' <= p)%Z.

(* The basis is the positive roots, and [e_r, e_s] is +-(p + 1) e_(r + s), or 0 if r + s is no root. *)
Definition chevalley_table d (c : 'I_d -> 'I_d -> 'I_d -> Z) := exists root : 'I_d -> seq Z,
  [/\ injective root, forall r, (exists i, root i = r) <-> is_root r /\ all (Z.leb 0) r &
      forall i j k, if root_plus (root i) 1 (root j) == root k then string_below (root i) (root j) (Z.abs (c i j k) - 1)
                    else c i j k = 0%Z].

End Roots.

(** * The claim *)

Inductive orbits_subject := Pattern of nat & option (seq ends) | Algebra_of of nat | Nilradical of family & nat.

(* A polynomial in t, over a power of q. *)
Record quantity := Quantity { in_t : seq Z; over_q : nat }.
Record numbers := Numbers { total_number : quantity; dimension_lines : seq (nat * quantity) }.
Record orbit_count := OrbitCount { subject_of : orbits_subject; brackets_of : seq (constant Z); by_dimension_of : bool;
                                   general_numbers : numbers; special_numbers : seq (N * numbers) }.

Section Numbers.
Local Open Scope ring_scope.
Variables (x : orbit_count) (F : finFieldType).
Let q : rat := #|F|%:R.

Definition quantity_value v := from_Z (evaluate (in_t v) (Z.of_nat #|F|.-1)) / q ^+ over_q v.
Definition field_numbers := head (general_numbers x) [seq l.2 | l <- special_numbers x & N.to_nat l.1 \in [char F]].
Definition claimed_total := quantity_value (total_number field_numbers).
Definition claimed_for r := head 0 [seq quantity_value l.2 | l <- dimension_lines field_numbers & l.1 == r].

Definition ranks_right d c := by_dimension_of x -> forall r, claimed_for r * q ^+ r = (@functionals_of_rank d c F r)%:R.
Definition numbers_right d c := claimed_total * q ^+ d = (@commuting_pairs d c F)%:R /\ ranks_right c.

End Numbers.

Definition orbits_claim (x : orbit_count) :=
  match subject_of x with
  | Pattern n poset => forall F : finFieldType,
      claimed_total x F = (class_number_in F n (Setting Nilpotent poset))%:R%R /\ ranks_right x F (pattern_table n poset)
  | Algebra_of d => let c := written_table d (brackets_of x) in nilpotent_lie c /\ forall F, numbers_right x F c
  | Nilradical X n => let c := written_table (root_count X n) (brackets_of x) in
      [/\ nilpotent_lie c, chevalley_table X n c &
          forall F : finFieldType, all (fun p => N.to_nat p \notin [char F]%R) (bad_primes X n) -> numbers_right x F c]
  end.
