(* The TOTALS of claim orbits, and the last check. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec SpecCounts SpecOrbits Spelling Syntax Polynomial Tally Locus Count Mean Subject.
Local Open Scope string_scope.
Local Infix "+++" := String.append (at level 60, right associativity).

Definition max_exponent := 100 * 100.
Definition past_exponent := Past_limit (Limit "an exponent, an `over` or a dimension is past 10000").

(* c t^k times some factors. [read] would allow only the degree 1000. *)
Fixpoint monomial_in_t (c : Z) (k : nat) (fs : seq factor) : checked (seq Z) :=
  if fs is f :: later then
    let: (m, x, e) := match f with Number m => (m, name_t, 0) | Name x => (1%num, x, 1) | Power x e => (1%num, x, e) end in
    require eqn x name_t or Unknown_name in
    require (e <= max_exponent) && (e + k <= max_exponent) or past_exponent in
    let c' := Z.mul (Z.of_N m) c in
    require Z.ltb (Z.log2 (Z.abs c')) max_bits or Past_limit Polynomial_size in monomial_in_t c' (e + k) later
  else Ok (single c k).

Fixpoint polynomial_in_t (sum : seq Z) (p : polynomial) : checked (seq Z) :=
  if p is m :: later then
    let? term := match m with Plus fs => monomial_in_t 1 0 fs | Minus fs => monomial_in_t (-1) 0 fs end in
    polynomial_in_t (add_coefficients sum term) later
  else Ok sum.

Definition read_quantity (p : polynomial) (k : nat) : checked quantity :=
  require k <= max_exponent or past_exponent in let? coefficients := polynomial_in_t [::] p in Ok (Quantity coefficients k).

Section Reading.
Context {S : Type} (lines : oracle orbits_line S) (excluded : seq N) (by_dimension : bool).

(* The dimensions ascend, so the room cannot run out before one is past the limit. *)
Fixpoint read_dimensions (room least : nat) (earlier : seq (nat * quantity)) (ls : S) : located S (seq (nat * quantity) * S) :=
  if peek lines ls is DimensionLine r p k then
    require by_dimension or (Wrong "the claim is not by dimension", ls) in
    require r <= max_exponent or (past_exponent, ls) in
    require least <= r or (Wrong "the dimensions must ascend", ls) in
    let? v := locate ls (read_quantity p k) in
    if room is room'.+1 then read_dimensions room' r.+1 ((r, v) :: earlier) (advance lines ls) else Fail (past_exponent, ls)
  else Ok (rev earlier, ls).

Definition read_numbers (ls : S) : located S (numbers * S) :=
  if peek lines ls is TotalValueLine p k then
    let? v := locate ls (read_quantity p k) in
    let? (dimensions, rest) := read_dimensions max_exponent.+1 0 [::] (advance lines ls) in Ok (Numbers v dimensions, rest)
  else Fail (Wrong "expected `total` and a value", ls).

Fixpoint read_characteristics (room : nat) (latest : N) (ls : S) : located S (seq (N * numbers) * S) :=
  if peek lines ls is CharacteristicLine p then
    let? _ := locate ls (listed_prime p) in
    require ~~ has (N.eqb p) excluded or (Wrong "this characteristic is excluded", ls) in
    require N.ltb latest p or (Wrong "the primes must ascend", ls) in
    if room is room'.+1 then
      let? (here, next) := read_numbers (advance lines ls) in
      let? (later, rest) := read_characteristics room' p next in Ok ((p, here) :: later, rest)
    else Fail (too_many_primes, ls)
  else Ok ([::], ls).

End Reading.

(** Numbers are compared as polynomials in x = 1/q. *)

(* v = q^d x^r m(x), where both sides are multiplied by x^(k + d). *)
Definition agrees (d r : nat) (m : seq Z) (v : quantity) :=
  let k := size (in_t v) in
  all (Z.eqb 0) (add_coefficients (ncons (over_q v + d) Z0 (per_value k (in_t v))) (ncons (k + r) Z0 (map Z.opp m))).

(* The items of a mean in one characteristic, with w = x^2; and each at the place of its rank. *)
Definition at_one (items : seq (seq Z)) := foldr (fun m higher => add_coefficients m [:: Z0, Z0 & higher]) [::] items.
Definition by_rank (items : seq (seq Z)) := foldr (fun m higher => [:: m, [::] & higher]) [::] items.

Definition dimension_line (given : numbers) (r : nat) :=
  head (Quantity [::] 0) [seq l.2 | l <- dimension_lines given & eqn l.1 r].

Definition numbers_where (test : pred N) (x : orbit_count) :=
  head (general_numbers x) [seq l.2 | l <- special_numbers x & test l.1].

(* In the characteristics that pass the test, which [scope] words. *)
Definition check_numbers (d : nat) (M : mean) (x : orbit_count) (test : pred N) (scope : string) : checked unit :=
  let given := numbers_where test x in
  let items := map (line_where test) M in
  let wrong what := Wrong (what +++ " is not what the proof gives" +++ scope) in
  require agrees d 0 (at_one items) (total_number given) or wrong "the total" in
  if by_dimension_of x then
    let shares := by_rank items in
    let differs r := ~~ agrees d r (nth [::] shares r) (dimension_line given r) in
    if filter differs (iota 0 (size shares) ++ unzip1 (dimension_lines given)) is r :: _
    then Fail (wrong ("the number for dimension " +++ digits r)) else Ok tt
  else Ok tt.

Definition named_primes (M : mean) (x : orbit_count) :=
  undup (unzip1 (special_numbers x) ++ flatten [seq unzip1 (exceptions T) | T <- M]).

Definition check_totals (d : nat) (M : mean) (x : orbit_count) : checked unit :=
  let primes := named_primes M x in
  require size primes <= max_primes or too_many_primes in
  let? _ := check_numbers d M x xpred0 "" in
  let? _ := each (fun p => check_numbers d M x (N.eqb p) (" in characteristic " +++ decimal p))
                 [seq p <- primes | ~~ has (N.eqb p) (excluded_primes (subject_of x))] in Ok tt.
