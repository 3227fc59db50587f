(* What the theorems mean for any poset, space and group, and for shards. Each name that ends in _in generalizes the same
   name in Spec.v, and math/Paper.v proves that the two agree in the setting [plain]. *)
From Coq Require Import BinNat.
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype fingraph bigop ssralg matrix.
From Belitskii Require Import Spec.
Set Implicit Arguments.
Unset Strict Implicit.

(** * Posets, spaces and groups *)

Inductive space := Nilpotent | Dual | Square.
Inductive group := GroupB | GroupU | GroupD.

(* The poset is the transitive closure of some pairs i<j, or the chain if there is no list of pairs. *)
Record setting := Setting { space_of : space; poset_of : option (seq ends) }.
Definition plain := Setting Nilpotent None.

Section Poset.
Variables (n : nat) (S : setting).

(* i precedes j in the poset. *)
Definition related (i j : 'I_n) :=
  if poset_of S is Some pairs then (i < j) && connect (fun k l : 'I_n => (k < l) && (ends_of (k, l) \in pairs)) i j
  else i < j.

Definition position_in (e : cell n) :=
  match space_of S with Nilpotent => related e.1 e.2 | Dual => related e.2 e.1 | Square => true end.

End Poset.

Section Matrices.
Local Open Scope ring_scope.
Variables (F : fieldType) (n : nat) (S : setting).
Implicit Types (g : group) (A C G : 'M[F]_n) (p e : cell n) (i j : 'I_n).

Definition in_space A := forall p, ~~ position_in S p -> A.[p] = 0.

(* A given matrix may also have any diagonal in the nilpotent space. *)
Definition admissible A := forall p, ~~ position_in S p -> (space_of S = Nilpotent -> p.1 != p.2) -> A.[p] = 0.

Definition in_group g G :=
  [/\ forall i j, i != j -> ~~ related S i j -> G i j = 0, G \in unitmx &
      match g with GroupB => True | GroupU => forall i, G i i = 1 | GroupD => forall i j, i != j -> G i j = 0 end].

(* In the dual space, a conjugate's entries outside the positions are dropped. *)
Definition project A := if space_of S is Dual then \matrix_(i, j) if position_in S (i, j) then A i j else 0 else A.
Definition conjugate G A := project (G *m A *m invmx G).

Definition similar_in g A C := exists2 G, in_group g G & C = conjugate G A.

Definition agree_before_in e A C := forall p, position_in S p -> before p e -> C.[p] = A.[p].

Definition attains_in g A e x := exists C, [/\ similar_in g A C, agree_before_in e A C & C.[e] = x].

Definition canonical_in g A := forall e, position_in S e ->
  (attains_in g A e 0 -> A.[e] = 0) /\ (~ attains_in g A e 0 -> attains_in g A e 1 -> A.[e] = 1).

End Matrices.

(** * Shards *)

(* shard I/K cut C *)
Record shard := Shard { shard_index : N; shard_count : N; shard_cut : nat }.

(* All cells, in Belitskii's order. *)
Definition cells n : seq (cell n) := [seq (i, j) | i <- rev (enum 'I_n), j <- enum 'I_n].

Definition hash_step (h : N) (is_arc : bool) : N := N.modulo (N.add (N.mul 48271 h) (N.b2n is_arc)) 2147483647.

(* The hash of the arcs at the positions of the last [cut] rows. *)
Definition hash (F : fieldType) n S (cut : nat) (A : 'M[F]_n) : N :=
  foldl hash_step (Npos xH) [seq A.[p] != 0 | p <- cells n & position_in S p && (n - cut <= p.1)%nat]%R.

Definition in_shard (F : fieldType) n S (sh : option shard) (A : 'M[F]_n) : bool :=
  if sh is Some (Shard index count cut) then N.eqb index (N.succ (N.modulo (hash S cut A) count)) else true.

(** * The three claims. A row in a space is a row with no chains. *)

(* The matrices that match a row are exactly those that are [wanted], and none matches two rows. *)
Definition lists (F : fieldType) n (wanted : 'M[F]_n -> Prop) (table : seq row) := forall A : 'M[F]_n,
  ((exists2 r, List.In r table & matches r A) <-> wanted A) /\
  (forall k l r r', List.nth_error table k = Some r -> List.nth_error table l = Some r' ->
     matches r A -> matches r' A -> k = l).

Definition classifies_in (F : fieldType) S (s : scope) (sh : option shard) :=
  lists (fun A : 'M[F]_(order s) => [/\ in_space S A, canonical_in S GroupB A, in_scope A & in_shard S sh A]).

(* Shards that cover claim this, with no shard, for the rows of all their tables together. *)
Definition classification_in S s sh table := forall F : fieldType, classifies_in F S s sh table.

Definition canonical_row_in S (n : nat) (r : row) := forall (F : fieldType) (A : 'M[F]_n), matches r A ->
  [/\ in_space S A, canonical_in S GroupB A & forall e w, (ends_of e, w) \in arcs r -> closes_cycle A e = (w != None)].

Definition noncanonical_row_in S (n : nat) (r : row) :=
  forall (F : fieldType) (A : 'M[F]_n), matches r A -> ~ canonical_in S GroupB A.
