(* The PROOF of claim orbits: which rule a line asks for, the slots, and the values. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecCounts SpecOrbits Syntax Polynomial Graph Facts Tally Locus Mean Coefficient Terms Steps.
Local Open Scope string_scope.

Inductive state_line :=
  | AddLine of nat & nat & written
  | ScaleLine of multiples
  | PutLine of nat & nat & nat & written
  | PairLine of nat & nat
  | AbsorbLine of nat & nat & nat
  | PartLine of option N & multiples
  | RecallLine of N & multiples
  | BranchLine of nat & option multiples
  | NoStateLine.

(** * Slots. A slot's number is a path in a tree. *)

Inductive slots := NoSlots | Slots of option (terms * mean) & slots & slots.

Fixpoint in_slot (k : positive) (held : slots) : option (terms * mean) :=
  if held is Slots here even odd then match k with xH => here | xO k' => in_slot k' even | xI k' => in_slot k' odd end else None.

Fixpoint fill (k : positive) (part : terms * mean) (held : slots) : slots :=
  let: (here, even, odd) := if held is Slots here even odd then (here, even, odd) else (None, NoSlots, NoSlots) in
  match k with
  | xH => Slots (Some part) even odd
  | xO k' => Slots here (fill k' part even) odd
  | xI k' => Slots here even (fill k' part odd)
  end.

(** * What one line asks for *)

Inductive fork := ByFact | ByWeights | ByParameter.

Inductive move :=
  | Rewritten of terms
  | Paired of terms
  | Parted of option N & nat & terms & terms  (* the slot to fill, the part's m, the part and the rest *)
  | Recalled of N & terms & terms
  | Forked of fork & terms & locus & terms & locus.

Definition forked_value (f : fork) (V W : mean) : mean :=
  match f with
  | ByFact => add_means V W
  | ByWeights => add_means (times_x V) (map (each_line times_t) W)
  | ByParameter => add_means (times_x V) W
  end.

Definition max_open := 50 * 100.

Section Move.
(* [facts] are those of [l], after those of the line's lemmas. *)
Variables (excluded : seq N) (m : nat) (ts : terms) (l : locus) (facts : seq fact).
Local Notation R := (inverting excluded (among^~ l.1)).

Definition no_lemmas : checked unit :=
  require eqn (size facts) (size l.2) or Wrong "a lemma cannot stand before `branch` or `split`" in Ok tt.

Definition branch_move (z : nat) (weights : option multiples) : checked move :=
  let? _ := is_central m ts z in
  let vanishing := quotient_terms z (Whole 0) ts in
  if weights is Some line then
    let? _ := has_weights R m ts z line in Ok (Forked ByWeights vanishing l (quotient_terms z (Whole 1) ts) l)
  else
    let x := size l.1 in let other y := ~~ eqn y x in
    require x < 128 or Past_limit Parameters in
    require all (fun t => coefficient_within other (amount t)) ts && all (fun f : fact => poly_within other f.2) l.2
    or Unknown_name in
    Ok (Forked ByParameter vanishing l (quotient_terms z (Ratio [:: ([:: x], 1%Z)] one) ts) (x :: l.1, l.2)).

Definition split_move (p : polynomial) : checked move :=
  require size l.2 < max_nesting or Past_limit Nesting in
  let? q := read R p in Ok (Forked ByFact ts (l.1, (true, q) :: l.2) ts (l.1, (false, q) :: l.2)).

Definition next_move (own : state_line) (common : unit -> line) : checked move :=
  match own with
  | AddLine i j c => let? next := add_step R facts m ts i j c in Ok (Rewritten next)
  | ScaleLine line => let? next := scale_step R facts m ts line in Ok (Rewritten next)
  | PutLine a b k c => let? next := put_step R facts ts a b k c in Ok (Rewritten next)
  | PairLine z x => let? next := pair_step R facts m ts z x in Ok (Paired next)
  | AbsorbLine z x s => let? next := absorb_step R facts m ts z x s in Ok (Paired next)
  | PartLine k line => let? (part, rest) := take_part R facts m ts line in Ok (Parted k (size line).-1 part rest)
  | RecallLine k line => let? (part, rest) := take_part R facts m ts line in Ok (Recalled k part rest)
  | BranchLine z weights => let? _ := no_lemmas in branch_move z weights
  | NoStateLine =>
      if common tt is Bare (Split p) then let? _ := no_lemmas in split_move p
      else Fail (Wrong "the state has terms left, so expected a step, `branch` or `split`")
  end.

End Move.

Section Derivation.
(* [own] and [steps] are further readings of the line at a place. The format does not bound a PROOF's steps, so [fuel] does. *)
Context {S : Type} (o : oracle line S) (own : S -> count_line) (steps : S -> state_line).
Variables (fuel : nat) (excluded : seq N) (by_dimension : bool).

Definition points_mean (l : locus) (ls : S) : located S (mean * S) :=
  let? (T, rest) := count_points o own fuel excluded (max_nesting - size l.2) l ls in
  require of_degree (size l.1) T or (Wrong "more points than values", ls) in Ok ([:: each_line (per_value (size l.1)) T], rest).

Fixpoint derivation (room open m : nat) (ts : terms) (l : locus) (held : slots) (start : S) : located S (mean * slots * S) :=
  if ts is [::] then let? (M, rest) := points_mean l start in Ok (M, held, rest) else
  if room is room'.+1 then
    let? (facts, ls) := lemmas (inverting excluded (among^~ l.1)) o None max_lemmas l.2 start in
    let? next := locate ls (next_move excluded m ts l facts (steps ls) (fun=> peek o ls)) in
    let too_deep := (Past_limit (Limit "more than 5000 branches, parts and splits are open"), ls) in
    match next with
    | Rewritten ts' => derivation room' open m ts' l held (advance o ls)
    | Paired ts' =>
        let? (M, held', rest) := derivation room' open m ts' l held (advance o ls) in Ok (times_w by_dimension M, held', rest)
    | Parted k m' part others =>
        require open < max_open or too_deep in
        let? (P, held', after) := derivation room' open.+1 m' part ([::], [::]) held (advance o ls) in
        let filled := if k is Some k then fill (N.succ_pos k) (part, P) held' else held' in
        let? (M, held'', rest) := derivation room' open m others l filled after in Ok (multiply_means M P, held'', rest)
    | Recalled k part others =>
        if in_slot (N.succ_pos k) held is Some (known, P) then
          require same_terms known part or (Wrong "the slot holds another part", ls) in
          let? (M, held', rest) := derivation room' open m others l held (advance o ls) in Ok (multiply_means M P, held', rest)
        else Fail (Wrong "the slot is empty", ls)
    | Forked f ts1 l1 ts2 l2 =>
        require open < max_open or too_deep in
        let? (V, held', after) := derivation room' open.+1 m ts1 l1 held (advance o ls) in
        let? (W, held'', rest) := derivation room' open.+1 m ts2 l2 held' after in
        let M := forked_value f V W in
        require all (fun T => size (exceptions T) <= max_primes) M or (too_many_primes, ls) in Ok (M, held'', rest)
    end
  else Fail (Past_limit (Limit "too many steps"), start).

Definition check_proof (d : nat) (ts : seq (constant Z)) (ls : S) : located S (mean * S) :=
  let state := [seq Constant (first t) (second t) (target t) (Whole (amount t)) | t <- ts] in
  let? (M, _, rest) := derivation fuel 0 d state ([::], [::]) NoSlots ls in Ok (M, rest).

End Derivation.
