(* The rules that give a row its one spelling. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Spec Syntax Polynomial Graph.

Definition is_partition (n : nat) (chains : seq (seq nat)) :=
  [&& sort leq (flatten chains) == iota 1 n,
      all (fun c => ~~ nilp c && sorted ltn c) chains &
      sorted ltn (map (head 0) chains)].

Definition well_formed (n : nat) (r : row) : checked unit :=
  require is_partition n (chains r) or Bad_partition in
  let links := chain_arcs (chains r) in
  let extra := unzip1 (extra_arcs r) in
  let names := parameters (arcs r) in
  require proper n (arcs r) or Bad_row in
  require [&& sorted precedes extra, all (fun e => has (fun c => (c.1 == e.1) && (c.2 < e.2)) links) extra & uniq names]
    or Bad_row in
  let? _ := each (fun c => read names (condition_code c).2) (conditions r) in
  Ok tt.
