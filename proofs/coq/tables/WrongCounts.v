(* The specification of counts is not vacuous: for n = 3 it accepts t^2 + 3t + 1, and it rejects a wrong coefficient, a wrong
   line for one characteristic, and a wrong share. It also tells apart two shards, two posets and two spaces. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp zify.
From Belitskii Require Import Spec SpecSpaces Spelling SpecCounts Shares Syntax Locus Count CountSound.
From Belitskii Require Import Higman Examples SpaceExamples.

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

(* A proof with no POINTS, and its total. *)
Lemma by_walks x (ls : seq line) (coefficients : seq Z) :
  let written := [seq Plus [:: Number (Z.to_N c.1); Power name_t c.2] | c <- zip coefficients (iota 0 (size coefficients))] in
  let proof := [seq (l, CommonLine) | l <- ls] ++ [:: (Other, TotalLine written None); (EndLine, CommonLine)] in
  check_count_lines x proof = Some (Total coefficients [::]) -> counted x (Total coefficients [::]).
Proof. exact: check_count_lines_sound. Qed.

(* Over the field with two elements, t is 1. *)
Lemma miscounted {x right} (known : counted x (Total right [::])) wrong :
  ~~ Z.eqb (evaluate right 1) (evaluate wrong 1) -> ~ counted x (Total wrong [::]).
Proof.
pose F := [the finFieldType of 'F_2 : Type]; move=> /Z.eqb_spec differ /countedP/(_ F).
by move/countedP/(_ F): known => ->; rewrite /total_value card_Fp.
Qed.

Definition first_share := [:: 0; 1; 1]%Z.
Definition second_share := [:: 1; 2]%Z.

Theorem first_shard_count : counted first_half (Total first_share [::]).
Proof.
pose steps := [:: keep_line (2, 3); keep_line (1, 2); remove_line (1, 3) (2, 3); remove_line (1, 3) (1, 2)].
by apply: (by_walks _ steps); vm_compute.
Qed.

Theorem second_shard_count : counted second_half (Total second_share [::]).
Proof. by apply: (by_walks _ [:: keep_line (1, 2); remove_line (1, 3) (2, 3); keep_line (1, 3)]); vm_compute. Qed.

Theorem other_share_fails : ~ counted first_half (Total second_share [::]).
Proof. exact: (miscounted first_shard_count). Qed.

Theorem whole_count_fails_for_shard : ~ counted first_half (Total right_polynomial [::]).
Proof. exact: (miscounted first_shard_count). Qed.

Definition all_in (n : nat) (s : space) poset := Extent (Scope n false None) None (Some (Setting s poset)).

(* This poset's group is abelian. *)
Theorem poset_count : counted (all_in 3 Nilpotent fork) (Total [:: 1; 2; 1]%Z [::]).
Proof. by apply: (by_walks _ [:: keep_line (1, 2); keep_line (1, 3); keep_line (1, 3)]); vm_compute. Qed.

Theorem chain_count_fails_for_poset : ~ counted (all_in 3 Nilpotent fork) (Total right_polynomial [::]).
Proof. exact: (miscounted poset_count). Qed.

(* U_1 has one class, and q orbits on the 1 x 1 matrices. *)
Theorem square_count : counted (all_in 1 Square None) (Total [:: 1; 1]%Z [::]).
Proof. by apply: (by_walks _ [:: keep_line (1, 1)]); vm_compute. Qed.

Theorem class_count_fails_for_square : ~ counted (all_in 1 Square None) (Total [:: 1]%Z [::]).
Proof. exact: (miscounted square_count). Qed.
