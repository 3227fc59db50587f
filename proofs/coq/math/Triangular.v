(* Belitskii's order is a well-order, B_n is a group, and similarity is an equivalence that preserves N_n. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg matrix zify.
From Belitskii Require Import Spec.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Order.
Variable n : nat.
Implicit Types p q e : cell n.

Lemma beforeE p e : before p e = (e.1 < p.1) || (p.1 == e.1 :> nat) && (p.2 < e.2).
Proof. by []. Qed.

Lemma cell_eqE p q : (p == q) = (p.1 == q.1 :> nat) && (p.2 == q.2 :> nat).
Proof. by []. Qed.

Lemma before_irr e : before e e = false.
Proof. by rewrite beforeE; lia. Qed.

Lemma before_trans : transitive (@before n).
Proof. by move=> q p e; rewrite !beforeE; lia. Qed.

Lemma before_total p e : [|| before p e, p == e | before e p].
Proof. by rewrite !beforeE cell_eqE; lia. Qed.

Definition rank e := (n - e.1) * n + e.2.

Lemma rank_mono p e : before p e -> rank p < rank e.
Proof.
rewrite beforeE /rank => /orP[lt_ep | /andP[/eqP-> ?]]; last by rewrite ltn_add2l.
have : (n - p.1).+1 * n <= (n - e.1) * n by rewrite leq_mul2r; have := ltn_ord p.1; lia.
by have := ltn_ord p.2; rewrite mulSn; lia.
Qed.

Lemma before_rank p e : before p e = (rank p < rank e).
Proof.
apply/idP/idP; first exact: rank_mono.
by case/or3P: (before_total p e) => [// | /eqP-> | /rank_mono]; lia.
Qed.

Lemma before_ind (P : cell n -> Prop) : (forall e, (forall p, before p e -> P p) -> P e) -> forall e, P e.
Proof.
move=> step e; elim: (rank e).+1 {-2}e (ltnSn (rank e)) => // k IH {}e lt_ek.
by apply: step => p /rank_mono lt_pe; apply: IH; lia.
Qed.

End Order.

Local Open Scope ring_scope.

Section Triangular.
Variables (F : fieldType) (n : nat).
Implicit Types (A C G H M X : 'M[F]_n) (i j k : 'I_n).

Lemma strict_upper A : strictly_upper A -> upper A.
Proof. by move=> sA i j /ltnW; apply: sA. Qed.

Lemma arc_position A p : strictly_upper A -> A.[p] != 0 -> position p.
Proof. by move=> sA; apply: contraNT; rewrite -leqNgt => /sA ->. Qed.

Lemma upper1 : upper (1%:M : 'M[F]_n).
Proof. by move=> i j lt_ji; rewrite mxE -val_eqE /= gtn_eqF. Qed.

Lemma upper_mul G H : upper G -> upper H -> upper (G *m H).
Proof.
move=> uG uH i j lt_ji; rewrite mxE big1 // => k _.
by case: (ltnP k i) => [/uG-> | ?]; [rewrite mul0r | rewrite uH ?mulr0 //; lia].
Qed.

Lemma strict_mull G A : upper G -> strictly_upper A -> strictly_upper (G *m A).
Proof.
move=> uG sA i j le_ji; rewrite mxE big1 // => k _.
by case: (ltnP k i) => [/uG-> | ?]; [rewrite mul0r | rewrite sA ?mulr0 //; lia].
Qed.

Lemma strict_mulr A G : strictly_upper A -> upper G -> strictly_upper (A *m G).
Proof.
move=> sA uG i j le_ji; rewrite mxE big1 // => k _.
by case: (leqP k i) => [/sA-> | ?]; [rewrite mul0r | rewrite uG ?mulr0 //; lia].
Qed.

Lemma upper_unitP G : upper G -> reflect (forall i, G i i != 0) (G \in unitmx).
Proof.
move=> uG; rewrite unitmxE unitfE -det_tr det_trig; last by apply/is_trig_mxP => i j /uG; rewrite mxE.
by apply: (iffP (prodf_neq0 _ _)) => [nz i | nz i _]; [have := nz i isT | ]; rewrite mxE.
Qed.

(* Multiplying by G in B_n on the right keeps the place of a row's first nonzero entry. *)
Lemma row_start M G i j : upper G -> (forall k, (k < j)%N -> M i k = 0) -> (M *m G) i j = M i j * G j j.
Proof.
move=> uG zM; rewrite mxE (bigD1 j) //= big1 ?addr0 // => k; rewrite -val_eqE /= => ?.
by case: (ltnP k j) => [/zM-> | ?]; [rewrite mul0r | rewrite uG ?mulr0 //; lia].
Qed.

Lemma row_start_cancel M G i (m : nat) : upper G -> G \in unitmx ->
  (forall k, (k < m)%N -> (M *m G) i k = 0) -> forall k, (k < m)%N -> M i k = 0.
Proof.
move=> uG /(upper_unitP uG) nzG; elim: m => // m IH zMG k lt_km.
have /eqP := zMG k lt_km; rewrite row_start // => [|l ?]; first by rewrite mulf_eq0 (negPf (nzG k)) orbF => /eqP.
by apply: IH => [l' ?|]; [apply: zMG|]; lia.
Qed.

Lemma upper_inv G : upper G -> G \in unitmx -> upper (invmx G).
Proof. by move=> uG iG i; apply: (row_start_cancel uG iG) => k; rewrite mulVmx //; apply: upper1. Qed.

Lemma similarP A C : similar A C <-> exists G, [/\ upper G, G \in unitmx & G *m A = C *m G].
Proof. by split=> -[G [uG iG E]]; exists G; split; rewrite // E ?mulmxKV ?mulmxK. Qed.

Lemma similar_refl A : similar A A.
Proof. by apply/similarP; exists 1%:M; rewrite unitmx1 mul1mx mulmx1; split=> //; apply: upper1. Qed.

Lemma similar_sym A C : similar A C -> similar C A.
Proof.
case=> G [uG iG ->]; apply/similarP; exists (invmx G); rewrite unitmx_inv !mulmxA mulVmx // mul1mx.
by split=> //; apply: upper_inv.
Qed.

Lemma similar_trans A M C : similar A M -> similar M C -> similar A C.
Proof.
case/similarP=> G [uG iG EG] /similarP[H [uH iH EH]]; apply/similarP; exists (H *m G).
by rewrite unitmx_mul iG iH -mulmxA EG !mulmxA EH; split=> //; apply: upper_mul.
Qed.

Lemma similar_strict A C : similar A C -> strictly_upper A -> strictly_upper C.
Proof. by case=> G [uG iG ->] sA; apply: strict_mulr (strict_mull uG sA) (upper_inv uG iG). Qed.

(* In N_n, agreement at the positions before e is agreement at all cells before e. *)
Lemma agree_cells e A C : strictly_upper A -> strictly_upper C -> agree_before e A C ->
  forall p, before p e -> C.[p] = A.[p].
Proof. by move=> sA sC ag p; case: (ltnP p.1 p.2) => [/ag // | le _]; rewrite sA ?sC. Qed.

End Triangular.
