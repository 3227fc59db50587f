(* The weights of a walk's rows add up to the sum that math/Shares.v is about. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finfun finset bigop ssralg finalg matrix.
From Belitskii Require Import Spec SpecSpaces Spelling Forms Forest Points Shares Syntax Graph Count.
From Belitskii Require Import PolynomialSound GraphSound Frontier Extension Selection Folding WalkSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Weights.
Variables (F : finFieldType) (x : extent).
Local Notation n := (order (scope_of x)).
Local Notation S := (odflt plain (space_named x)).
Local Notation t := #|F|.-1.
Implicit Types (u v : name -> F) (A : 'M[F]_n).

Definition row_points (l : leaf) := points (parameters l.1) (fun v => all (holds v) l.2).
Definition row_weight (l : leaf) := t ^ forest_size l.1 * row_points l.

Section Row.
Variable l : leaf.
Local Notation k := (size (parameters l.1)).

Definition valuation (f : {ffun 'I_k -> F}) (y : name) : F := oapp f 1%R (insub y).
Definition members :=
  [set matrix_of (valuation f) n l.1 | f : {ffun 'I_k -> F} & [forall i, f i != 0%R] && all (holds (valuation f)) l.2].

Hypothesis good : good_leaf x l.
Let l_proper : proper n l.1. Proof. by case/and4P: good. Qed.
Let l_numbered : numbered n k l.1. Proof. by case/and4P: good. Qed.

Let same_matrix u v : matrix_of u n l.1 = matrix_of v n l.1 <-> {in parameters l.1, u =1 v}.
Proof.
split=> [same y | same].
  rewrite mem_pmap => /mapP[a inside named]; have /is_cellP[p E] := proper_cell l_proper inside.
  by have := matrix_of_arc u l_proper inside E; rewrite same (matrix_of_arc v l_proper inside E) /weight -named.
apply/matrixP => i j; rewrite !mxE big_seq_cond [RHS]big_seq_cond; apply: eq_bigr => -[q [y|]] // /andP[named _].
by apply: same; rewrite mem_pmap (map_f snd named).
Qed.

Let same_conditions u v : {in parameters l.1, u =1 v} -> all (holds u) l.2 = all (holds v) l.2.
Proof.
move=> same; have /and4P[_ _ _ /allP inside] := good; apply: eq_in_all => c /inside/(value_within (v := u) (w := v)) E.
by case: c E => p /= -> // y; rewrite -(mem_numbered _ l_numbered); apply: same.
Qed.

Lemma membersP A : A \in members <-> matches (bare_row l) A.
Proof.
split=> [/imsetP[f] | [v [nonzero valid ->]]].
  rewrite inE => /andP[/forallP nonzero valid] ->; exists (valuation f); split=> // y.
  by rewrite /valuation; case: insub => /=; rewrite ?oner_neq0.
pose f := [ffun i : 'I_k => v i]; have same : {in parameters l.1, v =1 valuation f}.
  by move=> y; rewrite (mem_numbered _ l_numbered) => lt; rewrite /valuation insubT /= ffunE.
apply/imsetP; exists f; last exact/same_matrix.
by rewrite inE -(same_conditions same) valid andbT; apply/forallP => i; rewrite ffunE.
Qed.

Lemma card_members : #|members| = row_points l.
Proof.
apply: card_points same_matrix same_conditions membersP.
by case/andP: l_numbered => /eqP-> _; rewrite rev_uniq iota_uniq.
Qed.

Lemma card_forest A : A \in members -> #|forest_arc A| = forest_size l.1.
Proof.
case/membersP=> v [nonzero _ ->]; have /andP[_ /allP cycles] := l_numbered; have /andP[_ unique] := l_proper.
rewrite cardE -(size_map (@ends_of n)) /forest_size -size_filter -[RHS](size_map fst); apply/perm_size/uniq_perm => [||q].
- by rewrite map_inj_uniq ?enum_uniq // => p e /eqP; rewrite ends_eq => /eqP.
- exact: subseq_uniq (map_subseq _ (filter_subseq _ _)) unique.
have forest p : (p \in enum (forest_arc (matrix_of v n l.1))) =
                (ends_of p \in unzip1 l.1) && ~~ closes n (unzip1 l.1) (ends_of p).
  by rewrite mem_enum -(matrix_of_support l_proper nonzero) (closes_arcs l_proper nonzero).
apply/mapP/mapP => [[p + ->] | [a + ->]].
  by rewrite forest => /andP[/mapP[a inside ->]]; rewrite (eqP (cycles a inside)); exists a; rewrite // mem_filter inside andbT.
rewrite mem_filter => /andP[bare inside]; have /is_cellP[p E] := proper_cell l_proper inside.
by exists p; rewrite // forest -E (eqP (cycles a inside)) map_f.
Qed.

End Row.

Theorem sum_weights leaves :
  only_partition (scope_of x) = None -> all (good_leaf x) leaves -> classified x (map bare_row leaves) ->
  \sum_(l <- leaves) row_weight l = walk_sum F n S (only_connected (scope_of x)) (shard_of x).
Proof.
move=> whole /allP good /(_ F)/listsP found.
transitivity (\sum_(l <- leaves) \sum_(A in members l) t ^ #|forest_arc A|).
  apply: eq_big_seq => l /good ok; under eq_bigr => A inside do rewrite (card_forest ok inside).
  by rewrite sum_nat_const card_members // mulnC.
rewrite big_seq (exchange_big_dep xpredT) //= [RHS]big_mkcond; apply: eq_bigr => A _ /=.
rewrite big_const_seq iter_addn_0; set test := fun l => _ && _; set wanted := _ && _.
suff -> : count test leaves = wanted by case: (wanted); rewrite ?muln1 ?muln0.
have [some once] := (selects_map (Q' := fun r => matches r A) (f := bare_row) _ _ (fun l => iff_refl _)).2 (found A).
have /once {once} : forall l, test l -> matches (bare_row l) A by move=> l /andP[/good/membersP/[apply]].
suff <- : has test leaves = wanted by rewrite has_count; case: (count _ _) => [|[]].
have notD : GroupB <> GroupD by [].
apply/hasP/and3P => [[l inside /andP[/good/membersP/[apply] m]] | [/(formsP _ _ notD)[? ?] /implyP conn ?]].
  have [|? ? [conn _] ?] := some.1; first by exists l.
  by split=> //; [apply/formsP | apply/implyP => /conn/connectedP].
have [|l inside /(membersP (good l inside)) m] := some.2; last by exists l; rewrite // /test inside.
by split=> //; split=> [/conn/connectedP // | chains]; rewrite whole.
Qed.

End Weights.
