(* A reason that does not keep shows that its position is removable, and one that does not remove shows that it is not. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix ssrZ.
From Belitskii Require Import Spec Triangular Rules Syntax Polynomial Facts Graph Reason.
From Belitskii Require Import PolynomialSound FactsSound GraphSound SparseSound.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Reason.
Variables (F : fieldType) (n : nat) (v : name -> F) (s : seq arc) (e : cell n).
Hypotheses (nonzero : forall x, v x != 0) (s_proper : proper n s).
Local Notation A := (matrix_of v n s).
Implicit Types p : cell n.

Lemma vanishes_sound facts wanted m u p : true_facts v facts -> vanishes facts wanted m = Ok u ->
  wanted (ends_of p) -> (dense n v m).[p] = 0.
Proof.
move=> valid /each_ok checked want; case: (eqVneq (dense n v m).[p] 0) => // /dense_support/mapP[t /checked + E].
rewrite -E want; case L: (limited _) => [q|] //; case: ifP => // /(known_zero_sound valid).
by rewrite (limited_ok L) eval_entry.
Qed.

Lemma nonzero_at_sound facts m u : true_facts v facts -> nonzero_at facts m (ends_of e) = Ok u -> (dense n v m).[e] != 0.
Proof.
rewrite /nonzero_at => valid; case L: (limited _) => [q|] //; case: ifP => // /(known_nonzero_sound nonzero valid).
by rewrite (limited_ok L) eval_entry.
Qed.

Lemma witness_sound ts x : witness n s (ends_of e) ts = Ok x ->
  columns_inside n x /\ forall p, (dense n v x).[p] != 0 -> position p && ~~ before e p.
Proof.
rewrite /witness; case: andP => // -[+ _] E; have {E} <- : unzip1 x = unzip1 ts.
  elim: ts x E => [x [<-] // | t ts IH x] /=; case: (read _ _) => // q.
  by case: (each _ ts) IH => // y /(_ y erefl) <- [<-].
move=> inside; split=> [|p /dense_support/(allP inside)]; last by rewrite is_position_ends.
by have [|//] := @positions_inside n x; apply: sub_all inside => q /andP[].
Qed.

Lemma arcs_inside : columns_inside n (sparse_of s) /\ columns_inside n (transpose (sparse_of s)).
Proof. by apply: positions_inside; rewrite /unzip1 -map_comp; case/andP: s_proper. Qed.

Lemma remove_sound facts ts u : true_facts v facts -> remove n s (ends_of e) facts ts = Ok u -> removable A e.
Proof.
rewrite /remove => valid; case W: (witness _ _ _ _) => [x|] //; have [ix support] := witness_sound W.
case V: (vanishes _ _ _) => // /(nonzero_at_sound valid) nz.
have E := dense_commutator v ix arcs_inside.1; rewrite dense_sparse_of in E.
exists (dense n v x); split; rewrite -?E //.
  by move=> i j le; apply/eqP; apply: contraTT le => /(support (i, j))/andP[]; rewrite -ltnNge.
by move=> p _ lt; apply: vanishes_sound valid V _.
Qed.

Lemma keep_sound facts ts u : true_facts v facts -> keep n s (ends_of e) facts ts = Ok u -> kept A e.
Proof.
rewrite /keep => valid; case W: (witness _ _ _ _) => [y|] //; have [iy support] := witness_sound W.
case N: (nonzero_at _ _ _) => //; case V: (vanishes _ _ _) => // _.
exists (dense n v y); split=> // [|k l lt]; first exact: nonzero_at_sound N.
rewrite pairing_bracket pairing_delta -dense_sparse_of -dense_transpose -(dense_commutator v iy arcs_inside.2).
exact: (vanishes_sound (p := (k, l)) valid V).
Qed.

Definition justified (w : verdict) := (~~ keeps w -> removable A e) /\ (~~ removes w -> ~ removable A e).

Lemma conclude_sound facts r w : true_facts v facts -> conclude n s (ends_of e) facts r = Ok w -> justified w.
Proof.
move=> valid; case: r => //= [i | y | x].
- by case E: (absurd _ _ _) => //; have := absurd_sound nonzero E; rewrite valid.
- by case E: (keep _ _ _ _ _) => // -[<-]; split=> // _; apply/kept_irremovable/(keep_sound valid E).
- by case E: (remove _ _ _ _ _) => // -[<-]; split=> // _; apply: remove_sound valid E.
Qed.

Lemma lemmas_sound q facts ls facts' rest : lemmas s q facts ls = Ok (facts', rest) ->
  true_facts v facts -> true_facts v facts'.
Proof.
elim: ls facts => [|l ls IH] facts; first by case=> <-.
case: l => [p [? | ? | c i | ? | ? | ? | ? |] | ? |] /=.
3: by case: ifP => // _; case D: (derive _ _ _ _) => [f|] //= /IH + valid; apply; apply: derive_sound D valid.
all: by case=> <-.
Qed.

Lemma plain_reason_sound facts ls w rest : plain_reason n s (ends_of e) facts ls = Ok (w, rest) ->
  true_facts v facts -> justified w.
Proof.
rewrite /plain_reason; case L: (lemmas _ _ _ _) => [[facts' last]|] //; case: (next _ last) => // -[r after].
by case C: (conclude _ _ _ _ _) => //= -[<- _] /(lemmas_sound L) valid; apply: conclude_sound valid C.
Qed.

Theorem reason_sound room facts ls w rest : reason n s (ends_of e) room facts ls = Ok (w, rest) ->
  true_facts v facts -> justified w.
Proof.
elim: room facts ls w rest => [|room IH] facts ls w rest /=; case: (next _ ls) => // -[r first].
  by case: r => // *; apply: plain_reason_sound; eassumption.
case: r; try by move=> *; apply: plain_reason_sound; eassumption.
move=> p; case: (locate _ _) => // q; case R1: (reason _ _ _ _ _ _) => [[w1 second]|] //.
case R2: (reason _ _ _ _ _ _) => [[w2 after]|] // [<- _] /(true_branch q) branch; rewrite /justified /= !negb_or.
by case: branch => [/(IH _ _ _ _ R1) | /(IH _ _ _ _ R2)] [moves stays]; split=> /andP[]; auto.
Qed.

End Reason.
