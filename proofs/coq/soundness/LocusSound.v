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

Lemma inverting_faithful v excluded names : nowhere_zero v -> all (fun p => (N.to_nat p)%:R != 0 :> F) excluded ->
  faithful v (inverting excluded names).
Proof.
move=> nz /allP units; have [exact plain] := integers_faithful names nz; split=> // p /orP[/plain // |].
case: p => // -[[] // c] [] // /hasP[q /units + /Z.eqb_spec E].
rewrite -scalar_of_N -E /eval big_seq1 /eval_term big_nil mulr1 /=.
by case: (Z.abs_spec c) => -[_ ->] //; rewrite scalar_opp oppr_eq0.
Qed.

Lemma eval_update v x c p : lacks x (slope x p) -> eval (update v x c) p = eval v (slope x p) * c + eval v (intercept x p).
Proof. by move=> linear; rewrite (eval_linear _ x) !eval_lacks // /update ?eqxx //; apply: filter_all. Qed.

Section Substitution.
Variables (R : algebra) (v : name -> F).
Hypothesis exact : faithful v R.

Lemma eval_two_products a b c d p : two_products R a b c d = Ok p -> eval v p = eval v a * eval v b + eval v c * eval v d.
Proof.
rewrite /two_products; case A: (times R a b) => //; case B: (times R c d) => // /(eval_reduced exact)->.
by rewrite eval_cat (eval_times exact A) (eval_times exact B).
Qed.

Variables (x : name) (up down : poly).
Hypothesis defined : eval v down != 0.
Let old := update v x (eval v up / eval v down).

