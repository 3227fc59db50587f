(* Higman's polynomials for n = 9 to 12, from counts by states. They are in Z, because Coq writes a nat in unary.
   The build writes TermsOrbits from certs/counts. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg finalg ssrnum ssrint rat ssrZ zify.
From Belitskii Require Import SpecCounts SpecOrbits Syntax Subject Totals Orbits OrbitsSound TermsOrbits.

(* The polynomial of a claim about U_n that has only one. *)
Definition certified_polynomial n proof :=
  if check_orbits_lines (Pattern n None) false proof is Some (OrbitCount (Pattern m None) _ _ (Numbers (Quantity p 0) _) [::])
  then Some (m, p) else None.

Definition last_total (proof : seq any_line) : seq Z :=
  if rev proof is [:: _, Outer (TotalValueLine p _) & _] then if polynomial_in_t [::] p is Ok c then c else [::] else [::].

Section Higman.
Variable F : finFieldType.

(* F has q = t + 1 elements. *)
Local Notation t := (Z.of_nat (#|F| - 1)).

Lemma certified_by_states n proof p : certified_polynomial n proof = Some (n, p) -> Z.of_nat (class_number F n) = evaluate p t.
Proof.
rewrite /certified_polynomial; case E: (check_orbits_lines _ _ _) => [x|] //.
case: x {E}(check_orbits_lines_sound E) => -[m [|] | |] // ts by_dimension [[p' [|]] //] dimensions [|] // /(_ F)[total _] [<- <-].
have {}total : from_Z (evaluate p' t) = from_Z (Z.of_nat (class_number F m)) :> rat.
  by move: total; rewrite /claimed_total /quantity_value GRing.divr1 subn1 => ->; rewrite /from_Z (Z_of_intK (Posz _)).
by move/intr_inj/(can_inj int_of_ZK): total.
Qed.

(* The checker runs once, at Qed, on the total that the proof's last lines give. *)
Ltac by_states n proof :=
  let p := eval vm_compute in (last_total proof) in
  rewrite (certified_by_states n proof p); [move: t => x; cbv [evaluate foldr]; ring | vm_cast_no_check (erefl (Some (n, p)))].

Local Open Scope Z_scope.

Theorem higman_9 : Z.of_nat (class_number F 9) =
  3 * t^11 + 72 * t^10 + 701 * t^9 + 3489 * t^8 + 9720 * t^7 + 15862 * t^6 + 15372 * t^5 + 8715 * t^4 + 2772 * t^3 + 462 * t^2 +
  36 * t + 1.
Proof. by_states 9%nat n9_orbits. Qed.

Theorem higman_10 : Z.of_nat (class_number F 10) =
  5 * t^13 + 110 * t^12 + 1170 * t^11 + 7362 * t^10 + 28640 * t^9 + 70320 * t^8 + 110280 * t^7 + 110530 * t^6 + 69825 * t^5 +
  26985 * t^4 + 6090 * t^3 + 750 * t^2 + 45 * t + 1.
Proof. by_states 10%nat n10_orbits. Qed.

Theorem higman_11 : Z.of_nat (class_number F 11) =
  11 * t^15 + 242 * t^14 + 2618 * t^13 + 18007 * t^12 + 83909 * t^11 + 267542 * t^10 + 583550 * t^9 + 868725 * t^8 +
  877030 * t^7 + 592207 * t^6 + 261261 * t^5 + 72765 * t^4 + 12210 * t^3 + 1155 * t^2 + 55 * t + 1.
Proof. by_states 11%nat n11_orbits. Qed.

Theorem higman_12 : Z.of_nat (class_number F 12) =
  2 * t^18 + 60 * t^17 + 890 * t^16 + 8484 * t^15 + 57256 * t^14 + 284109 * t^13 + 1042181 * t^12 + 2803182 * t^11 +
  5473050 * t^10 + 7684820 * t^9 + 7680310 * t^8 + 5387646 * t^7 + 2600983 * t^6 + 841302 * t^5 + 176055 * t^4 + 22770 * t^3 +
  1705 * t^2 + 66 * t + 1.
Proof. by_states 12%nat n12_orbits. Qed.

End Higman.
