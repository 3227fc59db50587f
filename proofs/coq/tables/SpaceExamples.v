(* SpecSpaces.v is not vacuous. For a poset, each space and a shard, it accepts the right table, and over every field it
   rejects the table that would be right without that feature, or with another. *)
From Coq Require Import BinNat.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Spelling Syntax Graph Table Selection TableSound Members Examples.
From Belitskii Require Import Statements.

Definition classifies_over (F : fieldType) (x : extent) :=
  classifies_in F (odflt plain (space_named x)) (scope_of x) (shard_of x).

Lemma by_walk x ls table :
  fold_rows listed x (fun r rows => Ok (rcons rows r)) [::] (rcons ls EndLine) = Ok (table, [:: EndLine]) -> classified x table.
Proof. by move=> run; have [// | rows r _ _ <- [] // | rows [_ ? <-]] := fold_rows_sound (holds := eq) run. Qed.

(* Some row of [table] has a graph that no row of [other] has. *)
Definition has_more (n : nat) (table other : seq row) :=
  has (fun r => [&& nilp (conditions r), proper n (arcs r) & all (fun s => proper n (arcs s) && ~~ same_graph n r s) other]) table.

Lemma lists_no_more (F : fieldType) n (wanted : 'M[F]_n -> Prop) table other :
  lists wanted table -> lists wanted other -> ~~ has_more n table other.
Proof.
move=> first second; apply/hasP => -[r /listedP inside /and3P[/nilP/(member_matches F n) m proper_r /allP apart]].
have [|s /listedP/apart/andP[proper_s] + m'] := (second (member F n r)).1.2; first by apply/(first _).1; exists r.
by rewrite (common_member proper_r proper_s m m').
Qed.

Lemma refuted {x right} (known : classified x right) F wrong :
  has_more (order (scope_of x)) right wrong || has_more (order (scope_of x)) wrong right -> ~ classifies_over F x wrong.
Proof.
by move=> + claim; apply/negP/norP; split; [apply: lists_no_more (known F) claim | apply: lists_no_more claim (known F)].
Qed.

Definition with_arcs (es : seq ends) := Row [::] [seq (e, None) | e <- es] [::].
Definition remove_line (e relation : ends) := At e (Remove (unit_term relation)).
Definition keep_sum (e other : ends) := At e (Keep (unit_term e ++ unit_term other)).

Definition connected_in (n : nat) (s : space) poset := Extent (connected_scope n) None (Some (Setting s poset)).

(** * The nilpotent space, and a poset. Only the chain's group has the entry (2,3), which removes the arc (1,3). *)

Definition fork := Some [:: (1, 2); (1, 3)].
Definition chain_table := [:: with_arcs [:: (2, 3); (1, 2)]].
Definition fork_table := [:: with_arcs [:: (1, 2); (1, 3)]].

Theorem nilpotent_table : classified (connected_in 3 Nilpotent None) chain_table.
Proof.
by apply: (by_walk _ [:: remove_line (1, 3) (2, 3); remove_line (1, 3) (1, 2); remove_line (1, 3) (2, 3)]); vm_compute.
Qed.

Theorem poset_table : classified (connected_in 3 Nilpotent fork) fork_table.
Proof. by apply: (by_walk _ [::]); vm_compute. Qed.

Theorem poset_table_fails_for_chain F : ~ classifies_over F (connected_in 3 Nilpotent None) fork_table.
Proof. exact: (refuted nilpotent_table). Qed.

Theorem chain_table_fails_for_poset F : ~ classifies_over F (connected_in 3 Nilpotent fork) chain_table.
Proof. exact: (refuted poset_table). Qed.

(** * The dual space. Its forms are not the transposes of the nilpotent space's, which are 1234: - and 12|34: 13. *)

Theorem dual_table :
  classified (connected_in 4 Dual None) [:: with_arcs [:: (4, 2); (3, 1); (2, 1)]; with_arcs [:: (4, 3); (3, 2); (2, 1)]].
Proof.
pose steps := [:: remove_line (4, 2) (1, 2); remove_line (4, 3) (1, 3); remove_line (3, 1) (3, 4); remove_line (2, 1) (2, 4);
  remove_line (4, 3) (2, 3); remove_line (3, 2) (1, 2); keep_sum (2, 1) (4, 3); remove_line (3, 2) (3, 4);
  remove_line (3, 2) (1, 2); remove_line (2, 1) (2, 3)].
by apply: (by_walk _ steps); vm_compute.
Qed.

Theorem transposes_fail_for_dual F : ~ classifies_over F (connected_in 4 Dual None)
  [:: with_arcs [:: (4, 3); (3, 1); (2, 1)]; with_arcs [:: (4, 3); (3, 2); (2, 1)]].
Proof. exact: (refuted dual_table). Qed.

(** * The square space. It has loops and cycles, which the other two spaces together lack. *)

Definition a_minus_b : polynomial := [:: Plus [:: Name 0]; Minus [:: Name 1]].

Theorem square_table : classified (connected_in 2 Square None)
  [:: Row [::] [:: ((2, 1), None); ((1, 1), Some 0); ((1, 2), Some 1)] [::];
      Row [::] [:: ((2, 1), None); ((1, 1), Some 0)] [::];
      Row [::] [:: ((2, 1), None); ((1, 2), Some 0)] [::];
      with_arcs [:: (2, 1)];
      Row [::] [:: ((2, 2), Some 0); ((1, 1), Some 1); ((1, 2), None)] [:: Zero a_minus_b];
      with_arcs [:: (1, 2)]].
Proof.
pose steps := [:: remove_line (2, 2) (1, 2), keep_sum (1, 1) (2, 2),
  At (1, 2) (Keep (((2, 2), [:: Minus [:: Name 0]]) :: unit_term (1, 2))), At (1, 2) (Split a_minus_b), keep_line (1, 2) &
  nseq 3 (remove_line (1, 2) (1, 2))].
by apply: (by_walk _ steps); vm_compute.
Qed.

Theorem triangles_fail_for_square F :
  ~ classifies_over F (connected_in 2 Square None) [:: with_arcs [:: (2, 1)]; with_arcs [:: (1, 2)]].
Proof. exact: (refuted square_table). Qed.

(** * Shards. Of these two, the first has the matrices with the arc (2,3). *)

Definition half (index : N) := Extent (Scope 3 false None) (Some (Shard index 2 2)) (Some plain).
Definition first_half := half 1.
Definition second_half := half 2.
Definition first_table := map with_arcs [:: [:: (2, 3); (1, 2)]; [:: (2, 3)]].
Definition second_table := map with_arcs [:: [:: (1, 2)]; [:: (1, 3)]; [::]].

Theorem first_shard_table : classified first_half first_table.
Proof. by apply: (by_walk _ [:: remove_line (1, 3) (2, 3); remove_line (1, 3) (1, 2)]); vm_compute. Qed.

Theorem second_shard_table : classified second_half second_table.
Proof. by apply: (by_walk _ [:: remove_line (1, 3) (2, 3)]); vm_compute. Qed.

Theorem other_shard_fails F : ~ classifies_over F first_half second_table.
Proof. exact: (refuted first_shard_table). Qed.

Theorem whole_table_fails_for_shard F : ~ classifies_over F first_half (first_table ++ second_table).
Proof. exact: (refuted first_shard_table). Qed.

(* The specification passes over a pair that descends, and the words would not. So nothing is stated of such a poset. *)
Theorem descending_pair_unstated :
  let stated pairs :=
    passes (state_form listed [::] true (Some (Setting Nilpotent (Some pairs))) 2 (Row [::] [::] [::]) [:: EndLine]) in
  stated [::] && ~~ stated [:: (2, 1)%N].
Proof. by vm_compute. Qed.