Lemma substitute_sound room g g' power :
  substitute R x up down room g = Ok (g', power) -> eval v power != 0 /\ eval v g' = eval old g * eval v power.
Proof.
elim: room g g' power => [|room IH] g g' power; cbn [substitute]; case: ifP => [free [<- <-] | _ //];
  try by rewrite eval_one mulr1 oner_neq0 eval_lacks.
case E: (substitute _ _ _ _ _ _) => [[higher lower]|] //; case P: (times _ _ _) => //; case G: (two_products _ _ _ _ _) => //.
case=> <- <-; have [nz H] := IH _ _ _ E; rewrite (eval_two_products G) (eval_times exact P) H mulf_neq0 //; split=> //.
rewrite (eval_linear old x g) mulrDl [eval old (intercept _ _)]eval_lacks; last exact: filter_all.
by rewrite [old x]/old /update eqxx mulrACA divfK.
Qed.

Lemma substitute_in_sound facts changed :
  each (substitute_in R x up down) facts = Ok changed -> true_facts v changed = true_facts old facts.
Proof.
elim: facts changed => [_ [<-] // | f facts IH changed]; cbn [each]; rewrite {1}/substitute_in.
case E: (substitute _ _ _ _ _ _) => [[g power]|] //; case L: (each _ _) => // -[<-] /=.
by have [/negPf nz ->] := substitute_sound E; rewrite mulf_eq0 nz orbF (IH _ L).
Qed.

End Substitution.

(* A fractional linear map has an inverse of the same kind. *)
Lemma moebius_inverse (a b c e x : F) : a * e - b * c != 0 -> c * x + e != 0 ->
  let y := (a * x + b) / (c * x + e) in a - c * y != 0 /\ e * y - b = x * (a - c * y).
Proof.
move=> regular defined y; have E : y * (c * x + e) = a * x + b by rewrite divfK.
clearbody y; split.
  apply: contra regular; rewrite !subr_eq0 => /eqP A.
  have -> : b = y * e by apply: (addrI (a * x)); rewrite -E A mulrDr mulrCA mulrA.
  by rewrite A [_ * c]mulrC mulrA.
apply/eqP; rewrite mulrBr subr_eq addrAC eq_sym subr_eq [x * a]mulrC -E.
by rewrite mulrDr addrC [y * e]mulrC [y * _]mulrC mulrCA mulrA.
Qed.

End Polynomials.

Section Rules.
Variable F : finFieldType.
Local Notation value := (total_value F).

Definition solutions (l : locus) := points l.1 (fun v : name -> F => true_facts v l.2).

Variable excluded : seq N.
Hypothesis good : all (fun p => (N.to_nat p)%:R != 0 :> F)%R excluded.

Let exact names (v : name -> F) (nz : nowhere_zero v) := inverting_faithful (among^~ names) nz good.

Lemma solutions_without names facts zero p rest : without (inverting excluded (among^~ names)) facts zero p = Ok rest ->
  solutions (names, facts) = solutions (names, (zero, p) :: rest).
Proof. by move=> E; apply: eq_points => v /(exact names)/without_sound/(_ E). Qed.

Lemma solutions_split names facts p :
  solutions (names, facts) = solutions (names, (true, p) :: facts) + solutions (names, (false, p) :: facts).
Proof.
rewrite [LHS](points_split _ (fun v => eval v p == 0%R)).
by congr (_ + _); apply: eq_points => v _ /=; rewrite ?eqb_id ?eqbF_neg.
Qed.

Lemma solutions_absurd names facts i u : absurd (inverting excluded (among^~ names)) facts i = Ok u -> solutions (names, facts) = 0.
Proof. by move=> E; rewrite [LHS](@points_torus _ _ _ false) // => v /(exact names)/absurd_sound/(_ _ _ _ E)/negPf. Qed.

Lemma add_fact_sound names facts c i l : add_fact excluded names facts c i = Ok l -> solutions l = solutions (names, facts).
Proof.
rewrite /add_fact; case E: (derive _ _ _ _) => // -[<-]; apply: eq_points => v /(exact names)/derive_sound/(_ _ _ _ _ E) added.
by apply/idP/idP => // /andP[].
Qed.

Lemma drop_fact_sound names facts c i l : drop_fact excluded names facts c i = Ok l -> solutions l = solutions (names, facts).
Proof.
rewrite /drop_fact; case: (condition_code c) => zero p; case: (read _ p) => // q.
case W: (without _ _ _ _) => [rest|] //; case A: (absurd _ _ _) => // -[<-].
by rewrite (solutions_without W) (solutions_split _ _ q); case: (zero) (solutions_absurd A) => ->; rewrite ?addn0.
Qed.

Lemma solve_for_sound names facts x p l : solve_for excluded names facts x p = Ok l -> solutions l = solutions (names, facts).
Proof.
rewrite /solve_for amongE; case: ifP => // inside; case: (read _ p) => // q; case W: (without _ _ _ _) => [rest|] //.
case: ifP => // linear; case: ifP => // free; case: ifP => // nzD; case: ifP => // nzE [<-]; rewrite (solutions_without W).
symmetry; apply: (points_solve (D := fun v => eval v (slope x q)) (E := fun v => eval v (intercept x q))) => //.
- by move=> u v; apply: eq_true_facts.
- move=> v c _ _; rewrite /= eqb_id eval_update //.
  by congr (_ && _); elim: (rest) free => //= f others IH /andP[/(eval_lacks v c)-> /IH->].
by move=> v /(exact names)/known_nonzero_sound nonzero /nonzero known; rewrite !known.
Qed.

Section Change.
Local Open Scope ring_scope.

Lemma change_variable_sound names facts x n d l :
  change_variable excluded names facts x n d = Ok l -> solutions l = solutions (names, facts).
Proof.
rewrite /change_variable amongE; case: ifP => // inside; case: (read _ n) => // {}n; case: (read _ d) => // {}d.
case: andP => // -[linear_n linear_d]; case: ifP => // nzN; case: ifP => // nzD.
case Det: (two_products _ _ _ _ _) => [det|] //; case: ifP => // nzDet.
case Up: (reduced _ _) => [up|] //; case Down: (reduced _ _) => [down|] //; case Changed: (each _ _) => [changed|] // [<-].
pose a v : F := eval v (slope x n); pose b v : F := eval v (intercept x n).
pose c v : F := eval v (slope x d); pose e v : F := eval v (intercept x d).
have at_new v y : nowhere_zero v -> y != 0 ->
    [/\ eval (update v x y) det = a v * e v - b v * c v, eval (update v x y) up = e v * y - b v
      & eval (update v x y) down = a v - c v * y].
  move=> nz /(update_neq0 x nz)/(exact names) E; rewrite (eval_two_products E Det) (eval_reduced E Up) (eval_reduced E Down).
  rewrite !eval_add_multiple !eval_negate !eval_lacks //; try exact: filter_all.
  by rewrite /eval_term big_seq1 mul1r /update eqxx mulNr mulrN ![y * _]mulrC [- _ + _]addrC.
have new_facts v y : nowhere_zero v -> y != 0 -> a v - c v * y != 0 ->
    true_facts (update v x y) changed = true_facts (update v x ((e v * y - b v) / (a v - c v * y))) facts.
  move=> nz nzy; have [_ <- <-] := at_new v y nz nzy => defined.
  rewrite (substitute_in_sound (exact names (update_neq0 x nz nzy)) defined Changed).
  by apply: eq_true_facts => z; rewrite {1 2 5}/update; case: (z == x).
have known v y : nowhere_zero v -> y != 0 -> true_facts (update v x y) facts ->
    [/\ a v * y + b v != 0, c v * y + e v != 0 & a v * e v - b v * c v != 0].
  move=> nz nzy /(known_nonzero_sound (exact names (update_neq0 x nz nzy))) nonzero.
  by have [<- _ _] := at_new v y nz nzy; rewrite -!eval_update // !nonzero.
symmetry; apply: (points_change (f := fun v y => (a v * y + b v) / (c v * y + e v))
                                (g := fun v y => (e v * y - b v) / (a v - c v * y)) inside);
  try by move=> u v; apply: eq_true_facts.
  move=> v old nz nzx holds; have [top bottom regular] := known _ _ nz nzx holds.
  have [] := moebius_inverse regular bottom; set y := _ / _ => defined inverse.
  have nzy : y != 0 by rewrite mulf_neq0 ?invr_eq0.
  rewrite nzy /= !eqbF_neg new_facts //; have [-> -> ->] := at_new v y nz nzy.
  by rewrite inverse mulfK // regular defined holds mulf_neq0.
move=> v y nz nzy; rewrite /= !eqbF_neg; have [-> -> ->] := at_new v y nz nzy; case/and4P=> regular top defined.
rewrite new_facts // => holds; split; rewrite ?mulf_neq0 ?invr_eq0 //.
have [] := @moebius_inverse _ (e v) (- b v) (- c v) (a v) y; rewrite ?mulrNN ?[e v * a v]mulrC ?mulNr 1?[- _ + a v]addrC //.
by rewrite !opprK [e v + _]addrC => nonzero ->; rewrite mulfK.
Qed.

End Change.

Lemma torus_sound names facts p T : torus excluded names facts p = Ok T -> value T = Z.of_nat (solutions (names, facts)).
Proof.
case: p => [p|] /=; last first.
  by case: facts => // -[<-]; rewrite value_uniform [solutions _](@points_torus _ _ _ true) // mul1n Z.mul_1_l.
rewrite /listed_prime; case: andP => // -[_ /(prime_eq0 F) is_char]; case W: (without _ _ _ _) => [[|]|] // [<-].
rewrite (solutions_without W) [solutions _](@points_torus _ _ _ (N.to_nat p \in [char F]%R)) => [|v _].
  by rewrite /total_value /=; case: ifP => // _; rewrite evaluate_single mul1n Z.mul_1_l.
by rewrite /= andbT eqb_id /eval big_seq1 /eval_term big_nil mulr1 scalar_of_N.
Qed.

Lemma point_step_sound names facts common own l :
  point_step excluded names facts common own = Some (Ok l) -> solutions l = solutions (names, facts).
Proof.
have others : point_step excluded names facts Other own = Some (Ok l) -> solutions l = solutions (names, facts).
  by case: own => // [c i [/drop_fact_sound] | x p [/solve_for_sound] | x n d [/change_variable_sound]].
by case: common => // -[] // c i [/add_fact_sound].
Qed.

Definition ending_value names (e : ending) :=
  match e with
  | Value T => value T
  | Parts facts others subtract =>
      (if subtract then Z.sub else Z.add) (Z.of_nat (solutions (names, facts))) (Z.of_nat (solutions (names, others)))
  end.

Lemma point_ending_sound names facts common own e :
  point_ending excluded names facts common own = Ok e -> ending_value names e = Z.of_nat (solutions (names, facts)).
Proof.
have others : point_ending excluded names facts Other own = Ok e -> ending_value names e = Z.of_nat (solutions (names, facts)).
  case: own => // p; cbn [point_ending]; last by case E: (torus _ _ _ _) => // -[<-]; apply: torus_sound E.
  case: (read _ p) => // q; case W: (without _ _ _ _) => [rest|] // [<-] /=.
  by rewrite (solutions_without W) (solutions_split _ rest q) Nat2Z.inj_add Z.add_simpl_l.
case: common => // -[] // p; cbn [point_ending]; last by case A: (absurd _ _ _) => // -[<-]; rewrite (solutions_absurd A).
by case: (read _ p) => // q [<-]; rewrite [in RHS](solutions_split _ _ q) Nat2Z.inj_add.
Qed.

Variables (S : Type) (o : oracle line S) (own : S -> count_line) (fuel : nat).

Lemma point_steps_sound room l ls l' rest : point_steps o own excluded room l ls = Ok (l', rest) -> solutions l' = solutions l.
Proof.
elim: room l ls => [|room IH] l ls; cbn [point_steps]; case: ifP => // _; case E: (point_step _ _ _ _ _) => [[next|]|] //;
  try by move=> same; injection same => _ <-.
by move/IH->; apply: point_step_sound E.
Qed.

Theorem count_points_sound room l ls T rest :
  count_points o own fuel excluded room l ls = Ok (T, rest) -> value T = Z.of_nat (solutions l).
Proof.
elim: room l ls T rest => [|room IH] start first T rest; cbn [count_points];
  case R: (point_steps _ _ _ _ _ _) => [[[names facts] ls]|] //; rewrite -(point_steps_sound R);
  case E: (point_ending _ _ _ _ _) => [e|] //; rewrite -(point_ending_sound E);
  case: e {E} => [U [<-] | these others subtract] //=.
case A: (count_points _ _ _ _ _ _ _) => [[T1 second]|] //; case B: (count_points _ _ _ _ _ _ _) => [[T2 after]|] //.
case C: (add_up _ _) => // -[<- _]; rewrite (value_add_up F C) -(IH _ _ _ _ A) -(IH _ _ _ _ B).
by case: (subtract); rewrite ?value_opposite.
Qed.

End Rules.
