(* What claim orbits means. *)
Set Implicit Arguments.

(* A structure constant: [e_first, e_second] has the term amount * e_target. *)
Record constant (C : Type) := Constant { first : nat; second : nat; target : nat; amount : C }.
