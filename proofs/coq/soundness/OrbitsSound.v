(* The checker of claim orbits is sound. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq prime fintype finset bigop ssralg finalg ssrnum rat.
From Belitskii Require Import SpecSpaces SpecCounts SpecOrbits Lie Presentation Pattern Syntax.
From Belitskii Require Import Derivation Roots Subject Totals Orbits DerivationSound RootsSound SubjectSound TotalsSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma excluded_nonzero (F : finFieldType) s : all (fun p => N.to_nat p \notin [char F]) (excluded_primes s) ->
  all (fun p => (N.to_nat p)%:R != 0 :> F) (excluded_primes s).
Proof.
have /allP primes : all (fun p => prime (N.to_nat p)) (excluded_primes s) by case: s => // -[] // n; do 9!case: n => // n.
by move/allP=> good; apply/allP => p listed; have := good p listed; rewrite inE primes.
Qed.

(** The main theorem. The lines may come from any oracle. *)
Theorem check_orbits_sound L (o : oracle line L) own steps outer fuel s by_dimension ls claim :
  check_orbits o own steps outer fuel s by_dimension ls = Ok claim -> orbits_claim claim.
Proof.
rewrite /check_orbits; case C: (subject_constants _ _ _) => [[[d ts] start]|] //.
case P: (check_proof _ _ _ _ _ _ _ _ _) => [[M last]|] //; case: (read_numbers _ _ _) => // -[general next].
case: (read_characteristics _ _ _ _ _ _) => // -[special rest]; set x := OrbitCount _ _ _ _ _.
case T: (check_totals d M x) => //; case: (finish o rest) => // _ [<-].
have right (F : finFieldType) m c number : @presents d ts m c number -> nilpotent_lie c ->
    all (fun p => N.to_nat p \notin [char F]) (excluded_primes s) -> numbers_right x F c.
  move=> presented nilpotent good; have dimension := presented_dimension presented.
  apply: (check_totals_sound (M := M)) => // [u allowed|]; last by rewrite dimension T.
  rewrite (check_proof_sound P (excluded_nonzero good) allowed (presented_state F presented nilpotent)).
  by rewrite (presented_average F presented) -dimension.
move: x (erefl : subject_of x = s) (erefl : brackets_of x = if s is Pattern _ _ then [::] else ts) right {T P}.
rewrite /orbits_claim => x -> ->; case: s C => [n poset | size | X n]; rewrite /subject_constants.
- do 3!case: ifP => // _; case=> <- <- _ right F.
  have [total ranks] := right F _ _ _ (pattern_presents n poset) (pattern_nilpotent n poset) isT.
  split=> //; move: total; rewrite -pattern_classes natrM natrX => /mulIf; apply.
  by rewrite expf_neq0 // pnatr_eq0 -lt0n; apply/card_gt0P; exists 0.
- case: ifP => // _; case A: (read_algebra _ _ _) => [[us after]|] // [<- <- _] right.
  by have [/written_presents presented nilpotent] := read_algebra_sound A; split=> // F; apply: right presented _ _.
do 2!case: ifP => // _; case A: (read_algebra _ _ _) => [[us after]|] //.
case R: (check_chevalley X n us) => // -[<- <- _] right.
have [proper nilpotent] := read_algebra_sound A; split=> // [|F]; last exact: right (written_presents proper) _.
by apply: check_chevalley_sound; rewrite ?R.
Qed.

Corollary check_orbits_lines_sound s by_dimension ls claim :
  check_orbits_lines s by_dimension ls = Some claim -> orbits_claim claim.
Proof. by rewrite /check_orbits_lines; case E: (check_orbits _ _ _ _ _ _ _ _) => // -[<-]; apply: check_orbits_sound E. Qed.
