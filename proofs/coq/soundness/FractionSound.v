(* The rules conjugate, differ, support and product are sound. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces SpecMatrices Action Diagonal Syntax Polynomial Graph Facts Frame Sparse Fraction.
From Belitskii Require Import PolynomialSound FactsSound GraphSound FrameSound SparseSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma each_nth A B (f : A -> checked B) x0 y0 s t i : each f s = Ok t ->
  f (nth x0 s i) = Ok (nth y0 t i) \/ nth x0 s i = x0 /\ nth y0 t i = y0.
Proof.
elim: s t i => [t i [<-] | x s IH t i /=]; first by right; rewrite !nth_nil.
by case E: (f x) => //; case: (each f s) IH => // t' IH [<-]; case: i => [|i]; [left | apply: IH].
Qed.

Section Fraction.
Variables (F : fieldType) (v : name -> F) (h : header) (R : algebra) (f : frame).
Local Notation n := (size_of h).
Local Notation g := (group_of h).
Local Notation S := (setting_of h).
Hypotheses (R_faithful : faithful v R) (framed : frames n S f).
Implicit Types (A B C E G M : fraction) (p : cell n).

Definition dividend_matrix M : 'M[F]_n := \matrix_(i, j) eval v (dividend M (ends_of (i, j))).
Definition fraction_value M := (eval v (divisor M))^-1 *: dividend_matrix M.
Definition has_value M := eval v (divisor M) != 0.
Definition confined (allowed : ends -> bool) M := forall p, ~~ allowed (ends_of p) -> (dividend_matrix M).[p] = 0.

Lemma dividendE M p : (dividend_matrix M).[p] = eval v (dividend M (ends_of p)).
Proof. exact: mxE. Qed.

Lemma fractionE M p : (fraction_value M).[p] = eval v (dividend M (ends_of p)) / eval v (divisor M).
Proof. by rewrite mxE dividendE mulrC. Qed.

Lemma fraction_eq0 M p : has_value M -> ((fraction_value M).[p] == 0) = (eval v (dividend M (ends_of p)) == 0).
Proof. by rewrite fractionE mulf_eq0 invr_eq0 => /negPf->; rewrite orbF. Qed.

Lemma at_each_cellP test u p : at_each_cell h test = Ok u -> passes (test (ends_of p)).
Proof.
have : ends_of p \in grid n by rewrite mem_grid is_cell_ends.
rewrite /at_each_cell; elim: (grid n) => // q cells IH; rewrite in_cons; cbn [at_each].
by case/orP=> [/eqP-> | /IH later]; case: (test q).
Qed.

Lemma read_fraction_sound allowed W M : read_fraction h R allowed W = Ok M ->
  [/\ given_value h v W = fraction_value M, defined v W = has_value M & confined allowed M].
Proof.
rewrite /read_fraction; case E: (each _ _) => [rows|] //; case D: (read _ _) => [d|] //.
case Z: (at_each_cell _ _) => // -[<-]; rewrite /defined /has_value (eval_read R_faithful D); split=> // [|p out]; last first.
  by have := at_each_cellP p Z; rewrite (negPf out) dividendE; case: (dividend _ _) => // _; apply: eval_nil.
apply/matrixP => i j; rewrite (fractionE _ (i, j)) mxE (eval_read R_faithful D) /dividend /=; congr (_ / _).
have none : value v [::] = eval v [::] by rewrite eval_nil /value big_nil.
case: (each_nth [::] [::] i E) => [row | [-> ->]]; last by rewrite !nth_nil.
by case: (each_nth [::] [::] j row) => [/(eval_read R_faithful) | [-> ->]].
Qed.

Lemma confined_admissible M : g <> GroupD -> confined (space_cell h f) M -> admissible S (fraction_value M).
Proof.
move=> notD zero p out off; rewrite mxE zero ?mulr0 // /space_cell (position_ends framed) (negPf out).
by case: g notD => // _; case: (space_of S) off => // /(_ erefl).
Qed.

Lemma dot_sound (x y : nat -> poly) s sum r : dot R (map x s) (map y s) sum = Ok r ->
  eval v r = \sum_(k <- s) eval v (x k) * eval v (y k) + eval v sum.
Proof.
elim: s sum => [sum /(eval_reduced R_faithful) | k s IH sum /=]; first by rewrite big_nil add0r.
rewrite big_cons; case: ifP => [zero /IH-> | _].
  by case/orP: zero => /nilP->; rewrite eval_nil ?mul0r ?mulr0 add0r.
case T: (times _ _ _) => // /IH->.
by rewrite eval_cat (eval_times R_faithful T) addrCA addrA.
Qed.

Lemma scaled_product_sound d A B p r : scaled_product R d (rows_of h A) (columns_of h B) (ends_of p) = Ok r ->
  eval v r = eval v d * (dividend_matrix A *m dividend_matrix B).[p].
Proof.
rewrite /scaled_product /rows_of /columns_of /tabulate !nth_mkseq ?ltn_ord //.
case D: (dot _ _ _ _) => // /(eval_times R_faithful)->; rewrite (dot_sound D) eval_nil addr0 mxE.
by rewrite -{1}(subn0 n) big_mkord; congr (_ * _); apply: eq_bigr => k _; rewrite !mxE.
Qed.

Variable facts : seq fact.
Hypothesis valid : true_facts v facts.
Let is_nonzero q := known_nonzero_sound (p := q) R_faithful valid.

Lemma invertible_sound G u i : invertible h R facts G = Ok u ->
  dividend_matrix G i i != 0 /\ (g = GroupU -> dividend_matrix G i i = eval v (dividend G (1, 1)%N)).
Proof.
move/(at_each_cellP (i, i)); rewrite mxE eqnE eqxx; case: ifP => // /is_nonzero nz + ; case: ifP => // equal _.
by split=> // isU; rewrite isU in equal; rewrite (same_poly_eq equal).
Qed.

Theorem conjugates_sound G M C u : (g = GroupD -> S = plain) -> confined (group_cell h f) G -> confined (space_cell h f) C ->
  has_value M -> conjugates h R f facts G M C = Ok u -> has_value C /\ similar_in S g (fraction_value M) (fraction_value C).
Proof.
rewrite /conjugates => only shape inside dM; case: ifP => // /is_nonzero dC; case I: (invertible _ _ _ _) => // sums.
have off i j : i != j -> g = GroupD \/ ~~ related S i j -> dividend_matrix G i j = 0.
  move=> neq out; apply: (shape (i, j)); rewrite /group_cell negb_or (relation_ends framed); apply/andP; split=> //.
  by case: out => [-> | ]; case: g.
split=> //; apply: (@conjugate_rule _ _ _ _ (dividend_matrix G)) => [i j | i | | dual | p kept].
- by move=> neq out; apply: off => //; right.
- by have [] := invertible_sound i I.
- case isg: g => // i j; last by move/off; apply; left.
  by rewrite (invertible_sound i I).2 // (invertible_sound j I).2.
- by apply: confined_admissible inside => /only plain_S; rewrite plain_S in dual.
have := at_each_cellP p sums; rewrite (position_ends framed) [X in if X then _ else _]kept.
case X: (scaled_product _ _ _ _ _) => //; case Y: (scaled_product _ _ _ _ _) => //; case Z: (zero_sum _ _ _ _) => // _.
have := zero_sum_sound R_faithful valid Z; rewrite eval_cat eval_negate (scaled_product_sound X) (scaled_product_sound Y).
move/subr0_eq => same; rewrite -scalemxAl -scalemxAr mxE [RHS]mxE.
by apply: (mulfI dC); rewrite mulVKf // mulrCA same mulKf.
Qed.

Lemma arcs_known_sound C u p : arcs_known h R f facts C = Ok u -> position_in S p -> ~~ nilp (dividend C (ends_of p)) ->
  eval v (dividend C (ends_of p)) != 0.
Proof. by move/(at_each_cellP p) => + pe arc; rewrite /= (position_ends framed) pe arc; case: ifP => // /is_nonzero. Qed.

Definition both_divisors A B := eval v (divisor A) * eval v (divisor B).

Lemma cleared_sound A B p r : has_value A -> cleared R A B (ends_of p) = Ok r ->
  eval v r = (both_divisors A B *: fraction_value A).[p].
Proof. by move=> dA /(eval_times R_faithful)->; rewrite scalerA /both_divisors mulrAC mulfV // mul1r mxE dividendE. Qed.

Lemma unequal_sound x y u : unequal R facts x y = Ok u -> exists a b, [/\ x = Ok a, y = Ok b & eval v a <> eval v b].
Proof.
case: x y => // a [] // b; rewrite /unequal; case D: (reduced _ _) => //; case: ifP => // /is_nonzero.
by rewrite (eval_reduced R_faithful D) eval_cat eval_negate subr_eq0 => /eqP; exists a, b.
Qed.

Theorem forms_differ_sound C E q u : has_value C -> has_value E -> forms_differ h R facts C E q = Ok u ->
  fraction_value C <> fraction_value E.
Proof.
rewrite /forms_differ /in_range => dC dE; case: ifP => // /is_cellP[p ->] /unequal_sound[a [b [X Y +]]] same.
by rewrite (cleared_sound dC X) (cleared_sound dE Y) same /both_divisors mulrC.
Qed.

Theorem supports_differ_sound A B q u : has_value A -> has_value B -> supports_differ h R facts A B q = Ok u ->
  ~ similar_in plain GroupD (fraction_value A) (fraction_value B).
Proof.
rewrite /supports_differ /in_range => dA dB; case: ifP => // /is_cellP[p ->]; case: ifP => // only _ /(support_rule p.1 p.2).
rewrite !fraction_eq0 //.
by case/orP: only => /andP[/is_nonzero/negPf-> /(known_zero_sound R_faithful valid)->]; rewrite eqxx.
Qed.

Definition written_steps (cs : seq (bool * cell n)) := [seq (s.1, ends_of s.2) | s <- cs].

Lemma steps_lead_sound steps (i j : 'I_n) : steps_lead h i.+1 steps j.+1 -> exists2 cs, steps = written_steps cs & leads i cs j.
Proof.
elim: steps i => [|[forward q] steps IH] i; first by exists [::].
case/and3P=> /is_cellP[p /= ->]; case: forward => start /IH[cs -> later].
  by exists ((true, p) :: cs) => //; apply/andP.
by exists ((false, p) :: cs) => //; apply/andP.
Qed.

Lemma mixed_sound A B cs r : has_value A -> has_value B -> mixed R A B (written_steps cs) = Ok r ->
  eval v r = mixed_product (both_divisors A B *: fraction_value A) (both_divisors B A *: fraction_value B) cs.
Proof.
rewrite /mixed_product => dA dB; elim: cs r => [r [<-] | [forward p] cs IH r]; first by rewrite big_nil eval_one.
rewrite big_cons /=; case X: (if forward then _ else _) => [x|] //.
case: (mixed _ _ _ _) IH => // y /(_ y erefl) <- /(eval_times R_faithful)->.
by congr (_ * _); case: forward X; apply: cleared_sound.
Qed.

Theorem products_differ_sound A B steps u : has_value A -> has_value B -> products_differ h R facts A B steps = Ok u ->
  ~ similar_in plain GroupD (fraction_value A) (fraction_value B).
Proof.
rewrite /products_differ => dA dB; move: (head _ _) => start.
case: andP => // -[/is_cellP[p [-> _]] /steps_lead_sound[cs -> closed]] /unequal_sound[a [b [X Y +]]] sim.
by rewrite (mixed_sound dA dB X) (mixed_sound dB dA Y) /both_divisors mulrC (product_rule _ sim closed).
Qed.

End Fraction.
