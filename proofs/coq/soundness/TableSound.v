(* The checkers of claim table are sound, and so is the test that shards cover. *)
From Coq Require Import BinNat.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path ssralg matrix.
From Belitskii Require Import Spec SpecSpaces Spelling Words Paper Shards Syntax Row Walk Listing Table Cover.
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

Lemma summary_cat table table' : summary_of (table ++ table') = add_summaries (summary_of table) (summary_of table').
Proof. by rewrite /summary_of size_cat count_cat has_cat !Nnat.Nat2N.inj_add. Qed.

Lemma summary_rcons table r : summary_of (rcons table r) = add_summaries (summary_of table) (one_row r).
Proof. by rewrite -cats1 summary_cat {2}/summary_of /one_row /= orbF; case: (has_conditions r). Qed.

(* The file spells a classification, which has this summary. *)
Definition summarized x file s := exists table, [/\ spells x table file, classified x table & s = summary_of table].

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

Lemma fold_spellings_sound T use (holds : seq string -> T -> Prop) t ls t' s rest :
  fold_spellings o x use t ls = Ok (t', s, rest) -> holds [::] t ->
  (forall texts text t1 t2, holds texts t1 -> use text t1 = Ok t2 -> holds (rcons texts text) t2) ->
  exists2 texts, holds texts t' & forall file wanted, row_lines x file = Some wanted -> perm_eq texts wanted -> summarized x file s.
Proof.
move=> run first next; pose both rows (ts : T * summary) := holds (map (spelling x) rows) ts.1 /\ ts.2 = summary_of rows.
have [||rows [good found [kept /= ->]]] := fold_rows_sound (holds := both) run => //.
  move=> rows r [t1 s1] ts [/= before ->]; case U: (use _ _) => // -[<-].
  by rewrite /both map_rcons summary_rcons; split=> //; apply: next U.
exists (map (spelling x) rows) => // file wanted E /perm_preimage[listed same lines]; exists listed; split.
- by split; rewrite -?(perm_all _ same) // E lines.
- exact: classification_perm found.
by rewrite /summary_of (perm_size same) (permP same) (perm_has _ same).
Qed.

(** The main theorem. The proof may come from any oracle. *)
Theorem check_text_sound T (table : reader T) t ls file s :
  supplies (file_of table) t file -> check_text o x table t ls = Ok s -> summarized x file s.
Proof.
rewrite /check_text /locate => lines; case O: (open_listing _ _ _) => [l|] //; have [wanted E B] := open_sound lines O.
case W: (fold_spellings _ _ _ _ _) => [[[l' s'] rest]|] //; case C: (close_listing _ _) => // -[<-].
have [||texts B' found] := fold_spellings_sound (holds := balanced table wanted) W => //; first by move=> ? ? ? ?; apply: offer_sound.
exact: found E (close_sound B' C).
Qed.

(** The same, if the spool has each line whose writing succeeded. *)
Theorem check_spooled_sound T (write : nat -> string -> bool) spool (table : reader T) t ls file s :
  (forall k text, write k text -> spool k = Some text) ->
  supplies (file_of table) t file -> check_spooled o x write spool table t ls = Ok s -> summarized x file s.
Proof.
rewrite /check_spooled /locate => kept lines; case W: (fold_spellings _ _ _ _ _) => [[[count s'] rest]|] //.
pose written (texts : seq string) k := k = size texts /\ map spool (iota 0 (size texts)) = map Some texts.
have [||texts [-> stored] found] := fold_spellings_sound (holds := written) W => //.
  move=> texts text k k' [-> stored]; case: ifP => // /kept last [<-].
  by rewrite /written size_rcons -addn1 iotaD -cats1 !map_cat stored /= last.
case O: (open_listing _ _ _) => [l|] //; have [wanted E B] := open_sound lines O.
case A: (offer_all _ _ _ _ _) => [l'|] //; case C: (close_listing _ _) => // -[<-].
exact: found E (close_sound (offer_all_sound stored B A) C).
Qed.

End Table.

Corollary check_lines_sound x file ls : passes (check_lines x file ls) -> classifying_text x file.
Proof.
case E: (check_lines _ _ _) => // _.
by have [|table [? ? _]] := check_text_sound (file := file) _ E; [apply: text_file_supplies | exists table].
Qed.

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
