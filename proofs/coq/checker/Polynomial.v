(* Integer polynomials as lists of terms. A term is a sorted list of names, with repeats, and a binary coefficient.
   Sums and products only build lists; [normalize] makes equal polynomials equal lists, just before they are compared. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path ssrZ.
From Belitskii Require Import Spec Syntax.

Definition poly := seq (seq name * Z).

Fixpoint lexicographic (s t : seq nat) : bool :=
  match s, t with
  | [::], _ => true
  | _, [::] => false
  | x :: s', y :: t' => if x == y then lexicographic s' t' else x < y
  end.

Definition add_term (t : seq name * Z) (p : poly) : poly :=
  let push m c (q : poly) := if Z.eqb c 0 then q else (m, c) :: q in
  if p is u :: p' then if t.1 == u.1 then push t.1 (Z.add t.2 u.2) p' else push t.1 t.2 p else push t.1 t.2 p.

Definition normalize (p : poly) : poly := foldr add_term [::] (sort (fun t u => lexicographic t.1 u.1) p).

Definition one : poly := [:: ([::], 1%Z)].
Definition negate (p : poly) : poly := [seq (t.1, Z.opp t.2) | t <- p].
Definition multiply (p q : poly) : poly := [seq (merge leq t.1 u.1, Z.mul t.2 u.2) | t <- p, u <- q].

Definition times_factor (f : factor) (t : seq name * Z) : seq name * Z :=
  match f with
  | Number k => (t.1, Z.mul (Z.of_N k) t.2)
  | Name x => (merge leq [:: x] t.1, t.2)
  | Power x k => (merge leq (nseq k x) t.1, t.2)
  end.

Definition expand_monomial (m : monomial) : seq name * Z :=
  match m with Plus fs => foldr times_factor ([::], 1%Z) fs | Minus fs => foldr times_factor ([::], (-1)%Z) fs end.

Definition expand (p : polynomial) : poly := normalize (map expand_monomial p).

Definition factor_within (names : seq name) (f : factor) :=
  match f with Number _ => true | Name x | Power x _ => x \in names end.
Definition within (names : seq name) (p : polynomial) := all (fun m => all (factor_within names) (monomial_code m).2) p.

Definition max_degree := 1000.
Definition length_of (p : poly) : N := N.of_nat (size p).

Definition small (p : poly) : bool :=
  N.leb (length_of p) 100000 && all (fun t => (size t.1 <= max_degree) && N.leb (N.size (Z.abs_N t.2)) 4000000) p.

Definition limited (p : poly) : checked poly := require small p or Past_limit Polynomial_size in Ok p.

Definition read (names : seq name) (p : polynomial) : checked poly :=
  require within names p or Unknown_name in limited (expand p).

Definition times (p q : poly) : checked poly :=
  require N.leb (N.mul (length_of p) (length_of q)) 10000000 or Past_limit Polynomial_size in
  limited (normalize (multiply p q)).
