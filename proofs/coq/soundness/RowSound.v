(* The row of a leaf has the leaf's arcs and conditions, so the same matrices match both. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop ssralg matrix.
From Belitskii Require Import Spec Syntax Row Folding.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma chain_arcs_cons c cs : chain_arcs (c :: cs) = zip c (behead c) ++ chain_arcs cs.
Proof. by []. Qed.

Lemma take_chain_sound j cs d others : take_chain j cs = Some (d, others) ->
  ohead d = Some j /\ perm_eq (chain_arcs cs) (chain_arcs (d :: others)).
Proof.
elim: cs d others => // c cs IH d others; cbn [take_chain]; case: ifP => [starts [<- <-] | _].
  by case: c starts => // k c /eqnP->.
case: (take_chain j cs) IH => // -[d' others'] /(_ _ _ erefl)[? same] [<- <-]; split=> //.
by rewrite !chain_arcs_cons perm_sym perm_catCA perm_cat2l perm_sym.
Qed.

Lemma link_sound i j cs linked : link i j cs = Some linked -> perm_eq (chain_arcs linked) ((i, j) :: chain_arcs cs).
Proof.
elim: cs linked => // c cs IH linked; cbn [link]; case: ifP => [alone | _].
  case E: (take_chain j cs) => [[d others]|] // [<-]; have [] := take_chain_sound E.
  by case: c alone d {E} => // k [] // _ [] // _ d [->] same; rewrite [chain_arcs _]/= perm_cons perm_sym.
case: (link i j cs) IH => // t /(_ _ erefl) same [<-].
by rewrite !chain_arcs_cons perm_sym -cat1s perm_catCA perm_cat2l perm_sym.
Qed.

Lemma sort_arcs_sound start s : chain_arcs start = [::] ->
  perm_eq (arcs (Row (sort_arcs start s).1 (sort_arcs start s).2 [::])) s.
Proof.
rewrite /arcs /= => none; elim: s => [|[[i j] w] s] /=; first by rewrite none.
case: (sort_arcs start s) => cs extra /= IH.
have unlinked : perm_eq ([seq (e, None) | e <- chain_arcs cs] ++ (i, j, w) :: extra) ((i, j, w) :: s).
  by rewrite -cat1s perm_catCA perm_cons.
case: w unlinked => //; case E: (link i j cs) => [linked|] //= _.
by rewrite (perm_catr _ (perm_map _ (link_sound E))) /= perm_cons.
Qed.

Lemma row_of_matches (F : fieldType) n m in_a_space l (A : 'M[F]_n) :
  matches (row_of (first_chains m in_a_space) l) A <-> matches (bare_row l) A.
Proof.
have /(sort_arcs_sound l.1) : chain_arcs (first_chains m in_a_space) = [::].
  by case: in_a_space; rewrite //= /chain_arcs; elim: (iota 1 m).
rewrite /row_of; case: (sort_arcs _ _) => cs extra /= same_arcs.
have same (v : name -> F) : matrix_of v n (arcs (Row cs (rev extra) (rev l.2))) = matrix_of v n l.1.
  apply/matrixP => i j; rewrite !mxE; apply/perm_big/(perm_trans _ same_arcs).
  by rewrite perm_cat2l perm_rev.
by split=> -[v facts]; exists v; move: facts; rewrite same all_rev.
Qed.
