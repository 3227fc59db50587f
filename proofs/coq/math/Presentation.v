(* A list of structure constants that presents a nilpotent Lie algebra is a state, with that algebra's ranks. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype bigop ssralg finalg zmodp matrix mxalgebra.
From mathcomp Require Import ssrint rat ssrZ zify.
From Belitskii Require Import SpecOrbits Lie.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Integers.
Variable R : ringType.
Implicit Types x y : Z.

Lemma from_ZD x y : from_Z (x + y)%R = from_Z x + from_Z y :> R.
Proof. by rewrite /from_Z -intrD; congr (_ *~ _); lia. Qed.

Lemma from_ZN x : from_Z (- x) = - from_Z x :> R.
Proof. by rewrite /from_Z -mulrNz; congr (_ *~ _); lia. Qed.

Lemma from_ZM x y : from_Z (x * y) = from_Z x * from_Z y :> R.
Proof. by rewrite /from_Z -intrM; congr (_ *~ _); lia. Qed.

Lemma from_Z_nat k : from_Z k%:R = k%:R :> R.
Proof. by elim: k => // k IH; rewrite !mulrS from_ZD IH. Qed.

Lemma from_Z_sum I (s : seq I) P (f : I -> Z) : from_Z (\sum_(i <- s | P i) f i) = \sum_(i <- s | P i) from_Z (f i) :> R.
Proof. exact: (big_morph _ from_ZD). Qed.

End Integers.

Lemma rank_rowsub (F : fieldType) m n p (f : 'I_p -> 'I_m) (A : 'M[F]_(m, n)) :
  (forall k, row k A = 0 \/ exists i, k = f i) -> \rank (rowsub f A) = \rank A.
Proof.
move=> rows; apply/eqmx_rank/andP; split; first exact: rowsub_sub.
by apply/row_subP => k; case: (rows k) => [-> | [i ->]]; rewrite ?sub0mx // -row_rowsub row_sub.
Qed.

Definition within_basis d (t : constant Z) := all (fun k => 0 < k <= d)%N [:: first t; second t; target t].

(* Vector i of the table c is vector [number i] of the list ts. *)
Record presents d (ts : seq (constant Z)) m (c : 'I_m -> 'I_m -> 'I_m -> Z) (number : 'I_m -> nat) : Prop := Presents {
  number_inj : injective number;
  number_range : forall k, (0 < k <= d)%N <-> exists i, k = number i;
  constants_within : all (within_basis d) ts;
  table_written : forall i j k,
    c i j k = written_amount ts (number i) (number j) (number k) - written_amount ts (number j) (number i) (number k)
}.

Section Presentation.
Variables (F : finFieldType) (d : nat) (ts : seq (constant Z)) (m : nat) (c : 'I_m -> 'I_m -> 'I_m -> Z) (number : 'I_m -> nat).
Hypothesis presented : presents d ts c number.
Local Notation V := 'rV[F]_d.+1.
Local Notation br := (@lie F d Z from_Z ts).
Local Notation e i := (basis F d (number i)).
Implicit Types (a b l x : V) (i j k : 'I_m).

Let in_range i : (0 < number i <= d)%N. Proof. by apply/(number_range presented); exists i. Qed.
Let slot i : 'I_d.+1 := inord (number i).
Let slotE i : slot i = number i :> nat. Proof. by rewrite inordK //; case/andP: (in_range i). Qed.

Let slotP (v : 'I_d.+1) : v = ord0 \/ exists i, v = slot i.
Proof.
case: (posnP v) => [zero | pos]; [left; exact: val_inj | right].
by have /(number_range presented)[i E] : (0 < v <= d)%N by [rewrite pos -ltnS /=]; exists i; apply: val_inj; rewrite /= slotE.
Qed.

Let entry_at a (v : 'I_d.+1) : entry a v = a 0 v.
Proof. by rewrite /entry (bigD1 v) //= eqxx mulr1 big1 ?addr0 // => w /negPf; rewrite -val_eqE => ->; rewrite mulr0. Qed.

Let entry_basis v w : (w <= d)%N -> entry (basis F d v) w = (w == v)%:R.
Proof. by move=> le; rewrite (entry_at _ (@Ordinal d.+1 w le)) mxE. Qed.

Let span_ind (P : V -> Prop) :
  (forall s a b, P a -> P b -> P (s *: a + b)) -> P (basis F d 0) -> (forall i, P (e i)) -> forall a, P a.
Proof.
move=> closed central others a; rewrite [a]row_sum_delta; elim/big_rec: _ => [|v b _].
  by rewrite -(addNr (basis F d 0)) -scaleN1r; apply: closed.
apply: closed; have -> : delta_mx 0 v = basis F d v by apply/rowP => w; rewrite !mxE.
by case: (slotP v) => [-> | [i ->]]; rewrite ?slotE.
Qed.

Let skew a b : br a b = - br b a.
Proof.
rewrite /lie -sumrN; apply: eq_bigr => t _; rewrite -scaleNr -mulrN /wedge opprB.
by rewrite [entry a _ * _]mulrC [entry a (second t) * _]mulrC.
Qed.

Let linear_right a s b x : br a (s *: b + x) = s *: br a b + br a x.
Proof.
have entry_linear v : entry (s *: b + x) v = s * entry b v + entry x v.
  by rewrite /entry mulr_sumr -big_split; apply: eq_bigr => w _; rewrite !mxE mulrDl mulrA.
rewrite /lie scaler_sumr -big_split; apply: eq_bigr => t _ /=; rewrite scalerA -scalerDl mulrCA -mulrDr; congr (_ * _ *: _).
by rewrite /wedge !entry_linear [in RHS]mulrBr !mulrDr opprD addrACA ![s * (entry a _ * _)]mulrCA.
Qed.

Let linear_left a s b x : br (s *: b + x) a = s *: br b a + br x a.
Proof. by rewrite skew linear_right opprD -scalerN -!skew. Qed.

Let zero_right a : br a 0 = 0.
Proof. by have := linear_right a (-1) a a; rewrite !scaleN1r !addNr. Qed.

Let sum_right a (s : 'I_m -> F) (v : 'I_m -> V) : br a (\sum_k s k *: v k) = \sum_k s k *: br a (v k).
Proof. by elim/big_rec2: _ => [|k x y _ <-]; [apply: zero_right | apply: linear_right]. Qed.

Let over_constants (R : zmodType) (f g : constant Z -> R) :
  (forall t, within_basis d t -> f t = g t) -> \sum_(t <- ts) f t = \sum_(t <- ts) g t.
Proof.
move=> same; elim: (ts) (constants_within presented) => [|t s IH /andP[/same E /IH]]; rewrite ?big_nil // !big_cons E.
by move->.
Qed.

Let central_left a : br (basis F d 0) a = 0.
Proof.
rewrite /lie (@over_constants _ _ (fun=> 0)) ?big1_eq // => t /and4P[/andP[pos ?] /andP[pos' ?] _ _].
by rewrite /wedge !entry_basis // !gtn_eqF // !mul0r subr0 mulr0 scale0r.
Qed.

Let central_right a : br a (basis F d 0) = 0.
Proof. by rewrite skew central_left oppr0. Qed.

Let table i j : br (e i) (e j) = \sum_k from_Z (c i j k) *: e k.
Proof.
pose at_triple (t : constant Z) i j k : F := ((first t, second t, target t) == (number i, number j, number k))%:R.
transitivity (\sum_k \sum_(t <- ts) (from_Z (amount t) * (at_triple t i j k - at_triple t j i k)) *: e k).
  rewrite exchange_big; apply: over_constants => t /and4P[/andP[_ ?] /andP[_ ?] /(number_range presented)[k E] _].
  rewrite (bigD1 k) //= big1 ?addr0 /at_triple => [|k' other]; rewrite !xpair_eqE E (inj_eq (number_inj presented)).
    by rewrite eqxx !andbT /wedge !entry_basis // -!natrM !mulnb [(second t == number i) && _]andbC.
  by rewrite [k == k']eq_sym (negPf other) !andbF subrr mulr0 scale0r.
apply: eq_bigr => k _; rewrite -scaler_suml (table_written presented) from_ZD from_ZN !from_Z_sum; congr (_ *: _).
rewrite [X in X - _]big_mkcond [X in _ - X]big_mkcond -sumrB; apply: eq_bigr => t _.
by rewrite mulrBr /at_triple !mulr_natr !mulrb.
Qed.

Section State.
Hypothesis nilpotent : nilpotent_lie c.

Let cyclic a b x := br a (br b x) + br b (br x a) + br x (br a b).

Let cyclic_zero a b x : cyclic a b x = 0.
Proof.
have turn a' b' x' : cyclic a' b' x' = cyclic b' x' a' by rewrite /cyclic -addrA addrC.
have spans b' x' : (forall i, cyclic (e i) b' x' = 0) -> forall a', cyclic a' b' x' = 0.
  move=> on_basis; elim/span_ind => // [s y z Jy Jz |]; last by rewrite /cyclic !central_left central_right !zero_right !addr0.
  suff -> : cyclic (s *: y + z) b' x' = s *: cyclic y b' x' + cyclic z b' x' by rewrite Jy Jz scaler0 addr0.
  by rewrite /cyclic [br (_ + _) (br _ _)]linear_left linear_left !linear_right [X in X + _ = _]addrACA [LHS]addrACA -!scalerDr.
apply: (spans) => i; rewrite turn; apply: (spans) => j; rewrite turn; apply: spans => k; rewrite turn.
have twice i' j' k' : br (e i') (br (e j') (e k')) = \sum_n from_Z (\sum_v c j' k' v * c i' v n) *: e n.
  rewrite table sum_right; under eq_bigr do rewrite table scaler_sumr.
  rewrite exchange_big; apply: eq_bigr => n _; rewrite from_Z_sum scaler_suml.
  by apply: eq_bigr => v _; rewrite scalerA from_ZM.
rewrite /cyclic !twice -2!big_split; apply: big1 => n _ /=.
rewrite -2!scalerDl -2!from_ZD.
by have := nilpotent.1 i j k n; rewrite 2!big_split /= => ->; rewrite scale0r.
Qed.

Let vanishing x a : exists steps, iter steps (br x) a = 0.
Proof.
pose P b := exists steps, iter steps (br x) b = 0; have [_ [height rises]] := nilpotent.
have zero : P 0 by exists 0%N.
have stays steps : iter steps (br x) 0 = 0 by elim: steps => //= steps ->.
have closed s b y : P b -> P y -> P (s *: b + y).
  have linear steps : iter steps (br x) (s *: b + y) = s *: iter steps (br x) b + iter steps (br x) y.
    by elim: steps => //= steps ->.
  by case=> p Eb [q Ey]; exists (p + q)%N; rewrite linear {1}addnC !iterD Eb Ey !stays scaler0 addr0.
have back b : P (br x b) -> P b by case=> steps E; exists steps.+1; rewrite iterSr.
rewrite -/(P a); elim/span_ind: a => // [|j]; first by apply: back; rewrite central_right.
have [room] := ubnP (\max_i height i - height j); elim: room j => // room IH j lt.
apply: back; elim/span_ind: (x) => [s b y | | i]; [rewrite linear_left; exact: closed | by rewrite central_left |].
rewrite table; elim/big_rec: _ => // k b _ Pb; case: (eqVneq (c i j k) 0) => [-> | /rises higher]; first by rewrite scale0r add0r.
by apply: closed Pb; apply: IH; have := @leq_bigmax _ height k; move: (\max_i height i) lt => top; lia.
Qed.

Theorem presented_state : is_state br.
Proof.
split=> // [a | a b x].
  by apply: big1 => t _; rewrite /wedge [entry a _ * _]mulrC subrr mulr0 scale0r.
apply/eqP; rewrite -subr_eq0 opprD -skew addrA addrAC; apply/eqP; rewrite -[RHS](cyclic_zero a b x); congr (_ + _ + _).
by rewrite (skew x a) -[in RHS]scaleN1r -[_ *: _]addr0 linear_right zero_right addr0 scaleN1r.
Qed.

End State.

Let restriction l := \row_i l 0 (slot i).

Let rank_restriction l : rank_at br l = form_rank c (restriction l).
Proof.
have pairing0 : pairing l 0 = 0 by apply: big1 => v _; rewrite mxE mulr0.
rewrite /rank_at -(@rank_rowsub _ _ _ _ slot) => [|v]; last first.
  by case: (slotP v) => [->|]; [left | right] => //; apply/rowP => w; rewrite !mxE central_left.
rewrite -mxrank_tr -(@rank_rowsub _ _ _ _ slot) => [|v]; last first.
  by case: (slotP v) => [->|]; [left | right] => //; apply/rowP => w; rewrite !mxE central_right.
rewrite -mxrank_tr; congr (\rank _); apply/matrixP => i j; rewrite !mxE !slotE table /pairing.
under eq_bigr do rewrite summxE mulr_sumr.
rewrite exchange_big; apply: eq_bigr => k _; rewrite mxE -entry_at slotE /entry mulr_suml.
by apply: eq_bigr => v _; rewrite !mxE mulrA mulrAC.
Qed.

Theorem presented_average u : average u br = (\sum_(l : 'rV[F]_m) u ^+ form_rank c l) / #|F|%:R ^+ d.
Proof.
pose extension (w : 'rV[F]_m) : V := \row_v if [pick i | slot i == v] is Some i then w 0 i else 1.
have at_zero w : extension w 0 ord0 = 1.
  by rewrite mxE; case: pickP => // i /eqP E; have := in_range i; rewrite -slotE E.
have at_slot w i : extension w 0 (slot i) = w 0 i.
  rewrite mxE; case: pickP => [j /eqP E | /(_ i)]; last by rewrite eqxx.
  by congr (w 0 _); apply: (number_inj presented); rewrite -!slotE E.
have extensionK w : restriction (extension w) = w by apply/rowP => i; rewrite mxE.
congr (_ / _); rewrite (reindex_onto extension restriction) => [|l /eqP one].
  by apply: eq_big => [w | w _]; rewrite ?rank_restriction extensionK // (entry_at _ ord0) at_zero !eqxx.
by apply/rowP => v; case: (slotP v) => [-> | [i ->]]; [rewrite at_zero -entry_at | rewrite at_slot mxE].
Qed.

Lemma presented_dimension : m = d.
Proof.
rewrite -[m]card_ord -(size_codom number) -(size_iota 1 d); apply/perm_size/uniq_perm; rewrite ?iota_uniq //.
  by rewrite map_inj_uniq ?enum_uniq //; apply: number_inj presented.
by move=> k; rewrite mem_iota add1n ltnS; apply/codomP/idP => /(number_range presented).
Qed.

End Presentation.
