(* If a listing closes, the rows that it was offered are the row lines of its file, in some order. *)
From Coq Require Import String.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Belitskii Require Import Compat Spelling Syntax Bag Listing.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope seq_scope.

Canonical string_eqType := eqType_by string String.eqb_spec.

Fixpoint held (b : bag) : seq string := if b is Fork here l r then unzip1 here ++ held l ++ held r else [::].

Lemma held_fork here l r : held (fork here l r) = held (Fork here l r).
Proof. by case: here l r => [|? ?] [|? ? ?] []. Qed.

Lemma any_of_none b : any_of b = None -> held b = [::].
Proof. by elim: b => // -[] // l IHl r IHr /=; case: (any_of l) IHl => // -> // /IHr. Qed.

Lemma take_out_fork key text here l r : take_out key text (Fork here l r) =
  if strike text here is Some others then Some (fork others l r) else if key is bit :: key' then
  if bit then omap (fork here ^~ r) (take_out key' text l) else omap (fork here l) (take_out key' text r) else None.
Proof. by case: key. Qed.

Section Counting.
Variable test : pred string.

Lemma count_put key x b : count test (held (put key x b)) = test x.1 + count test (held b).
Proof. by elim: b key => [[] | [|y here] l IHl r IHr [|[] key]] /=; rewrite ?count_cat ?IHl ?IHr; lia. Qed.

Lemma count_strike text here others : strike text here = Some others ->
  count test (unzip1 here) = test text + count test (unzip1 others).
Proof.
elim: here others => //= x here IH others; case: String.eqb_spec => [-> [->] // | _].
by case: (strike _ _) IH => // t /(_ t erefl)-> [<-] /=; lia.
Qed.

Lemma count_take_out key text b b' : take_out key text b = Some b' -> count test (held b) = test text + count test (held b').
Proof.
elim: b key b' => [[] // | here l IHl r IHr key b']; rewrite take_out_fork.
case E: (strike _ _) => [others|]; first by case=> <-; rewrite held_fork /= !count_cat (count_strike E); lia.
case: key => // -[] key; case K: (take_out _ _ _) => // -[<-]; rewrite held_fork /= !count_cat.
  by rewrite (IHl _ _ K); lia.
by rewrite (IHr _ _ K); lia.
Qed.

Lemma count_hold T (r : reader T) text k own partners own' partners' : hold r text k own partners = (own', partners') ->
  count test (held own') + count test (held partners) = test text + count test (held own) + count test (held partners').
Proof.
rewrite /hold; case E: (take_out _ _ _) => -[<- <-]; first by rewrite (count_take_out E); lia.
by rewrite count_put.
Qed.

End Counting.

Lemma text_file_supplies lines : supplies text_file lines lines.
Proof. by elim: lines. Qed.

Lemma numbered_supplies (line_at : nat -> option string) lines start :
  (forall k, line_at (start + k) = List.nth_error lines k) -> supplies (Oracle line_at succn) start lines.
Proof.
elim: lines start => [|line lines IH] start each; (split; first by rewrite /= -[start]addn0 each) => //.
by apply: IH => k; rewrite /= addSnnS each.
Qed.

Section Listing.
Variables (T : Type) (r : reader T).

(* The lines with content, from the one at hand on. *)
Definition pending (c : cursor T) (lines : seq string) :=
  if ahead c is EmptyString then lines = [::]
  else exists2 file, supplies (file_of r) (after c) file & lines = ahead c :: significant file.

Lemma seek_sound room k t file c : supplies (file_of r) t file -> seek r room k t = Ok c -> pending c (significant file).
Proof.
elim: file room k t => [|line file IH] [|room] k t [/= -> later] /=; try by move=> E; injection E => <-.
  by rewrite /significant /=; case: (content line) => // ? ? [<-]; exists file.
by rewrite /significant /=; case: (content line) => [|? ? [<-]]; [apply: IH | exists file].
Qed.

Lemma step_sound c lines c' : pending c lines -> ahead c <> EmptyString -> step r c = Ok c' ->
  exists2 later, lines = ahead c :: later & pending c' later.
Proof. by rewrite {1}/pending; case: (ahead c) => // ? ? [file /seek_sound next ->] _ /next; exists (significant file). Qed.

(* The rows offered so far balance the row lines, but for those that are held or still to be read. *)
Definition balanced (wanted offered : seq string) (l : listing T) := exists2 lines, pending (cursor_of l) lines &
  forall test, count test offered + count test (held (only_listed l)) + count test lines =
               count test wanted + count test (held (only_yielded l)).

Lemma open_sound x t file l : supplies (file_of r) t file -> open_listing r x t = Ok l ->
  exists2 wanted, row_lines x file = Some wanted & balanced wanted [::] l.
Proof.
rewrite /open_listing /row_lines => /seek_sound first; case E: (seek _ _ _ _) => [c|] //; have {first E} P := first _ _ _ E.
have -> : head EmptyString (significant file) = ahead c by move: P; rewrite /pending; case: (ahead c) => [-> | ? ? [? _ ->]].
case: ifP => [scope | _]; last first.
  by case: ifP => // _ [<-]; exists (significant file) => //; exists (significant file) => // test /=; lia.
case E: (step r c) => [c'|] // [<-]; have [|later -> P'] := step_sound P _ E; first by move=> none; rewrite none in scope.
by exists later => //; exists later => // test /=; lia.
Qed.

Lemma offer_sound wanted offered row l l' : balanced wanted offered l -> offer r row l = Ok l' ->
  balanced wanted (rcons offered row) l'.
Proof.
case=> lines P counts; rewrite /offer; case H: (hold r row _ _ _) => [yielded listed]; have := step_sound P.
case: (ahead _) => [_ | a text /(_ _ ltac:(by [])) next].
  case: (any_of yielded) => // -[<-]; exists lines => // test.
  by have := counts test; have := count_hold test H; rewrite -cats1 count_cat /=; lia.
case: (step _ _) next => // c' /(_ c' erefl)[later E P']; move: (String a text) E => line E.
case: String.eqb_spec => [-> [<-] | _]; first by exists later => // test; have := counts test; rewrite E -cats1 count_cat /=; lia.
case H': (hold r line _ _ _) => [listed' yielded'] [<-]; exists later => // test.
by have := counts test; have := count_hold test H; have := count_hold test H'; rewrite E -cats1 count_cat /=; lia.
Qed.

Lemma offer_all_sound spool k texts wanted offered l l' : map spool (iota k (size texts)) = map Some texts ->
  balanced wanted offered l -> offer_all r spool (size texts) k l = Ok l' -> balanced wanted (offered ++ texts) l'.
Proof.
elim: texts k offered l => [k offered l _ B [<-] | row texts IH k offered l /= [-> later] B]; first by rewrite cats0.
by case E: (offer _ _ _) => //; rewrite -cat_rcons; apply: IH later (offer_sound B E).
Qed.

Lemma close_sound wanted offered l u : balanced wanted offered l -> close_listing r l = Ok u -> perm_eq offered wanted.
Proof.
case=> lines; rewrite /pending /close_listing; case: (ahead _) => // -> counts.
case Y: (any_of _) => //; case K: (any_of _) => // _; apply/permP => test.
by have := counts test; rewrite (any_of_none Y) (any_of_none K) !addn0.
Qed.

End Listing.
