(* The exponential of c ad x, cut off after the power s. It is an automorphism if the test of `absorb` passes. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix zify.
From Belitskii Require Import Lie Vectors States.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Exponential.
Variables (F : finFieldType) (d : nat).
Local Notation V := 'rV[F]_d.+1.
Implicit Types a b : V.
Variable br : V -> V -> V.
Hypothesis state : is_state br.
Variables (x : V) (s : nat) (c : F).
Hypothesis invertible : forall k, (0 < k <= s)%N -> k%:R != 0 :> F.
Hypothesis test : forall i a b, (0 < i <= s)%N -> br (iter i (br x) a) (iter (s.+1 - i) (br x) b) = 0.

Let ad_linear := right_linear state.
Let factor k := \prod_(0 <= i < k) (c / i.+1%:R).
Let term k a := factor k *: iter k (br x) a.
Definition exponential a := \sum_(0 <= k < s.+1) term k a.

Let term0 a : term 0 a = a.
Proof. by rewrite /term /factor big_geq // scale1r. Qed.

Let termS k a : (k < s)%N -> c *: br x (term k a) = k.+1%:R *: term k.+1 a.
Proof.
move=> small; rewrite /term (linear_scale (ad_linear x)) !scalerA /factor big_nat_recr //=; congr (_ *: _).
by rewrite [RHS]mulrC -mulrA divfK 1?mulrC // invertible.
Qed.

Let leibniz n a b : (n <= s)%N -> term n (br a b) = \sum_(0 <= i < n.+1) br (term i a) (term (n - i) b).
Proof.
elim: n => [_ | n IH small]; first by rewrite big_nat1 !term0.
apply: (scalerI (@invertible n.+1 small)); rewrite -termS // IH 1?ltnW // (linear_big (ad_linear x)) !scaler_sumr.
pose T i := br (term i a) (term (n.+1 - i) b).
transitivity (\sum_(0 <= i < n.+2) i%:R *: T i + \sum_(0 <= i < n.+2) (n.+1 - i)%:R *: T i); last first.
  by rewrite -big_split; apply: eq_big_nat => i /andP[_ hi]; rewrite /= -scalerDl -natrD subnKC.
rewrite [X in _ = X + _]big_nat_recl // [X in _ = _ + X]big_nat_recr //= subnn !scale0r add0r addr0 -big_split.
apply: eq_big_nat => i /andP[_ hi]; rewrite /= (jacobi state) scalerDr /T subSS subSn //; congr (_ + _).
  by rewrite -!(linear_scale (left_linear state (term (n - i) b))) termS // (leq_trans hi).
by rewrite -!(linear_scale (ad_linear (term i a))) termS // (leq_ltn_trans (leq_subr _ _)).
Qed.

Lemma exponential_linear : linear exponential.
Proof.
move=> k a b; rewrite /exponential scaler_sumr -big_split; apply: eq_bigr => n _; rewrite /= /term scalerA mulrC -scalerA -scalerDr.
by congr (_ *: _); elim: n => //= n ->; rewrite ad_linear.
Qed.

Lemma exponential_bracket a b : exponential (br a b) = br (exponential a) (exponential b).
Proof.
rewrite /exponential (linear_big (left_linear state _)).
transitivity (\sum_(0 <= i < s.+1) \sum_(0 <= j < s.+1 - i) br (term i a) (term j b)).
  under eq_big_nat => n /andP[_ hn] do rewrite (leibniz a b hn).
  elim: s.+1 => [|n IH]; first by rewrite !big_geq.
  rewrite big_nat_recr //= IH [in RHS](eq_big_nat _ _ (F2 := fun i => \sum_(0 <= j < n - i) br (term i a) (term j b)
                                                                    + br (term i a) (term (n - i) b))).
    by rewrite big_split /= [X in _ = X + _]big_nat_recr //= subnn [X in _ + X + _]big_geq // addr0.
  by move=> i /andP[_ hi]; rewrite subSn // big_nat_recr.
apply: eq_big_nat => i /andP[_ hi]; rewrite (linear_big (ad_linear _)) [RHS](@big_cat_nat _ _ _ (s.+1 - i)) ?leq_subr //=.
rewrite [X in _ = _ + X]big_nat_cond [X in _ = _ + X]big1 ?addr0 // => j /andP[/andP[low high] _].
rewrite /term (linear_scale (ad_linear _)) (linear_scale (left_linear state _)) -(subnKC low) iterD test ?scaler0 //.
by move: hi low high; clear; lia.
Qed.

Lemma exponential_short a : br x (br x a) = 0 -> (0 < s)%N -> exponential a = c *: br x a + a.
Proof.
move=> twice positive; rewrite /exponential big_ltn // big_ltn // big_nat_cond big1 => [|[|[|k]] // _].
  by rewrite addr0 addrC -[in RHS](term0 a) termS // scale1r.
by rewrite /term !iterSr twice iter_fix ?scaler0 // (linear_zero (ad_linear x)).
Qed.

Lemma exponential_injective : (0 < s)%N -> injective exponential.
Proof.
move=> positive; apply: (linear_injective exponential_linear) => a; have [k] := ad_nilpotent state x a.
elim: k a => // k IH a; rewrite iterSr => /IH next zero; have {next} nil : br x a = 0.
  apply: next; rewrite -(linear_zero (ad_linear x)) -zero (linear_big (ad_linear x)).
  by apply: eq_bigr => n _; rewrite (linear_scale (ad_linear x)) -iterS iterSr.
by rewrite -zero exponential_short // nil ?(linear_zero (ad_linear x)) // scaler0 add0r.
Qed.

End Exponential.
