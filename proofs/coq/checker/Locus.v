(* POINTS: the number of nonzero values of some parameters that satisfy some facts. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq prime.
From Belitskii Require Import Spec SpecCounts Syntax Polynomial Graph Facts Tally.
Local Open Scope string_scope.

(* The lines that only a count has. *)
Inductive count_line :=
  | ExceptLine of polynomial
  | DropLine of condition & identity
  | SolveLine of name & polynomial
  | ChangeLine of name & polynomial & polynomial  (* only in claim orbits *)
  | TorusLine of option N
  | TotalLine of polynomial & option N
  | CommonLine.

Definition listed_prime (p : N) : checked unit :=
  require Z.ltb (Z.of_N p) 65536 && prime (N.to_nat p) or Wrong "expected a prime below 65536" in Ok tt.

Definition without (R : algebra) (facts : seq fact) (zero : bool) (p : poly) : checked (seq fact) :=
  require is_fact R facts zero p or Wrong "what is taken out is not a fact" in Ok [seq f <- facts | ~~ is_fact R [:: f] zero p].

Definition lacks (x : name) (p : poly) := all (fun t : seq name * Z => ~~ among x t.1) p.

(* p is slope * x + intercept. *)
Definition slope (x : name) (p : poly) : poly := normalize [seq (rem x t.1, t.2) | t <- p & among x t.1].
Definition intercept (x : name) (p : poly) : poly := [seq t <- p | ~~ among x t.1].

(* As [integers], but p and -p are nonzero too, for each excluded prime p. *)
Definition inverting (excluded : seq N) (names : pred name) : algebra :=
  let is_excluded (p : poly) := if p is [:: ([::], c)] then has (fun q => Z.eqb (Z.abs c) (Z.of_N q)) excluded else false in
  Algebra normalize (fun p => signed_product p || is_excluded p) names.

(* a b + c d *)
Definition two_products (R : algebra) (a b c d : poly) : checked poly :=
  let? ab := times R a b in let? cd := times R c d in reduced R (ab ++ cd).

(* Gives down^k g(up / down) and down^k, where k is the degree of g in x, by Horner's rule. *)
Fixpoint substitute (R : algebra) (x : name) (up down : poly) (room : nat) (g : poly) : checked (poly * poly) :=
  if lacks x g then Ok (g, one) else
  if room is room'.+1 then
    let? (higher, lower_power) := substitute R x up down room' (slope x g) in
    let? power := times R lower_power down in
    let? g' := two_products R higher up (intercept x g) power in Ok (g', power)
  else Fail (Past_limit Polynomial_size).

Definition substitute_in (R : algebra) (x : name) (up down : poly) (f : fact) : checked fact :=
  let? (g, _) := substitute R x up down max_degree f.2 in Ok (f.1, g).

(* The parameters in scope, and the facts. *)
Definition locus := (seq name * seq fact)%type.

Section Rules.
Variables (excluded : seq N) (names : seq name) (facts : seq fact).
Local Notation R := (inverting excluded (among^~ names)).

Definition add_fact (c : condition) (i : identity) : checked locus := let? f := derive R facts c i in Ok (names, f :: facts).

Definition drop_fact (c : condition) (i : identity) : checked locus :=
  let: (zero, p) := condition_code c in
  let? q := read R p in
  let? rest := without R facts zero q in
  let? _ := absurd R ((~~ zero, q) :: rest) i in Ok (names, rest).

Definition solve_for (x : name) (p : polynomial) : checked locus :=
  require among x names or Unknown_name in
  let? q := read R p in
  let? rest := without R facts true q in
  require lacks x (slope x q) or Wrong "the polynomial is not linear in this name" in
  require all (fun f : fact => lacks x f.2) rest or Wrong "the name is in another fact" in
  require known_nonzero R rest (slope x q) or Wrong "the name's coefficient is not known nonzero" in
  require known_nonzero R rest (intercept x q) or Wrong "the part without the name is not known nonzero" in
  Ok (rem x names, rest).

(* The new x is (a x + b) / (c x + e), so the old one is up / down. *)
Definition change_variable (x : name) (numerator denominator : polynomial) : checked locus :=
  require among x names or Unknown_name in
  let? n := read R numerator in
  let? d := read R denominator in
  let: (a, b, c, e) := (slope x n, intercept x n, slope x d, intercept x d) in
  require lacks x a && lacks x c or Wrong "the fraction is not linear in this name" in
  require known_nonzero R facts n or Wrong "the numerator is not known nonzero" in
  require known_nonzero R facts d or Wrong "the denominator is not known nonzero" in
  let? determinant := two_products R a e (negate b) c in
  require known_nonzero R facts determinant or Wrong "the fraction's determinant is not known nonzero" in
  let? up := reduced R (add_multiple ([:: x], 1%Z) e (negate b)) in
  let? down := reduced R (add_multiple ([:: x], 1%Z) (negate c) a) in
  let? changed := each (substitute_in R x up down) facts in
  Ok (names, [:: (false, determinant), (false, up), (false, down) & changed]).

Definition torus (characteristic : option N) : checked total :=
  let facts_left := Wrong "there are facts left" in
  if characteristic is Some p then
    let? _ := listed_prime p in
    let? rest := without R facts true [:: ([::], Z.of_N p)] in
    require nilp rest or facts_left in Ok (Total [::] [:: (p, single 1 (size names))])
  else require nilp facts or facts_left in Ok (uniform 1 (size names)).

Definition point_step (common : line) (own : count_line) : option (checked locus) :=
  match common, own with
  | Bare (Derive c i), _ => Some (add_fact c i)
  | _, DropLine c i => Some (drop_fact c i)
  | _, SolveLine x p => Some (solve_for x p)
  | _, ChangeLine x n d => Some (change_variable x n d)
  | _, _ => None
  end.

(* A line that ends a POINTS gives its value. Any other gives the facts of two more, and whether the second is taken away. *)
Inductive ending := Value of total | Parts of seq fact & seq fact & bool.

Definition point_ending (common : line) (own : count_line) : checked ending :=
  match common, own with
  | Bare (Split p), _ => let? q := read R p in Ok (Parts ((true, q) :: facts) ((false, q) :: facts) false)
  | Bare (Absurd i), _ => let? _ := absurd R facts i in Ok (Value nothing)
  | _, ExceptLine p => let? q := read R p in let? rest := without R facts false q in Ok (Parts rest ((true, q) :: rest) true)
  | _, TorusLine p => let? T := torus p in Ok (Value T)
  | _, _ => Fail (Wrong "expected a line that counts the points of a row with conditions")
  end.

End Rules.

Section Points.
(* [own] is a second reading of the line at a place. The format does not bound the steps of a POINTS, so [fuel] does.
   The value holds in each characteristic that is not [excluded]. *)
Context {S : Type} (o : oracle line S) (own : S -> count_line) (fuel : nat) (excluded : seq N).

Fixpoint point_steps (room : nat) (l : locus) (ls : S) : located S (locus * S) :=
  require size l.2 <= max_lemmas or (Past_limit (Limit "more than 10000 facts"), ls) in
  if point_step excluded l.1 l.2 (peek o ls) (own ls) is Some result then
    if room is room'.+1 then let? l' := locate ls result in point_steps room' l' (advance o ls)
    else Fail (Past_limit (Limit "too many steps"), ls)
  else Ok (l, ls).

Fixpoint count_points (room : nat) (start : locus) (first : S) : located S (total * S) :=
  let? (l, ls) := point_steps fuel start first in
  let? e := locate ls (point_ending excluded l.1 l.2 (peek o ls) (own ls)) in
  match e, room with
  | Value T, _ => Ok (T, advance o ls)
  | Parts facts others subtract, room'.+1 =>
      let? (T, second) := count_points room' (l.1, facts) (advance o ls) in
      let? (U, rest) := count_points room' (l.1, others) second in
      let? sum := locate ls (add_up T (if subtract then opposite_of U else U)) in Ok (sum, rest)
  | Parts _ _ _, 0 => Fail (Past_limit Nesting, ls)
  end.

End Points.
