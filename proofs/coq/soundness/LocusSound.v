(* The value of a POINTS is the number of points. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop prime ssralg finalg zify.
From Belitskii Require Import Spec SpecCounts Points Syntax Polynomial Graph Facts Tally Locus.
From Belitskii Require Import PolynomialSound FactsSound GraphSound TallySound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Polynomials.
Local Open Scope ring_scope.
Variable F : finFieldType.
Implicit Types u v : name -> F.

Lemma without_sound v R facts zero p rest : faithful v R -> without R facts zero p = Ok rest ->
  true_facts v facts = true_facts v ((zero, p) :: rest).
Proof.
rewrite /without => exact; case: ifP => // found [<-]; rewrite [RHS]/true_facts; cbn [all fst snd].
rewrite -[_ == zero]implyTb -found; elim: facts {found} => //= f facts ->; rewrite orbF.
case: ifPn => [/negPf-> | /negPn hit] /=; first by rewrite andbCA.
rewrite hit; case/andP: hit => /eqbP-> same.
have -> : (eval v f.2 == 0) = (eval v p == 0) by case/orP: same => /same_poly_eq-> //; rewrite exact.1 eval_negate oppr_eq0.
by case: (_ == zero); rewrite ?implybT.
Qed.

Lemma eval_lacks v x c p : lacks x p -> eval (update v x c) p = eval v p.
Proof.
elim: p => [|t p IH /andP[out /IH later]]; rewrite ?eval_nil // !eval_cons later; congr (_ * _ + _).
by apply: eq_big_seq => y inside; rewrite /update ifN //; apply: contraNneq out => <-; rewrite amongE.
Qed.

Lemma eval_linear v x p : eval v p = eval v (slope x p) * v x + eval v (intercept x p).
Proof.
rewrite eval_normalize /eval big_map !big_filter mulr_suml [LHS](bigID (fun t => among x t.1)); congr (_ + _).
by apply: eq_bigr => t; rewrite amongE /eval_term => /(big_rem _)-> /=; rewrite mulrA mulrAC.
Qed.

Lemma eq_true_facts u v facts : u =1 v -> true_facts u facts = true_facts v facts.
Proof. by move=> same; apply: eq_all => f; congr (_ == _ == _); apply: eq_bigr => t _; congr (_ * _); apply: eq_bigr. Qed.

End Polynomials.

Section Rules.
Variable F : finFieldType.
Local Notation value := (total_value F).

Definition solutions (l : locus) := points l.1 (fun v : name -> F => true_facts v l.2).

Let exact names (v : name -> F) (nz : nowhere_zero v) := integers_faithful (among^~ names) nz.

Lemma solutions_without names facts zero p rest : without (integers (among^~ names)) facts zero p = Ok rest ->
  solutions (names, facts) = solutions (names, (zero, p) :: rest).
Proof. by move=> E; apply: eq_points => v /(exact names)/without_sound/(_ E). Qed.

Lemma solutions_split names facts p :
  solutions (names, facts) = solutions (names, (true, p) :: facts) + solutions (names, (false, p) :: facts).
Proof.
rewrite [LHS](points_split _ (fun v => eval v p == 0%R)).
by congr (_ + _); apply: eq_points => v _ /=; rewrite ?eqb_id ?eqbF_neg.
Qed.

Lemma solutions_absurd names facts i u : absurd (integers (among^~ names)) facts i = Ok u -> solutions (names, facts) = 0.
Proof. by move=> E; rewrite [LHS](@points_torus _ _ _ false) // => v /(exact names)/absurd_sound/(_ _ _ _ E)/negPf. Qed.

Lemma add_fact_sound names facts c i l : add_fact names facts c i = Ok l -> solutions l = solutions (names, facts).
Proof.
rewrite /add_fact; case E: (derive _ _ _ _) => // -[<-]; apply: eq_points => v /(exact names)/derive_sound/(_ _ _ _ _ E) added.
by apply/idP/idP => // /andP[].
Qed.

Lemma drop_fact_sound names facts c i l : drop_fact names facts c i = Ok l -> solutions l = solutions (names, facts).
Proof.
rewrite /drop_fact; case: (condition_code c) => zero p; case: (read _ p) => // q.
case W: (without _ _ _ _) => [rest|] //; case A: (absurd _ _ _) => // -[<-].
by rewrite (solutions_without W) (solutions_split _ _ q); case: (zero) (solutions_absurd A) => ->; rewrite ?addn0.
Qed.

Lemma solve_for_sound names facts x p l : solve_for names facts x p = Ok l -> solutions l = solutions (names, facts).
Proof.
rewrite /solve_for amongE; case: ifP => // inside; case: (read _ p) => // q; case W: (without _ _ _ _) => [rest|] //.
case: ifP => // linear; case: ifP => // free; case: ifP => // nzD; case: ifP => // nzE [<-]; rewrite (solutions_without W).
symmetry; apply: (points_solve (D := fun v => eval v (slope x q)) (E := fun v => eval v (intercept x q))) => //.
- by move=> u v; apply: eq_true_facts.
- move=> v c _ _; rewrite /= eqb_id (eval_linear _ x) !eval_lacks // /update ?eqxx; last exact: filter_all.
  by congr (_ && _); elim: (rest) free => //= f others IH /andP[/(eval_lacks v c)-> /IH->].
by move=> v /(exact names)/known_nonzero_sound nonzero /nonzero known; rewrite !known.
Qed.

Lemma torus_sound names facts p T : torus names facts p = Ok T -> value T = Z.of_nat (solutions (names, facts)).
Proof.
case: p => [p|] /=; last first.
  by case: facts => // -[<-]; rewrite value_uniform [solutions _](@points_torus _ _ _ true) // mul1n Z.mul_1_l.
rewrite /listed_prime; case: andP => // -[_ /(prime_eq0 F) is_char]; case W: (without _ _ _ _) => [[|]|] // [<-].
rewrite (solutions_without W) [solutions _](@points_torus _ _ _ (N.to_nat p \in [char F]%R)) => [|v _].
  by rewrite /total_value /=; case: ifP => // _; rewrite evaluate_single mul1n Z.mul_1_l.
by rewrite /= andbT eqb_id /eval big_seq1 /eval_term big_nil mulr1 scalar_of_N.
Qed.

Lemma point_step_sound names facts common own l :
  point_step names facts common own = Some (Ok l) -> solutions l = solutions (names, facts).
Proof.
have others : point_step names facts Other own = Some (Ok l) -> solutions l = solutions (names, facts).
  by case: own => // [c i [/drop_fact_sound] | x p [/solve_for_sound]].
by case: common => // -[] // c i [/add_fact_sound].
Qed.

Definition ending_value names (e : ending) :=
  match e with
  | Value T => value T
  | Parts facts others subtract =>
      (if subtract then Z.sub else Z.add) (Z.of_nat (solutions (names, facts))) (Z.of_nat (solutions (names, others)))
  end.

Lemma point_ending_sound names facts common own e :
  point_ending names facts common own = Ok e -> ending_value names e = Z.of_nat (solutions (names, facts)).
Proof.
have others : point_ending names facts Other own = Ok e -> ending_value names e = Z.of_nat (solutions (names, facts)).
  case: own => // p; cbn [point_ending]; last by case E: (torus _ _ _) => // -[<-]; apply: torus_sound E.
  case: (read _ p) => // q; case W: (without _ _ _ _) => [rest|] // [<-] /=.
  by rewrite (solutions_without W) (solutions_split _ rest q) Nat2Z.inj_add Z.add_simpl_l.
case: common => // -[] // p; cbn [point_ending]; last by case A: (absurd _ _ _) => // -[<-]; rewrite (solutions_absurd A).
by case: (read _ p) => // q [<-]; rewrite [in RHS](solutions_split _ _ q) Nat2Z.inj_add.
Qed.

Variables (S : Type) (o : oracle line S) (own : S -> count_line) (fuel : nat).

Lemma point_steps_sound room l ls l' rest : point_steps o own room l ls = Ok (l', rest) -> solutions l' = solutions l.
Proof.
elim: room l ls => [|room IH] l ls; cbn [point_steps]; case: ifP => // _; case E: (point_step _ _ _ _) => [[next|]|] //;
  try by move=> same; injection same => _ <-.
by move/IH->; apply: point_step_sound E.
Qed.

Theorem count_points_sound room l ls T rest :
  count_points o own fuel room l ls = Ok (T, rest) -> value T = Z.of_nat (solutions l).
Proof.
elim: room l ls T rest => [|room IH] start first T rest; cbn [count_points];
  case R: (point_steps _ _ _ _ _) => [[[names facts] ls]|] //; rewrite -(point_steps_sound R);
  case E: (point_ending _ _ _ _) => [e|] //; rewrite -(point_ending_sound E);
  case: e {E} => [U [<-] | these others subtract] //=.
case A: (count_points _ _ _ _ _ _) => [[T1 second]|] //; case B: (count_points _ _ _ _ _ _) => [[T2 after]|] //.
case C: (add_up _ _) => // -[<- _]; rewrite (value_add_up F C) -(IH _ _ _ _ A) -(IH _ _ _ _ B).
by case: (subtract); rewrite ?value_opposite.
Qed.

End Rules.
