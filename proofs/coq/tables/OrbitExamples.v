(* SpecOrbits.v is not vacuous. It accepts the right numbers for a pattern, an algebra and a type, and by dimension. It rejects
   wrong numbers, and the right numbers for brackets that are not nilpotent, or not those of the type. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp ssrnum ssrint rat ssrZ.
From Belitskii Require Import Spec SpecCounts SpecOrbits Syntax Locus Count Coefficient Derivation Subject Orbits.
From Belitskii Require Import OrbitsSound.
Import GRing.Theory Num.Theory.
Local Delimit Scope Z_scope with Z.

Notation GF2 := [the finFieldType of 'F_2 : Type].
Notation GF3 := [the finFieldType of 'F_3 : Type].

Definition whole (coefficients : seq Z) := Quantity coefficients 0.
Definition only_total (s : orbits_subject) ts coefficients := OrbitCount s ts false (Numbers (whole coefficients) [::]) [::].

Lemma same_value (F : finFieldType) p p' :
  quantity_value F (whole p) = quantity_value F (whole p') -> evaluate p (Z.of_nat #|F|.-1) = evaluate p' (Z.of_nat #|F|.-1).
Proof. by rewrite /quantity_value 2!divr1 => /intr_inj/(can_inj int_of_ZK). Qed.

Lemma same_factor (F : finFieldType) k (a b : rat) : (a * #|F|%:R ^+ k = b * #|F|%:R ^+ k)%R -> a = b.
Proof. by apply: mulIf; rewrite expf_neq0 // pnatr_eq0 -lt0n; apply/card_gt0P; exists 0%R. Qed.

(** * Lines of certificates *)

Definition spelled (coefficients : seq N) : polynomial :=
  [seq Plus [:: Number c.1; Power name_t c.2] | c <- zip coefficients (iota 0 (size coefficients))].
Definition numeral (k : N) : polynomial := [:: Plus [:: Number k]].
Definition total_line coefficients := Outer (TotalValueLine (spelled coefficients) 0).
Definition bracket_lines_of ts := [seq Outer (BracketLine t) | t <- ts].
Definition by_weights z := Stepping (BranchLine z (Some [::])).
Definition one_point := [:: Counting (TorusLine None)].

(* For the one term (1, 2, 3, c). *)
Definition heisenberg points := by_weights 3 :: points ++ Stepping (PairLine 1 2) :: points.

Ltac by_lines s by_dimension ls :=
  apply: (@check_orbits_lines_sound s by_dimension (rcons ls (Common EndLine))); vm_compute; reflexivity.

(** * A pattern. The poset 1<2, 1<3 has an abelian group. *)

Theorem pattern_orbits : orbits_claim (only_total (Pattern 3 None) [::] [:: 1; 3; 1]%Z).
Proof. by_lines (Pattern 3 None) false (rcons (heisenberg one_point) (total_line [:: 1; 3; 1]%num)). Qed.

Definition fork_pattern := Pattern 3 (Some [:: (1, 2); (1, 3)]).

Theorem poset_orbits : orbits_claim (only_total fork_pattern [::] [:: 1; 2; 1]%Z).
Proof. by_lines fork_pattern false (rcons one_point (total_line [:: 1; 2; 1]%num)). Qed.

Theorem chain_orbits_fail_for_poset : ~ orbits_claim (only_total fork_pattern [::] [:: 1; 3; 1]%Z).
Proof. by case/(_ GF2); rewrite -(poset_orbits GF2).1 => /same_value; rewrite card_Fp. Qed.

(** * By dimension. The wrong numbers have the right sum. *)

Definition split_as zero two :=
  OrbitCount (Pattern 3 None) [::] true (Numbers (whole [:: 1; 3; 1]%Z) [:: (0, whole zero); (2, whole two)]) [::].

Theorem dimension_orbits : orbits_claim (split_as [:: 1; 2; 1]%Z [:: 0; 1]%Z).
Proof.
by_lines (Pattern 3 None) true (heisenberg one_point ++ [:: total_line [:: 1; 3; 1]%num;
  Outer (DimensionLine 0 (spelled [:: 1; 2; 1]%num) 0); Outer (DimensionLine 2 (spelled [:: 0; 1]%num) 0)]).
Qed.

Theorem wrong_dimensions_fail : ~ orbits_claim (split_as [:: 1; 1; 1]%Z [:: 0; 2]%Z).
Proof.
by case/(_ GF2) => _ /(_ isT 2); rewrite -((dimension_orbits GF2).2 isT) => /same_factor/same_value; rewrite card_Fp.
Qed.

(** * A type, and its brackets as an algebra. Only the type excludes the characteristic 2, where the number is another. *)

Definition b2_brackets := [:: Constant 1 2 3 1%Z; Constant 2 3 4 2%Z].
Definition b2_proof points := by_weights 4 :: heisenberg points ++ Stepping (PairLine 3 2) :: points.

Theorem type_orbits : orbits_claim (only_total (Nilradical TypeB 2) b2_brackets [:: 1; 4; 2]%Z).
Proof.
by_lines (Nilradical TypeB 2) false (bracket_lines_of b2_brackets ++ rcons (b2_proof one_point) (total_line [:: 1; 4; 2]%num)).
Qed.

Theorem wrong_type_orbits_fail : ~ orbits_claim (only_total (Nilradical TypeB 2) b2_brackets [:: 1; 4; 4; 1]%Z).
Proof.
have good : all (fun p => N.to_nat p \notin [char GF3]%R) (bad_primes TypeB 2) by [].
by case: type_orbits => _ _ /(_ _ good)[right _] [_ _ /(_ _ good)[]]; rewrite -right => /same_factor/same_value; rewrite card_Fp.
Qed.

Theorem algebra_orbits : orbits_claim (OrbitCount (Algebra_of 4) b2_brackets false
  (Numbers (whole [:: 1; 4; 2]%Z) [::]) [:: (2%num, Numbers (whole [:: 1; 4; 4; 1]%Z) [::])]).
Proof.
pose even := [:: Counting (TorusLine (Some 2%num))]; pose odd := Counting (ExceptLine (numeral 2)) :: one_point ++ even.
by_lines (Algebra_of 4) false (bracket_lines_of b2_brackets ++
  [:: Common (Bare (Split (numeral 2))), Stepping (PutLine 2 3 4 (numeral 0, None)) & heisenberg even] ++
  b2_proof odd ++ [:: total_line [:: 1; 4; 2]%num; Outer (CharacteristicLine 2); total_line [:: 1; 4; 4; 1]%num]).
Qed.

Theorem type_orbits_fail_for_algebra : ~ orbits_claim (only_total (Algebra_of 4) b2_brackets [:: 1; 4; 2]%Z).
Proof.
by case=> _ /(_ GF2)[]; rewrite -(algebra_orbits.2 GF2).1 => /same_factor/(@same_value _ _ [:: 1; 4; 4; 1]%Z); rewrite card_Fp.
Qed.

(** * Brackets that fail, whatever the numbers are *)

Theorem not_nilpotent_fails total : ~ orbits_claim (only_total (Algebra_of 2) [:: Constant 1 2 2 1%Z] total).
Proof.
by case=> -[_ [height /(_ ord0 ord_max ord_max)]]; rewrite ltnn /written_table /written_amount !big_cons !big_nil => /(_ isT).
Qed.

(* The two simple roots of A2 add up to a root. *)
Theorem not_chevalley_fails total : ~ orbits_claim (only_total (Nilradical TypeA 2) [::] total).
Proof.
have simple1 : is_root TypeA 2 [:: 1; 0]%Z by apply: (@Simple _ 2 1).
have simple2 : is_root TypeA 2 [:: 0; 1]%Z by apply: (@Simple _ 2 2).
have sum : is_root TypeA 2 [:: 1; 1]%Z by apply: (@Reflected _ 2 1 _ _ simple2).
case=> _ [root [_ positive table]] _; have listed r (known : is_root TypeA 2 r) above := (positive r).2 (conj known above).
have [[i Ei] [j Ej] [k Ek]] := And3 (listed _ simple1 isT) (listed _ simple2 isT) (listed _ sum isT).
by have := table i j k; rewrite Ei Ej Ek /written_table /written_amount !big_nil => -[_ /(_ 0%Z simple2)].
Qed.
