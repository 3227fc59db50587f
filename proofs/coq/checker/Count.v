(* The checker of claim count: its walks, the passage from connected forms to all, the TOTAL, and the sum of shares. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq binomial.
From Belitskii Require Import Spec SpecSpaces SpecCounts Spelling Syntax Polynomial Graph Facts Walk Cover Tally Locus.
Local Open Scope string_scope.

Definition countable (x : extent) : checked unit :=
  require ~~ only_partition (scope_of x) or Wrong "the scope of a count has no partition" in
  require ~~ (only_connected (scope_of x) && poset_of (odflt plain (space_named x)))
    or Wrong "the scope of a count with a poset is `all`" in
  Ok tt.

Definition forest_size (s : seq arc) := count (fun a : arc => ~~ a.2) s.

(* The forms of size m + 1 that are not connected. Item k of the two lists is c(k + 1) and a(k). *)
Definition decomposable (m : nat) (connected every : seq total) : total :=
  let part k := product_of (uniform (Z.of_nat 'C(m, k)) 0) (product_of (nth nothing connected k) (nth nothing every (m - k))) in
  foldr (fun k => sum_of (part k)) nothing (iota 0 m).

Definition has_first_share (x : extent) := if shard_of x is Some sh then N.eqb (shard_index sh) 1 else true.

(* The name that [letter] spells t. *)
Definition name_t : name := 19.

Definition coefficients_of (p : polynomial) : checked (seq Z) :=
  let? q := read (integers (eqn name_t)) p in Ok (foldl (fun sum t => add_coefficients sum (single t.2 (size t.1))) [::] q).

Section Total.
Context {S : Type} (own : oracle count_line S).

Fixpoint exception_lines (room : nat) (latest : N) (ls : S) : located S (seq (N * seq Z) * S) :=
  if peek own ls is TotalLine p (Some c) then
    let? _ := locate ls (listed_prime c) in
    require N.ltb latest c or (Wrong "the primes must ascend", ls) in
    let? q := locate ls (coefficients_of p) in
    if room is room'.+1 then let? (later, rest) := exception_lines room' c (advance own ls) in Ok ((c, q) :: later, rest)
    else Fail (too_many_primes, ls)
  else Ok ([::], ls).

Definition read_total (ls : S) : located S (total * S) :=
  if peek own ls is TotalLine p None then
    let? q := locate ls (coefficients_of p) in
    let? (lines, rest) := exception_lines max_primes N0 (advance own ls) in Ok (Total q lines, rest)
  else Fail (Wrong "expected `total` and a polynomial", ls).

End Total.

Section Count.
Context {S : Type} (o : oracle line S) (own : S -> count_line) (fuel : nat).

Definition add_weight (l : leaf) (sum : total) (ls : S) : located S (total * S) :=
  if l.2 is [::] then Ok (sum_of sum (uniform 1 (size l.1)), ls) else
  let start := (parameters l.1, map (fact_of (integers xpredT)) l.2) in
  let? (T, rest) := count_points o own fuel [::] (max_nesting - size l.2) start ls in
  let? sum' := locate rest (add_up sum (product_of (uniform 1 (forest_size l.1)) T)) in Ok (sum', rest).

Definition walk_total (x : extent) (ls : S) : located S (total * S) := fold_walk o false add_weight x nothing ls.

(* The walks of the sizes 1 to m. They give the two lists for [decomposable]. *)
Fixpoint smaller_walks (named : option setting) (m : nat) (ls : S) : located S (seq total * seq total * S) :=
  if m is k.+1 then
    let? (connected, every, last) := smaller_walks named k ls in
    let? (c, rest) := walk_total (Extent (connected_scope m) None named) last in
    let? a := locate rest (add_up c (decomposable k connected every)) in
    Ok (set_nth nothing connected k c, set_nth nothing every m a, rest)
  else Ok ([::], [:: uniform 1 0], ls).

Definition all_walks (x : extent) (ls : S) : located S (total * S) :=
  if only_connected (scope_of x) && has_first_share x then
    if order (scope_of x) is m.+1 then
      let? (connected, every, last) := smaller_walks (space_named x) m ls in
      let? (c, rest) := walk_total x last in Ok (sum_of c (decomposable m connected every), rest)
    else Fail (Wrong "n must be at least 1", ls)
  else walk_total x ls.

(* Gives the certificate's TOTAL. If that is wrong, [complaint] words the fault, given the right one. *)
Definition check_count (complaint : total -> string) (x : extent) (ls : S) : located S total :=
  let? _ := locate ls (countable x) in
  let? (found, last) := all_walks x ls in
  let? (claimed, rest) := read_total (Oracle own (advance o)) last in
  let? excess := locate last (add_up claimed (opposite_of found)) in
  require is_nothing excess or (Wrong (complaint found), last) in
  let? _ := finish o rest in Ok claimed.

End Count.

(* A certificate as a list, for theorems inside Coq. *)
Definition check_count_lines (x : extent) (ls : seq (line * count_line)) : option total :=
  let at_hand (ls : seq (line * count_line)) := head (Other, CommonLine) ls in
  let result := check_count (Oracle (fst \o at_hand) behead) (snd \o at_hand) (size ls) (fun=> String.EmptyString) x ls in
  if result is Ok T then Some T else None.

Fixpoint add_all (sum : total) (parts : seq (extent * total)) : checked total :=
  if parts is part :: others then let? sum' := add_up sum part.2 in add_all sum' others else Ok sum.

(* The scope that some shards cover, and the sum of their shares. *)
Definition add_shares (parts : seq (extent * total)) : checked (extent * total) :=
  if cover (unzip1 parts) is Some whole then let? sum := add_all nothing parts in Ok (whole, sum)
  else Fail (Wrong "the shards do not cover").
