(* Small facts about rows and their members, for the theorems about particular tables. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype ssralg matrix.
From Coq Require List.
From Belitskii Require Import Spec Syntax Graph Form GraphSound FormSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(* The member of a row whose parameters are all 1. *)
Definition member (F : fieldType) (n : nat) (r : row) : 'M[F]_n := matrix_of (fun=> 1%R) n (arcs r).

Lemma member_matches F n r : conditions r = [::] -> matches r (member F n r).
Proof. by move=> none; exists (fun=> 1%R); rewrite none; split=> // _; apply: oner_neq0. Qed.

Definition same_graph (n : nat) (r r' : row) :=
  all (fun e => (e \in unzip1 (arcs r)) == (e \in unzip1 (arcs r'))) (grid n).

Lemma common_member (F : fieldType) n r r' (A : 'M[F]_n) :
  proper n (arcs r) -> proper n (arcs r') -> matches r A -> matches r' A -> same_graph n r r'.
Proof.
move=> proper_r proper_r' [v [nonzero _ ->]] [w [nonzero' _ E]]; apply/allP => e.
rewrite mem_grid => /is_cellP[p ->].
by rewrite -(matrix_of_support proper_r nonzero) E matrix_of_support.
Qed.

Lemma noncanonical_refutes F sc table r :
  List.In r table -> conditions r = [::] -> noncanonical_row (order sc) r -> ~ classifies F sc table.
Proof.
move=> listed /(member_matches F (order sc)) m wrong /(_ (member F _ r))[[sound _] _].
by case: sound => [|_ /(wrong _ _ m)] //; exists r.
Qed.

Lemma each_canonical n table proofs : all2 (fun r ls => passes (check_canonical n r ls)) table proofs ->
  forall r, List.In r table -> canonical_row n r.
Proof. by elim: table proofs => [|r' table IH] [|ls proofs] //= /andP[/check_canonical_sound ? /IH later] r [<- | /later]. Qed.

Lemma some_canonical n r proofs : has (fun ls => passes (check_canonical n r ls)) proofs -> canonical_row n r.
Proof. by elim: proofs => //= ls proofs IH /orP[/check_canonical_sound | /IH]. Qed.

Lemma some_noncanonical n r proofs : has (fun ls => passes (check_noncanonical n r ls)) proofs -> noncanonical_row n r.
Proof. by elim: proofs => //= ls proofs IH /orP[/check_noncanonical_sound | /IH]. Qed.

(* Leaves the computation to the kernel's virtual machine, which runs it once, at Qed. *)
Ltac by_computation := vm_cast_no_check (erefl true).
