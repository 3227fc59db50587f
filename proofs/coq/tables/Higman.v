(* Higman's polynomials for n <= 8: the number of conjugacy classes of U_n(F), for every finite field F.
   The build writes TermsCounts from certs/counts. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finalg zify.
From Belitskii Require Import Spec SpecSpaces SpecCounts Spelling Count CountSound TermsCounts.

Section Higman.
Variable F : finFieldType.

(* F has q = t + 1 elements. *)
Local Notation t := (#|F| - 1).

Lemma certified n proof coefficients :
  check_count_lines (Extent (connected_scope n) None (Some (Setting Dual None))) proof = Some (Total coefficients [::]) ->
  Z.of_nat (class_number F n) = evaluate coefficients (Z.of_nat t).
Proof. by move/check_count_lines_sound/(_ F); rewrite subn1. Qed.

Ltac by_certificate proof :=
  apply: Nat2Z.inj; erewrite (certified _ proof); last (by vm_compute); move: t => x; cbv [evaluate foldr]; lia.

Theorem higman_1 : class_number F 1 = 1.
Proof. by_certificate n1_count. Qed.

Theorem higman_2 : class_number F 2 = t + 1.
Proof. by_certificate n2_count. Qed.

Theorem higman_3 : class_number F 3 = t^2 + 3 * t + 1.
Proof. by_certificate n3_count. Qed.

Theorem higman_4 : class_number F 4 = 2 * t^3 + 7 * t^2 + 6 * t + 1.
Proof. by_certificate n4_count. Qed.

Theorem higman_5 : class_number F 5 = 5 * t^4 + 20 * t^3 + 25 * t^2 + 10 * t + 1.
Proof. by_certificate n5_count. Qed.

Theorem higman_6 : class_number F 6 = t^6 + 18 * t^5 + 70 * t^4 + 105 * t^3 + 65 * t^2 + 15 * t + 1.
Proof. by_certificate n6_count. Qed.

Theorem higman_7 : class_number F 7 = 8 * t^7 + 84 * t^6 + 301 * t^5 + 490 * t^4 + 385 * t^3 + 140 * t^2 + 21 * t + 1.
Proof. by_certificate n7_count. Qed.

Theorem higman_8 : class_number F 8 =
  4 * t^9 + 74 * t^8 + 496 * t^7 + 1568 * t^6 + 2604 * t^5 + 2345 * t^4 + 1120 * t^3 + 266 * t^2 + 28 * t + 1.
Proof. by_certificate n8_count. Qed.

End Higman.
