(* From the connected forms to all, without a poset: choose the first vertex's component, a form on it, and one on the rest. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype finset bigop binomial ssralg finalg matrix.
From Belitskii Require Import Spec SpecSpaces Triangular Cycles Blocks Indecomposable Forms Restriction.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Components.
Variables (F : finFieldType) (s : space).
Local Notation S := (Setting s None).
Local Notation forms n := (forms F n S GroupU).

Definition all_forms n := #|forms n|.
Definition connected_forms n := #|[set A in forms n | connectedb A]|.

Section Split.
Local Open Scope ring_scope.
Variables (n : nat) (K : {set 'I_n}).
Implicit Types (A : 'M[F]_n) (i j : 'I_n) (L : {set 'I_n}).

Let complement A : direct_sum (mem K) A -> direct_sum (mem (~: K)) A.
Proof. by move=> dA i j; rewrite /= !inE (inj_eq negb_inj); apply: dA. Qed.

Let summand L A : direct_sum (mem L) A ->
  reflect (forall e, e.1 \in L -> A.[e] != 0 -> stays S A e) (restrict L A \in forms #|L|).
Proof.
move=> dA; have same e : stays S (restrict L A) e = stays S A (lifted e).
  by rewrite /stays position_lifted; congr (_ && ~~ _); apply/removableP/removableP => /(removable_restrict s dA).
apply: (iffP (formsU _ _)) => [arcs [i j] /= inside nz | arcs e]; last by rewrite same mxE; apply/(arcs (lifted e))/vertex_in.
have := inside; rewrite (same_side dA nz) => /vertex_onto[b E']; have [a E] := vertex_onto inside.
by rewrite E E' -(same (a, b)) arcs // mxE -E -E'.
Qed.

(** A direct sum is canonical exactly when both its summands are. *)
Theorem forms_direct_sum A : direct_sum (mem K) A ->
  (A \in forms n) = (restrict K A \in forms #|K|) && (restrict (~: K) A \in forms #|~: K|).
Proof.
move=> dA; have dC := complement dA; apply/formsU/andP => [arcs | [/(summand dA) left /(summand dC) right] e].
  by split; apply/summand => // e _ /arcs.
by case: (boolP (e.1 \in K)) => [/left // | out]; apply: right; rewrite inE.
Qed.

Let componentP A i : i \in K ->
  reflect (direct_sum (mem K) A /\ connectedb (restrict K A)) ([set j | component A i j] == K).
Proof.
move=> inside; apply: (iffP eqP) => [/setP same | [dA /connectedP conn]].
  have dA : direct_sum (mem K) A by move=> k l; rewrite /= -!same !inE; apply: component_sum.
  have near (a : 'I_#|K|) : component A i (vertex a) by have := vertex_in a; rewrite -same inE.
  split=> //; apply/connectedP => a b; rewrite joined_restrict //.
  by apply: joined_trans (near b); rewrite joined_sym; apply: near.
apply/setP => j; rewrite inE; apply/idP/idP => [/(component_part dA) /= <- // | /vertex_onto[b ->]].
by have [a ->] := vertex_onto inside; rewrite /component -joined_restrict.
Qed.

Lemma forms_with_component i : i \in K ->
  #|[set A in forms n | [set j | component A i j] == K]| = (connected_forms #|K| * all_forms #|~: K|)%N.
Proof.
move=> inside; rewrite -cardsX; pose split A := (restrict K A, restrict (~: K) A).
pose glue (B : 'M[F]_#|K| * 'M[F]_#|~: K|) := extend B.1 + extend B.2.
have glue_sum B : direct_sum (mem K) (glue B).
  by move=> k l /=; rewrite mxE => apart; rewrite !extend_outside ?addr0 ?inE //; case: (k \in K) (l \in K) apart => -[].
have glueK : cancel glue split.
  case=> B C; congr (_, _); apply/matrixP => a b; rewrite mxE mxE /= extend_inside extend_outside ?addr0 ?add0r //.
    by rewrite inE vertex_in.
  by have := vertex_in a; rewrite inE => /negPf->.
apply: (card_bijection (f := split) (g := glue)) => [A /setIdP[+ /(componentP _ inside)[dA conn]] | B].
  rewrite forms_direct_sum // => /andP[left right]; split; first by apply/setXP; split=> //; apply/setIdP.
  apply/matrixP => k l; rewrite mxE /=; have both L : k \in L -> l \in L -> extend (restrict L A) k l = A k l.
    by case/vertex_onto=> a -> /vertex_onto[b ->]; rewrite extend_inside mxE.
  case E: (k \in K); case E': (l \in K); [rewrite (both K) | | | rewrite (both (~: K))];
  by rewrite ?extend_outside ?addr0 ?add0r ?inE ?E ?E' // dA //= E E'.
rewrite -{1}(glueK B) => /setXP[/setIdP[left conn] right]; split; last exact: glueK.
by apply/setIdP; rewrite forms_direct_sum // left right; split=> //; apply/componentP.
Qed.

End Split.

Theorem all_forms0 : all_forms 0 = 1.
Proof. by rewrite -(expn0 #|F|) -(card_mx F 0 0); apply: eq_card => A; apply/formsU => -[[]]. Qed.

(** a(m + 1) is the sum of C(m, k) c(k + 1) a(m - k) over k = 0, ..., m. *)
Theorem all_forms_step m : all_forms m.+1 = \sum_(k < m.+1) 'C(m, k) * connected_forms k.+1 * all_forms (m - k).
Proof.
pose others := [set~ ord0 : 'I_m.+1]; have size_others : #|others| = m by rewrite cardsC1 card_ord.
rewrite [LHS]/all_forms -sum1_card.
rewrite (partition_big (fun A : 'M[F]_m.+1 => [set j | component A ord0 j] :\ ord0) (fun L => L \subset others)) /=; last first.
  by move=> A _; rewrite setDE subsetIr.
have small (L : {set 'I_m.+1}) : L \subset others -> #|L| < m.+1 by move/subset_leq_card; rewrite size_others.
rewrite (partition_big (fun L : {set 'I_m.+1} => inord #|L| : 'I_m.+1) xpredT) //=; apply: eq_bigr => k _.
rewrite -mulnA -[X in 'C(X, _)]size_others -cards_draws -sum_nat_cond_const; apply: eq_big => [L | L /andP[sub /eqP<-]].
  by apply: andb_id2l => /small lt; rewrite -val_eqE /= inordK.
have out : ord0 \notin L by apply/negP => /(subsetP sub); rewrite !inE eqxx.
have := forms_with_component (setU11 ord0 L); rewrite [#|~: _|]cardsCs setCK card_ord cardsU1 out subSS inordK ?small // => <-.
rewrite sum1dep_card; apply: eq_card => A; rewrite [LHS]in_set [RHS]in_set; congr (_ && _).
by apply/eqP/eqP => [<- | ->]; rewrite ?setU1K // setD1K // inE; apply: joined_refl.
Qed.

(* All terms but the last count the forms that are not connected. *)
Corollary disconnected_forms m :
  #|[set A in forms m.+1 | ~~ connectedb A]| = \sum_(k < m) 'C(m, k) * connected_forms k.+1 * all_forms (m - k).
Proof.
have := all_forms_step m; rewrite big_ord_recr /= binn subnn all_forms0 mul1n muln1 [LHS]/all_forms.
by rewrite -sum1_card (bigID (@connectedb _ _)) /= !sum1dep_card addnC => /addIn.
Qed.

End Components.
