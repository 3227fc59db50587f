(* The three errors in the published table for n = 8. The build writes TermsErrata from certs/published and certs/errata. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Coq Require Import BinNums.
From Coq Require List.
From Belitskii Require Import Spec Syntax Graph Selection Members Tables TermsN8 TermsErrata.
Import GRing.Theory.

(** 145|236|78: 24|17 is listed, and is not canonical over any field. *)
Definition removable_row := Row [:: [:: 1; 4; 5]; [:: 2; 3; 6]; [:: 7; 8]] [:: ((2, 4), None); ((1, 7), None)] [::].

Theorem erratum_not_canonical : List.In removable_row published_n8 /\ noncanonical_row 8 removable_row.
Proof. split; [apply/listedP | apply: (@some_noncanonical _ _ errata_proofs)]; by_computation. Qed.

Theorem published_n8_refuted (F : fieldType) : ~ classifies F (connected_scope 8) published_n8.
Proof.
have [listed wrong] := erratum_not_canonical.
exact: (@noncanonical_refutes F (connected_scope 8) _ _ listed erefl wrong).
Qed.

(** 123678|45: 46|24=a|14=b is listed with no condition, and is canonical exactly where a = -1. *)
Definition a : name := 0.
Definition b : name := 1.
Definition special_row := Row [:: [:: 1; 2; 3; 6; 7; 8]; [:: 4; 5]] [:: ((4, 6), None); ((2, 4), Some a); ((1, 4), Some b)].

Theorem erratum_condition : List.In (special_row [::]) published_n8 /\
  forall (F : fieldType) (v : name -> F), (forall x, v x != 0%R) ->
    canonical (matrix_of v 8 (arcs (special_row [::]))) <-> v a = (-1)%R.
Proof.
split=> [|F v nonzero]; first (apply/listedP; by_computation).
pose p := [:: Plus [:: Name a]; Plus [:: Number (Npos xH)]].
have wrong : noncanonical_row 8 (special_row [:: Nonzero p]).
  apply: (@some_noncanonical _ _ errata_proofs); by_computation.
have right : canonical_row 8 (special_row [:: Zero p]).
  apply/n8_forms_canonical/listedP; by_computation.
have E : (value v p == 0%R) = (v a == (-1)%R) by rewrite /value big_cons big_seq1 /= !big_seq1 addr_eq0.
set A := matrix_of _ _ _; split=> [can | /eqP root].
  by apply/eqP/negPn/negP => other; apply: (wrong F A) can; exists v; rewrite /= E other.
by have [|//] := right F A; exists v; rewrite /= E root.
Qed.

(** 12|34|56|78: 57|13|15 is canonical and connected over every field, and matches no row that is listed. *)
Definition missing_row :=
  Row [:: [:: 1; 2]; [:: 3; 4]; [:: 5; 6]; [:: 7; 8]] [:: ((5, 7), None); ((1, 3), None); ((1, 5), None)] [::].

Theorem erratum_missing (F : fieldType) (A := member F 8 missing_row) :
  [/\ matches missing_row A, canonical A, connected A & forall r, List.In r published_n8 -> ~ matches r A].
Proof.
have m : matches missing_row A by apply: member_matches.
split; first exact: m.
- have /(_ F A m)[] // : canonical_row 8 missing_row.
  apply: (@some_canonical _ _ errata_proofs); by_computation.
- have [[sound _] _] := n8_classification F A; have [|_ _ [/(_ isT) //]] := sound.
  exists missing_row; [apply/listedP; by_computation | exact: m].
- have /allP others : all (fun r => proper 8 (arcs r) && ~~ same_graph 8 r missing_row) published_n8 by by_computation.
  move=> r /listedP/others/andP[proper_r /negP differs] m'.
  apply/differs/(common_member proper_r _ m' m); by_computation.
Qed.
