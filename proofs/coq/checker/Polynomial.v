(* Integer polynomials as lists of terms. A term is a sorted list of names, with repeats, and a coefficient.
   Sums and products only build lists; [normalize] makes equal polynomials equal lists, just before they are compared.
   Here and below, [eqn] stands for ==, which extracts to an indirect call. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Belitskii Require Import Spec Syntax.

Definition poly := seq (seq name * Z).

Fixpoint same_names (s t : seq nat) : bool :=
  match s, t with [::], [::] => true | x :: s', y :: t' => eqn x y && same_names s' t' | _, _ => false end.

Fixpoint same_poly (p q : poly) : bool :=
  match p, q with
  | [::], [::] => true
  | t :: p', u :: q' => [&& same_names t.1 u.1, Z.eqb t.2 u.2 & same_poly p' q']
  | _, _ => false
  end.

Fixpoint lexicographic (s t : seq nat) : bool :=
  match s, t with
  | [::], _ => true
  | _, [::] => false
  | x :: s', y :: t' => if eqn x y then lexicographic s' t' else x <= y
  end.

Definition push (m : seq name) (c : Z) (p : poly) : poly := if Z.eqb c 0 then p else (m, c) :: p.

Definition add_term (t : seq name * Z) (p : poly) : poly :=
  if p is u :: p' then if same_names t.1 u.1 then push t.1 (Z.add t.2 u.2) p' else push t.1 t.2 p else push t.1 t.2 p.

(* [sort], without its overhead on the short lists that nearly every line has. *)
Definition arrange {T} (le : rel T) (s : seq T) : seq T :=
  match s with [::] | [:: _] => s | [:: x; y] => if le x y then s else [:: y; x] | _ => sort le s end.

Fixpoint collect (p : poly) : poly := if p is t :: p' then add_term t (collect p') else [::].
Definition normalize (p : poly) : poly := collect (arrange (fun t u => lexicographic t.1 u.1) p).

Definition one : poly := [:: ([::], 1%Z)].
Fixpoint negate (p : poly) : poly := if p is t :: p' then (t.1, Z.opp t.2) :: negate p' else [::].

Definition times_names (s t : seq name) := if s is [::] then t else merge leq s t.
Fixpoint add_multiple (t : seq name * Z) (q sum : poly) : poly :=
  if q is u :: q' then add_multiple t q' ((times_names t.1 u.1, Z.mul t.2 u.2) :: sum) else sum.
Fixpoint multiply (p q : poly) : poly := if p is t :: p' then add_multiple t q (multiply p' q) else [::].

Definition times_factor (f : factor) (t : seq name * Z) : seq name * Z :=
  match f with
  | Number k => (t.1, Z.mul (Z.of_N k) t.2)
  | Name x => (merge leq [:: x] t.1, t.2)
  | Power x k => (merge leq (nseq k x) t.1, t.2)
  end.

Definition expand_monomial (m : monomial) : seq name * Z :=
  match m with Plus fs => foldr times_factor ([::], 1%Z) fs | Minus fs => foldr times_factor ([::], (-1)%Z) fs end.

Definition expand (p : polynomial) : poly := map expand_monomial p.

Definition factor_within (names : pred name) (f : factor) :=
  match f with Number _ => true | Name x | Power x _ => names x end.
Definition within (names : pred name) (p : polynomial) := all (fun m => all (factor_within names) (monomial_code m).2) p.

Definition max_degree := 10 * 100.
Definition max_terms := 100 * max_degree.
Definition max_bits := 4000000%Z.
Definition max_pairs := 10000000%Z.

Fixpoint small_terms (p : poly) : bool :=
  if p is t :: p' then [&& size t.1 <= max_degree, Z.ltb (Z.log2 (Z.abs t.2)) max_bits & small_terms p'] else true.

Definition limited (p : poly) : checked poly :=
  require (size p <= max_terms) && small_terms p or Past_limit Polynomial_size in Ok p.

(* Where a claim computes: its normal form, the polynomials that are nonzero without any fact, and the names in scope. *)
Record algebra := Algebra { reduce : poly -> poly; plainly_nonzero : poly -> bool; has_name : pred name }.

Definition signed_product (p : poly) := if p is [:: t] then Z.eqb (Z.abs t.2) 1 else false.

(* That of rows, whose names are parameters. *)
Definition integers (names : pred name) := Algebra normalize signed_product names.

Definition reduced (R : algebra) (p : poly) : checked poly := limited (reduce R p).

Definition read (R : algebra) (p : polynomial) : checked poly :=
  require within (has_name R) p or Unknown_name in reduced R (expand p).

Definition times (R : algebra) (p q : poly) : checked poly :=
  require ~~ Z.ltb max_pairs (Z.mul (Z.of_nat (size p)) (Z.of_nat (size q))) or Past_limit Polynomial_size in
  reduced R (multiply p q).
