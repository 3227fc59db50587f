(* The checker of claim table is sound. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path fintype bigop ssralg matrix.
From Coq Require List.
From Belitskii Require Import Spec Syntax Graph Reason Row Walk Table.
From Belitskii Require Import GraphSound FormSound Frontier Selection WalkSound.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma strike_sound x rows others : strike x rows = Ok others -> perm_eq (x :: others) rows.
Proof.
elim: rows others => //= y rows IH others; case: eqP => [-> [->] // | _].
by case: (strike x rows) IH => // t /(_ t erefl) same [<-]; rewrite (perm_catCA [:: x] [:: y] t) /= perm_cons.
Qed.

Lemma strike_all_sound proved listed : passes (strike_all proved listed) -> perm_eq proved listed.
Proof.
elim: proved listed => [[] // | x proved IH listed] /=; case S: (strike _ _) => [others|] // /IH same.
by apply: perm_trans (strike_sound S); rewrite perm_cons.
Qed.

Lemma each_in A B (f : A -> checked B) s x : passes (each f s) -> List.In x s -> passes (f x).
Proof. by elim: s => //= y s; case E: (f y) => //; case: (each f s) => // t IH _ [<- | /IH->]; rewrite ?E. Qed.

Lemma fits_leaf_of (F : fieldType) sc (A : 'M[F]_(order sc)) r : fits A (leaf_of r) <-> matches r A.
Proof.
have same (v : name -> F) : matrix_of v (order sc) (leaf_of r).1 = matrix_of v (order sc) (arcs r).
  by apply/matrixP => i j; rewrite !mxE; apply/perm_big/permEl/perm_sort.
by split=> -[v facts]; exists v; move: facts; rewrite same all_rev.
Qed.

Lemma matches_strict (F : fieldType) n r (A : 'M[F]_n) : proper n (arcs r) -> matches r A -> strictly_upper A.
Proof. by move=> proper_r [v [_ _ ->]]; apply: matrix_of_strict. Qed.

Theorem check_table_sound sc table ls : passes (check_table sc table ls) -> classification sc table.
Proof.
rewrite /check_table /locate; case S: (well_formed_scope sc) => //; case W: (walk _ _ _ _ _ _ _) => [[proved rest]|] //.
case: (finish rest) => // _; case R: (each _ table) => //; case T: (strike_all _ _) => // _ F A.
have strict r : List.In r table -> matches r A -> strictly_upper A.
  by move=> inside; apply/matches_strict/well_formed_proper/(each_in _ inside); rewrite R.
have selected : strictly_upper A -> selects (fits A) (canonical A /\ in_scope A) (map leaf_of table).
  move=> sA; apply: selects_iff (root_sound sA); apply: selects_perm (walk_sound sA _ (root_node _) _ W); rewrite ?S //.
  have /strike_all_sound : passes (strike_all (by_graph proved) (by_graph (map leaf_of table))) by rewrite T.
  by rewrite perm_sort perm_sym perm_sort perm_sym.
split; first split.
- case=> r inside member; have sA := strict r inside member; have [[[] //]] := selected sA.
  by exists (leaf_of r); [apply/mem_mapP; exists r | apply/fits_leaf_of].
- case=> /selected[[_ found] _] can scope; have [_ /mem_mapP[r inside ->] /fits_leaf_of] := found (conj can scope).
  by exists r.
- move=> k l r r' at_k at_l member member'; have sA := strict r (List.nth_error_In _ _ at_k) member.
  by apply: (selects_index (selected sA) at_k at_l); apply/fits_leaf_of.
Qed.
