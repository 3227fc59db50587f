(* What the theorems mean, in the paper's case: N_n under B_n. SpecSpaces.v adds posets, spaces and shards, SpecMatrices.v
   the claims about given matrices, and SpecCounts.v the counts. Everything else is proved about these definitions.

   MathComp's notation: 'M[F]_n is the n x n matrices over F, 'I_n is {0, ..., n-1}, *m is the matrix product, p.1 and p.2
   are the parts of a pair, k.+1 is k + 1, k%:R is the number k in F, and == is equality as a truth value. *)
From Coq Require BinNat List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype fingraph bigop ssralg matrix.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** * Canonical matrices *)

(* A cell is a pair of indices, and A.[p] is the entry of A at the cell p. *)
Notation cell n := ('I_n * 'I_n)%type.
Notation "A .[ p ]" := (fun_of_matrix A p.1 p.2) (at level 2, left associativity, format "A .[ p ]") : ring_scope.

Section Matrices.
Variables (F : fieldType) (n : nat).
Implicit Types (A C G : 'M[F]_n) (p e : cell n) (i j : 'I_n).

Definition upper G := forall i j, (j < i)%N -> G i j = 0.

(* A is in N_n. *)
Definition strictly_upper A := forall i j, (j <= i)%N -> A i j = 0.

(* B_n-similarity. *)
Definition similar A C := exists G, [/\ upper G, G \in unitmx & C = G *m A *m invmx G].

(* The positions are the cells above the diagonal. Belitskii's order: the bottom row first, each row from left to right. *)
Definition position e := (e.1 < e.2)%N.
Definition before p e := (e.1 < p.1)%N || (p.1 == e.1) && (p.2 < e.2)%N.

Definition agree_before e A C := forall p, position p -> before p e -> C.[p] = A.[p].

(* x is the value at e of some conjugate of A that agrees with A before e. *)
Definition attains A e x := exists C, [/\ similar A C, agree_before e A C & C.[e] = x].

Definition canonical A := forall e, position e ->
  (attains A e 0 -> A.[e] = 0) /\ (~ attains A e 0 -> attains A e 1 -> A.[e] = 1).

(* A path along the cells in [arc], in either direction, leads from i to j. *)
Definition joined (arc : pred (cell n)) i j := connect (fun k l => arc (k, l) || arc (l, k)) i j.

(* The arcs of A are its nonzero entries. *)
Definition connected A := forall i j, joined (fun p => A.[p] != 0) i j.

(* A is the direct sum of two principal submatrices: that on the vertices in [part], and that on the others. *)
Definition direct_sum (part : pred 'I_n) A := forall i j, part i != part j -> A i j = 0.

(* A is similar to no direct sum of two proper principal submatrices. *)
Definition indecomposable A := forall C part, similar A C -> direct_sum part C -> forall i j, part i = part j.

Definition closes_cycle A e := joined (fun p => before p e && (A.[p] != 0)) e.1 e.2.

Definition first_in_row A p := A.[p] != 0 /\ forall j, (j < p.2)%N -> A p.1 j = 0.

End Matrices.

(** * Rows

   The row 123678|45: 46|24=a|14=b where a+1=0 has two chains, three extra arcs and one condition. *)

(* Parameters are numbered: a is 0, b is 1, and so on. *)
Definition name := nat.

Inductive factor := Number of BinNums.N | Name of name | Power of name & nat.
Inductive monomial := Plus of seq factor | Minus of seq factor.
Definition polynomial := seq monomial.
Inductive condition := Zero of polynomial | Nonzero of polynomial.

(* Rows count vertices from 1, and matrices count from 0. *)
Definition ends := (nat * nat)%type.
Definition ends_of n (p : cell n) : ends := (p.1.+1, p.2.+1).

(* An arc's weight is a parameter, or 1 if it has none. *)
Definition arc := (ends * option name)%type.

Record row := Row { chains : seq (seq nat); extra_arcs : seq arc; conditions : seq condition }.

(* The pairs of consecutive vertices. *)
Definition chain_arcs (chains : seq (seq nat)) : seq ends := flatten [seq zip c (behead c) | c <- chains].
Definition arcs (r : row) : seq arc := [seq (e, None) | e <- chain_arcs (chains r)] ++ extra_arcs r.

Section Values.
Variables (F : fieldType) (v : name -> F).

(* N.to_nat turns a binary number into a natural number, and ^+ is the power. *)
Definition factor_value f :=
  match f with Number k => (BinNat.N.to_nat k)%:R | Name x => v x | Power x k => v x ^+ k end.
Definition monomial_value m :=
  match m with Plus fs => \prod_(f <- fs) factor_value f | Minus fs => - \prod_(f <- fs) factor_value f end.
Definition value (p : polynomial) := \sum_(m <- p) monomial_value m.
Definition holds c := match c with Zero p => value p == 0 | Nonzero p => value p != 0 end.

Definition weight (a : arc) := if a.2 is Some x then v x else 1.

(* A row lists each arc once, so each sum has one term or none. *)
Definition matrix_of n (s : seq arc) : 'M[F]_n := \matrix_(i, j) \sum_(a <- s | a.1 == ends_of (i, j)) weight a.

End Values.

(* v gives each parameter a nonzero value. *)
Definition matches (F : fieldType) n (r : row) (A : 'M[F]_n) :=
  exists v : name -> F, [/\ forall x, v x != 0, all (holds v) (conditions r) & A = matrix_of v n (arcs r)].

(** * The three claims *)

Record scope := Scope { order : nat; only_connected : bool; only_partition : option (seq (seq nat)) }.

(* The indecomposable forms of size n. *)
Definition connected_scope (n : nat) := Scope n true None.

Definition in_scope (F : fieldType) (s : scope) (A : 'M[F]_(order s)) :=
  (only_connected s -> connected A) /\
  (forall chains, only_partition s = Some chains -> forall p, first_in_row A p <-> ends_of p \in chain_arcs chains).

(* Over F, the matrices that match a row are exactly the canonical matrices in scope, and none matches two rows. *)
Definition classifies (F : fieldType) (s : scope) (table : seq row) := forall A : 'M[F]_(order s),
  ((exists2 r, List.In r table & matches r A) <-> [/\ strictly_upper A, canonical A & in_scope A]) /\
  (forall k l r r', List.nth_error table k = Some r -> List.nth_error table l = Some r' ->
     matches r A -> matches r' A -> k = l).

Definition classification (s : scope) (table : seq row) := forall F : fieldType, classifies F s table.

(* Each member is canonical, and the parameters stand exactly at the arcs that close cycles. *)
Definition canonical_row (n : nat) (r : row) := forall (F : fieldType) (A : 'M[F]_n), matches r A ->
  [/\ strictly_upper A, canonical A &
      forall e w, (ends_of e, w) \in arcs r -> closes_cycle A e = (w != None)].

Definition noncanonical_row (n : nat) (r : row) := forall (F : fieldType) (A : 'M[F]_n), matches r A -> ~ canonical A.
