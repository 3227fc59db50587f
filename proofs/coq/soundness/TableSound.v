(* The checkers of claim table are sound, and so is the test that shards cover. *)
From Coq Require Import BinNat.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Spelling Paper Shards Syntax Row Walk Listing Table Cover.
From Belitskii Require Import Selection Folding WalkSound RowSound ListingSound.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma perm_preimage (T U : eqType) (f : T -> U) s t : perm_eq (map f s) t -> exists2 s', perm_eq s s' & t = map f s'.
Proof.
elim: t s => [|y t IH] s same; first by exists s => //; case: s same => // ? ? /perm_size.
have /mapP[x inside E] : y \in map f s by rewrite (perm_mem same) mem_head.
have [|s' rest ->] := IH (rem x s).
  by rewrite -(perm_cons y) {1}E -map_cons (perm_trans _ same) // perm_map // perm_sym perm_to_rem.
by exists (x :: s'); rewrite ?E // (perm_trans (perm_to_rem inside)) // perm_cons.
Qed.

Section Table.
Variables (L : Type) (o : oracle line L) (x : extent).
Local Notation spellable := (spellable (order (scope_of x)) (space_named x)).

(* Whatever [use] keeps true of the rows so far and the tally, it is true of a classification and the last tally. *)
Lemma fold_rows_sound T (use : row -> T -> checked T) (holds : seq row -> T -> Prop) t ls t' rest :
  fold_rows o x use t ls = Ok (t', rest) -> holds [::] t ->
  (forall rows r t1 t2, holds rows t1 -> use r t1 = Ok t2 -> holds (rcons rows r) t2) ->
  exists table, [/\ all spellable table, classified x table & holds table t'].
Proof.
rewrite /fold_rows; set start := first_chains _ _; case W: (fold_walk _ _ _ _ _ _) => [[t1 last]|] //.
case: (finish o last) => // _ [<- _] first next; have [leaves [run _ found]] := fold_walk_sound W.
exists (map (row_of start) leaves).
have [good kept] : all spellable (map (row_of start) leaves) /\ holds ([::] ++ map (row_of start) leaves) t1.
  elim: leaves t [::] run first {W found} => [t rows /= <- | l leaves IH t rows [at_l [t2 [after []]]]]; first by rewrite cats0.
  rewrite [all _ _]/= -cat_rcons; case: ifP => // _; case U: (use _ _) => //= -[<- _] /IH later /next/(_ U).
  exact: later.
split=> // F; apply/listsP => A; apply/(selects_map _ _ (fun l => row_of_matches _ _ l A)).
by apply/(selects_map (Q' := fun r => matches r A) (f := bare_row)) => //; move/listsP: (found F).
Qed.

Lemma spelled_text table file wanted : all spellable table -> classified x table -> row_lines x file = Some wanted ->
  perm_eq (map (spelling x) table) wanted -> classifying_text x file.
Proof.
move=> good found E /perm_preimage[listed same lines]; exists listed; last exact: classification_perm found.
by split; rewrite -?(perm_all _ same) // E lines.
Qed.

(** The main theorem. The proof may come from any oracle. *)
Theorem check_text_sound T (table : reader T) t ls file :
  supplies (file_of table) t file -> passes (check_text o x table t ls) -> classifying_text x file.
Proof.
rewrite /check_text /locate => lines; case O: (open_listing _ _ _) => [l|] //; have [wanted E B] := open_sound lines O.
case W: (fold_rows _ _ _ _ _) => [[l' rest]|] //; case C: (close_listing _ _) => // _.
have [||rows [good found B']] := fold_rows_sound (holds := fun rows => balanced table wanted (map (spelling x) rows)) W => //.
  by move=> rows r l1 l2; rewrite map_rcons; apply: offer_sound.
exact: spelled_text good found E (close_sound B' C).
Qed.

(** The same, if the spool gives back what was written to it. *)
Theorem check_spooled_sound W U T write (w : W) (rewind : W -> U) spool (table : reader T) t ls file :
  (forall texts, supplies spool (rewind (foldl (fun w text => write text w) w texts)) texts) ->
  supplies (file_of table) t file -> passes (check_spooled o x write w rewind spool table t ls) -> classifying_text x file.
Proof.
rewrite /check_spooled /locate => kept lines; case R: (fold_rows _ _ _ _ _) => [[w' rest]|] //.
pose written rows w' := w' = foldl (fun w text => write text w) w (map (spelling x) rows).
have [||rows [good found ->]] := fold_rows_sound (holds := written) R => //.
  by move=> rows r w1 w2 -> [<-]; rewrite /written map_rcons foldl_rcons.
case O: (open_listing _ _ _) => [l|] //; have [wanted E B] := open_sound lines O.
case A: (offer_all _ _ _ _ _) => [l'|] //; case C: (close_listing _ _) => // _.
exact: spelled_text good found E (close_sound (offer_all_sound (kept _) B A) C).
Qed.

End Table.

Corollary check_lines_sound x file ls : passes (check_lines x file ls) -> classifying_text x file.
Proof. by apply: check_text_sound; apply: text_file_supplies. Qed.

Theorem check_table_sound sc table ls : passes (check_table sc table ls) -> classification sc table.
Proof.
rewrite /check_table; case W: (fold_rows _ _ _ _ _) => [[[|? ?] rest]|] // _; apply/classification_plain.
have [||rows [_ found]] := fold_rows_sound (holds := fun rows others => perm_eq (rows ++ others) table) W => //.
  move=> rows r others t same; case: ifP => // inside [<-]; apply: perm_trans same.
  by rewrite cat_rcons perm_cat2l perm_sym perm_to_rem.
by rewrite cats0 => same; apply: classification_perm same found.
Qed.

(* Shards that cover are the shards 1 to K of one scope, in some order. *)
Lemma cover_shards xs whole : cover xs = Some whole -> [/\ shard_of whole = None, 0 < size xs & exists cut,
  perm_eq xs [seq Extent (scope_of whole) (nth_shard (size xs) cut k) (space_named whole) | k <- iota 0 (size xs)]].
Proof.
rewrite /cover; case E: {1}xs => [|[sc [[? ? cut]|] named] ?] //; case: eqP => // ordered [<-]; split; rewrite // 1?E // -E.
by exists cut; rewrite -(perm_sort (fun x y => N.leb (index_of x) (index_of y))) ordered (iotaDl 1 0) -map_comp.
Qed.

(** The rows of shards that cover are together a classification of the whole scope. *)
Theorem cover_sound (parts : seq (extent * seq row)) whole : cover (unzip1 parts) = Some whole ->
  (forall x table, List.In (x, table) parts -> classified x table) -> classified whole (flatten (unzip2 parts)).
Proof.
case/cover_shards=> none + [cut /perm_preimage[ordered same E]] each; rewrite size_map (perm_size same) in E * => some.
apply: (@classification_perm _ _ _ (flatten (unzip2 ordered))); first by rewrite perm_flatten // perm_map // perm_sym.
rewrite none; apply: (shards_cover (cut := cut)); rewrite size_map // => k lt; pose part := nth (whole, [::]) ordered k.
have /listedP inside : part \in parts by rewrite (perm_mem same) mem_nth.
have := congr1 (nth whole ^~ k) E; rewrite (nth_map 0) ?size_iota // nth_iota // !(nth_map (whole, [::])) // -/part.
by case: part inside => x table /each + /= Ex; rewrite -Ex.
Qed.
