(* The terms of a state, as a list. It is sorted by triples, which makes equal states equal lists; no proof needs that. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import SpecOrbits Coefficient.

Notation state_term := (constant coefficient).
Definition terms := seq state_term.

Definition has_input (v : nat) (t : state_term) := eqn (first t) v || eqn (second t) v.
Definition same_triple (s t : state_term) := [&& eqn (first s) (first t), eqn (second s) (second t) & eqn (target s) (target t)].

Definition triple_le (s t : state_term) :=
  if eqn (first s) (first t) then if eqn (second s) (second t) then target s <= target t else second s <= second t
  else first s <= first t.

Definition with_amount (t : state_term) (c : coefficient) := Constant (first t) (second t) (target t) c.
Definition turned (t : state_term) := Constant (second t) (first t) (target t) (amount t).
Definition opposite (t : state_term) := with_amount (turned t) (minus (amount t)).

(* The sum of two sorted lists. *)
Fixpoint unite (ss : terms) : terms -> terms :=
  if ss is s :: ss' then
    fix with_ss ts :=
      if ts is t :: ts' then
        if same_triple s t then
          let c := plus (amount s) (amount t) in if is_zero c then unite ss' ts' else with_amount s c :: unite ss' ts'
        else if triple_le s t then s :: unite ss' ts else t :: with_ss ts'
      else ss
  else id.

(* Sorting by merging, which also adds the terms with one triple. Each round halves the runs, so [rounds] never runs out. *)
Fixpoint unite_pairs (runs : seq terms) : seq terms := if runs is s :: t :: rest then unite s t :: unite_pairs rest else runs.
Fixpoint unite_all (rounds : terms) (runs : seq terms) : terms :=
  match runs, rounds with [:: run], _ => run | _, _ :: fewer => unite_all fewer (unite_pairs runs) | _, _ => flatten runs end.
Definition gathered (ts : terms) : terms := unite_all ts [seq [:: t] | t <- ts].

(* The term with its inputs in order, unless it says nothing. *)
Definition upright (t : state_term) : option state_term :=
  if eqn (first t) (second t) || is_zero (amount t) then None else Some (if first t <= second t then t else opposite t).

Definition add_terms (ts added : terms) : terms := if added is [::] then ts else unite (gathered (pmap upright added)) ts.

Fixpoint same_terms (ss ts : terms) :=
  match ss, ts with
  | [::], [::] => true
  | s :: ss', t :: ts' => [&& same_triple s t, same_coefficient (amount s) (amount t) & same_terms ss' ts']
  | _, _ => false
  end.

(* [new] of the terms that pass the test. *)
Fixpoint copies (test : pred state_term) (new : state_term -> state_term) (ts : terms) : terms :=
  if ts is t :: ts' then if test t then new t :: copies test new ts' else copies test new ts' else [::].
