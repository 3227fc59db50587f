(* A reason that does not keep shows that its position is removable, and one that does not remove shows that it is not. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix ssrZ.
From Belitskii Require Import Spec SpecSpaces Triangular Rules Syntax Polynomial Graph Facts Frame Sparse Reason.
From Belitskii Require Import PolynomialSound FactsSound GraphSound FrameSound SparseSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition justified (F : fieldType) n S (A : 'M[F]_n) (e : cell n) (w : verdict) :=
  (~~ keeps w -> removable_in S A e) /\ (~~ removes w -> ~ removable_in S A e).

(* The coefficients do not matter: any values would do for X or Y. *)
Lemma witness_allowed R allowed ts x : witness R allowed ts = Ok x -> all allowed (unzip1 x).
Proof.
elim: ts x => [x [<-] // | t ts IH x] /=; case: ifP => // inside; case: (coefficient _ _) => // q.
by case: (witness _ _ ts) IH => // y /(_ y erefl) later [<-] /=; rewrite inside.
Qed.

Section Reason.
Variables (F : fieldType) (n : nat) (v : name -> F) (R : algebra) (S : setting) (f : frame) (m : sparse) (e : cell n).
Hypotheses (R_faithful : faithful v R) (framed : frames n S f) (m_inside : in_grid n m) (e_position : position_in S e).
Local Notation A := (dense n v m).
Local Notation c := (Subject R f m (ends_of e)).
Implicit Types p : cell n.

Lemma up_to_ends p : up_to c (ends_of p) = ~~ before e p && position_in S p.
Proof. by rewrite /up_to (position_ends framed). Qed.

Lemma remove_sound facts ts u : true_facts v facts -> remove c facts ts = Ok u -> removable_in S A e.
Proof.
rewrite /remove => valid; case W: (witness _ _ _) => [x|] //; have /allP allowed := witness_allowed W.
have ix : in_grid n x by apply/allP => q /allowed/andP[/(relation_cell framed)].
case V: (vanishes _ _ _) => // /(nonzero_at_sound R_faithful valid) nz.
have E p := @dense_commutator F n v (up_to c) x m p ix m_inside.
exists (dense n v x); split; last by rewrite -E ?denseE // up_to_ends before_irr.
  by move=> i j /(@dense_support _ _ _ _ (i, j))/allowed/andP[]; rewrite /= (relation_ends framed).
move=> p pp lt; rewrite -E ?up_to_ends ?before_asym // denseE -[RHS](vanishes_sound R_faithful valid (ends_of p) V).
rewrite /entry big_filter_cond; apply: eq_bigl => t; rewrite sameE; case: (t.1 =P ends_of p) => [-> | _]; rewrite ?andbF //=.
by rewrite ends_eq; case: eqP lt => // ->; rewrite before_irr.
Qed.

Lemma keep_sound facts ts u : true_facts v facts -> keep c facts ts = Ok u -> kept_in S A e.
Proof.
rewrite /keep => valid; case W: (witness _ _ _) => [y|] //; have /allP allowed := witness_allowed W.
have /transpose_in_grid iy : in_grid n y by apply/allP => q /allowed/andP[_ /(position_cell framed)].
case N: (nonzero_at _ _ _ _) => // V; exists (dense n v y); split=> [p /dense_support/allowed | | k l rel].
- by rewrite up_to_ends andbC.
- by rewrite denseE; apply: nonzero_at_sound N.
have := vanishes_sound R_faithful valid (ends_of (k, l)) V.
rewrite -denseE dense_transpose mxE (@dense_commutator _ _ _ _ _ _ (l, k)) //; last first.
  by rewrite -[flip _]/(ends_of (k, l)) (relation_ends framed).
rewrite pairing_bracket pairing_delta dense_transpose -[dense n v y in X in _ -> X]trmxK /bracket -!trmx_mul !subE /=.
by rewrite ![(_ *m _)^T _ _]mxE => /subr0_eq->; rewrite subrr.
Qed.

Lemma conclude_sound facts r w : true_facts v facts -> conclude c facts r = Ok w -> justified S A e w.
Proof.
move=> valid; case: r => //= [i | y | x].
- by case E: (absurd _ _ _) => //; have := absurd_sound R_faithful E; rewrite valid.
- by case E: (keep _ _ _) => // -[<-]; split=> // _; apply/kept_irremovable_in/(keep_sound valid E).
- by case E: (remove _ _ _) => // -[<-]; split=> // _; apply: remove_sound valid E.
Qed.

Variables (L : Type) (o : oracle line L).

Lemma plain_reason_sound facts ls w rest : plain_reason o c facts ls = Ok (w, rest) -> true_facts v facts -> justified S A e w.
Proof.
rewrite /plain_reason; case E: (lemmas _ _ _ _ _ _) => [[facts' last]|] //; case: (next _ _ last) => // r.
by case C: (conclude _ _ _) => //= -[<- _] /(lemmas_sound R_faithful E) valid; apply: conclude_sound valid C.
Qed.

Theorem reason_sound room facts ls w rest : reason o c room facts ls = Ok (w, rest) -> true_facts v facts -> justified S A e w.
Proof.
elim: room facts ls w rest => [|room IH] facts ls w rest; cbn [reason];
  case: (rule_at _ _) => [[? | p | ? ? | ? | ? | ? | ? |] |] //; try exact: plain_reason_sound.
case: (locate _ _) => // q; case R1: (reason _ _ _ _ _) => [[w1 second]|] //.
case R2: (reason _ _ _ _ _) => [[w2 after]|] // [<- _] /(true_branch q) branch; rewrite /justified /= !negb_or.
by case: branch => [/(IH _ _ _ _ R1) | /(IH _ _ _ _ R2)] [moves stays]; split=> /andP[]; auto.
Qed.

End Reason.
