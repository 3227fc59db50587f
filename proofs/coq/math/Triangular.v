(* Belitskii's order is a well-order, and products and inverses of triangular matrices keep a pattern of zeros. *)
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

Lemma before_asym p e : before p e -> ~~ before e p.
Proof. by rewrite !beforeE; lia. Qed.

Lemma before_upto p q e : before p q -> ~~ before e q -> before p e.
Proof. by rewrite !beforeE; lia. Qed.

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
Implicit Types (G H M : 'M[F]_n) (i j k : 'I_n) (r : rel 'I_n).

Definition supported r M := forall i j, M i j != 0 -> r i j.

Lemma supportedP r M : supported r M <-> forall i j, ~~ r i j -> M i j = 0.
Proof. by split=> zero i j; [apply: contraNeq => /zero | apply: contraNT => /zero->]. Qed.

Lemma subE M H i j : (M - H) i j = M i j - H i j.
Proof. by rewrite !mxE. Qed.

Lemma mul_single M H i j k : (forall l, M i l != 0 -> H l j != 0 -> l = k) -> (M *m H) i j = M i k * H k j.
Proof.
move=> only; rewrite mxE (bigD1 k) //= big1 ?addr0 // => l; apply: contraNeq.
by rewrite mulf_eq0 => /norP[/only/[apply]->].
Qed.

Lemma mul_support M H i j : (M *m H) i j != 0 -> exists2 k, M i k != 0 & H k j != 0.
Proof.
case: (pickP (fun k => M i k * H k j != 0)) => [k | none]; first by rewrite mulf_eq0 => /norP[]; exists k.
by rewrite mxE big1 ?eqxx // => k _; apply/eqP/negbFE/none.
Qed.

Lemma supported1 r : reflexive r -> supported r 1%:M.
Proof. by move=> refl i j; rewrite mxE; case: (i =P j) => [-> // | _]; rewrite eqxx. Qed.

Lemma supported_mul r M H : transitive r -> supported r M -> supported r H -> supported r (M *m H).
Proof. by move=> trans rM rH i j /mul_support[k /rM + /rH]; apply: trans. Qed.

Lemma supported_shift r M t : reflexive r -> supported r M -> supported r (1%:M + t *: M).
Proof.
move=> /supported1/supportedP r1 /supportedP rM; apply/supportedP => i j out.
by rewrite mxE r1 // mxE rM // mulr0 addr0.
Qed.

Lemma upper_le G i j : upper G -> G i j != 0 -> (i <= j)%N.
Proof. by move=> uG; apply: contraNT; rewrite -ltnNge => /uG->. Qed.

Lemma upper_unitP G : upper G -> reflect (forall i, G i i != 0) (G \in unitmx).
Proof.
move=> uG; rewrite unitmxE unitfE -det_tr det_trig; last by apply/is_trig_mxP => i j /uG; rewrite mxE.
by apply: (iffP (prodf_neq0 _ _)) => [nz i | nz i _]; [have := nz i isT | ]; rewrite mxE.
Qed.

(* Multiplying by G in B_n on the right keeps the place of a row's first nonzero entry. *)
Lemma row_start M G i j : upper G -> (forall k, (k < j)%N -> M i k = 0) -> (M *m G) i j = M i j * G j j.
Proof.
move=> uG zM; apply: mul_single => k nz /(upper_le uG); rewrite leq_eqVlt => /orP[/eqP/val_inj // | /zM/eqP].
by rewrite (negPf nz).
Qed.

Lemma upper_diagonal G H i : upper G -> upper H -> (G *m H) i i = G i i * H i i.
Proof. by move=> uG uH; apply: row_start => // k /uG. Qed.

Lemma supported_inv r G : reflexive r -> transitive r -> upper G -> G \in unitmx -> supported r G -> supported r (invmx G).
Proof.
move=> refl trans uG iG rG i j; elim: j.+1 {-2}j (ltnSn j) => // m IH {}j lt nz; apply/negPn/negP => out.
have /supportedP/(_ i j out)/eqP := supported1 refl; rewrite -(mulVmx iG) (@mul_single _ _ _ _ j).
  by rewrite mulf_eq0 (negPf nz); apply/negP/(upper_unitP uG).
move=> k nzk nzG; have := upper_le uG nzG; rewrite leq_eqVlt => /orP[/eqP/val_inj // | lt_kj].
by case/negP: out; apply: trans (rG _ _ nzG); apply: IH nzk; apply: leq_trans lt_kj _.
Qed.

Lemma invmx_mul G H : G \in unitmx -> H \in unitmx -> invmx (G *m H) = invmx H *m invmx G.
Proof.
move=> iG iH; rewrite -[LHS]mulmx1; apply: (canLR (mulKmx _)); first by rewrite unitmx_mul iG.
by rewrite mulmxA mulmxK // mulmxV.
Qed.

End Triangular.
