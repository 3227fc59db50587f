(* Reasons about a large matrix. Reason.v passes over all entries for each term, which would make a dense form take quartic
   time. A term meets only one row and one column, so here those are looked up. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Spec Syntax Polynomial Graph Facts Frame Sparse Reason.

Record indexed := Indexed { whole : sparse; by_row : seq sparse; by_column : seq sparse }.

Definition index_entries (n : nat) (m : sparse) : indexed :=
  Indexed m (mkseq (fun i => [seq t <- m | eqn i t.1.1]) n.+1) (mkseq (fun j => [seq t <- m | eqn t.1.2 j]) n.+1).

Definition crossing (a : indexed) (k l : nat) : sparse :=
  merge (fun t u => precedes t.1 u.1) (nth [::] (by_row a) l) [seq t <- nth [::] (by_column a) k | ~~ eqn l t.1.1].

Definition indexed_commutator (wanted : ends -> bool) (x : sparse) (a : indexed) : sparse :=
  foldl (fun sum t => add_commutator wanted t.1.1 t.1.2 t.2 (crossing a t.1.1 t.1.2) sum) [::] (rev x).

(* Nearly every reason for an arc is one line `keep`. *)
Definition indexed_reason {S} (o : oracle line S) (R : algebra) (f : frame) (a : indexed) (e : ends) (room : nat)
    (facts : seq fact) (ls : S) : located S (verdict * S) :=
  let c := Subject R f (whole a) e in
  if rule_at (Some e) (peek o ls) is Some (Keep ts) then
    let? y := locate ls (witness R (up_to c) ts) in
    let? _ := locate ls (nonzero_at R facts y e) in
    let? _ := locate ls (vanishes R facts (transpose (indexed_commutator (fun p => is_relation f (flip p)) (transpose y) a))) in
    Ok (Verdict true false, advance o ls)
  else reason o c room facts ls.
