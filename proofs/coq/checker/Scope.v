(* A node of the walk, and the branches that need no line. [es] is always the undecided positions. *)
From Coq Require Import BinNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces Spelling Polynomial Graph Frame Sparse.

(* The decided arcs, latest first, and what follows from them: the matrix, its components, the columns that are covered,
   and the number of parameters. *)
Record node := Node { arcs_of : seq arc; matrix_at : sparse; colours_of : seq nat; taken : seq nat; used : nat }.

Definition root (n : nat) := Node [::] [::] (iota 0 n) [::] 0.

Definition new_arc (d : node) (e : ends) : arc := (e, if same_colour (colours_of d) e then Some (used d) else None).

Fixpoint row_is_empty (i : nat) (s : seq arc) := if s is a :: s' then ~~ eqn a.1.1 i && row_is_empty i s' else true.

Definition grow (f : frame) (d : node) (a : arc) : node :=
  Node (a :: arcs_of d) ((a.1, weight_poly a) :: matrix_at d) (join a.1 (colours_of d))
       (if is_plain f && row_is_empty a.1.1 (arcs_of d) then a.1.2 :: taken d else taken d)
       (if a.2 is Some _ then (used d).+1 else used d).

Definition covered (d : node) (e : ends) := among e.2 (taken d).

Fixpoint fixed (f : frame) (s : seq arc) (e : ends) :=
  if s is ((k, l), _) :: s' then
    [&& ~~ (eqn l e.2 && is_relation f (e.1, k)), ~~ (eqn k e.1 && is_relation f (l, e.2)) & fixed f s' e]
  else true.

(* No position of es that can hold an arc has just one end of colour c. *)
Fixpoint sealed (d : node) (colours : seq nat) (c : nat) (es : seq ends) :=
  if es is q :: es' then
    (eqb (eqn (colour colours q.1) c) (eqn (colour colours q.2) c) || covered d q) && sealed d colours c es'
  else true.

(* The ends of e can no longer be joined. A plain walk asks this in its first row, where there is nothing to join first. *)
Definition apart (f : frame) (d : node) (es : seq ends) (e : ends) :=
  ~~ same_colour (colours_of d) e &&
  let colours := if is_plain f then colours_of d else foldr join (colours_of d) es in
  ~~ same_colour colours e && sealed d colours (colour colours e.2) es.

(* The positions whose ends the later ones do not join, latest first. Only a zero at one of them can disconnect a graph. *)
Definition bridges (n : nat) (es : seq ends) : seq ends :=
  let add '(colours, found) e := if same_colour colours e then (colours, found) else (join e colours, e :: found) in
  rev (foldl add (iota 0 n, [::]) (rev es)).2.

Definition one_colour (colours : seq nat) := all (eqn (head 0 colours)) colours.

(* The first undecided position. If there is none, every position precedes (0, 0). *)
Definition frontier (es : seq ends) : ends := head (0, 0) es.

(* A chain arc that is an arc but not the first in its row counts as missing: that row's first arc is then no chain arc. *)
Definition off_partition (links es : seq ends) (s : seq arc) :=
  let firsts := first_arcs s in
  has (fun p => precedes p (frontier es) && ~~ listed_in p firsts) links || has (fun p => ~~ listed_in p links) firsts.

(* What a walk works out once. The shard's rows are those below the row [last_free], and [hashed] is their positions. *)
Record plan := Plan { planned : extent; frame_for : frame; weak_spots : seq ends; last_free : nat; hashed : seq ends }.

Definition plan_of (x : extent) : plan :=
  let n := order (scope_of x) in
  let f := frame_of n (space_named x) in
  let free := n - (if shard_of x is Some sh then shard_cut sh else 0) in
  Plan x f (if only_connected (scope_of x) then bridges n (positions n f) else [::]) free [seq p <- positions n f | free < p.1].

(* This is [hash_step], with constants that are built once. *)
Definition multiplier := 48271%num.
Definition hash_prime := 2147483647%num.
Definition next_hash (h : N) (is_arc : bool) := N.modulo (N.add (N.mul multiplier h) (N.b2n is_arc)) hash_prime.

Definition shard_at (P : plan) (count : N) (s : seq arc) : N :=
  let spots := unzip1 s in N.succ (N.modulo (foldl next_hash (Npos xH) [seq listed_in p spots | p <- hashed P]) count).

(* A position in row i has just been decided. The shard is tested once on each branch, when its rows end. *)
Definition outside (P : plan) (i : nat) (es : seq ends) (s : seq arc) :=
  (if shard_of (planned P) is Some sh then
     [&& last_free P < i, (frontier es).1 <= last_free P & ~~ N.eqb (shard_index sh) (shard_at P (shard_count sh) s)]
   else false) ||
  (if only_partition (scope_of (planned P)) is Some chains then off_partition (chain_arcs chains) es s else false).
