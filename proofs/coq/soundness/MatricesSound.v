(* The checkers of claim reduction and claim comparison are sound. *)
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces SpecMatrices Action Rules Cycles Canonical.
From Belitskii Require Import Syntax Polynomial Graph Facts Frame Sparse Reason Form Denominator Fraction Indexed Matrices.
From Belitskii Require Import PolynomialSound FactsSound GraphSound FrameSound SparseSound ReasonSound.
From Belitskii Require Import QuotientSound DenominatorSound FractionSound IndexedSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(* The reasons are about a form's numerators. *)
Lemma removable_scaled (F : fieldType) n S c (A : 'M[F]_n) e : c != 0 -> removable_in S (c *: A) e -> removable_in S A e.
Proof.
move=> nz [X [rX zero moves]]; have E p : (bracket X (c *: A)).[p] = c * (bracket X A).[p].
  by rewrite /bracket -scalemxAl -scalemxAr -scalerBr mxE.
exists X; split=> // [p pp /(zero p pp)/eqP |]; last by move: moves; rewrite E mulf_eq0 (negPf nz).
by rewrite E mulf_eq0 (negPf nz) => /eqP.
Qed.

Lemma in_under_condition T c (cs : cases T) x :
  List.In x (under_condition c cs) <-> exists y, (c :: y.1, y.2) = x /\ List.In y cs.
Proof. exact: List.in_map_iff. Qed.

Lemma answers_split (F : fieldType) (v : name -> F) T (right : T -> Prop) p zero nonzero :
  answers v right (if value v p == 0 then zero else nonzero) ->
  answers v right (under_condition (Zero p) zero ++ under_condition (Nonzero p) nonzero).
Proof.
case=> [[c listed met] all_right]; split=> [|x /List.in_app_iff[] /in_under_condition[y [<- inside]] /andP[/= side]].
- exists ((if value v p == 0 then Zero p else Nonzero p) :: c.1, c.2); last by case: ifP => /= ->.
  by apply/List.in_app_iff; case: ifP listed => _; [left | right]; apply/in_under_condition; exists c.
- by apply: all_right; rewrite side.
- by apply: all_right; rewrite (negPf side).
Qed.

Section Cases.
Variables (F : fieldType) (v : name -> F) (L : Type) (src : source L) (h : header) (R : algebra) (f : frame).
Local Notation n := (size_of h).
Local Notation g := (group_of h).
Local Notation S := (setting_of h).
Local Notation matrix := (fraction_value v h).
Hypotheses (R_faithful : faithful v R) (framed : frames n S f) (only_plain : g = GroupD -> S = plain).
Implicit Types (A B C M : fraction) (p e : cell n).

Definition fitting M := has_value v M /\ confined v h (space_cell h f) M.

Lemma after_lemmas_sound facts ls last_line rest : true_facts v facts -> after_lemmas src R facts ls last_line = Ok rest ->
  exists facts' last, true_facts v facts' /\ last_line facts' last = Ok tt.
Proof.
rewrite /after_lemmas => valid; case K: (lemmas _ _ _ _ _ _) => [[facts' last]|] //; case E: (last_line _ _) => [[]|] // _.
by exists facts', last; split=> //; apply: lemmas_sound K valid.
Qed.

Definition true_arcs C := forall p, position_in S p -> ~~ nilp (dividend C (ends_of p)) -> (matrix C).[p] != 0.

Lemma conjugator_sound is_form facts M C ls rest : true_facts v facts -> has_value v M -> confined v h (space_cell h f) C ->
  conjugator src h R f is_form facts M C ls = Ok rest ->
  [/\ has_value v C, similar_in S g (matrix M) (matrix C) & is_form -> true_arcs C].
Proof.
rewrite /conjugator => valid dM inside; case: (conjugator_at _ _) => W second.
case E: (read_fraction _ _ _ _) => [G|] //; have [_ _ shape] := read_fraction_sound R_faithful E.
case/(after_lemmas_sound valid) => facts' [last [valid']]; case: (matrix_line_at _ _) => //.
case K: (conjugates _ _ _ _ _ _ _) => // known.
have [dC sim] := conjugates_sound R_faithful framed valid' only_plain shape inside dM K.
by split=> // yes p; rewrite yes in known; rewrite fraction_eq0 //; apply: (arcs_known_sound R_faithful framed valid' known).
Qed.

Lemma sparse_formE C : sparse_form n C = [seq (q, dividend C q) | q <- grid n & ~~ nilp (dividend C q)].
Proof. by rewrite /sparse_form map_longE filter_longE. Qed.

Lemma sparse_form_in_grid C : in_grid n (sparse_form n C).
Proof. by rewrite sparse_formE /in_grid !all_map; apply/allP => q; rewrite mem_filter mem_grid => /andP[]. Qed.

Lemma dense_sparse_form C : dense n v (sparse_form n C) = dividend_matrix v h C.
Proof.
apply/matrixP => i j; rewrite sparse_formE !mxE /entry big_map big_filter_cond big_mkcondl -big_filter /=.
rewrite filter_pred1_uniq ?mem_grid ?is_cell_ends ?(pairwise_uniq precedes_irr (grid_ordered n)) // big_seq1.
by case: (dividend _ _); rewrite ?eval_nil.
Qed.

Lemma sparse_form_ordered C : pairwise precedes (unzip1 (sparse_form n C)).
Proof. by rewrite sparse_formE !pairwise_map; apply/pairwise_filter/grid_ordered. Qed.

Local Notation form_index C := (index_entries n (sparse_form n C)).

(* It is enough that each arc of [forest] is one of C: a forest that is too small only asks for more entries to be 1. *)
Lemma arcs_stay_sound room facts C forest es ls rest e : true_facts v facts -> has_value v C ->
  pairwise precedes es -> allrel precedes forest es -> all (is_cell n) forest -> all (is_cell n) es ->
  (forall p, (ends_of p \in forest) || (ends_of p \in es) -> (matrix C).[p] != 0) ->
  arcs_stay src h R f room facts C (form_index C) forest (components n forest) es ls = Ok rest ->
  ends_of e \in es -> reduced_at S g (matrix C) e.
Proof.
move=> valid dC; elim: es forest ls => // q es IH forest ls; rewrite pairwise_cons allrel_consr.
move=> /andP[first ordered] /andP[/allP earlier apart] cells /andP[cell_q cells'] arcs; cbn [arcs_stay].
rewrite (indexed_reasonE (sparse_form_ordered C) _ _ _ _ _ _ framed).
case W: (reason _ _ _ _ _) => [[w second]|] //; case: ifP => // stays run /predU1P[E pe _ | later].
  rewrite -E in W run earlier; split.
    have [_] := reason_sound R_faithful framed (sparse_form_in_grid C) pe W valid.
    by rewrite dense_sparse_form => /(_ stays) fixed /(removable_scaled (invr_neq0 dC)).
  case: g run => //; rewrite (componentsP e.1 e.2 cells); case: ifP => [linked _ /negP[] | _].
    by apply: joined_sub linked => p inside; rewrite -precedes_ends earlier // arcs // inside.
  by case: ifP => // /same_poly_eq one _ _; rewrite fractionE one divff.
have unchanged ls' : arcs_stay src h R f room facts C (form_index C) forest (components n forest) es ls' = Ok rest ->
    reduced_at S g (matrix C) e.
  by move/IH; apply=> // p inside; apply: arcs; rewrite inE orbCA inside orbT.
move: run; case: {1}g; try exact: unchanged.
case: ifP => _; first by case: (cycle_line _ _ _ _) => // after /unchanged.
case: ifP => // _ /(IH (q :: forest)); apply; rewrite ?allrel_consl ?first //= ?cell_q // => p inside.
by apply: arcs; rewrite inE orbCA orbA.
Qed.

Lemma form_of_sound room facts M ls W C rest : g <> GroupD -> true_facts v facts -> has_value v M ->
  form_of src h R f room facts M ls = Ok (W, C, rest) ->
  [/\ given_value h v W = matrix C, defined v W, has_value v C, similar_in S g (matrix M) (matrix C) &
      canonical_in S g (matrix C)].
Proof.
rewrite /form_of => notD valid dM; case: (form_at _ _) => W' second; case E: (read_fraction _ _ _ _) => [C'|] //=.
rewrite filter_longE.
case K: (conjugator _ _ _ _ _ _ _ _ _) => [third|] //; case run: (arcs_stay _ _ _ _ _ _ _ _ _ _ _ _) => // -[<- <- _].
have [-> -> inside] := read_fraction_sound R_faithful E; have [dC sim /(_ isT) arcs] := conjugator_sound valid dM inside K.
split=> //; apply/(canonicalP notD (confined_admissible framed notD inside)) => e pe nz.
apply: (arcs_stay_sound (forest := [::]) valid dC _ _ _ _ _ run) => //.
- exact/pairwise_filter/positions_ordered.
- by apply/allP => q; rewrite mem_filter (mem_positions framed) => /andP[_ /(position_cell framed)].
- by move=> p; rewrite mem_filter (mem_positions framed) (position_ends framed) => /andP[? ?]; apply: arcs.
rewrite mem_filter (mem_positions framed) (position_ends framed) pe andbT.
by apply: contra nz; rewrite fraction_eq0 // => /nilP->; rewrite eval_nil.
Qed.

Lemma dissimilar_sound room facts A B ls rest : true_facts v facts -> fitting A -> fitting B ->
  dissimilar src h R f room facts A B ls = Ok rest -> ~ similar_in S g (matrix A) (matrix B).
Proof.
move=> valid [dA inside] [dB _]; rewrite /dissimilar; set by_forms := match form_of _ _ _ _ _ _ _ _ with Ok _ => _ | _ => _ end.
have forms : g <> GroupD -> by_forms = Ok rest -> ~ similar_in S g (matrix A) (matrix B).
  rewrite /by_forms => notD; case X: (form_of _ _ _ _ _ _ _ _) => [[[? C] second]|] //.
  case Y: (form_of _ _ _ _ _ _ _ _) => [[[? E] third]|] // /(after_lemmas_sound valid)[facts' [last [valid']]].
  have [_ _ dC simC canC] := form_of_sound notD valid dA X; have [_ _ dE simE canE] := form_of_sound notD valid dB Y.
  case: (matrix_line_at _ _) => // q /(forms_differ_sound R_faithful valid' dC dE) different.
  by move/(differ_rule notD (confined_admissible framed notD inside) simC canC simE canE).
case: g only_plain forms => [_ | _ | -> // _]; try by apply.
case/(after_lemmas_sound valid) => facts' [last [valid']]; case: (matrix_line_at _ _) => // ?.
  exact: supports_differ_sound.
exact: products_differ_sound.
Qed.

Lemma empty_case_sound T facts ls r : true_facts v facts -> empty_case src R T facts ls <> Ok r.
Proof.
rewrite /empty_case => valid; case E: (after_lemmas _ _ _ _ _) => //; have [facts' [last [valid']]] := after_lemmas_sound valid E.
by case: (peek _ _) => // -[] // i /(absurd_sound R_faithful); rewrite valid'.
Qed.

Definition settles T (right : T -> Prop) (one_case : nat -> seq fact -> option bool -> L -> located L (option T * L)) :=
  forall room facts said ls a rest, true_facts v facts -> one_case room facts said ls = Ok (a, rest) ->
  if a is Some x then right x else False.

Lemma reduction_case_sound A : g <> GroupD -> has_value v A ->
  settles (fun W => [/\ defined v W, similar_in S g (matrix A) (given_value h v W) & canonical_in S g (given_value h v W)])
    (reduction_case src h R f A).
Proof.
move=> notD dA room facts [//|] ls a rest valid; rewrite /reduction_case /=.
case: (peek _ _) => [? ? | ? | |]; try by move/(empty_case_sound valid).
by case X: (form_of _ _ _ _ _ _ _ _) => [[[W C] ?]|] // [<- _]; have [->] := form_of_sound notD valid dA X.
Qed.

Lemma comparison_case_sound A B : fitting A -> fitting B ->
  settles (fun yes : bool => similar_in S g (matrix A) (matrix B) <-> yes) (comparison_case src h R f A B).
Proof.
move=> fA fB room facts [[]|] ls a rest valid; rewrite /comparison_case; last by move/(empty_case_sound valid).
  by case K: (conjugator _ _ _ _ _ _ _ _ _) => // -[<- _]; have [] := conjugator_sound valid fA.1 fB.2 K.
by case K: (dissimilar _ _ _ _ _ _ _ _ _) => // -[<- _]; have := dissimilar_sound valid fA fB K.
Qed.

Lemma all_cases_sound T (right : T -> Prop) one_case room facts ls cs rest : settles right one_case ->
  all_cases src R one_case room facts ls = Ok (cs, rest) -> true_facts v facts -> answers v right cs.
Proof.
move=> sound; elim/ltn_ind: room facts ls cs rest => room IH facts ls cs rest + valid.
have single room' : (if matrix_line_at src ls is Case said then let? (a, rest) := one_case room' facts said ls in
    Ok ([:: ([::], a)], rest) else Fail (Wrong "expected `case` or `split`", ls)) = Ok (cs, rest) -> answers v right cs.
  case: (matrix_line_at _ _) => // said; case K: (one_case _ _ _ _) => [[a ?]|] // [<- _].
  by split=> [|c [<- _ | //]]; [exists ([::], a) => //; left | apply: sound valid K].
case: room IH => [|room] IH; cbn [all_cases]; case: (peek _ _) => [? ? | [p | ? | ? ? | ? | ? | ? | ? |] | |] //;
  try exact: single.
case P: (read R p) => [q|] //=; case X: (all_cases _ _ _ _ _ _) => [[zero second]|] //.
case Y: (all_cases _ _ _ _ _ _) => [[nonzero ?]|] // [<- _]; apply: answers_split; rewrite -(eval_read R_faithful P).
by case: ifP => side; [apply: IH X _ | apply: IH Y _]; rewrite //= side.
Qed.

Lemma read_given_sound names W M :
  read_given h R f names W = Ok M -> defined v W -> given_value h v W = matrix M /\ fitting M.
Proof.
rewrite /read_given; case E: (read_fraction _ _ _ _) => //; do 2![case: ifP => // _]; case=> <-.
by have [-> -> inside] := read_fraction_sound R_faithful E.
Qed.

End Cases.

Theorem check_reduction_sound L (src : source L) h names A at_A ls cs :
  check_reduction src h names A at_A ls = Ok cs -> reduction h A cs.
Proof.
rewrite /check_reduction; case: ifP => // allowed; have notD : group_of h <> GroupD by case: (group_of h) allowed.
case E: (read_given _ _ _ _ _) => [A'|] //; cbn [locate]; case K: (all_cases _ _ _ _ _ _) => [[cs' rest]|] //.
case: (finish _ _) => // _ [<-] F v [char root] dA; have framed := frame_ofP (size_of h) (Some (setting_of h)).
have sound : faithful v (header_algebra src h names) by apply: quotient_faithful.
have [value [dA' inside]] := read_given_sound sound E dA; cbv zeta; rewrite value; split; first exact: confined_admissible inside.
apply: (all_cases_sound sound _ K); last by rewrite /= (negPf dA').
exact: reduction_case_sound.
Qed.

Theorem check_comparison_sound L (src : source L) h names A B at_A at_B ls cs :
  check_comparison src h names A B at_A at_B ls = Ok cs -> comparison h A B cs.
Proof.
rewrite /check_comparison; case: ifP => // allowed; have only_plain : group_of h = GroupD -> setting_of h = plain.
  by move=> isD; rewrite isD in allowed; case: (setting_of h) allowed => -[] // [].
case X: (read_given _ _ _ _ A) => [A'|] //; case Y: (read_given _ _ _ _ B) => [B'|] //; cbn [locate].
case K: (all_cases _ _ _ _ _ _) => [[cs' rest]|] //; case: (finish _ _) => // _ [<-] F v [char root] dA dB.
have framed := frame_ofP (size_of h) (Some (setting_of h)).
have sound : faithful v (header_algebra src h names) by apply: quotient_faithful.
cbv zeta; have [-> fA] := read_given_sound sound X dA; have [-> fB] := read_given_sound sound Y dB.
apply: (all_cases_sound sound _ K); last by rewrite /= (negPf fA.1) (negPf fB.1).
exact: comparison_case_sound.
Qed.

(** * An accepted claim is not vacuous *)

(* At each root of the modulus in an infinite field, the symbols xs have values at which A and B are both defined. *)
Definition applicable (h : header) (xs : seq name) (A B : given) :=
  forall (F : fieldType) (v : name -> F), infinite F -> interprets h v ->
  exists w, [/\ agree_outside xs v w, interprets h w, defined w A & defined w B].

Lemma read_given_defined L (src : source L) h names f A B A' B' :
  read_given h (header_algebra src h names) f names A = Ok A' -> read_given h (header_algebra src h names) f names B = Ok B' ->
  applicable h (free_names h names) A B.
Proof.
rewrite /read_given; case X: (read_fraction _ _ _ A) => [M|] //; case Y: (read_fraction _ _ _ B) => [N|] //.
case: ifP => // _; case: ifP => // unit_A _; case: ifP => // _; case: ifP => // unit_B _ F v many at_root.
have sound (w : name -> F) : interprets h w -> faithful w (header_algebra src h names).
  by case=> char root; apply: quotient_faithful.
have [w [same dA dB]] := common_values many (sound v at_root) unit_A unit_B; have still := symbols_interpret at_root same.
exists w; have [_ -> _] := read_fraction_sound (sound w still) X.
by have [_ -> _] := read_fraction_sound (sound w still) Y.
Qed.

Theorem check_reduction_applicable L (src : source L) h names A at_A ls cs :
  check_reduction src h names A at_A ls = Ok cs -> applicable h (free_names h names) A A.
Proof.
rewrite /check_reduction; case: ifP => // _; case X: (read_given _ _ _ _ A) => // _.
exact: (read_given_defined X X).
Qed.

Theorem check_comparison_applicable L (src : source L) h names A B at_A at_B ls cs :
  check_comparison src h names A B at_A at_B ls = Ok cs -> applicable h (free_names h names) A B.
Proof.
rewrite /check_comparison; case: ifP => // _; case X: (read_given _ _ _ _ A) => //; case Y: (read_given _ _ _ _ B) => // _.
exact: read_given_defined X Y.
Qed.
