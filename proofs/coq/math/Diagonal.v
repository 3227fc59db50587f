(* The two invariants of D: the support, and the product round a closed walk. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Action Cycles.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Diagonal.
Variables (F : fieldType) (n : nat).
Implicit Types (A B : 'M[F]_n) (i j : 'I_n).

Lemma similar_D A B : similar_in plain GroupD A B -> exists2 d, forall i, d i != 0 & B = rescale d A.
Proof.
case=> G gG ->; have nz i := group_diagonal i gG; exists (fun i => G i i) => //.
rewrite -[A in RHS]/(project plain A) -conjugate_diagonal //; congr conjugate; apply/matrixP => i j; rewrite !mxE.
by case: gG => _ _ off; case: eqVneq => [-> | /off].
Qed.

Theorem support_rule A B i j : similar_in plain GroupD A B -> (B i j == 0) = (A i j == 0).
Proof. by case/similar_D=> d nz ->; apply: rescale_eq0. Qed.

(* The step (true, (i, j)) leads from i to j, and (false, (i, j)) from j to i. *)
Fixpoint leads i (steps : seq (bool * cell n)) j :=
  if steps is (forward, p) :: rest then (i == if forward then p.1 else p.2) && leads (if forward then p.2 else p.1) rest j
  else i == j.

Definition mixed_product A B (steps : seq (bool * cell n)) := \prod_(s <- steps) if s.1 then A.[s.2] else B.[s.2].

(* The factor c clears the denominators. *)
Theorem product_rule A B c i steps : similar_in plain GroupD A B -> leads i steps i ->
  mixed_product (c *: A) (c *: B) steps = mixed_product (c *: B) (c *: A) steps.
Proof.
case/similar_D=> d nz ->; have -> : c *: rescale d A = rescale d (c *: A).
  by apply/matrixP => k l; rewrite !mxE !mulrA (mulrC c).
move: (c *: A) => M; suff walk j : leads j steps i ->
    d j * mixed_product M (rescale d M) steps = mixed_product (rescale d M) M steps * d i.
  by move/walk; rewrite mulrC => /(mulIf (nz i)).
rewrite /mixed_product; elim: steps j => [j /eqP-> | [forward p] steps IH j /=]; first by rewrite !big_nil mulrC.
case/andP=> /eqP-> /IH; rewrite !big_cons /= -[in X in _ -> X]mulrA => <-; rewrite !mulrA; congr (_ * _).
by case: forward; rewrite mxE ?divfK // mulrC divfK // mulrC.
Qed.

End Diagonal.
