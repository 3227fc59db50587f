(* Compares the rows that are yielded with the lines of a table's file. One line is read for each row, and only those that
   have not met their partner are held: none, if the orders agree. *)
From Coq Require Import String.
From mathcomp Require Import ssreflect ssrfun ssrbool ssrnat seq.
From Belitskii Require Import Spelling Syntax Bag.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope string_scope.

(* A file's lines, from the place t to the end, are these. *)
Fixpoint supplies T (file : oracle (option string) T) (t : T) (lines : seq string) : Prop :=
  peek file t = ohead lines /\ if lines is _ :: others then supplies file (advance file t) others else True.

Definition text_file : oracle (option string) (seq string) := Oracle ohead behead.

(* A loop over a file needs a bound, and [fuel] is that. Its value and the keys play no part in the theorems. *)
Record reader T := Reader { file_of : oracle (option string) T; fuel : nat; key_of : string -> seq bool }.

(* The content of the line at hand, which is empty only at the end of the file. Then its number, and the place after it. *)
Record cursor T := Cursor { ahead : string; number : nat; after : T }.

Record listing T := Listing { cursor_of : cursor T; only_yielded : bag; only_listed : bag }.

Definition out_of_fuel := Past_limit (Limit "too many lines").
Definition lost_row := Past_limit (Limit "the temporary file did not keep a row").

Section Listing.
Variables (T : Type) (r : reader T).

Fixpoint seek (room k : nat) (t : T) : checked (cursor T) :=
  if peek (file_of r) t is Some line then
    let text := content line in
    if text is "" then (if room is room'.+1 then seek room' k.+1 (advance (file_of r) t) else Fail out_of_fuel)
    else Ok (Cursor text k.+1 (advance (file_of r) t))
  else Ok (Cursor "" k t).

Definition step (c : cursor T) := seek (fuel r) (number c) (after c).

Definition open_listing (x : extent) (t : T) : checked (listing T) :=
  let? c := seek (fuel r) 0 t in
  if is_scope_line x (ahead c) then let? c' := step c in Ok (Listing c' Empty Empty)
  else require needs_no_line x or Other_scope in Ok (Listing c Empty Empty).

(* Strikes the text from [partners], or else puts it with its [own]. *)
Definition hold (text : string) (k : nat) (own partners : bag) : bag * bag :=
  let key := key_of r text in
  if take_out key text partners is Some others then (own, others) else (put key (text, k) own, partners).

Definition differ (yielded listed : bag) := Rows_differ (any_of yielded) (any_of listed).

Definition offer (row : string) (l : listing T) : checked (listing T) :=
  let c := cursor_of l in
  if ahead c is "" then
    let: (yielded, listed) := hold row 0 (only_yielded l) (only_listed l) in
    if any_of yielded is Some _ then Fail (differ yielded listed) else Ok (Listing c yielded listed)
  else
    let? c' := step c in
    if row =? ahead c then Ok (Listing c' (only_yielded l) (only_listed l)) else
    let: (yielded, listed) := hold row 0 (only_yielded l) (only_listed l) in
    let: (listed', yielded') := hold (ahead c) (number c) listed yielded in
    Ok (Listing c' yielded' listed').

(* Each row has taken a line, so any line that is left is a fault. They are read only to find a row to blame. *)
Fixpoint blame (room : nat) (c : cursor T) (yielded listed : bag) : fault :=
  if room is room'.+1 then
    if ahead c is "" then differ yielded listed else
    let: (listed', yielded') := hold (ahead c) (number c) listed yielded in
    if any_of yielded' is None then differ yielded' listed' else
    match step c with Ok c' => blame room' c' yielded' listed' | Fail f => f end
  else differ yielded listed.

Definition close_listing (l : listing T) : checked unit :=
  if (ahead (cursor_of l), any_of (only_yielded l), any_of (only_listed l)) is ("", None, None) then Ok tt
  else Fail (blame (fuel r) (cursor_of l) (only_yielded l) (only_listed l)).

(* Offers [count] lines of a spool, from line k on. *)
Fixpoint offer_all (spool : nat -> option string) (count k : nat) (l : listing T) : checked (listing T) :=
  if count is count'.+1 then
    if spool k is Some row then let? l' := offer row l in offer_all spool count' k.+1 l' else Fail lost_row
  else Ok l.

End Listing.
