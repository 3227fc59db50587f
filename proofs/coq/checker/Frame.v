(* The relations and the positions of a claim, as tests. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecSpaces Graph.

Record frame := Frame { is_plain : bool; is_relation : ends -> bool; is_position : ends -> bool }.

(* The vertices up to k that can be reached from i, where [below] lists the vertices one step below each. *)
Fixpoint reach (below : seq (seq nat)) (i k : nat) : seq nat :=
  if k is k'.+1 then
    let found := reach below i k' in if eqn k i || has (among^~ found) (nth [::] below k) then k :: found else found
  else [::].

Definition closure (n : nat) (pairs : seq ends) : seq (seq nat) :=
  let below := mkseq (fun k => [seq p.1 | p <- pairs & eqn p.2 k]) n.+1 in mkseq (fun i => reach below i n) n.+1.

Definition ascends (n : nat) (p : ends) := [&& 0 < p.1, p.1 < p.2 & p.2 <= n].

Definition frame_with (n : nat) (plain_rules : bool) (sp : space) (relation : ends -> bool) :=
  Frame plain_rules relation
    match sp with Nilpotent => relation | Dual => fun p => relation (p.2, p.1) | Square => is_cell n end.

(* [named] is the claim's SPACE, if it has one. *)
Definition frame_of (n : nat) (named : option setting) : frame :=
  let S := odflt plain named in
  if poset_of S is Some pairs then
    let above := closure n pairs in frame_with n (~~ named) (space_of S) (fun p => ascends n p && among p.2 (nth [::] above p.1))
  else frame_with n (~~ named) (space_of S) (fun p => ascends n p).

(* [filter] and [map] take a frame of the stack for each item, and a browser has too few for the cells of a large matrix. *)
Definition filter_long {T} (test : T -> bool) (s : seq T) : seq T :=
  rev (foldl (fun kept x => if test x then x :: kept else kept) [::] s).
Definition map_long {T U} (f : T -> U) (s : seq T) : seq U := rev (foldl (fun images x => f x :: images) [::] s).

Definition positions (n : nat) (f : frame) : seq ends := filter_long (is_position f) (grid n).
