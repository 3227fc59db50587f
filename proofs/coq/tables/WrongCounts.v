(* The specification of counts is not vacuous: for n = 3 it accepts t^2 + 3t + 1, and it rejects a wrong coefficient, a wrong
   line for one characteristic, and a wrong share. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp zify.
From Belitskii Require Import SpecSpaces SpecCounts Shares Higman.

Definition right_polynomial := [:: 1; 3; 1]%Z.
Definition wrong_polynomial := [:: 1; 3; 2]%Z.

Theorem n3_count_claim : count_claim plain 3 (Total right_polynomial [::]).
Proof.
move=> F; rewrite -[class_number_in _ _ _]/(class_number F 3) higman_3 subn1 /total_value; move: #|F|.-1 => t.
by rewrite -[RHS]/(1 + Z.of_nat t * (3 + Z.of_nat t * (1 + Z.of_nat t * 0)))%Z; lia.
Qed.

Theorem wrong_count_fails : ~ count_claim plain 3 (Total wrong_polynomial [::]).
Proof. by move/(_ [the finFieldType of 'F_2 : Type]); rewrite n3_count_claim /total_value card_Fp. Qed.

Theorem wrong_exception_fails : ~ count_claim plain 3 (Total right_polynomial [:: (3%num, wrong_polynomial)]).
Proof. by move/(_ [the finFieldType of 'F_3 : Type]); rewrite n3_count_claim /total_value card_Fp. Qed.

Theorem wrong_share_fails : ~ share_claim plain 3 true (Shard 1 1 1) (Total wrong_polynomial [::]).
Proof.
move=> claim; apply/wrong_count_fails/(@shares_add_up _ _ true 1 1 (fun=> Total wrong_polynomial [::])) => // [[] // | F].
by rewrite big_ord_recl big_ord0 Z.add_0_r.
Qed.
