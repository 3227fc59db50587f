(* Brackets that pass the test of a `type` are those of a Chevalley basis. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype bigop ssralg ssrZ zify.
From Belitskii Require Import SpecOrbits Syntax Brackets Roots PolynomialSound.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma same_rootE r s : same_root r s = (r == s).
Proof. by elim: r s => [|x r IH] [|y s] //=; rewrite IH. Qed.

Lemma has_root r roots : has (same_root r) roots = (r \in roots).
Proof. by elim: roots => //= s roots ->; rewrite same_rootE. Qed.

Lemma steps_down_sound s r p p' : steps_down s r (root_plus s (Z.opp p) r) = Some p' -> p' = p.
Proof.
elim: s r => [|a s IH] [|b r] //=; case: Z.eqb_spec => [_ /IH // | nonzero [<-]].
by rewrite -[RHS](Z.div_mul p b nonzero); congr Z.div; lia.
Qed.

Section Roots.
Variables (X : family) (n : nat).

Lemma reflect_all_closed room waiting found roots : reflect_all X n room waiting found = Some roots ->
  uniq found -> {in waiting ++ found, forall r, is_root X n r} ->
  (forall i r, 0 < i <= n -> r \in found -> reflection X n i r \in waiting ++ found) ->
  [/\ uniq roots, {subset waiting ++ found <= roots}, {in roots, forall r, is_root X n r} &
      forall i r, 0 < i <= n -> r \in roots -> reflection X n i r \in roots].
Proof.
elim: room waiting found => [|room IH] [|r others] found //=; [by case=> <-; split.. |].
rewrite has_root; case: ifPn => [old | new] /IH {}IH distinct sound closed.
  have same : r :: others ++ found =i others ++ found by move=> s; rewrite inE; case: eqP => // ->; rewrite mem_cat old orbT.
  by case: IH => // [s | i s ? ? | ? sub ? ?]; [rewrite -same; apply: sound | rewrite -same closed | split=> // s /[!same]/sub].
set images := map _ _ in IH.
have same s : (s \in (images ++ others) ++ r :: found) = (s \in images) || (s \in r :: others ++ found).
  by rewrite !(mem_cat, inE) -orbA [_ || (_ || (s \in found))]orbCA.
case: IH => [| s | i s range | ? sub ? ?]; rewrite ?same /= ?new //; last by split=> // s inside; rewrite sub // same inside orbT.
  case/orP=> [/mapP[i] | /sound //]; rewrite mem_iota add1n ltnS => range ->.
  by apply: Reflected range _; apply/sound/mem_head.
case/predU1P=> [-> | /(closed _ _ range)->]; rewrite ?orbT //.
by apply/orP; left; apply/mapP; exists i; rewrite // mem_iota add1n ltnS.
Qed.

Lemma reflect_all_sound room roots : reflect_all X n room (map (simple_root n) (iota 1 n)) [::] = Some roots ->
  uniq roots /\ forall r, r \in roots <-> is_root X n r.
Proof.
case/reflect_all_closed=> // [r | distinct]; rewrite cats0.
  by case/mapP=> i; rewrite mem_iota add1n ltnS => range ->; apply: Simple.
move=> simple sound closed; split=> // r; split; first exact: sound.
by elim=> [i range | i s range _]; [apply/simple/map_f; rewrite mem_iota add1n ltnS | apply: closed].
Qed.

Lemma string_starts_sound roots r s p :
  (forall x, x \in roots <-> is_root X n x) -> string_starts roots r s p -> string_below X n r s p.
Proof.
move=> rootP /andP[]; rewrite has_root => /rootP start /allP others; split=> // p' /rootP/others.
by case E: (steps_down _ _ _) => //; rewrite (steps_down_sound E) same_rootE eqxx; lia.
Qed.

Theorem check_chevalley_sound ts : all (proper_constant (root_count X n)) ts -> passes (check_chevalley X n ts) ->
  chevalley_table X n (written_table (root_count X n) ts).
Proof.
rewrite /check_chevalley; move: (root_count X n) => d proper.
case R: (reflect_all _ _ _ _ _) => [roots|] //; have {R} [distinct rootP] := reflect_all_sound R.
set positives := sort _ _; case: eqnP => // count; case B: (check_brackets _ _ _ _) => // _.
have positiveP r : r \in positives <-> is_root X n r /\ all (Z.leb 0) r.
  by rewrite mem_sort mem_filter -rootP andbC; split=> /andP.
have apart k l : k < d -> l < d -> (nth [::] positives k == nth [::] positives l) = (k == l).
  by rewrite -count => ? ?; rewrite nth_uniq // sort_uniq filter_uniq.
have listed (i : 'I_d) : i.+1 \in iota 1 d by rewrite mem_iota add1n !ltnS /=.
exists (fun i : 'I_d => nth [::] positives i); split=> [i j /eqP | r | i j k].
- by rewrite apart // => /eqP/val_inj.
- rewrite -positiveP; split=> [[i <-] | /(nthP [::])[i]]; first by rewrite mem_nth ?count.
  by rewrite count => lt <-; exists (Ordinal lt).
have {B} := each_ok B (listed i); cbv zeta; case B: (each _ _) => // _.
have {B} := each_ok B (listed j); rewrite -filter_predI; set here := filter _ ts.
have size_same : Z.abs (written_table d ts i j k) = Z.abs (\sum_(t <- here | target t == k.+1) amount t)%R.
  have descending a b : b <= a -> written_amount ts a b k.+1 = Z0.
    move=> le; apply: big_hasC; rewrite -all_predC; apply: sub_all proper => t /and3P[_ + _] /=.
    by apply: contraTN => /eqP[-> -> _]; rewrite -leqNgt.
  rewrite /written_table big_filter_cond ltnS; case: (leqP i j) => [le | /ltnW le]; rewrite (descending _ _ (le : _.+1 <= _.+1)).
    by rewrite GRing.subr0; congr Z.abs; apply: eq_bigl => t; rewrite /= !xpair_eqE !eqnE; lia.
  by rewrite GRing.sub0r Z.abs_opp; congr Z.abs; apply: eq_bigl => t; rewrite /= !xpair_eqE !eqnE; lia.
have zero : Z.abs (written_table d ts i j k) = Z0 -> written_table d ts i j k = Z0 by move/Z.abs_0_iff.
have : all (proper_constant d) here by rewrite all_filter; apply: sub_all proper => t /= ->; rewrite implybT.
move: zero; rewrite /check_bracket {}size_same.
case: here => [zero _ | t [|//] zero /andP[/and5P[_ _ _ + + _]]]; rewrite ?big_cons big_nil in zero *.
  by rewrite has_root; case: eqP => [-> | _ _]; [rewrite mem_nth ?count | apply: zero].
case: (target t) zero => // l zero _ range; rewrite same_rootE [nilp _ && _]/= !succnK; case: eqP => // ->.
rewrite apart // eqSS in zero *; case: (l == k) zero => [_ | /(_ erefl) //].
by rewrite GRing.addr0; case: ifP => // /(string_starts_sound rootP).
Qed.

End Roots.
