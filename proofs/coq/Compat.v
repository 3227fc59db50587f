(* All that differs between MathComp 1 and 2. Every other file is written in what the two have in common. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype.

(* The eqType on T whose == is the test that [spec] reflects. MathComp 2 has no EqType, and MathComp 1 no HB.instance, but
   in both the structure is [spec] inside records of one constructor.
     Canonical string_eqType := eqType_by string String.eqb_spec. *)
Notation eqType_by T spec := (@Equality.Pack T ltac:(repeat (exact spec || econstructor))) (only parsing).

(* The same, where values are equal when their codes are. [inj] proves the code injective.
     Canonical row_eqType := eqType_by_code row row_code_inj. *)
Notation eqType_by_code T inj := (eqType_by T (inj_eqAxiom inj)) (only parsing).

(* A notation is checked only where it is used. This use lets the script `usable` see that it works. *)
Example eqType_by_works : @eq_op (eqType_by_code bool negb_inj) true false = false.
Proof. by []. Qed.
