(* Brackets that pass the tests are those of a nilpotent Lie algebra. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg ssrZ zify.
From Belitskii Require Import SpecOrbits Syntax Polynomial Graph Brackets PolynomialSound GraphSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Placing.
Variable into : seq (seq (constant Z)).

Definition inputs_first (placed : seq nat) :=
  forall v a, v \in placed -> a \in inputs_of into v -> index a (rev placed) < index v (rev placed).

Definition places (result : option (seq nat)) (vs placed : seq nat) :=
  inputs_first placed -> forall more, result = Some more -> inputs_first more /\ {subset vs ++ placed <= more}.

Lemma place_all_sound place vs placed :
  (forall v s, places (place v s) [:: v] s) -> places (place_all place vs placed) vs placed.
Proof.
move=> one; elim: vs placed => [|v vs IH] placed good more /=; first by case=> <-; split.
case E: (place v placed) => [next|] //; have [/IH later sub] := one _ _ good _ E; case/later=> ? sub'; split=> // w.
by rewrite inE mem_cat orbCA => /orP[inside | /sub inside]; apply: sub'; rewrite mem_cat inside ?orbT.
Qed.

Lemma place_vector_sound room open v placed : places (place_vector into room open v placed) [:: v] placed.
Proof.
have there u s : u \in s -> places (Some s) [:: u] s by move=> inside good _ [<-]; split=> // w /predU1P[-> |].
elim: room open v placed => [|room IH] open v placed /=; rewrite amongE; case: ifP => [/there // | _]; case: ifP => // _ good.
case E: (place_all _ _ _) => [s|] // _ [<-]; have [old sub] := place_all_sound (IH _) good E.
split=> [w a | w]; last by rewrite /= !inE => /orP[-> // | inside]; rewrite sub ?orbT // mem_cat inside orbT.
rewrite rev_cons -cats1 !index_cat inE [w \in rev s]mem_rev; case: (boolP (w \in s)) => [inside _ /(old _ _ inside) lt | _].
  by rewrite -index_mem (leq_trans lt) ?index_size.
rewrite orbF => /eqP-> input; have inside : a \in rev s by rewrite mem_rev sub // mem_cat input.
by rewrite inside ltn_addr // index_mem.
Qed.

Lemma mem_inputs_of v a : (a \in inputs_of into v) = has (fun t => (a == first t) || (a == second t)) (nth [::] into v).
Proof.
rewrite /inputs_of; elim/last_ind: (nth _ _ _) => // s t IH.
by rewrite has_rcons -cats1 foldl_cat /= !inE IH orbA.
Qed.

End Placing.

Local Open Scope ring_scope.

Lemma eq_big_all T (R : zmodType) (good : pred T) (s : seq T) (P : pred T) (f g : T -> R) :
  all good s -> (forall t, good t -> f t = g t) -> \sum_(t <- s | P t) f t = \sum_(t <- s | P t) g t.
Proof. by move=> + same; elim: s => [|t s IH /andP[/same E /IH]]; rewrite ?big_nil // !big_cons E => ->. Qed.

Section Algebra.
Variables (d : nat) (ts : seq (constant Z)).
Hypothesis proper : all (proper_constant d) ts.
Local Notation into := (by_target d ts).
Local Notation c := (written_table d ts).

Lemma nth_by_target v : (v <= d)%N -> nth [::] into v = [seq t <- ts | target t == v].
Proof. by move=> le; rewrite nth_mkseq. Qed.

Lemma nilpotent_basis_sound : nilpotent_basis into d ->
  exists height : 'I_d -> nat, forall i j k, c i j k != 0 -> (height j < height k)%N.
Proof.
rewrite /nilpotent_basis; case E: (place_all _ _ _) => [placed|] // _.
have [// | good sub] := place_all_sound (@place_vector_sound into _ _) _ E.
exists (fun i => index i.+1 (rev placed)) => i j k nonzero; apply: good; first by apply: sub; rewrite cats0 mem_iota add1n !ltnS /=.
rewrite mem_inputs_of nth_by_target // has_count count_filter -has_count; apply: contraNT nonzero => none.
rewrite /written_table /written_amount !big_hasC ?subrr //; apply: contra none; apply: sub_has => t /eqP[/= a b ->];
by rewrite a b !eqxx ?orbT.
Qed.

Definition weighted (f : seq nat -> Z) (p : poly) := \sum_(t <- p) t.2 * f t.1.

Lemma weighted_normalize f p : weighted f (normalize p) = weighted f p.
Proof.
have pushed key z q : weighted f (push key z q) = z * f key + weighted f q.
  by rewrite /push /weighted; case: Z.eqb_spec => [-> | _]; rewrite ?big_cons // mul0r add0r.
rewrite /normalize; set le := fun _ _ => _; rewrite -[RHS](perm_big _ (perm_arrange le p)) /=.
elim: (arrange le p) => // t q; rewrite big_cons /= => <-; rewrite /add_term; case: (collect q) => [|u r]; first exact: pushed.
by case: ifP => [/same_names_eq E | _]; rewrite pushed // /weighted big_cons -E addrA -mulrDl.
Qed.

Definition kronecker (a b : nat) : Z := (a == b)%:R.
Definition minor (a b i j : nat) := kronecker a i * kronecker b j - kronecker a j * kronecker b i.

Lemma written_minors i j k : c i j k = \sum_(t <- ts | target t == k.+1) amount t * minor (first t) (second t) i.+1 j.+1.
Proof.
rewrite /written_table /written_amount [X in X - _]big_mkcond [X in _ - X]big_mkcond -sumrB [RHS]big_mkcond; apply: eq_bigr => t _.
rewrite !xpair_eqE; case: (target t == _); rewrite ?andbF ?subrr // !andbT.
by rewrite mulrBr /kronecker -!natrM !mulnb !mulr_natr !mulrb.
Qed.

Section Jacobi.
Variables i j k : 'I_d.

(* The sign of the permutation that takes a triple to (i, j, k), or 0. *)
Let sign_of x a b :=
  kronecker x i.+1 * minor a b j.+1 k.+1 + kronecker x j.+1 * minor a b k.+1 i.+1 + kronecker x k.+1 * minor a b i.+1 j.+1.
Let sign (key : seq nat) := if key is [:: x; a; b] then sign_of x a b else 0.
Let share x v := \sum_(u <- ts | target u == v) amount u * sign_of x (first u) (second u).

Let add_jacobi_sound x v z sums : (v <= d)%N -> weighted sign (add_jacobi into x v z sums) = z * share x v + weighted sign sums.
Proof.
move=> le; rewrite /add_jacobi nth_by_target // /share mulr_sumr.
elim: (ts) proper sums => [_ sums | [a b w y] s IH /andP[/and3P[_ /= lt _] /IH {}IH] sums]; first by rewrite big_nil add0r.
rewrite big_cons /=; case: (w == v); rewrite //= IH -[RHS]addrA [RHS]addrCA; congr (_ + _).
case: (ltngtP x a) => [_ | _ | ->]; [| case: (ltngtP b x) => [_ | _ | ->] | rewrite ltnNge (ltnW lt)];
by rewrite /= /weighted ?big_cons /= /sign_of /minor; move: (\sum_(t <- sums) _) => rest; lia.
Qed.

Let jacobi_sums_sound outer : all (proper_constant d) outer -> weighted sign (jacobi_sums into outer) =
  \sum_(t <- outer) amount t * (share (first t) (second t) - share (second t) (first t)).
Proof.
rewrite /jacobi_sums; elim/last_ind: outer => [|s t IH]; first by rewrite /weighted !big_nil.
rewrite all_rcons -cats1 foldl_cat big_cat big_seq1 => /andP[/and4P[_ lt le _] /IH<-] /=.
rewrite !add_jacobi_sound //; last exact: ltnW (leq_trans lt le).
by rewrite addrA addrC mulrBr -mulrN mulrN -mulNr.
Qed.

Lemma jacobi_sound m : jacobi_holds into -> \sum_l (c j k l * c i l m + c k i l * c j l m + c i j l * c k l m) = 0.
Proof.
move/all_nthP => /(_ [::] m.+1); rewrite size_mkseq ltnS nth_by_target // => /(_ (ltn_ord m))/nilP zero.
have := weighted_normalize sign (jacobi_sums into [seq t <- ts | target t == m.+1]).
rewrite zero jacobi_sums_sound; last by rewrite all_filter; apply: sub_all proper => t /= ->; rewrite implybT.
rewrite /weighted big_nil big_filter => E; rewrite [RHS]E {E zero}.
have twice a b x : \sum_l c a b l * c x l m = \sum_(t <- ts | target t == m.+1) \sum_(u <- ts)
    amount t * (amount u * minor (first u) (second u) a.+1 b.+1) * minor (first t) (second t) x.+1 (target u).
  under eq_bigr do rewrite [c x _ _]written_minors mulr_sumr.
  rewrite exchange_big; apply: eq_bigr => t _; under eq_bigr do rewrite written_minors mulr_suml.
  rewrite (exchange_big_dep xpredT) //=; apply: (eq_big_all _ proper) => u /and5P[_ _ _].
  by case: (target u) => // l _ lt; rewrite (big_pred1 (Ordinal lt)) => [|l']; [rewrite mulrCA mulrA | rewrite eqSS eq_sym].
rewrite 2!big_split /= !twice -2!big_split; apply: eq_bigr => t _ /=.
rewrite /share [X in _ * (X - _)]big_mkcond [X in _ * (_ - X)]big_mkcond -sumrB mulr_sumr -2!big_split; apply: eq_bigr => u _ /=.
have scaled v (z : Z) : (if target u == v then z else 0) = z * kronecker v (target u) by rewrite mulr_natr mulrb eq_sym.
by rewrite !scaled /sign_of /minor; lia.
Qed.

End Jacobi.

Theorem check_algebra_sound : passes (check_algebra d ts) -> nilpotent_lie c.
Proof.
rewrite /check_algebra; case: ifP => // /nilpotent_basis_sound heights; case: ifP => // holds _.
by split=> // i j k m; apply: jacobi_sound.
Qed.

End Algebra.
