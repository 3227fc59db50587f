(* The coefficients of a state: fractions of integer polynomials, from which only a single term is cancelled. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Belitskii Require Import Spec Syntax Polynomial Graph Facts.
Local Open Scope string_scope.

(* Nearly all are integers. *)
Inductive coefficient := Whole of Z | Ratio of poly & poly.

Definition top (c : coefficient) : poly := match c with Whole k => push [::] k [::] | Ratio n _ => n end.
Definition bottom (c : coefficient) : poly := if c is Ratio _ d then d else one.

Definition ratio (n d : poly) : coefficient :=
  match n with [::] => Whole 0 | [:: ([::], k)] => if same_poly d one then Whole k else Ratio n d | _ => Ratio n d end.

Fixpoint common_names (s t : seq name) : seq name :=
  if s is x :: s' then if among x t then x :: common_names s' (rem x t) else common_names s' t else [::].

(* Its sign is that of the first term of d, so that a rational number has one form. *)
Definition common_term (n d : poly) : seq name * Z :=
  let first := head ([::], 1%Z) d in
  let g := foldl (fun g t => (common_names g.1 t.1, Z.gcd g.2 t.2)) first (n ++ d) in
  (g.1, if Z.ltb first.2 0 then Z.opp g.2 else g.2).

Definition divided (g : seq name * Z) (p : poly) : poly := normalize [seq (foldr (@rem _) t.1 g.1, Z.div t.2 g.2) | t <- p].

(* Multiplying back spares a proof about greatest common divisors. *)
Definition cancelled (n d : poly) : coefficient :=
  if same_poly d one then ratio n d else
  let g := common_term n d in let n' := divided g n in let d' := divided g d in
  if same_poly (normalize (multiply [:: g] n')) n && same_poly (normalize (multiply [:: g] d')) d then ratio n' d' else ratio n d.

Definition product (p q : poly) := normalize (multiply p q).

Definition mul (x y : coefficient) : coefficient :=
  match x, y with
  | Whole j, Whole k => Whole (Z.mul j k)
  | _, _ => cancelled (product (top x) (top y)) (product (bottom x) (bottom y))
  end.

Definition plus (x y : coefficient) : coefficient :=
  match x, y with
  | Whole j, Whole k => Whole (Z.add j k)
  | _, _ => cancelled (normalize (multiply (top x) (bottom y) ++ multiply (top y) (bottom x))) (product (bottom x) (bottom y))
  end.

Definition minus (x : coefficient) := mul x (Whole (-1)).
Definition is_sign (x : coefficient) := if x is Whole k then Z.eqb k 1 || Z.eqb k (-1) else false.
Definition over (x y : coefficient) := mul x (if is_sign y then y else Ratio (bottom y) (top y)).
Definition is_zero (x : coefficient) := if x is Whole k then Z.eqb k 0 else false.

Definition same_coefficient (x y : coefficient) :=
  match x, y with
  | Whole j, Whole k => Z.eqb j k
  | Ratio n d, Ratio n' d' => same_poly n n' && same_poly d d'
  | _, _ => false
  end.

(* It has only parameters that pass the test. *)
Definition poly_within (names : pred name) (p : poly) := all (fun t : seq name * Z => all names t.1) p.
Definition coefficient_within (names : pred name) (x : coefficient) :=
  if x is Ratio n d then poly_within names n && poly_within names d else true.

(** * As a line has them *)

(* A FRACTION, with its D if that is written. *)
Definition written := (polynomial * option polynomial)%type.
Inductive scaling := Unchanged | Negated | Times of written.

Section Reading.
Variables (R : algebra) (facts : seq fact).

Definition read_written (w : written) : checked (poly * poly) :=
  let? n := read R w.1 in
  let? d := if w.2 is Some p then read R p else Ok one in
  require known_nonzero R facts d or Wrong "the denominator is not known nonzero" in Ok (n, d).

Definition read_factor (m : scaling) : checked coefficient :=
  match m with
  | Unchanged => Ok (Whole 1)
  | Negated => Ok (Whole (-1))
  | Times w =>
      let? (n, d) := read_written w in
      require known_nonzero R facts n or Wrong "the numerator of a factor is not known nonzero" in Ok (ratio n d)
  end.

Definition read_weight (m : scaling) : checked Z :=
  let not_integer := Fail (Wrong "a weight must be an integer, with no denominator") in
  match m with
  | Unchanged => Ok 1%Z
  | Negated => Ok (-1)%Z
  | Times (p, None) =>
      let? n := read R p in
      if ratio n one is Whole k then
        require ~~ Z.ltb 1000000000 (Z.abs k) or Past_limit (Limit "a weight is above 1000000000") in Ok k
      else not_integer
  | Times _ => not_integer
  end.

End Reading.
